# Every .NET type and member must exist in .NET Framework.
using namespace System.Management.Automation.Language

$NewerTypeNames = 'short', 'ushort', 'uint', 'ulong', 'semver'
$NewerVariables = 'IsWindows', 'IsCoreCLR', 'PSStyle', 'PSNativeCommandArgumentPassing'
# PowerShell gives these to every object.
$IntrinsicMethods = 'Where', 'ForEach'

function Find-MemberFaults($Unit) {
    foreach ($node in @($Unit.Nodes.TypeExpressionAst) + @($Unit.Nodes.TypeConstraintAst)) {
        if ($node -and $node.TypeName.Name -ne 'ordered' -and -not (Resolve-TypeName $node.TypeName)) {
            New-Fault $node "The type [$($node.TypeName.FullName)] is not in Windows PowerShell."
        }
    }
    foreach ($node in $Unit.Nodes.VariableExpressionAst) {
        if ($node.VariablePath.UserPath -in $NewerVariables) { New-Fault $node "$node is not set in Windows PowerShell." }
    }
    foreach ($node in @($Unit.Nodes.MemberExpressionAst) + @($Unit.Nodes.InvokeMemberExpressionAst)) {
        if ($node.Member -is [StringConstantExpressionAst] -and ($message = Get-MemberFault $node)) { New-Fault $node $message }
    }
}

function Resolve-TypeName($TypeName) {
    if (($TypeName.Name -replace '\[.*') -notin $NewerTypeNames -and ($running = $TypeName.GetReflectionType())) { Get-FrameworkType $running }
}

function Get-MemberFault($Node) {
    $name = $Node.Member.Value
    $isCall = $Node -is [InvokeMemberExpressionAst]
    $count = $Node.Arguments.Count
    $what = if ($isCall) { "$name with $count arguments" } else { $name }
    if ($name -eq 'Split' -and -not $Node.Static -and $count -and $Node.Arguments[0] -is [StringConstantExpressionAst] -and $Node.Arguments[0].Value.Length -gt 1) {
        return 'On 5.1 Split takes a string for a set of characters. Pass a typed array.'
    }
    if ($type = Get-TargetType $Node) {
        $members = Get-Members $type $Node
        if ($members -and (-not $isCall -or (Test-Arity $members $count))) { return }
        if ($name -eq 'new' -and $type.IsValueType -and -not $count) { return }
        # The value may be of a derived type, unless the member is one that this very type has gained.
        $running = [type]::GetType("$($type.FullName), $($type.Assembly.GetName().Name)")
        if ($Node.Static -or ($running -and (Get-Members $running $Node))) { return "$($type.Name) has no $what in .NET Framework." }
    }
    if ($Node.Static) { return }
    if ($isCall -and $name -notin $IntrinsicMethods -and -not (Test-Arity $Framework.Members[$name] $count)) { "No type of .NET Framework has a method $what." }
    elseif (-not $isCall -and $Framework.NewerNames[$name] -and -not $TableKeys[$name] -and "$($Node.Expression)" -ne '$Sh') { "No type of .NET Framework has a property $name." }
}

function Get-Members($Type, $Node) {
    if ($Node.Static -and $Node.Member.Value -eq 'new') { return $Type.GetConstructors() }
    $Type.GetMember($Node.Member.Value, "Public, IgnoreCase, FlattenHierarchy, $(if ($Node.Static) { 'Static' } else { 'Instance' })")
}

# The type whose member a node names, where that can be told. Arrays are left out, since their members may be the items'.
function Get-TargetType($Node) {
    if (-not $Node.Static) { return Get-ExpressionType $Node.Expression }
    $typeName = $Node.Expression.TypeName
    if ($Node.Expression -is [TypeExpressionAst] -and -not $typeName.IsArray) { Resolve-TypeName $typeName }
}

function Get-ExpressionType($Node) {
    if ($Node -is [ParenExpressionAst]) { $Node = $Node.Pipeline }
    if ($Node -is [PipelineAst]) { $Node = $Node.GetPureExpression() } elseif ($Node -is [CommandExpressionAst]) { $Node = $Node.Expression }
    if ($Node -is [StringConstantExpressionAst] -or $Node -is [ExpandableStringExpressionAst]) { return $Framework.Types['System.String'] }
    if ($Node -is [ConvertExpressionAst]) { return Resolve-TypeName $Node.Type.TypeName }
    if ($Node -is [VariableExpressionAst]) { return Get-VariableType $Node }
    if ($Node -isnot [MemberExpressionAst] -or $Node.Member -isnot [StringConstantExpressionAst] -or -not ($type = Get-TargetType $Node)) { return }
    if ($Node.Static -and $Node.Member.Value -eq 'new') { return $type }
    $member = @(Get-Members $type $Node)[0]
    $result = $member.ReturnType ?? $member.PropertyType ?? $member.FieldType
    if ($result.FullName) { $Framework.Types[$result.FullName] }
}

$VariableTypes = @{}

# The type of a helper's variable, where its declaration gives one or every assignment agrees.
function Get-VariableType($Node) {
    for ($function = $Node; $function -and $function -isnot [FunctionDefinitionAst]; $function = $function.Parent) { }
    if (-not $function -or $Helpers[$function.Name] -ne $function) { return }
    $name = $Node.VariablePath.UserPath
    $key = "$($function.Name) $name"
    if ($VariableTypes.ContainsKey($key)) { return $VariableTypes[$key] }
    # Unknown for now, which ends the search where a variable is assigned from itself.
    $VariableTypes[$key] = $null
    $types = @(foreach ($use in $function.FindAll({ $args[0].VariablePath.UserPath -eq $name }, $true)) {
        $parent = $use.Parent
        if ($parent -is [ParameterAst] -and $parent.Name -eq $use) { "$(if ($parent.Attributes) { (Resolve-TypeName $parent.Attributes[-1].TypeName).FullName })" }
        elseif ($parent -is [AssignmentStatementAst] -and $parent.Left -eq $use) { if ("$($parent.Right)" -ne '$null') { "$((Get-ExpressionType $parent.Right).FullName)" } }
        elseif ($parent -is [ForEachStatementAst] -or ($parent -is [ArrayLiteralAst] -and $parent.Parent.Left -eq $parent)) { '' }
    })
    if ($types.Count -and -not ($types -ne $types[0]).Count) { $VariableTypes[$key] = $Framework.Types[$types[0]] }
    $VariableTypes[$key]
}

# The keys of the runtime's own tables, which are read like properties.
function Get-TableKeys($Units) {
    $keys = @{}
    foreach ($unit in $Units) {
        foreach ($table in $unit.Nodes.HashtableAst) { foreach ($pair in $table.KeyValuePairs) { $keys["$($pair.Item1.Value)"] = $true } }
    }
    $keys
}
