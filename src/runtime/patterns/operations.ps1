# What the shell does with patterns, where one operator is not enough.

# The pattern /*, by which scripts tell an absolute path.
function Test-RootedPath([string]$Path) { $Path[0] -eq '/' -or ($Sh['Windows'] -and $Path -cmatch '^[A-Za-z]:[/\\]') }

# What nocasematch puts before a regular expression.
function Get-CaseOption { if ($Sh['Options']['nocasematch']) { '(?i)' } else { '' } }

# ${x/pattern/text} for a pattern that may be empty or may match no text.
function Edit-GlobMatch([string]$Text, [string]$Regex, [string]$Replacement, [switch]$All) {
    if ($Regex -cmatch '^(\(\?i\))?\z') { return $Text }
    [regex]::new("(?:^|(?!\z))$Regex").Replace($Text, $Replacement, $(if ($All) { -1 } else { 1 }))
}

# An unquoted replacement as .NET spells it: & is the match, unless a backslash escapes it.
function ConvertFrom-GlobReplacement([string]$Text) {
    $Text.Replace('$', '$$') -creplace '(?<!\\)((?:\\\\)*)&', '$1$$&' -creplace '\\([\\&])', '$1'
}

# ${x^pattern} and its kin: changes the case of the characters that match.
function Convert-LetterCase([string]$Text, $Regex = '', [switch]$Upper, [switch]$Lower, [switch]$First) {
    [regex]::Replace($Text, "$(if ($First) { '^' })[\uD800-\uDBFF]?.", {
        $letter = $args[0].Value
        if ($letter -cnotmatch $Regex) { $letter } elseif ($Lower) { $letter.ToLowerInvariant() } else { $letter.ToUpperInvariant() }
    })
}

# The right side of [[ =~ ]]. A malformed one matches nothing, and the test ends with status 2.
function ConvertFrom-TestRegex([string]$Text) {
    try { ConvertFrom-PosixRegex $Text -Extended } catch [FormatException] { $Sh['TestError'] = $true; '(?!)' }
}

# [[ =~ ]] in a script that reads BASH_REMATCH.
function Test-RegexMatch([string]$Text, [string]$Regex) {
    $match = [regex]::Match($Text, $Regex)
    Set-ShellArray 'BASH_REMATCH' @(if ($match.Success) { foreach ($group in $match.Groups) { if ($group.Name -match '^\d') { $group.Value } } })
    $match.Success
}
