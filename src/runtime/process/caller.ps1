# The descriptors that a script starts with. Own is the number of the process's standard handle behind one.

# Connects descriptors 0 to 2 to the process, or to the PowerShell pipeline that the script stands in.
function Connect-Caller($Cmdlet) {
    $Sh.Shared = $Sh.Script = $Sh.Receiver = @{ Fd = ($Sh.Fd = @{}); Callers = @(); Cmdlet = $Cmdlet }
    $streams = [Console]::OpenStandardInput(), [Console]::OpenStandardOutput(), [Console]::OpenStandardError()
    foreach ($fd in 0, 1, 2) { $Sh.Fd[$fd] = @{ Stream = $streams[$fd]; Users = 1; Own = $fd } }
    $Sh.CodePages = if ($Sh.Windows) { [Console]::InputEncoding, [Console]::OutputEncoding }
    try { if ($Sh.Windows) { [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false) } } catch { $Sh.CodePages = $null } # no console
    if ($Sh.CodePages) { $Sh.AtExit += { [Console]::InputEncoding, [Console]::OutputEncoding = $Sh.CodePages } }
    # Under -File nothing captures the output, and PowerShell would report success after Ctrl+C.
    if (-not $script:MyInvocation.Line -and $Sh.Core) { $Sh.AtExit += { if ($Sh.Shared.Cmdlet.PipelineStopToken.IsCancellationRequested) { $Host.SetShouldExit(130) } } } # PowerShell 7
    if (-not $script:MyInvocation.Line -and $global:PSCommandPath -eq $Sh.Path -and $Host.Name -eq 'ConsoleHost') { return }
    $hidden, $runtime = [Reflection.BindingFlags]'Instance, NonPublic', $Cmdlet.CommandRuntime
    foreach ($fd in 1, 2) {
        $pipe = $runtime.GetType().GetProperty((0, 'OutputPipe', 'ErrorOutputPipe')[$fd], $hidden).GetValue($runtime)
        if ($(if ($Host.Name -eq 'ConsoleHost') { "$($pipe.GetType().GetProperty('DownstreamCmdlet', $hidden).GetValue($pipe))" -eq 'Out-Default' } else { $fd -eq 2 })) { continue }
        if ($pipe -eq $Sh.Fd[1].Pipe) { $Sh.Fd[2] = $Sh.Fd[1]; continue }
        $Sh.Shared.Callers += $Sh.Fd[$fd] = @{ Stream = ($memory = [IO.MemoryStream]::new()); Memory = $memory; Users = 1; Pipe = $pipe; Flush = { Send-Lines $args[0] } }
    }
    $Sh.AtExit += { foreach ($caller in $Sh.Shared.Callers) { Send-Lines $caller -Last } }
    if (-not $script:MyInvocation.ExpectingInput) { return }
    $text = -join @(foreach ($item in $Cmdlet.SessionState.PSVariable.GetValue('script:input')) { "$item`n" })
    $Sh.Fd[0] = @{ Stream = [IO.MemoryStream]::new($Sh.Utf8.GetBytes($text), $false); Users = 1 }
}

# Hands the lines written so far to the PowerShell caller.
function Send-Lines($Target, [switch]$Last) {
    $bytes = $Target.Memory.ToArray()
    $end = if ($Last) { $bytes.Length } else { [Array]::LastIndexOf($bytes, [byte]10) + 1 }
    $Target.Memory.SetLength(0); $Target.Memory.Write($bytes, $end, $bytes.Length - $end)
    $add = [Delegate]::CreateDelegate([Action[object]], $Target.Pipe, 'Add')
    if ($end) { foreach ($line in [Text.Encoding]::UTF8.GetString($bytes, 0, $end) -replace '\r?\n\z' -split '\r?\n') { $add.Invoke([psobject]$line) } }
}
