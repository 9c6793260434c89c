# Floating point, written digit for digit as C does; .NET rounds differently, and differently again in 5.1.
# A number is a table: Negative, and either Mantissa * 2 ^ Exponent or a Name, which is inf or nan.

# %e, %f, %g and their capitals.
function Format-Float($Number, [string]$Kind, [string]$Flags, $Width, $Precision) {
    if ($Precision -lt 0) { $Precision = 6 }
    $suffix = ''
    if ($Number.Name) { $text = $Number.Name; $Flags = $Flags.Replace('0', '') } else {
        if ($Kind -eq 'f') { $digits = Get-RoundedDigits $Number $Precision } else {
            if ($Kind -eq 'g' -and $Precision) { $Precision-- }
            $power = if ($Number.Mantissa.IsZero) { 0 } else { [int][Math]::Floor([bigint]::Log10($Number.Mantissa) + $Number.Exponent * [Math]::Log10(2) - 1e-9) }
            while (($digits = Get-RoundedDigits $Number ($Precision - $power)).Length -gt $Precision + 1) { $power++ }
            if ($Kind -eq 'g' -and $power -ge -4 -and $power -le $Precision) { $Precision -= $power }
            else { $suffix = 'e' + $power.ToString('+00;-00') }
        }
        $digits = $digits.PadLeft($Precision + 1, '0')
        $text = $digits.Insert($digits.Length - $Precision, '.')
        if (-not $Flags.Contains('#')) { $text = $(if ($Kind -eq 'g') { $text.TrimEnd('0') } else { $text }).TrimEnd('.') }
    }
    $text = if ([char]::IsUpper($Kind[0])) { "$text$suffix".ToUpperInvariant() } else { "$text$suffix" }
    Format-Digits (Format-Sign $Number.Negative $Flags) $text $Flags $Width
}

# The digits of the number times 10 ^ $Power.
function Get-RoundedDigits($Number, [int]$Power) {
    $top = $Number.Mantissa * [bigint]::Pow(2, [Math]::Max(0, $Number.Exponent)) * [bigint]::Pow(10, [Math]::Max(0, $Power))
    (Get-RoundedQuotient $top ([bigint]::Pow(2, [Math]::Max(0, -$Number.Exponent)) * [bigint]::Pow(10, [Math]::Max(0, -$Power)))).ToString()
}

# A half goes to the even neighbour.
function Get-RoundedQuotient([bigint]$Top, [bigint]$Bottom) {
    $quotient = [bigint]::Divide($Top, $Bottom)
    $excess = [bigint]::Compare(($Top - $quotient * $Bottom) * 2, $Bottom)
    if ($excess -gt 0 -or ($excess -eq 0 -and -not $quotient.IsEven)) { $quotient + 1 } else { $quotient }
}

function Split-Double([double]$Value) {
    $bits = [BitConverter]::DoubleToInt64Bits($Value)
    $exponent = [int](($bits -shr 52) -band 0x7FF)
    $fraction = $bits -band 0xFFFFFFFFFFFFF
    if ($exponent -eq 0x7FF) { return @{ Negative = $bits -lt 0; Name = $(if ($fraction) { 'nan' } else { 'inf' }) } }
    if ($exponent) { $fraction += 0x10000000000000 } else { $exponent = 1 }
    @{ Negative = $bits -lt 0; Mantissa = [bigint]$fraction; Exponent = $exponent - 1075 }
}

# Reads the start of a word as a long double of x86-64, which has 64 bits of mantissa. Length says how much was read.
function ConvertTo-LongDouble([string]$Word) {
    $found = [regex]::Match($Word, '^[ \t-\r]*([-+]?)(?:(inf(?:inity)?|nan)|0x(?=\.?[0-9a-f])([0-9a-f]*)\.?([0-9a-f]*)(?:p([-+]?[0-9]+))?|' +
        '(?=\.?[0-9])([0-9]*)\.?([0-9]*)(?:e([-+]?[0-9]+))?)', 'IgnoreCase, CultureInvariant')
    $null, $sign, $name, $hex, $hexFraction, $twos, $whole, $fraction, $tens = $found.Groups.Value
    $number = @{ Negative = $sign -eq '-'; Length = $found.Length; Mantissa = [bigint]::Zero; Exponent = 0 }
    if ($name) { $number.Name = $name.Substring(0, 3).ToLowerInvariant(); return $number }
    if ([Math]::Abs([double]$tens) -gt 4800 -or [Math]::Abs([double]$twos) -gt 16000) { Stop-Untranslated "the number $Word, at the limits of floating point" }
    $power = [int]$tens - "$fraction".Length
    $top = ([bigint]::Parse("0$hex$hexFraction", 'HexNumber') + [bigint]::Parse("0$whole$fraction")) * [bigint]::Pow(10, [Math]::Max(0, $power))
    $bottom = [bigint]::Pow(10, [Math]::Max(0, -$power))
    if ($top.IsZero) { return $number }
    $shift = 64 - [int][Math]::Floor([bigint]::Log($top, 2) - [bigint]::Log($bottom, 2) - 1e-9)
    do {
        $shift--
        $number.Mantissa = Get-RoundedQuotient ($top * [bigint]::Pow(2, [Math]::Max(0, $shift))) ($bottom * [bigint]::Pow(2, [Math]::Max(0, -$shift)))
    } while ($number.Mantissa -gt [bigint][uint64]::MaxValue)
    $number.Exponent = [int]$twos - 4 * "$hexFraction".Length - $shift
    $number
}

# A floating-point conversion of bash's printf.
function Format-FloatWord([string]$Word, $Result, $Kind, $Flags, $Width, $Precision) {
    if ($Word -match '^[''"]') { $Word = Get-CharacterCode $Word.Substring(1) }
    $number = ConvertTo-LongDouble $Word
    if ($number.Length -lt $Word.Length) { Write-Text "printf: ${Word}: invalid number`n" 2; $Result.Status = 1 }
    if ($Kind -ne 'a' -or $number.Name) { return Format-Float $number $Kind $Flags $Width $Precision }
    $power = if ($number.Mantissa.IsZero) { 0 } else { $number.Exponent + 60 }
    $kept = if ($Precision -lt 0 -or $Precision -gt 15) { 15 } else { $Precision }
    $digits = (Get-RoundedQuotient $number.Mantissa ([bigint]::Pow(16, 15 - $kept))).ToString('x').TrimStart('0').PadLeft($kept + 1, '0')
    if ($digits.Length -gt $kept + 1) { $power += 4 }
    $fraction = $digits.Substring(1).TrimEnd('0').PadRight([Math]::Max(0, $Precision), '0')
    $text = "0x$($digits[0])$(if ($fraction -or $Flags.Contains('#')) { '.' })${fraction}p$($power.ToString('+0;-0'))"
    if ($Kind -ceq 'A') { $text = $text.ToUpperInvariant() }
    Format-Digits ((Format-Sign $number.Negative $Flags) + $text.Substring(0, 2)) $text.Substring(2) $Flags $Width
}
