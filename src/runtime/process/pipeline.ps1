# Pipelines.

# a | b | c. The stages run at the same time, joined by pipes of the system; the last one runs in this thread.
function Invoke-Pipeline {
    $jobs, $reader, $writer = @(), $null, $null
    $saved, $finished = $Sh['Fd'][0], $false
    try {
        for ($at = 0; $at -lt $args.Count - 1; $at++) {
            $next, $output = New-Pipe
            $streams = @{ 1 = $output }
            if ($reader) { $streams[0] = $reader }
            $jobs += $writer = Start-Thread $args[$at] $streams @{ Input = $reader; Writer = $writer }
            $reader = $next
        }
        $Sh['Fd'][0] = $reader
        $lastStage = $args[-1]
        if ($Sh['Options']['lastpipe']) { . $lastStage } else { Use-Subshell { $Sh['Muted'] = $true; . $lastStage } }
        $finished = $true
    } finally {
        $Sh['Fd'][0] = $saved
        Close-PipeInput $reader $(if ($finished) { $writer })
    }
    $last = $Sh['Status']
    Set-PipelineStatus (@(foreach ($job in $jobs) { $null = Wait-Thread $job; $job.Status }) + $last)
}

# Closes a stage's input. Under bash a writer with little to say is done before its reader leaves, and so escapes
# SIGPIPE. Here it is slower, and gets a moment or a pipeful of grace.
function Close-PipeInput($Reader, $Writer) {
    if ($Writer -and -not $Writer.Done.Wait(2) -and $Reader.Stream.CanRead) {
        $null = $Writer.Running.Wait(10000)
        $clock, $buffer = [Diagnostics.Stopwatch]::StartNew(), [byte[]]::new(65536)
        for ($room = $buffer.Length; $room -gt 0; $room -= $read.Result) {
            $read = $Reader.Stream.ReadAsync($buffer, 0, $room)
            if (-not $read.Wait([Math]::Max(0, 400 - [int]$clock.ElapsedMilliseconds)) -or -not $read.Result) { break }
        }
    }
    Close-Descriptor $Reader
}

# a | b where each stage soon ends: they run one after the other, through memory.
function Invoke-ShortPipeline {
    $first, $last, $trap = $Sh['Fd'][0], $Sh['Fd'][1], $Sh['Traps']['ERR']
    $statuses = [int[]]::new($args.Count)
    if ($trap) { $Sh['Traps']['ERR'] = $null }
    try {
        for ($at = 0; $at -lt $args.Count; $at++) {
            if ($at) { $Sh['Fd'][0] = @{ Stream = [IO.MemoryStream]::new($memory.GetBuffer(), 0, $memory.Length, $false); Users = 1 } }
            $memory = [IO.MemoryStream]::new()
            $Sh['Fd'][1] = if ($at -lt $args.Count - 1) { @{ Stream = $memory; Users = 1 } } else { $last }
            :shell do { . $args[$at] } while ($false)
            $statuses[$at] = $Sh['Status']
        }
        if (-not --$Sh['Fd'][0].Users) { $Sh['Fd'][0].Stream.Dispose() }
    } finally {
        $Sh['Fd'][0], $Sh['Fd'][1] = $first, $last
        if ($trap) { $Sh['Traps']['ERR'] = $trap }
    }
    Set-PipelineStatus $statuses
}

function Set-PipelineStatus($Statuses) {
    $Sh['PipeStatus'] = $Statuses
    $status = $Statuses[-1]
    if ($Sh['Options']['pipefail']) { foreach ($stage in $Statuses) { if ($stage) { $status = $stage } } }
    Set-Status $status
}
