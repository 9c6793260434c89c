# The dates that date -d reads.

# A table with Time and maybe Nanoseconds, or $null when GNU date would reject the text too.
function ConvertFrom-DateText([string]$Text, [TimeZoneInfo]$Zone) {
    if ($Text -match '^\s*@\s*([-+]?[0-9]+([.,][0-9]+)?)\s*\z') {
        $seconds = [decimal]$Matches[1].Replace(',', '.')
        if ([Math]::Abs($seconds) -gt 6e10) { Stop-Untranslated "the date $Text, which is too far off" }
        return @{ Time = [DateTimeOffset]::FromUnixTimeSeconds([Math]::Floor($seconds)); Nanoseconds = [long][Math]::Floor(($seconds - [Math]::Floor($seconds)) * 1000000000) }
    }
    $items = Read-DateItems $Text
    if (-not $items) { return $null }
    $now = [TimeZoneInfo]::ConvertTime([DateTimeOffset]::UtcNow, $Zone)
    $fixed = $items.Date -or $items.Clock -or $items.Weekday -or -not $items.Relative
    $year, $month, $day = if ($items.Date) { $items.Date } else { $null, $now.Month, $now.Day }
    if ($items.Year) { $year = $items.Year }
    $year = if (-not $year) { $now.Year } elseif ($year.Length -ne 2) { [int]$year } else { 1969 + ([int]$year + 31) % 100 }
    $hour, $minute, $second = if ($items.Clock) { $items.Clock } else { 0, 0, 0 }
    try { $clock = if ($fixed) { [datetime]::new($year, $month, $day, $hour, $minute, $second) } else { $now.DateTime } } catch { return $null }
    if ($null -eq $items.Offset -and $Zone.IsInvalidTime($clock)) { return $null }
    if ($items.Weekday -and -not $items.Date) {
        $ordinal, $weekday = $items.Weekday
        $ahead = ($weekday - [int]$clock.DayOfWeek + 7) % 7
        $clock = $clock.AddDays($ahead + 7 * ($ordinal - [int]($ordinal -gt 0 -and $ahead)))
    }
    # A day that the new month lacks runs over into the next.
    $clock = $clock.AddDays(1 - $clock.Day).AddMonths($items.Months).AddDays($clock.Day - 1 + $items.Days)
    $offset = if ($null -ne $items.Offset) { [TimeSpan]::new(0, $items.Offset, 0) } elseif ($fixed) { $Zone.GetUtcOffset($clock) } else { $now.Offset }
    @{ Time = [DateTimeOffset]::new($clock - $offset, [TimeSpan]::Zero).AddSeconds($items.Seconds); Nanoseconds = $items.Nanoseconds }
}

