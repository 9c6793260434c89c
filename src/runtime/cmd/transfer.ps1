# ren, move, copy and xcopy. Where cmd would ask a question, the script stops.

# The name that a target such as *.bak gives a file.
function Get-CmdTargetName([string]$Name, [string]$Mask) {
    if ($Mask -notmatch '[*?]') { return $Mask }
    if ($Mask -in '*', '*.*') { return $Name }
    if ($Mask -match '^\*(\.[^*?.]+)\z') { return [IO.Path]::GetFileNameWithoutExtension($Name) + $Matches[1] }
    if ($Mask -match '^([^*?.]+)\.\*\z') { return $Matches[1] + ($Name -replace '^[^.]*') }
    Stop-Untranslated "the wildcards of the target $Mask"
}

# Where a file goes: into the target if that is a folder, and else to the target's name.
function Get-CmdDestination([string]$Name, [string]$Target) {
    $leaf = $Name -replace '^.*[\\/:]'
    if ([IO.Directory]::Exists((Get-CmdPath $Target))) { return Get-CmdPath "$Target\$leaf" }
    Get-CmdPath (($Target -replace '[^\\/:]*\z') + (Get-CmdTargetName $leaf ($Target -replace '^.*[\\/:]')))
}

function Rename-CmdFile([string]$Text) {
    $names = (Read-CmdSwitches $Text 'ren').Names
    if ($names.Count -ne 2 -or $names[1] -match '[\\/:]') { return Set-Result 1 'The syntax of the command is incorrect.' }
    Invoke-CmdEach @($names[0]) { param($Path)
        foreach ($name in Get-CmdNames $Path) {
            $from = (Get-CmdPath $name).TrimEnd([char[]]'\/')
            $to = Join-CmdPath ([IO.Path]::GetDirectoryName($from)) (Get-CmdTargetName ([IO.Path]::GetFileName($from)) $names[1])
            if ($to -ne $from -and (Test-CmdPath $to)) { throw 'A duplicate file name exists, or the file cannot be found.' }
            if ($to -ceq $from) { continue }
            if ([IO.Directory]::Exists($from)) { [IO.Directory]::Move($from, $to) } else { [IO.File]::Move($from, $to) }
        }
    }
    Set-Result $Sh['Failed']
}

