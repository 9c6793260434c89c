# Expansions. A value is only ever text: where cmd would read it as code, the script stops.

# %NAME%, %NAME:~1,2% and %NAME:old=new%
function Get-Var([string]$Spec, [switch]$Quoted) { ConvertTo-Inert (Get-RawVar $Spec) $Quoted }

function Get-RawVar([string]$Spec) {
    $name, $edit = $Spec.Split([char[]]':', 2)
    $value = $Sh['Var'][$name]
    if ($null -eq $value) {
        $value = switch ($name) {
            errorlevel { "$($Sh['Status'])" }
            cd { Get-CmdPath '.' }
            __cd__ { Get-PathPart 'x' '~dp' }
            random { "$([BitConverter]::ToUInt16([guid]::NewGuid().ToByteArray(), 0) -shr 1)" }
            date { [DateTime]::Now.ToString('ddd MM/dd/yyyy') }
            time { [DateTime]::Now.ToString('H:mm:ss.ff').PadLeft(11) }
            cmdextversion { '2' }
        }
    }
    # cmd leaves the edit of an undefined variable in the line.
    if ($null -eq $value) { return "$edit" }
    if (-not $edit) { return $value }
    if ($edit -match '^~\s*([+-]?\w*)(?:,\s*([+-]?\w*))?\z') {
        $from, $length = $Matches[1], $Matches[2]
        $start = [long](ConvertTo-CmdNumber $from)
        $start = if ($start -lt 0) { [Math]::Max(0L, $value.Length + $start) } else { [Math]::Min($start, [long]$value.Length) }
        $count = if ($null -eq $length) { [long]$value.Length } else { [long](ConvertTo-CmdNumber $length) }
        $end = if ($count -lt 0) { $value.Length + $count } else { [Math]::Min($start + $count, [long]$value.Length) }
        return $value.Substring($start, [Math]::Max(0L, $end - $start))
    }
    if ($edit -notmatch '(?s)^(\*?)([^=]+)=(.*)') { Stop-Untranslated "the expansion %$Spec%" }
    $pattern, $new = [regex]::Escape($Matches[2]), $Matches[3].Replace('$', '$$')
    if ($Matches[1]) { $pattern = "(?s)^.*?$pattern" }
    $value -replace $pattern, $new
}

# The number that a text starts with: decimal, 0x for hexadecimal or 0 for octal. It is held within 32 bits.
function ConvertTo-CmdNumber([string]$Text) {
    if ($Text -notmatch '^\s*([+-]?)(?:0x([0-9a-f]+)|(0[0-7]*)|([0-9]+))') { return 0 }
    $base, $digits = if ($Matches[2]) { 16, $Matches[2] } elseif ($Matches[3]) { 8, $Matches[3] } else { 10, $Matches[4] }
    $size = if ($digits.TrimStart('0').Length -gt 12) { 4294967296 } else { [Convert]::ToInt64($digits, $base) }
    [int]$(if ($Matches[1] -eq '-') { - [Math]::Min($size, 2147483648) } else { [Math]::Min($size, 2147483647L) })
}

# %1, %* and %~dp0
function Get-Arg([string]$Spec, [switch]$Quoted) { ConvertTo-Inert (Get-RawArg $Spec) $Quoted }

function Get-RawArg([string]$Spec) {
    if ($Spec -eq '*') { return $Sh['Call'].All }
    $number, $modifiers = [int]$Spec.Substring($Spec.Length - 1), $Spec.Substring(0, $Spec.Length - 1)
    $word = "$($Sh['Call'].Words[$number])"
    if ($modifiers.Length -gt 1 -and $number -eq 0 -and ($word.StartsWith(':') -or $word -ceq (Split-CmdWords $Sh['CommandLine'])[0])) { $word = $Sh['Batch'] }
    if ($modifiers) { Get-PathPart $word $modifiers } else { $word }
}

