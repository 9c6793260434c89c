# The input and output of sed.

# Runs the work once for all the input, or with -Separate or -InPlace once for each file. It gets sed's state.
function Use-SedFiles($Operands, $Work, [switch]$Separate, [switch]$InPlace, $Backup, [switch]$NullData) {
    if ($Sh['SedFailed']) { $status, $Sh['SedFailed'] = $Sh['SedFailed'], 0; return Set-Status $status }
    $names = Get-Operands $Operands
    if (-not $names.Count) { if ($InPlace) { return Write-Failure 'sed: no input files' 4 } else { $names = , '-' } }
    $sed = @{ End = [char](10 * -not $NullData); Status = 0 }
    foreach ($group in @(if ($Separate -or $InPlace) { $names } else { , $names })) {
        $sed.Files = [Collections.Queue]::new(@($group))
        try { if ($InPlace) { Edit-SedFile $sed $group $Work $Backup } else { & $Work $sed } } finally { Close-Input $sed.Reader }
        if ($null -ne $sed.Quit) { break }
    }
    Set-Status $(if ($sed.Status -or -not $sed.Quit) { $sed.Status } else { $sed.Quit })
}

# sed -i: the output goes to a copy of the file, which takes the file's place once it is complete.
function Edit-SedFile($Sed, $Name, $Work, $Backup) {
    $file = Get-FullPath $Name
    if (-not [IO.File]::Exists($file)) { $Sed.Status = 2 + 2 * [IO.Directory]::Exists($file); return Write-Text "sed: can't edit ${Name}: no such file`n" 2 }
    $draft = [IO.FileInfo]::new("$file.$([IO.Path]::GetRandomFileName())")
    try {
        [IO.File]::Copy($file, $draft.FullName)
        if ($locked = $draft.IsReadOnly) { $draft.IsReadOnly = $false }
        $Sed.Owed, $Sed.Draft = '', $draft.Open('Truncate')
        try { & $Work $Sed } finally { $Sed.Draft.Dispose(); Close-Input $Sed.Reader }
        if ($locked -and $Sh['Windows']) { [IO.File]::SetAttributes($file, 'Normal') }
        $kept = if (-not $Backup) { [NullString]::Value } elseif ($Backup.Contains('*')) { Get-FullPath $Backup.Replace('*', $Name) } else { $file + $Backup }
        [IO.File]::Replace($draft.FullName, $file, $kept)
        if ($locked) { [IO.FileInfo]::new($file).IsReadOnly = $true }
    } catch [IO.IOException], [UnauthorizedAccessException] {
        Write-Text "sed: couldn't edit ${Name}: $(Get-ErrorText $_)`n" 2
        $Sed.Status = $Sed.Quit = 4
    } finally { if ([IO.File]::Exists($draft.FullName)) { $draft.Delete() } }
}

# The next lines without their ends, or $null after the last. A line that had no end comes alone, and sets BlockCut.
function Read-SedLines($Sed) {
    while ($Sed.Reader -or $Sed.Files.Count) {
        if (-not $Sed.Reader) { $Sed.BlockFile = $Sed.Files.Dequeue(); $Sed.Reader = Open-Input $Sed.BlockFile 'sed' }
        if (-not $Sed.Reader) { $Sed.Status = 2; continue }
        if ($block = Read-Block $Sed.Reader $Sed.End) {
            $Sed.BlockCut = $block[-1] -ne $Sed.End
            return , $block.Substring(0, $block.Length - 1 + $Sed.BlockCut).Split($Sed.End)
        }
        Close-Input $Sed.Reader
        $Sed.Reader = $null
    }
}

function Write-SedOutput($Sed, [string]$Text) {
    if (-not $Sed.Draft) { return Write-Text $Text }
    $bytes = ConvertTo-Bytes $Text
    $Sed.Draft.Write($bytes, 0, $bytes.Length)
}

# sed -i --follow-symlinks: the operands, each link replaced by what it leads to.
function Resolve-SedLinks($Operands) {
    , @(foreach ($name in (Get-Operands $Operands)) { ConvertTo-ShellPath (Resolve-Links (Get-FullPath $name)) })
}
