# kill, timeout and nohup.

# kill. Its first word may name the signal.
function Send-Signal {
    $words = [Collections.Generic.List[string]]::new((Get-Words $args))
    $signal = 'TERM'
    if ($words.Count -gt 1 -and $words[0] -cin '-s', '-n') { $signal = $words[1]; $words.RemoveRange(0, 2) }
    elseif ($words.Count -and $words[0] -match '^-[^-]') { $signal = $words[0].Substring(1); $words.RemoveAt(0) }
    if ($words.Count -and $words[0] -eq '--') { $words.RemoveAt(0) }
    $name = Get-SignalName $signal
    if (-not $name) { return Write-Failure "kill: ${signal}: invalid signal specification" }
    if (-not $words.Count) { return Write-Failure 'kill: usage: kill [-s sigspec | -n signum | -sigspec] pid | jobspec ...' 2 }
    $sent = 0
    foreach ($id in $words) { if (Send-SignalTo $id $name) { $sent++ } else { Write-Text "kill: ($id) - No such process`n" 2 } }
    Set-Status ([int](-not $sent))
}

# A signal's name without SIG, '0' for the signal that only asks, or nothing when there is none such.
function Get-SignalName([string]$Signal) {
    $numbers, $name = (Get-SignalNumbers), ($Signal.ToUpperInvariant() -creplace '^SIG')
    if ($name -eq '0' -or $numbers[$name]) { return $name }
    foreach ($known in $numbers.Keys) { if ("$($numbers[$known])" -eq $name) { return $known } }
    if ($name -cmatch '^([1-5]?\d|L|ILL|TRAP|BUS|FPE|CHLD|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|IO|PWR|SYS|RTM.*)$') { Stop-Untranslated "kill -$Signal" }
}

# Signals a job, the script or a process, and returns whether it is there.
function Send-SignalTo($Id, $Name) {
    $jobs = @(if ($Sh['Shared']['Jobs']) { $Sh['Shared']['Jobs'].Clone().Keys })
    # The process group: the script and all its jobs.
    if ($Id -in '0', "-$PID") {
        foreach ($job in $jobs) { if ($job.Id) { Send-JobSignal $job $Name } }
    }
    $script = if ($Id -in '0', "-$PID") { $Sh['Script'] } elseif ($Id -eq "$PID") { $Sh['Shared'] } else { $Sh['Shared']["Script $Id"] }
    if ($script.Ended) { return $false }
    if ($script) {
        $receiver = if ($script.Receiver) { $script.Receiver } else { $script }
        if ($Name -notin '0', 'CONT', 'WINCH') { $receiver.Target, $receiver.Signal = $script, $Name } # needs Receive-Signal and Test-Interrupted
        return $true
    }
    # A called script of another PowerShell is reached through its process.
    if ($Id -match '^\d+0(\d{9})\z') { return Send-ProcessSignal $Matches[1] $Name }
    $job = Find-Job $Id ($jobs + $Sh['Children'])
    if (-not $job) { return $Id -match '^-?\d{1,9}$' -and (Send-ProcessSignal $Id $Name) }
    if ($job.Done.IsSet) { return $false }
    Send-JobSignal $job $Name
    $true
}

# Signals a job. With Group, as timeout does, also the programs that its program has started.
function Send-JobSignal($Job, $Name, [switch]$Group) {
    if ($Name -eq '0') { return }
    if ($null -ne $Job.Script.Traps.$Name -and $Name -ne 'KILL' -and ($Group -or $Name -notin 'INT', 'QUIT')) {
        # Under bash the script that the job ends in has taken the job's place.
        $Job.Target, $Job.Signal = $Job.Script, $Name
        if ($Group -and $Job.Process) { $null = Send-ProcessSignal $Job.ProcessId $Name -Group }
    } elseif ($Job.Process -and $Job.AtTail -and $null -eq $Job.Traps.$Name) {
        if ($Sh['Windows']) { $Job.Status = 128 + (Get-SignalNumbers)[$Name] }
        $null = Send-ProcessSignal $Job.ProcessId $Name -Group:$Group
    } elseif ($Name -in 'STOP', 'CONT') { Stop-Untranslated "kill -$Name of a job that is not a program" }
    elseif ($null -ne $Job.Traps.$Name -and $Name -ne 'KILL') { $Job.Target, $Job.Signal = $Job, $Name }
    elseif ($Name -ne 'WINCH' -and ($Group -or $Name -notin 'INT', 'QUIT')) { Stop-Thread $Job $Name }
}

