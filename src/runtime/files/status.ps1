# What the file system knows of an entry, in the same terms on every system.

# The letter that find -type uses. Devices, pipes and sockets have no length, so only an empty file needs a closer look.
function Get-FileKind($Entry) {
    if (Get-LinkTarget $Entry) { 'l' }
    elseif ($Entry -is [IO.DirectoryInfo]) { 'd' }
    elseif ($Entry.Length -or $Sh['Windows']) { 'f' }
    else { "$('?pc?d?b?f?l?s'[(Get-UnixStat $Entry).Mode -shr 12])" } # PowerShell 7
}

# The size in bytes. Windows gives a folder none.
function Get-FileSize($Entry) {
    if ($Entry -is [IO.FileInfo] -and -not (Get-LinkTarget $Entry)) { $Entry.Length }
    elseif ($Sh['Windows']) { 0 }
    else { (Get-UnixStat $Entry).Size } # PowerShell 7
}

# Everything that stat shows. On Windows the user owns every file, and a hash of the path stands for the inode.
function Get-FileStatus($Entry) {
    $status = @{ Kind = Get-FileKind $Entry; Size = Get-FileSize $Entry; Modified = $Entry.LastWriteTimeUtc; Accessed = $Entry.LastAccessTimeUtc }
    if ($Sh['Windows']) {
        $inode, $id, $user = 0L, (Get-UserId), [Environment]::UserName
        foreach ($letter in $Entry.FullName.ToUpperInvariant().ToCharArray()) { $inode = ($inode * 131 + [int]$letter) % 0x7FFFFFFFFFFF }
        return $status + @{
            Mode = $(if ($status.Kind -eq 'l') { 0x1FF } else { Get-FileMode $Entry }); Changed = $status.Modified; Links = 1; Inode = $inode; Device = 0
            UserId = $id; GroupId = $id; User = $user; Group = $user; Blocks = 8 * [long][Math]::Ceiling($status.Size / 4096); BlockSize = 4096
        }
    }
    $stat = Get-UnixStat $Entry
    if (-not $Sh['Windows']) { # PowerShell 7
        $user, $group = $stat.GetUserName(), $stat.GetGroupName()
        $status + @{
            Mode = $stat.Mode -band 0xFFF; Changed = $stat.StatusChangeTime.ToUniversalTime(); Links = $stat.HardlinkCount; Inode = $stat.Inode; Device = $stat.DeviceId
            UserId = $stat.UserId; GroupId = $stat.GroupId; Blocks = $stat.NumberOfBlocks; BlockSize = $stat.BlockSize
            User = $(if ($user) { $user } else { "$($stat.UserId)" }); Group = $(if ($group) { $group } else { "$($stat.GroupId)" })
        }
    }
}

# The kind and the permissions as ls shows them: drwxr-xr-x.
function Format-KindAndMode($Status) { $Status.Kind.Replace('f', '-') + (Format-Mode $Status.Mode) }

# A time in the script's zone, in a layout of .NET.
function Format-FileTime($Time, $Layout) {
    [TimeZoneInfo]::ConvertTime([DateTimeOffset]$Time, (Get-ShellZone)).ToString($Layout, [cultureinfo]::InvariantCulture)
}

# A size as -h shows it, rounded up: 512, 1.5K, 23M.
function Format-HumanSize([double]$Size) {
    for ($unit = 0; $Size -ge 1024 -or ($unit -and $Size -gt 1023); $unit++) { $Size /= 1024 }
    if (-not $unit) { return "$Size" }
    $tenths = [Math]::Ceiling($Size * 10)
    $number = if ($tenths -lt 100) { ($tenths / 10).ToString('0.0', [cultureinfo]::InvariantCulture) } else { [Math]::Ceiling($Size) }
    "$number$(' KMGTPE'[$unit])"
}
