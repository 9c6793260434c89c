# grep -r, and grep's filters on file names. It takes the flags of Show-Line too.
function Search-Tree($Regex, $Operands, [switch]$Recurse, [switch]$Follow, $Include, $Exclude, $ExcludeFolder,
    [switch]$WithName, [switch]$NoName) {
    $names = Get-Operands $Operands
    $Recurse = $Recurse -or $Follow
    $wanted, $unwanted, $skipped = foreach ($globs in $Include, $Exclude, $ExcludeFolder) {
        $choices = foreach ($glob in (Get-Words $globs)) { ConvertFrom-Glob $glob.TrimEnd('/') }
        "(^|/)($(if ($choices) { $choices -join '|' } else { '(?!)' }))\z"
    }
    if ($null -eq $Include) { $wanted = '' }
    $tree = @{ Named = $names.Count -gt 1 }
    $files = @(if (-not $names.Count) { if ($Recurse) { $tree.Named = $true; Get-SearchedFiles '' @() } else { '-' } }
    foreach ($name in $names) {
        if (-not [IO.Directory]::Exists((Get-FullPath $name))) { if ($name -eq '-' -or ($name -cmatch $wanted -and $name -cnotmatch $unwanted)) { $name } }
        elseif (-not $Recurse) { $name }
        elseif ($name -cnotmatch $skipped) { $tree.Named = $true; Get-SearchedFiles "$($name.TrimEnd('/'))/" @() }
    })
    if (-not $files.Count -and $null -ne $Regex) { return Set-Status $(if ($tree.Failed) { 2 } else { 1 }) }
    $others = (ConvertTo-FlagTable $args) + @{ WithName = $WithName -or ($tree.Named -and -not $NoName); NoName = $NoName }
    $Sh['Condition']++
    try { Show-Line $Regex (, '--' + $files) @others } finally { $Sh['Condition']-- }
    Set-Status $(if ($tree.Failed -and ($Sh['Status'] -or -not $others.Quiet)) { 2 } else { $Sh['Status'] })
}

# The files under a folder that pass the filters of Search-Tree, in the order of the folder itself.
function Get-SearchedFiles($Prefix, $Ancestors) {
    $full = Get-FullPath "$Prefix."
    if ($Follow) { $full = Resolve-Links $full }
    if ($Ancestors -ccontains $full) { return Write-Text "grep: $($Prefix.TrimEnd('/')): warning: recursive directory loop`n" 2 }
    try { $entries = [IO.DirectoryInfo]::new($full).GetFileSystemInfos() } catch {
        $tree.Failed = $true
        return Write-Text "grep: $($Prefix.TrimEnd('/')): $(Get-ErrorText $_)`n" 2
    }
    foreach ($entry in $entries) {
        if (-not $Follow -and (Get-LinkTarget $entry)) { continue }
        if ($entry -is [IO.DirectoryInfo]) { if ($entry.Name -cnotmatch $skipped) { Get-SearchedFiles "$Prefix$($entry.Name)/" ($Ancestors + $full) } }
        elseif ($entry.Name -cmatch $wanted -and $entry.Name -cnotmatch $unwanted) { $Prefix + $entry.Name }
    }
}
