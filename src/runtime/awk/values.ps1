# The values of awk: $null when never assigned, a number, a string, or a StringBuilder for text that is never a number.

# The number that a text starts with.
function ConvertTo-AwkNumber($Value) {
    if ($Value -is [ValueType]) { return [double]$Value }
    if ("$Value" -match '^[ \t-\r]*([-+]?)(?:0x([0-9a-f]{1,15})|((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?))') {
        if ($Matches[2]) { [double]"$($Matches[1])$([Convert]::ToInt64($Matches[2], 16))" } else { [double]($Matches[1] + $Matches[3]) }
    } else { 0.0 }
}

# The number that a value counts as in a comparison, or $null when it counts as text.
function Get-AwkNumeric($Value) {
    if ($null -eq $Value -or $Value -is [ValueType]) { [double]$Value }
    elseif ($Value -is [string] -and $Value -match '^[ \t\n]*([-+]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?)[ \t\n]*\z') { [double]$Matches[1] }
}

# Below, at or above zero. Two values compare as numbers only when both count as numbers.
function Compare-AwkValue($Left, $Right) {
    if ($null -ne ($a = Get-AwkNumeric $Left) -and $null -ne ($b = Get-AwkNumeric $Right)) { return [int]($a -gt $b) - [int]($a -lt $b) }
    [string]::CompareOrdinal((Format-AwkValue $Left), (Format-AwkValue $Right))
}

function Test-AwkValue($Value) {
    if ($null -ne ($number = Get-AwkNumeric $Value)) { $number -ne 0 } else { $Value.Length -gt 0 }
}

# A value as text. A number that is not whole goes through CONVFMT or OFMT.
function Format-AwkValue($Value, $Format = $Awk.CONVFMT) {
    if ($Value -isnot [double]) { return "$Value" }
    if ($Value -eq [Math]::Floor($Value) -and [Math]::Abs($Value) -lt 9e18) { return "$([long]$Value)" }
    if ($Format -cnotmatch '^%([-+ #0]*)([0-9]*)\.([0-9]+)([efgEG])\z') { Stop-Untranslated "the number format $Format of awk" }
    Format-Float (Split-Double $Value) $Matches[4] $Matches[1] ([int]$Matches[2]) ([int]$Matches[3])
}

# Reading an element creates it.
function Get-AwkElement($Array, [string]$Key) {
    if (-not $Array.ContainsKey($Key)) { $Array[$Key] = $null }
    $Array[$Key]
}

# ENVIRON
function Get-AwkEnvironment {
    $array = New-AwkArray
    foreach ($entry in (Get-Exported).GetEnumerator()) { $array[$entry.Key] = "$($entry.Value)" }
    $array
}

# printf and sprintf: the format, then the values.
function Format-AwkText {
    $next = 1
    -join $(foreach ($part in [regex]::Matches("$($args[0])", '(?s)%([-+ #0]*)(\*|[0-9]*)(\.(?:\*|[0-9]*))?[hl]*(.?)|[^%]+')) {
        $null, $flags, $width, $precision, $kind = $part.Groups.Value
        if ($part.Value[0] -ne '%') { $part.Value; continue }
        if ($kind -eq '%') { '%'; continue }
        if ($kind -cnotmatch '[cdiouxXeEfFgGs]') { Stop-Untranslated "the conversion $part in a format of awk" }
        $width = if ($width -eq '*') { [int][Math]::Truncate((ConvertTo-AwkNumber $args[$next++])) } else { [int]$width }
        $precision = if ($precision -eq '.*') { [int][Math]::Truncate((ConvertTo-AwkNumber $args[$next++])) } elseif ($precision) { [int]$precision.Substring(1) } else { -1 }
        if ($next -ge $args.Count) { Stop-Awk "not enough arguments for the format $($args[0])" }
        $value = $args[$next++]
        if ($kind -match '[sc]') {
            $code = if ($kind -eq 'c') { $precision = 1; Get-AwkNumeric $value }
            $text = if ($null -eq $code) { Format-AwkValue $value } else { [char]::ConvertFromUtf32([Math]::Truncate($code)) }
            if ($precision -ge 0) { $text = Get-AwkSubstring $text 1 $precision }
            $padding = ' ' * [Math]::Max(0, [Math]::Abs($width) - (Get-AwkLength $text))
            if ($width -lt 0 -or $flags.Contains('-')) { $text + $padding } else { $padding + $text }
        } else {
            $number = ConvertTo-AwkNumber $value
            if ($kind -match '[efg]') { Format-Float (Split-Double $number) $kind $flags $width $precision }
            elseif ([Math]::Abs($number) -lt 9e18) { Format-Integer ([long][Math]::Truncate($number)) $kind $flags $width $precision }
            else { Format-Float (Split-Double $number) 'f' $flags $width 0 }
        }
    })
}
