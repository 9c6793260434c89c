# Making and removing folders.

# mkdir
function New-Directory($Operands, [switch]$Parents) {
    Invoke-FileCommand 'mkdir' (Get-Operands $Operands) { $null = Add-Directory $name $Parents }
}

# Makes a folder, and returns the paths of all the folders that it had to make.
function Add-Directory($Path, $Parents) {
    $full = Get-FullPath $Path
    if ($Parents -and [IO.Directory]::Exists($full)) { return }
    $parent = $Path -replace $(if ($Sh['Windows']) { '[\\/]*[^\\/]+[\\/]*\z' } else { '/*[^/]+/*\z' })
    if ($Parents -and $parent -and $parent -cne $Path) {
        Add-Directory $parent $true
        if ([IO.Directory]::Exists(($full = Get-FullPath $Path))) { return }
    }
    if ([IO.Directory]::Exists($full) -or [IO.File]::Exists($full)) { throw [IO.IOException]'File exists' }
    if (-not $full -or ($parent -and -not (Test-Directory "$parent/"))) { throw [IO.IOException]'No such file or directory' }
    $null = [IO.Directory]::CreateDirectory($full)
    $Path
}

# mkdir with -m or -v
function New-CustomDirectory($Operands, [switch]$Parents, $Mode, [switch]$Verbose) {
    $bits = if ($null -ne $Mode) { ConvertTo-Mode $Mode 0x1FF $true }
    if ($null -ne $Mode -and $null -eq $bits) { return Write-Failure "mkdir: invalid mode '$Mode'" }
    Invoke-FileCommand 'mkdir' (Get-Operands $Operands) {
        $made = @(Add-Directory $name $Parents)
        if ($made -and $null -ne $bits) { Set-FileMode (Get-Entry $name) $bits }
        if ($Verbose) { foreach ($path in $made) { Write-Text "mkdir: created directory '$path'`n" } }
    }
}

# rmdir
function Remove-Directory($Operands, [switch]$Parents, [switch]$IgnoreFull, [switch]$Verbose) {
    Invoke-FileCommand 'rmdir' (Get-Operands $Operands) {
        do {
            if ($Verbose) { Write-Text "rmdir: removing directory, '$name'`n" }
            $entry = Get-OwnEntry $name
            if ($entry -is [IO.FileInfo] -or (Get-LinkTarget $entry)) { throw [IO.IOException]'Not a directory' }
            if (-not $entry.GetFileSystemInfos().Count) { $entry.Delete() } elseif ($IgnoreFull) { return } else { throw [IO.IOException]'Directory not empty' }
            $name = $name -replace '/*[^/]+/*\z'
        } while ($Parents -and $name)
    }
}
