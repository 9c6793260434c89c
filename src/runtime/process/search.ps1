# Finding programs. PowerShell's own search would answer with aliases and .ps1 shims.

# The path of the program that a name stands for, or nothing.
function Find-Program([string]$Name) {
    $folders = if ($Name.Contains('/') -or ($Sh['Windows'] -and $Name.Contains('\'))) { '' } else { Split-PathList (Get-ShellVariable 'PATH') }
    foreach ($folder in $folders) {
        $path = if ($folder) { "$($folder.TrimEnd('/'))/$Name" } else { $Name }
        if ($Sh['Windows']) {
            $found = Find-WindowsProgram $path
            # A venv, and Python's own installer, have no python3.
            if (-not $found -and $Name -ceq 'python3') { $found = Find-WindowsProgram "$folder/python" }
            if ($found) { return $found.Replace('\', '/') }
            continue
        }
        $full = if ($path.StartsWith('/')) { $path } else { Get-FullPath $path }
        if (-not [IO.File]::Exists($full)) { continue }
        $mode = [IO.FileInfo]::new($full).UnixFileMode # PowerShell 7
        if ($null -eq $mode -or [int]$mode -band 73) { return $path }
    }
    if ($Sh['Windows'] -and $Name -ceq 'python3') { Find-Program 'py' }
}

# Tries the endings of PATHEXT. Passes over Windows's namesakes of Unix tools, and the Store's advertisement for Python.
function Find-WindowsProgram($Path) {
    $full = Get-FullPath $Path
    if ($full -match '\\(System32|WindowsApps)\\(find|sort|timeout|convert|bash)$') { return }
    foreach ($ending in @("$env:PATHEXT;.exe;.cmd".ToLowerInvariant().Split(';') -match '^\.(com|exe|bat|cmd)$') + '') {
        if (-not [IO.File]::Exists("$full$ending")) { continue }
        if ($full -match '^(.*\\WindowsApps)\\python3?$' -and -not [IO.Directory]::GetDirectories($Matches[1], 'PythonSoftwareFoundation*')) { return }
        return "$full$ending"
    }
}