# Ends a job with the stages and programs that it waits for. One that is stuck in a call is left behind.
function Stop-Thread($Job, $Name) {
    $Job.Status, $Job.Abandoned = (128 + (Get-SignalNumbers)[$Name]), $true
    if ($Name -eq 'KILL' -and $Job.Traps) { $Job.Traps.Clear() }
    # Not before it runs, or it would keep its descriptors.
    $null = $Job.Running.Wait(10000)
    $process = $Job.Process
    $null = $Job.Shell.BeginStop($null, $null)
    if ($process) { $null = Send-ProcessSignal $process.Id $Name -Group }
    foreach ($stage in $Sh['Shared']['Jobs'].Clone().Keys) { if ($stage.Parent -eq $Job -and -not $stage.Id) { Stop-Thread $stage $Name } }
    if (-not $Job.Done.Wait($(if ($Job.Traps.EXIT -or $Job.Script.Traps.EXIT) { 10000 } else { 500 }))) { $Job.Done.Set() }
}

# Signals a process, and returns whether it is there. Windows has no signals: the process and its children are ended.
function Send-ProcessSignal([int]$Id, $Name, [switch]$Group) {
    # To the system, 0 means every process of the group.
    if (-not $Id) { return $false }
    if (-not $Sh['Windows']) {
        $list = "/proc/$Id/task/$Id/children"
        $children = if ($Group) { try { [regex]::Matches([IO.File]::ReadAllText($list), '\d+').Value } catch [IO.IOException] { } }
        $found = (Get-Native).Calls::kill($Id, [int](Get-SignalNumbers)[$Name]) -eq 0
        foreach ($child in $children) { $null = Send-ProcessSignal $child $Name -Group }
        return $found
    }
    try { $process = [Diagnostics.Process]::GetProcessById([Math]::Abs($Id)) } catch [ArgumentException] { return $false }
    if ($Name -eq '0') { return $true }
    if ($Name -notin 'HUP', 'INT', 'QUIT', 'ABRT', 'KILL', 'TERM') { Stop-Untranslated "kill -$Name on Windows" }
    try {
        if ($Sh['Core']) { $process.Kill($true) } # PowerShell 7
        else {
            $start = [Diagnostics.ProcessStartInfo]::new("$([Environment]::SystemDirectory)\taskkill.exe", "/f /t /pid $($process.Id)")
            $start.UseShellExecute, $start.RedirectStandardOutput, $start.RedirectStandardError = $false, $true, $true
            [Threading.Monitor]::Enter([Diagnostics.Process])
            try { $killer = [Diagnostics.Process]::Start($start) } finally { [Threading.Monitor]::Exit([Diagnostics.Process]) }
            $killer.WaitForExit()
            if (-not $process.HasExited) { $process.Kill() }
        }
        $true
    } catch [ComponentModel.Win32Exception], [InvalidOperationException], [AggregateException] { $process.HasExited }
}

# timeout
function Use-Timeout($Duration, $Body, $Signal = 'TERM', $KillAfter = '0', [switch]$PreserveStatus) {
    $limit, $grace = foreach ($text in $Duration, $KillAfter) {
        if ($text -cnotmatch '^(\d+\.?\d*|\.\d+)([smhd]?)\z') { -1; continue }
        if ([double]$Matches[1]) { 1000 * [double]$Matches[1] * @{ '' = 1; s = 1; m = 60; h = 3600; d = 86400 }[$Matches[2]] } else { [long]::MaxValue }
    }
    $name = Get-SignalName $Signal
    if ($limit -lt 0 -or $grace -lt 0 -or -not $name) { return Write-Failure 'timeout: invalid time interval or signal' 125 }
    $job = Start-Thread $Body @{} @{ Tail = Get-TailCalls $Body.Ast }
    $job.Running.Wait()
    if (Wait-Thread $job $limit) { return Set-Status $job.Status }
    Send-JobSignal $job $name -Group
    if (-not (Wait-Thread $job $grace)) { Send-JobSignal $job ($name = 'KILL') -Group; $null = Wait-Thread $job }
    Set-Status $(if ($PreserveStatus -or $name -eq 'KILL') { $job.Status } else { 124 })
}

# nohup. Every Unix has the program; Windows has no hangup.
function Use-Nohup($Body) {
    $outer = $Sh['Launcher']
    if (-not $Sh['Windows'] -and [IO.File]::Exists('/usr/bin/nohup')) { $Sh['Launcher'] = '/usr/bin/nohup' }
    try { . $Body } finally { $Sh['Launcher'] = $outer }
}
