# tail, for the last lines of one input
function Select-Tail($Operands, $Lines = 10) {
    $name = if ($null -eq $Operands) { '-' } else { ((Get-Operands $Operands) + '-')[0] }
    $reader = Open-Input $name 'tail'
    if (-not $reader) { return Set-Status 1 }
    try { Copy-Tail $reader $Lines ([byte]10) } finally { Close-Input $reader }
    Set-Status 0
}

# Copies the last lines, or the last bytes if lines have no $End. What is held back is trimmed whenever it has doubled.
function Copy-Tail($Reader, [long]$Count, $End, [switch]$AllBut) {
    $held = [Text.StringBuilder]::new()
    $limit = 0
    do {
        $read = $Reader.Stream.Read($Reader.Buffer, 0, 65536)
        $null = $held.Append([Text.Encoding]::GetEncoding(28591).GetString($Reader.Buffer, 0, $read))
        if ($read -and $held.Length -le $limit) { continue }
        $text = $held.ToString()
        $start = $text.Length
        if ($null -eq $End) { $start -= [Math]::Min([long]$start, $Count) }
        else { for ($left = $Count; $left -and $start; $left--) { $start = if ($start -gt 1) { $text.LastIndexOf([char]$End, $start - 2) + 1 } else { 0 } } }
        if ($AllBut) { Write-RawText $text.Substring(0, $start) }
        $limit = 2 * $held.Remove(0, $start).Length
    } while ($read)
    if (-not $AllBut) { Write-RawText $held.ToString() }
}

# tail without -f. Files that are to be followed are left open in the list $Followed.
function Select-Tails($Operands, $Lines = '10', $Bytes, [switch]$Quiet, [switch]$Headers, [switch]$Zero, $Followed) {
    $amount = ConvertTo-Amount $Lines $Bytes $Zero 'tail'
    if (-not $amount) { return }
    $names = Get-Operands $Operands
    if ($names.Count -and $names[0] -match '^\+[0-9]') { Stop-Untranslated "tail $($names[0]), which was not known at translation time" }
    Invoke-Excerpt $names 'tail' $Quiet $Headers {
        $file = $args[0]
        if ($null -ne $Followed -and $file.Stream.CanSeek -and $file.Stream -isnot [IO.MemoryStream]) { $file.Followed = $true; $Followed.Add($file) }
        if ($amount.Sign -eq '+') { Copy-Head $file ($amount.Count - 1) $amount.End -AllBut } else { Copy-Tail $file $amount.Count $amount.End }
    }
    if (-not $Followed.Count) { Set-Status $Sh['Status'] }
}

# tail, which with -f goes on to copy what is added to its files
function Watch-Tails($Operands, $Lines = '10', $Bytes, [switch]$Quiet, [switch]$Headers, [switch]$Zero, [switch]$Follow) {
    $files = $null
    if ($Follow) { $files = [Collections.Generic.List[object]]::new() }
    try {
        Select-Tails $Operands $Lines $Bytes -Quiet:$Quiet -Headers:$Headers -Zero:$Zero -Followed $files
        if (-not $files.Count) { return }
        $shown = $files[-1]
        while (Test-OutputRead) {
            foreach ($file in $files) {
                if ($file.Stream.Length -lt $file.Stream.Position) { Write-Text "tail: file truncated`n" 2; $file.Stream.Position = 0 }
                while ($read = $file.Stream.Read($file.Buffer, 0, 65536)) {
                    if ($file.Header -and $file -ne $shown) { Write-Text "`n$($file.Header)" }
                    $shown = $file
                    Write-Bytes $file.Buffer $read
                }
            }
            [Threading.Thread]::Sleep(50)
        }
    } finally { foreach ($file in $files) { Close-Input $file } }
    Set-Status 141
}

# False once the output is a pipe whose reader has left.
function Test-OutputRead {
    $pipe = $Sh['Fd'][1].Stream
    if ($pipe -isnot [IO.Pipes.PipeStream]) { return $true }
    if (-not $Sh['Windows']) { # PowerShell 7
        return -not [Net.Sockets.Socket]::new([Net.Sockets.SafeSocketHandle]::new($pipe.SafePipeHandle.DangerousGetHandle(), $false)).Poll(0, 'SelectError')
    }
    try { $pipe.WaitForPipeDrain(); $true } catch [IO.IOException] { $false }
}
