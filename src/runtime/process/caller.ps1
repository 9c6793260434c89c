# The descriptors that a script starts with. Own is the number of the process's standard handle behind one.

# Connects descriptors 0 to 2 to the process. Under -File nothing captures them, and PowerShell would report success after Ctrl+C.
function Connect-Caller {
    $Sh['Shared'] = $Sh['Script'] = $Sh['Receiver'] = @{ Fd = ($Sh['Fd'] = @{}); Callers = @(); Began = $Sh['Started'] }
    $streams = [Console]::OpenStandardInput(), [Console]::OpenStandardOutput(), [Console]::OpenStandardError()
    foreach ($fd in 0, 1, 2) { $Sh['Fd'][$fd] = @{ Stream = $streams[$fd]; Users = 1; Own = $fd } }
    if ($Sh['Windows']) { $Sh['CodePages'] = [Console]::InputEncoding, [Console]::OutputEncoding; $restore = { [Console]::InputEncoding, [Console]::OutputEncoding = $Sh['CodePages'] } }
    try { if ($Sh['Windows']) { [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false); $Sh['AtExit'] += $restore } } catch { } # no console
    if (-not $script:MyInvocation.Line -and $Sh['Core']) { $Sh['IfStopped'] = {
        $pipeline = [runspace].GetMethod('GetCurrentlyRunningPipeline', [Reflection.BindingFlags]'Instance, NonPublic').Invoke([runspace]::DefaultRunspace, @())
        if ($pipeline.PipelineStateInfo.State -eq 'Stopping') { $Host.SetShouldExit(130) }
    } }
    if ($script:MyInvocation.Line -or $global:PSCommandPath -ne $Sh['Path'] -or $Host.Name -ne 'ConsoleHost') { Connect-Pipeline }
}

# Connects them to the PowerShell pipeline that the script stands in. [Parameter()] is what provides $PSCmdlet.
function Connect-Pipeline([Parameter()]$Hidden = [Reflection.BindingFlags]'Instance, NonPublic') {
    foreach ($fd in 1, 2) {
        $pipe = $PSCmdlet.CommandRuntime.GetType().GetProperty((0, 'OutputPipe', 'ErrorOutputPipe')[$fd], $Hidden).GetValue($PSCmdlet.CommandRuntime)
        if ($(if ($Host.Name -eq 'ConsoleHost') { "$($pipe.GetType().GetProperty('DownstreamCmdlet', $Hidden).GetValue($pipe))" -eq 'Out-Default' } else { $fd -eq 2 })) { continue }
        if ($pipe -eq $Sh['Fd'][1].Pipe) { $Sh['Fd'][2] = $Sh['Fd'][1]; continue }
        $Sh['Shared']['Callers'] += $Sh['Fd'][$fd] = @{ Stream = ($memory = [IO.MemoryStream]::new()); Memory = $memory; Users = 1; Pipe = $pipe; Flush = { Send-Lines $args[0] } }
    }
    $Sh['AtExit'] += { foreach ($caller in $Sh['Shared']['Callers']) { Send-Lines $caller -Last } }
    if (-not $script:MyInvocation.ExpectingInput) { return }
    $text = -join @(foreach ($item in $PSCmdlet.SessionState.PSVariable.GetValue('script:input')) { "$item`n" })
    $Sh['Fd'][0] = @{ Stream = [IO.MemoryStream]::new($Sh['Utf8'].GetBytes($text), $false); Users = 1 }
}

# Hands the lines written so far to the PowerShell caller.
function Send-Lines($Target, [switch]$Last) {
    $bytes = $Target.Memory.ToArray()
    $end = if ($Last) { $bytes.Length } else { [Array]::LastIndexOf($bytes, [byte]10) + 1 }
    $Target.Memory.SetLength(0); $Target.Memory.Write($bytes, $end, $bytes.Length - $end)
    $add = [Delegate]::CreateDelegate([Action[object]], $Target.Pipe, 'Add')
    if ($end) { foreach ($line in [Text.Encoding]::UTF8.GetString($bytes, 0, $end) -replace '\r?\n\z' -split '\r?\n') { $add.Invoke([psobject]$line) } }
}
