# Makes a plain expression match as the Unix tools do: a surrogate pair is one character, \s takes no no-break space,
# and a newline is an ordinary character. With -Lines it searches many lines at once, and no match leaves its line.
function Complete-Regex($Plain, [switch]$Lines) {
    $spaces = '\t-\r \u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000'
    $parts = [regex]::Split($Plain, '(?s)(\\.|\[(?:\\.|[^]])+\]|[.$])')
    for ($at = 1; $at -lt $parts.Count; $at += 2) {
        $part = $parts[$at] -creplace '^\\s', '[\s]' -creplace '^\\S', '[^\s]' -creplace '^\\W', '[^\w]' -creplace '(?<!\\)((\\\\)*)\\s', "`$1$spaces"
        if (-not $Lines) { $part = $part -creplace '^\$', '\z' } else { $part = $part -creplace '(?s)^(\[.*)\]', '$1-[\n]]' -creplace '^\\n', '(?:(?!))' }
        if ($part -cmatch '^(\.|\[\^)' -and $parts[$at + 1] -cnotmatch '^[*+]') { $part = "(?:(?!\p{Cs})$part|\p{Cs}{2})" }
        $parts[$at] = $part
    }
    "(?$(if ($Lines) { 'm' } else { 's' }):$(-join $parts))"
}
