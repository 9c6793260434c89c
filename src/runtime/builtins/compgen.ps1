# compgen, as scripts use it: to list names.

# Writes the names that start with a prefix. Without Before it fails when there are none.
function Write-Names($Names, [string]$Prefix, [string]$Before) {
    $found = @(foreach ($name in $Names) { if ($null -ne $name -and $name.StartsWith($Prefix, [StringComparison]::Ordinal)) { "$Before$name`n" } })
    Write-Text (-join $found)
    Set-Status ([int](-not $found -and -not $Before))
}

# The paths that a pattern matches, whatever the options say about a pattern without any.
function Get-GlobMatches([string]$Pattern) {
    $options = $Sh['Options']
    $Sh['Options'] = $options.Clone()
    $Sh['Options']['nullglob'], $Sh['Options']['noglob'], $Sh['Options']['failglob'] = $true, $false, $false
    try { foreach ($path in Expand-Glob $Pattern) { if (Get-Entry $path) { $path } } } finally { $Sh['Options'] = $options }
}
