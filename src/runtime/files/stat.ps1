# stat and du.

# stat
function Write-FileStatus($Operands, $Format, $Printf, $BsdFormat, [switch]$Dereference) {
    $layout = if ($null -ne $Format) { "$Format`n" }
        elseif ($null -ne $BsdFormat) { "$(ConvertFrom-BsdFormat $BsdFormat)`n" }
        elseif ($null -ne $Printf) { [regex]::Replace($Printf, '\\([abfnrtv\\"]|[0-7]{1,3}|x[0-9A-Fa-f]{2})', { [regex]::Unescape($args[0].Value).Replace('%', '%%') }) }
        else {
            "  File: %n`n  Size: %-10s`tBlocks: %-10b IO Block: %-6o %F`nDevice: %d`tInode: %-11i Links: %h`n" +
            "Access: (%04a/%A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)`nAccess: %x`nModify: %y`nChange: %z`n Birth: -`n"
        }
    Invoke-FileCommand 'stat' (Get-Operands $Operands) {
        $entry = Get-RequiredEntry $name -Follow:$Dereference
        $status = Get-FileStatus $entry
        Write-Text (-join @(foreach ($part in [regex]::Matches($layout, '(?s)[^%]+|%(-?)(0?)(\d*)(.?)')) {
            if ($part.Value[0] -ne '%') { $part.Value; continue }
            $null, $left, $zeros, $width, $letter = $part.Groups.Value
            $text = [string](Get-StatusField $letter $status $entry $name)
            if ($left) { $text.PadRight([int]$width) } else { $text.PadLeft([int]$width, $(if ($zeros -and $text -match '^\d+$') { '0' } else { ' ' })) }
        }))
    }
}

function Get-StatusField($Letter, $Status, $Entry, $Path) {
    $plain = 'sbodihuUgG'.IndexOf($Letter, [StringComparison]::Ordinal)
    if ($Letter -and $plain -ge 0) { return $Status[('Size', 'Blocks', 'BlockSize', 'Device', 'Inode', 'Links', 'UserId', 'User', 'GroupId', 'Group')[$plain]] }
    $time = @{ x = $Status.Accessed; y = $Status.Modified; z = $Status.Changed }[$Letter]
    switch -Regex -CaseSensitive ($Letter) {
        '%' { '%' }
        'n' { $Path }
        'N' { "'$Path'$(if ($Status.Kind -eq 'l') { " -> '$(Get-LinkTarget $Entry)'" })" }
        'a' { [Convert]::ToString($Status.Mode, 8) }
        'A' { Format-KindAndMode $Status }
        'B' { 512 }
        'f' { ($Status.Mode + 0x1000 * '?pc?d?b?f?l?s'.IndexOf([char]$Status.Kind)).ToString('x') }
        'F' { @{ d = 'directory'; l = 'symbolic link'; p = 'fifo'; s = 'socket'; c = 'character special file'; b = 'block special file'
            f = "regular $(if (-not $Status.Size) { 'empty ' })file" }[$Status.Kind] }
        '[XYZ]' { ([DateTimeOffset]$time).ToUnixTimeSeconds() }
        '[xyz]' { (Format-FileTime $time 'yyyy-MM-dd HH:mm:ss.fffffff00 zzz') -replace ':(?=..$)' }
        default { Stop-Untranslated "the directive %$Letter of stat" }
    }
}

# The GNU format that says what one for BSD's stat -f does.
function ConvertFrom-BsdFormat([string]$Format) {
    if (-not $Format.Contains('%')) { Stop-Untranslated 'stat -f for a file system' }
    $bsd = -split 'z m a c N u g Su Sg Lp OLp A Sp i d l b k %'
    $gnu = -split 's Y X Z n u g U G a a a A i d h b o %'
    -join @(foreach ($part in [regex]::Matches($Format, '[^%]+|%(-?\d*)(S.|O?L.|.?)')) {
        $at = $bsd.IndexOf($part.Groups[2].Value)
        if ($part.Value[0] -ne '%') { $part.Value }
        elseif ($part.Value -cin '%n', '%t') { @{ '%n' = "`n"; '%t' = "`t" }[$part.Value] }
        elseif ($at -ge 0) { "%$($part.Groups[1].Value)$($gnu[$at])" }
        else { Stop-Untranslated "the directive $($part.Value) of stat -f" }
    })
}

# du
function Write-DiskUsage($Operands, [switch]$Summary, [switch]$All, [switch]$Total, $MaxDepth, [switch]$Human, [switch]$Megabytes, [switch]$Bytes, [switch]$Apparent) {
    $paths, $seen, $sum = (Get-Operands $Operands), @{}, @{ Size = 0L }
    if (-not $paths.Count) { $paths = @('.') }
    if ($null -ne $MaxDepth -and $MaxDepth -notmatch '^[0-9]{1,9}\z') { return Write-Failure "du: invalid maximum depth '$MaxDepth'" }
    $deepest = if ($Summary) { 0 } elseif ($null -ne $MaxDepth) { [int]$MaxDepth } else { [int]::MaxValue }
    $show = { param($size, $path)
        Write-Text "$(if ($Human) { Format-HumanSize $size } elseif ($Bytes) { $size } else { [long][Math]::Ceiling($size / $(if ($Megabytes) { 1MB } else { 1KB })) })`t$path`n"
    }
    $measure = { param($entry, $path, $depth)
        $status, $before = (Get-FileStatus $entry), $sum.Size
        if ($seen["$($status.Device) $($status.Inode)"]++) { return }
        $sum.Size += $(if ($Bytes -or $Apparent) { $status.Size } else { 512L * $status.Blocks })
        if ($status.Kind -eq 'd') { Invoke-FileStep $path { foreach ($child in $entry.GetFileSystemInfos()) { & $measure $child (Join-Name $path $child.Name) ($depth + 1) } } }
        if ($depth -le $deepest -and ($All -or -not $depth -or $status.Kind -eq 'd')) { & $show ($sum.Size - $before) $path }
    }
    try { Invoke-FileCommand 'du' $paths { & $measure (Get-RequiredEntry $name) $name 0 } } finally { if ($Total) { & $show $sum.Size 'total' } }
}
