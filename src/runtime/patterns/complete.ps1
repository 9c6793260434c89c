# Makes a plain expression match as the Unix tools do: a newline is an ordinary character, a surrogate pair is one
# character, and \s takes no no-break space.
function Complete-Regex($Plain) {
    $spaces = '\t-\r \u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000'
    $parts = [regex]::Split($Plain, '(?s)(\\.|\[(?:\\.|[^]])+\]|[.$])')
    for ($at = 1; $at -lt $parts.Count; $at += 2) {
        $part = $parts[$at] -creplace '^\$', '\z' -creplace '^\\s', '[\s]' -creplace '^\\S', '[^\s]' -creplace '(?<!\\)((\\\\)*)\\s', "`$1$spaces"
        $parts[$at] = if ($part -cnotmatch '^(\.|\[\^|\[.*(\{C|\\uFFFF))' -or $parts[$at + 1] -clike '[*]*') { $part }
        elseif ($parts[$at + 1] -clike '+*') { "(?<![\uD800-\uDBFF])$part" }
        else { "(?:(?!\p{Cs})$part|(?=[\uD800-\uDBFF])$part.)" }
    }
    "(?s:$(-join $parts))"
}

# A plain expression, ready to use.
function Get-Regex([string]$Plain) {
    if (-not $script:Regexes) { $script:Regexes = [hashtable]::new() }
    if (-not $script:Regexes[$Plain]) { $script:Regexes[$Plain] = [regex]::new((Complete-Regex $Plain), 'CultureInvariant') }
    $script:Regexes[$Plain]
}

# The same expression as machine code, which is worth making once the input has turned out long.
function Get-CompiledRegex($Regex) { [regex]::new("$Regex", 'CultureInvariant, Compiled') }
