# Programs and other batch files.

# Runs a line whose first word is a program or a batch file. Without -Call, a batch file does not return.
function Invoke-CmdLine([string]$Line, [switch]$Call) {
    $null = $Line -match '(?s)^[ \t@]*((?:"[^"]*"?|[^ \t,;="])*)(.*)'
    $word, $rest = $Matches[1], $Matches[2]
    $name = $word.Replace('"', '')
    if ($Call -and $name.StartsWith(':')) { Stop-Untranslated "call $name, whose colon comes from a variable" }
    if (-not $name -or $name -eq 'rem' -or $name.StartsWith(':')) { return }
    if ($name -eq 'echo') { return Invoke-CmdEcho ($rest -replace '^.') }
    $builtins = 'call|cd|chdir|cls|copy|del|dir|echo[.:(].*|endlocal|erase|exit|for|goto|if|md|mkdir|mklink|move|path|pause|popd|pushd|rd|ren|rename|rmdir|set|setlocal|shift|start|title|type'
    if ($name -match "^($builtins)\z") { Stop-Untranslated "$name, a command of cmd that was not known at translation time" }
    if (-not $Sh['Windows'] -and $name -match '^(find|more|ping|sort|timeout)\z') { Stop-Untranslated "$name, which is another program on Unix" }
    $path = @(Find-CmdProgram $name)[0]
    if (-not $path) { return Set-Result 9009 "'$name' is not recognized as an internal or external command,$([Environment]::NewLine)operable program or batch file." }
    if ($path -notmatch '\.(cmd|bat)\z') { return Set-Result (Start-CmdProgram $path $rest) }
    $sibling = [IO.Path]::ChangeExtension($path, '.ps1')
    if ([IO.File]::Exists($sibling) -and [IO.File]::ReadAllText($sibling) -match '(?m)^Invoke-BatchFile ') { Invoke-BatchSibling $sibling "$word$rest" }
    else { Invoke-ForeignBatch $path $rest }
    if (-not $Call) { Exit-Batch }
}

