# Checks code against Windows PowerShell 5.1, which need not be installed. Runs on PowerShell 7.
# Reads @{ runtime; scripts } as JSON from standard input, and writes the faults as JSON.
param([string]$Packages)
$ErrorActionPreference = 'Stop'
foreach ($part in 'framework', 'guards', 'syntax', 'commands', 'members') { . "$PSScriptRoot/$part.ps1" }

$job = [Console]::In.ReadToEnd() | ConvertFrom-Json
$Framework = Read-Framework $Packages

function Read-Unit($Source) {
    $tokens = $errors = $null
    $ast = [Management.Automation.Language.Parser]::ParseInput($Source.text, [ref]$tokens, [ref]$errors)
    $unit = @{ Name = $Source.name; Helpers = $Source.helpers; Ast = $ast; Tokens = $tokens; Errors = $errors; Nodes = @{} }
    # One walk sorts the nodes by kind, as every rule looks at a few kinds only.
    foreach ($node in $ast.FindAll({ $true }, $true)) {
        $kind = $node.GetType().Name
        if (-not $unit.Nodes[$kind]) { $unit.Nodes[$kind] = [Collections.Generic.List[object]]::new() }
        $unit.Nodes[$kind].Add($node)
    }
    $unit
}

function New-Fault($Where, $Message) {
    @{ Node = $(if ($Where -is [Management.Automation.Language.Ast]) { $Where }); Line = $Where.Extent.StartLineNumber; Message = $Message }
}

# Syntax is never excused, since 5.1 parses the whole file before it runs any of it.
function Find-Faults($Unit, $Functions) {
    $marks = Get-MarkedLines $Unit
    $faults = @(
        Find-SyntaxFaults $Unit
        Find-UnguardedMarks $Unit $marks
        foreach ($fault in @(Find-CommandFaults $Unit $Functions) + @(Find-MemberFaults $Unit)) {
            if (-not (Test-Marked $fault.Node $marks)) { $fault }
            elseif (-not (Test-Guarded $fault.Node)) { New-Fault $fault.Node "$($fault.Message) It is marked, but 5.1 can reach it." }
        }
    )
    foreach ($fault in $faults) { [ordered]@{ file = $Unit.Name; line = $fault.Line; message = $fault.Message } }
}

$runtime = @(foreach ($source in $job.runtime) { Read-Unit $source })
$Helpers = @{}
foreach ($unit in $runtime) { foreach ($function in $unit.Nodes.FunctionDefinitionAst) { $Helpers[$function.Name] = $function } }
$TableKeys = Get-TableKeys $runtime
$GuardedHelpers = @{}
Add-GuardedHelpers $runtime "$($job.scripts.text)"

$found = @(
    foreach ($unit in $runtime) { Find-Faults $unit $Helpers.Keys }
    foreach ($source in $job.scripts) {
        $unit = Read-Unit $source
        Find-Faults $unit (@($unit.Helpers) + @($unit.Nodes.FunctionDefinitionAst.Name -replace '^script:'))
    }
)
[Console]::Out.Write((ConvertTo-Json $found -Compress -EscapeHandling EscapeNonAscii))
