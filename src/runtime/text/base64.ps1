# base64
function Convert-Base64($Operands, [switch]$Decode, [switch]$IgnoreGarbage, $Wrap = 76) {
    $names = Get-Operands $Operands
    if ($names.Count -gt 1) { return Write-Failure "base64: extra operand '$($names[1])'" }
    if ($Wrap -notmatch '^[0-9]{1,9}\z') { return Write-Failure "base64: invalid wrap size: '$Wrap'" }
    $reader = Open-Input ($names + '-')[0] 'base64'
    if (-not $reader) { return Set-Status 1 }
    $valid = $true
    try { if ($Decode) { $valid = Write-Decoded $reader $IgnoreGarbage } else { Write-Encoded $reader $Wrap } } finally { Close-Input $reader }
    if ($valid) { Set-Status 0 } else { Write-Failure 'base64: invalid input' }
}

# Encodes whole groups of three bytes and writes whole lines as they come, and the rest at the end.
function Write-Encoded($Reader, [int]$Wrap) {
    $buffer, $held, $text = $Reader.Buffer, 0, ''
    do {
        $read = $Reader.Stream.Read($buffer, $held, $buffer.Length - $held)
        $count = $held + $read
        $held = if ($read) { $count % 3 } else { 0 }
        $text += [Convert]::ToBase64String($buffer, 0, $count - $held)
        [Buffer]::BlockCopy($buffer, $count - $held, $buffer, 0, $held)
        $ready = if ($read -and $Wrap) { $text.Length - $text.Length % $Wrap } else { $text.Length }
        Write-Text $(if ($Wrap) { $text.Substring(0, $ready) -creplace ".{1,$Wrap}", "`$0`n" } else { $text })
        $text = $text.Substring($ready)
    } while ($read)
}

# Decodes as far as the input is valid, and tells whether all of it was.
function Write-Decoded($Reader, $IgnoreGarbage) {
    $text = ''
    do {
        $read = $Reader.Stream.Read($Reader.Buffer, 0, 65536)
        $text += [Text.Encoding]::ASCII.GetString($Reader.Buffer, 0, $read) -creplace $(if ($IgnoreGarbage) { '[^A-Za-z0-9+/=]' } else { '\n' })
        $used = 0
        foreach ($run in [regex]::Matches($text, '\G(?:(?:[A-Za-z0-9+/]{4})+|[A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)')) {
            $bytes = [Convert]::FromBase64String($run.Value)
            Write-Bytes $bytes $bytes.Length
            $used += $run.Length
        }
        $text = $text.Substring($used)
    } while ($read -and $text.Length -lt 4)
    if ($text -cmatch '^[A-Za-z0-9+/]{2,3}') { Write-Bytes ([Convert]::FromBase64String($Matches[0].PadRight(4, 'A'))) ($Matches[0].Length - 1) }
    -not $text
}
