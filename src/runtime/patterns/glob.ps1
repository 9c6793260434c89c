# Shell patterns that are known only at run time.

# Text as a pattern that matches only itself.
function Protect-Glob([string]$Text) { $Text -creplace '[][\\*?()|!^@+-]', '\$&' }

# A glob as an unanchored .NET expression, which prefers the longest match unless told otherwise.
function ConvertFrom-Glob([string]$Glob, [switch]$Extended, [switch]$Shortest) {
    if ($Glob -cnotmatch '[\\*?[(]') { return [regex]::Escape($Glob) }
    $star = if ($Shortest) { '.*?' } else { '.*' }
    # Any stretch of text that {2} matches (=) or does not match (!). What follows each end marks its place.
    $stretch = "(?<![\uD800-\uDBFF])(?=(?<s{0}>.*))$star(?<![\uD800-\uDBFF])(?=(?<e{0}>.*))(?<=(?=\k<s{0}>\z)(?{1}(?:{2})\k<e{0}>\z).*)"
    $regex = ''
    $open = [Collections.Stack]::new()
    $Extended = ($Extended -or $Sh['Options']['extglob']) -and $Glob -cmatch '[?*+@!]\('
    $opener = if ($Extended) { '[?*+@!]\(|' }
    foreach ($token in [regex]::Matches($Glob, "(?s)\[(?>([!^]?))((?>\]?(?:\[:\w+:\]|\[[.=].[.=]\]|\\.|[^]])*))\]|$opener\\?.")) {
        $text = $token.Value
        if ($token.Groups[2].Success) { $regex += ConvertFrom-Bracket $token.Groups[2].Value $token.Groups[1].Value -Escapes }
        elseif ($text -cmatch '^[^\\]?\(' -and ($text.Length -gt 1 -or $open.Count)) { $open.Push(@($regex, $text[0])); $regex = '' }
        elseif ($open.Count -and $text[0] -eq '|') { $regex += '|' }
        elseif ($open.Count -and $text[0] -eq ')') {
            $before, $kind = $open.Pop()
            $regex = $before + $(switch ($kind) { '!' { $stretch -f ($open.Count + 1), '!', $regex } '@' { "(?:$regex)" } '(' { "\($regex\)" } default { "(?:$regex)$kind" } })
        }
        else { $regex += switch ($text[0]) { '*' { $star } '?' { '.' } default { [regex]::Escape("$($text[-1])") } } }
    }
    if ($open.Count) { return ConvertFrom-Glob $Glob -Shortest:$Shortest }
    # To the shell's patterns a byte that is not UTF-8 is a character too.
    (Complete-Regex $(if ($Extended) { $stretch -f 0, '=', $regex } else { $regex })).Replace('(?!\p{Cs})', '(?<![\uD800-\uDBFF])(?![\uD800-\uDBFF])')
}
