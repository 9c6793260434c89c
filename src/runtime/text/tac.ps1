# tac
function Write-Backwards($Operands, $Separator = "`n", [switch]$Before) {
    $Separator = (ConvertTo-RawText $Separator).PadRight(1, [char]0)
    $splitter = [regex]::new([regex]::Escape($Separator), 'RightToLeft')
    $names = Get-Operands $Operands
    $status = 0
    foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $parts = $splitter.Split(-join @(Read-Inputs ('--', $name) 'tac' -Exact))
        $status = $status -bor $Sh['Status']
        [Array]::Reverse($parts)
        # The part at one end has no separator of its own.
        $rest = $parts.Count - 1
        if (-not $rest) { Write-RawText $parts[0] }
        elseif ($Before) { Write-RawText ($Separator + [string]::Join($Separator, $parts, 0, $rest) + $parts[-1]) }
        else { Write-RawText ($parts[0] + [string]::Join($Separator, $parts, 1, $rest) + $Separator) }
    }
    Set-Status $status
}
