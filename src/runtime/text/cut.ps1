# cut, for one range of one input: of fields if there is a delimiter, else of bytes. Without -To it has no end.
function Select-Field($Operands, $From, $To, $Delimiter) {
    $name = if ($null -eq $Operands) { '-' } else { ((Get-Operands $Operands) + '-')[0] }
    $reader = Open-Input $name 'cut'
    if (-not $reader) { return Set-Status 1 }
    if ($Delimiter) {
        $d = '\x{0:X2}' -f [int]$Delimiter[0]
        $pattern = "(?m)^(?=[^\n$d]*$d)(?:[^\n$d]*${d}?){0,$($From - 1)}([^\n$d]*(?:$d[^\n$d]*){0,$(if ($To) { $To - $From })}).*"
    } else { $pattern = "(?m)^.{0,$($From - 1)}(.{0,$(if ($To) { $To - $From + 1 })}).*" }
    try {
        while ($block = Read-Block $reader -Raw) { Write-RawText ($block -creplace $pattern, '$1'); if ($reader.Ended) { Write-RawText "`n" } }
    } finally { Close-Input $reader }
    Set-Status 0
}

# cut. The list becomes one regular expression, which rewrites a whole block of lines at a time.
function Select-Fields($Operands, $Fields, $Bytes, $Delimiter, $OutputDelimiter, [switch]$OnlyDelimited, [switch]$Complement, [switch]$Zero) {
    $byField = $null -ne $Fields
    if ($byField -eq ($null -ne $Bytes)) { return Write-Failure 'cut: you must specify one list of bytes, characters, or fields' }
    if (-not $byField -and ($OnlyDelimited -or $null -ne $Delimiter)) { return Write-Failure 'cut: -d and -s make sense only when operating on fields' }
    if ($Delimiter -cmatch '(?s)..|[^\0-\x7F]') { return Write-Failure 'cut: the delimiter must be a single character' }
    $ranges = ConvertTo-Ranges "$Fields$Bytes" $Complement
    if (-not $ranges) { return Write-Failure "cut: invalid list '$Fields$Bytes'" }
    $end = $close = [char](10 * -not $Zero)
    $separator = if (-not $byField) { [char]256 } elseif ($null -eq $Delimiter) { [char]9 } else { "$Delimiter`0"[0] }
    $joiner = if ($null -ne $OutputDelimiter) { (ConvertTo-RawText $OutputDelimiter).PadRight(1, [char]0) }
    # When the delimiter is the end of a line, a whole input is one record.
    if ($separator -eq $end) { $close = [char]256 }
    $d = '\u{0:X4}' -f [int]$separator
    $pattern = $groups = ''
    $done = $group = 0
    foreach ($range in $ranges) {
        $gap, $more, $done = ($range[0] - $done - 1), ($range[1] - $range[0]), $range[1]
        $pattern += if (-not $byField) { "[^$close]{0,$gap}([^$close]{0,$($more + 1)})" }
        elseif ($group) { "(?:$d[^$d$close]*){0,$gap}((?:$d[^$d$close]*){0,$($more + 1)})" }
        else { "(?=[^$d$close]*$d)(?:[^$d$close]*${d}?){0,$gap}([^$d$close]*(?:$d[^$d$close]*){0,$more})" }
        if ($group++ -and $joiner -and -not $byField) { $groups += $separator }
        $groups += "`${$group}"
    }
    $pattern = "$pattern[^$close]*($close)|" + $(if ($OnlyDelimited) { "[^$close]*$close" } else { "([^$close]*$close)" })
    $groups += "`${$($group + 1)}" + $(if (-not $OnlyDelimited) { "`${$($group + 2)}" })
    $rewrite = { process {
        $text = [regex]::Replace($_, $pattern, $groups)
        if ($joiner -and -not $byField) { $text = $text -replace "$d+(?=$end)" }
        if ($joiner) { $text = $text.Replace("$separator", $joiner) }
        Write-RawText $text.Replace($close, $end)
    } }
    if ($close -eq $end) { Read-Inputs $Operands 'cut' $end | . $rewrite }
    else { -join @(Read-Inputs $Operands 'cut' $end) -replace '(?s).\z', $close | . $rewrite }
    Set-Status $Sh['Status']
}

# A list such as 1,3-5,7- as ordered pairs of first and last that do not overlap; $null if it is malformed.
function ConvertTo-Ranges($List, $Complement) {
    $most = 1000000000
    $sorted = [Collections.Generic.SortedDictionary[int, int]]::new()
    foreach ($item in $List.Split([char[]]", `t")) {
        if ($item -notmatch '^(?=.*[0-9])([0-9]*)(-?)([0-9]*)\z') { return $null }
        $first = if ($Matches[1]) { [Math]::Min([double]$Matches[1], $most) } else { 1 }
        $last = if ($Matches[3]) { [Math]::Min([double]$Matches[3], $most) } elseif ($Matches[2]) { $most } else { $first }
        if ($first -lt 1 -or $last -lt $first) { return $null }
        if (-not $sorted.ContainsKey($first) -or $last -gt $sorted[[int]$first]) { $sorted[[int]$first] = $last }
    }
    $ranges = @()
    $done = 0
    foreach ($range in $sorted.GetEnumerator()) {
        if ($Complement) { if ($range.Key -gt $done + 1) { $ranges += , (($done + 1), ($range.Key - 1)) } }
        elseif ($range.Key -gt $done) { $ranges += , ($range.Key, $range.Value) }
        elseif ($range.Value -gt $done) { $ranges[-1][1] = $range.Value }
        $done = [Math]::Max($done, $range.Value)
    }
    if ($Complement) { $ranges += , (($done + 1), ($most + 1)) }
    , $ranges
}
