# find. Its expression is compiled to a script block, which gets each file as a table: Path, Name, Entry, Depth and Root.
# The functions below Find-File read its parameters, and the state of the search in $search.

function Find-File($Operands, $Expression, $With, $MinDepth = 0, $MaxDepth = [int]::MaxValue, [switch]$DepthFirst, [switch]$Follow, [switch]$FollowRoots, [switch]$SameDevice) {
    $roots = Get-Operands $Operands
    if (-not $roots.Count) { $roots = @('.') }
    if ("$MinDepth $MaxDepth" -notmatch '^[0-9]+ [0-9]+\z') { return Write-Failure 'find: a depth must be a whole number' }
    $search = @{ Quit = $false; Start = [DateTime]::UtcNow; Batches = [ordered]@{} }
    $command = @{ Tool = 'find'; Status = 0 }
    try {
        foreach ($root in $roots) {
            Invoke-FileStep $root { Search-Entry @{ Path = $root; Name = Get-BaseName $root; Entry = Get-RequiredEntry $root; Depth = 0; Root = $root } }
        }
    } catch [FormatException] { return Write-Failure "find: $($_.Exception.Message)" }
    foreach ($batch in $search.Batches.Values) { Invoke-FoundBatch $batch } # optional
    Set-Status $command.Status
}

function Search-Entry($File) {
    if ($search.Quit) { return }
    if (($Follow -or ($FollowRoots -and -not $File.Depth)) -and ($target = Get-Entry (Resolve-Links $File.Entry.FullName))) {
        for ($above = $File.Parent; $above; $above = $above.Parent) {
            if ($above.Entry.FullName -ceq $target.FullName) { throw [IO.IOException]'File system loop detected' }
        }
        $File.Entry = $target
    }
    $wanted = $File.Depth -ge $MinDepth
    if ($wanted -and -not $DepthFirst) { $null = & $Expression $File $With }
    if ($File.Entry -is [IO.DirectoryInfo] -and $File.Depth -lt [long]$MaxDepth -and -not $File.Pruned -and -not $search.Quit -and -not (Get-LinkTarget $File.Entry)) {
        Invoke-FileStep $File.Path { Search-Folder $File }
    }
    if ($wanted -and $DepthFirst -and -not $search.Quit) { $null = & $Expression $File $With }
}

function Search-Folder($Folder) {
    if ($SameDevice -and -not $Sh['Windows'] -and (Get-UnixStat $Folder.Entry).DeviceId -ne (Get-UnixStat (Get-Entry $Folder.Root -Follow)).DeviceId) { return } # PowerShell 7
    $start = Join-Name $Folder.Path ''
    foreach ($child in $Folder.Entry.GetFileSystemInfos()) {
        $file = @{ Path = $start + $child.Name; Name = $child.Name; Entry = $child; Depth = $Folder.Depth + 1; Root = $Folder.Root; Parent = $Folder }
        Invoke-FileStep $file.Path { Search-Entry $file }
    }
}

# -print, -print0 and -printf
function Write-Found($Text) { Write-Text $Text; $true }

# -prune
function Skip-Folder($File) { $File.Pruned = $true; $true }

# -quit: nothing of the expression runs after it.
function Stop-Search { $search.Quit = $true; $true }
function Test-Searching { -not $search.Quit }

# -delete
function Remove-Found($File) {
    if ($File.Path -ceq '.') { return $true }
    [bool](Invoke-FileStep $File.Path { Remove-OneEntry (Get-OwnEntry $File.Path); $true })
}

# -execdir: runs the commands in a file's folder.
function Invoke-Beside($File, $Body) {
    $start = $Sh['Folder']
    $Sh['Folder'] = ConvertTo-ShellPath (Resolve-Links (Get-FullPath (Get-DirName $File.Path)))
    try { Test-Success $Body } finally { $Sh['Folder'] = $start }
}

# -exec ... {} +. The commands run when a command line is full, and at the end.
function Add-ToBatch($File, $Key, $Commands, [switch]$Beside) {
    if (-not $search.Batches["$Key"]) { $search.Batches["$Key"] = @{ Commands = $Commands; Paths = [Collections.Generic.List[string]]::new(); Beside = $Beside } }
    $batch, $path = $search.Batches["$Key"], $(if ($Beside) { "./$($File.Name)" } else { $File.Path })
    if ($batch.Length + $path.Length -gt $(if ($Sh['Windows']) { 7000 } else { 120000 }) -or ($Beside -and (-not $File.Parent -or $File.Parent -ne $batch.Last.Parent))) { Invoke-FoundBatch $batch }
    $batch.Paths.Add($path)
    $batch.Length, $batch.Last = ($batch.Length + $path.Length + 3), $File
    $true
}

function Invoke-FoundBatch($Batch) {
    if (-not $Batch.Paths.Count) { return }
    $paths = $Batch.Paths.ToArray()
    $Batch.Paths.Clear()
    $Batch.Length = 0
    $run = { & $Batch.Commands $paths $With }
    if (-not $(if ($Batch.Beside) { Invoke-Beside $Batch.Last $run } else { Test-Success $run })) { $command.Status = 1 }
}
