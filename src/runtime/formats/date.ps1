# date +FORMAT
function Write-Time($Format, [switch]$Utc) {
    Write-String ((Format-Time $Format ([DateTimeOffset]::UtcNow) (Get-ShellZone -Utc:$Utc)) + "`n")
}

# date
function Write-Date($Operands, $Date, $Reference, $Iso, $Rfc3339, [switch]$Email, [switch]$Utc, $Adjust, $Layout, [switch]$KeepClock, [switch]$Version) {
    if ($Version) { return Write-String "date (sh2ps, after GNU coreutils)`n" }
    $words = Get-Operands $Operands
    $zone = Get-ShellZone -Utc:$Utc
    if ($null -ne $Layout) {
        if (-not $KeepClock -or -not $words.Count) { Stop-Untranslated 'date -f without -j and a date' }
        $Date = ConvertFrom-DateLayout $words[0] $Layout $zone
        $words = @(for ($at = 1; $at -lt $words.Count; $at++) { $words[$at] })
    }
    $formats = @(Get-DateFormats $words $Iso $Rfc3339 $Email)
    if ($formats.Count -gt 1 -or $formats -contains $null) { return Write-Failure 'date: invalid operand or output format' }
    $moment = @{ Time = [DateTimeOffset]::UtcNow }
    if ($null -ne $Reference) {
        $path = Get-FullPath $Reference
        if (-not $Sh['Windows'] -and $path -and [IO.FileInfo]::new($path).LinkTarget) { $path = [IO.File]::ResolveLinkTarget($path, $true).FullName } # PowerShell 7
        if ([IO.File]::Exists($path) -or [IO.Directory]::Exists($path)) { $moment.Time = [DateTimeOffset][IO.File]::GetLastWriteTimeUtc($path) }
        elseif ($Reference -match '^[0-9]+\z') { $Date = "@$Reference" } # as on BSD
        else { return Write-Failure "date: ${Reference}: No such file or directory" }
    }
    if ($null -ne $Date) { $moment = ConvertFrom-DateText $Date $zone }
    if (-not $moment) { return Write-Failure "date: invalid date '$Date'" }
    foreach ($change in (Get-Words $Adjust)) { $moment.Time = Move-DateField $moment.Time $change $zone }
    $format = if ($formats.Count) { $formats[0] } else { '%a %b %e %T %Z %Y' }
    if ($null -eq $moment.Nanoseconds) { $moment.Nanoseconds = $moment.Time.Ticks % 10000000 * 100 }
    Write-String ((Format-Time $format $moment.Time $zone $moment.Nanoseconds) + "`n")
}

# The output formats that were asked for; $null stands for a bad one.
function Get-DateFormats($Words, $Iso, $Rfc3339, $Email) {
    foreach ($word in $Words) {
        if ($word -match '^[0-9]{8}') { Stop-Untranslated 'setting the clock' }
        if ($word -like '+*') { $word.Substring(1) } else { $null }
    }
    if ($Email) { '%a, %d %b %Y %T %z' }
    $layouts = [ordered]@{ date = '%F'; hours = '%FT%H%:z'; minutes = '%FT%R%:z'; seconds = '%FT%T%:z'; ns = '%FT%T,%N%:z' }
    foreach ($unit in @($Iso, $Rfc3339) -ne $null) {
        $name = @(foreach ($key in $layouts.Keys) { if ($key.StartsWith($unit, 'Ordinal')) { $key } })[0]
        if (-not $name) { $null } elseif ($null -eq $Rfc3339) { $layouts[$name] } else { $layouts[$name].Replace('FT', 'F ').Replace(',', '.') }
    }
}

# BSD's -v, as in -v-1d.
function Move-DateField([DateTimeOffset]$Time, [string]$Change, [TimeZoneInfo]$Zone) {
    if ($Change -cnotmatch '^([-+][0-9]+)([ymwdHMS])\z') { Stop-Untranslated "date -v$Change" }
    $count = [int]$Matches[1]
    $clock = [TimeZoneInfo]::ConvertTime($Time, $Zone).DateTime
    $clock = switch -CaseSensitive ($Matches[2]) {
        y { $clock.AddYears($count) } m { $clock.AddMonths($count) } w { $clock.AddDays(7 * $count) } d { $clock.AddDays($count) }
        H { return $Time.AddHours($count) } M { return $Time.AddMinutes($count) } S { return $Time.AddSeconds($count) }
    }
    [DateTimeOffset]::new($clock, $Zone.GetUtcOffset($clock))
}

# BSD's -j -f: rewrites a date of the given layout as -d takes it. What the layout lacks comes from the present.
function ConvertFrom-DateLayout([string]$Text, [string]$Layout, $Zone) {
    $pattern = [regex]::Replace($Layout.Replace('%F', '%Y-%m-%d').Replace('%T', '%H:%M:%S').Replace('%e', '%d'), '%.| +|.', {
        switch -Regex -CaseSensitive ($args[0].Value) {
            '%[mdHMS]' { "(?<$($_[1])>[0-9]{1,2})" } '%Y' { '(?<Y>[0-9]{4})' } '%s' { '(?<s>-?[0-9]+)' } '%[bB]' { '(?<b>[A-Za-z]+)' }
            '%[aA]' { '[A-Za-z]+' } '%[zZ]' { '(?<z>[-+][0-9:]+|[A-Z]+)' } '%[^mdHMSYsbBaAzZ]' { Stop-Untranslated "$_ in date -f" }
            '^ ' { ' *' } '^[^% ]' { [regex]::Escape($_) }
        }
    })
    $found = [regex]::Match($Text, "^$pattern")
    if (-not $found.Success) { return "$Text is not in the format" }
    if ($found.Groups['s'].Success) { return "@$($found.Groups['s'])" }
    $year, $month, $day, $hour, $minute, $second = foreach ($field in 'Y', 'm', 'd', 'H', 'M', 'S') {
        if ($found.Groups[$field].Success) { $found.Groups[$field].Value } else { Format-Time "%$field" ([DateTimeOffset]::UtcNow) $Zone }
    }
    $date = if ($found.Groups['b'].Success) { "$day $($found.Groups['b']) $year" } else { "$year-$month-$day" }
    "$date ${hour}:${minute}:$second $($found.Groups['z'])"
}
