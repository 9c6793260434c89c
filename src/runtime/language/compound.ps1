# What loops, select and time need.

# A loop's condition, where the loop's status is seen: the test that ends it leaves the body's last status.
function Test-Loop($Condition) {
    $status = $Sh['Status']
    $goesOn = [bool](. $Condition)
    if (-not $goesOn) { $Sh['Status'] = $status }
    $goesOn
}

# One turn of select. The menu is shown at first, and again after an empty answer.
function Read-Selection($Name, $Menu) {
    $items = $Menu.Items
    while ($items.Count) {
        $number = 0
        if (-not $Menu.Shown) { foreach ($item in $items) { Write-Text "$("$((++$number))".PadLeft("$($items.Count)".Length))) $item`n" 2 } }
        $prompt = Get-ShellVariable 'PS3'
        Write-Text $(if ($null -eq $prompt) { '#? ' } else { $prompt }) 2
        $Menu.Ended = -not (Test-Success { Read-Variable })
        if ($Menu.Ended) { Write-Text "`n"; break }
        $Menu.Shown = $answer = Get-ShellVariable 'REPLY'
        if (-not $answer) { continue }
        Set-ShellVariable $Name $(if ($answer -match '^\s*0*[1-9][0-9]{0,8}\s*\z') { "$($items[[int]$answer - 1])" } else { '' })
        return $true
    }
    $false
}

# time. The processor times are PowerShell's own, without those of the programs that it started.
function Measure-Commands($Body, [switch]$Posix) {
    $process = [Diagnostics.Process]::GetCurrentProcess()
    $clock, $user, $system = [Diagnostics.Stopwatch]::StartNew(), $process.UserProcessorTime, $process.PrivilegedProcessorTime
    try { . $Body } finally {
        $process.Refresh()
        Write-Times @{ R = $clock.Elapsed; U = $process.UserProcessorTime - $user; S = $process.PrivilegedProcessorTime - $system } $Posix
    }
}

function Write-Times($Spans, $Posix) {
    $format = if ($Posix) { "real %2R`nuser %2U`nsys %2S" } else { Get-ShellVariable 'TIMEFORMAT' }
    if ($null -eq $format) { $format = "`nreal`t%3lR`nuser`t%3lU`nsys`t%3lS" }
    $report = [regex]::Replace($format, '%(?:%|([0-9]?)(l?)([RUS]))', {
        $null, $digits, $long, $which = $args[0].Groups.Value
        if (-not $which) { return '%' }
        $minutes = if ($long) { [Math]::Floor($Spans[$which].TotalMinutes) }
        $seconds = ($Spans[$which].TotalSeconds - 60 * $minutes).ToString("F$(if ($digits -match '[0-2]') { $digits } else { 3 })", [Globalization.CultureInfo]::InvariantCulture)
        if ($long) { "${minutes}m${seconds}s" } else { $seconds }
    })
    if ($report) { Write-Text "$report`n" 2 }
}
