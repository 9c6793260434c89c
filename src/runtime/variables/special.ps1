# Variables that bash provides.

function Set-DefaultValue($Name) {
    $variable = $Sh['Variables'].Get($Sh['Names'][$Name])
    if ($Name -eq 'SHLVL') { $variable.Value = "$(1 + ($variable.Value -as [int]))" }
    if ($null -ne $variable.Value) { return }
    $system = if ($Sh['Windows']) { 'msys' } elseif ([IO.Directory]::Exists('/System/Library')) { 'darwin' } else { 'linux-gnu' }
    if ($Name -eq 'BASH_VERSINFO') { $variable.Value = '5', '2', '15', '1', 'release'; return }
    $variable.Value = switch ($Name) {
        'OSTYPE' { $system }
        'BASH' { '/bin/bash' }
        'BASH_VERSION' { '5.2.15(1)-release' }
        'HOSTNAME' { Get-HostName } # optional
        'HOSTTYPE' { Get-MachineType } # optional
        'MACHTYPE' { "$(Get-MachineType)-pc-$system" } # optional
    }
}

# $0 or BASH_SOURCE for a script that reads its own text, or counts on the ending of its name: the source, not this file.
function Get-SourceName($Path) {
    if ($Path -is [array]) { return , @(foreach ($one in $Path) { Get-SourceName $one }) }
    if ($Path -notmatch '(?s)^(.*)\.ps1\z') { return $Path }
    $names = "$($Matches[1]).sh", "$($Matches[1]).bash", "$($Matches[1]).SH"
    @($names.Where({ [IO.File]::Exists((Get-FullPath $_)) }) + $names)[0]
}

# $$. A called script runs in this process too, so its id has a number of its own in front of the process id.
function Get-ScriptId {
    $shared = $Sh['Shared']
    if ([object]::ReferenceEquals($Sh['Script'], $shared)) { return $PID }
    [Threading.Monitor]::Enter($shared)
    if (-not $Sh['Script'].Id) { $Sh['Script'].Id = 10000000000L * ++$shared['Scripts'] + $PID; $shared["Script $($Sh['Script'].Id)"] = $Sh['Script'] }
    [Threading.Monitor]::Exit($shared)
    $Sh['Script'].Id
}

# $RANDOM. With a seed it is bash's own sequence, which a subshell does not follow.
function Get-RandomNumber {
    if ($null -eq $Sh['Seed'] -or $Sh['SeedDepth'] -ne $Sh['Depth']) { return [Guid]::NewGuid().GetHashCode() -band 32767 }
    do {
        $seed = $Sh['Seed'] -band 4294967295
        $Sh['Seed'] = (16807 * $(if ($seed) { $seed } else { 123459876L })) % 2147483647
        $number = (($Sh['Seed'] -shr 16) -bxor ($Sh['Seed'] -band 65535)) -band 32767
    } while ($number -eq $Sh['LastRandom'])
    ($Sh['LastRandom'] = $number)
}

# $SRANDOM
function Get-SecureNumber {
    $bytes = [byte[]]::new(4)
    [Security.Cryptography.RandomNumberGenerator]::Create().GetBytes($bytes)
    [long][BitConverter]::ToUInt32($bytes, 0)
}

# $SECONDS
function Get-Seconds { [long][Math]::Floor(([DateTime]::UtcNow - $Sh['Started']).TotalSeconds) }

# $EPOCHREALTIME
function Get-EpochTime { "$([DateTime]::UtcNow.Ticks - 621355968000000000)" -replace '(\d{6})\d\z', '.$1' }
