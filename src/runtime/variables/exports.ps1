# The variables that programs get.

# export
function Export-Variable($Name, $Value) {
    $null = Get-VariableName $Name
    if ($null -ne $Value) { Set-ShellVariable $Name $Value }
    if ($Sh['Attributes'][$Name] -notlike '*x*') { $Sh['Attributes'][$Name] += 'x' }
    Set-Status ([int]($null -ne $Value -and $Sh['AssignFailed']))
}

# Under set -a, exports what a file that knows nothing of the option has assigned since the last call.
function Export-Assigned {
    $before, $Sh['Unexported'] = $Sh['Unexported'], $(if ($Sh['Options']['allexport']) { Get-VariableValues })
    foreach ($entry in $(if ($before) { $Sh['Names'].GetEnumerator() })) {
        $changed = -not [object]::ReferenceEquals($before[$entry.Value], $Sh['Variables'].GetValue($entry.Value))
        if ($changed -and $before.ContainsKey($entry.Value)) { $Sh['Attributes'][$entry.Key] += 'x' }
    }
}

function Get-Exported {
    if ($Sh['Unexported']) { Export-Assigned } # optional
    $null = (Get-VariableName 'PWD'), $(if ($Sh['OldFolder']) { Get-VariableName 'OLDPWD' })
    $all = (Get-Environment).Clone()
    foreach ($entry in $Sh['Names'].GetEnumerator()) {
        $value = if ($Sh['Attributes'][$entry.Key] -like '*x*') { , $Sh['Variables'].GetValue($entry.Value) }
        if ($value -is [string] -or $value -is [ValueType]) { $all[$entry.Key] = "$value" } else { $all.Remove($entry.Key) }
    }
    $all
}

# NAME=value command
function Use-Environment($Values, $Body) {
    $saved = @(foreach ($entry in $Values.GetEnumerator()) {
        $variable = $Sh['Variables'].Get((Get-VariableName $entry.Key))
        if ($Sh['Attributes'][$entry.Key] -like '*r*') { Write-Text "$($Sh['Name']): $($entry.Key): readonly variable`n" 2; continue }
        @{ Name = $entry.Key; Variable = $variable; Value = $variable.Value; Attributes = $Sh['Attributes'][$entry.Key] }
        $variable.Value = $entry.Value
        $Sh['Attributes'][$entry.Key] = 'x'
    })
    $outer, $Sh['Hidden'] = $Sh['Hidden'], (@($Sh['Hidden']) + $saved)
    try { . $Body } finally {
        $Sh['Hidden'] = $outer
        foreach ($old in $saved) { $old.Variable.Value = $old.Value; $Sh['Attributes'][$old.Name] = $old.Attributes }
    }
}

# A script that PowerShell dot-sources leaves its exported variables to that session, as a sourced one does in bash.
function Export-ToSession {
    if ($script:MyInvocation.InvocationName -ne '.' -or -not $script:MyInvocation.Line) { return }
    $start, $inherited, $exported = [Diagnostics.ProcessStartInfo]::new(), (Get-Environment), (Get-Exported)
    Set-ProgramEnvironment $start
    foreach ($name in $Sh['Names'].psbase.Keys) {
        if ($name -cin 'PWD', 'OLDPWD' -or [object]::Equals($inherited[$name], $exported[$name])) { continue }
        if ($exported.ContainsKey($name)) { [Environment]::SetEnvironmentVariable($name, $start.Environment[$name]) }
        else { [Environment]::SetEnvironmentVariable($name, [NullString]::Value) }
    }
}
