# Running programs.

# Runs a program, name first, with the shell's folder, exported variables and descriptors.
function Invoke-Program {
    $words = [Collections.Generic.List[string]]::new((Get-Words $args))
    # After source, the name may be a function of another file.
    if ($args[0] -is [string] -and $args[0].'<CommandParameterName>') { $words.RemoveAt(0) }
    elseif ($Sh['SharesFunctions'] -and $words.Count -and (Get-ShellFunction $words[0])) { return Invoke-Function $words[0] $words.GetRange(1, $words.Count - 1) } # optional
    if (-not $words.Count) { return Set-Status 0 }
    if ($Sh['Options']['xtrace']) { Write-Text "+ $($words -join ' ')`n" 2 }
    $name = $words[0]
    $words.RemoveAt(0)
    $path = Find-Program $name
    $full = Get-FullPath $(if ($path) { $path } else { $name })
    if ("$path" -like '*.sh' -or (($path -or $name -like '*.ps1') -and ${function:Find-Translation} -and (Find-Translation $full))) {
        return Invoke-ShellScript $(if ($name -like '*/*') { $name } else { $path }) $words
    }
    if (-not $path) {
        if ($name -notlike '*/*') { return Write-Failure "$($Sh['Name']): ${name}: command not found" 127 }
        if ([IO.File]::Exists($full) -or [IO.Directory]::Exists($full)) { return Write-Failure "$($Sh['Name']): ${name}: Permission denied" 126 }
        return Write-Failure "$($Sh['Name']): ${name}: No such file or directory" 127
    }
    $start = [Diagnostics.ProcessStartInfo]::new($full)
    $start.UseShellExecute = $false
    $start.WorkingDirectory = Get-FullPath $Sh['Folder']
    Set-ProgramEnvironment $start
    if ("$words $($start.EnvironmentVariables.Values)" -match '(?<![\uD800-\uDBFF])[\uDC80-\uDCFF]') { Stop-Untranslated "bytes that are not UTF-8, given to $name" }
    if ($Sh['Launcher']) { $words.Insert(0, $full); $start.FileName = $Sh['Launcher'] }
    try {
        $status = if ($Sh['Windows']) { Invoke-WindowsProgram $start $words } else { $start.Arguments = Join-Arguments $words; Wait-Program $start }
    } catch [ComponentModel.Win32Exception] {
        $code = $_.Exception.GetBaseException().NativeErrorCode
        if ($code -eq 8) { Stop-Untranslated "$name, a shell script with no sibling .ps1" }
        return Write-Failure "$($Sh['Name']): ${name}: $([ComponentModel.Win32Exception]::new($code).Message)" $(if ($code -eq 2) { 127 } else { 126 })
    }
    Set-Status $status
}

# One command line, quoted as programs on Windows, and .NET on Unix, take it apart.
function Join-Arguments($Words) {
    @(foreach ($word in $Words) {
        if ($word -match '^[\w@%+=:,./\\-]+\z') { $word } else { '"' + ($word -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' }
    }) -join ' '
}

# Starts a program on descriptors 0 to 2 and returns its status, if Whole all 32 bits. What it writes to memory comes through a pipe.
function Wait-Program($Start, [switch]$Whole) {
    $relays = [ordered]@{}
    $process = $null
    try {
        if ($Sh['Fd'][0].Own -eq 0 -and $Sh['Fd'][1].Own -eq 1 -and $Sh['Fd'][2].Own -eq 2 -and -not $Sh['Substitutions']) {
            [Threading.Monitor]::Enter([Diagnostics.Process])
            try { $process = [Diagnostics.Process]::Start($Start) } finally { [Threading.Monitor]::Exit([Diagnostics.Process]) }
        } else {
            $handles = foreach ($fd in 0..2) {
                $handle = Get-Handle $Sh['Fd'][$fd] $fd
                if ($null -ne $handle) { $handle; continue }
                if (-not $relays[$Sh['Fd'][$fd]]) { $relays[$Sh['Fd'][$fd]] = (New-Pipe) + $fd }
                $relays[$Sh['Fd'][$fd]][1].Stream.SafePipeHandle.DangerousGetHandle()
            }
            $process = Use-Handles $handles {
                if ($Sh['Substitutions'] -and -not $Sh['Windows']) { return Start-WithSubstitutions $Start } # optional
                [Diagnostics.Process]::Start($Start)
            }
        }
        if ($Sh['Job']) { Register-Program $process } # optional
        if ($relays.Count) { Receive-Output @($relays.Values) }
        # In short waits, since PowerShell can be stopped only between calls.
        while (-not $process.WaitForExit(100)) {
            if ($Sh['Receiver']['Signal'] -and $Sh['Receiver']['Signal'] -ne 'INT' -and (Test-Interrupted)) { return 0 } # optional
        }
        $file = $Sh['Fd'][0].Stream
        if ($file -is [IO.FileStream] -and $file.CanSeek) {
            # Goes on reading where the program stopped.
            $file.Position = [IO.FileStream]::new([Microsoft.Win32.SafeHandles.SafeFileHandle]::new($handles[0], $false), [IO.FileAccess]::Read, 1).Position
        }
        # Ctrl+C may end the program before it reaches this shell, which must not run the next command meanwhile.
        for ($waits = 0; $process.ExitCode -in 130, 0xC000013A -and $waits -lt 50 -and -not $Sh['Receiver']['Signal']; $waits++) { [Threading.Thread]::Sleep(20) }
        # Windows has statuses beyond a byte.
        if ($Whole) { $process.ExitCode } elseif ($process.ExitCode -band 255) { $process.ExitCode -band 255 } else { [int][bool]$process.ExitCode }
    } finally {
        foreach ($relay in $relays.Values) { $relay[0].Stream.Dispose(); $relay[1].Stream.Dispose() }
        if ($Sh['Job']) { $Sh['Job'].Process = $null } elseif ($process) { $process.Dispose() }
    }
}

# Copies a program's output to descriptors in memory. A relay is a pipe's two ends and a descriptor's number.
function Receive-Output($Relays) {
    foreach ($relay in $Relays) { $relay[1].Stream.Dispose() }
    if ($Relays.Count -gt 1) { $other = $Relays[1][0].Stream.CopyToAsync($Sh['Fd'][$Relays[1][2]].Stream) }
    $buffer = [byte[]]::new(16384)
    while ($count = $Relays[0][0].Stream.Read($buffer, 0, $buffer.Length)) { Write-Bytes $buffer $count $Relays[0][2] }
    if ($Relays.Count -gt 1) { $other.Wait() }
}
