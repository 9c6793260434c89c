# Syntax that came after Windows PowerShell 5.1.

$NewerTokens = 'AndAnd', 'OrOr', 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'Clean'

function Find-SyntaxFaults($Unit) {
    foreach ($fault in $Unit.Errors) { New-Fault $fault "It does not parse: $($fault.Message)" }
    if ($Unit.Ast.Extent.Text -match '[^\0-\x7F]') { New-Fault $Unit.Ast 'The text is not ASCII, and 5.1 reads it in the ANSI code page.' }
    Find-TokenFaults $Unit.Tokens
    foreach ($pipeline in $Unit.Nodes.PipelineAst) { if ($pipeline.Background) { New-Fault $pipeline 'The operator & after a command needs PowerShell 7.' } }
    foreach ($call in $Unit.Nodes.InvokeMemberExpressionAst) { if ($call.GenericTypeArguments) { New-Fault $call 'Type arguments of a method need PowerShell 7.' } }
    foreach ($operation in $Unit.Nodes.BinaryExpressionAst) {
        $last = @($operation.Right.Elements)[-1]
        if ($operation.Operator -in 'Ireplace', 'Creplace' -and $last -is [Management.Automation.Language.ScriptBlockExpressionAst]) {
            New-Fault $operation 'A script block as the replacement of -replace needs PowerShell 7.'
        }
        if ($operation.Operator -eq 'DotDot' -and $operation.Left.Extent.Text -match '^(\[char\]|[''"]\D)') {
            New-Fault $operation 'A range of characters needs PowerShell 7.'
        }
    }
}

function Find-TokenFaults($Tokens) {
    $previous = $null
    foreach ($token in $Tokens) {
        $kind = "$($token.Kind)"
        if ($kind -in $NewerTokens) { New-Fault $token "$($token.Text) needs PowerShell 7." }
        elseif ($kind -eq 'Pipe' -and $previous -eq 'NewLine') { New-Fault $token 'A pipe at the start of a line needs PowerShell 7.' }
        elseif ($kind -eq 'Number' -and $token.Text -match '^[-+]?0b|[uysn]l?([kmgtp]b)?$') { New-Fault $token "The number $($token.Text) needs PowerShell 7." }
        elseif ($kind -in 'StringExpandable', 'HereStringExpandable') {
            if ($token.Text -cmatch '(?<!`)(``)*`(e|u\{)') { New-Fault $token 'The escapes `e and `u need PowerShell 7.' }
            if ($token.NestedTokens) { Find-TokenFaults $token.NestedTokens }
        }
        $previous = $kind
    }
}
