# Which code is marked as being for PowerShell 7, and which code Windows PowerShell can never reach.
using namespace System.Management.Automation.Language

$ValuesOn51 = @{ '$Sh.Windows' = $true; '$Sh.Core' = $false; '$IsLinux' = $false; '$IsMacOS' = $false }

# What a condition comes to on Windows PowerShell: $true, $false, or $null where that depends on more.
function Get-ValueOn51($Node) {
    if ($Node -is [PipelineAst]) { if ($inner = $Node.GetPureExpression()) { Get-ValueOn51 $inner }; return }
    if ($Node -is [ParenExpressionAst]) { return Get-ValueOn51 $Node.Pipeline }
    if ($Node -is [UnaryExpressionAst] -and $Node.TokenKind -in 'Not', 'Exclaim') {
        if ($null -ne ($value = Get-ValueOn51 $Node.Child)) { -not $value }
        return
    }
    if ($Node -is [BinaryExpressionAst] -and $Node.Operator -in 'And', 'Or') {
        $decisive = $Node.Operator -eq 'Or'
        $left, $right = (Get-ValueOn51 $Node.Left), (Get-ValueOn51 $Node.Right)
        if ($decisive.Equals($left) -or $decisive.Equals($right)) { $decisive } elseif ($null -ne $left -and $null -ne $right) { -not $decisive }
        return
    }
    $ValuesOn51[($Node.Extent.Text -replace "\['(\w+)'\]", '.$1')]
}

# Whether a statement, on 5.1, never lets the next one run.
function Test-Leaving($Statement) {
    if ($Statement -is [TryStatementAst]) {
        return (Test-LeavingBlock $Statement.Body) -and -not @($Statement.CatchClauses).Where({ -not (Test-LeavingBlock $_.Body) })
    }
    if ($Statement -isnot [IfStatementAst]) {
        return $Statement.GetType().Name -match '^(Return|Break|Continue|Throw|Exit)Statement' -or $Statement.Extent.Text -match '^Stop-(Untranslated|Shell) '
    }
    foreach ($clause in $Statement.Clauses) {
        $value = Get-ValueOn51 $clause.Item1
        if ($false.Equals($value)) { continue }
        if (-not (Test-LeavingBlock $clause.Item2)) { return $false }
        if ($value) { return $true }
    }
    Test-LeavingBlock $Statement.ElseClause
}

function Test-LeavingBlock($Block) { $Block.Statements.Count -and (Test-Leaving $Block.Statements[-1]) }

# Whether a test of $Sh.Core or $Sh.Windows keeps 5.1 away from a node.
function Test-Guarded($Node) {
    for (; $parent = $Node.Parent; $Node = $parent) {
        if ($parent -is [FunctionDefinitionAst] -and $GuardedHelpers[$parent.Name]) { return $true }
        if ($parent -is [BinaryExpressionAst] -and $parent.Operator -in 'And', 'Or' -and $Node -eq $parent.Right) {
            if (($parent.Operator -eq 'Or').Equals((Get-ValueOn51 $parent.Left))) { return $true }
        } elseif ($parent -is [IfStatementAst]) {
            foreach ($clause in $parent.Clauses) {
                if ($Node -eq $clause.Item1) { break }
                $value = Get-ValueOn51 $clause.Item1
                if ($Node -eq $clause.Item2) { if ($false.Equals($value)) { return $true } else { break } }
                if ($value) { return $true }
            }
        } elseif ($parent -is [StatementBlockAst] -or $parent -is [NamedBlockAst]) {
            foreach ($earlier in $parent.Statements) {
                if ($earlier -eq $Node) { break }
                if ($earlier -is [IfStatementAst] -and (Test-Leaving $earlier)) { return $true }
            }
        }
    }
    $false
}

# Notes in $GuardedHelpers the helpers that no script names, and that the runtime calls only from behind a guard.
function Add-GuardedHelpers($Units, [string]$ScriptText) {
    $calls = @{}
    foreach ($unit in $Units) {
        foreach ($command in $unit.Nodes.CommandAst) { if ($name = $command.GetCommandName()) { $calls[$name] += @($command) } }
    }
    do {
        $before = $GuardedHelpers.Count
        foreach ($name in $calls.Keys) {
            if ($GuardedHelpers[$name] -or -not $Helpers[$name] -or $calls[$name].Where({ -not (Test-Guarded $_) }, 'First')) { continue }
            if ($ScriptText -cnotmatch "$name\b") { $GuardedHelpers[$name] = $true }
        }
    } while ($GuardedHelpers.Count -gt $before)
}

function Get-MarkedLines($Unit) {
    $marks = @{}
    foreach ($token in $Unit.Tokens) {
        if ($token.Kind -eq 'Comment' -and $token.Text.EndsWith('# PowerShell 7')) { $marks[$token.Extent.StartLineNumber] = $token }
    }
    $marks
}

# A mark covers its line, and a block that opens on its line.
function Test-Marked($Node, $Marks) {
    if ($Marks[$Node.Extent.StartLineNumber]) { return $true }
    for (; $Node.Parent; $Node = $Node.Parent) {
        $opens = $Node -is [StatementBlockAst] -or $Node -is [SwitchStatementAst] -or $Node -is [FunctionDefinitionAst]
        if ($opens -and $Marks[$Node.Extent.StartLineNumber]) { return $true }
    }
    $false
}

function Find-UnguardedMarks($Unit, $Marks) {
    foreach ($line in $Marks.Keys) {
        $nodes = $Unit.Ast.FindAll({ $args[0].Extent.StartLineNumber -eq $line }, $true)
        if (-not @($nodes).Where({ Test-Guarded $_ }, 'First')) {
            New-Fault $Marks[$line] 'The mark for PowerShell 7 stands behind no test of $Sh.Core or $Sh.Windows.'
        }
    }
}
