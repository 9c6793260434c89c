# Paths. The script sees C:/dir/file on Windows, and the working folder is the shell's, never the process's.

# The absolute native path for .NET.
function Get-FullPath([string]$Path) {
    if (-not $Path) { return '' }
    if ($Sh['Windows']) { return Get-WindowsPath $Path }
    if ($Path -notmatch '^/') { $Path = "$($Sh['Folder'] -replace '/+\z')/$Path" }
    # .NET would drop .. with the name before it, which is wrong after a link.
    if ($Path -notmatch '(?s)^(.*/\.\.)(/.*)?\z') { return $Path }
    if ($up = Resolve-Links $Matches[1]) { $up + $Matches[2] } else { '' }
}

# The same on Windows, where /tmp and /c/dir mean what they do in Git Bash.
function Get-WindowsPath($Path) {
    $full = switch -Regex ($Path.Replace('\', '/')) {
        '^/tmp(/.*)?$' { [IO.Path]::GetTempPath().TrimEnd('\') + $Matches[1]; break }
        '^/([a-z])(?:/(.*))?$' { "$($Matches[1].ToUpperInvariant()):/$($Matches[2])"; break }
        '^([A-Za-z]:|//[^/])' { $_; break }
        '^/' { [IO.Path]::GetPathRoot($Sh['Folder']) + $_; break }
        default { "$($Sh['Folder'])/$_" }
    }
    try { $full = [IO.Path]::GetFullPath($full) } catch { return $full.Replace('/', '\') } # 5.1 rejects characters such as *
    # A Python venv keeps its programs in Scripts.
    if ($full -match '^(.*)\\bin(\\[^\\]*)?$' -and [IO.File]::Exists("$($Matches[1])\pyvenv.cfg") -and -not [IO.Directory]::Exists("$($Matches[1])\bin")) {
        $full = "$($Matches[1])\Scripts$($Matches[2])" -replace '\\python3$', '\python'
        if ([IO.File]::Exists("$full.exe")) { $full += '.exe' }
    }
    $full
}

# A native path as the script sees it.
function ConvertTo-ShellPath([string]$Path) {
    if ($Sh['Windows']) { $Path.Replace('\', '/') } else { $Path }
}

# The entries of a list such as PATH. On Windows the colon of a drive letter separates nothing.
function Split-PathList([string]$List) {
    if ($Sh['Windows']) { [regex]::Split($List, ';|(?<!(?:^|[:;])[A-Za-z]):|:(?![\\/])') -ne '' } else { $List.Split([char]':') }
}
