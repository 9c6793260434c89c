# Values of the shell inside an awk program. It was compiled without them, so each has to stay the one token it was taken for.

# Without a $Required number the program is a syntax error, for which $null stands.
function Confirm-AwkNumber([string]$Text, [switch]$Unsigned, [switch]$Required) {
    if ($Required -and -not $Text) { return $null }
    if ($Text -notmatch '^[ \t]*([-+]?)(([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?)[ \t\r]*\z' -or ($Unsigned -and $Matches[1])) {
        Stop-Untranslated "'$Text' in an awk program, where a number was expected"
    }
    [double]($Matches[1] + $Matches[2])
}

function Confirm-AwkString([string]$Text) {
    if ($Text -notmatch '^([^"\\\n]|\\.)*\z') { Stop-Untranslated "'$Text' in an awk program, where it would end a string" }
    Expand-AwkEscapes $Text
}

function Confirm-AwkRegex([string]$Text) {
    if ($Text -notmatch '^(?>\[\^?\]?(\[:\w+:\]|\\.|[^\]\\\n])*\]|[^/\\\n]|\\.)*\z') {
        Stop-Untranslated "'$Text' in an awk program, where it would end a regular expression"
    }
    $Text
}

function Confirm-AwkWord([string]$Text) {
    if ($Text -match '[ \t\n]') { Stop-Untranslated "'$Text' unquoted in an awk program, which it would cut in two" }
    $Text
}
