# What cp, mv, ln and install share: pairing each source with its destination.

# Runs the transfer with each source and its destination. With -KeepPath a source's whole path is added to the folder.
function Invoke-Transfer($Tool, $Words, $Folder, $NoFolder, $Transfer, [switch]$KeepPath) {
    $sources, $last, $placed = $Words, $null, [hashtable]::new()
    if ($null -eq $Folder) {
        if ($Words.Count -lt 2) { return Write-Failure "${Tool}: missing file operand" }
        $sources, $last = $Words[0..($Words.Count - 2)], $Words[-1]
        if ($NoFolder -and $Words.Count -gt 2) { return Write-Failure "${Tool}: extra operand '$($Words[2])'" }
        if ($Words.Count -gt 2 -or $KeepPath -or (-not $NoFolder -and (Test-Directory $last))) { $Folder = $last }
    }
    if ($null -ne $Folder -and -not (Test-Directory $Folder)) { return Write-Failure "${Tool}: target '$Folder' is not a directory" }
    Invoke-FileCommand $Tool $sources {
        if ($null -eq $Folder) { return & $Transfer $name $last }
        & $Transfer $name (Join-Name $Folder $(if ($KeepPath) { $name -replace '^(/|\w:/)' } else { (Get-BaseName $name) -replace '^\.\.\z', '.' }))
    }
}

# Whether an entry may go where $Existing is, or nothing. It throws where going on would lose data.
function Test-Destination($Source, $To, $Existing, $NoClobber, $Update) {
    $isFolder = $Source -is [IO.DirectoryInfo] -and -not (Get-LinkTarget $Source)
    if ($isFolder -and "$(Resolve-Links (Get-FullPath (Get-DirName $To)))/".Replace('\', '/').StartsWith(
            "$(Resolve-Links $Source.FullName)/".Replace('\', '/'), $(if ($Sh['Windows']) { 'OrdinalIgnoreCase' } else { 'Ordinal' }))) {
        throw [IO.IOException]"cannot go into itself, '$To'"
    }
    if (-not $isFolder -and $To -match '/\z') { throw [IO.IOException]"cannot create '$To': Not a directory" }
    if ($Existing) {
        if ($NoClobber) { return $false }
        if ((Test-SameEntry $Source $Existing) -or (Test-SameEntry (Get-Entry $Source.FullName -Follow) $Existing)) { throw [IO.IOException]"is the same file as '$To'" }
        if ($isFolder -ne ($Existing -is [IO.DirectoryInfo] -and -not (Get-LinkTarget $Existing))) { throw [IO.IOException]"cannot overwrite '$To': only one of them is a directory" }
        if (-not $isFolder -and $Update -and $Source.LastWriteTimeUtc -le $Existing.LastWriteTimeUtc) { return $false }
        if (-not $isFolder -and $placed[$To] -ceq $Source.FullName) { Write-Text "$($command.Tool): warning: '$To' is given more than once`n" 2; return $false }
        if (-not $isFolder -and $placed[$To]) { throw [IO.IOException]"will not overwrite just-created '$To'" }
    }
    $true
}
