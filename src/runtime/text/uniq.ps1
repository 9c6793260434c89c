# uniq
function Select-Unique($Operands, [switch]$Count, [switch]$Repeated, [switch]$AllRepeated, [switch]$Single, [switch]$IgnoreCase,
    $SkipFields = 0, $SkipBytes = 0, $Width = 999999999, [switch]$Zero) {
    if ("$SkipFields $SkipBytes $Width" -notmatch '^([0-9]{1,9}( |\z)){3}\z') { return Write-Failure 'uniq: invalid number of fields or bytes' }
    $names = Get-Operands $Operands
    if ($names.Count -gt 2) { return Write-Failure "uniq: extra operand '$($names[2])'" }
    if ($Count -and $AllRepeated) { return Write-Failure 'uniq: printing all duplicated lines and repeat counts is meaningless' }
    $end = [char](10 * -not $Zero)
    $atOnce = -not ($Count -or $Repeated -or $AllRepeated -or $Single)
    $key = if ([int]$SkipFields -or [int]$SkipBytes -or $Width -ne 999999999) {
        "(?:[ \t\n-[$end]]*[^ \t\n$end]*){0,$SkipFields}[^$end]{0,$SkipBytes}([^$end]{0,$Width})[^$end]*($end)"
    }
    $closeRun = {
        if ($(if ($run -eq 1) { -not ($Repeated -or $AllRepeated) } else { $run -and -not $Single })) { if ($Count) { "$run".PadLeft(7) + " $held$end" } else { "$held$end" } }
    }
    Use-OutputFile $(if ($names[1] -ne '-') { $names[1] }) 'uniq' 1 {
        $run, $held, $previous = 0, $null, $null
        Read-Inputs ('--', ($names + '-')[0]) 'uniq' $end | . { process {
            $lines = $_.Split($end)
            $keys = if ($key) { $_ -creplace $key, '$1$2' } else { $_ }
            $keys = $(if ($IgnoreCase) { ConvertTo-RawUpper $keys } else { $keys }).Split($end)
            Write-RawText (-join $(for ($at = 0; $at -lt $lines.Count - 1; $at++) {
                if ($keys[$at].Equals($previous)) {
                    if ($AllRepeated) { "$held$end"; $held = $lines[$at] }
                    $run++
                } else {
                    if ($atOnce) { $lines[$at] + $end } else { . $closeRun }
                    $run, $held, $previous = 1, $lines[$at], $keys[$at]
                }
            }))
        } }
        if (-not $atOnce) { Write-RawText (. $closeRun) }
    }
    Set-Status $Sh['Status']
}
