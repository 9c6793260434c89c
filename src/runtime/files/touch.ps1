# Setting the times of files.

# touch
function Update-File($Operands, [switch]$NoCreate) {
    Invoke-FileCommand 'touch' (Get-Operands $Operands) {
        $entry = Get-Entry $name -Follow
        if (-not $entry) { return Add-EmptyFile $name $NoCreate }
        # The kernel's clock for files runs behind the precise one, so it must be the one to say what now is.
        if ($Sh['Windows']) { Set-FileTime $entry ([DateTime]::UtcNow) ([DateTime]::UtcNow) }
        elseif (Invoke-SystemCall 'utime' $entry.FullName ([IntPtr]::Zero)) { throw [UnauthorizedAccessException]::new() }
    }
}

function Add-EmptyFile($Path, $NoCreate) {
    if ($NoCreate -or $Path -cin '-', '/dev/null') { return }
    $full = Get-FullPath $Path
    if (-not $full) { throw [IO.FileNotFoundException]::new() }
    [IO.File]::Open($full, 'OpenOrCreate', 'Write', 'ReadWrite').Dispose()
}

# Sets the times that are given. Windows lets no time of a read-only file change.
function Set-FileTime($Entry, $Accessed, $Modified) {
    $locked = $Sh['Windows'] -and $Entry.IsReadOnly
    if ($locked) { $Entry.IsReadOnly = $false }
    if ($Accessed) { $Entry.LastAccessTimeUtc = $Accessed }
    if ($Modified) { $Entry.LastWriteTimeUtc = $Modified }
    if ($locked) { $Entry.IsReadOnly = $true }
}

# The time that a text names, as date -d reads it.
function ConvertTo-FileTime($Date) {
    $parsed = ConvertFrom-DateText $Date (Get-ShellZone)
    if ($parsed) { $parsed.Time.UtcDateTime.AddTicks([Math]::Floor($parsed.Nanoseconds / 100)) } else { throw [FormatException]"invalid date '$Date'" }
}

# touch with a time, or for only one of the two times
function Update-FileTime($Operands, [switch]$NoCreate, [switch]$Access, [switch]$Modification, $Reference, $Date, $Stamp) {
    $accessed = $modified = [DateTime]::UtcNow
    if ($null -ne $Reference) {
        $model = Get-Entry $Reference -Follow
        if (-not $model) { return Write-Failure "touch: failed to get attributes of '$Reference': No such file or directory" }
        if ($null -ne $Date) { Stop-Untranslated 'touch with both -r and -d' }
        $accessed, $modified = $model.LastAccessTimeUtc, $model.LastWriteTimeUtc
    }
    if ($null -ne $Stamp) {
        if ($Stamp -notmatch '^((?:\d\d){0,2})(\d\d)(\d\d)(\d\d)(\d\d)(?:\.(\d\d))?\z') { return Write-Failure "touch: invalid date format '$Stamp'" }
        $year = if (-not $Matches[1]) { [DateTime]::Now.Year } elseif ($Matches[1].Length -eq 2) { ([int]$Matches[1] + 31) % 100 + 1969 } else { $Matches[1] }
        $Date = "$year-$($Matches[2])-$($Matches[3]) $($Matches[4]):$($Matches[5]):$(([int]$Matches[6]).ToString('D2'))"
    }
    if ($null -ne $Date) {
        try { $accessed = $modified = ConvertTo-FileTime $Date } catch [FormatException] { return Write-Failure "touch: invalid date format '$Date'" }
    }
    Invoke-FileCommand 'touch' (Get-Operands $Operands) {
        if (-not (Get-Entry $name -Follow)) { Add-EmptyFile $name $NoCreate }
        $entry = Get-Entry $name -Follow
        if ($entry) { Set-FileTime $entry $(if ($Access -or -not $Modification) { $accessed }) $(if ($Modification -or -not $Access) { $modified }) }
    }
}
