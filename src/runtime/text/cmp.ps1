# cmp
function Compare-Bytes($Operands, [switch]$Silent, $Limit = [long]::MaxValue) {
    $names = Get-Operands $Operands
    if ($names.Count -gt 2 -or $Limit -match '^0.|[A-Za-z]') { Stop-Untranslated 'cmp with offsets, or with a limit that is not a decimal number' }
    if (-not $names.Count -or $Limit -notmatch '^[0-9]+\z') { return Write-Failure 'cmp: missing operand or invalid limit' 2 }
    $names += '-'
    if ($names[0] -eq '-' -and $names[1] -eq '-') { return Set-Status 0 }
    $readers, $texts = [object[]]::new(2), ('', '')
    $status, $same, $line = 0, 0L, 1L
    try {
        foreach ($side in 0, 1) {
            $missing = $Silent -and $names[$side] -notmatch '^-\z|^/dev/' -and -not [IO.File]::Exists((Get-FullPath $names[$side]))
            if ($status -or $missing -or -not ($readers[$side] = Open-Input $names[$side] 'cmp')) { $status = 2 }
        }
        while (-not $status -and $same -lt $Limit) {
            foreach ($side in 0, 1) {
                if ($texts[$side]) { continue }
                $read = $readers[$side].Stream.Read($readers[$side].Buffer, 0, [Math]::Min(65536L, [long]$Limit - $same))
                $texts[$side] = [Text.Encoding]::GetEncoding(28591).GetString($readers[$side].Buffer, 0, $read)
            }
            $length = [Math]::Min($texts[0].Length, $texts[1].Length)
            if (-not $length) {
                $status = [int][bool]"$($texts[0])$($texts[1])"
                if ($status -and -not $Silent) { Write-Text "cmp: EOF on $($names[[int][bool]$texts[0]]) after byte $same`n" 2 }
                break
            }
            if ([string]::CompareOrdinal($texts[0], 0, $texts[1], 0, $length)) {
                for ($length = 0; $texts[0][$length].Equals($texts[1][$length])) { $length++ }
                $status = 1
            }
            $same += $length
            $line += $length - $texts[0].Substring(0, $length).Replace("`n", '').Length
            $texts = $texts[0].Substring($length), $texts[1].Substring($length)
            if ($status -and -not $Silent) { Write-Text "$($names[0]) $($names[1]) differ: byte $($same + 1), line $line`n" }
        }
    } finally { foreach ($reader in $readers) { Close-Input $reader } }
    Set-Status $status
}
