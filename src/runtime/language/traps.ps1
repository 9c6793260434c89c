# Traps.

function Set-Trap($Names, $Handler) {
    foreach ($name in $Names) { $Sh['Traps'][$name] = $Handler }
    $Sh['Status'] = 0 # needs Invoke-ExitTrap and Set-Status
}

# Runs a handler. The status stays as it was, unless the handler exits. Bash runs it after a simple command, and so
# with the descriptors Outside that command's redirections.
function Invoke-Trap($Name) {
    $status, $condition, $outer = $Sh['Status'], $Sh['Condition'], $Sh['TrapStatus']
    $Sh['Condition'], $Sh['TrapStatus'] = 0, $(if ($Name -eq 'Exiting') { $status })
    $inside, $outside, $Sh['Outside'] = $Sh['Fd'].Clone(), @(if ($Name -ne 'Exiting' -and $Sh['Outside']) { $Sh['Outside'] }), $null
    for ($at = $outside.Count - 1; $at -ge 0; $at--) { $Sh['Fd'][$outside[$at].Fd] = $outside[$at].Old }
    try { . $Sh['Traps'][$Name] | & { process { Write-Text "$_`n" } } } finally {
        $Sh['Condition'], $Sh['TrapStatus'], $Sh['Outside'] = $condition, $outer, $outside
        foreach ($change in $outside) { $Sh['Fd'][$change.Fd] = $inside[$change.Fd] }
    }
    $Sh['Status'] = $status
}

function Invoke-ExitTrap {
    $Sh['Traps']['Exiting'], $Sh['Traps']['EXIT'] = $Sh['Traps']['EXIT'], $null
    :shell do { Invoke-Trap 'Exiting' } while ($false)
    $Sh['Traps']['EXIT'] = $null
}

# A job or a stage of a pipeline starts Muted: as one simple command, its own failure runs no trap.
function Invoke-ErrorTrap {
    if ($Sh['InErrorTrap'] -or $Sh['Muted']) { return }
    $Sh['InErrorTrap'] = $true
    try { Invoke-Trap 'ERR' } finally { $Sh['InErrorTrap'] = $false }
}

# Says that a job, a stage or what stands under redirections is no simple command, so traps run inside it.
function Start-Compound { $Sh['Muted'], $Sh['Outside'] = $false, $null }

# A value that bash would paste into the text of commands. That text is compiled, so the value must hold no syntax.
function Assert-PlainText([string]$Value, $Quote) {
    $syntax = if ($Quote -eq "'") { "'" } elseif ($Quote) { '["$`\\]' } else { '["''$`\\|&;<>(){}\n]|(^|\s)[#~]' }
    if ($Value -match $syntax) { Stop-Untranslated "the value '$Value', which would be read as shell syntax" }
    $Value
}
