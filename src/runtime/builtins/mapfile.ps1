# mapfile, readarray
function Read-Array($Operands, [switch]$Trim, $Delimiter = "`n", $Count = 0, $Skip = 0, $Origin, $Fd = 0) {
    foreach ($number in $Count, $Skip, $Origin, $Fd) {
        if ($null -ne $number -and $number -notmatch '^\s*\+?[0-9]{1,9}\s*\z') { return Write-Failure "mapfile: ${number}: invalid number" }
    }
    $name = ((Get-Operands $Operands) + 'MAPFILE')[0]
    if ($name -cnotmatch '^[A-Za-z_]\w*\z') { return Write-Failure "mapfile: '$name': not a valid identifier" }
    $source = $Sh['Fd'][[int]$Fd]
    if (-not $source.Stream.CanRead) { return Write-Failure "mapfile: ${Fd}: Bad file descriptor" }
    $end = [char]$Sh['Utf8'].GetBytes("$Delimiter`0")[0]
    if ([int]$Count) {
        $text = -join $(for ($left = [int]$Count + $Skip; $left; $left--) {
            Read-Record $source $end
            if ($Sh['Status']) { break }
            $end
        })
    } else {
        $all = [IO.MemoryStream]::new()
        $source.Stream.CopyTo($all)
        $text = ConvertFrom-Bytes $all.ToArray()
    }
    $lines = [Collections.Generic.List[string]][regex]::Split($text, $(if ($Trim) { '\x{0:X2}' } else { '(?<=\x{0:X2})' }) -f [int]$end)
    if (-not $lines[-1]) { $lines.RemoveAt($lines.Count - 1) }
    $lines.RemoveRange(0, [Math]::Min([int]$Skip, $lines.Count))
    $values = $lines.ToArray()
    if ($text.Contains("`0")) { $values = $values -replace '(?s)\0.*' }
    $Sh['AssignFailed'] = $false
    if ($null -eq $Origin) { Set-ShellArray $name $values }
    else { for ($at = 0; $at -lt $values.Count -and -not $Sh['AssignFailed']; $at++) { Set-ShellVariable "$name[$($at + $Origin)]" $values[$at] } }
    Set-Status ([int]$Sh['AssignFailed'])
}
