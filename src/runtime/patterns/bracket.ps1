# A bracket expression of a glob or of a regular expression, given what stands between [ or [^ and ], as a .NET set.
function ConvertFrom-Bracket($Members, $Negated, [switch]$Escapes, [switch]$Strict) {
    $classes = @{
        alpha = '\p{L}'; digit = '0-9'; alnum = '\p{L}\d'; upper = '\p{Lu}'; lower = '\p{Ll}'; space = '\s'; word = '\w'
        punct = '\p{P}\p{S}\p{Cs}'; xdigit = '0-9A-Fa-f'; cntrl = '\p{Cc}'; print = '\P{Cc}'; ascii = '\x00-\x7F'
        blank = '\t \u1680\u2000-\u2006\u2008-\u200A\u205F\u3000'; graph = '!-~\xA0-\u1FFF\u200B-\u2FFF\u3001-\uFFFF'
    }
    $one = "(?:\[[.=](?<c>.)[.=]\]|$(if ($Escapes) { '\\?' })(?<c>[\uD800-\uDBFF]?.))"
    $set = $pairs = ''
    foreach ($member in [regex]::Matches($Members, "(?s)\[:(\w+):\]|$one(?:-$one)?")) {
        $ends = @($member.Groups['c'].Captures.Value)
        if ($classes[$member.Groups[1].Value]) { $set += $classes[$member.Groups[1].Value] }
        elseif (-not $ends[0] -or [string]::CompareOrdinal($ends[0], $ends[-1]) -gt 0) { if ($Strict) { throw [FormatException]"invalid $member in brackets" } }
        elseif ($ends[-1].Length -eq 1) { $set += $ends -creplace '[][\\^-]', '\$&' -join '-' }
        elseif ($ends.Count -eq 1) { $pairs += "$ends|" }
        else { Stop-Untranslated "the range $member, which reaches beyond U+FFFF" }
    }
    if (-not $set) { $set = '\uFFFE' }
    if (-not $pairs) { "[$(if ($Negated) { '^' })$set]" } elseif ($Negated) { "(?:(?!$pairs(?!))[^$set])" } else { "(?:$pairs[$set])" }
}
