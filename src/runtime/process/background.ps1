# Commands in the background.

# cmd &
function Start-Background($Body) {
    $streams = @{}
    if ($Sh['Fd'][0].Own -eq 0) { $streams[0] = @{ Stream = [IO.Stream]::Null; Users = 1 } }
    $job = @{ Tail = Get-TailCalls $Body.Ast; Number = 1 + @($Sh['Children'].Number).Where({ $_ }, 'Last')[0] }
    # Redirections of the whole job let go of the descriptors that they replace.
    $commands = $Body.Ast.EndBlock.Statements
    if ($commands.Count -eq 1 -and "$commands".StartsWith('Use-Redirect ')) { $job.Redirected = $commands[0].PipelineElements[0].CommandElements[-1].ScriptBlock } # needs Save-Redirections
    # Nobody can tell whether a job that only sleeps has ended with the script.
    $job.Abandoned = $commands.Count -eq 1 -and "$commands" -match '^(Use-Redirect [^{]*\{\s*)?Wait-Interval [^{;\n]*$' # optional
    Start-Child $Body $streams $job
    $job.Running.Wait()
    if ($calls = @(Get-TailCalls $Body.Ast -Alone)) {
        # A program by itself is known by its real process id. A name that may yet be a function's gets only a short wait.
        $null = $job.Started.Wait($(if ($calls[-1].Text -like 'Invoke-Program *' -and -not $Sh['SharesFunctions']) { 20000 } else { 500 }))
        if ($job.AtTail -and $job.ProcessId) { $Sh['LastJob'] = $job.Id = "$($job.ProcessId)" }
    }
    $Sh['Status'] = 0
}

# Starts a job that the shell does not wait for. Its id is odd and above any process id.
function Start-Child($Body, $Streams, $Job) {
    $Sh['Shared']['Finish'] = ${function:Wait-Leftovers}
    [Threading.Monitor]::Enter($Sh['Shared'])
    $Job.Id, $Job.Owner = "$(5000001 + 2 * $Sh['Shared']['Serial']++)", $Sh['Fd']
    [Threading.Monitor]::Exit($Sh['Shared'])
    $null = Start-Thread $Body $Streams $Job
    $Sh['LastJob'] = $Job.Id
    $Sh['Children'] = @($Sh['Children']).Where({ $_ -and -not ($_.Substitution -and $_.Done.IsSet) }) + $Job
    # $(...) ends when the last writer of its output does.
    if ($Sh['Fd'][1].View -and -not $Sh['Fd'][1].Flush -and $Sh['Awaited'] -ne $Sh['Fd'][1]) {
        $Sh['Awaited'] = $Sh['Fd'][1]
        $Sh['AtExit'] += { while ($Sh['Awaited'].View.Users -gt 1) { [Threading.Thread]::Sleep(2) } }
    }
}

# The places of the calls, outermost first, through which a block ends in a program, if it does. Alone: if it does nothing else.
function Get-TailCalls($Block, [switch]$Alone, $Depth = 0) {
    $statements = @(if ($Block.EndBlock) { $Block.EndBlock.Statements } else { $Block.Statements })
    $last = $statements[-1]
    if (-not $last -or $Depth -gt 8 -or ($Alone -and ($statements.Count -gt 1 -or $last.Clauses))) { return }
    if ($last.Clauses) { return Get-TailCalls $last.Clauses[-1].Item2 -Depth ($Depth + 1) }
    $words = @($last.PipelineElements)[0].CommandElements
    if (-not $words) { return }
    $name, $place = "$($words[0])", $last.Extent
    if ($name -match '^Invoke-(Program|Words|Utility|ShellScript|ScriptWords)$') { return $place }
    if ($name -match '^(Use-|Invoke-(Subshell|Last)$)') { $inner = $words[-1].ScriptBlock }
    else { $inner = foreach ($known in $Sh['Functions'].psbase.Keys) { if ($Sh['Functions'][$known] -eq $name) { (Get-ShellFunction $known).Ast } } }
    if ($inner.Body) { $inner = $inner.Body }
    $rest = Get-TailCalls $inner -Alone:$Alone -Depth ($Depth + 1)
    if ($rest) { $place; $rest }
}

# Threads end with the process, so the script waits for them, unless all that is left of one is a running program.
function Wait-Leftovers($Shared) {
    while (-not $Shared.Dying -and -not $Shared.Failure) {
        $busy = @(foreach ($job in $Shared.Jobs.Clone().Keys) {
            for ($left = $job; $left -and -not ($left.Abandoned -or ($left.AtTail -and $left.Process)); $left = $left.Parent) { }
            if (-not $left) { $job; continue }
            # A job that is left behind must not keep >(cmd) waiting for more.
            foreach ($change in @($job.Held.Changes).Where({ $_.New.Job })) {
                $job.Held.Changes.Remove($change)
                if (-not --$change.New.Users) { $change.New.Stream.Dispose() }
            }
        })
        if (-not $busy) { break }
        $null = $busy[0].Done.Wait(20)
    }
    if ($Shared.Failure) { throw $Shared.Failure }
    foreach ($caller in $Shared.Callers) { Send-Lines $caller -Last }
}
