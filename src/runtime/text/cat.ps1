# cat
function Copy-Input($Operands) {
    $status = 0
    $names = Get-Operands $Operands
    if (-not $names.Count) { $names = '-' }
    $Sh['WriteFailed'] = $false
    foreach ($name in $names) {
        $reader = Open-CatInput $name
        if (-not $reader) { $status = 1; continue }
        try {
            while (-not $Sh['WriteFailed'] -and ($count = $reader.Stream.Read($reader.Buffer, 0, 65536))) { Write-Bytes $reader.Buffer $count }
        } finally { Close-Input $reader }
    }
    Set-Status ($status -bor $Sh['WriteFailed'])
}

# Refuses the file that the output goes to, whose copy would never end.
function Open-CatInput($Name) {
    $reader = Open-Input $Name 'cat'
    $own = $reader.Source.Path -and $Sh['Fd'][1].Path -and ($reader.Source.Path -replace '/\.(?=/)') -ceq ($Sh['Fd'][1].Path -replace '/\.(?=/)')
    if (-not $own -or $reader.Stream.Position -ge $reader.Stream.Length) { return $reader }
    Close-Input $reader
    Write-Text "cat: ${Name}: input file is output file`n" 2
}

# cat with flags
function Format-Input($Operands, [switch]$Number, [switch]$NumberFilled, [switch]$Squeeze, [switch]$Ends, [switch]$Tabs,
    [switch]$Controls, [switch]$ControlsAndEnds, [switch]$ControlsAndTabs, [switch]$All) {
    if ($All -or $ControlsAndEnds) { $Controls = $Ends = $true }
    if ($All -or $ControlsAndTabs) { $Controls = $Tabs = $true }
    if (-not ($Number -or $NumberFilled -or $Squeeze -or $Ends -or $Tabs -or $Controls)) { return Copy-Input $Operands }
    $names = Get-Operands $Operands
    $count = $status = 0
    $atStart = $true
    $afterBlank = $false
    $format = {
        $text = -join $(foreach ($line in [regex]::Split($block, '(?<=\n)(?!\z)')) {
            $blank = $atStart -and $line.Equals("`n")
            if ($blank -and $afterBlank -and $Squeeze) { continue }
            if ($atStart -and $(if ($NumberFilled) { -not $blank } else { $Number })) { "$((++$count))".PadLeft(6) + "`t" }
            if ($Tabs) { $line.Replace("`t", '^I') } else { $line }
            $afterBlank = $blank
            $atStart = $line[-1] -eq 10
        })
        if ($Controls) {
            $text = [regex]::Replace($text, '[^\t\n -~]', {
                $code = [int]$args[0].Value[0]
                $low = $code -band 127
                'M-' * ($code -shr 7) + $(if ($low -lt 32 -or $low -eq 127) { '^' + [char]($low -bxor 64) } else { [char]$low })
            })
        }
        if ($Ends) { $text = $text.Replace("`r`n", "^M`n").Replace("`n", "`$`n") }
        Write-RawText $text
    }
    foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $reader = Open-CatInput $name
        if (-not $reader) { $status = 1; continue }
        try { while ($block = Read-Block $reader -Raw) { . $format } } finally { Close-Input $reader }
    }
    Set-Status $status
}
