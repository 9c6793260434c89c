# nl. A line of \:\:\:, \:\: or \: starts a header, a body or a footer, and each has its own style of numbering.
function Add-LineNumbers($Operands, $Body = 't', $Header = 'n', $Footer = 'n', $Format = 'rn', $Separator = "`t", $Width = 6, $Start = 1,
    $Increment = 1, $JoinBlanks = 1, $Delimiter = '\:', [switch]$NoReset, $Matcher) {
    if ($Format -cnotin 'ln', 'rn', 'rz') { return Write-Failure "nl: invalid line numbering format: '$Format'" }
    foreach ($style in $Body, $Header, $Footer) { if ($style -cnotmatch '^[atnp]') { return Write-Failure "nl: invalid numbering style: '$style'" } }
    foreach ($value in $Start, $Increment) { if ($value -notmatch '^\s*[-+]?[0-9]{1,18}\z') { return Write-Failure "nl: invalid number: '$value'" } }
    foreach ($value in $Width, $JoinBlanks) { if ($value -notmatch '^\s*\+?0*[1-9][0-9]{0,8}\z') { return Write-Failure "nl: invalid number: '$value'" } }
    $Separator = ConvertTo-RawText $Separator
    $Delimiter = (ConvertTo-RawText $Delimiter) -replace '^.\z', '$0:'
    $sections = [hashtable]::new()
    if ($Delimiter) { $sections[$Delimiter * 3], $sections[$Delimiter * 2], $sections[$Delimiter] = $Header, $Body, $Footer }
    $style, $number, $blanks, $Width = $Body, [long]$Start, 0, [int]$Width
    Read-Inputs $Operands 'nl' | . { process {
        Write-RawText (-join $(foreach ($line in $_.Remove($_.Length - 1).Split([char]10)) {
            if ($sections[$line]) {
                $style = $sections[$line]
                if (-not $NoReset) { $number = [long]$Start }
                "`n"
                continue
            }
            $numbered = if ($style[0] -eq 't') { [bool]$line }
            elseif ($style[0] -eq 'a') { $blanks = if ($line) { 0 } else { ($blanks + 1) % $JoinBlanks }; -not $blanks }
            elseif ($style[0] -eq 'p') { & $Matcher $style $line }
            if (-not $numbered) { ' ' * ($Width + $Separator.Length) + "$line`n"; continue }
            if ($Format -eq 'ln') { "$number".PadRight($Width) }
            elseif ($Format -eq 'rn') { "$number".PadLeft($Width) }
            else { $number.ToString("D$($Width - ($number -lt 0))", [cultureinfo]::InvariantCulture) }
            "$Separator$line`n"
            $number += [long]$Increment
        }))
    } }
    Set-Status $Sh['Status']
}

# nl where a style may be pREGEX, which numbers the lines that match
function Add-MatchNumbers($Operands, $Body, $Header, $Footer, $Format, $Separator, $Width, $Start, $Increment, $JoinBlanks, $Delimiter, [switch]$NoReset) {
    $patterns = [hashtable]::new()
    try {
        foreach ($given in $Body, $Header, $Footer) { if ($given -clike 'p*') { $patterns[$given] = ConvertFrom-PosixRegex $given.Substring(1) -Test } }
    } catch [FormatException] { return Write-Failure "nl: $($_.Exception.Message)" }
    Add-LineNumbers @PSBoundParameters -Matcher { (ConvertFrom-Bytes ([Text.Encoding]::GetEncoding(28591).GetBytes($args[1]))) -cmatch $patterns[$args[0]] }
}
