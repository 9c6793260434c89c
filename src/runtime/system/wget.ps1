# wget: what is fetched and where it goes. The requests themselves are in http.ps1.

function Save-Download($Operands, $Output, $Folder, [switch]$Resume, [switch]$IfNewer, [switch]$NoClobber, [switch]$ServerName,
    [switch]$Spider, [switch]$Quiet, $No, [switch]$Progress, [switch]$ShowHeaders, $Header, $Agent = 'Wget/1.21', $User, $Password,
    $Method, $Data, [switch]$Insecure, $MaxRedirects = 20, $Tries = 20, [switch]$RetryRefused, $RetryWait = 10, $Wait = 0,
    $Timeout = 900, $ConnectTimeout = $Timeout) {
    $urls = Get-Operands $Operands
    $negated = -join (Get-Words $No)
    if ($negated -cmatch '[^vcd]') { Stop-Untranslated "wget -n$negated" }
    if ($Tries -ceq 'inf') { $Tries = 0 }
    foreach ($number in $MaxRedirects, $Tries, $RetryWait, $Wait, $Timeout, $ConnectTimeout) {
        if ("$number" -notmatch '^[0-9]{1,6}(\.[0-9]+)?s?$') { return Write-Failure "wget: invalid number '$number'" 2 }
    }
    if (-not $urls.Count) { return Write-Failure 'wget: missing URL' }
    $job = @{
        Folder = $Folder; Resume = $Resume; IfNewer = $IfNewer; NoClobber = $NoClobber -or $negated.Contains('c'); ServerName = $ServerName
        Spider = $Spider; Quiet = $Quiet; Progress = $Progress; ShowHeaders = $ShowHeaders; Headers = Get-Words $Header; Agent = $Agent
        User = $User; Password = $Password; Method = $Method; Data = $Data; Insecure = $Insecure; MaxRedirects = [int]$MaxRedirects
        Tries = [int]$Tries; RetryRefused = $RetryRefused; Output = $Output
    }
    $times = @{ RetryWait = $RetryWait; Wait = $Wait; Timeout = $Timeout; ConnectTimeout = $ConnectTimeout }
    foreach ($name in $times.Keys) { $job[$name] = [double]"$($times[$name])".TrimEnd([char[]]'s') }
    if ($Output -eq '-') { $job.Target = $Sh['Fd'][1] }
    elseif ($null -ne $Output -and -not $Spider) {
        $exists = [IO.File]::Exists((Get-FullPath $Output))
        if ($exists -and $job.NoClobber) { Write-DownloadLog $job "File '$Output' already there; not retrieving."; return Set-Status 1 }
        if ($exists -and $Resume) { $job.Kept = [IO.FileInfo]::new((Get-FullPath $Output)).Length }
        try { $job.Target = Open-Path $Output $(if ($Resume) { 'Append' } else { 'Write' }) } catch { $reason = Get-ErrorText $_ }
        if (-not $job.Target) { return Write-Failure "${Output}: $reason" }
    }
    # Windows PowerShell may be set to protocols older than TLS 1.2. Zero leaves the choice to the system, which is best.
    $protocols = if (-not $Sh['Core']) { [int][Net.ServicePointManager]::SecurityProtocol }
    if ($protocols) { [Net.ServicePointManager]::SecurityProtocol = $protocols -bor [int][Net.SecurityProtocolType]::Tls12 }
    $status = 0
    try {
        foreach ($url in $urls) {
            $outcome = Save-Url $job $url
            # Of several failures the lowest number counts, apart from the general 1.
            if ($outcome -and ($status -le 1 -or ($outcome -gt 1 -and $outcome -lt $status))) { $status = $outcome }
            if ($urls.Count -gt 1) { Wait-Seconds $job.Wait }
        }
    } finally {
        if ($protocols) { [Net.ServicePointManager]::SecurityProtocol = $protocols }
        if ($job.Target -and $Output -ne '-') { Close-Descriptor $job.Target }
    }
    Set-Status $status
}

function Write-DownloadLog($Job, $Text) { if (-not $Job.Quiet) { Write-Text "$Text`n" 2 } }

