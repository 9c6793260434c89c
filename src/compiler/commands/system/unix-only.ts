// Programs and paths that Windows lacks, each with what takes its place there.

type Advice = readonly [names: string, advice: string];

const PROGRAMS: readonly Advice[] = [
  ['sudo doas su pkexec runuser', 'run the script from an elevated PowerShell, or use `Start-Process -Verb RunAs`'],
  [
    'apt apt-get apt-cache apt-key apt-mark add-apt-repository aptitude dpkg dpkg-query yum dnf microdnf rpm zypper ' +
      'pacman apk emerge snap flatpak brew port',
    'packages are installed with `winget`, `choco` or `scoop`',
  ],
  ['systemctl service launchctl rc-service update-rc.d chkconfig', 'use `Get-Service`, `Start-Service` or `sc.exe`'],
  ['journalctl dmesg logger', 'the system log is read with `Get-WinEvent` and written with `eventcreate`'],
  ['chown chgrp setfacl getfacl chattr', 'owners and permissions are set with `icacls`, `takeown` or `Set-Acl`'],
  ['useradd userdel usermod adduser deluser passwd chpasswd chsh getent', 'use `net user` or `Get-LocalUser`'],
  ['groupadd groupdel groupmod addgroup gpasswd', 'use `net localgroup` or `Get-LocalGroup`'],
  ['ldd otool readelf', 'use `dumpbin /dependents`'],
  ['ldconfig install_name_tool patchelf', 'libraries are found beside the program or on PATH'],
  ['ps pgrep pidof top', 'use `Get-Process` or `tasklist`'],
  ['pkill killall', 'use `Stop-Process` or `taskkill`'],
  ['lsof fuser ss', 'use `Get-NetTCPConnection` or `netstat -ano`'],
  ['ip ifconfig', 'use `Get-NetIPAddress` or `ipconfig`'],
  ['iptables ip6tables nft ufw firewall-cmd', 'use `New-NetFirewallRule` or `netsh advfirewall`'],
  ['mount umount losetup hdiutil', 'use `Mount-DiskImage`, `mountvol` or `New-PSDrive`'],
  ['df lsblk fdisk mkfs diskutil', 'use `Get-Volume` or `Get-Disk`'],
  ['free lscpu sysctl getconf lsb_release sw_vers', 'use `Get-ComputerInfo` or `Get-CimInstance`'],
  ['crontab', 'use `Register-ScheduledTask` or `schtasks`'],
  ['xdg-open open', 'use `Start-Process` or `Invoke-Item`'],
  ['pbcopy pbpaste xclip xsel', 'use `Set-Clipboard` and `Get-Clipboard`'],
  ['nohup setsid', 'use `Start-Process -WindowStyle Hidden`'],
  ['update-ca-certificates update-ca-trust security', 'use `Import-Certificate` or `certutil`'],
  ['codesign', 'use `signtool` or `Set-AuthenticodeSignature`'],
  ['xattr', 'use `Unblock-File`'],
  ['update-alternatives', 'the order of PATH picks among versions'],
  ['modprobe insmod rmmod lsmod', 'drivers are managed with `pnputil`'],
  ['chroot unshare', 'use a container'],
  ['stty', 'use the `[Console]` class, or `read -s` to hide what is typed'],
  ['getopt', 'read the options with `getopts` or a `case` loop, which are translated'],
  ['column fold fmt pr', 'align text with `printf`'],
  ['od xxd hexdump', 'use `Format-Hex`'],
  ['gzip gunzip zcat bzip2 bunzip2 xz unxz zip', '`tar` packs and unpacks these formats'],
  ['mkfifo flock', 'use a named pipe or a mutex of .NET'],
];

const FOLDERS: readonly Advice[] = [
  ['/etc', 'settings for the machine are in the registry or under %ProgramData%'],
  ['/usr /opt /bin /sbin /lib /lib64 /snap /Applications', 'programs are under %ProgramFiles% or %LOCALAPPDATA%'],
  ['/var /run /srv /Library', 'shared data is under %ProgramData%'],
  ['/proc /sys /boot /System', 'ask `Get-CimInstance` or `Get-Process`'],
  ['/home /root /Users', 'home folders are under C:\\Users, and $HOME names your own'],
  ['/mnt /media /Volumes', 'volumes have drive letters'],
  ['/dev', 'devices are reached through .NET'],
];

/** What the runtime maps on Windows. */
const MAPPED = /^\/(?:dev\/(?:null|stdin|stdout|stderr|tty|fd\/.*)|usr\/bin\/env|(?:usr\/)?bin\/(?:ba)?sh)$/;

const byName = (rows: readonly Advice[]): ReadonlyMap<string, string> =>
  new Map(rows.flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice] as const)));

const PROGRAM_ADVICE = byName(PROGRAMS);
const FOLDER_ADVICE = byName(FOLDERS);

/** For a program that only Unix has, also when named by its path, a sentence that gives the Windows way. */
export function unixOnlyProgram(name: string): string | undefined {
  const program = name.replace(/^(?:\/usr)?\/s?bin\//, '');
  const advice = PROGRAM_ADVICE.get(program);
  return advice && `${program} exists only on Unix. On Windows, ${advice}.`;
}

/** The same for a path in one of the folders of a Unix system. */
export function unixOnlyPath(path: string): string | undefined {
  const folder = /^\/[^/]+/.exec(path)?.[0];
  const advice = folder && !MAPPED.test(path) ? FOLDER_ADVICE.get(folder) : undefined;
  return advice && `${path} exists only on Unix. On Windows, ${advice}.`;
}