# Takes the items of a date off the front of the text, one after another.
function Read-DateItems([string]$Text) {
    $months = 'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?'
    $days = 'sun(?:day)?|mon(?:day)?|tue(?:s|sday)?|wed(?:nes|nesday)?|thu(?:rs?|rsday)?|fri(?:day)?|sat(?:urday)?'
    $units = '(year|month|fortnight|week|day|hour|min(?:ute)?|sec(?:ond)?)s?\b'
    $sizes = @{ yea = 'Months', 12; mon = 'Months', 1; for = 'Days', 14; wee = 'Days', 7; day = 'Days', 1; hou = 'Seconds', 3600; min = 'Seconds', 60; sec = 'Seconds', 1 }
    $ordinals = @{ last = -1; this = 0; next = 1; first = 1; third = 3; fourth = 4; fifth = 5 }
    $zones = @{ z = 0; ut = 0; utc = 0; gmt = 0; bst = 60; cet = 60; cest = 120; eet = 120; eest = 180; msk = 180; ist = 330; jst = 540; kst = 540
        est = -300; edt = -240; cst = -360; cdt = -300; mst = -420; mdt = -360; pst = -480; pdt = -420 }
    $ordinal = $ordinals.Keys -join '|'; $offset = '([-+])\s*([0-9]{1,2}?):?([0-9]{2})?(?![0-9:])'
    $items = @{ Months = 0; Days = 0; Seconds = 0 }
    for ($rest = $Text.ToLowerInvariant().Trim(); $rest; $rest = $rest.Substring($Matches[0].Length).TrimStart()) {
        $key = $null
        if ($rest -cmatch '^([0-9]+)-([0-9]+)-([0-9]+)(t(?=[0-9]))?' -or $rest -cmatch '^([0-9]{4})/([0-9]+)/([0-9]+)') { $key = 'Date'; $value = $Matches[1, 2, 3] }
        elseif ($rest -cmatch '^([0-9]+)/([0-9]+)(?:/([0-9]+))?') { $key = 'Date'; $value = $Matches[3, 1, 2] }
        elseif ($rest -cmatch "^(?<month>$months)\.?\s*(?<day>[0-9]+)(?![0-9:])(?:,\s*(?<year>[0-9]+))?" -or
            $rest -cmatch "^(?<day>[0-9]+)[-\s]*(?<month>$months)(?![a-z])(?:[-\s]*(?<year>[0-9]+)(?![0-9:]))?") {
            $key = 'Date'; $value = $Matches.year, ('janfebmaraprmayjunjulaugsepoctnovdec'.IndexOf($Matches.month.Substring(0, 3), [StringComparison]::Ordinal) / 3 + 1), $Matches.day
        } elseif ($rest -cmatch "^([0-9]{1,2})(?::([0-9]{1,2})(?::([0-9]{1,2})(?:[.,]([0-9]+))?)?|(?=\s*[ap]m\b))\s*(?:([ap])m\b|$offset)?") {
            if ($Matches[5] -and [int]$Matches[1] -notin 1..12) { return $null }
            $key = 'Clock'; $value = $(if ($Matches[5]) { [int]$Matches[1] % 12 + 12 * ($Matches[5] -eq 'p') } else { $Matches[1] }), [int]$Matches[2], [int]$Matches[3]
            $items.Nanoseconds = [long]"$($Matches[4])000000000".Substring(0, 9)
            if ($Matches[6]) { $items.Offset = [int]"$($Matches[6])1" * (60 * $Matches[7] + $Matches[8]) }
        } elseif ($rest -cmatch "^(?:([-+]?\s*[0-9]+)|($ordinal))?\s*$units(\s+ago\b)?") {
            $count = if ($Matches[1]) { [long]($Matches[1] -replace '\s') } elseif ($Matches[2]) { $ordinals[$Matches[2]] } else { 1 }
            $field, $size = $sizes[$Matches[3].Substring(0, 3)]
            $items[$field] += $count * $size * $(if ($Matches[4]) { -1 } else { 1 }); $items.Relative = $true
        } elseif ($rest -cmatch '^(now|today|(yesterday)|(tomorrow))\b') { $items.Days += [int][bool]$Matches[3] - [int][bool]$Matches[2]; $items.Relative = $true }
        elseif ($rest -cmatch "^(?:($ordinal)\s+)?($days)\b,?") {
            $key = 'Weekday'; $value = [int]$ordinals["$($Matches[1])"], ('sunmontuewedthufrisat'.IndexOf($Matches[2].Substring(0, 3), [StringComparison]::Ordinal) / 3)
        } elseif ($rest -cmatch "^($($zones.Keys -join '|'))\b(?:\s*$offset(?!\s*$units))?") {
            $key = 'Offset'; $value = $zones[$Matches[1]] + [int]"$($Matches[2])1" * (60 * $Matches[3] + $Matches[4])
        } elseif ($items.Date -and -not $items.Date[0] -and $rest -cmatch '^[0-9]{4}\b') { $key = 'Year'; $value = $Matches[0] }
        elseif ($rest -cmatch '^([0-9]+)([0-9]{2})([0-9]{2})\b') { $key = 'Date'; $value = $Matches[1, 2, 3] }
        elseif ($rest -cmatch '^([0-9]{1,2}?)([0-9]{2})?(?=\s|\z)') { $key = 'Clock'; $value = $Matches[1], [int]$Matches[2], 0 }
        else {
            # What is left is nonsense, unless it starts with a number, a rare zone or a rare word that GNU date knows.
            $rare = '[a-z]|(?:we|ar|br|n|a|cl|ak|h|ha|s|wa|me|ca|sa|ea|sg|g|nz|d)[sd]?t|mes?z|msd|hence|ago|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth'
            if ($rest -cmatch "^($rare|$months|$ordinal)\b|^tz=|^[^a-z@]") { Stop-Untranslated "the date '$Text'" }
            return $null
        }
        if ($key -and $items.ContainsKey($key)) { return $null } elseif ($key) { $items[$key] = $value }
    }
    $items
}
