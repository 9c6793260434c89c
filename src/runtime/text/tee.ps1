# tee. For Write-Bytes its files are descriptors with negative numbers.
function Split-Output($Operands, [switch]$Append) {
    $stream = $Sh['Fd'][0].Stream
    if (-not $stream.CanRead) { return Write-Failure 'tee: standard input: Bad file descriptor' }
    $descriptors = $Sh['Fd']
    $Sh['Fd'] = $descriptors.Clone()
    $Sh['WriteFailed'] = $false
    $status = $last = 0
    try {
        foreach ($name in (Get-Operands $Operands)) {
            try { $Sh['Fd'][$last - 1] = Open-Path $name $(if ($Append) { 'Append' } else { 'Write' }); $last-- }
            catch { Write-Text "tee: ${name}: $(Get-ErrorText $_)`n" 2; $status = 1 }
        }
        $buffer = [byte[]]::new(65536)
        while ($count = $stream.Read($buffer, 0, 65536)) {
            Write-Bytes $buffer $count
            for ($fd = -1; $fd -ge $last; $fd--) { Write-Bytes $buffer $count $fd }
        }
    } finally {
        for ($fd = -1; $fd -ge $last; $fd--) { Close-Descriptor $Sh['Fd'][$fd] }
        $Sh['Fd'] = $descriptors
    }
    Set-Status ($status -bor $Sh['WriteFailed'])
}