function Move-CmdFile([string]$Text) {
    $names = (Read-CmdSwitches $Text 'move' 'y').Names
    if ($names.Count -notin 1, 2) { return Set-Result 1 'The syntax of the command is incorrect.' }
    $target = if ($names.Count -eq 2) { $names[1] } else { '.' }
    Invoke-CmdEach @($names[0].TrimEnd('\')) { param($Path)
        if ([IO.Directory]::Exists((Get-CmdPath $Path))) {
            [IO.Directory]::Move((Get-CmdPath $Path), (Get-CmdDestination $Path $target))
            return Write-CmdLine '        1 dir(s) moved.'
        }
        $sources = @(Get-CmdNames $Path)
        if ($sources.Count -gt 1 -and -not (Test-CmdPath "$target\")) { throw 'Cannot move multiple files to a single file.' }
        foreach ($name in $sources) {
            $from, $to = (Get-CmdPath $name), (Get-CmdDestination $name $target)
            if (-not [IO.File]::Exists($from)) { throw [IO.FileNotFoundException]::new() }
            if ($to -ne $from -and [IO.File]::Exists($to)) { [IO.File]::Delete($to) }
            if ($to -cne $from) { [IO.File]::Move($from, $to) }
            if ($Path -match '[*?]') { Write-CmdLine $from }
        }
        Write-CmdLine "$("$($sources.Count)".PadLeft(9)) file(s) moved."
    }
    Set-Result $Sh['Failed']
}

function Copy-CmdFile([string]$Text) {
    $line = Read-CmdSwitches ($Text -replace '\G((?:"[^"]*"|[^"+])*)\+', '$1 + ') 'copy' '[ybv]'
    $joined = $line.Names -contains '+'
    $paths = @($line.Names -ne '+')
    if ($joined -and ($paths.Count -lt 3 -or $line.Names[-2] -eq '+')) { Stop-Untranslated 'copy with + and no target' }
    if (-not $joined -and $paths.Count -notin 1, 2) { return Set-Result 1 'The syntax of the command is incorrect.' }
    $target = if ($paths.Count -gt 1) { $paths[-1] } else { '.' }
    $count = @{ Files = 0 }
    Invoke-CmdEach @($target) {
        $patterns = @(foreach ($path in $paths[0..[Math]::Max(0, $paths.Count - 2)]) { if ([IO.Directory]::Exists((Get-CmdPath $path))) { "$path\*" } else { $path } })
        $sources = @(foreach ($path in $patterns) { Get-CmdNames $path })
        if ($joined -or "$patterns" -match '[*?]') { foreach ($name in $sources) { Write-CmdLine $name } }
        if ($joined -or $sources[0] -eq 'nul' -or $target -eq 'nul' -or ($sources.Count -gt 1 -and $target -notmatch '[*?]' -and -not (Test-CmdPath "$target\"))) {
            Join-CmdFiles $sources $target ($sources.Count -gt 1 -and -not $line.Switches.b)
            $count.Files++
            return
        }
        foreach ($name in $sources) {
            $from, $to = (Get-CmdPath $name), (Get-CmdDestination $name $target)
            if ($from -eq $to) { throw 'The file cannot be copied onto itself.' }
            [IO.File]::Copy($from, $to, $true)
            $count.Files++
        }
    }
    Set-Result $Sh['Failed']
    Write-Text "$("$($count.Files)".PadLeft(9)) file(s) copied.$([Environment]::NewLine)"
}

# copy a+b c. Without /b each part ends at its first Ctrl+Z, and the whole gets one.
function Join-CmdFiles($Sources, $Target, $AsText) {
    $memory = [IO.MemoryStream]::new()
    foreach ($name in $Sources) {
        $bytes = Read-CmdBytes $name
        $end = if ($AsText) { [Array]::IndexOf($bytes, [byte]26) } else { -1 }
        $memory.Write($bytes, 0, $(if ($end -lt 0) { $bytes.Length } else { $end }))
    }
    if ($AsText) { $memory.WriteByte(26) }
    $file = Open-CmdFile $Target 'Write'
    try { $memory.WriteTo($file.Stream) } finally { Close-Descriptor $file }
}

function Copy-CmdTree([string]$Text) {
    $line = Read-CmdSwitches $Text 'xcopy' '[seiyqhrkvd]'
    $switches, $source, $target = $line.Switches, $line.Names[0], @($line.Names + '.')[1]
    if ($line.Names.Count -notin 1, 2) { return Set-Result 4 'Invalid number of parameters' }
    if ([IO.Directory]::Exists((Get-CmdPath $source))) { $source = $source.TrimEnd([char[]]'\/') + [IO.Path]::DirectorySeparatorChar + '*' }
    $prefix, $several = ($source -replace '[^\\/:]*\z'), ($source -match '[*?]')
    $root = Join-CmdPath (Get-CmdPath "$prefix.") ''
    $files = @(Get-CmdFiles $source -Recurse:($switches.s -or $switches.e) -Hidden:([bool]$switches.h))
    $folders = @(if ($switches.e) { Get-CmdTree $root })
    $toFile = -not $several -and ($target -match '[^\\/]\*\z' -or [IO.File]::Exists((Get-CmdPath $target)))
    $count = @{ Files = 0 }
    Invoke-CmdEach @($source) {
        if (-not $files.Count -and -not ($several -and [IO.Directory]::Exists($root))) { throw "File not found - $($source -replace '^.*[\\/]')" }
        if (-not $toFile -and ($target -match '[*?]' -or -not ($target -match '[\\/]\z' -or ($several -and $switches.i) -or (Test-CmdPath "$target\")))) {
            Stop-Untranslated "xcopy to $target, where it asks whether that is a file or a folder"
        }
        foreach ($folder in $folders) { $null = [IO.Directory]::CreateDirectory((Get-CmdPath "$target\$($folder.Substring($root.Length))")) }
        foreach ($file in $files) {
            $below = $file.FullName.Substring($root.Length)
            $to = [IO.FileInfo]::new((Get-CmdPath $(if ($toFile) { $target.TrimEnd('*') } else { "$target\$below" })))
            if ($to.Exists -and $switches.d -and $to.LastWriteTimeUtc -ge $file.LastWriteTimeUtc) { continue }
            if ($to.Exists -and -not $switches.y) { Stop-Untranslated "xcopy over $($to.FullName) without /y, which asks first" }
            if ($to.Exists -and $switches.r) { $to.IsReadOnly = $false }
            $to.Directory.Create()
            $copy = $file.CopyTo($to.FullName, $true)
            if ($copy.IsReadOnly -and -not $switches.k) { $copy.IsReadOnly = $false }
            if (-not $switches.q) { Write-CmdLine ($prefix + $below) }
            $count.Files++
        }
    }
    Set-Result (4 * $Sh['Failed'])
    Write-Text "$($count.Files) File(s) copied$([Environment]::NewLine)"
}
