# uname

# uname -s. Windows answers as Git Bash does, so that a script takes its own Windows branch.
function Get-KernelName {
    $version = [Environment]::OSVersion.Version
    if ($Sh['Windows']) { "MINGW64_NT-$($version.Major).$($version.Minor)-$($version.Build)" }
    elseif ($IsMacOS) { 'Darwin' } elseif ($IsLinux) { 'Linux' } else { 'FreeBSD' }
}

# uname -m
function Get-MachineType {
    $type = if ($env:PROCESSOR_ARCHITEW6432) { $env:PROCESSOR_ARCHITEW6432 } else { $env:PROCESSOR_ARCHITECTURE }
    if (-not $Sh['Windows']) { $type = "$([Runtime.InteropServices.RuntimeInformation]::OSArchitecture)" }
    $type = $type.ToLowerInvariant()
    $name = @{ amd64 = 'x86_64'; x64 = 'x86_64'; x86 = 'i686'; arm = 'armv7l'; arm64 = 'aarch64' }[$type]
    if ($name -and -not ($IsMacOS -and $type -eq 'arm64')) { $name } else { $type }
}

# uname -r, or with -Version uname -v.
function Get-KernelRelease([switch]$Version) {
    if ($Sh['Windows']) { $os = [Environment]::OSVersion; if ($Version) { $os.VersionString } else { $os.Version.ToString(3) } }
    elseif ($IsLinux) { [IO.File]::ReadAllText("/proc/sys/kernel/$(if ($Version) { 'version' } else { 'osrelease' })").TrimEnd() }
    else { Read-SystemProgram 'uname' $(if ($Version) { '-v' } else { '-r' }) }
}

# On a Unix without /proc, such as macOS, some facts are known only to the system's own programs.
function Read-SystemProgram($Name, $Arguments) { & "/usr/bin/$Name" $Arguments 2>$null }

function Write-SystemName($Operands, [switch]$All, [switch]$KernelName, [switch]$HostName, [switch]$KernelRelease,
    [switch]$KernelVersion, [switch]$Machine, [switch]$Processor, [switch]$Platform, [switch]$OperatingSystem) {
    if ((Get-Operands $Operands).Count) { return Write-Failure 'uname: extra operand' }
    $parts = @(
        if ($All -or $KernelName) { Get-KernelName }
        if ($All -or $HostName) { Get-HostName }
        if ($All -or $KernelRelease) { Get-KernelRelease }
        if ($All -or $KernelVersion) { Get-KernelRelease -Version }
        if ($All -or $Machine) { Get-MachineType }
        if ($Processor -and -not $All) { if ($IsMacOS) { Read-SystemProgram 'uname' '-p' } else { 'unknown' } }
        if ($Platform -and -not $All) { 'unknown' }
        if ($OperatingSystem -or ($All -and -not $IsMacOS)) {
            if ($Sh['Windows']) { 'Msys' } elseif ($IsLinux) { 'GNU/Linux' } else { Get-KernelName }
        }
    )
    if ($parts.Count) { Write-Line $parts } else { Write-Line (Get-KernelName) }
}
