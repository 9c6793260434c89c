# wc
function Measure-Input($Operands, [switch]$Lines, [switch]$Words, [switch]$Characters, [switch]$Bytes, [switch]$Longest) {
    if (-not ($Lines -or $Words -or $Characters -or $Bytes -or $Longest)) { $Lines = $Words = $Bytes = $true }
    $shown = @(if ($Lines) { 0 }; if ($Words) { 1 }; if ($Characters) { 2 }; if ($Bytes) { 3 }; if ($Longest) { 4 })
    $names = Get-Operands $Operands
    $total = [long[]]::new(5)
    $status, $size, $width = 0, 0L, 1
    $rows = @(foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $reader = Open-Input $name 'wc'
        if (-not $reader) { $status = 1 }
        if (-not $reader -and -not [IO.Directory]::Exists((Get-FullPath $name))) { continue }
        $counts = [long[]]::new(5)
        # The columns are as wide as the sizes of the files need, or 7 where a size is not known.
        if ($reader.Stream -is [IO.FileStream] -and $reader.Stream.CanSeek) { $size += $reader.Stream.Length } else { $width = 7 }
        try {
            if ($reader -and ($Words -or $Characters -or $Longest)) { Measure-Text $reader $counts $Longest }
            elseif ($reader) {
                while ($read = $reader.Stream.Read($reader.Buffer, 0, 65536)) {
                    if ($Lines) { $counts[0] += $read - [Text.Encoding]::ASCII.GetString($reader.Buffer, 0, $read).Replace("`n", '').Length }
                    $counts[3] += $read
                }
            }
        } finally { Close-Input $reader }
        foreach ($at in 0..3) { $total[$at] += $counts[$at] }
        $total[4] = [Math]::Max($total[4], $counts[4])
        @{ Counts = $counts; Label = $(if ($names.Count) { " $name" }) }
    })
    if ($names.Count -gt 1) { $rows += @{ Counts = $total; Label = ' total' } }
    $width = if ($shown.Count -eq 1 -and $names.Count -le 1) { 1 } else { [Math]::Max($width, "$size".Length) }
    foreach ($row in $rows) { Write-Text "$(@(foreach ($at in $shown) { "$($row.Counts[$at])".PadLeft($width) }) -join ' ')$($row.Label)`n" }
    Set-Status $status
}

# Adds an input's lines, words, characters and bytes to $Counts, and with $Longest finds its widest line.
function Measure-Text($Reader, $Counts, $Longest) {
    $space = ' \t-\r\xA0\u1680\u2000-\u200A\u202F\u205F\u2060\u3000'
    $wide = '[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6]'
    while ($block = Read-Block $Reader -Raw) {
        $text = ConvertFrom-Bytes ([Text.Encoding]::GetEncoding(28591).GetBytes($block))
        $text = $text -creplace '(?<![\uD800-\uDBFF])[\uDC80-\uDCFF]'
        $Counts[0] += $block.Length - $block.Replace("`n", '').Length
        $Counts[1] += [regex]::Matches($text, "[^$space\p{Cc}\u2028\u2029][^$space]*").Count
        $Counts[2] += ($text -creplace '[\uD800-\uDBFF]').Length
        $Counts[3] += $block.Length
        if (-not $Longest) { continue }
        foreach ($line in ($text -creplace '[\p{Mn}\p{Me}\p{Cf}\p{Cc}-[\t\n\f\r]]' -creplace $wide, '..').Split([char[]]"`n`f`r")) {
            $column = -1
            foreach ($part in $line.Split([char]9)) { $column = ($column -bor 7) + 1 + $part.Length }
            if ($column -gt $Counts[4]) { $Counts[4] = $column }
        }
    }
}
