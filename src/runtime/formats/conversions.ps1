# The conversions of C's printf. A precision below zero is none, and a width below zero pads on the right.

# %s. Width and precision count bytes.
function Format-String([string]$Text, [string]$Flags, $Width, $Precision) {
    $size = $Text.Length
    if (($Width -or $Precision -ge 0) -and $Text -cmatch '[^\x00-\x7F]') {
        $bytes = ConvertTo-Bytes $Text
        $size = $bytes.Length
        if ($Precision -ge 0 -and $Precision -lt $size) { $size = $Precision; $Text = ConvertFrom-Bytes $bytes $size }
    } elseif ($Precision -ge 0 -and $Precision -lt $size) { $size = $Precision; $Text = $Text.Substring(0, $size) }
    $padding = ' ' * [Math]::Max(0, [Math]::Abs($Width) - $size)
    if ($Width -lt 0 -or $Flags.Contains('-')) { $Text + $padding } else { $padding + $Text }
}

# %d, %i, %o, %u, %x and %X.
function Format-Integer([decimal]$Value, [string]$Kind, [string]$Flags, $Width, $Precision) {
    $signed = $Kind -eq 'd' -or $Kind -eq 'i'
    if (-not $signed -and $Value -lt 0) { $Value += 18446744073709551616d }
    $bits = if ($Value -gt [long]::MaxValue) { $Value - 18446744073709551616d } else { $Value }
    $digits = if ($Kind -eq 'o') { [Convert]::ToString([long]$bits, 8) } elseif ($Kind -eq 'x') { ([long]$bits).ToString($Kind) } else { "$([Math]::Abs($Value))" }
    if ($Precision -ge 0) { $digits = $digits.TrimStart('0').PadLeft($Precision, '0'); $Flags = $Flags.Replace('0', '') }
    $prefix = if ($signed) { Format-Sign ($Value -lt 0) $Flags } else { '' }
    if ($Flags.Contains('#') -and $Kind -eq 'o' -and $digits -notlike '0*') { $digits = "0$digits" }
    if ($Flags.Contains('#') -and $Kind -eq 'x' -and $Value) { $prefix = "0$Kind" }
    Format-Digits $prefix $digits $Flags $Width
}

function Format-Sign($Negative, [string]$Flags) {
    if ($Negative) { '-' } elseif ($Flags.Contains('+')) { '+' } elseif ($Flags.Contains(' ')) { ' ' } else { '' }
}

# Pads a number: zeros go between its prefix and its digits.
function Format-Digits([string]$Prefix, [string]$Digits, [string]$Flags, $Width) {
    if ($Width -lt 0 -or $Flags.Contains('-')) { return "$Prefix$Digits".PadRight([Math]::Abs($Width)) }
    if ($Flags.Contains('0')) { $Digits = $Digits.PadLeft([Math]::Max(0, $Width - $Prefix.Length), '0') }
    "$Prefix$Digits".PadLeft($Width)
}
