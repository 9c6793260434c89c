# The file operators of test and [[ ]].

# -e
function Test-Exists($Path) {
    if ($Path -cmatch '^/dev/(null|tty|std(in|out|err)|fd/\d+)\z') { return $Path -notmatch '\d+' -or [bool]$Sh['Fd'][[int]$Matches[0]] }
    [bool](Get-Entry $Path -Follow)
}

# -d
function Test-Directory($Path) { [IO.Directory]::Exists((Get-FullPath $Path)) }

# -f. Devices, pipes and sockets have no length, so only an empty file needs a closer look.
function Test-File($Path) {
    $entry = Get-Entry $Path -Follow
    $entry -is [IO.FileInfo] -and ($entry.Length -or $Sh['Windows'] -or (Get-UnixStat $entry).ItemType -eq 'File')
}

# -s
function Test-NonEmpty($Path) {
    $entry = Get-Entry $Path -Follow
    $entry -is [IO.DirectoryInfo] -or ($entry -and $entry.Length -gt 0)
}

# -L
function Test-Link($Path) { [bool](Get-LinkTarget (Get-Entry $Path)) }

# -r
function Test-Readable($Path) {
    (Test-Exists $Path) -and ($Sh['Windows'] -or $Path -clike '/dev/fd/*' -or (Invoke-SystemCall 'access' (Get-FullPath $Path) 4) -eq 0)
}

# -w
function Test-Writable($Path) {
    if (-not (Test-Exists $Path)) { return $false }
    if ($Sh['Windows']) { return -not (Get-Entry $Path -Follow).IsReadOnly }
    $Path -clike '/dev/fd/*' -or (Invoke-SystemCall 'access' (Get-FullPath $Path) 2) -eq 0
}

# -x. On Windows a name also counts when it starts a program, as tool does for tool.exe.
function Test-Executable($Path) {
    $full = Get-FullPath $Path
    if (-not $Sh['Windows']) { return (Invoke-SystemCall 'access' $full 1) -eq 0 }
    $entry = Get-Entry $Path -Follow
    if ($entry) { Test-WindowsExecutable $entry } else { $full -and (Find-Program (ConvertTo-ShellPath $full)) }
}

# Windows has no executable bit. What chmod said in this process counts, then the extension, then the first bytes.
function Test-WindowsExecutable($Entry) {
    $mode = [AppDomain]::CurrentDomain.GetData("sh2ps mode $($Entry.FullName)")
    if ($null -ne $mode) { return [bool]($mode -band 0x40) }
    if ($Entry -is [IO.DirectoryInfo] -or $Entry.Name -match '\.(exe|com|bat|cmd|ps1|sh)$') { return $true }
    try { $stream = $Entry.Open('Open', 'Read', 'ReadWrite') } catch { return $false }
    try { "$($stream.ReadByte()) $($stream.ReadByte())" -in '35 33', '77 90' } finally { $stream.Dispose() } # #! or MZ
}

# -t
function Test-Terminal($Fd) {
    $own = if ($Fd -match '^\s*\d{1,9}\s*$') { $Sh['Fd'][[int]$Fd].Own }
    $null -ne $own -and -not ([Console]::IsInputRedirected, [Console]::IsOutputRedirected, [Console]::IsErrorRedirected)[$own]
}

# The rare operators: -b -c -p -S -g -u -k -O -G -N.
function Test-FileProperty($Operator, $Path) {
    if ($Path -cmatch '^/dev/(?:std(in|out|err)|fd/(\d+))\z') {
        $fd = if ($Matches[1]) { ('in', 'out', 'err').IndexOf($Matches[1]) } else { [int]$Matches[2] }
        $stream = $Sh['Fd'][$fd].Stream
        if ($Operator -ceq '-c') { return (Test-Terminal $fd) -or $stream -eq [IO.Stream]::Null }
        if ($Operator -ceq '-p' -and $null -eq $Sh['Fd'][$fd].Own) { return $stream -is [IO.Pipes.PipeStream] -or $stream -is [IO.MemoryStream] }
        if ($Operator -ceq '-p' -and $Sh['Windows']) { return $stream -and -not (Test-Terminal $fd) }
        if ($Operator -ceq '-p') { return (Get-LinkTarget ([IO.FileInfo]"/proc/self/fd/$($Sh['Fd'][$fd].Own)")) -like 'pipe:*' }
    }
    $entry = Get-Entry $Path -Follow
    if ($Operator -ceq '-N') { return $entry -and $entry.LastWriteTimeUtc -gt $entry.LastAccessTimeUtc }
    if ($Sh['Windows']) { return ($entry -and $Operator -cin '-O', '-G') -or ($Operator -ceq '-c' -and $Path -cin '/dev/null', '/dev/tty') }
    if (-not $entry) { return $false }
    $stat = Get-UnixStat $entry
    switch -CaseSensitive ($Operator) { # PowerShell 7
        '-O' { $stat.UserId -eq (Invoke-SystemCall 'geteuid') }
        '-G' { $stat.GroupId -eq (Invoke-SystemCall 'getegid') }
        { $_ -cin '-u', '-g', '-k' } { [bool]($stat.Mode -band @{ '-u' = 0x800; '-g' = 0x400; '-k' = 0x200 }[$_]) }
        default { ($stat.Mode -band 0xF000) -eq @{ '-b' = 0x6000; '-c' = 0x2000; '-p' = 0x1000; '-S' = 0xC000 }[$_] }
    }
}

# -nt
function Test-Newer($Left, $Right) {
    $first, $second = (Get-Entry $Left -Follow), (Get-Entry $Right -Follow)
    $first -and (-not $second -or $first.LastWriteTimeUtc -gt $second.LastWriteTimeUtc)
}

# -ot
function Test-Older($Left, $Right) { Test-Newer $Right $Left }

# -ef
function Test-SameFile($Left, $Right) { Test-SameEntry (Get-Entry $Left -Follow) (Get-Entry $Right -Follow) }

# Whether two entries are one file, under any of its names.
function Test-SameEntry($First, $Second) {
    if (-not $First -or -not $Second) { return $false }
    if ($Sh['Windows']) {
        $one, $other = foreach ($entry in $First, $Second) { (Resolve-Links ([IO.Path]::GetFullPath("$($entry.FullName)\.."))).TrimEnd('\') + '\' + $entry.Name }
        if ($one.Equals($other, [StringComparison]::OrdinalIgnoreCase)) { return $true }
        if ($First -isnot [IO.FileInfo] -or $First.Length -ne $Second.Length -or (Get-LinkTarget $First) -or (Get-LinkTarget $Second)) { return $false }
        # Hard links: the second name cannot be opened while the first is held.
        try { $Second.OpenRead().Dispose(); $held = $First.Open('Open', 'Read', 'None') } catch { return $false }
        try { $Second.OpenRead().Dispose(); return $false } catch { return $true } finally { $held.Dispose() }
    }
    $one, $other = (Get-UnixStat $First), (Get-UnixStat $Second)
    $one.Inode -eq $other.Inode -and $one.DeviceId -eq $other.DeviceId # PowerShell 7
}
