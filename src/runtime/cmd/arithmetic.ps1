# set /a, in 32 bits. The text is read when it runs, since an expansion may supply any part of it.

function Set-Arithmetic([string]$Text) {
    $tokens = [Collections.Generic.Queue[string]]::new()
    foreach ($token in [regex]::Matches($Text.Replace('"', ''), '(?:<<|>>|[-+*/%&^|])=?|[()!~=,]|[^-+*/%&^|()!~=,<>\s]+|\S')) { $tokens.Enqueue($token.Value) }
    $tokens.Enqueue('')
    try {
        $value = Read-CmdExpression $tokens 0
        if ($tokens.Peek()) { Stop-CmdExpression 1073750990 'Missing operator.' }
    } catch [ArithmeticException] {
        return Set-Result $_.Exception.Data['Level'] $_.Exception.Message
    }
    $Sh['Failed'] = 0
    if ($Sh['SetResets']) { $Sh['Status'] = 0 }
    # Outside a batch file, cmd prints the result.
    if ($Sh['SecondCmd']) { Write-Text $value }
}

function Stop-CmdExpression($Level, $Message) {
    $failure = [ArithmeticException]::new($Message)
    $failure.Data['Level'] = $Level
    throw $failure
}

# Reads operands joined by operators of at least the given rank.
function Read-CmdExpression($Tokens, $Least) {
    $ranks = @{ ',' = 0; '|' = 2; '^' = 3; '&' = 4; '<<' = 5; '>>' = 5; '+' = 6; '-' = 6; '*' = 7; '/' = 7; '%' = 7 }
    $value = Read-CmdOperand $Tokens
    while ($null -ne ($rank = $ranks[$Tokens.Peek()]) -and $rank -ge $Least) {
        $operator = $Tokens.Dequeue()
        $value = Get-CmdOperation $value $operator (Read-CmdExpression $Tokens ($rank + 1))
    }
    $value
}

function Read-CmdOperand($Tokens) {
    $token = $Tokens.Dequeue()
    if ($token -in '-', '+') { return Get-CmdOperation 0 $token (Read-CmdOperand $Tokens) }
    if ($token -eq '~') { return -bnot (Read-CmdOperand $Tokens) }
    if ($token -eq '!') { return [int]((Read-CmdOperand $Tokens) -eq 0) }
    if ($token -eq '(') {
        $value = Read-CmdExpression $Tokens 0
        if ($Tokens.Dequeue() -ne ')') { Stop-CmdExpression 1073750988 'Unbalanced parenthesis.' }
        return $value
    }
    if ($token -match '^0x[0-9a-f]{1,8}\z') { return [Convert]::ToInt32($token, 16) }
    if ($token -match '^(0[0-7]{0,11}|[1-9][0-9]{0,9})\z' -and ($token[0] -eq '0' -or [long]$token -le [int]::MaxValue)) { return ConvertTo-CmdNumber $token }
    if ($token -match '^[0-9]') { Stop-CmdExpression 1073750991 'Invalid number.' }
    if ($token -notmatch '^[^-+*/%&^|)=,<>]') { Stop-CmdExpression 1073750989 'Missing operand.' }
    if (-not $Tokens.Peek().EndsWith('=')) { return ConvertTo-CmdNumber $Sh['Var'][$token] }
    $operator = $Tokens.Dequeue().TrimEnd('=')
    $value = Read-CmdExpression $Tokens 1
    if ($operator) { $value = Get-CmdOperation (ConvertTo-CmdNumber $Sh['Var'][$token]) $operator $value }
    $Sh['Var'][$token] = "$value"
    $value
}

function Get-CmdOperation([long]$Left, $Operator, [long]$Right) {
    if ($Operator -in '/', '%' -and -not $Right) { Stop-CmdExpression 1073750993 'Divide by zero error.' }
    $places = if ($Right -lt 0 -or $Right -gt 31) { 32 } else { [int]$Right }
    ConvertTo-Int32 $(switch ($Operator) {
        '+' { $Left + $Right }
        '-' { $Left - $Right }
        '*' { $Left * $Right }
        '/' { ($Left - $Left % $Right) / $Right }
        '%' { $Left % $Right }
        '&' { $Left -band $Right }
        '^' { $Left -bxor $Right }
        '|' { $Left -bor $Right }
        '<<' { $Left -shl $places }
        '>>' { $Left -shr $places }
        ',' { $Right }
    })
}
