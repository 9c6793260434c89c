# unzip

function Expand-Zip($Operands, [switch]$Quiet, [switch]$Overwrite, [switch]$Keep, $Folder, [switch]$Flatten, [switch]$Print, [switch]$Test,
    [switch]$Silent, $Exclude) {
    $zip = Open-Zip $Operands $Exclude (-not ($Quiet -or $Print))
    if (-not $zip) { return Set-Status 9 }
    $job = @{
        Status = 0; Quiet = $Quiet; Flatten = $Flatten; Answer = $(if ($Keep) { 'N' } elseif ($Overwrite) { 'A' })
        Prefix = $(if ($Folder) { ($Folder -replace '/$') + '/' }); Links = [Collections.Specialized.OrderedDictionary]::new()
        Folders = [Collections.Generic.List[object]]::new()
    }
    try {
        if ($Folder -and -not ($Print -or $Test)) {
            $root = (Get-FullPath $Folder) -replace '(?<=[^:\\/])[\\/]+$'
            if (-not [IO.Directory]::Exists($root) -and ([IO.File]::Exists($root) -or -not [IO.Directory]::Exists([IO.Path]::GetDirectoryName($root)))) {
                return Write-Failure "checkdir:  cannot create extraction directory: $Folder" 2
            }
            if ($zip.Entries.Count) { $null = [IO.Directory]::CreateDirectory($root) }
        }
        foreach ($entry in $zip.Entries) {
            if (-not ($Print -or $Test)) { Expand-ZipEntry $job $entry }
            elseif ($fault = Copy-ZipEntry $entry $(if ($Test) { [IO.Stream]::Null })) { Write-ZipFault $job "$($entry.FullName): $fault" 2 }
            elseif ($Test -and -not $Quiet) { Write-Text "    testing: $($entry.FullName.PadRight(22))   OK`n" }
        }
        Complete-ZipEntries $job
    } finally { $zip.Archive.Dispose() }
    foreach ($pattern in $zip.Unmatched) { Write-ZipFault $job "caution: filename not matched:  $pattern" 11 }
    foreach ($pattern in $zip.Unused) { Write-ZipFault $job "caution: excluded filename not matched:  $pattern" 0 }
    if ($Test -and -not $Silent -and -not $job.Status) { Write-Text "No errors detected in compressed data of $($zip.Name).`n" }
    Set-Status $(if ($job.Status -or $zip.Entries.Count) { $job.Status } else { 11 })
}

function Write-ZipFault($Job, $Message, $Status) {
    Write-Text "$Message`n" 2
    $Job.Status = [Math]::Max($Job.Status, $Status)
}

