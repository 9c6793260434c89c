# pause, timeout, ping as a pause, taskkill and sc.

function Wait-CmdKey {
    Write-Text 'Press any key to continue . . . '
    if ($Sh['Fd'][0].Own -eq 0 -and -not [Console]::IsInputRedirected) { $null = [Console]::ReadKey($true) } else { $null = $Sh['Fd'][0].Stream.ReadByte() }
    Write-CmdLine ''
}

function Wait-CmdTimeout([string]$Text) {
    $line = Read-CmdSwitches $Text 'timeout' 't|nobreak'
    if ("$($line.Names)" -eq '-1') { Wait-CmdKey; return Set-Result 0 }
    if ("$($line.Names)" -notmatch '^\d{1,5}\z') { return Set-Result 1 'ERROR: Invalid value for timeout (/T) specified. Valid range is -1 to 99999.' }
    Write-CmdLine "$([Environment]::NewLine)Waiting for $($line.Names) seconds, press CTRL+C to quit ..."
    Wait-Seconds $line.Names[0]
    Set-Result 0
}

# A ping of this machine waits a second between its echoes. If its report is wanted, the real one runs.
function Wait-CmdPing([string]$Text) {
    $unheard = $Sh['Fd'][1].Stream -eq [IO.Stream]::Null
    if (-not $unheard -or "$Text " -notmatch '^(?:(?:[-/]n\s+(\d+)|[-/]w\s+\d+|[-/][46]|127\.0\.0\.1|localhost|::1)\s+)+\z') { return Invoke-CmdLine "ping $Text" }
    Wait-Seconds $(if ($Matches[1]) { [int]$Matches[1] - 1 } else { 3 })
    Set-Result 0
}

# taskkill /f with /pid or /im
function Stop-CmdTask([string]$Text) {
    $target = '/(pid|im)\s+("[^"*]+"|[^\s"*]+)(?!\S)'
    if ($Text -notmatch $target -or ($Text -replace $target).Trim() -ne '/f') { Stop-Untranslated "taskkill $Text" }
    $code = 0
    foreach ($match in [regex]::Matches($Text, $target, 'IgnoreCase')) {
        $byId, $value = ($match.Groups[1].Value -eq 'pid'), $match.Groups[2].Value.Replace('"', '')
        $victims = @(foreach ($process in [Diagnostics.Process]::GetProcesses()) {
            if ($(if ($byId) { "$($process.Id)" -eq $value } else { "$($process.ProcessName).exe" -eq $value })) { $process }
        })
        if (-not $victims.Count) { Write-CmdLine "ERROR: The process `"$value`" not found." 2; $code = 128 }
        foreach ($process in $victims) {
            try { $process.Kill() } catch { Write-CmdLine "ERROR: The process with PID $($process.Id) could not be terminated." 2; $code = 1; continue }
            $image = if (-not $byId) { "`"$value`" " }
            Write-CmdLine "SUCCESS: The process ${image}with PID $($process.Id) has been terminated."
        }
    }
    Set-Result $code
}

# Scripts read sc's report and its status, so the system's own sc.exe does the work, and never PowerShell's alias sc.
function Invoke-CmdService([string]$Text) {
    if (-not $Sh['Windows']) { Stop-Untranslated "sc $Text, since only Windows has its services" }
    Set-Result (Start-CmdProgram "$([Environment]::SystemDirectory)\sc.exe" $Text)
}
