# sleep

function Wait-Interval($Operands) {
    $intervals = Get-Words $Operands
    if (-not $intervals.Count) { return Write-Failure 'sleep: missing operand' }
    $seconds = 0.0
    foreach ($interval in $intervals) {
        if ($interval -cmatch '^(inf|infinity|INF|INFINITY)\z') { $seconds = [double]::PositiveInfinity; continue }
        if ($interval -cnotmatch '^\s*\+?((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)([smhd]?)\z') {
            return Write-Failure "sleep: invalid time interval '$interval'"
        }
        $seconds += [double]$Matches[1] * @{ '' = 1; s = 1; m = 60; h = 3600; d = 86400 }[$Matches[2]]
    }
    Wait-Seconds $seconds
    Set-Status 0
}

# Sleeps in short steps, as PowerShell can be stopped only between statements.
function Wait-Seconds([double]$Seconds) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    while (($left = $Seconds - $clock.Elapsed.TotalSeconds) -gt 0) {
        if ($Sh['Receiver']['Signal'] -and (Test-Interrupted)) { break } # optional
        [Threading.Thread]::Sleep([int][Math]::Min(50.0, 1000 * $left + 1))
    }
}
