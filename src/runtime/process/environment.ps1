# The environment, between the form that the script sees and the form that programs get.

# The inherited environment, without what PowerShell added to it. On Windows it is completed as Git Bash does.
function Get-Environment {
    if ($null -ne $Sh['Environment']) { return $Sh['Environment'] }
    $all = $Sh['Environment'] = [hashtable]::new([Environment]::GetEnvironmentVariables())
    $separator = [IO.Path]::PathSeparator
    $all['PSModulePath'] = "$env:PSModulePath".Split($separator) -notmatch "^\z|^$([regex]::Escape($PSHOME))|PowerShell.Modules$" -join $separator
    if (-not $all['PSModulePath']) { $all.Remove('PSModulePath') }
    # PowerShell puts its own folder, or that of its launcher, first on PATH. Linux shows whether it was there before.
    $first, $rest = "$env:PATH".Split([char[]]$separator, 2)
    $added = $first -eq $PSHOME -or $PSHOME.StartsWith("$first$([IO.Path]::DirectorySeparatorChar).store", [StringComparison]::Ordinal)
    if ($added -and [IO.File]::Exists('/proc/self/environ')) { $added = -not "`0$([IO.File]::ReadAllText('/proc/self/environ'))".Contains("`0PATH=${first}:") }
    $path = if ($added) { "$rest" } else { "$env:PATH" }
    if ($Sh['Windows']) {
        foreach ($name in @($all.Keys)) { $all[$name.ToUpperInvariant()] = $all[$name] }
        $all.Remove('Path')
        $path = $path.Replace('"', '').Replace('\', '/').Split($separator) -ne '' -join ':'
        if (-not $all['HOME']) { $all['HOME'] = $all['USERPROFILE'] }
        if (-not $all['USER']) { $all['USER'] = [Environment]::UserName }
        foreach ($name in 'HOME', 'TMP', 'TEMP', 'TMPDIR') { if ($all[$name]) { $all[$name] = $all[$name].Replace('\', '/') } }
    }
    $all['PATH'] = $path
    $all
}

# Gives a program the exported variables.
function Set-ProgramEnvironment($Start) {
    $exported = Get-Exported
    $target = $Start.EnvironmentVariables
    $spellings = @{}
    if ($Sh['Windows']) { foreach ($name in $target.Keys) { $spellings[$name] = $name } }
    $target.Clear()
    foreach ($pair in $exported.GetEnumerator()) {
        # Names ignore case on Windows: of two spellings, the one that the script changed counts, and the inherited one is kept.
        if ($Sh['Windows'] -and $target.ContainsKey($pair.Key) -and $pair.Value -ceq [Environment]::GetEnvironmentVariable($pair.Key)) { continue }
        $target[$(if ($spellings[$pair.Key]) { $spellings[$pair.Key] } else { $pair.Key })] = $pair.Value
    }
    if (-not $Sh['Windows']) { return }
    foreach ($name in 'PATH', 'PYTHONPATH', 'NODE_PATH', 'CLASSPATH', 'GOPATH', 'TMP', 'TEMP', 'TMPDIR') {
        if (-not $exported[$name]) { continue }
        $target[$name] = @(foreach ($entry in Split-PathList $exported[$name]) { if ($entry -match '^/|/bin$') { Get-FullPath $entry } else { $entry.Replace('/', '\') } }) -join ';'
    }
    # Much of Windows fails without it, even under env -i.
    $target['SystemRoot'] = $env:SystemRoot
}
