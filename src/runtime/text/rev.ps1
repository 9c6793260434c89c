# rev. Turning a block round turns each line and their order, so the order is then turned back.
function Write-Mirrored($Operands) {
    $names = Get-Operands $Operands
    $status = 0
    foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $reader = Open-Input $name 'rev'
        if (-not $reader) { $status = 1; continue }
        try {
            while ($block = Read-Block $reader) {
                $valid = $block -creplace '(?ms)^[^\n]*(?<![\uD800-\uDBFF])[\uDC80-\uDCFF].*'
                $characters = ($valid -creplace '([\uD800-\uDBFF])(.)', '$2$1').ToCharArray()
                [Array]::Reverse($characters)
                $lines = [string]::new($characters).Split([char]10)
                [Array]::Reverse($lines)
                Write-Text ($lines -join "`n")
                if ($valid.Length -lt $block.Length) { Write-Text "rev: ${name}: Invalid or incomplete multibyte or wide character`n" 2; $status = 1; break }
            }
        } finally { Close-Input $reader }
    }
    Set-Status $status
}
