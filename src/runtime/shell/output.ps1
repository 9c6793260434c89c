# Writing to the shell's descriptors. A descriptor is a table with a Stream; a closed one is $null.

# Writes text as UTF-8, or else the bytes that are given, and leaves the status alone.
function Write-Text([string]$Text, $Fd = 1, $Bytes, $Count) {
    if ($null -eq $Bytes) { try { $Bytes = $Sh['Utf8'].GetBytes($Text) } catch { $Bytes = ConvertTo-Bytes $Text }; $Count = $Bytes.Length } # optional
    $target = $Sh['Fd'][$Fd]
    try { $target.Stream.Write($Bytes, 0, $Count) } catch {
        if ($target.Stream -is [IO.Pipes.PipeStream]) { $Sh['Status'] = 141; break shell } # as SIGPIPE would: the reader has left
        if ($Fd -ne 2) { $Sh['WriteFailed'] = $true; Write-Text "$($Sh['Name']): write error`n" 2 }
    }
    if ($target.Flush) { & $target.Flush $target }
}

function Write-Bytes($Bytes, $Count, $Fd = 1) { Write-Text '' $Fd $Bytes $Count }
