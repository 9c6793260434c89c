# Finding what a path names. An entry is a FileInfo or a DirectoryInfo.

# The entry at a path, or $null. A link at the path's end is followed only with -Follow or a final slash.
function Get-Entry($Path, [switch]$Follow) {
    # Windows drops the spaces and dots that end a name, and so would take ' ' for the working folder.
    if ($Sh['Windows'] -and $Path -match '( |[^\\/.]\.+|\.\.\.)([\\/]|$)') { return }
    $full = Get-FullPath $(if ($Sh['Windows']) { $Path -replace '^\w:(?![\\/])', '$0/' } else { $Path }) # C: alone is the drive's root
    $slash = $Path -match '[^/]/+\.?\z'
    if ($full -and $slash) { $full = Resolve-Links $full }
    $entry = if ([IO.Directory]::Exists($full)) { [IO.DirectoryInfo]::new($full) } elseif (-not $slash -and [IO.File]::Exists($full)) { [IO.FileInfo]::new($full) }
    if ($Follow -and (Get-LinkTarget $entry)) { Get-Entry (Resolve-Links $full) } else { $entry }
}

# What a symbolic link or a junction holds; nothing for any other entry.
function Get-LinkTarget($Entry) {
    if ($Entry.Attributes -band [IO.FileAttributes]::ReparsePoint) { @($Entry.Target)[0] }
}

# An absolute path without links or dots; '' when links loop or, unless -Missing, when .. follows what is no folder.
function Resolve-Links($Full, [switch]$Missing, $Depth = 0) {
    $separator = [IO.Path]::DirectorySeparatorChar
    $done = [regex]::Match($Full, '^(\w:[\\/]|\\\\[^\\]+\\[^\\]+|[\\/])').Value
    foreach ($name in $Full.Substring($done.Length).Split([char[]]('/', $separator), [StringSplitOptions]::RemoveEmptyEntries)) {
        if (-not $done -or $Depth -gt 40 -or ($name -eq '..' -and -not $Missing -and -not [IO.Directory]::Exists($done))) { return '' }
        $next = $done.TrimEnd($separator) + $separator + $name
        try { $entry = [IO.FileInfo]::new($next) } catch { $done = $next; continue } # a name that Windows does not allow
        $target = Get-LinkTarget $entry
        $done = if ($target) { Resolve-Links ([IO.Path]::Combine($done, $target)) -Missing:$Missing ($Depth + 1) } else { $entry.FullName }
    }
    $done
}

# What lstat says on Unix: ItemType, Inode, UserId and so on.
function Get-UnixStat($Entry) {
    $ExecutionContext.InvokeProvider.Item.Get([string[]]$Entry.FullName, $true, $true)[0].UnixStat # PowerShell 7
}

# Calls a function of the C library, or of kernel32, that takes strings and integers and returns an integer.
function Invoke-SystemCall($Name) {
    if (-not $Sh["call $Name"]) {
        $library, $text = if ($Sh['Windows']) { 'kernel32', 'Unicode' } else { 'libc', 'Ansi' }
        $types = [type[]]@(foreach ($value in $args) { $value.GetType() })
        $type = [Reflection.Emit.AssemblyBuilder]::DefineDynamicAssembly([Reflection.AssemblyName]::new($Name), 'Run').DefineDynamicModule($Name).DefineType($Name)
        $type.DefinePInvokeMethod($Name, $library, 'Public, Static', 'Standard', [int], $types, 'Winapi', $text).SetImplementationFlags('PreserveSig')
        $Sh["call $Name"] = $type.CreateType().GetMethod($Name)
    }
    $Sh["call $Name"].Invoke($null, @(foreach ($value in $args) { $value.psobject.BaseObject }))
}
