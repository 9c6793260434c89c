# hostname

function Get-HostName { [Net.Dns]::GetHostName() }

function Write-HostName($Operands, [switch]$Short, [switch]$Full, [switch]$Address, [switch]$AllAddresses) {
    if ((Get-Operands $Operands).Count) { Stop-Untranslated 'hostname with a new name' }
    $name = Get-HostName
    if ($AllAddresses) { $name = -join @(foreach ($each in Get-HostAddresses) { "$each " }) }
    elseif ($Short) { $name = $name.Split([char[]]'.')[0] }
    elseif ($Full -or $Address) {
        try { $entry = [Net.Dns]::GetHostEntry($name) } catch { $entry = $null }
        if (-not $entry) { return Write-Failure 'hostname: Name or service not known' }
        $name = if ($Address) { $entry.AddressList -join ' ' } else { $entry.HostName }
    }
    Write-Line $name
}

# The addresses by which other machines reach this one, those of IPv4 first.
function Get-HostAddresses {
    $all = @(foreach ($adapter in [Net.NetworkInformation.NetworkInterface]::GetAllNetworkInterfaces()) {
        if ($adapter.NetworkInterfaceType -eq 'Loopback' -or $adapter.OperationalStatus -eq 'Down') { continue }
        foreach ($unicast in $adapter.GetIPProperties().UnicastAddresses) { $unicast.Address }
    })
    foreach ($family in 'InterNetwork', 'InterNetworkV6') {
        foreach ($address in $all) { if ($address.AddressFamily -eq $family -and -not $address.IsIPv6LinkLocal) { $address } }
    }
}
