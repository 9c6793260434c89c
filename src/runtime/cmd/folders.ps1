# cd, pushd, popd, mkdir, rmdir and dir /b.

function Set-CmdFolder([string]$Text) {
    $path = ($Text -replace '^\s*/d(?![^\s"])').Trim()
    if (-not $path) { Write-CmdLine (Get-CmdPath '.'); return Set-Result 0 }
    $full = Get-CmdTruePath $(if ($path -eq '""') { '.' } else { $path })
    if ($path -match '[*?]') { Stop-Untranslated "cd $Text" }
    if (-not [IO.Directory]::Exists($full)) { return Set-Result 1 'The system cannot find the path specified.' }
    if ($Sh['Windows'] -and $Text -notmatch '^\s*/d' -and $full[0] -ne $Sh['Folder'][0]) { Stop-Untranslated "cd to another drive without /d: $path" }
    $Sh['Folder'] = (ConvertTo-ShellPath $full) -replace '(?<=[^:])/\z'
    Set-Result 0
}

function Push-CmdFolder([string]$Text) {
    if (-not $Text.Trim()) {
        foreach ($folder in $Sh['Pushed']) { Write-CmdLine (Get-CmdPath $folder) }
        return Set-Result 0
    }
    $left = $Sh['Folder']
    Set-CmdFolder "/d $Text"
    if (-not $Sh['Failed']) { $Sh['Pushed'] = @($left) + $Sh['Pushed'] }
}

function Pop-CmdFolder {
    $Sh['Failed'] = [int]($Sh['Pushed'].Count -eq 0)
    if ($Sh['Failed']) { return }
    $Sh['Folder'], $rest = $Sh['Pushed']
    $Sh['Pushed'] = @(foreach ($folder in $rest) { $folder })
}

# Does something for each name, and reports what fails. It leaves the result in $Sh['Failed'].
# The action sees the variables here before its caller's, hence their odd names.
function Invoke-CmdEach($EachOf, $Action) {
    $failed = [int]($EachOf.Count -eq 0)
    if ($failed) { Write-CmdLine 'The syntax of the command is incorrect.' 2 }
    foreach ($each in $EachOf) {
        try { & $Action $each } catch { Write-CmdLine (Get-CmdErrorText $_) 2; $failed = 1 }
    }
    $Sh['Failed'] = $failed
}

function New-CmdFolder([string]$Text) {
    Invoke-CmdEach (Read-CmdSwitches $Text 'mkdir').Names { param($Name)
        if (Test-CmdPath $Name) { throw "A subdirectory or file $Name already exists." }
        $null = [IO.Directory]::CreateDirectory((Get-CmdPath $Name))
    }
    Set-Result $Sh['Failed']
}

# rmdir sets no error level, unless || follows it.
function Remove-CmdFolder([string]$Text) {
    $line = Read-CmdSwitches $Text 'rmdir' '[sq]'
    if ($line.Switches.s -and -not $line.Switches.q) { Stop-Untranslated 'rmdir /s without /q, which asks first' }
    Invoke-CmdEach $line.Names { param($Name)
        $full = Get-CmdPath $Name
        if (-not [IO.Directory]::Exists($full)) { throw [IO.FileNotFoundException]::new() }
        if ([IO.Path]::GetPathRoot($full) -eq $full) { Stop-Untranslated "rmdir of the root folder $Name" }
        $folder = [IO.DirectoryInfo]::new($full.TrimEnd([char[]]'\/'))
        if ($line.Switches.s) { Remove-CmdEntry $folder } else { $folder.Delete() }
    }
}

function Remove-CmdEntry($Entry) {
    if (Test-CmdRealFolder $Entry) { foreach ($child in Get-CmdChildren $Entry.FullName) { Remove-CmdEntry $child } }
    if ($Sh['Windows']) { $Entry.Attributes = $Entry.Attributes -band -bnot [IO.FileAttributes]::ReadOnly }
    $Entry.Delete()
}

# dir /b
function Write-CmdListing([string]$Text) {
    $line = Read-CmdSwitches $Text 'dir' 'b|s|a:?-?d|o:?n'
    $switches = $line.Switches
    if (-not $switches.b) { Stop-Untranslated 'dir without /b' }
    Invoke-CmdEach @(if ($line.Names.Count) { $line.Names } else { '.' }) { param($Name)
        $whole = [IO.Directory]::Exists((Get-CmdPath $Name))
        $entries = @(Get-CmdEntries $(if ($whole) { "$Name\*" } else { $Name }) -Recurse:([bool]$switches.s) -Hidden:($switches.ad -or $switches['a-d']))
        $entries = @(foreach ($entry in $entries) { if (-not $switches[$(if ($entry -is [IO.FileInfo]) { 'ad' } else { 'a-d' })]) { $entry } })
        if (-not $entries.Count -and (-not $whole -or $switches['a-d'])) { throw 'File Not Found' }
        foreach ($entry in $entries) { Write-CmdLine $(if ($switches.s) { $entry.FullName } else { $entry.Name }) }
    }
    Set-Result $Sh['Failed']
}