# An entry's path inside the target folder, without the parts that would lead out of it.
function Get-ZipEntryPath($Job, [string]$Name) {
    if ($Sh['Windows'] -or -not $Name.Contains('/')) { $Name = $Name.Replace('\', '/') }
    if ($Sh['Windows']) { $Name = $Name -replace '[:*?"<>|]', '_' -replace '(?<=^|/)\.\.[. ]+(?=/|$)', '..' }
    $safe = $Name -replace '[\0-\x1F\x7F]' -replace '(?<=^|/)\.(/|$)'
    if ($Job.Flatten) { $safe = $safe -replace '.*/' }
    $inside = $safe -replace '(?<=^|/)\.\./' -replace '^/+' -replace '(?<=^|/)\.\.$', '__'
    if ($inside.Length -ne $safe.Length) { Write-ZipFault $Job "warning:  $Name is extracted as $inside" 1 }
    $inside
}

function Expand-ZipEntry($Job, $Entry) {
    $inside = Get-ZipEntryPath $Job $Entry.FullName
    if (-not $inside) { return }
    $name = $Job.Prefix + $inside
    # The dot keeps the name of a member from being read as a special path.
    $path = Get-FullPath $(if ($Job.Prefix) { $name } else { "./$name" })
    $mode = ($Entry.ExternalAttributes -shr 16) -band 0xFFFF
    $isLink = ($mode -band 0xF000) -eq 0xA000
    $there = [IO.FileInfo]::new($path)
    $isFolder = $inside[$inside.Length - 1] -eq '/'
    if ($isFolder -and [IO.Directory]::Exists($path)) { return }
    if (-not $isFolder -and $there.Exists) {
        $wasLink = $there.Attributes -band [IO.FileAttributes]::ReparsePoint
        if ($wasLink -and -not $Job.Quiet -and $Job.Answer -cne 'A') { Write-Text "$name exists and is a symbolic link.`n" }
        if (-not (Confirm-Replacement $Job $name)) { return }
    }
    $target = $null
    try {
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($path))
        if ($there.Exists -and $Sh['Windows']) { $there.IsReadOnly = $false }
        if ($there.Exists) { $there.Delete() }
        if (-not $isFolder) { $target = [IO.File]::Open($path, 'CreateNew', 'Write') }
    } catch { $reason = Get-ErrorText $_ }
    if ($isFolder -and [IO.Directory]::Exists($path)) {
        $Job.Folders.Insert(0, @{ Path = $path; Mode = $mode; Time = $Entry.LastWriteTime.UtcDateTime })
        if (-not $Job.Quiet) { Write-Text "   creating: $name`n" }
        return
    }
    if (-not $target) { return Write-ZipFault $Job "error:  cannot create ${name}: $reason" $(if ([IO.Directory]::Exists([IO.Path]::GetDirectoryName($path))) { 50 } else { 2 }) }
    try { $fault = Copy-ZipEntry $Entry $target } finally { $target.Dispose() }
    if ($fault) { return Write-ZipFault $Job "error:  ${name}: $fault" 2 }
    $verb = if ($isLink) { '    linking' } elseif ($Entry.CompressedLength -eq $Entry.Length) { ' extracting' } else { '  inflating' }
    if ($isLink) { $Job.Links[$path] = @{ Name = $name; Target = [IO.File]::ReadAllText($path) } }
    else { $Job.Links.Remove($path); Set-ZipDetails $there $mode $Entry.LastWriteTime.UtcDateTime }
    if (-not $Job.Quiet) { Write-Text "${verb}: $($name.PadRight(22))  $(if ($isLink) { "-> $($Job.Links[$path].Target) " })`n" }
}

function Set-ZipDetails($Item, $Mode, $Time) {
    $Item.LastWriteTimeUtc = $Time
    if ($Mode -and -not $Sh['Windows']) { $Item.UnixFileMode = $Mode -band 0x1FF } # PowerShell 7
}

# Links are made last, so that no member is written through one; then folders get their modes, the innermost first.
function Complete-ZipEntries($Job) {
    if ($Job.Links.Count -and -not $Job.Quiet) { Write-Text "finishing deferred symbolic links:`n" }
    foreach ($path in $Job.Links.Keys) {
        $link = $Job.Links[$path]
        if ($Sh['Windows']) { Write-ZipFault $Job "warning:  the link $($link.Name) is extracted as a plain file" 0 }
        if (-not $Sh['Windows']) { [IO.File]::Delete($path); $null = [IO.File]::CreateSymbolicLink($path, $link.Target) } # PowerShell 7
        if (-not $Job.Quiet) { Write-Text "  $($link.Name.PadRight(22)) -> $($link.Target)`n" }
    }
    foreach ($folder in $Job.Folders) { Set-ZipDetails ([IO.DirectoryInfo]::new($folder.Path)) $folder.Mode $folder.Time }
}

# Asks on standard input whether to replace a file, unless an answer for all of them has been given.
function Confirm-Replacement($Job, $Name) {
    while (-not $Job.Answer) {
        Write-Text "replace ${Name}? [y]es, [n]o, [A]ll, [N]one: " 2
        $line = ''
        while ($Sh['Fd'][0] -and ($byte = $Sh['Fd'][0].Stream.ReadByte()) -ge 0) { $line += [char]$byte; if ($byte -eq 10) { break } }
        if (-not $line) { Write-ZipFault $Job '(end of input, taken as "[N]one")' 1; $Job.Answer = 'N' }
        elseif ($line -cmatch '^[yYn]') { return $line[0] -ne 'n' }
        elseif ($line -cmatch '^[AN]') { $Job.Answer = $Matches[0] }
        elseif ($line -cmatch '^[rR]') { Stop-Untranslated 'renaming a member at the prompt of unzip' }
    }
    $Job.Answer -ceq 'A'
}
