# Making and removing folders.

# mkdir
function New-Directory($Operands, [switch]$Parents) {
    Invoke-FileCommand 'mkdir' (Get-Operands $Operands) { $null = Add-Directory $name $Parents }
}

# Makes a folder, and returns the paths of all the folders that it had to make.
function Add-Directory($Path, $Parents) {
    $full = Get-FullPath $Path
    if ($Parents -and [IO.Directory]::Exists($full)) { return }
    $parent = $Path -replace $(if ($Sh.Windows) { '[\\/]*[^\\/]+[\\/]*\z' } else { '/*[^/]+/*\z' })
    if ($Parents -and $parent -and $parent -cne $Path) {
        Add-Directory $parent $true
        if ([IO.Directory]::Exists(($full = Get-FullPath $Path))) { return }
    }
    if ([IO.Directory]::Exists($full) -or [IO.File]::Exists($full)) { throw [IO.IOException]'File exists' }
    if (-not $full -or ($parent -and -not (Test-Directory "$parent/"))) { throw [IO.IOException]'No such file or directory' }
    $null = [IO.Directory]::CreateDirectory($full)
    $Path
}
