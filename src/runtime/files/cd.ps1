# The working folder.

# cd
function Set-Directory($Operands, [switch]$Physical) {
    $words = Get-Operands $Operands
    if ($words.Count -gt 1) { return Write-Failure "$($Sh.Name): cd: too many arguments" }
    $path, $show = $words[0], ($words[0] -ceq '-')
    if ($show -or $null -eq $path) {
        $variable = if ($show) { 'OLDPWD' } else { 'HOME' }
        $path = Get-ShellVariable $variable
        if ($null -eq $path) { return Write-Failure "$($Sh.Name): cd: $variable not set" }
    }
    $search = if ($path -notmatch '^(/|\.\.?(/|$)|\w:|$)') { Get-ShellVariable 'CDPATH' }
    foreach ($base in "${search}:" -split '(?<!(?:^|:)[A-Z](?=:/)):') {
        if (-not (Enter-Directory $(if ($base) { "$base/$path" } else { $path }) $Physical)) { continue }
        if ($show -or $base) { Write-Text "$(if ($show) { $path } else { $Sh.Folder })`n" }
        return Set-Status 0
    }
    Write-Failure "$($Sh.Name): cd: ${path}: $(if ([IO.File]::Exists((Get-FullPath $path))) { 'Not a directory' } else { 'No such file or directory' })"
}

# Makes a path the working folder, if it is a folder. Unless physical, .. undoes the name before it, link or not.
function Enter-Directory($Path, $Physical) {
    $full = if ($Sh.Windows) { Get-FullPath $(if ($Path) { $Path } else { '.' }) } else { [IO.Path]::Combine($Sh.Folder, $Path) }
    $logical = if (-not $Physical -and [IO.Directory]::Exists(($full -replace '/\.\.(/.*)?$', '/'))) { [IO.Path]::GetFullPath($full) }
    $full = if ([IO.Directory]::Exists($logical)) { $logical } else { Resolve-Links $full }
    if (-not [IO.Directory]::Exists($full)) { return $false }
    Set-ShellVariable 'OLDPWD' (Get-ShellVariable 'PWD')
    $Sh.Folder = (ConvertTo-ShellPath $full) -replace '(?<!^|^\w:)/$'
    Set-ShellVariable 'PWD' $Sh.Folder
    # PowerShell's own location follows until this shell ends, for the sake of lines written by hand.
    $move = { try { $null = $ExecutionContext.SessionState.Path.SetLocation([WildcardPattern]::Escape($(if ($args) { $args[0] } else { $Sh.Location }))) } catch { } }
    if ($Sh.AtExit.Ast -notcontains $move.Ast) { $Sh.Location = $ExecutionContext.SessionState.Path.CurrentLocation.Path; $Sh.AtExit += $move }
    & $move $full
    $true
}

# pwd
function Write-Directory($Operands, [switch]$Physical) {
    $null = Get-Operands $Operands
    Write-Line $(if ($Physical) { Get-PhysicalDirectory } else { $Sh.Folder })
}

# $(pwd -P)
function Get-PhysicalDirectory { ConvertTo-ShellPath (Resolve-Links (Get-FullPath $Sh.Folder)) }
