# Reading the input of a utility.

# Opens a file, or standard input for "-". A failure is reported, and gives $null.
function Open-Input($Name, $Tool) {
    $reason = 'Bad file descriptor'
    $source = $Sh['Fd'][0]
    $owned = -not '-'.Equals($Name)
    if ($owned) {
        try { $source = Open-Path $Name 'Read' } catch { $source = $null; $reason = Get-ErrorText $_ }
    }
    if ($source) { return @{ Source = $source; Stream = $source.Stream; Owned = $owned; Buffer = [byte[]]::new(65536); Count = 0 } }
    Write-Text "${Tool}: ${Name}: $reason`n" 2
}

# The whole lines that have arrived, the last of all maybe without its end; then $null. With -Raw a character is a byte.
function Read-Block($Reader, [byte]$End = 10, [switch]$Raw) {
    $buffer = $Reader.Buffer
    $count = $length = $Reader.Count
    while (-not $Reader.Ended) {
        if ($count -eq $buffer.Length) { $buffer = [byte[]]::new(2 * $count); $Reader.Buffer.CopyTo($buffer, 0); $Reader.Buffer = $buffer }
        $read = $Reader.Stream.Read($buffer, $count, $buffer.Length - $count)
        $count += $read
        if ($read) { $length = [Array]::LastIndexOf($buffer, $End, $count - 1, $read) + 1 } else { $length = $count; $Reader.Ended = $true }
        if ($length) { break }
    }
    if (-not $length) { return $null }
    if ($Raw) { [Text.Encoding]::GetEncoding(28591).GetString($buffer, 0, $length) } else { ConvertFrom-Bytes $buffer $length }
    $Reader.Count = $count - $length
    [Buffer]::BlockCopy($buffer, $length, $buffer, 0, $Reader.Count)
}

function Close-Input($Reader) {
    if ($Reader.Owned) { $Reader.Owned = $false; Close-Descriptor $Reader.Source }
}
