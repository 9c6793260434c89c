# tr, with its sets written out: a byte of $From becomes the byte at the same place in $To. No byte is twice in $From.
function Convert-Bytes([string]$From, [string]$To, [string]$Delete, [string]$Squeeze, [switch]$ToLower, [switch]$ToUpper) {
    if ($ToLower) { $From, $To = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz' }
    if ($ToUpper) { $From, $To = 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' }
    $stream = $Sh['Fd'][0].Stream
    if (-not $stream.CanRead) { return Write-Failure 'tr: read error: Bad file descriptor' }
    $encoding = [Text.Encoding]::GetEncoding(28591)
    $buffer = [byte[]]::new(32768)
    # Where a byte could be translated twice, it waits above 255 in between.
    $shift = 256 * ($From.IndexOfAny($To.ToCharArray()) -ge 0)
    $previous = ''
    while ($count = $stream.Read($buffer, 0, 32768)) {
        $text = $encoding.GetString($buffer, 0, $count)
        if ($Delete) { $text = $text -creplace "[$($Delete -replace '[\\\[\]^-]', '\$0')]+" }
        if (($ToLower -or $ToUpper) -and $text -cnotmatch '[^\0-\x7F]') { $text = if ($ToLower) { $text.ToLowerInvariant() } else { $text.ToUpperInvariant() } }
        else { for ($at = 0; $at -lt $From.Length; $at++) { $text = $text.Replace($From[$at], [char]($shift + $To[$at])) } }
        if ($shift) { foreach ($byte in $To.ToCharArray()) { $text = $text.Replace([char]($shift + $byte), $byte) } }
        if ($Squeeze -and $text) {
            $text = ("$previous$text" -creplace "([$($Squeeze -replace '[\\\[\]^-]', '\$0')])\1+", '$1').Substring($previous.Length)
            if ($text) { $previous = [string]$text[-1] }
        }
        Write-Bytes $encoding.GetBytes($text) $text.Length
    }
    Set-Status 0
}

# tr, with its sets as the script gives them
function Convert-Sets($Operands, [switch]$Complement, [switch]$Delete, [switch]$Squeeze, [switch]$Truncate) {
    $words = Get-Words $Operands
    # Flags end at the first set, so only that one can be mistaken for a flag.
    if ($words[0] -like '-?*' -or ($words.Count -gt 2 -and $words[1] -eq '--')) { $words = Get-Operands $words }
    $allowed = if ($Delete -and -not $Squeeze) { 1 } elseif ($Squeeze -and -not $Delete) { 1, 2 } else { 2 }
    if ($words.Count -notin $allowed) { return Write-Failure 'tr: wrong number of operands' }
    $translating = $words.Count -eq 2 -and -not $Delete
    try {
        $first = Expand-Set $words[0]
        if ($Complement) { $first = -join [char[]](0..255) -creplace "[\u0100$($first -replace '[\\\[\]^-]', '\$0')]" }
        $second = if ($words.Count -eq 1) { $first } elseif ($translating) { Expand-Set $words[1] $first.Length } else { Expand-Set $words[1] }
        if ($translating -and $first -and -not $second -and -not $Truncate) { throw [FormatException]::new('when not truncating set1, string2 must be non-empty') }
    } catch [FormatException] { return Write-Failure "tr: $($_.Exception.Message)" }
    $map = @{}
    $length = if (-not $translating) { 0 } elseif ($Truncate) { [Math]::Min($first.Length, $second.Length) } else { $first.Length }
    for ($at = 0; $at -lt $length; $at++) { $map[[int]$first[$at]] = $second[[Math]::Min($at, $second.Length - 1)] }
    Convert-Bytes (-join [char[]]@($map.Keys)) (-join @($map.Values)) $(if ($Delete) { $first }) $(if ($Squeeze) { $second })
}

# The bytes of a set of tr. The set that is translated to is given the length of the other, which [c*] fills it up to.
function Expand-Set($Text, $Length) {
    $classes = @{
        alnum = '0-9A-Za-z'; alpha = 'A-Za-z'; blank = '\t '; cntrl = '\0-\x1F\x7F'; digit = '0-9'; graph = '!-~'; lower = 'a-z'
        print = ' -~'; punct = '!-/:-@[-`{-~'; space = '\t-\r '; upper = 'A-Z'; xdigit = '0-9A-Fa-f'
    }
    $one = '(?<byte>\\[0-3][0-7]{2}|\\[0-7]{1,2}|\\.|.)'
    $parts = "(?s)\[:(?<class>.*?):\]|\[=$one=\]|\[$one\*(?<times>[0-9]*)\]|$one(?:-$one)?"
    $set = ''
    $fill = $null
    foreach ($part in [regex]::Matches((ConvertTo-RawText $Text), $parts)) {
        $class, $times = $part.Groups['class'], $part.Groups['times']
        $codes = @(foreach ($byte in $part.Groups['byte'].Captures) {
            if ($byte.Value -match '^\\([0-7]+)') { [Convert]::ToInt32($Matches[1], 8) }
            elseif ($byte.Value -cmatch '^\\[abtnvfr]') { 7 + 'abtnvfr'.IndexOf($byte.Value[1]) }
            else { [int]$byte.Value[-1] }
        })
        if ($class.Success) {
            $usable = if ($null -eq $Length) { $classes.Keys } else { 'lower', 'upper' }
            if ($class.Value -cnotin $usable) { throw [FormatException]::new("invalid character class '$($class.Value)'") }
            $set += -join [char[]](0..127) -creplace "[^$($classes[$class.Value])]"
        } elseif ($times.Value -match '[1-9]') {
            $set += "$([char]$codes[0])" * [Convert]::ToInt32($times.Value, $(if ($times.Value[0] -eq '0') { 8 } else { 10 }))
        } elseif ($times.Success) {
            if ($null -eq $Length -or $fill) { throw [FormatException]::new('[c*] may appear only once, in string2, when translating') }
            $fill = $set.Length, "$([char]$codes[0])"
        } else {
            if ($codes[0] -gt $codes[-1]) { throw [FormatException]::new("range-endpoints of '$($part.Value)' are in reverse collating sequence order") }
            $set += -join [char[]]($codes[0]..$codes[-1])
        }
    }
    if ($fill) { $set.Insert($fill[0], $fill[1] * [Math]::Max(0, $Length - $set.Length)) } else { $set }
}
