# Moving files.

# mv
function Move-File($Operands, [switch]$NoClobber, [switch]$Update, [switch]$Verbose, $TargetDirectory, [switch]$NoTargetDirectory) {
    Invoke-Transfer 'mv' (Get-Operands $Operands) $TargetDirectory $NoTargetDirectory { param($from, $to)
        $source, $existing, $full = (Get-OwnEntry $from), $null, (Get-FullPath ($to -replace '(?<=[^/])/+\z'))
        $old = $source.FullName
        # Where names ignore case, mv a A finds the source itself at the destination.
        $respelt = $Sh['Windows'] -and $full -eq $old -and $full -cne $old
        if (-not $respelt -and (Get-Entry $to)) { $existing = Get-OwnEntry $to }
        if (-not (Test-Destination $source $to $existing $NoClobber $Update)) { return }
        if ($respelt) { $source = Move-Aside $source }
        if ($existing) { Move-OverEntry $source $existing } else { Move-Entry $source $full }
        $placed[$to] = $old
        if ($Verbose) { Write-Text "renamed '$from' -> '$to'`n" }
    }
}

# Replaces an entry, which is kept until the new one is in place.
function Move-OverEntry($Source, $Existing) {
    $full, $isLink = $Existing.FullName, (Get-LinkTarget $Existing)
    if (-not $Sh['Windows'] -and (Invoke-SystemCall 'rename' $Source.FullName $full) -eq 0) { return }
    if ($Existing -is [IO.DirectoryInfo] -and -not $isLink -and $Existing.GetFileSystemInfos().Count) { throw [IO.IOException]'Directory not empty' }
    $aside = Move-Aside $Existing
    try { Move-Entry $Source $full } catch { Move-Entry $aside $full; throw }
    Remove-OneEntry $aside
}

# Gives an entry a random name in its folder, and returns it under that name.
function Move-Aside($Entry) {
    $full = [IO.Path]::Combine([IO.Path]::GetDirectoryName($Entry.FullName), [IO.Path]::GetRandomFileName())
    Move-Entry $Entry $full
    Get-Entry $full
}

# Renames an entry to a free path. Between file systems, folders and links are made anew.
function Move-Entry($Source, $Full) {
    $link, $old = (Get-LinkTarget $Source), $Source.FullName
    if ($Sh['Windows']) { [AppDomain]::CurrentDomain.SetData("sh2ps mode $Full", [AppDomain]::CurrentDomain.GetData("sh2ps mode $old")) }
    if ($Source -is [IO.FileInfo] -and -not $link) { return [IO.File]::Move($old, $Full) }
    try { return [IO.Directory]::Move($old, $Full) } catch [IO.IOException] {
        $crossDevice = $_.Exception.GetBaseException().HResult -in 18, 0x80070011
        if (-not $crossDevice -and [IO.Path]::GetPathRoot($old) -eq [IO.Path]::GetPathRoot($Full)) { throw }
    }
    if ($link) { Add-SymbolicLink $link $Full ($Source -is [IO.DirectoryInfo]) } else {
        $null = Add-Directory $Full $false
        $copy, $time = (Get-Entry $Full), $Source.LastWriteTimeUtc
        if (-not $Sh['Windows']) { $copy.UnixFileMode = $Source.UnixFileMode } # PowerShell 7
        foreach ($child in $Source.GetFileSystemInfos()) { Move-Entry $child ([IO.Path]::Combine($Full, $child.Name)) }
        $copy.LastWriteTimeUtc = $time
    }
    Remove-OneEntry $Source
}
