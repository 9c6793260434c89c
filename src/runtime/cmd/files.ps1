# del and type. Where cmd would ask a question, the script stops.

# A file that is missing or cannot be deleted is reported, but is no failure.
function Remove-CmdFile([string]$Text) {
    $line = Read-CmdSwitches $Text 'del' '[fsq]'
    Invoke-CmdEach $line.Names { param($Name)
        $everything = $Name -match '(^|[\\/])\*(\.\*)?\z' -or [IO.Directory]::Exists((Get-CmdPath $Name))
        if ($everything -and -not $line.Switches.q) { Stop-Untranslated "del $Name without /q, which asks first" }
        $files = @(Get-CmdFiles $Name -Recurse:([bool]$line.Switches.s))
        if (-not $files.Count -and -not $everything) { throw "Could Not Find $(Get-CmdPath $Name)" }
        foreach ($file in $files) {
            if ($file.IsReadOnly -and -not $line.Switches.f) { Write-CmdLine 'Access is denied.' 2; continue }
            Remove-CmdEntry $file
            if ($line.Switches.s) { Write-CmdLine "Deleted file - $($file.FullName)" }
        }
    }
    Set-Result ([int]($line.Names.Count -eq 0))
}

# The names of a path's files as the script would spell them. Without wildcards that is the path itself.
function Get-CmdNames([string]$Path, [switch]$Recurse) {
    if ($Path -notmatch '[*?]' -and -not $Recurse) { return $Path }
    $prefix = $Path -replace '[^\\/:]*\z'
    $root = Join-CmdPath (Get-CmdPath "$prefix.") ''
    $files = @(Get-CmdFiles $Path -Recurse:$Recurse)
    if (-not $files.Count) { throw [IO.FileNotFoundException]::new() }
    foreach ($file in $files) { $prefix + $file.FullName.Substring($root.Length) }
}

function Read-CmdBytes($Name) {
    $file, $memory = (Open-CmdFile $Name 'Read'), [IO.MemoryStream]::new()
    try { $file.Stream.CopyTo($memory) } finally { Close-Descriptor $file }
    , $memory.ToArray()
}

function Write-CmdFile([string]$Text) {
    $names = (Read-CmdSwitches $Text 'type').Names
    Invoke-CmdEach $names { param($Path)
        foreach ($name in Get-CmdNames $Path) {
            $bytes = Read-CmdBytes $name
            if ($bytes[0] -eq 255 -and $bytes[1] -eq 254) { $bytes = [Text.Encoding]::Convert([Text.Encoding]::Unicode, $Sh['Utf8'], $bytes, 2, $bytes.Length - 2) }
            if ($names.Count -gt 1 -or $Path -match '[*?]') { Write-CmdLine ('', $name, '', '' -join [Environment]::NewLine) 2 }
            Write-Bytes $bytes $bytes.Length
        }
    }
    Set-Result $Sh['Failed']
}
