# The stack of folders. Its top is the working folder, and $Sh['FolderStack'] holds the rest.

function Get-FolderStack { , [string[]](@($Sh['Folder']) + @(foreach ($folder in $Sh['FolderStack']) { $folder })) }

# The place in the stack that +N or -N names, or -1.
function Get-StackPlace($Word, $Count) {
    if ($Word -notmatch '^([-+])([0-9]{1,9})\z' -or [int]$Matches[2] -ge $Count) { return -1 }
    if ($Matches[1] -eq '+') { [int]$Matches[2] } else { $Count - 1 - $Matches[2] }
}

# Makes the folders the stack, going to the first of them, and shows it.
function Set-FolderStack($Folders, $Tool, $Stay) {
    if (-not $Stay) {
        $entered = Resolve-Directory $Folders[0]
        if (-not $entered) { return Write-Failure "$($Sh['Name']): ${Tool}: $($Folders[0]): No such file or directory" }
        Set-Folder $entered
    }
    $null, $Sh['FolderStack'] = $Folders
    Write-FolderStack
}

# pushd
function Push-Directory($Operands, [switch]$Stay) {
    $stack, $words = (Get-FolderStack), (Get-Words $Operands)
    if ($words[0] -match '^[-+]\d') {
        $place = Get-StackPlace $words[0] $stack.Count
        if ($place -lt 0) { return Write-Failure "$($Sh['Name']): pushd: $($words[0]): directory stack index out of range" }
        if ($Stay) { Stop-Untranslated 'pushd -n with a number' }
        return Set-FolderStack ($stack + $stack)[$place..($place + $stack.Count - 1)] 'pushd'
    }
    if (-not $words.Count) {
        if ($Stay) { return Set-Status 0 }
        if ($stack.Count -lt 2) { return Write-Failure "$($Sh['Name']): pushd: no other directory" }
        $stack[0], $stack[1] = $stack[1], $stack[0]
        return Set-FolderStack $stack 'pushd'
    }
    if ($Stay) { $stack[0] = (Get-Operands $words)[0] } else {
        Set-Directory $words
        if ($Sh['Status']) { return }
    }
    $Sh['FolderStack'] = $stack
    Write-FolderStack
}

# popd
function Pop-Directory($Operands, [switch]$Stay) {
    $stack, $word = (Get-FolderStack), @((Get-Words $Operands) -ne '--')[0]
    if ($word -and $word -notmatch '^[-+][0-9]+\z') { return Write-Failure "$($Sh['Name']): popd: ${word}: invalid argument" 2 }
    $place = if ($word) { Get-StackPlace $word $stack.Count } else { 0 }
    if ($stack.Count -lt 2) { return Write-Failure "$($Sh['Name']): popd: directory stack empty" }
    if ($place -lt 0) { return Write-Failure "$($Sh['Name']): popd: ${word}: directory stack index out of range" }
    if ($Stay -and -not $place) { $place = 1 }
    Set-FolderStack @(for ($at = 0; $at -lt $stack.Count; $at++) { if ($at -ne $place) { $stack[$at] } }) 'popd' ($place -gt 0)
}

# dirs
function Write-FolderStack($Operands, [switch]$Clear, [switch]$Long, [switch]$Lines, [switch]$Numbered) {
    $stack, $word = (Get-FolderStack), @((Get-Words $Operands) -ne '--')[0]
    if ($word -and $word -notmatch '^[-+][0-9]+\z') { return Write-Failure "$($Sh['Name']): dirs: ${word}: invalid option" 2 }
    if ($Clear) { $Sh['FolderStack'] = $null; return Set-Status 0 }
    $places = if ($word) { Get-StackPlace $word $stack.Count } else { 0..($stack.Count - 1) }
    if ($places -lt 0) { return Write-Failure "$($Sh['Name']): dirs: ${word}: directory stack index out of range" }
    $ownFolder = Get-ShellVariable 'HOME'
    $shown = foreach ($place in $places) {
        $folder = $stack[$place]
        if (-not $Long -and $ownFolder.Length -gt 1) { $folder = $folder -creplace "^$([regex]::Escape($ownFolder))(?=/|\z)", '~' }
        if ($Numbered) { "$place".PadLeft(2) + "  $folder" } else { $folder }
    }
    Write-Line ($shown -join $(if ($Lines -or $Numbered) { "`n" } else { ' ' }))
}
