# Starting and ending a script.

# Runs the script above. $Sh holds the shell's state for every helper.
function Invoke-Script($Arguments, $Body) {
    try { $null = $StrictModeIsOff } catch { Set-StrictMode -Off } # the cmdlet is slow to start
    $ErrorActionPreference = 'Stop'; $culture = [cultureinfo]::CurrentCulture
    $Sh = @{
        Status = 0; Condition = 0; Options = @{}; Traps = @{}; AtExit = @(); Path = $Body.File; Name = $Body.File -replace '\\', '/'
        Folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath -replace '\\', '/'; Started = [DateTime]::UtcNow
        Utf8 = [Text.UTF8Encoding]::new($false, $true); Windows = [IO.Path]::DirectorySeparatorChar -eq '\'; Core = $PSEdition -eq 'Core'
        Helpers = $MyInvocation.MyCommand.ScriptBlock.Ast.Parent.Statements; Text = "$Body"
    }
    try {
        [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture # matching without case follows the culture
        if ($ShellParent) { foreach ($key in $ShellParent.Keys) { $Sh[$key] = $ShellParent[$key] } } else { Connect-Caller }
        Initialize-Scope
        if ($ShellNames) { Import-Names $ShellNames $Arguments } # optional
        Invoke-Shell $Sh['Module'].NewBoundScriptBlock($Body)
        if ($Sh['Shared']['Finish'] -and -not $ShellParent) { & $Sh['Shared']['Finish'] $Sh['Shared'] }
        $Sh['IfStopped'] = $null
    } catch {
        if ($ShellParent) { throw } else { [Console]::Error.WriteLine("sh2ps: $($_.Exception.Message)") }
        $Sh['Status'] = 70
    } finally { [cultureinfo]::CurrentCulture = $culture; if ($Sh['IfStopped']) { & $Sh['IfStopped'] } }
    exit $Sh['Status']
}

# Gives the script a module, so that its variables meet neither the caller's nor the helpers'. It gets the helpers that it names.
function Initialize-Scope {
    $Sh['Variables'] = ($Sh['Module'] = [psmoduleinfo]::new($true)).SessionState.PSVariable
    . $Sh['Module'] { try { $null = $StrictModeIsOff } catch { Set-StrictMode -Off }; $ErrorActionPreference = 'Stop'; $Sh = $args[0] } $Sh
    if ($global:PSCommandPath -eq $Sh['Path']) { return } # under -File the helpers are global
    $helpers = foreach ($name in $Sh['Helpers'].Name) { if ($name -and $Sh['Text'].Contains($name)) { $ExecutionContext.InvokeCommand.GetCommand($name, 'Function') } }
    $null = & $Sh['Module'] { foreach ($_ in $args[0]) { $ExecutionContext.InvokeProvider.Item.Set("function:script:$_", $_.ScriptBlock) } } $helpers
}

# Runs a shell to its end. "break shell" leaves it from any depth, and what it returns goes to descriptor 1.
function Invoke-Shell($Body) {
    try {
        :shell do { . $Body | & { process { Write-Text "$_`n" } } } while ($false)
    } finally {
        if ($Sh['Traps']['EXIT']) { Invoke-ExitTrap } # optional
        foreach ($cleanup in $Sh['AtExit']) { & $cleanup }
    }
}

# The script's arguments as they were typed. PowerShell splits -x:y, and turns a,b into an array.
function Get-ScriptArguments($Arguments) {
    if ($ShellParent) { return , @($Arguments) }
    $line = [Environment]::GetCommandLineArgs()
    for ($at = 1; $at -lt $line.Count -and -not $script:MyInvocation.Line; $at++) {
        if ($line[$at].EndsWith($script:MyInvocation.MyCommand.Name, 'OrdinalIgnoreCase')) {
            return , @(for ($at++; $at -lt $line.Count; $at++) { $line[$at] })
        }
    }
    $flag = ''
    , @(foreach ($word in $Arguments) {
        if ($word.'<CommandParameterName>' -and "$word".EndsWith(':')) { $flag = "$word"; continue }
        $flag + (@(foreach ($item in $word) { if ($null -ne $item) { $item.psobject.ToString() } }) -join ',')
        $flag = ''
    })
}

# exit
function Exit-Shell($Status) {
    if ($null -ne $Status) { $Sh['Status'] = $Status }
    elseif ($null -ne $Sh['TrapStatus']) { $Sh['Status'] = $Sh['TrapStatus'] }
    if ($Sh['Traps']['EXIT']) { Invoke-ExitTrap } # optional
    break shell
}

# An error that ends the shell, as a missing required variable does.
function Stop-Shell($Message, $Status = 1) {
    Write-Text "$($Sh['Name']): $Message`n" 2
    $Sh['Status'] = $Status
    break shell
}

# Stops the whole script, from any subshell, at something that has no translation.
function Stop-Untranslated($What) {
    $Sh['Status'] = 70
    throw [NotSupportedException]::new("not translated: $What")
}

# An error after which bash gives up the whole command of the top level. That ends a subshell, or a shell under set -e.
function Stop-Command($Message) {
    if ($Message) { Write-Text "$($Sh['Name']): $Message`n" 2 }
    if ($null -ne $Sh['Recovers'] -and $Sh['Recovers'] -eq [int]$Sh['Depth']) { break arithmetic }
    if (-not $Sh['Depth'] -and (-not $Sh['Options']['errexit'] -or $Sh['Condition'])) { Stop-Untranslated 'going on after this error, as bash would' }
    $Sh['Status'] = 1
    break shell
}
