# The keys of sort. Each function works on the raw text of all lines at once.

# A definition such as 2.3b,4nr, or $null if it is malformed. One without letters takes the common ones.
function ConvertTo-SortKey($Definition, $Common) {
    if ($Definition -cnotmatch '^0*([1-9][0-9]{0,8})(?:\.0*([1-9][0-9]{0,8}))?([bdfghiMnRrV]*)(?:,0*([1-9][0-9]{0,8})(?:\.([0-9]{1,9}))?([bdfghiMnRrV]*))?\z') { return $null }
    $start, $stop = "$($Matches[3])", "$($Matches[6])"
    if (-not "$start$stop") { $start = $stop = $Common }
    $key = @{
        Field = [int]$Matches[1]; Character = [Math]::Max(1, [int]$Matches[2]); SkipsBlanks = $start.Contains('b')
        LastField = [int]$Matches[4]; LastCharacter = [int]$Matches[5]; LastSkipsBlanks = $stop.Contains('b'); Letters = "$start$stop"
    }
    $orderings = @(foreach ($kind in 'n', 'g', 'h', 'M', '[VRdi]') { if ($key.Letters -cmatch $kind) { $kind } })
    if ($orderings.Count -le 1) { $key }
}

# Cuts every line down to its key.
function Select-SortKey([string]$Text, $Key, $Separator, [char]$End) {
    $blank = if ($End -eq 10) { ' \t' } else { ' \t\n' }
    $tab = if ($null -ne $Separator) { '\x{0:X2}' -f [int]$Separator[0] }
    $field = if ($tab) { "[^$tab$End]*" } else { "[$blank]*[^$blank$End]*" }
    $skipped = if ($tab) { "$field[$tab-[$End]]?" } else { $field }
    if ($Key.LastField) {
        $last = if ($Key.LastCharacter) { "$(if ($Key.LastSkipsBlanks) { "[$blank]*" })[^$End]{0,$($Key.LastCharacter)}" } else { $field }
        $Text = $Text -creplace "((?:$skipped){0,$($Key.LastField - 1)}$last)[^$End]*$End", "`${1}$End"
    }
    if ($Key.Field -gt 1 -or $Key.Character -gt 1 -or $Key.SkipsBlanks) {
        $Text = $Text -creplace "(?:$skipped){0,$($Key.Field - 1)}$(if ($Key.SkipsBlanks) { "[$blank]*" })[^$End]{0,$($Key.Character - 1)}([^$End]*$End)", '$1'
    }
    if ($Key.Letters.Contains('d')) { $Text = $Text -creplace "[^0-9A-Za-z$blank$End]" }
    elseif ($Key.Letters.Contains('i')) { $Text = $Text -creplace "[^ -~$End]" }
    if ($Key.Letters.Contains('f')) { ConvertTo-RawUpper $Text } else { $Text }
}

