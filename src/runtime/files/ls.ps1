# Listing files. The functions below Write-Listing read its parameters. An item is a table with a Name, a Path and an Entry.

# ls
function Write-Listing($Operands, [switch]$All, [switch]$AlmostAll, [switch]$Directory, [switch]$Recursive, [switch]$Dereference,
    [switch]$ByTime, [switch]$BySize, [switch]$ByVersion, [switch]$Reverse, [switch]$Slash, [switch]$Classify, [switch]$Long, [switch]$Human, [switch]$Numeric) {
    $paths = Get-Operands $Operands
    if (-not $paths.Count) { $paths = @('.') }
    $listing = @{ Status = 0; Started = $false; Titles = $paths.Count -gt 1 -or $Recursive }
    $Long = $Long -or $Numeric
    $files, $folders = @(), @()
    foreach ($path in $paths) {
        $entry = Get-Entry $path -Follow:$Dereference
        if (-not $entry) { Write-Text "ls: cannot access '$path': No such file or directory`n" 2; $listing.Status = 2; continue }
        if ($entry -is [IO.DirectoryInfo] -and -not ($Directory -or $Long -or $Classify)) { $entry = Get-Entry $path -Follow }
        $item = @{ Name = $path; Path = $path; Entry = $entry }
        if ($Directory -or (Get-FileKind $entry) -ne 'd') { $files += $item } else { $folders += $item }
    }
    if ($files) { Write-ListItems @(Get-ListOrder $files) -Beside $folders; $listing.Started = $true }
    foreach ($folder in Get-ListOrder $folders) { Write-ListFolder $folder 2 }
    Set-Status $listing.Status
}

# ls with -l or -n
function Write-LongListing($Operands, [switch]$All, [switch]$AlmostAll, [switch]$Directory, [switch]$Recursive, [switch]$Dereference,
    [switch]$ByTime, [switch]$BySize, [switch]$ByVersion, [switch]$Reverse, [switch]$Slash, [switch]$Classify, [switch]$Long, [switch]$Human, [switch]$Numeric) {
    Write-Listing @PSBoundParameters # with Format-LongItems linked
}

function Write-ListFolder($Folder, $FailureStatus) {
    try { $children = $Folder.Entry.GetFileSystemInfos() } catch {
        $listing.Status = [Math]::Max($listing.Status, $FailureStatus)
        return Write-Text "ls: cannot open directory '$($Folder.Path)': $(Get-ErrorText $_)`n" 2
    }
    $items = @(Get-ListOrder @(
        if ($All) { foreach ($dots in '.', '..') { @{ Name = $dots; Entry = Get-Entry "$($Folder.Path)/$dots" } } }
        foreach ($child in $children) {
            if ($child.Name[0] -eq '.' -and -not $All -and -not $AlmostAll) { continue }
            $target = if ($Dereference) { Get-Entry $child.FullName -Follow }
            @{ Name = $child.Name; Path = ($Folder.Path -replace '/\z') + '/' + $child.Name; Entry = $(if ($target) { $target } else { $child }) }
        }
    ))
    if ($listing.Titles) { Write-Text "$(if ($listing.Started) { "`n" })$($Folder.Path):`n" }
    $listing.Started = $true
    Write-ListItems $items -Total
    if ($Recursive) { foreach ($item in $items) { if ($item.Path -and (Get-FileKind $item.Entry) -eq 'd') { Write-ListFolder $item 1 } } }
}

function Get-ListOrder($Items) {
    $sorted = [Collections.Generic.SortedDictionary[string, object]]::new([StringComparer]::Ordinal)
    foreach ($item in $Items) {
        $rank = if ($ByTime) { $item.Entry.LastWriteTimeUtc.Ticks } elseif ($BySize) { Get-FileSize $item.Entry } else { 0 }
        $version = if ($ByVersion) { $item.Name -replace '(?<!\d)\d', '0000000000000000000$0' -replace '0*(\d{20})', '$1' }
        $sorted["$(([long]::MaxValue - $rank).ToString('D19'))$version`0$($item.Name)`0$($sorted.Count)"] = $item
    }
    $ordered = @($sorted.Values)
    if ($Reverse) { [Array]::Reverse($ordered) }
    $ordered
}

function Write-ListItems($Items, $Beside, [switch]$Total) {
    if ($Long) { return Write-Text (Format-LongItems $Items $Beside $Total) } # optional
    if ($Items) { Write-Text (-join @(foreach ($item in $Items) { "$($item.Name)$(if ($Slash -or $Classify) { Get-ListMark $item.Entry })`n" })) }
}

# What -p and -F put after a name.
function Get-ListMark($Entry) {
    $kind = Get-FileKind $Entry
    if ($kind -eq 'd') { '/' }
    elseif (-not $Classify) { }
    elseif ($kind -ne 'f') { @{ l = '@'; p = '|'; s = '=' }[$kind] }
    elseif ((Get-FileMode $Entry) -band 0x49) { '*' }
}

# The lines of -l. The items beside them are not shown, but widen the columns.
function Format-LongItems($Items, $Beside, $Total) {
    $widths, $blocks, $now = (0, 0, 0, 0), 0, [DateTime]::UtcNow
    foreach ($item in $Items + @($Beside) -ne $null) {
        $item.Status = $status = Get-FileStatus $item.Entry
        $owners = if ($Numeric) { $status.UserId, $status.GroupId } else { $status.User, $status.Group }
        $item.Cells = [string[]](@($status.Links) + $owners + $(if ($Human) { Format-HumanSize $status.Size } else { $status.Size }))
        foreach ($at in 0..3) { $widths[$at] = [Math]::Max($widths[$at], $item.Cells[$at].Length) }
        $blocks += $status.Blocks
    }
    $side = if ($Numeric) { '' } else { '-' }
    $columns = "{0,$($widths[0])} {1,$side$($widths[1])} {2,$side$($widths[2])} {3,$($widths[3])}"
    -join @(
        if ($Total) { "total $(if ($Human) { Format-HumanSize (512 * $blocks) } else { [Math]::Ceiling($blocks / 2) })`n" }
        foreach ($item in $Items) {
            $time, $target = $item.Status.Modified, (Get-LinkTarget $item.Entry)
            $layout = if ($time -le $now -and $time -gt $now.AddDays(-182.62)) { 'MMM dd HH:mm' } else { 'MMM dd  yyyy' }
            $marked = if (-not $target) { $item.Entry } elseif ($Classify) { Get-Entry $item.Entry.FullName -Follow }
            "$(Format-KindAndMode $item.Status) $($columns -f $item.Cells) $((Format-FileTime $time $layout) -replace '(?<=^....)0', ' ') $($item.Name)"
            "$(if ($target) { " -> $target" })$(if ($marked -and ($Slash -or $Classify)) { Get-ListMark $marked })`n"
        }
    )
}
