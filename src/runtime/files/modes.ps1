# Permissions. PowerShell has no octal numbers: rwx is 0x1C0 for the owner, 0x38 for the group and 7 for the rest.

# The permission bits. Windows has only a read-only mark, so there the rest is made up unless chmod gave it.
function Get-FileMode($Entry) {
    if (-not $Sh['Windows']) { return [int]$Entry.UnixFileMode } # PowerShell 7
    $mode = [AppDomain]::CurrentDomain.GetData("sh2ps mode $($Entry.FullName)")
    if ($null -eq $mode) { $mode = if (Test-WindowsExecutable $Entry) { 0x1ED } else { 0x1A4 } }
    if ($Entry.IsReadOnly) { $mode -band 0xF6D } else { $mode }
}

function Set-FileMode($Entry, [int]$Mode) {
    if (-not $Sh['Windows']) { $Entry.UnixFileMode = $Mode; return } # PowerShell 7
    [AppDomain]::CurrentDomain.SetData("sh2ps mode $($Entry.FullName)", $Mode)
    if ($Entry -is [IO.FileInfo]) { $Entry.IsReadOnly = -not ($Mode -band 0x80) }
}

# The bits that new files do not get.
function Get-Umask {
    if ($null -ne $Sh['Umask']) { return $Sh['Umask'] }
    if ($Sh['Windows']) { return 0x12 }
    if ([IO.File]::Exists('/proc/self/status') -and [IO.File]::ReadAllText('/proc/self/status') -match 'Umask:\s*(\d+)') { return [Convert]::ToInt32($Matches[1], 8) }
    $mask = (Invoke-SystemCall 'umask' 0x3F) -band 0x1FF
    $null = Invoke-SystemCall 'umask' $mask
    $mask
}

# What an octal or a symbolic mode makes of the old bits, or $null when it is malformed.
function ConvertTo-Mode([string]$Text, $Mode = 0, $IsFolder, $Mask = (Get-Umask)) {
    $inherited = if ($IsFolder) { 0xC00 } else { 0 } # a folder keeps its set-id bits unless they are named
    if ($Text -match '^0*[0-7]{1,4}\z') { return [Convert]::ToInt32($Text, 8) -bor ($Mode -band $inherited * ($Text.Length -lt 5)) }
    $bitsOf = @{ u = 0x9C0; g = 0x438; o = 0x207; a = 0xFFF; r = 0x124; w = 0x92; x = 0x49; s = 0xC00; t = 0x200 }
    foreach ($clause in $Text.Split([char]',')) {
        if ($clause -cnotmatch '^([ugoa]*)([-+=]([ugo]|[rwxXst]*))+\z') { return $null }
        $who = 0
        foreach ($letter in $Matches[1].ToCharArray()) { $who = $who -bor $bitsOf["$letter"] }
        foreach ($change in [regex]::Matches($clause, '[-+=]\w*').Value) {
            $bits = 0
            foreach ($letter in $change.Substring(1).ToCharArray()) {
                if ('ugo'.Contains("$letter")) { $bits = ($Mode -shr 3 * 'ogu'.IndexOf($letter) -band 7) * 0x49 }
                elseif ($letter -cne 'X' -or $IsFolder -or $Mode -band 0x49) { $bits = $bits -bor $bitsOf["$letter"] }
            }
            $bits = $bits -band $(if ($who) { $who } else { -bnot $Mask })
            if ($change[0] -eq '=') { $Mode = $Mode -band ($inherited -bor $(if ($who) { -bnot $who } else { 0 })) }
            $Mode = if ($change[0] -eq '-') { $Mode -band -bnot $bits } else { $Mode -bor $bits }
        }
    }
    $Mode
}

# The bits as ls shows them: rwxr-xr-x.
function Format-Mode($Mode) {
    -join $(foreach ($place in 2, 1, 0) {
        $bits = $Mode -shr 3 * $place
        $marks = if (-not ($Mode -band (0x200 -shl $place))) { '-x' } elseif ($place) { 'Ss' } else { 'Tt' }
        '-r'[$bits -shr 2 -band 1], '-w'[$bits -shr 1 -band 1], $marks[$bits -band 1]
    })
}

# umask
function Set-Umask($Operands, [switch]$Symbolic, [switch]$Reusable) {
    $text, $mask = (Get-Operands $Operands)[0], (Get-Umask)
    if ($null -ne $text) {
        $bits = if ($text -notmatch '[st]') { ConvertTo-Mode $text (0x1FF -bxor $mask) -Mask 0 }
        if ($null -eq $bits) { return Write-Failure "$($Sh['Name']): umask: ${text}: invalid mode" }
        # The mask belongs to the process, which may be the caller's: it is put back when this shell ends.
        $restore = { $null = Invoke-SystemCall 'umask' $Sh['FirstUmask'] }
        if (-not $Sh['Windows'] -and $Sh['AtExit'].Ast -notcontains $restore.Ast) { $Sh['FirstUmask'] = $mask; $Sh['AtExit'] += $restore }
        $Sh['Umask'] = $mask = 0x1FF -band $(if ($text -match '^\d') { $bits } else { -bnot $bits })
        if (-not $Sh['Windows']) { $null = Invoke-SystemCall 'umask' $mask }
        if (-not $Symbolic) { return Set-Status 0 }
    }
    $shown = if ($Symbolic) { (Format-Mode (0x1FF -bxor $mask)) -replace '(...)(...)', 'u=$1,g=$2,o=' -replace '-' } else { [Convert]::ToString($mask, 8).PadLeft(4, '0') }
    Write-Line $(if ($Reusable -and $null -eq $text) { 'umask'; if ($Symbolic) { '-S' } }) $shown
}
