# Paths and wildcards as cmd has them. On Unix too, a backslash separates and case is ignored.

# The absolute native path. Quotes are dropped.
function Get-CmdPath([string]$Path) {
    $Path = $Path.Replace('"', '').Replace('\', '/')
    if (-not $Path) { return '' }
    if ($Sh['Windows']) {
        if ($Path -match '^([a-z]:)(?!/)(.*)') { $Path = if ($Sh['Folder'].StartsWith($Matches[1], 'OrdinalIgnoreCase')) { "./$($Matches[2])" } else { "$($Matches[1])/$($Matches[2])" } }
        if ($Path -notmatch '^([a-z]:|//)') { $Path = if ($Path[0] -eq '/') { [IO.Path]::GetPathRoot($Sh['Folder']) + $Path } else { "$($Sh['Folder'])/$Path" } }
        # 5.1 rejects wildcards.
        $null = $Path -match '^(.*?)([^/]*[*?].*)?\z'
        try { return [IO.Path]::GetFullPath($Matches[1]) + $Matches[2] } catch { return $Path.Replace('/', '\') }
    }
    # Unix has no drives, and nothing can exist under /dev/null.
    if ($Path -match '^([a-z]:)(.*)') { return "/dev/null/$($Matches[1])" + [IO.Path]::GetFullPath("/$($Matches[2])") }
    $full = [IO.Path]::GetFullPath($(if ($Path[0] -eq '/') { $Path } else { "$($Sh['Folder'])/$Path" }))
    $found = ''
    foreach ($name in $full.Substring(1).Split([char]'/')) {
        if (-not [IO.File]::Exists("$found/$name") -and -not [IO.Directory]::Exists("$found/$name")) {
            foreach ($entry in Get-CmdChildren "$found/") { if ($entry.Name.Equals($name, 'OrdinalIgnoreCase')) { $name = $entry.Name; break } }
        }
        $found += "/$name"
    }
    $found
}

# The same, with each name that exists spelt as on the disk. On Unix that is so already.
function Get-CmdTruePath([string]$Path) {
    $full = Get-CmdPath $Path
    if (-not $Sh['Windows'] -or $full -notmatch '^([a-z]:)\\([^*?<>|]+)\z') { return $full }
    $found, $below = $Matches[1].ToUpperInvariant(), $Matches[2]
    foreach ($name in $below.Split([char]'\')) {
        $entries = try { [IO.DirectoryInfo]::new("$found\").GetFileSystemInfos($name) } catch { } # missing or unreadable
        foreach ($entry in $entries) { if ($entry.Name -eq $name) { $name = $entry.Name } }
        $found += "\$name"
    }
    $found
}

function Join-CmdPath([string]$Folder, $Name) { $Folder.TrimEnd([char[]]'\/') + [IO.Path]::DirectorySeparatorChar + $Name }

# The folders of a list such as PATH. On Unix a colon separates too.
function Split-CmdPathList([string]$List) { $List.Replace('"', '').Split([char[]]$(if ($Sh['Windows']) { ';' } else { ';:' })) -ne '' }

# What a folder holds, in the order of NTFS. One that cannot be read holds nothing.
function Get-CmdChildren([string]$Folder) {
    if (-not [IO.Directory]::Exists($Folder)) { return }
    try { $entries = [IO.DirectoryInfo]::new($Folder).GetFileSystemInfos() } catch [UnauthorizedAccessException] { return }
    $names = [string[]]@(foreach ($entry in $entries) { $entry.Name })
    [Array]::Sort([Array]$names, [Array]$entries, [Collections.IComparer][StringComparer]::OrdinalIgnoreCase)
    $entries
}

# A folder and all below it. Links are not followed.
function Get-CmdTree([string]$Folder) {
    if ([IO.Directory]::Exists($Folder)) { $Folder }
    foreach ($entry in Get-CmdChildren $Folder) { if (Test-CmdRealFolder $entry) { Get-CmdTree $entry.FullName } }
}

function Test-CmdRealFolder($Entry) { $Entry -is [IO.DirectoryInfo] -and -not ($Entry.Attributes -band [IO.FileAttributes]::ReparsePoint) }

# The files and folders that a path names. Its last part may hold wildcards, which pass over hidden ones.
function Get-CmdEntries([string]$Path, [switch]$Recurse, [switch]$Hidden) {
    $full = Get-CmdPath $Path
    $null = $full -match '(?s)^(.*?)([^\\/]*)\z'
    $folder, $name = $Matches[1], $Matches[2]
    if (-not $Recurse -and $name -notmatch '[*?]') {
        if ([IO.Directory]::Exists($full)) { [IO.DirectoryInfo]::new($full) } elseif ([IO.File]::Exists($full)) { [IO.FileInfo]::new($full) }
        return
    }
    $pattern = [regex]::Escape($name) -replace '\\\*\\\.\z', '[^.]*' -replace '\\\.\\\*\z', '(\..*)?' -replace '\\\*', '.*' -replace '\\\?', '(?:[^.]|(?=\.|$))'
    foreach ($place in $(if ($Recurse) { Get-CmdTree $folder } else { $folder })) {
        foreach ($entry in Get-CmdChildren $place) {
            if ($entry.Name -match "^$pattern\z" -and ($Hidden -or -not $Sh['Windows'] -or -not ($entry.Attributes -band [IO.FileAttributes]::Hidden))) { $entry }
        }
    }
}

# The files that a path names. A folder stands for those in it.
function Get-CmdFiles([string]$Path, [switch]$Recurse, [switch]$Hidden) {
    if ([IO.Directory]::Exists((Get-CmdPath $Path))) { $Path += '\*' }
    foreach ($entry in Get-CmdEntries $Path -Recurse:$Recurse -Hidden:$Hidden) { if ($entry -is [IO.FileInfo]) { $entry } }
}

# if exist. FOLDER\nul and FOLDER\* ask for the folder.
function Test-CmdPath([string]$Path) {
    $Path = $Path.Replace('"', '') -replace '(^|[\\/])(nul|\*|\*\.\*)\z', '$1.'
    if ($Path -match '[\\/]\.?\z') { [IO.Directory]::Exists((Get-CmdPath $Path)) } else { [bool]@(Get-CmdEntries $Path -Hidden).Count }
}

# Sorts a command's words into switches, which must be known, and names without their quotes.
function Read-CmdSwitches([string]$Text, $Tool, $Known = '(?!)') {
    $line = @{ Names = @(); Switches = @{} }
    foreach ($word in (Split-CmdWords $Text)) {
        if ($word -eq '""' -and $Tool -in 'copy', 'xcopy', 'move', 'del') { Stop-Untranslated "$Tool with an empty name" }
        # On Unix %~dp0 and %TEMP% start with a slash too.
        if ($word[0] -ne '/' -or (-not $Sh['Windows'] -and [IO.Directory]::Exists(($word -replace '^(/[^\\/]*).*', '$1')))) { $line.Names += $word.Replace('"', ''); continue }
        foreach ($switch in $word.Substring(1).Split([char]'/')) {
            if ($switch -notmatch "^(?:$Known)\z") { Stop-Untranslated "$Tool /$switch" }
            $line.Switches[$switch.Replace(':', '')] = $true
        }
    }
    $line
}
