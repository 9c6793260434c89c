# expr. Its operators are words like any other, so only the words at run time tell its shape.

# expr without regular expressions.
function Write-Expr {
    Write-ExprResult (Get-Words $args)
}

# expr with all its operators.
function Invoke-Expr {
    Write-ExprResult (Get-Words $args) 'Get-ExprMatch'
}

function Write-ExprResult([string[]]$Words, $Matcher) {
    $Expr = @{ Words = $Words; At = [int]($Words.Count -and $Words[0] -eq '--'); Matcher = $Matcher }
    :expr do {
        $value = Read-ExprOperation 0 $true
        if ($Expr.At -lt $Words.Count) { Stop-Expr "syntax error: unexpected argument '$($Words[$Expr.At])'" }
    } while ($false)
    if ($Expr.Error) { return Write-Failure "expr: $($Expr.Error)" 2 }
    Write-Text "$value`n"
    Set-Status ([int](Test-ExprNull $value))
}

function Stop-Expr($Message) { $Expr.Error = $Message; break expr }

function Test-ExprNull([string]$Value) { $Value -match '^(-?0+)?\z' }

# Reads the operators that bind at least as tightly as $Level. The side of | and & that is not needed is not $Live.
function Read-ExprOperation($Level, $Live) {
    $left = Read-ExprOperand $Live
    while ($true) {
        $operator = "$($Expr.Words[$Expr.At])"
        $rank = switch -Regex ($operator) { '^\|\z' { 1 } '^&\z' { 2 } '^([<>=]=?|!=)\z' { 3 } '^[-+]\z' { 4 } '^[*/%]\z' { 5 } '^:\z' { 6 } }
        if (-not $rank -or $rank -lt $Level) { return $left }
        $Expr.At++
        $needed = $Live -and ($rank -gt 2 -or (Test-ExprNull $left) -eq ($rank -eq 1))
        $right = Read-ExprOperation ($rank + 1) $needed
        if ($Live) { $left = Get-ExprValue $left $operator $right }
    }
}

function Get-ExprValue([string]$Left, $Operator, [string]$Right) {
    if ($Operator -eq '|') { return $(if (-not (Test-ExprNull $Left)) { $Left } elseif (Test-ExprNull $Right) { '0' } else { $Right }) }
    if ($Operator -eq '&') { return $(if ((Test-ExprNull $Left) -or (Test-ExprNull $Right)) { '0' } else { $Left }) }
    if ($Operator -eq ':') {
        if (-not $Expr.Matcher) { Stop-Untranslated 'a match of expr, which was not known at translation time' }
        return & $Expr.Matcher $Left $Right
    }
    $numeric = $Left -match '^-?[0-9]+\z' -and $Right -match '^-?[0-9]+\z'
    if ($numeric) { $a = [bigint]::Parse($Left); $b = [bigint]::Parse($Right) }
    if ($Operator -match '[<>=]') {
        $order = if ($numeric) { [bigint]::Compare($a, $b) } else { [string]::CompareOrdinal($Left, $Right) }
        $holds = if ($Operator -eq '!=') { $order -ne 0 } else { $Operator.Contains('<=>'.Substring([Math]::Sign($order) + 1, 1)) }
        return "$([int]$holds)"
    }
    if (-not $numeric) { Stop-Expr 'non-integer argument' }
    if ($b.IsZero -and $Operator -in '/', '%') { Stop-Expr 'division by zero' }
    "$(switch ($Operator) { '+' { $a + $b } '-' { $a - $b } '*' { $a * $b } '/' { [bigint]::Divide($a, $b) } '%' { [bigint]::Remainder($a, $b) } })"
}

function Read-ExprOperand($Live) {
    $quoted = $Expr.Words[$Expr.At] -eq '+'
    if ($quoted) { $Expr.At++ }
    if ($Expr.At -ge $Expr.Words.Count) { Stop-Expr 'syntax error: missing argument' }
    $word = $Expr.Words[$Expr.At++]
    if ($quoted -or $word -cnotmatch '^([()]|length|index|substr|match)\z') { return $word }
    if ($word -eq ')') { Stop-Expr "syntax error: unexpected ')'" }
    if ($word -eq '(') {
        $value = Read-ExprOperation 0 $Live
        if ($Expr.Words[$Expr.At++] -ne ')') { Stop-Expr "syntax error: expecting ')'" }
        return $value
    }
    $text = Read-ExprOperand $Live
    $characters = @(foreach ($found in [regex]::Matches($text, '(?s)[\uD800-\uDBFF].|.')) { $found.Value })
    if ($word -ceq 'length') { return "$($characters.Count)" }
    $second = Read-ExprOperand $Live
    if ($word -ceq 'match') { return $(if ($Live) { Get-ExprValue $text ':' $second }) }
    if ($word -ceq 'index') {
        for ($at = 0; $at -lt $characters.Count; $at++) { if ($second.Contains($characters[$at])) { return "$($at + 1)" } }
        return '0'
    }
    $length = Read-ExprOperand $Live
    if ("$second $length" -notmatch '^0*[1-9][0-9]{0,17} 0*[1-9][0-9]{0,17}\z' -or [long]$second -gt $characters.Count) { return '' }
    -join $characters[([int]$second - 1)..([Math]::Min([long]$characters.Count, [long]$second + [long]$length - 1) - 1)]
}

# The first group of a match at the start of the text, or without groups its length.
function Get-ExprMatch([string]$Text, [string]$Pattern) {
    $regex = [regex]::new("(?s)\A(?:$(ConvertFrom-PosixRegex $Pattern))")
    $found = $regex.Match($Text)
    if ($regex.GetGroupNumbers().Count -gt 1) { $found.Groups[1].Value } else { "$(($found.Value -replace '[\uD800-\uDBFF]').Length)" }
}