# Emits arrays of strings or doubles whose plain order, one after the other, is the order that the letters ask for.
function Get-SortColumns([string]$Text, $Letters, [char]$End) {
    if ($Letters.Contains('h')) {
        , [double[]]@(foreach ($key in $Text.Split($End)) {
            if ($key -cnotmatch '^[ \t\n]*(-?)(?=[0.]*[1-9])[0-9]*\.?[0-9]*([kKMGTPEZY])') { 0 }
            else { [int]"$($Matches[1])$(' KMGTPEZY'.IndexOf($Matches[2].ToUpperInvariant()[0]))" }
        })
    }
    if ($Letters -cmatch '[nh]') {
        $Text = ($Text -creplace "[ \t\n-[$End]]*(-?)([0-9]*(?:\.[0-9]+)?)[^$End]*$End", "`${1}0`${2}$End") + '0'
        $numbers = $Text.Split($End)
        # A double holds 15 digits exactly.
        if ($Text -cmatch '[0-9.]{17}') { return , (ConvertTo-NumberKeys $numbers) }
        $parse = [Delegate]::CreateDelegate([Func[string, cultureinfo, double]], [double].GetMethod('Parse', [type[]]([string], [IFormatProvider])))
        $cultures = [Linq.Enumerable]::Repeat([cultureinfo]::InvariantCulture, $numbers.Count)
        , [Linq.Enumerable]::ToArray([Linq.Enumerable]::Zip($numbers, $cultures, $parse))
    } elseif ($Letters.Contains('g')) {
        Get-FloatColumns $Text.Split($End)
    } elseif ($Letters.Contains('M')) {
        $months = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.Split(' ')
        , [double[]]@(foreach ($key in (ConvertTo-RawUpper $Text).Split($End)) { [Array]::IndexOf($months, ($key -replace '(?s)^[ \t\n]*(.{0,3}).*', '$1')) })
    } elseif ($Letters.Contains('R')) {
        $lots = [hashtable]::new()
        , [string[]]@(foreach ($key in $Text.Split($End)) { if (-not $lots[$key]) { $lots[$key] = "$([guid]::NewGuid())" }; $lots[$key] })
    } elseif ($Letters.Contains('V')) {
        , (ConvertTo-VersionKeys $Text.Split($End))
    } else {
        , $Text.Split($End)
    }
}

# Strings in the order of decimal numbers of any length: sign, size, digits. Negative numbers count downwards.
function ConvertTo-NumberKeys($Numbers) {
    , [string[]]@(foreach ($number in $Numbers) {
        $whole, $fraction = $number.TrimStart([char[]]'-0').Split('.')
        $digits = "$whole$fraction".TrimEnd('0')
        if (-not $digits) { 'b' }
        elseif ($number[0] -ne '-') { 'c' + "$($whole.Length)".PadLeft(9) + $digits }
        else { "a$(999999999 - $whole.Length)$(-join $(foreach ($digit in $digits.ToCharArray()) { 57 - $digit }))~" }
    })
}

# Two columns for sort -g: what is no number comes first, then NaN, then numbers by their value.
function Get-FloatColumns($Keys) {
    $ranks, $values = [double[]]::new($Keys.Count), [double[]]::new($Keys.Count)
    for ($at = 0; $at -lt $Keys.Count; $at++) {
        if ($Keys[$at] -notmatch '^[ \t-\r]*([-+]?)(?:([Ii]nf)|(nan)|(0x\.?[0-9a-f])|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?)') { continue }
        if ($Matches[4]) { Stop-Untranslated 'sort -g of hexadecimal numbers' }
        $ranks[$at] = if ($Matches[3]) { 1 } else { 2 }
        if ($Matches[2]) { $values[$at] = [double]"$($Matches[1])1" * [double]::PositiveInfinity } elseif (-not $Matches[3]) { $values[$at] = $Matches[0] }
    }
    $ranks, $values
}

# Strings in the order of versions: dot files first, then by the name without its extensions, then by all of it.
# Within a name ~ comes before its end or a number, then come letters, then the other characters.
function ConvertTo-VersionKeys($Names) {
    , [string[]]@(foreach ($name in $Names) {
        $key = if ($name -cmatch '^\.{0,2}\z') { "$($name.Length)" } elseif ($name[0] -eq '.') { '3' } else { '4' }
        foreach ($part in ($name -creplace '(?s)(?<=.)(?:\.[A-Za-z~][A-Za-z0-9~]*)+\z'), $name) {
            foreach ($piece in [regex]::Matches(($part -creplace '(?<![0-9])\z', '0'), '(?s)(?=[0-9])0*([0-9]*)|([A-Za-z]+)|.')) {
                $number = $piece.Groups[1]
                $key += if ($number.Success) { "#$([char]$number.Length)$number" }
                elseif ($piece.Groups[2].Success) { $piece.Value }
                elseif ($piece.Value[0] -eq '~') { '!' }
                else { [char](256 + $piece.Value[0]) }
            }
            $key += '#'
        }
        $key
    })
}
