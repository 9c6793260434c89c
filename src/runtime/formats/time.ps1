# Time zones and strftime.

# The zone that TZ names. On Windows, names such as Europe/Paris need PowerShell 7.
function Get-ShellZone([switch]$Utc) {
    $name = if ($Utc) { 'UTC' } else { (Get-Exported)['TZ'] }
    if ($null -eq $name) { return [TimeZoneInfo]::Local }
    $name = $name.TrimStart(':')
    if ($name -cmatch '^(Etc/)?(UTC|UCT|Universal|Zulu)?\z') { return [TimeZoneInfo]::Utc }
    if ($name -cmatch '^(?:Etc/(?=GMT\z))?(?:(?=GMT\z)|(?=.*[0-9]))<?([A-Za-z]{3,}|[-+0-9]{3,}(?=>))>?(?:([-+]?)([0-9]{1,2})(?::([0-9]{2}))?)?\z') {
        $minutes = (60 * $Matches[3] + $Matches[4]) * $(if ($Matches[2] -eq '-') { 1 } else { -1 })
        return [TimeZoneInfo]::CreateCustomTimeZone('fixed', [TimeSpan]::new(0, $minutes, 0), $name, $Matches[1])
    }
    try { [TimeZoneInfo]::FindSystemTimeZoneById($name) } catch { Stop-Untranslated "the time zone $name, which this system does not know" }
}

# The zone's short name. Unix has it in the last line of the zone's file; on Windows it is the initials, as in Git Bash.
function Get-ZoneName([TimeZoneInfo]$Zone, [DateTimeOffset]$Time) {
    if ($Zone.Id -match '^(Etc/)?UTC\z') { return 'UTC' }
    if ($Zone.Id -eq 'fixed') { return $Zone.StandardName }
    $file = if ($Zone.Id -eq 'Local') { '/etc/localtime' } else { "/usr/share/zoneinfo/$($Zone.Id)" }
    if (-not $Sh['Windows'] -and [IO.File]::Exists($file) -and [IO.File]::ReadAllText($file) -cmatch '\n<?([A-Z][A-Za-z]+|[-+0-9]+)>?(-?[0-9]+)(?::([0-9]+))?<?([A-Za-z]+|[-+0-9]+)?.*\n\z') {
        $standard = [Math]::Abs($Time.Offset.TotalMinutes) -eq [Math]::Abs(60 * $Matches[2]) + $Matches[3]
        if ($standard) { return $Matches[1] } elseif ($Matches[4]) { return $Matches[4] }
        Stop-Untranslated "the former name of the time zone $($Zone.Id)"
    }
    $(if ($Zone.IsDaylightSavingTime($Time)) { $Zone.DaylightName } else { $Zone.StandardName }) -creplace '[^A-Z]'
}

# The present time in a format of .NET.
function Format-Now($Format, [switch]$Utc) {
    [TimeZoneInfo]::ConvertTime([DateTimeOffset]::UtcNow, (Get-ShellZone -Utc:$Utc)).ToString($Format, [cultureinfo]::InvariantCulture)
}

# strftime in the C locale, with GNU's flags. .NET counts in 100 ns, so a finer time brings its own $Nanoseconds.
function Format-Time([string]$Format, [DateTimeOffset]$Time, [TimeZoneInfo]$Zone, $Nanoseconds = $Time.Ticks % 10000000 * 100) {
    $Time = [TimeZoneInfo]::ConvertTime($Time, $Zone)
    -join $(foreach ($part in [regex]::Matches($Format, '(?s)%([-_0^#+]*)([0-9]*)[EO]?(:{1,3}z|.)|[^%]+|%')) {
        $null, $flags, $width, $kind = $part.Groups.Value
        $value, $size, $pad = if ($kind) { Get-TimeField $kind $Time $Zone }
        if ($kind -ceq 'N') { $value = "$Nanoseconds".PadLeft(9, '0'); if ($width) { $value = $value.PadRight($width, '0').Substring(0, $width) } }
        if ($null -eq $value) { $part.Value; continue }
        if ($flags.Contains('+') -or ($flags -match '[-_]' -and $kind -cmatch '[zNDF]')) { Stop-Untranslated "the date format $part" }
        if ($flags -match '([-_0])[^-_0]*$') { $pad = @{ '-' = ''; '_' = ' '; '0' = '0' }[$Matches[1]] } elseif (-not $pad) { $pad = if ($size) { '0' } else { ' ' } }
        $text = if ($pad) { "$value".PadLeft($(if ($width) { $width } else { [int]$size }), $pad) } else { "$value" }
        if ($flags.Contains('#') -and $kind -cmatch '[pZ]') { $text.ToLowerInvariant() }
        elseif ($flags -match '[#^]' -and $kind -cne 'P') { $text.ToUpperInvariant() } else { $text }
    })
}

