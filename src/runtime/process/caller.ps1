# The descriptors that a script starts with. Own is the number of the process's standard handle behind one.

# Connects descriptors 0 to 2 to the process, or to the PowerShell pipeline that the script stands in.
function Connect-Caller($Cmdlet) {
    $streams = [Console]::OpenStandardInput(), [Console]::OpenStandardOutput(), [Console]::OpenStandardError()
    $Sh.Fd = @{}
    $Sh.Shared = $Sh.Script = $Sh.Receiver = @{ Fd = $Sh.Fd }
    foreach ($fd in 0..2) { $Sh.Fd[$fd] = @{ Stream = $streams[$fd]; Users = 1; Own = $fd } }
    $next = $Cmdlet.CommandRuntime
    foreach ($name in 'OutputPipe', 'DownstreamCmdlet') { $next = $next.GetType().GetProperty($name, 'Instance, NonPublic' -as [Reflection.BindingFlags]).GetValue($next) }
    if ("$next" -ne 'Out-Default' -or $Host.Name -ne 'ConsoleHost') {
        $memory = [IO.MemoryStream]::new()
        $Sh.Fd[1] = $Sh.Caller = @{ Stream = $memory; Memory = $memory; Users = 1; Cmdlet = $Cmdlet; Flush = { Send-Lines $args[0] } }
        $Sh.AtExit += { Send-Lines $Sh.Caller -Last }
    }
    if ($script:MyInvocation.ExpectingInput) {
        $text = -join @(foreach ($item in $Cmdlet.SessionState.PSVariable.GetValue('script:input')) { "$item`n" })
        $Sh.Fd[0] = @{ Stream = [IO.MemoryStream]::new($Sh.Utf8.GetBytes($text), $false); Users = 1 }
    }
    if (-not $Sh.Windows) { return }
    $Sh.CodePages = [Console]::InputEncoding, [Console]::OutputEncoding
    try { [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false) } catch { return } # no console
    $Sh.AtExit += { [Console]::InputEncoding, [Console]::OutputEncoding = $Sh.CodePages }
}

# Hands the lines written so far to the PowerShell caller.
function Send-Lines($Target, [switch]$Last) {
    $bytes = $Target.Memory.ToArray()
    $end = if ($Last) { $bytes.Length } else { [Array]::LastIndexOf($bytes, [byte]10) + 1 }
    $Target.Stream.SetLength(0)
    $Target.Stream.Write($bytes, $end, $bytes.Length - $end)
    if ($end) { $Target.Cmdlet.WriteObject(([Text.Encoding]::UTF8.GetString($bytes, 0, $end) -replace '\r?\n\z' -split '\r?\n'), $true) }
}
