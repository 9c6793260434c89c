# printf. The entry points differ in the conversions that they link.

# printf with one %s, which is used once for each word.
function Write-Each($Words, $Before = '', $After = '') {
    Write-String ($Before + ((Get-Words $Words) -join "$After$Before") + $After)
}

# printf for strings and integers.
function Write-Format {
    Write-Formatted (Format-Values (Get-Words $args) @{})
}

# printf for strings, integers and floating point.
function Write-FloatFormat {
    Write-Formatted (Format-Values (Get-Words $args) @{ Float = 'Format-FloatWord' })
}

# printf with every conversion, and its own reading of -v.
function Invoke-Printf {
    $words = [Collections.Generic.List[string]](Get-Words $args)
    $name = $null
    while ($words.Count -gt 1 -and $words[0] -clike '-v*') {
        if ($words[0].Length -gt 2) { $name = $words[0].Substring(2) } else { $name = $words[1]; $words.RemoveAt(1) }
        $words.RemoveAt(0)
    }
    $result = Format-Values $words.ToArray() @{ Float = 'Format-FloatWord'; Quote = 'Format-Quoted'; Time = 'Format-TimeWord' }
    if ($null -eq $name -or $result.Status -eq 2) { Write-Formatted $result } else { Set-Formatted $name $result.Text $result.Status }
}

function Write-Formatted($Result) {
    Write-String $Result.Text
    if ($Result.Status) { Set-Status $Result.Status }
}

# printf -v
function Set-Formatted([string]$Name, [string]$Text, $Status = 0) {
    if ($Name -cnotmatch '^[A-Za-z_][A-Za-z0-9_]*(\[.+\])?\z') { return Write-Failure "printf: ${Name}: not a valid identifier" 2 }
    $Sh['AssignFailed'] = $false
    Set-ShellVariable $Name ($Text -replace '(?s)\x00.*')
    Set-Status $(if ($Sh['AssignFailed']) { 1 } else { $Status })
}

# Applies the format, which is the first word after any --, until the other words are used up. $Rare names the helpers for rare conversions.
function Format-Values([string[]]$Words, $Rare) {
    if ($Words.Count -gt 1 -and $Words[0] -clike '-v*') { Stop-Untranslated 'printf -v, which was not known at translation time' }
    $first = 1 + ($Words.Count -and $Words[0] -eq '--')
    if ($Words.Count -lt $first -or ($first -eq 1 -and $Words[0] -like '-?*')) {
        Write-Text "printf: usage: printf [-v var] format [arguments]`n" 2
        return @{ Status = 2 }
    }
    $result = @{ Status = 0 }; $out = [Text.StringBuilder]::new(); $next = $first
    $parts = [regex]::Matches($Words[$first - 1], '(?s)[^%]+|%%|%([-+ #0'']*)(\*|[0-9]*)(\.(?:\*|[0-9]*))?[hjlLtz]*(\(.*?\)T|.?)')
    :format do {
        foreach ($part in $parts) {
            if ($part.Value[0] -ne '%') { $null = $out.Append((Expand-PrintfEscapes $part.Value '[0-7]{1,3}|["''?]')); continue }
            if ($part.Value -match '^%%') { $null = $out.Append('%'); continue }
            $null, $flags, $width, $precision, $kind = $part.Groups.Value
            $width = if ($width -eq '*') { [int](ConvertTo-PrintfInteger $Words[$next++] $result) } else { [int]$width }
            $precision = if ($precision -eq '.*') { [int](ConvertTo-PrintfInteger $Words[$next++] $result) } elseif ($precision) { [int]$precision.Substring(1) } else { -1 }
            $word = $Words[$next++]
            if ($kind -cmatch '^[diouxX]') {
                $text = Format-Integer (ConvertTo-PrintfInteger $word $result ($kind -notmatch '[di]')) $kind $flags $width $precision
            } elseif ($kind -ceq 's') { $text = Format-String $word $flags $width $precision }
            elseif ($kind -ceq 'c') { $text = Format-String "$word`0" $flags $width 1 }
            elseif ($kind -ceq 'b') { $text = Format-String (Expand-PrintfEscapes $word 'c.*|0?[0-7]{1,3}') $flags $width $precision }
            elseif ($kind -match '^[aefg]' -and $Rare.Float) { $text = & $Rare.Float $word $result $kind $flags $width $precision }
            elseif ($kind -ceq 'q' -and $Rare.Quote) { $text = Format-String (& $Rare.Quote $word) $flags $width $precision }
            elseif ($kind -ceq 'Q' -and $Rare.Quote) { $text = Format-String (& $Rare.Quote (Format-String $word '' 0 $precision)) $flags $width -1 }
            elseif ($kind -like '(*)T' -and $Rare.Time) { $text = Format-String (& $Rare.Time $word $result $kind) $flags $width $precision }
            elseif ($kind -cmatch '^[aefgqAEFGQn(]' -or $part.Value -like '*.-') { Stop-Untranslated "the conversion $part in a format of printf" }
            else { Write-Text "printf: ${part}: invalid format character`n" 2; $result.Status = 1; break format }
            $null = $out.Append($text)
            if ($kind -ceq 'b' -and $word -cmatch '^(?:[^\\]|\\[^c])*\\c') { $result.Status = 0; break format }
        }
    } while ($next -gt $first -and $next -lt $Words.Count)
    $result.Text = $out.ToString()
    $result
}

