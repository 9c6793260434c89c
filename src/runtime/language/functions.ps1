# The script's functions, and their positional parameters.

# Records the functions that a script can define. An alias of the caller's must not outrank one.
function Import-Functions($Entries) {
    foreach ($entry in $Entries) {
        $spelt = $Sh['Functions'][$entry.Split(' ')[0]] = $entry.Split(' ')[-1]
        if (-not $script:MyInvocation.Line -or -not $ExecutionContext.InvokeProvider.Item.Exists("alias:$spelt")) { continue }
        # The script gets an alias of its own, to a function that calls the real one.
        Set-ShellFunction "$spelt.own" $Sh['Module'].NewBoundScriptBlock([scriptblock]::Create("& `${function:$spelt} @args"))
        . $Sh['Module'] { Set-Alias -Name $args[0] -Value "$($args[0]).own" -Scope Script -Option AllScope -Force } $spelt
    }
}

# The function of that name, if it is defined by now.
function Get-ShellFunction([string]$Name) {
    if (-not $Sh['Functions'] -or -not $Sh['Functions'][$Name]) { return }
    $found = & $Sh['Module'] { $items = $ExecutionContext.InvokeProvider.Item; if ($items.Exists($args[0])) { $items.Get($args[0])[0].ScriptBlock } } "function:$($Sh['Functions'][$Name])"
    if ($found.Module -eq $Sh['Module']) { $found }
}

# Defines a function for the whole script, or with no body removes it.
function Set-ShellFunction($Spelt, $Body) {
    $null = & $Sh['Module'] {
        $items = $ExecutionContext.InvokeProvider.Item
        if ($args[1]) { $items.Set("function:script:$($args[0])", $args[1]) }
        elseif ($items.Exists("function:$($args[0])") -and $items.Get("function:$($args[0])")[0].Module -eq $Sh['Module']) { $items.Remove("function:$($args[0])", $false) }
    } $Spelt $Body
}

# Lets the script, and the threads that it starts from now on, call the helpers that a text names.
function Publish-Helpers([string]$Text) {
    $Sh['Text'] += " $Text"
    foreach ($name in $Sh['Helpers'].Name) {
        if ($name -and $Text.Contains($name)) { Set-ShellFunction $name $ExecutionContext.InvokeCommand.GetCommand($name, 'Function').ScriptBlock }
    }
}

# Before a function is defined or removed: has a subshell put them all back when it ends.
function Save-Functions {
    if (-not $Sh['Depth'] -or $Sh['SavedFunctions'].Depth -eq $Sh['Depth']) { return }
    $Sh['SavedFunctions'] = @{ Depth = $Sh['Depth']; Bodies = @{} }
    foreach ($name in $Sh['Functions'].psbase.Keys) { $Sh['SavedFunctions'].Bodies[$Sh['Functions'][$name]] = Get-ShellFunction $name }
    $Sh['AtExit'] += { foreach ($spelt in $Sh['Functions'].psbase.Values) { Set-ShellFunction $spelt $Sh['SavedFunctions'].Bodies[$spelt] } }
}

# unset -f
function Remove-ShellFunction($Names) {
    Save-Functions
    foreach ($name in (Get-Words $Names)) { if (Get-ShellFunction $name) { Set-ShellFunction $Sh['Functions'][$name] $null } }
    $Sh['Status'] = 0
}

# The functions that are defined by now, in order.
function Get-FunctionNames {
    $names = [string[]]@(foreach ($name in $Sh['Functions'].psbase.Keys) { if (Get-ShellFunction $name) { $name } })
    [Array]::Sort([Array]$names, [Collections.IComparer][StringComparer]::Ordinal)
    $names
}

# declare -F
function Show-Function {
    $status = 0
    foreach ($name in (Get-Words $args)) { if (Get-ShellFunction $name) { Write-Text "$name`n" } else { $status = 1 } }
    Set-Status $status
}

# Calls a function with words of which some are lists. One from another file has no frame yet to keep the ERR trap out.
function Invoke-Function($Name) {
    $words, $function = (Get-Words $args), (Get-ShellFunction $Name)
    if ($Sh['Tables'].Count -gt 1) { Assert-Assumptions "$($function.File)" } # optional
    if ($Sh['Traps']['ERR'] -and "$function" -notmatch '\bUse-Frame\b' -and ${function:Use-Frame}) { return Use-Frame $Name { & $function @words } } # optional
    & $function @words
}

