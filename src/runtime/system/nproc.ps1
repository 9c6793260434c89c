# nproc

# As nproc, it lets the variables of OpenMP set the count and cap it.
function Get-ProcessorCount {
    $exported = Get-Exported
    $count = if ($exported['OMP_NUM_THREADS'] -match '^\s*([1-9][0-9]{0,8})\s*(,|$)') { [int]$Matches[1] } else { [Environment]::ProcessorCount }
    if ($exported['OMP_THREAD_LIMIT'] -match '^\s*([1-9][0-9]{0,8})\s*$') { $count = [Math]::Min($count, [int]$Matches[1]) }
    "$count"
}

function Write-ProcessorCount($Operands, [switch]$All, $Ignore = '0') {
    if ((Get-Operands $Operands).Count) { return Write-Failure 'nproc: extra operand' }
    if ($Ignore -notmatch '^[0-9]{1,9}$') { return Write-Failure "nproc: invalid number: '$Ignore'" }
    $count = if ($All) { [Environment]::ProcessorCount } else { [int](Get-ProcessorCount) }
    Write-Line "$([Math]::Max(1, $count - $Ignore))"
}
