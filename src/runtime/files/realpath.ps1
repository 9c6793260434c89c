# Where paths lead.

# A path without links. 'existing' wants all of it to exist, 'missing' none of it, and otherwise its last part may be missing.
function Get-RealPath([string]$Path, $Need) {
    $full = if ($Path) { Resolve-Links $(if ($Sh['Windows']) { Get-FullPath $Path } else { [IO.Path]::Combine($Sh['Folder'], $Path) }) -Missing:($Need -eq 'missing') }
    $found = $Need -eq 'missing' -or [IO.Directory]::Exists($full) -or $(
        if ([IO.File]::Exists($full)) { $Path -notmatch '/\.?\z' } else { $full -and $Need -ne 'existing' -and [IO.Directory]::Exists((Get-DirName $full)) })
    if (-not $full -or -not $found) { throw [IO.IOException]'No such file or directory' }
    ConvertTo-ShellPath $full
}

# The way from a folder to a path; both are absolute and plain.
function Get-RelativePath($Path, $Folder) {
    $to, $from = $Path.TrimEnd([char]'/').Split([char]'/'), $Folder.TrimEnd([char]'/').Split([char]'/')
    for ($shared = 0; $shared -lt $to.Count -and [string]::Compare($to[$shared], $from[$shared], $(if ($Sh['Windows']) { [StringComparison]::OrdinalIgnoreCase } else { [StringComparison]::Ordinal })) -eq 0) { $shared++ }
    if (-not $shared) { return $Path } # another drive
    $steps = @('..') * ($from.Count - $shared) + @(for ($at = $shared; $at -lt $to.Count; $at++) { $to[$at] })
    if ($steps.Count) { $steps -join '/' } else { '.' }
}

# readlink
function Write-LinkTarget($Operands, [switch]$Canonical, [switch]$Existing, [switch]$Missing, [switch]$NoNewline, [switch]$Zero, [switch]$Verbose) {
    $names = Get-Operands $Operands
    $end = if ($NoNewline -and $names.Count -eq 1) { '' } elseif ($Zero) { "`0" } else { "`n" }
    if ($NoNewline -and $names.Count -gt 1) { Write-Text "readlink: ignoring --no-newline with multiple arguments`n" 2 }
    $need = if ($Existing) { 'existing' } elseif ($Missing) { 'missing' } elseif ($Canonical) { 'parent' }
    Invoke-FileCommand 'readlink' $names -Silent:(-not $Verbose) {
        $target = if ($need) { Get-RealPath $name $need } else { Get-LinkTarget (Get-RequiredEntry $name) }
        if (-not $target) { throw [IO.IOException]'Invalid argument' }
        Write-Text "$(if ($Sh['Windows']) { $target.Replace('\', '/') } else { $target })$end"
    }
}

# realpath
function Write-RealPath($Operands, [switch]$Existing, [switch]$Missing, [switch]$KeepLinks, [switch]$Quiet, [switch]$Zero, $RelativeTo, $RelativeBase) {
    $need = if ($Existing) { 'existing' } elseif ($Missing) { 'missing' }
    $resolve = { param($path)
        if (-not $KeepLinks) { return Get-RealPath $path $need }
        if (-not $path -or ($Existing -and -not (Get-Entry $path -Follow))) { throw [IO.IOException]'No such file or directory' }
        $full = if ($Sh['Windows']) { Get-FullPath $path } else { [IO.Path]::Combine((Get-PhysicalDirectory), $path) }
        (ConvertTo-ShellPath ([IO.Path]::GetFullPath($full))) -replace '(?<!^|^\w:)/$'
    }
    Invoke-FileCommand 'realpath' (Get-Operands $Operands) -Silent:$Quiet {
        $result = & $resolve $name
        $start = if ($null -ne $RelativeTo) { & $resolve $RelativeTo } elseif ($null -ne $RelativeBase) { & $resolve $RelativeBase }
        $outside = $null -ne $RelativeBase -and @(foreach ($path in $result, $start) { Get-RelativePath $path (& $resolve $RelativeBase) }) -match '^(\.\.(/|$)|\w:/)'
        if ($start -and -not $outside) { $result = Get-RelativePath $result $start }
        Write-Text ($result + $(if ($Zero) { "`0" } else { "`n" }))
    }
}
