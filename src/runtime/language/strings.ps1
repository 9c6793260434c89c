# Operators on strings. They count characters, where .NET counts UTF-16 units.

# ${#name}
function Get-Length([string]$Text) { [long]($Text -creplace '[\uD800-\uDBFF]').Length }

# ${name:offset:length}
function Get-Substring([string]$Text, $Offset, $Length) {
    $characters = if ($Text -cmatch '[\uD800-\uDBFF]') { , @([regex]::Matches($Text, '(?s)[\uD800-\uDBFF]?.').Value) } else { $Text }
    $count = $characters.Length
    if ($Offset -lt 0) { $Offset += $count }
    if ($Offset -lt 0 -or $Offset -gt $count) { return '' }
    $end = if ($null -eq $Length -or $Length -gt $count - $Offset) { $count } elseif ($Length -lt 0) { $count + $Length } else { $Offset + $Length }
    if ($end -lt $Offset) { Stop-Command "${Length}: substring expression < 0" }
    if ($end -eq $Offset) { '' } elseif ($characters -is [string]) { $Text.Substring($Offset, $end - $Offset) } else { -join $characters[$Offset..($end - 1)] }
}

# ${name@Q}
function Format-SingleQuoted([string]$Text) {
    if ($Text -match '[\0-\x1F\x7F]') { Format-Quoted $Text } elseif ($Text.Equals("'")) { "\'" } else { "'$($Text.Replace("'", "'\''"))'" }
}
