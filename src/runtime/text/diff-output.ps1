# diff. $Spelled is the flags as they were typed, which stand above each file of two folders.
function Show-Differences($Operands, [switch]$Brief, [switch]$Unified, $Context, $LongContext, $Spelled, [switch]$Recursive, [switch]$NewFile,
    [switch]$ReportSame, [switch]$AsText, [switch]$StripCr, [switch]$IgnoreCase, [switch]$IgnoreSpace, [switch]$IgnoreSpaceChange,
    [switch]$IgnoreTrailingSpace, $Exclude, $Label, $Color) {
    $flags = $PSBoundParameters
    if ($null -eq $Spelled -and $flags.Count -eq 1 + $Unified.IsPresent) { $Spelled = if ($Unified) { '-u' } else { '' } }
    foreach ($own in 'Brief', 'Unified', 'Context', 'LongContext', 'Spelled', 'Exclude') { $null = $flags.Remove($own) }
    $flags['Skipped'] = @(foreach ($glob in (Get-Words $Exclude)) { "^(?:$(ConvertFrom-Glob $glob))\z" }) -join '|'
    if ($LongContext) { $Context = $LongContext } elseif ($null -eq $Context -and ($Unified -or $null -ne $LongContext)) { $Context = 3 }
    if ($null -ne $Context -and $Context -notmatch '^[0-9]{1,9}\z') { return Write-Failure "diff: invalid context length '$Context'" 2 }
    if ($Brief) { return Compare-Files @flags }
    Compare-Files @flags -Report {
        param($Sides, $Inner)
        if ($Inner -and $null -eq $Spelled) { Stop-Untranslated 'diff of folders with flags that were not known at translation time' }
        foreach ($side in $Sides) {
            $side.Lines = @(if ($side.Text) { [regex]::Split($side.Text, '(?<=\n)(?!\z)') })
            $side.Compared = [regex]::Split($side.Compared, '(?<=\n)(?!\z)')
            $side.Quoted = if ($side.Name -match '[ "\\]') { '"' + ($side.Name -replace '["\\]', '\$0') + '"' } else { $side.Name }
        }
        if ($Inner) { Write-Text "$("diff $Spelled".TrimEnd()) $(foreach ($side in $Sides) { if ($side.Label) { $side.Label } else { $side.Quoted } })`n" }
        $changes = @(Find-Changes $Sides ([int]$Context))
        if ($null -eq $Context) { Write-NormalDiff $Sides $changes } else { Write-UnifiedDiff $Sides $changes $Context }
    }
}

# Lines of a file, each behind a mark.
function Format-DiffLines($Side, $From, $To, $Mark) {
    for ($at = $From; $at -lt $To; $at++) { $Mark + $Side.Lines[$at] }
    if ($From -lt $To -and $Side.Lines[$To - 1][-1] -ne 10) { "`n\ No newline at end of file`n" }
}

function Write-NormalDiff($Sides, $Changes) {
    Write-RawText (-join $(foreach ($change in $Changes) {
        $from, $to = $change.From, $change.To
        $spans = foreach ($at in 0, 1) { if ($to[$at] - $from[$at] -gt 1) { "$($from[$at] + 1),$($to[$at])" } else { $to[$at] } }
        $letter = if ($from[0] -eq $to[0]) { 'a' } elseif ($from[1] -eq $to[1]) { 'd' } else { 'c' }
        "$($spans -join $letter)`n"
        Format-DiffLines $Sides[0] $from[0] $to[0] '< '
        if ($letter -eq 'c') { "---`n" }
        Format-DiffLines $Sides[1] $from[1] $to[1] '> '
    }))
}

function Write-UnifiedDiff($Sides, $Changes, [int]$Context) {
    foreach ($at in 0, 1) {
        $side = $Sides[$at]
        $time = if (-not $side.File) { [datetime]::new(1970, 1, 1, 0, 0, 0, 'Utc').ToLocalTime() }
        elseif ($side.Name -match '^-\z|^/dev/') { [datetime]::Now } else { [IO.File]::GetLastWriteTime($side.Path) }
        $stamp = $time.ToString('yyyy-MM-dd HH:mm:ss.fffffff\0\0 zzz', [cultureinfo]::InvariantCulture) -replace ':(..)\z', '$1'
        Write-Text "$(('---', '+++')[$at]) $(if ($null -ne $side.Label) { $side.Label } else { "$($side.Quoted)`t$stamp" })`n"
    }
    Write-RawText (-join $(for ($first = 0; $first -lt $Changes.Count; $first = $last + 1) {
        # Changes whose context would touch share a hunk.
        for ($last = $first; $last + 1 -lt $Changes.Count -and $Changes[$last + 1].From[0] - $Changes[$last].To[0] -le 2 * $Context) { $last++ }
        $before = [Math]::Min($Context, $Changes[$first].From[0])
        $after = [Math]::Min($Context, $Sides[0].Lines.Count - $Changes[$last].To[0])
        $spans = foreach ($at in 0, 1) {
            $start = $Changes[$first].From[$at] - $before
            $count = $Changes[$last].To[$at] + $after - $start
            if ($count -eq 1) { $start + 1 } else { "$($start + [bool]$count),$count" }
        }
        "@@ -$($spans[0]) +$($spans[1]) @@`n"
        $shown = $Changes[$first].From[0] - $before
        foreach ($change in $Changes[$first..$last]) {
            Format-DiffLines $Sides[0] $shown $change.From[0] ' '
            Format-DiffLines $Sides[0] $change.From[0] $change.To[0] '-'
            Format-DiffLines $Sides[1] $change.From[1] $change.To[1] '+'
            $shown = $change.To[0]
        }
        Format-DiffLines $Sides[0] $shown ($shown + $after) ' '
    }))
}
