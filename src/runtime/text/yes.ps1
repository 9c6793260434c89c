# yes
function Write-Repeatedly($Operands) {
    $words = Get-Operands $Operands
    $line = if ($words.Count) { "$($words -join ' ')`n" } else { "y`n" }
    $block = $line * [Math]::Ceiling(8192 / $line.Length)
    $Sh['WriteFailed'] = $false
    while (-not $Sh['WriteFailed']) { Write-Text $block }
    Set-Status 1
}
