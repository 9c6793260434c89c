# POSIX regular expressions that are known only at run time.

# Text as an extended expression that matches only itself.
function Protect-PosixRegex([string]$Text) { $Text -creplace '[\\^$.|?*+()[{]', '\$&' }

# A basic or extended expression as a .NET one. A malformed one throws FormatException.
# -Test: which match is found does not matter. -Lenient: a { that starts no count is a character, as in grep.
# -Escapes: \t and the like are control characters, and a backslash escapes in brackets, as in awk.
# -Plain: the result is for Complete-Regex.
function ConvertFrom-PosixRegex([string]$Text, [switch]$Extended, [switch]$Test, [switch]$Lenient, [switch]$Escapes, [switch]$Plain) {
    if ($Escapes) { $Text = [regex]::Replace($Text, '\\.', { if ("$args" -cmatch '[afnrtv]') { [regex]::Unescape("$args") } else { "$args" } }) }
    $mark = if (-not $Extended) { '\\' }
    $tokens = "(?s)\[(?>(\^?))((?>\]?(?:\[:\w+:\]|\[[.=].[.=]\]|$(if ($Escapes) { '\\.|' })[^]])*))\]|$mark\{(\d+,?\d*|,\d*)$mark\}|\\?[\uD800-\uDBFF]?."
    $regex = ''
    $open = [Collections.Stack]::new()
    $atom = -1 # where the last thing that can be repeated starts
    $first = $true
    foreach ($match in [regex]::Matches($Text, $tokens)) {
        $token, $start = $match.Value, $regex.Length
        # The two syntaxes differ in which of these take a backslash.
        if (-not $Extended -and $token -cmatch '^(\\?)([(){}|+?])') { $token = $(if (-not $Matches[1]) { '\' }) + $Matches[2] }
        if ($match.Groups[3].Success) { $token = "{$($match.Groups[3].Value -replace '^,', '0,')}" }
        $last = $Extended -or $Text.Substring($match.Index + $match.Length) -cmatch '^(\\[|)]|\z)'
        if ($match.Groups[2].Success) { $regex += ConvertFrom-Bracket $match.Groups[2].Value $match.Groups[1].Value -Escapes:$Escapes -Strict }
        elseif ($token -cmatch '^([*+?]|\{.)' -and ($atom -ge 0 -or $Extended)) {
            if ($atom -lt 0) { if ($Lenient) { continue } else { throw [FormatException]"$token has nothing to repeat" } }
            if ($repeated -or $regex[-1] -cmatch '\p{Cs}') { $regex = $regex.Insert($atom, '(?:') + ')' }
            $regex += $token
            $repeated = $true
            continue
        }
        elseif ($token[0] -eq '(') { $open.Push($start); $regex += '('; $start = -1 }
        elseif ($token[0] -eq ')' -and $open.Count) { $regex += ')'; $start = $open.Pop() }
        elseif ($token[0] -eq '|' -or ($token[0] -eq '^' -and ($Extended -or $first)) -or ($token[0] -eq '$' -and $last)) { $regex += $token; $start = -1 }
        elseif ($token -cmatch '^\\[bB<>`'']') { $regex += ('\b', '\B', '\b(?=\w)', '\b(?<=\w)', '^', '$')['bB<>`'''.IndexOf($token[1])]; $start = -1 }
        elseif ($token -cmatch '^(\.|\\[wWsS1-9])') { $regex += $token -creplace '\d', 'k<$&>' }
        elseif ($token -cmatch '^[[\\]\z' -or ($token[0] -eq ')' -and -not $Extended) -or ($token[0] -eq '{' -and -not ($Lenient -and $Extended))) { throw [FormatException]"unmatched $token" }
        else { $regex += [regex]::Escape(($token -creplace '^\\')) }
        $atom, $repeated, $first = $start, $false, ($token[0] -in '(', '|')
    }
    try { $null = [regex]$regex } catch { throw [FormatException]"invalid regular expression $Text" }
    if (-not $Test) { $regex = Get-LongestRegex $regex }
    if ($Plain) { $regex } else { Complete-Regex $regex }
}

# .NET takes the first alternative that fits. This refuses a match while a longer one starts at the same place.
function Get-LongestRegex($Plain) {
    if ($Plain -cnotmatch '\||\)[*+?{]' -or $Plain.Contains('\k<')) { return $Plain }
    "(?<m>$Plain)(?=(?<t>.*))(?!.+?(?<=(?=\k<m>\k<t>`$)(?n:$Plain)))"
}