# Fetches one address, trying again after a passing failure. Returns the status.
function Save-Url($Job, $Url) {
    if ($Url -match '^ftps?://') { Stop-Untranslated 'wget over FTP' }
    $address = $null
    $valid = [uri]::TryCreate($(if ($Url -match '^\w+://') { $Url } else { "http://$Url" }), 'Absolute', [ref]$address)
    if (-not $valid -or $address.Scheme -notin 'http', 'https') { Write-DownloadLog $Job "${Url}: Invalid URL."; return 1 }
    $file = @{ Name = $Job.Output; Target = $Job.Target; Size = [long]$Job.Kept }
    $Job.Kept = 0
    if ($null -eq $Job.Output -and -not $Job.Spider) {
        $name = [uri]::UnescapeDataString($address.AbsolutePath -replace '.*/')
        Select-DownloadFile $Job $file "$(if ($name) { $name } else { 'index.html' })$([uri]::UnescapeDataString($address.Query))"
        if ($file.Skip) { return 0 }
    }
    try {
        for ($try = 1; ; $try++) {
            try { return Receive-Download $Job $address $file } catch [Net.WebException], [IO.IOException] { $failure = Get-NetworkFailure $_ }
            Write-DownloadLog $Job "wget: $($address.Host): $($failure.Text)"
            if ($try -eq $Job.Tries -or -not ($failure.Passing -or ($failure.Refused -and $Job.RetryRefused))) { return $failure.Status }
            Wait-Seconds $(if ($Job.RetryWait) { [Math]::Min([double]$try, $Job.RetryWait) } else { $Job.Wait })
        }
    } finally {
        if ($file.Target -and -not $Job.Target) { Close-Descriptor $file.Target }
        if ($file.Time -and -not $Job.Target) { [IO.File]::SetLastWriteTimeUtc((Get-FullPath $file.Name), $file.Time) }
    }
}

# Names the file for a download. One that is there is continued, kept, renewed, or else left beside a numbered one.
function Select-DownloadFile($Job, $File, $Name) {
    $Name = $Name.Replace('/', '%2F')
    if ($Sh['Windows']) { $Name = $Name.Replace('?', '@') -replace '[\\:*"<>|\0-\x1F]', '_' }
    if ($Job.Folder) { $Name = "$($Job.Folder.TrimEnd([char[]]'/'))/$Name" }
    $File.Name = $Name
    $there = [IO.FileInfo]::new((Get-FullPath $Name))
    if ($there.Exists -and $Job.NoClobber) { Write-DownloadLog $Job "File '$Name' already there; not retrieving."; $File.Skip = $true }
    elseif ($there.Exists -and $Job.IfNewer) { $File.Since = $there.LastWriteTimeUtc }
    elseif ($there.Exists -and $Job.Resume) { $File.Size = $there.Length }
    else { for ($copy = 1; [IO.File]::Exists(($path = Get-FullPath $File.Name)) -or [IO.Directory]::Exists($path); $copy++) { $File.Name = "$Name.$copy" } }
}

# One try. $File.Size counts the bytes that are already there. Returns the status, or throws if the network fails.
function Receive-Download($Job, $Address, $File) {
    $response = Get-FinalResponse $Job $Address $File
    try {
        $code = [int]$response.StatusCode
        if (($code -eq 304 -and $File.Since) -or ($code -eq 416 -and $File.Size)) { return 0 }
        if ($code -ge 300) { Write-DownloadLog $Job "ERROR ${code}: $($response.StatusDescription)."; if ($code -eq 401) { return 6 } else { return 8 } }
        if ($Job.Spider) { Write-DownloadLog $Job 'Remote file exists.'; return 0 }
        if (-not $File.Target) {
            if ($Job.ServerName -and $response.Headers['Content-Disposition'] -match 'filename="?(?:[^";]*[\\/])?(?!\.\.?(?:[";]|$))([^";\\/]+)') {
                $File.Size = 0
                Select-DownloadFile $Job $File $Matches[1]
                if ($File.Skip) { return 0 }
            }
            try {
                if ($Job.Folder) { $null = [IO.Directory]::CreateDirectory((Get-FullPath $Job.Folder)) }
                $File.Target = Open-Path $File.Name $(if ($File.Size) { 'Append' } else { 'Write' })
            } catch { $reason = Get-ErrorText $_ }
            if (-not $File.Target) { Write-DownloadLog $Job "$($File.Name): $reason"; return 3 }
        }
        if (-not (Copy-Download $response $File ($Job.Output -eq '-'))) { Write-DownloadLog $Job "Cannot write to '$($File.Name)'."; return 3 }
        if ($response.Headers['Last-Modified']) { $File.Time = $response.LastModified.ToUniversalTime() }
        if ($Job.Progress -or -not $Job.Quiet) { Write-Text "'$($File.Name)' saved [$($File.Size)]`n" 2 }
        0
    } finally { $response.Close() }
}

# Copies the body, and tells whether it could be written. A server that ignores Range sends the start again.
function Copy-Download($Response, $File, $ToOutput) {
    $body = $Response.GetResponseStream()
    $buffer = [byte[]]::new(262144)
    $skip = if ([int]$Response.StatusCode -eq 206) { 0 } else { $File.Size }
    $received = [long]0
    while ($count = $body.Read($buffer, 0, $(if ($skip -gt $received) { [Math]::Min([long]$buffer.Length, $skip - $received) } else { $buffer.Length }))) {
        $received += $count
        if ($received -le $skip) { continue }
        if ($ToOutput) { Write-Bytes $buffer $count } else { try { $File.Target.Stream.Write($buffer, 0, $count) } catch { return $false } }
        $File.Size += $count
    }
    if ($received -lt $Response.ContentLength) { throw [IO.IOException]::new("Connection closed at byte $($File.Size).") }
    $true
}
