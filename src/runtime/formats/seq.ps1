# seq. $Formatter turns a number into text.
function Write-Sequence($Operands, $Separator = "`n", [switch]$EqualWidth, $Formatter) {
    $words = @((Get-Words $Operands) -notmatch '^--\z' -replace '^\s*\+?')
    if ($words.Count -lt 1 -or $words.Count -gt 3) { return Write-Failure 'seq: needs one, two or three operands' }
    if ($words[-1] -match '^inf(inity)?\z') { $words[-1] = "$([long]::MaxValue)" }
    foreach ($word in $words -notmatch '^-?(?=\.?[0-9])[0-9]{0,19}(\.[0-9]{0,9})?\z') {
        if ($word -match '^-[a-z]|^-?(0x[0-9a-f.p]+|\.?[0-9][0-9.]*(e[-+]?[0-9]+)?|inf)\z') { Stop-Untranslated "the operand $word of seq" }
        return Write-Failure "seq: invalid floating point argument: '$word'"
    }
    $first = if ($words.Count -gt 1) { $words[0] } else { '1' }
    $increment = if ($words.Count -gt 2) { $words[1] } else { '1' }
    $places = [Math]::Max(($first -replace '^[^.]*\.?').Length, ($increment -replace '^[^.]*\.?').Length)
    $width = [Math]::Max(($first -replace '^(-?)\.', '${1}0.' -replace '\..*').Length, ($words[-1] -replace '^(-?)\.', '${1}0.' -replace '\..*').Length)
    if (-not $EqualWidth) { $width = 1 }
    $layout = "$('0' * $width).$('0' * $places);-$('0' * [Math]::Max(1, $width - 1)).$('0' * $places)"
    [decimal]$value, [decimal]$step, [decimal]$last = $first, $increment, $words[-1]
    if ($step -eq 0) { return Write-Failure "seq: invalid Zero increment value: '$increment'" }
    $counting = $step -eq 1 -and -not ($places -or $EqualWidth -or $Formatter)
    $Sh['Status'] = 0
    for ($left = [Math]::Floor(($last - $value) / $step) + 1; $left -gt 0 -and -not $Sh['Status']; $left -= $count) {
        $count = if ($left -gt 4096) { 4096 } else { [int]$left }
        $items = if ($counting -and [Math]::Abs($value) -lt 2e9) { [int]$value..[int]($value + $count - 1) } else {
            for ($at = 0; $at -lt $count; $at++) {
                if ($Formatter) { & $Formatter ($value + $at * $step) } else { ($value + $at * $step).ToString($layout, [cultureinfo]::InvariantCulture) }
            }
        }
        $value += $count * $step
        Write-String (($items -join $Separator) + $(if ($left -gt $count) { $Separator } else { "`n" }))
    }
}

# seq with any of its flags, -f among them.
function Write-FormattedSequence($Operands, $Separator = "`n", [switch]$EqualWidth, $Format) {
    if ($null -eq $Format) { return Write-Sequence $Operands $Separator -EqualWidth:$EqualWidth }
    $found = [regex]::Match($Format, '^((?:[^%]|%%)*)%([-+ #0'']*)([0-9]*)(\.[0-9]*)?L?([aefgAEFG])((?:[^%]|%%)*)\z')
    if (-not $found.Success -or $EqualWidth) { return Write-Failure "seq: invalid format: '$Format'" }
    $null, $before, $flags, $size, $precision, $kind, $after = $found.Groups.Value -replace '%%', '%'
    $precision = if ($precision) { [int]$precision.Substring(1) } else { -1 }
    Write-Sequence $Operands $Separator -Formatter { $before + (Format-FloatWord "$($args[0])" @{} $kind $flags ([int]$size) $precision) + $after }
}
