# Subshells. They run in this process, which puts back afterwards whatever they changed.

# The state that a subshell starts with. It has no traps, bar ERR under set -E.
function Copy-ShellState {
    $copy = $Sh.Clone()
    foreach ($key in 'Options', 'Fd', 'Names', 'Attributes', 'Functions', 'Tables') { if ($Sh[$key]) { $copy[$key] = $Sh[$key].Clone() } }
    $copy.Traps = if ($Sh['Options']['errtrace']) { @{ ERR = $Sh['Traps']['ERR'] } } else { @{} }
    $copy.AtExit, $copy.Depth, $copy.TrapStatus, $copy.Muted, $copy.Outside = @(), ($Sh['Depth'] + 1), $null, $false, $null
    $copy
}

# Every variable's value by its PowerShell name. Arrays are copied, since they are changed in place.
function Get-VariableValues {
    $values = @{ argv = $Sh['Variables'].GetValue('argv') }
    foreach ($name in $Sh['Names'].psbase.Values) {
        $value = $values[$name] = $Sh['Variables'].GetValue($name)
        if ($value -is [array]) { $values[$name] = $value.Clone() }
        elseif ($value -is [Collections.IDictionary]) {
            $values[$name] = [Collections.Specialized.OrderedDictionary]::new()
            foreach ($entry in $value.GetEnumerator()) { $values[$name][$entry.Key] = $entry.Value }
        }
    }
    $values
}

# Runs a block as a subshell, with another descriptor 1 if one is given. Only its status is left.
function Use-Subshell($Body, $Output) {
    $outer, $values = $Sh.Clone(), (Get-VariableValues)
    foreach ($entry in (Copy-ShellState).GetEnumerator()) { $Sh[$entry.Key] = $entry.Value }
    if ($Output) { $Sh['Fd'][1] = $Output; $Sh['Options']['errexit'] = $Sh['Options']['errexit'] -and $Sh['Options']['inherit_errexit'] }
    try { Invoke-Shell $Body } finally {
        $outer.Status = $Sh['Status']
        $Sh.Clear()
        foreach ($entry in $outer.GetEnumerator()) { $Sh[$entry.Key] = $entry.Value }
        foreach ($entry in $values.GetEnumerator()) { if ($variable = $Sh['Variables'].Get($entry.Key)) { $variable.Value = $entry.Value } }
    }
}

# ( commands )
function Invoke-Subshell($Body) {
    Use-Subshell $Body
    Set-Status $Sh['Status']
}

# $(commands) among other words. Lines that programs end with CRLF on Windows end with LF. Tested: in a condition.
function Expand-Output($Body, [switch]$Tested) {
    $memory, $started = [IO.MemoryStream]::new(), $Sh['Shared']['Started']
    Use-Subshell $(if ($Tested) { $commands = $Body; { $Sh['Condition']++; . $commands } } else { $Body }) @{ Stream = $memory; Users = 1 }
    $text = ConvertFrom-Bytes $memory.ToArray()
    if ($Sh['Windows'] -and $started -ne $Sh['Shared']['Started']) { $text = $text.Replace("`r`n", "`n") }
    if ($text.Contains("`0")) { Write-Text "$($Sh['Name']): warning: command substitution: ignored null byte in input`n" 2 }
    $text.Replace("`0", '').TrimEnd("`n")
}

# name=$(commands), which fails when they do.
function Get-Output($Body) {
    $text = Expand-Output $Body
    Set-Status $Sh['Status']
    $text
}

# sh -c: a subshell that has only what is exported, and the values that were pasted into its text. $0 is the first word.
function Invoke-NewShell($Words, $Commands, $Pasted) {
    $exported = Get-Exported
    Invoke-Subshell {
        $Sh['Options'], $Sh['Traps'], $Sh['Condition'], $Sh['Status'], $Sh['Frame'], $Sh['Hidden'], $Sh['Name'] = @{}, @{}, 0, 0, $null, $null, $Words[0]
        foreach ($entry in $Sh['Names'].GetEnumerator()) {
            if ($entry.Key -cin $Pasted) { continue }
            $Sh['Variables'].Get($entry.Value).Value = if ($entry.Key -ceq 'IFS') { " `t`n" } else { $exported[$entry.Key] }
            $Sh['Attributes'][$entry.Key] = if ($exported.ContainsKey($entry.Key)) { 'x' }
        }
        $arguments = @(for ($at = 1; $at -lt $Words.Count; $at++) { $Words[$at] })
        . $Commands @arguments
    }
}

# exec command: the shell ends with it, and no trap runs.
function Invoke-Last($Body) {
    $Sh['Traps'] = @{}
    . $Body
    break shell
}
