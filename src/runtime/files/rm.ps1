# Removing files. A link or a junction is removed itself and never entered.

# rm
function Remove-File($Operands, [switch]$Recursive, [switch]$Force, [switch]$EmptyFolders, [switch]$Verbose) {
    $names = Get-Operands $Operands
    if ($Force -and -not $names.Count) { return Set-Status 0 }
    Invoke-FileCommand 'rm' $names {
        $entry = Get-Entry $name
        if (-not $entry) { if ($Force) { return } else { throw [IO.IOException]'No such file or directory' } }
        $path = if ($Sh['Windows']) { $name.Replace('\', '/') } else { $name }
        if ($entry -is [IO.DirectoryInfo] -and -not (Get-LinkTarget $entry)) {
            if (-not $Recursive -and -not $EmptyFolders) { throw [IO.IOException]'Is a directory' }
            if ($path -match '(^|/)\.\.?/*\z') { throw [IO.IOException]"refusing to remove '.' or '..' directory" }
            if (-not $entry.Parent) { throw [IO.IOException]'it is dangerous to operate recursively on the root' }
        }
        # link/ names the link's folder, which is emptied; both stay.
        $throughLink = $path -match '/\z' -and (Test-Link ($path -replace '/+\z'))
        Remove-Entry $entry $name $Recursive $Verbose -KeepFolder:$throughLink -Ask:(-not $Force)
        if ($throughLink -and -not $Force) { throw [IO.IOException]'Not a directory' }
    }
}

function Remove-Entry($Entry, $Path, $Recursive, $Verbose, [switch]$KeepFolder, [switch]$Ask) {
    $isLink = Get-LinkTarget $Entry
    $isFolder = $Entry -is [IO.DirectoryInfo] -and -not $isLink
    if ($Ask -and -not $isLink -and $Entry.IsReadOnly -and [Environment]::UserName -cne 'root' -and (Test-Terminal 0)) {
        Write-Text "rm: remove write-protected file '$Path'? " 2
        if ([Console]::ReadLine() -notlike 'y*') { return }
    }
    if ($isFolder -and $Recursive) {
        foreach ($child in $Entry.GetFileSystemInfos()) {
            $childPath = Join-Name $Path $child.Name
            Invoke-FileStep $childPath { Remove-Entry $child $childPath $true $Verbose -Ask:$Ask }
        }
    }
    if ($KeepFolder) { return }
    Remove-OneEntry $Entry
    if ($Verbose) { Write-Text "removed $(if ($isFolder) { 'directory ' })'$Path'`n" }
}

# Removes a file, a link or an empty folder, also one that Windows marks read-only.
function Remove-OneEntry($Entry) {
    if ($Sh['Windows'] -and $Entry.Attributes -band [IO.FileAttributes]::ReadOnly) { $Entry.Attributes = 'Normal' }
    $Entry.Delete()
    if ($Sh['Windows']) { [AppDomain]::CurrentDomain.SetData("sh2ps mode $($Entry.FullName)", $null) }
}
