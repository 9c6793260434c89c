# Pathname expansion: the sorted paths that a pattern matches, or else the pattern without its escapes.
function Expand-Glob([string]$Pattern) {
    $options = $Sh['Options']
    $wild = '(?s)^(?:\\.|[^\\])*?(?:[*?]|\[[^/]+\]' + $(if ($options.extglob) { '|[+@!]\(' }) + ')'
    if ($options.noglob -or $Pattern -cnotmatch $wild) { return $Pattern -creplace '(?s)\\(.)', '$1' }
    if ($options.globstar) { $Pattern = $Pattern -creplace '(?<=^|/)(\*\*/)+(?=\*\*(/|\z))' }
    $paths = @('')
    # Each step is a name with the slashes after it.
    foreach ($step in [regex]::Matches($Pattern, '(?!\z)([^/]*?)((?:\\?/)+|\z)')) {
        $name, $slashes = $step.Groups[1].Value, $step.Groups[2].Value.Replace('\', '')
        if ($name -cnotmatch $wild) { $paths = @(foreach ($path in $paths) { $path + ($name -creplace '(?s)\\(.)', '$1') + $slashes }); continue }
        $deep = $options.globstar -and $name -eq '**'
        $hide = -not $options.dotglob -and $name -cnotmatch '^([?*+@]\((.*\|)?)?\\?\.'
        $regex = "$(if ($options.nocaseglob) { '(?i)' })^$(if ($hide) { '(?!\.)' })$(ConvertFrom-Glob $name -Extended:([bool]$options.extglob))\z"
        $folders = [Collections.Queue]::new($paths)
        $paths = @(if ($deep) { $paths }; while ($folders.Count) {
            $folder = $folders.Dequeue()
            $entries = try { [IO.DirectoryInfo]::new((Get-FullPath "$folder.")).GetFileSystemInfos() } catch { } # unreadable, or no folder
            foreach ($entry in $entries) {
                if ($entry.Name -cnotmatch $regex -or ($slashes -and $entry -isnot [IO.DirectoryInfo])) { continue }
                $folder + $entry.Name + $slashes
                if ($deep -and ($entry.Attributes -band 'Directory, ReparsePoint') -eq 'Directory') { $folders.Enqueue("$folder$($entry.Name)/") }
            }
        })
    }
    $found = [string[]]@(foreach ($path in $paths) {
        $full = Get-FullPath $path
        if ($path -and ([IO.Directory]::Exists($full) -or ($path[-1] -ne '/' -and [IO.File]::Exists($full)))) { $path }
    })
    [Array]::Sort($found, [StringComparer]::Ordinal)
    if ($found.Count) { $found }
    elseif ($options.failglob) { Stop-Shell "no match: $Pattern" }
    elseif (-not $options.nullglob) { $Pattern -creplace '(?s)\\(.)', '$1' }
}
