# The parts of a sed program that hold values of the script, read at run time as sed reads them.
# A value that would end its command and start another stops the script.

# Reports a fault in the program, which then does not run.
function Write-SedFault($Message, $Status = 1) {
    Write-Text "sed: $Message`n" 2
    $Sh['SedFailed'] = $Status
}

# A value that the shell did not quote, and would have split at white space.
function Get-UnsplitText([string]$Text) {
    if ($Text -cmatch '[ \t\n]') { Stop-Untranslated "the unquoted value '$Text' in a sed program" }
    $Text
}

# \n, \t, \x41 and the like as their characters. A character that is among the special ones gets a backslash.
function Expand-SedEscapes([string]$Text, [string]$Special) {
    [regex]::Replace($Text, '(?s)\\(?:x([0-9A-Fa-f]{1,2})|d([0-9]{1,3})|o([0-7]{1,3})|c(.)|([afnrtv\n])|.)', {
        $hex, $decimal, $octal, $control, $letter = $args[0].Groups[1..5].Value
        if ($letter) { return [regex]::Unescape("\$letter") }
        $code = if ($hex) { [int]"0x$hex" } elseif ($decimal) { [int]$decimal } elseif ($octal) { [Convert]::ToInt32($octal, 8) }
        elseif ($control) { [int][char]$control.ToUpperInvariant() -bxor 64 } else { return "$args" }
        if ($code -gt 127) { Stop-Untranslated "the byte $args in a sed program that was built at run time" }
        "$(if ($Special.IndexOf([char]$code) -ge 0) { '\' })$([char]$code)"
    })
}

# Splits off a regular expression that starts with its delimiter. Gives it as a plain one, the delimiter, and the rest.
function Split-SedRegex([string]$Text, $Extended, $Follows) {
    if ($Text -cnotmatch '(?s)^([^\\\n])((?>\\.|(?!\1)(?:\[(?>\^?\]?)(?>\[:\w+:\]|[^]\n])*\]|[^\n\\[]))*)\1(.*)') { throw [FormatException]'unterminated regular expression' }
    $mark, $regex, $rest = $Matches[1], $Matches[2], $Matches[3]
    if (-not $regex -and $Follows) { Stop-Untranslated 'a regular expression in sed that turned out empty' }
    if (-not $regex) { throw [FormatException]'no previous regular expression' }
    $regex = [regex]::Replace($regex, '(?s)\[\^?\]?[^]]*\]|\\(.)', { if ($mark.Equals($args[0].Groups[1].Value)) { $mark } else { "$args" } })
    (ConvertFrom-PosixRegex (Expand-SedEscapes $regex) -Extended:$Extended -Plain), $mark, $rest
}

# An s command. -Follows: another regular expression comes before it. -Several: more commands may follow, as Rest.
function ConvertFrom-Substitution([string]$Command, [switch]$Extended, [switch]$Follows, [switch]$Several) {
    if ($Command -cnotmatch '^s') { Stop-Untranslated "the sed command '$Command', which was built at run time" }
    try { $regex, $mark, $rest = Split-SedRegex $Command.Substring(1) $Extended $Follows } catch [FormatException] { return Write-SedFault $_.Exception.Message }
    if ("$mark$rest" -cnotmatch '(?s)^(.)((?>\\.|(?!\1)[^\n\\])*)\1([gpiI0-9 \t]*)(.*)') { return Write-SedFault "unterminated 's' command" }
    $text, $flags, $rest = $Matches[2], $Matches[3], $Matches[4]
    if ($rest -cmatch '^[^;\n#}ewmM]' -or $flags -cmatch 'g.*g|p.*p|\d\D+\d|(?<!\d)0+(?!\d)') { return Write-SedFault "unknown option to 's'" }
    if ($rest -cnotmatch '^([;\n]|\z)' -or (-not $Several -and $rest -cmatch '[^;\s]')) { Stop-Untranslated "the sed command '$Command', which was built at run time" }
    $groups = @(([regex]$regex).GetGroupNames() -match '^\d').Count
    $text = [regex]::Replace($text, '(?s)\\(.)', { if ($mark -ne '&' -and $mark.Equals($args[0].Groups[1].Value)) { $mark } else { "$args" } })
    $from = [int]('0' + ($flags -replace '\D'))
    $parts = [regex]::Matches((Expand-SedEscapes $text '\&'), '(?s)\\.|[&$]|[^\\&$]+').Value
    $detailed = $from -gt 1 -or @($parts) -cmatch '^\\[ULEul]'
    $replacement = -join $(foreach ($part in $parts) {
        if ($part -cmatch '^\\([1-9])') { if ([int]$Matches[1] -ge $groups) { Write-SedFault "invalid reference $part on 's' command's RHS" }; "`${$($Matches[1])}" }
        elseif ($detailed -and $part -cmatch '^\\[ULEul\\]') { $part }
        else { $part -creplace '\$', '$$$$' -creplace '^(&|\\0)', '$$&' -creplace '^\\' }
    })
    if ($flags -match 'i') { $regex = "(?i)$regex" }
    $options = @{ All = $flags.Contains('g'); Print = $flags.Contains('p') }
    if ($from -gt 1 -and $options.Print) { Stop-Untranslated "the sed command '$Command', which was built at run time" }
    $step = if ($detailed) { New-DetailedSubstitution $regex $replacement -From ([Math]::Max($from, 1)) @options } else { New-Substitution $regex $replacement @options }
    $step + @{ Rest = $rest }
}

