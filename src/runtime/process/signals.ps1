# Signals. Each thread has a Receiver, where a signal lies until the next command ends. Its Target is the shell that
# is meant, known by its table of descriptors: the script, a called script or a job.

# The number of each signal that is the same on Linux and macOS, or differs in a known way.
function Get-SignalNumbers {
    $numbers = @{ HUP = 1; INT = 2; QUIT = 3; ABRT = 6; KILL = 9; SEGV = 11; PIPE = 13; ALRM = 14; TERM = 15; WINCH = 28 }
    if ($IsMacOS) { $numbers + @{ USR1 = 30; USR2 = 31; CONT = 19; STOP = 17 } } # PowerShell 7
    else { $numbers + @{ USR1 = 10; USR2 = 12; CONT = 18; STOP = 19 } }
}

# Whether the waiting signal ends a wait: it comes from the keyboard, or has no trap.
function Test-Interrupted {
    $target = if ($Sh['Receiver']['Target']) { $Sh['Receiver']['Target'] } else { $Sh['Receiver'] }
    $Sh['Receiver']['Signal'] -and (($Sh['Receiver']['Signal'] -eq 'INT' -and -not $Sh['Receiver']['Target']) -or $null -eq $target.Traps.($Sh['Receiver']['Signal']))
}

# Runs the trap of the waiting signal. Without one the shell that is meant ends, and the subshells on the way to it.
function Receive-Signal {
    $receiver = $Sh['Receiver']
    if ($failure = $Sh['Shared']['Failure']) {
        if (-not $Sh['Job']) { $receiver.Signal = $receiver.Failure = $null }
        throw $failure
    }
    $name, $target = $receiver.Signal, $(if ($receiver.Target) { $receiver.Target } else { $receiver })
    $arrived = [object]::ReferenceEquals($target.Fd, $Sh['Fd'])
    $trapped = $name -ne 'KILL' -and $null -ne $target.Traps.$name
    if ($arrived) { $receiver.Signal = $receiver.Target = $null }
    if ($arrived -and $trapped) { Invoke-Trap $name } # optional
    if ($trapped -and ($arrived -or $name -ne 'INT' -or $receiver.Target)) { return }
    # A subshell's own EXIT trap must not be cut short by the same signal.
    if ($Sh['Dying']) { return }
    if ($name -eq 'KILL') { $Sh['Traps'].Clear() }
    if ($arrived) { $target.Dying = $true }
    $Sh['Dying'], $Sh['Status'] = $true, (128 + (Get-SignalNumbers)[$name])
    break shell
}

# After a trap is set: lets signals from outside reach the traps instead of ending PowerShell.
function Watch-Signals {
    foreach ($shell in $Sh['Script'], $Sh['Job']) { if ([object]::ReferenceEquals($shell.Fd, $Sh['Fd'])) { $shell.Traps = $Sh['Traps'] } }
    if (-not [object]::ReferenceEquals($Sh['Shared']['Fd'], $Sh['Fd']) -or $Sh['Shared']['Watch']) { return }
    $watch = $Sh['Shared']['Watch'] = @{ Registrations = @() } # needs Receive-Signal and Test-Interrupted
    if (-not $Sh['Windows']) { # PowerShell 7
        # PowerShell's own handler would stop the script. It is kept for a second Ctrl+C, as it is on Windows.
        $field = [Console].GetField('s_cancelCallbacks', [Reflection.BindingFlags]'Static, NonPublic')
        if ($field -and ($watch.Replaced = $field.GetValue($null))) { [Console]::remove_CancelKeyPress($watch.Replaced) }
        if ($type = 'Runtime.InteropServices.PosixSignalRegistration' -as [type]) {
            $watch.Registrations = foreach ($name in 'HUP', 'TERM', 'USR1', 'USR2') {
                $signal = [Enum]::ToObject([Runtime.InteropServices.PosixSignal], (Get-SignalNumbers)[$name])
                $type::Create($signal, (New-SignalHandler ([Action[Runtime.InteropServices.PosixSignalContext]]) $name))
            }
        }
    }
    $watch.Handler = New-SignalHandler ([ConsoleCancelEventHandler]) 'INT' $watch.Replaced
    [Console]::add_CancelKeyPress($watch.Handler)
    $Sh['AtExit'] += {
        [Console]::remove_CancelKeyPress($Sh['Shared']['Watch'].Handler)
        if ($Sh['Shared']['Watch'].Replaced) { [Console]::add_CancelKeyPress($Sh['Shared']['Watch'].Replaced) }
        foreach ($registration in $Sh['Shared']['Watch'].Registrations) { $registration.Dispose() }
    }
}

# A handler that leaves the signal with the script, unless one lies there already. It runs on a thread with no
# runspace, so it cannot be a script block.
function New-SignalHandler($Type, $Name, $Otherwise) {
    $code = [Linq.Expressions.Expression]
    $parameters = [Linq.Expressions.ParameterExpression[]]@(foreach ($parameter in $Type.GetMethod('Invoke').GetParameters()) { $code::Parameter($parameter.ParameterType) })
    $slot = $code::Property($code::Constant($Sh['Shared']), 'Item', $code::Constant('Signal'))
    $take = $code::Block($code::Assign($code::Property($parameters[-1], 'Cancel'), $code::Constant($true)), $code::Assign($slot, $code::Constant($Name)))
    $pass = if ($Otherwise) { $code::Invoke($code::Constant($Otherwise), [Linq.Expressions.Expression[]]$parameters) } else { $code::Empty() }
    $code::Lambda($Type, $code::IfThenElse($code::Equal($slot, $code::Constant($null)), $take, $pass), $parameters).Compile()
}
