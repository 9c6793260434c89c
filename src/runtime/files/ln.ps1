# Making links.

# ln
function New-Link($Operands, [switch]$Symbolic, [switch]$Force, [switch]$NoDereference, [switch]$Relative, [switch]$Verbose,
    $TargetDirectory, [switch]$NoTargetDirectory) {
    $words = Get-Operands $Operands
    if ($Relative -and -not $Symbolic) { return Write-Failure 'ln: cannot do --relative without --symbolic' }
    if ($words.Count -eq 1 -and $null -eq $TargetDirectory -and -not $NoTargetDirectory) { $words += '.' }
    $noFolder = $NoTargetDirectory -or ($NoDereference -and $words.Count -and (Test-Link $words[-1]))
    Invoke-Transfer 'ln' $words $TargetDirectory $noFolder { param($from, $to)
        $source = if ($Symbolic) { Get-Entry $from } else { Get-RequiredEntry $from }
        $folder, $existing = (Get-DirName $to), (Get-Entry $to)
        if (-not $from -or $to -notmatch '[^/]\z' -or -not (Test-Directory $folder)) { throw [IO.IOException]"cannot create '$to': No such file or directory" }
        if (-not $Symbolic -and $source -is [IO.DirectoryInfo] -and -not (Get-LinkTarget $source)) { throw [IO.IOException]'hard link not allowed for directory' }
        if ($Relative) { $from = Get-RelativePath (Get-RealPath $from 'missing') (Get-RealPath $folder 'missing') }
        if ($existing) {
            if (-not $Force -or $placed[$to] -or ($existing -is [IO.DirectoryInfo] -and -not (Get-LinkTarget $existing))) { throw [IO.IOException]"cannot create '$to': File exists" }
            $reached = if ($Symbolic) { Get-Entry $name -Follow } else { $source }
            if ($reached.Name -ceq $existing.Name -and (Test-SameEntry $reached $existing) -and (Test-SameFile (Get-DirName $reached.FullName) $folder)) { throw [IO.IOException]"is the same file as '$to'" }
        }
        # What is replaced stays until the link is known to be possible.
        $path = if ($existing) { Join-Name $folder ([IO.Path]::GetRandomFileName()) } else { $to }
        if ($Symbolic) { Add-SymbolicLink $from $path } else { Add-HardLink $source.FullName (Get-FullPath $path) }
        if ($existing) { Remove-OneEntry $existing; [IO.Directory]::Move((Get-FullPath $path), $existing.FullName) }
        $placed[$to] = $true
        if ($Verbose) { Write-Text "'$to' $(if ($Symbolic) { '->' } else { '=>' }) '$from'`n" }
    }
}

# Windows allows symbolic links only in Developer Mode or when elevated. Otherwise a junction or a hard link stands in.
function Add-SymbolicLink($Target, $Path, $ToFolder) {
    $full = Get-FullPath $Path
    if (-not $Sh['Windows']) { $null = [IO.File]::CreateSymbolicLink($full, $Target); return } # PowerShell 7
    $isAbsolute = $Target -match '^([\\/]|\w:)'
    $reached = Get-FullPath $(if ($isAbsolute) { $Target } else { Join-Name (Get-DirName $Path) $Target })
    $text = if ($isAbsolute) { $reached } else { $Target.Replace('/', '\') }
    $flags = 2 + [int]($ToFolder -or [IO.Directory]::Exists($reached)) # 2: without elevation, 1: to a folder
    if ((Invoke-SystemCall 'CreateSymbolicLinkW' $full $text $flags) -band 0xFF) { return }
    if ([IO.File]::Exists($reached)) { return Add-HardLink $reached $full }
    try { $null = $ExecutionContext.InvokeProvider.Item.New($full, '', 'Junction', [WildcardPattern]::Escape($reached)) }
    catch { throw [IO.IOException]'Windows refused the symbolic link; Developer Mode allows it' }
}

function Add-HardLink($Existing, $Full) {
    $made = if ($Sh['Windows']) { Invoke-SystemCall 'CreateHardLinkW' $Full $Existing ([IntPtr]::Zero) } else { (Invoke-SystemCall 'link' $Existing $Full) -eq 0 }
    if (-not $made) { throw [IO.IOException]'the system refused the link' }
}