# /regex/ or \%regex%, with its flags, as a plain expression.
function ConvertFrom-SedAddress([string]$Address, [switch]$Extended, [switch]$Follows) {
    try { $regex, $null, $flags = Split-SedRegex ($Address -creplace '^\\') $Extended $Follows } catch [FormatException] { Write-SedFault $_.Exception.Message; return '' }
    if ($flags -cnotmatch '^I?\z') { Stop-Untranslated "the sed address '$Address', which was built at run time" }
    if ($flags) { "(?i)$regex" } else { $regex }
}

# A line number. Only -Zero lets it be 0.
function ConvertFrom-SedNumber([string]$Text, [switch]$Zero) {
    if ($Text -cnotmatch '^[ \t]*[0-9]{1,18}[ \t]*\z') { Stop-Untranslated "the sed address '$Text', which is no line number" }
    if (-not $Zero -and -not [long]$Text) { Write-SedFault 'invalid usage of line address 0' }
    [long]$Text
}

# What follows a, i or c, as the text to print.
function ConvertFrom-SedText([string]$Text) {
    $Text = $Text.TrimStart([char[]]" `t")
    if (-not $Text) { Write-SedFault "expected \ after 'a', 'c' or 'i'" }
    $Text = $Text -creplace '^\\\n?'
    if ($Text -cmatch '(?<!\\)(\\\\)*\n\s*\S') { Stop-Untranslated "the text '$Text' in a sed program, which has a line that does not end in a backslash" }
    if ($Text) { (Expand-SedEscapes ($Text -creplace '(?<!\\)((\\\\)*)\n\s*\z', '$1') '\') -creplace '(?s)\\(.?)', '$1' -creplace '\z', "`n" } else { '' }
}

# sed with a program or flags that are known only at run time. The program may hold s, /regex/d and /regex/p.
function Invoke-SedWords($Operands, $Expression, [switch]$Extended, [switch]$Quiet, $InPlace, [switch]$FollowLinks,
    [switch]$Separate, [switch]$NullData, $Width) {
    $names = Get-Operands $Operands
    # BSD's -i ''
    if ('' -eq $InPlace -and $names.Count -and -not $names[0]) { $null, $names = $names }
    if ($null -eq $Expression) { $Expression, $names = $names }
    if ($null -eq $Expression) { return Write-Failure 'Usage: sed [OPTION]... {script} [input-file]...' }
    $rest = (Get-Words $Expression) -join "`n"
    $steps = @()
    while (($rest = $rest -creplace '^[;\s]+') -and -not $Sh['SedFailed']) {
        if ($rest -cmatch '(?s)^(/(?:\\.|[^\\/])*/I?) *([dp]) *([;\n].*)?\z') {
            $address, $drop, $rest = $Matches[1], ($Matches[2] -eq 'd'), $Matches[3]
            $steps += New-LineFilter (ConvertFrom-SedAddress $address -Extended:$Extended -Follows:([bool]$steps)) -Drop:$drop -Print:(-not $drop)
        } else {
            $steps += $step = ConvertFrom-Substitution $rest -Extended:$Extended -Follows:([bool]$steps) -Several
            $rest = $step.Rest
        }
    }
    if (-not $steps) { $steps = New-LineFilter '' -Keep }
    $names = , '--' + $names
    if ($FollowLinks) { $names = Resolve-SedLinks $names }
    Edit-Stream $steps $names -Quiet:$Quiet -InPlace:($null -ne $InPlace) -Backup $InPlace -Separate:$Separate -NullData:$NullData
}
