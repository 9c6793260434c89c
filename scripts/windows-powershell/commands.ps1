# Every command must be a function that is there, or a cmdlet on this list, with parameters that it has.

# From the reference for 5.1 in github.com/MicrosoftDocs/PowerShell-Docs. The runtime avoids cmdlets, as they are slow.
$Cmdlets = @{
    'Get-Content' = 'Delimiter', 'Encoding', 'Force', 'LiteralPath', 'Path', 'Raw', 'ReadCount', 'Tail', 'TotalCount'
    'Out-String' = 'InputObject', 'Stream', 'Width'
    'Set-Alias' = 'Force', 'Name', 'Option', 'Scope', 'Value'
    'Set-StrictMode' = 'Off', 'Version'
    'Write-Host' = 'BackgroundColor', 'ForegroundColor', 'NoNewline', 'Object', 'Separator'
    'Write-Output' = 'InputObject', 'NoEnumerate'
}

function Find-CommandFaults($Unit, $Functions) {
    foreach ($command in $Unit.Nodes.CommandAst) {
        if (-not ($name = $command.GetCommandName())) { continue }
        if ($Functions -notcontains $name -and -not $Cmdlets[$name]) {
            New-Fault $command "$name is neither a function here nor a cmdlet on the list for 5.1."
            continue
        }
        if (-not ($known = Get-ParameterNames $name)) { continue }
        foreach ($element in $command.CommandElements) {
            if ($element -is [Management.Automation.Language.CommandParameterAst] -and $element.ParameterName -notin $known) {
                New-Fault $element "$name has no parameter -$($element.ParameterName) on 5.1."
            }
        }
    }
}

# Nothing for a function that takes any words, or passes further parameters on.
function Get-ParameterNames($Name) {
    $helper = $Helpers[$Name]
    if (-not $helper) { return $Cmdlets[$Name] }
    if ($helper.Extent.Text -cmatch '[$@]args\b') { return }
    foreach ($parameter in @($helper.Parameters) + @($helper.Body.ParamBlock.Parameters)) { if ($parameter) { $parameter.Name.VariablePath.UserPath } }
}
