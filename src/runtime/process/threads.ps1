# Subshells that run beside the script, each in a runspace of its own. A job is the table that describes one.

# Starts a subshell. It takes over the descriptors in Streams and shares the others.
function Start-Thread($Body, $Streams, $Job = @{}) {
    if (-not $Sh['Shared']['Jobs']) { $Sh['Shared']['Jobs'] = [hashtable]::Synchronized(@{}) }
    $state = $Job.State = Copy-ShellState
    $state.Job, $state.Receiver, $state.Fd, $state.AtExit, $Job.Fd = $Job, $Job, $Streams, @(), $Streams
    $state.Muted = -not $Job.Substitution
    foreach ($fd in $Sh['Fd'].Keys) { if ($Sh['Fd'][$fd] -and -not $Streams[$fd]) { $Streams[$fd] = Add-User (Get-SharedDescriptor $Sh['Fd'][$fd] $fd) } }
    $Job.Parent, $Job.Body, $Job.Values, $Job.Helpers, $Job.Functions = $Sh['Job'], $Body, (Get-VariableValues), (Get-HelperTable), @{}
    # It is Running when its commands begin, and Started when its last program does.
    foreach ($stage in 'Running', 'Started', 'Done') { $Job[$stage] = [Threading.ManualResetEventSlim]::new() }
    foreach ($name in $Sh['Functions'].psbase.Keys) { if ($function = Get-ShellFunction $name) { $Job.Functions[$Sh['Functions'][$name]] = $function } }
    $Sh['Shared']['Jobs'][$Job] = $true # needs Register-Program, Receive-Signal and Test-Interrupted
    # A script block belongs to its runspace. Binding it to a module there makes a copy that shares the compiled code.
    $Job.Shell = [powershell]::Create().AddScript({
        if ($global:Loaded -ne $args[0].Helpers) {
            $global:Loaded, $global:Runtime = $args[0].Helpers, [psmoduleinfo]::new($true)
            foreach ($name in $Loaded.Keys) { $null = $Runtime.SessionState.InvokeProvider.Item.Set("function:script:$name", $Runtime.NewBoundScriptBlock($Loaded[$name])) }
        }
        & $Runtime { Invoke-Job $args[0] } $args[0]
    }, $true).AddArgument($Job)
    Start-Runspace $Job.Shell
    $Job
}

# The helpers' code by name. The table stays the same until source brings more, so a runspace can keep what it has loaded.
function Get-HelperTable {
    if ($Sh['Script'].HelperCount -ne $Sh['Helpers'].Count) {
        $table = @{}
        foreach ($name in $Sh['Helpers'].Name) { if ($name) { $table[$name] = $ExecutionContext.InvokeCommand.GetCommand($name, 'Function').ScriptBlock } }
        $Sh['Script'].Helpers, $Sh['Script'].HelperCount = $table, $Sh['Helpers'].Count
    }
    $Sh['Script'].Helpers
}

# Runs a PowerShell command in an idle runspace of this process, or else in a new one.
function Start-Runspace($Shell) {
    [Threading.Monitor]::Enter([runspace])
    try {
        $workers = @([AppDomain]::CurrentDomain.GetData('sh2ps.workers.1')) -ne $null
        $worker = foreach ($candidate in $workers) { if ($candidate.Result.IsCompleted) { $candidate; break } }
        if (-not $worker) {
            $worker = @{ Runspace = [runspacefactory]::CreateRunspace([initialsessionstate]::CreateDefault2()) }
            $worker.Runspace.Open()
            [AppDomain]::CurrentDomain.SetData('sh2ps.workers.1', $workers + $worker)
        }
        $Shell.Runspace = $worker.Runspace
        $worker.Result = $Shell.BeginInvoke()
    } finally { [Threading.Monitor]::Exit([runspace]) }
}

