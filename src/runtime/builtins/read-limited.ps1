# read with -n, -N, -s or -t, which takes one character at a time.
function Read-Limited($Operands, [switch]$Raw, $Array, $Delimiter = "`n", $Prompt, $Fd = 0, $Count, $ExactCount, $Timeout, [switch]$Silent) {
    $limit = if ($null -ne $ExactCount) { $ExactCount } else { $Count }
    if ($null -ne $limit -and $limit -notmatch '^\s*\+?[0-9]{1,9}\s*\z') { return Write-Failure "read: ${limit}: invalid number" }
    if ($null -ne $Timeout -and $Timeout -notmatch '^\+?[0-9]*(\.[0-9]*)?\z') { return Write-Failure "read: ${Timeout}: invalid timeout specification" }
    $names = Get-Operands $Operands
    $source = Start-Reading $names $Fd $Prompt
    if (-not $source) { return }
    $deadline = $null
    if ($null -ne $Timeout) {
        $seconds = [Math]::Min([double]"0$($Timeout.Trim('+'))", 1e9)
        $deadline = [datetime]::UtcNow.AddSeconds($seconds)
        if (-not $seconds) { return Set-Status ([int](-not (Wait-Input $source $deadline))) }
    }
    $console = $source.Terminal -and -not [Console]::IsInputRedirected
    if ($Silent -and $source.Terminal -and -not $console) { Stop-Untranslated 'read -s from a terminal that is not the standard input of PowerShell' }
    $end = if ($null -eq $ExactCount) { [string]"$Delimiter`0"[0] }
    $line = ''
    $taken = $status = 0
    $protected = $false
    while ($null -eq $limit -or $taken -lt [int]$limit) {
        if ($deadline -and -not (Wait-Input $source $deadline)) { $status = 142; break }
        $character = if ($console) { Read-Key $Silent } else { Read-Character $source }
        if ($null -eq $character) { $status = 1; break }
        if ($console -and $null -eq $limit -and $character[0] -in 8, 127) {
            if ($line -and -not $Silent) { [Console]::Error.Write("`b `b") }
            $line = $line -replace '.\z'
        } elseif ($protected) {
            $protected = $false
            $line += $character
            if ($character[0] -ne 10) { $taken++ }
        } elseif (-not $Raw -and $character[0] -eq '\') {
            $protected = $true
            $line += $character
        } elseif ($character.Equals($end)) {
            break
        } elseif ($character[0] -ne 0) {
            $line += $character
            $taken++
        }
    }
    if ($source.Terminal) { $line = $line.TrimEnd("`r") }
    Set-Fields $line $names $Array $Raw $status $(if ($null -eq $ExactCount) { Get-ShellVariable 'IFS' } else { '' })
}

# The next character of a descriptor, or $null at its end.
function Read-Character($Source) {
    $first = if (-not $Source.Peek) { $Source.Stream.ReadByte() } elseif ($Source.Peek.Result) { $Source.Peeked[0] } else { -1 }
    $Source.Peek = $null
    if ($first -lt 0) { return $null }
    if ($first -lt 128) { return [string][char]$first }
    $bytes = [byte[]]$first
    foreach ($lead in 0xC2, 0xE0, 0xF0) {
        if ($first -lt $lead -or ($next = $Source.Stream.ReadByte()) -lt 0) { break }
        $bytes = [byte[]]($bytes + $next)
        if (($next -band 0xC0) -ne 0x80) { break }
    }
    ConvertFrom-Bytes $bytes
}

# One key from the console, or $null for Ctrl+D and Ctrl+Z.
function Read-Key($Silent) {
    do { $key = [Console]::ReadKey($true).KeyChar } while ($key -eq 0)
    if ($key -in 4, 26) { return $null }
    if ($key -eq 13) { $key = [char]10 }
    if (-not $Silent -and $key -notin 8, 127) { [Console]::Error.Write($key) }
    [string]$key
}

# Whether a read of the descriptor would return before the deadline.
function Wait-Input($Source, $Deadline) {
    $stream = $Source.Stream
    if ($stream.CanSeek) { return $true }
    if ($Source.Terminal -and -not [Console]::IsInputRedirected) {
        $ready = { [Console]::KeyAvailable }
    } elseif (-not $Sh['Windows']) { # PowerShell 7
        $number = 0
        foreach ($handle in $stream.SafePipeHandle, $stream.SafeFileHandle) { if ($handle) { $number = $handle.DangerousGetHandle() } }
        $socket = [Net.Sockets.Socket]::new([Net.Sockets.SafeSocketHandle]::new($number, $false))
        $ready = { $socket.Poll(0, 'SelectRead') }
    } else {
        # Windows cannot be asked about a pipe, so a read of one byte is started and kept for Read-Character.
        if (-not $Source.Peek) { $Source.Peeked = [byte[]]::new(1); $Source.Peek = $stream.ReadAsync($Source.Peeked, 0, 1) }
        $ready = { $Source.Peek.Wait(10) }
    }
    while (-not (& $ready)) {
        if ([datetime]::UtcNow -ge $Deadline) { return $false }
        [Threading.Thread]::Sleep(5)
    }
    $true
}