# One conversion: its value and, for a number, its width and what pads it if zeros do not.
function Get-TimeField([string]$Kind, [DateTimeOffset]$Time, $Zone) {
    $day = [int]$Time.DayOfWeek; $sinceMonday = ($day + 6) % 7; $hour = ($Time.Hour + 11) % 12 + 1
    $thursday = if ($Kind -cmatch '[gGV]') { $Time.AddDays(3 - $sinceMonday) }
    $layout = switch -CaseSensitive ($Kind) { a { 'ddd' } A { 'dddd' } b { 'MMM' } h { 'MMM' } B { 'MMMM' } p { 'tt' } ':z' { 'zzz' } '::z' { 'zzz:00' } }
    if ($layout) { return $Time.ToString($layout, [cultureinfo]::InvariantCulture) }
    $layout = switch -CaseSensitive ($Kind) {
        c { '%a %b %e %T %Y' } D { '%m/%d/%y' } x { '%D' } F { '%Y-%m-%d' } r { '%I:%M:%S %p' } R { '%H:%M' } T { '%R:%S' } X { '%T' }
    }
    if ($layout) { return Format-Time $layout $Time $Zone }
    switch -CaseSensitive ($Kind) {
        Y { $Time.Year, 4 } y { ($Time.Year % 100), 2 } C { [Math]::Floor($Time.Year / 100), 2 } q { [Math]::Ceiling($Time.Month / 3), 1 }
        m { $Time.Month, 2 } d { $Time.Day, 2 } e { $Time.Day, 2, ' ' } j { $Time.DayOfYear, 3 } u { ($sinceMonday + 1), 1 } w { $day, 1 }
        H { $Time.Hour, 2 } k { $Time.Hour, 2, ' ' } I { $hour, 2 } l { $hour, 2, ' ' } P { if ($Time.Hour -lt 12) { 'am' } else { 'pm' } }
        M { $Time.Minute, 2 } S { $Time.Second, 2 } s { $Time.ToUnixTimeSeconds(), 1 }
        U { [Math]::Floor(($Time.DayOfYear + 6 - $day) / 7), 2 } W { [Math]::Floor(($Time.DayOfYear + 6 - $sinceMonday) / 7), 2 }
        V { [Math]::Ceiling($thursday.DayOfYear / 7), 2 } G { $thursday.Year, 4 } g { ($thursday.Year % 100), 2 }
        z { $Time.ToString('zzz') -replace '\D(?=..$)' } ':::z' { $Time.ToString('zzz') -replace '\D00$' } Z { Get-ZoneName $Zone $Time }
        n { "`n" } t { "`t" } '%' { '%' }
    }
}

# The %(...)T of printf. No word or -1 is the present, and -2 the start of the shell.
function Format-TimeWord($Word, $Result, [string]$Kind) {
    $seconds = if ($null -eq $Word) { -1 } else { ConvertTo-PrintfInteger $Word $Result }
    $time = if ($seconds -eq -1) { [DateTimeOffset]::UtcNow } elseif ($seconds -eq -2) { [Diagnostics.Process]::GetCurrentProcess().StartTime }
    else { [DateTimeOffset]::FromUnixTimeSeconds($seconds) }
    # C's strftime lacks these conversions of date.
    $format = $Kind.Substring(1, $Kind.Length - 3) -replace '^$', '%X' -creplace '\G((?:[^%]|%[^%Nq:]|%%)*)%([Nq:])', '$1%%$2'
    Format-Time $format $time (Get-ShellZone)
}
