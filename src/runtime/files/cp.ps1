# Copying files. The functions below Copy-File read its parameters.

# cp
function Copy-File($Operands, [switch]$Recursive, [switch]$Archive, [switch]$Preserve, $PreserveOnly, [switch]$Force, [switch]$NoClobber,
    [switch]$Update, [switch]$Verbose, [switch]$Dereference, [switch]$NoDereference, [switch]$FollowOperands,
    [switch]$RemoveDestination, [switch]$Parents, $TargetDirectory, [switch]$NoTargetDirectory) {
    if ($PreserveOnly -and $PreserveOnly -cnotmatch '^((mode|timestamps|ownership|all)(,|$))+$') { Stop-Untranslated "cp --preserve=$PreserveOnly" }
    $keepAll = $Archive -or $Preserve -or $PreserveOnly -eq '' -or $PreserveOnly -match 'all'
    $keepMode, $keepTimes = ($keepAll -or $PreserveOnly -match 'mode'), ($keepAll -or $PreserveOnly -match 'timestamps')
    $Recursive, $mask, $devices = ($Recursive -or $Archive), (Get-Umask), '^/dev/(null|std(in|out|err)|fd/\d+)\z'
    $follow = $Dereference -or $FollowOperands -or -not ($NoDereference -or $Recursive)
    Invoke-Transfer 'cp' (Get-Operands $Operands) $TargetDirectory $NoTargetDirectory -KeepPath:$Parents { param($from, $to)
        if ($from -cmatch $devices -or $to -cmatch $devices) {
            $private = $from -cne '/dev/null' -and $to -cnotmatch $devices -and -not (Get-Entry $to) # a copy of a pipe has the pipe's mode
            return Copy-Content $from $to $(if ($private) { 0x180 })
        }
        $source = Get-RequiredEntry $from -Follow:$follow
        if ($Parents) {
            foreach ($folder in Add-Directory (Get-DirName $to) $true) {
                $model = Get-Entry $from.Substring(0, $from.Length - $to.Length + $folder.Length) -Follow
                Set-FileMode (Get-Entry $folder) ((Get-FileMode $model) -band -bnot $mask -bor 0x1C0)
            }
        }
        Copy-Entry $source $from $to
        if (-not $Update) { $placed[$to] = $source.FullName }
    }
}

function Copy-Entry($Source, $From, $To) {
    $link = Get-LinkTarget $Source
    $isFolder = $Source -is [IO.DirectoryInfo] -and -not $link
    if ($isFolder -and -not $Recursive) { throw [IO.IOException]'-r not specified; omitting directory' }
    $existing = Get-Entry $To -Follow:(-not ($link -or $isFolder -or $RemoveDestination))
    if (-not (Test-Destination $Source $To $existing ($NoClobber -and -not $isFolder) $Update)) { return }
    if ($existing -and -not $isFolder -and ($link -or $RemoveDestination -or ($Force -and -not (Test-Writable $To)))) { Remove-OneEntry $existing; $existing = $null }
    if (-not $existing -and (Get-Entry $To)) { throw [IO.IOException]"not writing through dangling symlink '$To'" }
    if ($Verbose -and -not ($isFolder -and $existing)) { Write-Text "'$From' -> '$To'`n" }
    if ($link) { return Add-SymbolicLink $link $To ($Source -is [IO.DirectoryInfo]) }
    $mode = if ($keepMode) { Get-FileMode $Source } elseif (-not $existing) { (Get-FileMode $Source) -band (0x1FF + 0x200 * $isFolder) -band -bnot $mask }
    if ($isFolder) {
        if (-not $existing) { $null = Add-Directory $To $false }
        foreach ($child in $Source.GetFileSystemInfos()) {
            $childFrom, $childTo = (Join-Name $From $child.Name), (Join-Name $To $child.Name)
            Invoke-FileStep $childFrom { Copy-Entry $(if ($Dereference) { Get-RequiredEntry $childFrom -Follow } else { $child }) $childFrom $childTo }
        }
    }
    elseif ($Recursive -and (Get-FileKind $Source) -ne 'f') { Stop-Untranslated "cp -r of the special file $From" }
    else { Copy-Content $From $To $(if (-not $existing) { $mode -bor 0x80 }) }
    $copy = Get-RequiredEntry $To -Follow
    if ($keepTimes) { $copy.LastAccessTimeUtc, $copy.LastWriteTimeUtc = $Source.LastAccessTimeUtc, $Source.LastWriteTimeUtc }
    if ($null -ne $mode) { Set-FileMode $copy $mode }
}

# Copies the bytes. A mode is set before them, so that a private file is never open to others.
function Copy-Content($From, $To, $Mode) {
    $reader = Open-Path $From 'Read'
    try {
        $writer = Open-Path $To 'Write'
        try {
            if ($null -ne $Mode -and -not $Sh['Windows']) { Set-FileMode (Get-Entry $To) $Mode }
            $reader.Stream.CopyTo($writer.Stream, 1MB)
        } finally { Close-Descriptor $writer }
    } finally { Close-Descriptor $reader }
}

# install
function Install-File($Operands, $Mode = '755', [switch]$Directories, [switch]$Parents, [switch]$KeepTimes, [switch]$Verbose,
    $TargetDirectory, [switch]$NoTargetDirectory) {
    $bits = ConvertTo-Mode $Mode 0 $Directories 0
    if ($null -eq $bits) { return Write-Failure "install: invalid mode '$Mode'" }
    $addFolder = { foreach ($path in Add-Directory $args[0] $true) {
        Set-FileMode (Get-Entry $path) 0x1ED
        if ($Verbose) { Write-Text "install: creating directory '$path'`n" }
    } }
    if ($Directories) { return Invoke-FileCommand 'install' (Get-Operands $Operands) { & $addFolder $name; Set-FileMode (Get-Entry $name -Follow) $bits } }
    if ($Parents -and $TargetDirectory) { Invoke-FileCommand 'install' $TargetDirectory { & $addFolder $name } }
    Invoke-Transfer 'install' (Get-Operands $Operands) $TargetDirectory $NoTargetDirectory { param($from, $to)
        $source = if ($from -cnotmatch '^/dev/(null|std|fd/)') { Get-RequiredEntry $from -Follow }
        if ($source -is [IO.DirectoryInfo]) { throw [IO.IOException]'omitting directory' }
        if ($Parents) { & $addFolder (Get-DirName $to) }
        $existing = Get-Entry $to
        if ($source) { $null = Test-Destination $source $to $existing; $placed[$to] = $source.FullName }
        if ($existing -is [IO.FileInfo] -or (Get-LinkTarget $existing)) { Remove-OneEntry $existing; if ($Verbose) { Write-Text "removed '$to'`n" } }
        if ($Verbose) { Write-Text "'$from' -> '$to'`n" }
        Copy-Content $from $to 0x180
        if ($KeepTimes -and $source) { (Get-Entry $to).LastWriteTimeUtc = $source.LastWriteTimeUtc }
        Set-FileMode (Get-Entry $to) $bits
    }
}