# cmd parses a line after expanding its percent signs, so carets go and operators would act.
function ConvertTo-Inert([string]$Value, $Quoted) {
    if ($Value -notmatch '["^&|<>]') { return $Value }
    $edge = if ($Quoted) { '"' } else { '' }
    if ("$edge$Value$edge" -notmatch '(?s)^(?>"[^"]*"|\^.|[^"^&|<>])*\z') { Stop-Untranslated "a value that cmd would read as code: $Value" }
    $text = "$edge$Value$edge" -replace '(?s)("[^"]*")|\^(.)', '$1$2'
    $text.Substring($edge.Length, $text.Length - 2 * $edge.Length)
}

# Text that cmd parses a second time, in a pipe, a for /f or a call.
function Assert-Inert([string]$Text, [switch]$Quoted) {
    if (($(if ($Quoted) { "`"$Text" } else { $Text }) -replace '"[^"]*"?') -match '[&|<>]') { Stop-Untranslated "a value that cmd would read as code: $Text" }
    $Text
}

# An operand of if. With no word or with several, cmd would read another command.
function Get-Token([string]$Text) {
    $words = Split-CmdWords $Text
    if ($words.Count -ne 1) { Stop-Untranslated "an operand of if that is not one word: [$Text]" }
    $words[0]
}

# !NAME!, while delayed expansion is on.
function Expand-Delayed([string]$Text) {
    if (-not $Sh['Delayed'] -or -not $Text.Contains('!')) { return $Text }
    -join @(foreach ($piece in [regex]::Matches($Text, '(?s)\^(?<text>.?)|!+(?<spec>[^!]+)!|!|(?<text>[^!^]+)')) {
        if ($piece.Groups['spec'].Success) { Get-RawVar $piece.Groups['spec'].Value } else { $piece.Groups['text'].Value }
    })
}

# The second expansion, by call or by another cmd. On a command line, what names no variable stays.
function Expand-Percent([string]$Text, [switch]$Quoted, [switch]$CommandLine) {
    $pattern = if ($CommandLine) { '%(?<spec>(?<name>[^%:]+)[^%]*)%|(?<text>%|[^%]+)' } else {
        '%(?<text>%)|%(?<argument>[\d*]|~[fdpnxz]*\d)|%(?<spec>[^%]+)%|%|(?<text>[^%]+)'
    }
    $expanded = -join @(foreach ($piece in [regex]::Matches($Text, $pattern, 'IgnoreCase')) {
        $groups = $piece.Groups
        if ($groups['text'].Success) { $groups['text'].Value }
        elseif ($groups['argument'].Success) { Get-RawArg $groups['argument'].Value }
        elseif ($CommandLine -and -not (Get-RawVar $groups['name'].Value)) { $piece.Value }
        else { Get-RawVar $groups['spec'].Value }
    })
    if (-not $CommandLine -and $expanded.Contains('^')) { Stop-Untranslated "a caret under call, which doubles it: $expanded" }
    Assert-Inert $expanded -Quoted:$Quoted
}

# The modifiers of %~dpnx1. A bare ~ drops the quotes.
function Get-PathPart([string]$Word, [string]$Modifiers) {
    $path = $Word -replace '^"(.*?)"?\z', '$1'
    if ($Modifiers -eq '~' -or -not $path) { return $path }
    $letters, $list = $Modifiers.TrimEnd(':').Split([char[]]'$', 2)
    $full = Get-CmdTruePath $path
    if ($list) {
        $full = @(foreach ($folder in Split-CmdPathList $Sh['Var'][$list]) { if (Test-CmdPath "$folder\$path") { Get-CmdPath "$folder\$path" } })[0]
        if (-not $full) { return '' }
    }
    $null = $full -match '(?s)^(?<d>[a-z]:|\\\\)?(?<p>.*[\\/])?(?<n>.*?)(?<x>\.[^.]*)?\z'
    $parts = $Matches
    $text = -join @(foreach ($letter in 'd', 'p', 'n', 'x') { if ($letters -match "[f$letter]|^~\z") { $parts[$letter] } })
    if ($letters -notmatch 'z') { return $text }
    $size = if ([IO.File]::Exists($full)) { [IO.FileInfo]::new($full).Length } elseif ([IO.Directory]::Exists($full)) { 0 }
    "$size $text".Trim()
}
