# Word splitting and pathname expansion of what is not quoted.

# An unquoted expansion, or each of a list of them.
function Split-Word($Texts) {
    $blank, $other = Get-SeparatorClasses
    foreach ($text in $Texts) {
        foreach ($field in [regex]::Matches(($text -creplace "^$blank+"), "(?s)(?!\z)(.*?)(?:$blank*$other$blank*|$blank+|\z)")) {
            $word = $field.Groups[1].Value
            if ($word -cmatch '[*?[(]') { Expand-Field $word $word } else { $word }
        }
    }
}

# The white space in IFS and its other characters, as two classes of a regular expression.
function Get-SeparatorClasses {
    $separators = Get-ShellVariable 'IFS'
    if ($null -eq $separators) { $separators = " `t`n" }
    foreach ($unwanted in '[^ \t\n]', '[ \t\n]') { '[\x00' + ($separators -replace $unwanted -replace '[][\\^-]', '\$&') + ']' }
}

# The paths that a pattern matches, or else its text, backslashes and all.
function Expand-Field($Pattern, $Text) {
    $paths = @(Expand-Glob $Pattern)
    if ($paths.Count -eq 1 -and $paths[0].Equals(($Pattern -creplace '(?s)\\(.)', '$1')) -and -not [IO.File]::Exists((Get-FullPath $paths[0]))) { $Text } else { $paths }
}

# A word of several parts: -Quoted text, -Glob text, -Split value, -List values or -SplitList values.
function Expand-Word {
    $blank, $other = Get-SeparatorClasses
    # The word is written out with a mark before each character that cannot split it. The marks are Unicode noncharacters.
    $marked = [Text.StringBuilder]::new()
    $boundary = "$([char]0xFDD0)"
    $quoted, $kept = "$([char]0xFDD1)", "$([char]0xFDD2)"
    for ($at = 0; $at -lt $args.Count; $at += 2) {
        $kind, $first = $args[$at], $true
        foreach ($text in $args[$at + 1]) {
            if (-not $first) { $null = $marked.Append($(if ($kind -eq '-SplitList' -and (Get-Separator)) { Get-Separator } else { $boundary })) }
            $first = $false
            if ($kind -like '-Split*') { $null = $marked.Append($text) }
            elseif ($kind -eq '-Glob') { $null = $marked.Append(($text -creplace '(?s).', "$kept`$&")) }
            else { $null = $marked.Append("$kept$kept" + ($text -creplace '(?s).', "$quoted`$&")) }
        }
    }
    foreach ($stretch in "$marked".Split([char]0xFDD0)) {
        foreach ($field in [regex]::Matches(($stretch -creplace "^$blank+"), "(?s)(?!\z)((?>[$quoted$kept]?.)*?)(?:$blank*$other$blank*|$blank+|\z)")) {
            $word = $field.Groups[1].Value.Replace($kept, '')
            $text = $word.Replace($quoted, '')
            if ($word -cmatch "(?<!$quoted)[*?[(]") { Expand-Field ($word -creplace "$quoted(?=[\w/.])").Replace($quoted, '\') $text } else { $text }
        }
    }
}

# What joins the words of "$*".
function Get-Separator {
    $separators = Get-ShellVariable 'IFS'
    if ($null -eq $separators) { ' ' } else { $separators -creplace '(?s)(?<=.).*' }
}
