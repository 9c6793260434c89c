# wait, jobs and disown. $Sh['Children'] lists the jobs that this shell and its parents have started.

# The job with a process id, or the one that %2, %% or %- stands for.
function Find-Job([string]$Id, $Jobs) {
    if (-not $Id.StartsWith('%')) { return @($Jobs).Where({ $_ -and $_.Id -eq $Id }, 'Last')[0] }
    if ($Id -notmatch '^%(\d+|[%+-]?)$') { Stop-Untranslated "the job name $Id" }
    $listed = @($Sh['Children']).Where({ $_.Number -and -not $_.Reported })
    if ($Id -match '\d') { $listed.Where({ "%$($_.Number)" -eq $Id })[0] } else { $listed[$(if ($Id -eq '%-') { -2 } else { -1 })] }
}

# wait. With Any, for the first job to end.
function Wait-Children($Operands, [switch]$Any) {
    $ids = Get-Operands $Operands
    $own = @($Sh['Children']).Where({ $_ -and [object]::ReferenceEquals($_.Owner, $Sh['Fd']) })
    $jobs, $status = @(), 0
    if (-not $ids.Count) { $jobs = @($own.Where({ -not $_.Reported -and ($_.Number -or (-not $Any -and $_.Id -eq $Sh['LastJob'])) })) }
    foreach ($id in $ids) {
        $job = Find-Job $id $own
        if ($job) { $jobs += $job; $status = 0 }
        elseif ($id -match '^(\d+|%.*)$') { Write-Text "wait: pid $id is not a child of this shell`n" 2; $status = 127 }
        else { Write-Text "wait: '$id': not a pid or valid job spec`n" 2; $status = 1 }
    }
    if ($Any -and -not $jobs.Count) { return Set-Status 127 }
    while ($running = @($jobs.Where({ -not $_.Done.IsSet }))) {
        if ($Any -and $running.Count -lt $jobs.Count) { break }
        $null = Wait-Thread $running[0] 10
        if ($Sh['Receiver']['Signal']) { return Set-Status (128 + (Get-SignalNumbers)[$Sh['Receiver']['Signal']]) }
    }
    if ($Any) { $jobs = @($jobs.Where({ $_.Done.IsSet }, 'First')) }
    foreach ($job in $jobs) { $job.Reported = $true }
    if ($Any -or ($ids.Count -and -not $status)) { $status = $jobs[-1].Status } elseif (-not $ids.Count) { $Sh['Children'] = @() }
    Set-Status $status
}

# jobs -p
function Write-Jobs([switch]$Running) {
    foreach ($job in $Sh['Children']) { if ($job.Number -and -not $job.Reported -and -not ($Running -and $job.Done.IsSet)) { Write-Text "$($job.Id)`n" } }
    Set-Status 0
}

# disown
function Remove-Children($Operands, [switch]$All) {
    $ids = Get-Operands $Operands
    if ($All) { $Sh['Children'] = @(); return Set-Status 0 }
    $status = 0
    foreach ($id in $(if ($ids.Count) { $ids } else { '%%' })) {
        $job = Find-Job $id $Sh['Children']
        if ($job) { $Sh['Children'] = @($Sh['Children']) -ne $job } else { Write-Text "disown: ${id}: no such job`n" 2; $status = 1 }
    }
    Set-Status $status
}
