# grep: the lines that a plain expression selects. Without an expression it fails: the fault has been reported.
# -Print writes the output for a block of lines in place of the usual one.
function Select-Line($Regex, $Operands, [switch]$Invert, [switch]$IgnoreCase, [switch]$Only, [switch]$Quiet, [switch]$Count,
    [switch]$List, [switch]$ListOthers, [switch]$WithName, [switch]$NoName, [switch]$Silent, [switch]$Text, [switch]$SkipBinary,
    [switch]$NullData, [switch]$NullName, $Label = '(standard input)', [long]$Most = [long]::MaxValue, $Print) {
    if ($null -eq $Regex) { return Set-Status 2 }
    $search = Get-Regex "$(if ($IgnoreCase) { '(?i)' })$Regex"
    $names = Get-Operands $Operands
    $named = $WithName -or ($names.Count -gt 1 -and -not $NoName)
    $end = [char](10 * -not $NullData)
    $brief = $Quiet -or $List -or $ListOthers
    $badByte = '[\uDC80-\uDCFF](?<![\uD800-\uDBFF].)'
    $found, $failed, $blocks = $false, $false, 0
    foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $errors = $Sh['Fd'][2]
        if ($Silent) { $Sh['Fd'][2] = @{ Stream = [IO.Stream]::Null } }
        try { $reader = Open-Input $name 'grep' } finally { $Sh['Fd'][2] = $errors }
        if (-not $reader) { $failed = $true; continue }
        $file = @{ Name = $(if ('-'.Equals($name)) { $Label } else { $name }); Hits = 0L }
        $prefix = if ($named) { $file.Name + $(if ($NullName) { "`0" } else { ':' }) }
        try {
            if (-not ($brief -or $Count) -and $Sh['Fd'][1].Path -and [IO.Path]::GetFullPath($Sh['Fd'][1].Path).Equals($reader.Stream.Name) -and $reader.Stream.CanSeek) {
                Write-Text "grep: ${name}: input file is also the output`n" 2; $failed = $true; continue
            }
            while (($file.Hits -lt $Most -or $file.Trailing) -and ($block = Read-Block $reader $end)) {
                if (-not ($Text -or $NullData) -and $block.IndexOf([char]0) -ge 0) { $file.Binary = $true; $block = $block.Replace([char]0, $end) }
                if ($file.Binary -and $SkipBinary) { $file.Hits = 0; break }
                if (++$blocks -eq 8) { $search = Get-CompiledRegex $search }
                $lines = $block.Substring(0, $block.Length - ($block[-1] -eq $end)).Split($end)
                $hits = @(if ($Invert) { $lines -cnotmatch $search } else { $lines -cmatch $search })
                if ($hits.Count -gt $Most - $file.Hits) { $hits = [Collections.ArrayList]::new($hits).GetRange(0, $Most - $file.Hits) }
                $file.Hits += $hits.Count
                if ($hits.Count -and ($brief -or ($file.Binary -and -not $Count))) { $file.Hidden = -not $brief; break }
                if ($brief -or $Count) { continue }
                if ($Print) { $output = & $Print $lines $hits.Count } else {
                    if ($Only) { $hits = @(foreach ($line in $hits) { $search.Matches($line).Value }) -cmatch '(?s).' }
                    $output = if ($hits.Count) { $prefix + ($hits -join "$end$prefix") + $end }
                }
                # A line that is not UTF-8 counts as binary data.
                if (-not $Text -and $output -cmatch $badByte) { $output = $output -creplace "(?m)^.*$badByte.*\n"; $file.Hidden = -not $SkipBinary }
                if ($output) { Write-Text $output }
            }
        } finally { Close-Input $reader }
        if ($file.Hits) { $found = $true }
        if ($file.Hidden) { Write-Text "grep: $($file.Name): binary file matches`n" 2 }
        elseif ($Quiet) { if ($found) { return Set-Status 0 } }
        elseif ($brief) { if ([bool]$file.Hits -eq $List) { Write-Text ($file.Name + [char](10 * -not $NullName)) } }
        elseif ($Count -and $Most) { Write-Text "$prefix$($file.Hits)`n" }
    }
    Set-Status $(if ($failed) { 2 } else { [int](-not $found) })
}

# The count of grep's -m, -A, -B or -C. A negative -m is no limit.
function ConvertTo-GrepCount([string]$Text) {
    if ($Text -cnotmatch '^\s*[-+]?[0-9]{1,18}\z') { Stop-Untranslated "grep with the count '$Text'" }
    if ([long]$Text -lt 0) { [long]::MaxValue } else { [long]$Text }
}