function Expand-PrintfEscapes([string]$Text, $More) {
    if ($Text -cmatch '(?<!\\)(\\\\)*\\[xuU](?![0-9a-fA-F])') { Write-Text "printf: missing hex digit`n" 2 }
    Expand-Escapes $Text $More
}

# Reads a word as strtol would, or the code of the character after a quote. What is left over fails the command.
function ConvertTo-PrintfInteger([string]$Word, $Result, $Unsigned) {
    if ($Word -match '^-?[1-9][0-9]{0,17}\z') { return [decimal]$Word }
    if ($Word -match '^[''"]') { return [decimal](Get-CharacterCode $Word.Substring(1)) }
    $number = [regex]::Match($Word, '^[ \t-\r]*([-+]?)(?:0[xX]([0-9a-fA-F]+)|(0[0-7]*)|([0-9]+))')
    if ($number.Length -lt $Word.Length) { Write-Text "printf: ${Word}: invalid number`n" 2; $Result.Status = 1 }
    $null, $sign, $hex, $octal, $decimal = $number.Groups.Value
    $base = if ($hex) { 16 } elseif ($octal) { 8 } else { 10 }
    $limit = if ($Unsigned) { [decimal][uint64]::MaxValue } else { [decimal][long]::MaxValue + ($sign -eq '-') }
    $value = 0d
    foreach ($digit in "$hex$octal$decimal".ToCharArray()) {
        $value = $value * $base + [Convert]::ToInt32("$digit", 16)
        if ($value -le $limit) { continue }
        Write-Text "printf: warning: ${Word}: Numerical result out of range`n" 2
        if ($Unsigned) { return $limit } else { $value = $limit; break }
    }
    if ($sign -eq '-') { -$value } else { $value }
}

function Get-CharacterCode([string]$Text) {
    if (-not $Text) { 0 } elseif ([char]::IsLowSurrogate($Text[0])) { [int]$Text[0] - 0xDC00 } else { [char]::ConvertToUtf32($Text, 0) }
}

# The text as the shell would read it back: %q.
function Format-Quoted([string]$Text) {
    $unprintable = '[\p{Cc}\p{Cn}\u2028\u2029]|(?<![\uD800-\uDBFF])[\uDC80-\uDCFF]'
    if (-not $Text) { return "''" }
    if ($Text -cnotmatch $unprintable) { return $Text -creplace '[ !"$&-*,;<>?\[-^`{-}]|^#|(?<=^|[=:])~', '\$&' }
    $quoted = [regex]::Replace(($Text -creplace '[\\'']', '\$&'), $unprintable, {
        $named = "`a`b`t`n`v`f`r$([char]27)".IndexOf($args[0].Value[0])
        if ($named -ge 0) { return '\' + 'abtnvfrE'[$named] }
        -join $(foreach ($byte in (ConvertTo-Bytes $args[0].Value)) { '\' + [Convert]::ToString($byte, 8).PadLeft(3, '0') })
    })
    "`$'$quoted'"
}
