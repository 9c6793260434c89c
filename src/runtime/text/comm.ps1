# comm
function Compare-Sorted($Operands, [switch]$NoFirst, [switch]$NoSecond, [switch]$NoCommon, $Delimiter = "`t", [switch]$NoCheck, [switch]$Zero) {
    $names = Get-Operands $Operands
    if ($names.Count -ne 2) { return Write-Failure 'comm: two files are needed' }
    $end = [char](10 * -not $Zero)
    $Delimiter = (ConvertTo-RawText $Delimiter).PadRight(1, [char]0)
    $hidden = $NoFirst, $NoSecond, $NoCommon
    $indents = '', ($Delimiter * [int](-not $NoFirst)), ($Delimiter * (2 - $NoFirst.IsPresent - $NoSecond.IsPresent))
    $readers, $lines, $older = [object[]]::new(2), [object[]]::new(2), [object[]]::new(2)
    $output = [Text.StringBuilder]::new()
    $unpaired, $status = $false, 0
    try {
        foreach ($side in 0, 1) { if (-not $status -and -not ($readers[$side] = Open-Input $names[$side] 'comm')) { $status = 1 } }
        if (-not $status) { foreach ($side in 0, 1) { $lines[$side] = Read-RawLine $readers[$side] $end } }
        while ($null -ne $lines[0] -or $null -ne $lines[1]) {
            $order = if ($null -eq $lines[0]) { 1 } elseif ($null -eq $lines[1]) { -1 } else { [string]::CompareOrdinal($lines[0], $lines[1]) }
            $column = if ($order -lt 0) { 0 } elseif ($order) { 1 } else { 2 }
            if ($order) { $unpaired = $true }
            if (-not $hidden[$column]) { $null = $output.Append($indents[$column] + $lines[$column % 2] + $end) }
            foreach ($side in $(if ($order) { $column } else { 0, 1 })) {
                $reader = $readers[$side]
                if (-not $reader.Lines.Count) { Write-RawText $output.ToString(); $output.Length = 0 }
                $next = if ($reader.Lines.Count) { $reader.Lines.Dequeue() } else { Read-RawLine $reader $end }
                # Disorder counts only once a line has gone unpaired, so the last two lines are checked again at the end.
                $before, $after = if ($null -ne $next) { $lines[$side], $next } else { $older[$side], $lines[$side] }
                if ($unpaired -and -not $NoCheck -and -not $reader.Unsorted -and [string]::CompareOrdinal($before, $after) -gt 0) {
                    Write-Text "comm: file $($side + 1) is not in sorted order`n" 2
                    $reader.Unsorted = $status = 1
                }
                $older[$side], $lines[$side] = $lines[$side], $next
            }
        }
    } finally { foreach ($reader in $readers) { Close-Input $reader } }
    Set-Status $status
}
