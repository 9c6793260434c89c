# diff -q. $Skipped is a regular expression for names to pass over. $Report, where given, prints how two files differ.
function Compare-Files($Operands, [switch]$Recursive, [switch]$NewFile, [switch]$ReportSame, [switch]$AsText, [switch]$StripCr, [switch]$IgnoreCase,
    [switch]$IgnoreSpace, [switch]$IgnoreSpaceChange, [switch]$IgnoreTrailingSpace, $Skipped, $Label, $Color, $Report) {
    if ($Color -notin $null, '', 'auto', 'never') { Stop-Untranslated "diff --color=$Color" }
    $names = Get-Operands $Operands
    if ($names.Count -ne 2) { return Write-Failure 'diff: two operands are needed' 2 }
    $Label = Get-Words $Label
    $folders = @(foreach ($name in $names) { [IO.Directory]::Exists((Get-FullPath $name)) })
    if ($folders[0] -ne $folders[1]) {
        $at = [int]$folders[1]
        if (-not $NewFile -or [IO.File]::Exists((Get-FullPath $names[1 - $at]))) { $names[$at] = "$($names[$at].TrimEnd('/'))/$($names[1 - $at] -replace '(?s).*/')" }
    }
    Set-Status (Compare-Entries $names $false)
}

# Compares two files or folders under the flags of Compare-Files, and returns diff's status.
function Compare-Entries($Names, $Inner) {
    $sides = @(foreach ($name in $Names) {
        $path = Get-FullPath $name
        @{ Name = $name; Path = $path; Folder = [IO.Directory]::Exists($path); File = $name -match '^-\z|^/dev/' -or [IO.File]::Exists($path) }
    })
    if (-not ($sides[0].Folder -or $sides[1].Folder)) { return Compare-Contents $sides $Inner }
    if ($sides[0].File -or $sides[1].File) {
        $kinds = foreach ($side in $sides) { if ($side.Folder) { 'directory' } elseif ([IO.FileInfo]::new($side.Path).Length) { 'regular file' } else { 'regular empty file' } }
        Write-Text "File $($Names[0]) is a $($kinds[0]) while file $($Names[1]) is a $($kinds[1])`n"
        return 1
    }
    if ($Inner -and -not $Recursive) { Write-Text "Common subdirectories: $($Names[0]) and $($Names[1])`n"; return 0 }
    # For each name, the sum of 1 if the first folder has it and 2 if the second does.
    $entries = [Collections.Generic.SortedDictionary[string, int]]::new([StringComparer]::Ordinal)
    foreach ($at in 0, 1) {
        if (-not $sides[$at].Folder) { continue }
        try { $paths = [IO.Directory]::GetFileSystemEntries($sides[$at].Path) } catch { Write-Text "diff: $($Names[$at]): $(Get-ErrorText $_)`n" 2; return 2 }
        foreach ($path in $paths) { $entries[[IO.Path]::GetFileName($path)] += $at + 1 }
    }
    $status = 0
    foreach ($entry in $entries.GetEnumerator()) {
        if ($Skipped -and $entry.Key -cmatch $Skipped) { continue }
        $outcome = 1
        if ($entry.Value -lt 3 -and -not $NewFile) { Write-Text "Only in $($Names[$entry.Value - 1]): $($entry.Key)`n" }
        else { $outcome = Compare-Entries @(foreach ($name in $Names) { "$($name.TrimEnd('/'))/$($entry.Key)" }) $true }
        $status = [Math]::Max($status, $outcome)
    }
    $status
}

# Reads two files and compares their text without what the flags ignore.
function Compare-Contents($Sides, $Inner) {
    $failed = $false
    foreach ($at in 0, 1) {
        $side = $Sides[$at]
        $side.Label = $Label[$at]
        $side.Shown = if ($null -ne $side.Label) { $side.Label } else { $side.Name }
        $side.Text = ''
        if ($at -and $side.Name -eq '-' -and $Sides[0].Name -eq '-') { $side.Text = $Sides[0].Text }
        elseif ($side.File -or -not $NewFile -or -not $Sides[1 - $at].File) {
            $side.Text = -join @(Read-Inputs ('--', $side.Name) 'diff' -Exact)
            if ($Sh['Status']) { $failed = $true }
        }
    }
    if ($failed) { return 2 }
    $binary = -not $AsText -and @(foreach ($side in $Sides) { $side.Text.IndexOf([char]0, 0, [Math]::Min(4096, $side.Text.Length)) -ge 0 }) -contains $true
    foreach ($side in $Sides) {
        $side.Compared = $side.Text
        if ($binary) { continue }
        if ($StripCr) { $side.Text = $side.Text.Replace("`r`n", "`n") }
        $text = if ($IgnoreCase) { ConvertTo-RawUpper $side.Text } else { $side.Text }
        if ($IgnoreSpace -or $IgnoreSpaceChange -or $IgnoreTrailingSpace) { $text = $text -replace '(?<=[^\n])\z', "`n" -replace '[ \t\v\f\r]+\n', "`n" }
        if ($IgnoreSpace -or $IgnoreSpaceChange) { $text = $text -replace '[ \t\v\f\r]+', $(if ($IgnoreSpace) { '' } else { ' ' }) }
        $side.Compared = $text
    }
    $both = "$($Sides[0].Shown) and $($Sides[1].Shown)"
    if ($Sides[0].Compared.Equals($Sides[1].Compared)) {
        if ($ReportSame) { Write-Text "Files $both are identical`n" }
        return 0
    }
    if (-not $Report) { Write-Text "Files $both differ`n" } elseif ($binary) { Write-Text "Binary files $both differ`n" } else { & $Report $Sides $Inner }
    1
}
