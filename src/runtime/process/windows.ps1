# What a program on Windows needs beyond a command line.

# Maps Unix paths among the arguments, and starts batch files and scripts through their interpreters.
function Invoke-WindowsProgram($Start, $Words) {
    # To a program that runs a command elsewhere, a path is local only if it names something here.
    $remote = "$($Start.FileName) $Words" -match '\\((ssh|wsl|adb)\.exe|(docker|docker-compose|podman|kubectl)\.exe .*\b(exec|run))\b'
    $Words = @(foreach ($word in $Words) {
        if ($Start.EnvironmentVariables['MSYS_NO_PATHCONV']) { $word; continue }
        if ($word -cnotmatch '^(-[\w-]+=|@)?(/dev/null|/tmp(?:/[^:]*)?|/[a-z]/[^:]+)(:.*)?\z') { $word -replace '^/(/[A-Za-z]{1,2})\z', '$1'; continue } # cmd //c
        $path = if ($Matches[2] -eq '/dev/null') { 'NUL' } else { (Get-FullPath $Matches[2]).Replace('\', '/') }
        $local = if ($remote) { $Matches[2] -notin '/tmp', '/dev/null' -and ([IO.File]::Exists($path) -or [IO.Directory]::Exists($path)) } else { $path[1] -ne ':' -or [IO.Directory]::Exists($path.Substring(0, 3)) }
        if ($local) { $Matches[1] + $path + $Matches[3] } else { $word }
    })
    if ($devices = $Words -cmatch '^(-[\w-]+=|@)?/dev/(std(in|out|err)|fd/\d+)\z') {
        if (${function:Use-DeviceFiles}) { return Use-DeviceFiles $Start $Words } else { Stop-Untranslated "$devices, which was not known at translation time" }
    }
    $file = $Start.FileName
    if ($file -match '\.(cmd|bat)$') {
        $Start.FileName = "$([Environment]::SystemDirectory)\cmd.exe"
        $Start.Arguments = "/d /e:on /v:off /s /c `"$(Join-BatchArguments (@($file) + $Words) $Start.EnvironmentVariables)`""
    } elseif ($file -notmatch '\.(exe|com)$') {
        $first = foreach ($line in [IO.File]::ReadLines($file)) { $line; break }
        if ("$first" -notmatch '^#!\s*\S*/(?:env\s+(?:-S\s+)?)?(\S+)(.*)' -or $Matches[1] -in 'sh', 'bash') { Stop-Untranslated "$file, which is no Windows program and has no sibling .ps1" }
        $interpreter, $flags = (Find-Program $Matches[1]), @(@(-split $Matches[2]) -ne '')
        if (-not $interpreter) { throw [ComponentModel.Win32Exception]::new(2) }
        $Start.FileName = Get-FullPath $interpreter
        return Invoke-WindowsProgram $Start ($flags + $file.Replace('\', '/') + $Words)
    } else { $Start.Arguments = Join-Arguments $Words }
    $Sh['Shared']['Started']++
    Wait-Program $Start
}

# cmd.exe reads a batch file's command line as code. Quotes disarm everything but line breaks and %NAME%.
function Join-BatchArguments($Words, $Environment) {
    $line = @(foreach ($word in $Words) {
        if ($word -match '^[\w@+:./\\-]+\z') { $word } else { '"' + ($word -replace '(\\*)"', '$1$1""' -replace '(\\+)\z', '$1$1') + '"' }
    }) -join ' '
    $names = @(foreach ($name in $Environment.Keys) { [regex]::Escape($name) }) + 'cd|date|time|random|errorlevel|cmd\w+|__\w+__|=[^%]*' -join '|'
    if ($line -match "[\r\n]|%($names)(:[^%]*)?%") { Stop-Untranslated "a line break or %NAME% in an argument of the batch file $($Words[0])" }
    $line
}

# Windows has no names for descriptors, so temporary files stand in for /dev/stdin, /dev/stdout and /dev/fd/N.
function Use-DeviceFiles($Start, $Words) {
    $files = @{}
    try {
        $Words = @(foreach ($word in $Words) {
            if ($word -cnotmatch '^(-[\w-]+=|@)?(/dev/(?:std(?:in|out|err)|fd/\d+))\z') { $word; continue }
            $file = [IO.Path]::GetTempFileName()
            $files[$file] = $device = Open-Path $Matches[2] 'Read'
            if ($Matches[2] -eq '/dev/stdin' -or -not $device.Stream.CanWrite) { $copy = [IO.File]::OpenWrite($file); $device.Stream.CopyTo($copy); $copy.Dispose() }
            $Matches[1] + $file
        })
        Invoke-WindowsProgram $Start $Words
        foreach ($file in $files.Keys) { if ($files[$file].Stream.CanWrite) { $copy = [IO.File]::OpenRead($file); $copy.CopyTo($files[$file].Stream); $copy.Dispose() } }
    } finally {
        foreach ($file in $files.Keys) { Close-Descriptor $files[$file]; [IO.File]::Delete($file) }
    }
}
