# A batch file's life. In $Sh, Status is its error level, and Failed the last command's own result, for && and ||.

# Runs a batch file. A batch file that calls it shares its session: variables, folder and setlocal stack.
function Invoke-BatchFile($Extension, $Commands) {
    $Sh['Batch'] = [IO.Path]::ChangeExtension($Sh['Path'], $Extension)
    $Sh['SetResets'] = $Extension -eq '.cmd'
    if (-not $Sh['Session']) {
        $Sh['Session'], $Sh['Var'], $Sh['Locals'], $Sh['Pushed'], $Sh['Echo'] = @{}, (Get-CmdEnvironment), @(), @(), 'on'
        # $Arguments is Invoke-Script's.
        $words = foreach ($word in @($Sh['Batch']) + (Get-ScriptArguments $Arguments)) { if ($word -match '^[^"]*[\s&|<>^][^"]*\z|^\z') { "`"$word`"" } else { $word } }
        $Sh['CommandLine'] = $words -join ' '
    }
    try { Invoke-Label $Commands $Sh['CommandLine'] } finally {
        $Sh['Session'].Last = $Sh
        # Unix keeps one byte of a status, which must not turn a failure into success.
        if (-not $Sh['Windows'] -and -not $ShellParent.Session -and $Sh['Status'] -and -not ($Sh['Status'] -band 255)) { $Sh['Status'] = 1 }
    }
}

function Get-CmdEnvironment {
    $variables = [hashtable]::new([StringComparer]::OrdinalIgnoreCase)
    $inherited = if ($Sh['Environment']) { $Sh['Environment'] } else { [Environment]::GetEnvironmentVariables() }
    foreach ($pair in $inherited.GetEnumerator()) { if ($pair.Value) { $variables[$pair.Key] = $pair.Value } }
    if ($Sh['Windows']) {
        # A translated bash script passes its own form of PATH.
        if ($Sh['Environment']) { $variables['PATH'] = ((Split-PathList $variables['PATH']) -join ';').Replace('/', '\') }
        return $variables
    }
    $temp = if ($variables['TMPDIR']) { $variables['TMPDIR'] } else { '/tmp' }
    foreach ($pair in @{ TEMP = $temp; TMP = $temp; USERPROFILE = $variables['HOME']; USERNAME = [Environment]::UserName }.GetEnumerator()) {
        if ($pair.Value -and -not $variables[$pair.Key]) { $variables[$pair.Key] = $pair.Value }
    }
    $variables
}

# call :label. The line holds %0 and the arguments. Its setlocals end with it.
function Invoke-Label($Commands, [string]$Line) {
    $outer = $Sh['Call']
    $Sh['Call'] = @{ Words = Split-CmdWords $Line; All = ($Line -replace '^(?:"[^"]*"?|[^ \t,;="])*').Trim(); Locals = $Sh['Locals'].Count }
    try { :batch do { . $Commands } while ($false) } finally {
        while ($Sh['Locals'].Count -gt $Sh['Call'].Locals) { Pop-Local }
        $Sh['Call'] = $outer
    }
    $Sh['Failed'] = $Sh['Status']
}

# Words as cmd splits them. They keep their quotes.
function Split-CmdWords([string]$Text) {
    , [string[]]@(foreach ($word in [regex]::Matches($Text, '(?:"[^"]*"?|[^ \t,;="])+')) { $word.Value })
}

# exit /b and goto :eof
function Exit-Batch($Code) {
    if ("$Code" -match '^\s*([+-]?\d{1,10})') { $Sh['Status'] = ConvertTo-Int32 $Matches[1] }
    $Sh['Failed'] = $Sh['Status']
    break batch
}

# exit, which ends the callers too.
function Exit-Cmd($Code) {
    $Sh['Session'].Exited = $true
    :batch do { Exit-Batch $Code } while ($false)
    break shell
}

# The low 32 bits, with a sign.
function ConvertTo-Int32([long]$Number) { [int](($Number -shl 32) -shr 32) }

function Get-LabelName([string]$Text) { $Text -replace '(?s)^[ \t,;=]*:?([^ \t,;=:+]*).*', '$1' }

# A computed label that the script lacks.
function Stop-AtLabel($Name) {
    if ($Name -eq 'eof') { Exit-Batch }
    Write-CmdLine "The system cannot find the batch label specified - $Name" 2
    Exit-Batch 1
}

# Ends a command that sets the error level. A message goes to descriptor 2.
function Set-Result([int]$Code, $Message) {
    if ($Message) { Write-CmdLine $Message 2 }
    $Sh['Status'] = $Sh['Failed'] = $Code
}

# &&
function Test-Succeeded { -not $Sh['Failed'] }

# ||, which also makes an error level of a failure that set none.
function Test-Failed {
    if ($Sh['Failed']) { $Sh['Status'] = $Sh['Failed'] }
    [bool]$Sh['Failed']
}

# setlocal
function Push-Local($Delayed = $Sh['Delayed']) {
    $Sh['Locals'] = @(@{ Var = $Sh['Var']; Folder = $Sh['Folder']; Delayed = $Sh['Delayed']; Locals = $Sh['Locals'] }) + $Sh['Locals']
    $Sh['Var'], $Sh['Delayed'] = $Sh['Var'].Clone(), $Delayed
    Set-Result 0
}

# endlocal
function Pop-Local {
    $Sh['Failed'] = 0
    if ($Sh['Locals'].Count -gt $Sh['Call'].Locals) { foreach ($pair in $Sh['Locals'][0].GetEnumerator()) { $Sh[$pair.Key] = $pair.Value } }
}

# shift
function Skip-Arg($From = 0) {
    $words = [Collections.Generic.List[string]]::new([string[]]$Sh['Call'].Words)
    if ($From -lt $words.Count) { $words.RemoveAt($From) }
    $Sh['Call'].Words, $Sh['Failed'] = $words.ToArray(), 0
}
