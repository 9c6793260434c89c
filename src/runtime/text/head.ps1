# head, for the first lines of one input
function Select-Head($Operands, $Lines = 10) {
    $name = if ($null -eq $Operands) { '-' } else { ((Get-Operands $Operands) + '-')[0] }
    $reader = Open-Input $name 'head'
    if (-not $reader) { return Set-Status 1 }
    try { Copy-Head $reader $Lines ([byte]10) } finally { Close-Input $reader }
    Set-Status 0
}

# Copies the first lines, or the first bytes if lines have no $End, and gives back what it read too much of.
function Copy-Head($Reader, [long]$Count, $End, [switch]$AllBut) {
    $stream, $buffer = $Reader.Stream, $Reader.Buffer
    while ($Count -gt 0 -and ($read = $stream.Read($buffer, 0, $(if ($null -eq $End -and $Count -lt 65536) { $Count } else { 65536 })))) {
        if ($null -eq $End) { $length = $read; $Count -= $read } else {
            for ($length = 0; $Count -and $length -lt $read; $Count--) {
                $length = [Array]::IndexOf($buffer, $End, $length, $read - $length) + 1
                if (-not $length) { $length = $read; break }
            }
        }
        if ($AllBut) { [Buffer]::BlockCopy($buffer, $length, $buffer, 0, $read - $length); Write-Bytes $buffer ($read - $length); continue }
        Write-Bytes $buffer $length
        if ($stream.CanSeek -and $length -lt $read) { $stream.Position -= $read - $length }
    }
    while ($AllBut -and ($read = $stream.Read($buffer, 0, 65536))) { Write-Bytes $buffer $read }
}

# head
function Select-Heads($Operands, $Lines = '10', $Bytes, [switch]$Quiet, [switch]$Headers, [switch]$Zero) {
    $amount = ConvertTo-Amount $Lines $Bytes $Zero 'head'
    if (-not $amount) { return }
    Invoke-Excerpt (Get-Operands $Operands) 'head' $Quiet $Headers {
        if ($amount.Sign -eq '-') { Copy-Tail $args[0] $amount.Count $amount.End -AllBut } else { Copy-Head $args[0] $amount.Count $amount.End }
    }
    Set-Status $Sh['Status']
}

# The value of -n or -c for head and tail, which may have a sign and a unit. A bad one fails the command.
function ConvertTo-Amount($Lines, $Bytes, $Zero, $Tool) {
    $text = if ($null -ne $Bytes) { $Bytes } else { $Lines }
    if ($text -cnotmatch '^([-+]?)\s*([0-9]+)(?:(b)|([kKmMGTPE])(B|iB)?)?\z') { return Write-Failure "${Tool}: invalid number: '$text'" }
    $count = [double]$Matches[2]
    if ($Matches[3]) { $count *= 512 }
    if ($Matches[4]) { $count *= [Math]::Pow($(if ($Matches[5] -eq 'B') { 1000 } else { 1024 }), ' KMGTPE'.IndexOf($Matches[4].ToUpperInvariant()[0])) }
    @{ Sign = $Matches[1]; Count = [long][Math]::Min($count, 1e18); End = $(if ($null -eq $Bytes) { [byte](10 * -not $Zero) }) }
}

# Hands each input of head or tail to $Copy, under a header if there are several, and leaves the status.
function Invoke-Excerpt($Names, $Tool, $Quiet, $Headers, $Copy) {
    $status = 0
    $gap = ''
    if (-not $Names.Count) { $Names = , '-' }
    foreach ($name in $Names) {
        $reader = Open-Input $name $Tool
        if (-not $reader) { $status = 1; continue }
        try {
            if ($Headers -or ($Names.Count -gt 1 -and -not $Quiet)) { $reader.Header = "==> $($name -replace '^-\z', 'standard input') <==`n" }
            if ($reader.Header) { Write-Text "$gap$($reader.Header)" }
            $gap = "`n"
            & $Copy $reader
        } finally { if (-not $reader.Followed) { Close-Input $reader } }
    }
    $Sh['Status'] = $status
}