# Makes a descriptor safe for several threads, and returns the one to give to another thread.
function Get-SharedDescriptor($Descriptor, $Fd) {
    $stream = $Descriptor.Stream
    if ($stream -is [IO.FileStream] -and $stream.CanWrite) { $null = Get-Handle $Descriptor $Fd }
    if ($stream -is [IO.MemoryStream] -and $stream.CanWrite) {
        # The view has no Flush, since only the main thread may write to a PowerShell caller.
        $Descriptor.Memory, $Descriptor.Stream = $stream, [IO.Stream]::Synchronized($stream)
        $Descriptor.View = @{ Stream = $Descriptor.Stream; Users = 1 }
        if ($Descriptor.Flush) {
            $Descriptor.Flush = { [Threading.Monitor]::Enter($args[0].Memory); try { Send-Lines $args[0] } finally { [Threading.Monitor]::Exit($args[0].Memory) } }
        }
    }
    if ($Descriptor.View) { $Descriptor.View } else { $Descriptor }
}

# The life of a job, in its own runspace.
function Invoke-Job($Job) {
    $ErrorActionPreference = 'Stop'
    [Threading.Thread]::CurrentThread.IsBackground = $true
    [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
    $Sh = $Job.State
    $Job.Held = $Sh['Held'] = @{ Table = $Sh['Fd']; Changes = [Collections.ArrayList]@(foreach ($fd in $Sh['Fd'].Keys) { @{ Fd = $fd; New = $Sh['Fd'][$fd] } }) }
    try {
        Initialize-Scope
        foreach ($name in $Job.Values.psbase.Keys) { $Sh['Variables'].Set($name, $Job.Values[$name]) }
        foreach ($name in $Job.Functions.psbase.Keys) { Set-ShellFunction $name $Sh['Module'].NewBoundScriptBlock($Job.Functions[$name]) }
        if ($Sh['Traps']['ERR']) { $Sh['Traps']['ERR'] = $Sh['Module'].NewBoundScriptBlock($Sh['Traps']['ERR']) }
        $Job.Running.Set()
        Invoke-Shell $Sh['Module'].NewBoundScriptBlock($Job.Body)
    } catch {
        $Sh['Status'], $Sh['Shared']['Failure'], $Sh['Shared']['Signal'] = 70, $_.Exception, 'failure'
    } finally {
        if ($null -eq $Job.Status) { $Job.Status = $Sh['Status'] }
        foreach ($change in $Job.Held.Changes) { if ($change.New -ne $Job.Input) { Close-Descriptor $change.New } }
        if ($Job.Input) { Close-PipeInput $Job.Input $Job.Writer } # optional
        $Sh['Shared']['Jobs'].Remove($Job)
        foreach ($stage in 'Running', 'Started', 'Done') { $Job[$stage].Set() }
    }
}

# Waits for a job, at most for some milliseconds, and returns whether it has ended. Its failure stops the script.
function Wait-Thread($Job, $Limit = [long]::MaxValue) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    do {
        $done = $Job.Done.Wait([Math]::Max(0, [int][Math]::Min([double]50, $Limit - $clock.ElapsedMilliseconds)))
        if ($Sh['Fd'][1].Flush) { & $Sh['Fd'][1].Flush $Sh['Fd'][1] }
        if ($Sh['Shared']['Failure'] -or ($Sh['Receiver']['Signal'] -and (Test-Interrupted))) { Receive-Signal }
    } until ($done -or $clock.ElapsedMilliseconds -ge $Limit)
    $done
}

# Notes the program that a job has started.
function Register-Program($Process) {
    $job = $Sh['Job']
    $job.AtTail = Test-Tail $job
    $job.ProcessId, $job.Process = $Process.Id, $Process
    if ($job.AtTail) { $job.Started.Set() }
}

# Whether the running command is the last thing that a job does.
function Test-Tail($Job) {
    if (-not $Job.Tail) { return $false }
    $calls = @(foreach ($frame in [runspace]::DefaultRunspace.Debugger.GetCallStack()) {
        if ($frame.FunctionName -eq 'Invoke-Job') { break } elseif (-not $Job.Helpers[$frame.FunctionName]) { $frame.Position }
    })
    $tail = @($Job.Tail)
    $same = $calls.Count -eq $tail.Count
    for ($at = 0; $same -and $at -lt $tail.Count; $at++) {
        $call, $place = $calls[-1 - $at], $tail[$at]
        $same = $call.File -eq $place.File -and $call.StartOffset -ge $place.StartOffset -and $call.StartOffset -lt $place.EndOffset
    }
    $same
}
