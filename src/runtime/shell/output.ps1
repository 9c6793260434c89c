# Writing to the shell's descriptors. A descriptor is a table with a Stream; a closed one is $null.

# Writes text as UTF-8 and leaves the status alone.
function Write-Text([string]$Text, $Fd = 1) {
    try { $bytes = $Sh.Utf8.GetBytes($Text) } catch { $bytes = ConvertTo-Bytes $Text } # optional
    Write-Bytes $bytes $bytes.Length $Fd
}

function Write-Bytes($Bytes, $Count, $Fd = 1) {
    $target = $Sh.Fd[$Fd]
    try { $target.Stream.Write($Bytes, 0, $Count) } catch {
        # As SIGPIPE would: a pipe's reader has left.
        if ($target.Stream -is [IO.Pipes.PipeStream]) { $Sh.Status = 141; break shell }
        if ($Fd -ne 2) { $Sh.WriteFailed = $true; Write-Text "$($Sh.Name): write error`n" 2 }
    }
    if ($target.Flush) { & $target.Flush $target }
}
