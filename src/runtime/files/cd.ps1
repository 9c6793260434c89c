# The working folder.

# cd
function Set-Directory($Operands, [switch]$Physical) {
    $found = Find-Directory $Operands $Physical
    if ($found['Error']) { return Write-Failure "$($Sh['Name']): cd: $($found['Error'])" }
    Set-Folder $found['Folder']
    if ($found['Shown']) { Write-Text $found['Shown'] }
    Set-Status 0
}

# $(cd folder && pwd) among other words. Resolved is pwd -P. Quiet discards cd's output, and Silent its errors.
function Expand-Directory($Operands, [switch]$Physical, [switch]$Resolved, [switch]$Quiet, [switch]$Silent) {
    $found = Find-Directory $Operands $Physical
    $Sh['Status'] = [int][bool]$found['Error']
    if ($found['Error'] -and -not $Silent) { Write-Text "$($Sh['Name']): cd: $($found['Error'])`n" 2 }
    $folder = if ($Resolved -and $found['Folder']) { ConvertTo-ShellPath (Resolve-Links (Get-FullPath $found['Folder'])) } else { $found['Folder'] }
    "$(if (-not $Quiet) { $found['Shown'] })$folder".TrimEnd("`n")
}

# name=$(cd folder && pwd), which fails when cd does.
function Get-Directory {
    $folder = Expand-Directory @args
    Set-Status $Sh['Status']
    $folder
}

# The Folder that cd would enter and the text that would be Shown, or else its Error.
function Find-Directory($Operands, $Physical) {
    $words = Get-Operands $Operands
    if ($words.Count -gt 1) { return @{ Error = 'too many arguments' } }
    $variable = if (-not $words.Count) { 'HOME' } elseif ($words[0] -eq '-') { 'OLDPWD' }
    $path = if ($variable) { Get-ShellVariable $variable } else { $words[0] }
    if ($null -eq $path) { return @{ Error = "$variable not set" } }
    $search = if ($path -notmatch '^(/|\.\.?(/|$)|\w:|$)') { Get-ShellVariable 'CDPATH' }
    foreach ($base in $(if ($search) { "${search}:" -split '(?<!(?:^|:)[A-Z](?=:/)):' } else { '' })) {
        $folder = Resolve-Directory $(if ($base) { "$base/$path" } else { $path }) $Physical
        if ($folder) { return @{ Folder = $folder; Shown = if ($variable -eq 'OLDPWD') { "$path`n" } elseif ($base) { "$folder`n" } } }
    }
    @{ Error = "${path}: $(if ([IO.File]::Exists((Get-FullPath $path))) { 'Not a directory' } else { 'No such file or directory' })" }
}

# A folder's absolute path, if it exists. Unless physical, .. undoes the name before it, link or not.
function Resolve-Directory($Path, $Physical) {
    $full = if ($Sh['Windows']) { Get-FullPath $(if ($Path) { $Path } else { '.' }) } else { [IO.Path]::Combine($Sh['Folder'], $Path) }
    $before = $full -replace '/\.\.(/.*)?$', '/' # the working folder can be left even if it was removed
    $logical = if (-not $Physical -and ($before -ceq "$($Sh['Folder'])/" -or [IO.Directory]::Exists($before))) { [IO.Path]::GetFullPath($full) }
    $full = if ([IO.Directory]::Exists($logical)) { $logical } else { Resolve-Links $full }
    if ($Sh['Windows'] -and $full -match '^\w:\\$' -and $Path -match '\.\.$' -and ++$Sh['Shared']['AtRoot'] -gt 100) { Stop-Untranslated "a loop that climbs to /, above $full" }
    if ([IO.Directory]::Exists($full)) { (ConvertTo-ShellPath $full) -replace '(?<!^|^\w:)/$' }
}

# Makes an absolute path the working folder. Until a variable is asked for, PWD and OLDPWD need no upkeep.
function Set-Folder($Folder) {
    if ($Sh['Names']) { Set-ShellVariable 'OLDPWD' (Get-ShellVariable 'PWD'); Set-ShellVariable 'PWD' $Folder } else { $Sh['OldFolder'] = $Sh['Folder'] }
    $Sh['Folder'] = $Folder
    # PowerShell's own location follows until this shell ends, for the sake of lines written by hand.
    $move = { try { $null = $ExecutionContext.SessionState.Path.SetLocation([WildcardPattern]::Escape($(if ($args) { $args[0] } else { $Sh['Location'] }))) } catch { } }
    if ($Sh['MovedAt'] -ne [int]$Sh['Depth']) { $Sh['MovedAt'] = [int]$Sh['Depth']; $Sh['Location'] = "$global:PWD"; $Sh['AtExit'] += $move }
    & $move $Folder
}

# pwd
function Write-Directory($Operands, [switch]$Physical) {
    $null = Get-Operands $Operands
    Write-String "$(if ($Physical) { Get-PhysicalDirectory } else { $Sh['Folder'] })`n"
}

# $(pwd -P)
function Get-PhysicalDirectory { ConvertTo-ShellPath (Resolve-Links (Get-FullPath $Sh['Folder'])) }
