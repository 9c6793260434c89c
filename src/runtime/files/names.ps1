# The parts of a path, by its text alone.

# $(dirname path). Above C:/ comes /, so that a loop that climbs to the root ends on Windows too.
function Get-DirName([string]$Path) {
    if ($Sh['Windows']) { $Path = $Path.Replace('\', '/') -replace '^\w:/*$', '/' }
    if ($Path -notmatch '(?s)^(.*[^/])/+[^/]+/*\z') { if ($Path -like '/*') { '/' } else { '.' } }
    elseif ($Sh['Windows']) { $Matches[1] -replace '^\w:$', '$0/' }
    else { $Matches[1] }
}

# $(basename path suffix)
function Get-BaseName([string]$Path, [string]$Suffix) {
    if ($Sh['Windows']) { $Path = $Path.Replace('\', '/') }
    $name = [regex]::Match($Path, '[^/]+(?=/*\z)|^/(?=/*\z)').Value
    if ($name.Length -gt $Suffix.Length -and $name.EndsWith($Suffix, [StringComparison]::Ordinal)) { $name.Substring(0, $name.Length - $Suffix.Length) } else { $name }
}

# dirname
function Write-DirName($Operands, [switch]$Zero) {
    $paths = Get-Operands $Operands
    if (-not $paths.Count) { return Write-Failure 'dirname: missing operand' }
    foreach ($path in $paths) { Write-Text ((Get-DirName $path) + $(if ($Zero) { "`0" } else { "`n" })) }
    Set-Status 0
}

# basename
function Write-BaseName($Operands, [switch]$Multiple, $Suffix, [switch]$Zero) {
    $paths = Get-Operands $Operands
    if (-not $paths.Count) { return Write-Failure 'basename: missing operand' }
    if (-not $Multiple -and $null -eq $Suffix) {
        if ($paths.Count -gt 2) { return Write-Failure "basename: extra operand '$($paths[2])'" }
        $paths, $Suffix = $paths[0], $paths[1]
    }
    foreach ($path in $paths) { Write-Text ((Get-BaseName $path $Suffix) + $(if ($Zero) { "`0" } else { "`n" })) }
    Set-Status 0
}
