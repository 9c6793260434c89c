# id and whoami

function Get-UserName { [Environment]::UserName }

# id -u. On Windows an elevated user counts as root, and any other has the number that Git Bash gives a local account.
function Get-UserId {
    if (-not $Sh['Windows']) { return Get-ProcessIds 'Uid' '-u' }
    $identity = [Security.Principal.WindowsIdentity]::GetCurrent()
    if ([Security.Principal.WindowsPrincipal]::new($identity).IsInRole([Security.Principal.WindowsBuiltInRole]::Administrator)) { return '0' }
    "$(0x30000 + [long]($identity.User.Value -replace '.*-'))"
}

# id -g
function Get-GroupId { if ($Sh['Windows']) { Get-UserId } else { Get-ProcessIds 'Gid' '-g' } }

# The effective user or group, or the further groups, of this process on Unix.
function Get-ProcessIds($Field, $Flag) {
    if (-not $IsLinux) { return -split (Read-SystemProgram 'id' $Flag) }
    $numbers = -split [regex]::Match([IO.File]::ReadAllText('/proc/self/status'), "(?m)^${Field}:(.*)").Groups[1].Value
    if ($Field -eq 'Groups') { $numbers -ne '' } else { $numbers[1] }
}

# whoami
function Write-UserName($Operands) {
    if ((Get-Operands $Operands).Count) { Write-Failure 'whoami: extra operand' } else { Write-Line (Get-UserName) }
}

# The rows of /etc/passwd or /etc/group, as arrays of fields.
function Read-AccountTable($Name) {
    foreach ($line in [IO.File]::ReadAllLines("/etc/$Name")) { , $line.Split([char[]]':') }
}

# A user's Name, Id and Groups (the main one first), and the GroupNames by number. Nothing for an unknown user.
function Get-Account($Name) {
    $own = $null -eq $Name
    if ($Sh['Windows']) {
        if (-not $own -and $Name -ne (Get-UserName)) { Stop-Untranslated 'id of another user on Windows' }
        $id = Get-UserId
        return @{ Name = Get-UserName; Id = $id; Groups = @($id); GroupNames = @{ $id = Get-UserName } }
    }
    $account = $null
    if ($own) { $account = @{ Name = Get-UserName; Id = Get-UserId; Groups = @(Get-GroupId) } }
    foreach ($row in Read-AccountTable 'passwd') {
        if (-not $account -and ($row[0] -ceq $Name -or $row[2] -ceq $Name)) { $account = @{ Name = $row[0]; Id = $row[2]; Groups = @($row[3]) } }
    }
    if (-not $account) { return }
    $account.GroupNames = @{}
    $further = @(if ($own) { Get-ProcessIds 'Groups' '-G' })
    foreach ($row in Read-AccountTable 'group') {
        if ($row.Count -lt 4) { continue }
        $account.GroupNames[$row[2]] = $row[0]
        if (-not $own -and $row[3].Split([char[]]',') -ccontains $account.Name) { $further += $row[2] }
    }
    foreach ($group in $further) { if ($group -notin $account.Groups) { $account.Groups += $group } }
    $account
}

# id
function Write-Identity($Operands, [switch]$User, [switch]$Group, [switch]$Groups, [switch]$Named) {
    $names = Get-Operands $Operands
    $asked = @($User, $Group, $Groups -eq $true).Count
    if ($asked -gt 1 -or ($Named -and -not $asked)) { return Write-Failure 'id: give one of -u, -g and -G' }
    if (-not $Sh['Windows'] -and -not $IsLinux) {
        $flag = "-$(if ($User) { 'u' } elseif ($Group) { 'g' } elseif ($Groups) { 'G' } else { '-' })$(if ($Named) { 'n' })"
        $answer = Read-SystemProgram 'id' (@($flag) + $names)
        if ($answer) { return Write-Line $answer } else { return Write-Failure "id: '$names': no such user" }
    }
    if (-not $names.Count) { $names = , $null }
    $status = 0
    foreach ($name in $names) {
        $account = Get-Account $name
        if (-not $account) { Write-Text "id: '$name': no such user`n" 2; $status = 1; continue }
        $shown = @(foreach ($id in $account.Groups) {
            $title = $account.GroupNames[$id]
            if (-not $title -or ($asked -and -not $Named)) { $id } elseif ($Named) { $title } else { "$id($title)" }
        })
        $text = if ($User) { if ($Named) { $account.Name } else { $account.Id } }
            elseif ($Group) { $shown[0] }
            elseif ($Groups) { $shown -join ' ' }
            else { "uid=$($account.Id)($($account.Name)) gid=$($shown[0]) groups=$($shown -join ',')" }
        Write-Text "$text`n"
    }
    Set-Status $status
}
