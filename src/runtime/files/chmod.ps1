# chmod. A mode such as -x looks like flags, and arrives as the switches -NoRead, -NoWrite and -NoExecute.

function Set-Permission($Operands, [switch]$Recursive, [switch]$Silent, [switch]$NoRead, [switch]$NoWrite, [switch]$NoExecute) {
    $words = Get-Words $Operands
    $removed = 'r' * [bool]$NoRead + 'w' * [bool]$NoWrite + 'x' * [bool]$NoExecute
    if ($removed) { $change, $names = "-$removed", (Get-Operands $words) }
    elseif ($words[0] -cmatch '^-[rwxXst]') { $change, $names = $words; $names = Get-Operands $names }
    else { $change, $names = (Get-Operands $words) }
    $mask = Get-Umask
    if ($null -eq (ConvertTo-Mode $change -Mask $mask)) { return Write-Failure "chmod: invalid mode: '$change'" }
    $apply = { param($entry)
        Set-FileMode $entry (ConvertTo-Mode $change (Get-FileMode $entry) ($entry -is [IO.DirectoryInfo]) $mask)
        if (-not $Recursive -or $entry -isnot [IO.DirectoryInfo]) { return }
        foreach ($child in $entry.GetFileSystemInfos()) {
            if (-not (Get-LinkTarget $child)) { Invoke-FileStep $child.FullName { & $apply $child } }
        }
    }
    Invoke-FileCommand 'chmod' $names -Silent:$Silent { & $apply (Get-RequiredEntry $name -Follow) }
}