# A function's body, where the call stack, the attributes of its locals or the ERR trap matter.
function Use-Frame($Name, $Body) {
    $frame = $Sh['Frame'] = @{ Name = $Name; Caller = $Sh['Frame']; Line = $Sh['Line']; File = $Body.File; Saved = [hashtable]::new(); Locals = $Sh['Frame'].Locals }
    $trap, $muted, $outside, $Sh['Muted'], $Sh['Outside'] = $Sh['Traps']['ERR'], $Sh['Muted'], $Sh['Outside'], $false, $null
    if (-not $Sh['Options']['errtrace']) { $Sh['Traps']['ERR'] = $null }
    try { . $Body } finally {
        $Sh['Frame'], $Sh['Muted'], $Sh['Outside'] = $frame.Caller, $muted, $outside
        if ($frame.Options) { $Sh['Options'] = $frame.Options }
        if (-not $Sh['Traps']['ERR']) { $Sh['Traps']['ERR'] = $trap }
        foreach ($entry in $frame.Saved.GetEnumerator()) { if ($entry.Value) { $Sh['Attributes'][$entry.Key] = $entry.Value } else { $Sh['Attributes'].Remove($entry.Key) } }
    }
    $Sh['Line'] = $frame.Line
    Set-Status $Sh['Status']
}

# FUNCNAME, BASH_LINENO or BASH_SOURCE.
function Get-CallStack($Name) {
    $frames = @(for ($frame = $Sh['Frame']; $frame; $frame = $frame.Caller) { $frame })
    if ($Sh['SharesFunctions'] -and ${function:Add-ForeignFrames}) { $frames = @(Add-ForeignFrames $frames) } # optional
    if ($Name -eq 'FUNCNAME' -and -not $frames.Where({ $_.Name -cne 'source' })) { return , @() }
    , @(foreach ($frame in $frames) {
        switch ($Name) { 'FUNCNAME' { $frame.Name } 'BASH_LINENO' { "$([int]$frame.Line)" } default { $Sh['Sources'][$frame.File] } }
    }; switch ($Name) { 'FUNCNAME' { 'main' } 'BASH_LINENO' { '0' } default { $Sh['Name'] } })
}

# The functions of a file that does not look at the call stack keep no frames, but PowerShell has theirs.
function Add-ForeignFrames($Frames) {
    $names, $at = @{ 'Import-Translation' = 'source' }, 0
    foreach ($entry in $Sh['Functions'].GetEnumerator()) { $names[$entry.Value] = $entry.Key }
    foreach ($call in [runspace]::DefaultRunspace.Debugger.GetCallStack()) {
        if ($call.FunctionName -eq 'Invoke-Script') { break }
        $name = $names[($call.FunctionName -replace '^script:')]
        $kept = if ($name -and $Frames[$at].Name -ceq $name) { $Frames[$at++] }
        if ($name) { @{ Name = $name; Line = $kept.Line; File = if ($name -eq 'source') { $kept.File } else { $call.ScriptName } } }
    }
    for (; $at -lt $Frames.Count; $at++) { $Frames[$at] }
}

# shift
function Skip-Argument {
    $variable = $Sh['Variables'].Get('argv')
    $count = if ($args.Count) { (Get-Words $args) -join ' ' -replace '^\z', 1 } else { 1 }
    if ($count -notmatch '^\+?[0-9]{1,9}\z') { return Write-Failure "$($Sh['Name']): shift: ${count}: numeric argument required" }
    if ([int]$count -gt $variable.Value.Count) { return Set-Status 1 }
    $variable.Value = @(for ($at = [int]$count; $at -lt $variable.Value.Count; $at++) { $variable.Value[$at] })
    $Sh['Status'] = 0
}

# The operand of exit or return.
function ConvertTo-Status($Command) {
    $words = Get-Words $args
    if (-not $words.Count) { return $Sh['Status'] }
    if ($words[0] -notmatch '^\s*[-+]?[0-9]{1,18}\s*\z') { Write-Text "$($Sh['Name']): ${Command}: $($words[0]): numeric argument required`n" 2; return 2 }
    if ($words.Count -gt 1) { Stop-Shell "${Command}: too many arguments" }
    [int]([long]$words[0].Trim() -band 255)
}
