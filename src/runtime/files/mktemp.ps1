# mktemp. With -t a template without X is a prefix, as on BSD.

function New-Temporary($Operands, [switch]$Directory, [switch]$DryRun, [switch]$Quiet, [switch]$InTemp, $Parent, $Suffix) {
    $words = Get-Operands $Operands
    if ($words.Count -gt 1) { return Write-Failure 'mktemp: too many templates' }
    $template = if (-not $words.Count) { 'tmp.XXXXXXXXXX' } elseif ($InTemp -and -not $words[0].Contains('X')) { "$($words[0]).XXXXXXXXXX" } else { $words[0] }
    if ($template -cnotmatch '(?s)^(.*?)(X{3,})([^X/]*)\z' -or ($Suffix -and $Matches[3])) { return Write-Failure "mktemp: too few X's at the end of template '$template'" }
    $start, $length, $end = $Matches[1], $Matches[2].Length, "$($Matches[3])$Suffix"
    if ($InTemp -or $null -ne $Parent -or -not $words.Count) {
        if ($start -like '/*' -or ($InTemp -and $start -like '*/*')) { return Write-Failure "mktemp: invalid template '$template': it holds a directory" }
        $folder = (Get-Exported)['TMPDIR']
        if ($Parent -and -not ($InTemp -and $folder)) { $folder = $Parent }
        $start = Join-Name $(if ($folder) { $folder } else { ConvertTo-ShellPath (Get-FullPath '/tmp') }) $start
    }
    Invoke-FileCommand 'mktemp' "$start$('X' * $length)$end" -Silent:$Quiet {
        if (-not $DryRun -and -not (Test-Directory (Get-DirName $name))) { throw [IO.IOException]'No such file or directory' }
        do {
            for ($random = ''; $random.Length -lt $length) { $random += [IO.Path]::GetRandomFileName().Substring(0, 8) }
            $path = $start + $random.Substring(0, $length) + $end
            $full = Get-FullPath $path
        } while ([IO.File]::Exists($full) -or [IO.Directory]::Exists($full))
        if ($DryRun) { }
        elseif ($Sh['Windows']) { if ($Directory) { $null = [IO.Directory]::CreateDirectory($full) } else { [IO.File]::Open($full, 'CreateNew').Dispose() } }
        elseif ($Directory) { $null = [IO.Directory]::CreateDirectory($full, [IO.UnixFileMode]0x1C0) } # PowerShell 7
        else { [IO.File]::Open($full, [IO.FileStreamOptions]@{ Mode = 'CreateNew'; Access = 'Write'; UnixCreateMode = [IO.UnixFileMode]0x180 }).Dispose() } # PowerShell 7
        Write-Text "$path`n"
    }
}
