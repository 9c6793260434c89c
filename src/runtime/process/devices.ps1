# Devices that bash provides, and those of Unix that Windows lacks.

# /dev/tcp/HOST/PORT and /dev/udp/HOST/PORT everywhere; /dev/tty, /dev/zero and /dev/urandom on Windows.
function Open-Device($Path, $Mode) {
    if ($Path -cmatch '^/dev/(tcp|udp)/([^/]+)/(\d{1,5})$') {
        if ($Matches[1] -eq 'udp') { Stop-Untranslated $Path }
        $client = [Net.Sockets.TcpClient]::new($Matches[2], [int]$Matches[3])
        return @{ Stream = $client.GetStream(); File = $client; Users = 1; Foreign = $Path }
    }
    if ($Path -eq '/dev/tty') {
        $name, $access = if ($Mode -in 'Read', 'Update') { 'CONIN$', 'Read' } else { 'CONOUT$', 'Write' }
        return @{ Stream = [IO.FileStream]::new((Open-Handle $name $access), [IO.FileAccess]$access, 1); Users = 1; Terminal = $true }
    }
    if ($Path -notmatch '^/dev/(zero|u?random)$') { Stop-Untranslated $Path }
    if ($Mode -ne 'Read') { return @{ Stream = [IO.Stream]::Null; Users = 1 } }
    $reader, $writer = New-Pipe
    Start-Runspace ([powershell]::Create().AddScript({
        [Threading.Thread]::CurrentThread.IsBackground = $true
        $pipe, $block, $random = $args[0], [byte[]]::new(4096), [Security.Cryptography.RandomNumberGenerator]::Create()
        try {
            while ($true) {
                if ($args[1]) { $random.GetBytes($block) }
                $pipe.Write($block, 0, $block.Length)
            }
        } catch [IO.IOException] { $pipe.Dispose() }
    }, $true).AddArgument($writer.Stream).AddArgument($Path -ne '/dev/zero'))
    $reader
}
