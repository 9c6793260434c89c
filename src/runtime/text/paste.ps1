# paste
function Join-Lines($Operands, $Delimiters = "`t", [switch]$Serial, [switch]$Zero) {
    $end = [char](10 * -not $Zero)
    $joiners = @(foreach ($item in [regex]::Matches((ConvertTo-RawText $Delimiters), '(?s)\\.?|.|^\z')) {
        if ($item.Value.Equals('\')) { return Write-Failure 'paste: delimiter list ends with an unescaped backslash' }
        if ($item.Value -cmatch '^\\[bfnrtv]') { [regex]::Unescape($item.Value) } else { $item.Value -replace '^\\0?' }
    })
    $names = Get-Operands $Operands
    if (-not $names.Count) { $names = , '-' }
    if ($Serial) { return Join-LinesOfFile $names $joiners $end }
    $readers = @()
    try {
        foreach ($name in $names) {
            $earlier = [Array]::IndexOf($names, '-')
            $readers += , $(if ($name -eq '-' -and $earlier -lt $readers.Count) { $readers[$earlier] } else { Open-Input $name 'paste' })
            if (-not $readers[-1]) { break }
        }
        $output = [Text.StringBuilder]::new()
        while ($readers[-1]) {
            $row, $found, $waiting = '', $false, $false
            for ($at = 0; $at -lt $readers.Count; $at++) {
                $reader = $readers[$at]
                $line = if ($reader.Lines.Count) { $reader.Lines.Dequeue() } else { Read-RawLine $reader $end }
                if ($null -ne $line) { $found = $true }
                if (-not $reader.Lines.Count -and -not $reader.Ended) { $waiting = $true }
                $row += if ($at) { $joiners[($at - 1) % $joiners.Count] + $line } else { $line }
            }
            if ($found) { $null = $output.Append("$row$end") }
            if ($waiting -or -not $found) { Write-RawText $output.ToString(); $output.Length = 0 }
            if (-not $found) { break }
        }
    } finally { foreach ($reader in $readers) { Close-Input $reader } }
    Set-Status ([int](-not $readers[-1]))
}

# paste -s
function Join-LinesOfFile($Names, $Joiners, [char]$End) {
    $status = 0
    foreach ($name in $Names) {
        $count = 0
        Read-Inputs ('--', $name) 'paste' $End | . { process {
            Write-RawText (-join $(foreach ($line in $_.Remove($_.Length - 1).Split($End)) {
                if ($count++) { $Joiners[($count - 2) % $Joiners.Count] }
                $line
            }))
        } }
        if ($Sh['Status']) { $status = 1 } else { Write-RawText $End }
    }
    Set-Status $status
}