# Every file that a name may stand for: in the working folder and then on PATH, with the endings of PATHEXT.
function Find-CmdProgram([string]$Name) {
    $endings = @('') + @("$($Sh['Var']['PATHEXT']);.com;.exe;.bat;.cmd".ToLowerInvariant().Split([char]';') -match '^\.(com|exe|bat|cmd)\z')
    $folders = if ($Name -match '[\\/:]') { '' } else { foreach ($folder in @('.') + @(Split-CmdPathList $Sh['Var']['PATH'])) { "$folder\" } }
    $seen = @{}
    foreach ($folder in $folders) {
        $base = if ($folder) { Join-CmdPath (Get-CmdPath $folder) $Name } else { Get-CmdPath $Name }
        # On Unix a batch file comes before its namesake for sh, and tool.exe is tool.
        $candidates = @(foreach ($ending in $endings) { if ($ending -or $Name -match '\.\w+\z') { "$base$ending" } })
        if (-not $Sh['Windows']) { $candidates += $base -replace '\.exe\z' }
        foreach ($path in $candidates) {
            if (-not $Sh['Windows'] -and $path -match '\.(cmd|bat)\z' -and $folder -in '', '.\') { $path = Get-CmdPath $path }
            if ($seen[$path] -or -not [IO.File]::Exists($path)) { continue }
            if (-not $Sh['Windows'] -and $path -notmatch '\.(cmd|bat)\z') { # PowerShell 7
                $mode = [IO.FileInfo]::new($path).UnixFileMode
                if ($null -ne $mode -and -not ([int]$mode -band 73)) { continue }
            }
            $seen[$path] = $true
            $path
        }
    }
}

# A translated batch file runs in this process, and hands its session back.
function Invoke-BatchSibling($Sibling, $Line) {
    $ShellParent = @{ Fd = $Sh['Fd'].Clone(); CommandLine = $Line }
    $ShellParent.Script = @{ Fd = $ShellParent.Fd; Receiver = $Sh['Receiver'] }
    $carried = 'Var', 'Folder', 'Pushed', 'Echo', 'Status'
    foreach ($key in $carried + 'Session', 'Locals', 'Delayed', 'Shared', 'Receiver') { $ShellParent[$key] = $Sh[$key] }
    & $Sibling
    foreach ($key in $carried) { $Sh[$key] = $Sh['Session'].Last[$key] }
    $Sh['Failed'] = $Sh['Status']
    if ($Sh['Session'].Exited) { break shell }
}

# A batch file without a translation, such as npm.cmd, goes to cmd.exe. Its variables and folder come back in a file.
function Invoke-ForeignBatch($Path, [string]$Rest) {
    if (-not $Sh['Windows']) { Stop-Untranslated "$Path, which has no generated sibling .ps1: run sh2ps on it" }
    if ("$Path$Rest" -match '[%^\r\n]' -or ($Rest -replace '"[^"]*"') -match '["&|<>]') { Stop-Untranslated "arguments that cmd would read as code: $Rest" }
    $cmd, $file = "$([Environment]::SystemDirectory)\cmd.exe", [IO.Path]::GetTempFileName()
    try {
        $report = "call set SH2PS_LEVEL=%^errorlevel%& call set SH2PS_FOLDER=%^cd%& $cmd /d /u /c set>`"$file`""
        $code = Start-CmdProgram $cmd "/d /e:on /v:off /s /c `"`"$Path`"$Rest& $report`""
        $variables = [hashtable]::new([StringComparer]::OrdinalIgnoreCase)
        foreach ($line in [IO.File]::ReadAllLines($file, [Text.Encoding]::Unicode)) { if ($line -match '^([^=]+)=(.+)') { $variables[$Matches[1]] = $Matches[2] } }
    } finally { [IO.File]::Delete($file) }
    # Without a report, the batch file has ended its cmd.
    if (-not $variables['SH2PS_FOLDER']) { Exit-Cmd $code }
    $Sh['Var'], $Sh['Folder'] = $variables, (ConvertTo-ShellPath $variables['SH2PS_FOLDER'])
    Set-Result $variables['SH2PS_LEVEL']
    foreach ($name in 'SH2PS_LEVEL', 'SH2PS_FOLDER') { $variables.Remove($name) }
}

# Runs a program and returns all 32 bits of its status. It gets the rest of the line as it is, as from cmd.
function Start-CmdProgram($Path, [string]$Rest) {
    $start = [Diagnostics.ProcessStartInfo]::new($Path, $(if ($Sh['Windows']) { $Rest.TrimStart() } else { ConvertTo-UnixArguments $Rest }))
    $start.UseShellExecute, $start.WorkingDirectory = $false, (Get-CmdPath '.')
    $start.EnvironmentVariables.Clear()
    foreach ($pair in $Sh['Var'].GetEnumerator()) { $start.EnvironmentVariables[$pair.Key] = $pair.Value }
    if (-not $Sh['Windows']) { $start.EnvironmentVariables['PATH'] = ((Split-CmdPathList $Sh['Var']['PATH']) -join ':').Replace('\', '/') }
    try { Wait-Program $start -Whole } catch [ComponentModel.Win32Exception] { Stop-Untranslated "$Path, which does not start as a program" }
}

# An argument with backslashes gets slashes if it is a path: if the folder that it starts with exists.
function ConvertTo-UnixArguments([string]$Rest) {
    @(foreach ($match in [regex]::Matches($Rest, '(?:\\"|"(?:\\"(?!\s|\z)|[^"])*"?|[^\s"])+')) {
        $word = $match.Value
        if ($word -match '^"?(?:-[\w-]+=)?"?([^\\"]+)\\(?!"[^\s])' -and [IO.Directory]::Exists((Get-CmdPath $Matches[1]))) { $word.Replace('\', '/') } else { $word }
    }) -join ' '
}

# where
function Write-CmdProgramPath([string]$Text) {
    $line = Read-CmdSwitches $Text 'where' 'q'
    if ("$($line.Names)" -match '[*?:]') { Stop-Untranslated "where $Text" }
    $code = 2 * ($line.Names.Count -eq 0)
    foreach ($name in $line.Names) {
        $paths = @(Find-CmdProgram $name)
        if (-not $paths.Count) { $code = 1 }
        if (-not $line.Switches.q) { foreach ($path in $paths) { Write-CmdLine $path } }
    }
    Set-Result $code $(if ($code -and -not $line.Switches.q) { 'INFO: Could not find files for the given pattern(s).' })
}
