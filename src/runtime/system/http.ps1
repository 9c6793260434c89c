# The requests of wget. HttpWebRequest is the client that every PowerShell has loaded.

# Follows redirects, and answers a demand for a password. Returns the last response, whatever its code.
function Get-FinalResponse($Job, [uri]$Address, $File) {
    $method = if ($Job.Method) { $Job.Method.ToUpperInvariant() } elseif ($null -ne $Job.Data) { 'POST' } elseif ($Job.Spider) { 'HEAD' } else { 'GET' }
    $login = if ($Address.UserInfo) { [uri]::UnescapeDataString($Address.UserInfo) } elseif ($Job.User) { "$($Job.User):$($Job.Password)" }
    $origin = $Address.Host
    $cookies = [Net.CookieContainer]::new()
    $challenged = $false
    for ($hops = 0; ; ) {
        Write-DownloadLog $Job "--  $($Address.Scheme)://$($Address.Authority)$($Address.AbsolutePath)"
        $headers = @($Job.Headers)
        if ($challenged) { $headers += "Authorization: Basic $([Convert]::ToBase64String((ConvertTo-Bytes $login)))" }
        if ($Address.Host -ne $origin) { $headers = $headers -notmatch '^(?i:authorization|cookie):' }
        $request = New-Request $Job $Address $method $headers
        if (-not $request.Headers['Cookie']) { $request.CookieContainer = $cookies }
        if ($File.Size) { $request.AddRange([long]$File.Size) }
        if ($File.Since) { $request.IfModifiedSince = $File.Since }
        $response = Send-Request $request $(if ($method -notin 'GET', 'HEAD') { $Job.Data })
        $code = [int]$response.StatusCode
        if ($Job.ShowHeaders) {
            $lines = foreach ($name in $response.Headers.AllKeys) { "  ${name}: $($response.Headers[$name])`n" }
            Write-Text "  HTTP/$($response.ProtocolVersion) $code $($response.StatusDescription)`n$(-join $lines)" 2
        }
        if ($code -eq 401 -and $login -and -not $challenged) { $challenged = $true }
        elseif ($code -in 405, 500, 501 -and $method -eq 'HEAD' -and -not $Job.Method) { $method = 'GET' }
        elseif ($code -in 301, 302, 303, 307, 308 -and $response.Headers['Location'] -and $hops++ -lt $Job.MaxRedirects) {
            $next = [uri]::new($Address, $response.Headers['Location'])
            if ($next.Scheme -notin 'http', 'https') { return $response }
            $Address = $next
            if ($code -le 303 -and $method -eq 'POST') { $method = 'GET' }
        } else { return $response }
        $response.Close()
    }
}

function New-Request($Job, [uri]$Address, $Method, $Headers) {
    $request = [Net.WebRequest]::CreateHttp($Address)
    $request.Method = $Method
    $request.AllowAutoRedirect = $false
    $request.Accept = '*/*'
    $request.UserAgent = $Job.Agent
    if ($null -ne $Job.Data -and $Method -ne 'GET') { $request.ContentType = 'application/x-www-form-urlencoded' }
    $request.ReadWriteTimeout = if ($Job.Timeout) { 1000 * $Job.Timeout } else { -1 }
    $request.Timeout = if ($Job.Timeout -and $Job.ConnectTimeout) { 1000 * [Math]::Max($Job.Timeout, $Job.ConnectTimeout) } else { -1 }
    $properties = @{ 'accept' = 'Accept'; 'user-agent' = 'UserAgent'; 'content-type' = 'ContentType'; 'referer' = 'Referer'; 'host' = 'Host' }
    foreach ($header in $Headers) {
        if ($header -notmatch '^([^\s:]+):\s*(.*)$') { continue }
        $property = $properties[$Matches[1].ToLowerInvariant()]
        if ($property) { $request.$property = $Matches[2] } else { $request.Headers.Set($Matches[1], $Matches[2]) }
    }
    Set-RequestProxy $request
    if ($Job.Insecure) {
        # A script block cannot run on the thread that checks the certificate, so the "yes" is compiled.
        $type = [Net.Security.RemoteCertificateValidationCallback]
        $parameters = foreach ($each in $type.GetMethod('Invoke').GetParameters()) { [Linq.Expressions.Expression]::Parameter($each.ParameterType) }
        $yes = [Linq.Expressions.Expression]::Lambda($type, [Linq.Expressions.Expression]::Constant($true), [Linq.Expressions.ParameterExpression[]]$parameters)
        $request.ServerCertificateValidationCallback = $yes.Compile()
    }
    $request
}

# The script's own variables name the proxy. Without them Windows keeps that of the system.
function Set-RequestProxy($Request) {
    $exported = Get-Exported
    $proxy = $exported["$($Request.RequestUri.Scheme)_proxy"]
    $direct = foreach ($domain in "$($exported['no_proxy'])" -split '\s*,\s*' -ne '') { if ($Request.RequestUri.Host.EndsWith($domain, 'OrdinalIgnoreCase')) { $domain } }
    if ($direct -or -not ($proxy -or $Sh['Windows'])) { $Request.Proxy = [Net.WebProxy]::new() }
    elseif ($proxy) {
        $address = [uri]$(if ($proxy -match '://') { $proxy } else { "http://$proxy" })
        $Request.Proxy = [Net.WebProxy]::new($address)
        $name, $secret = [uri]::UnescapeDataString($address.UserInfo).Split([char[]]':', 2)
        if ($name) { $Request.Proxy.Credentials = [Net.NetworkCredential]::new($name, [string]$secret) }
    }
}

# The response, also where .NET takes its code for an error.
function Send-Request($Request, $Data) {
    try {
        if ($null -ne $Data) {
            $bytes = ConvertTo-Bytes $Data
            $Request.ContentLength = $bytes.Length
            $body = $Request.GetRequestStream()
            $body.Write($bytes, 0, $bytes.Length)
            $body.Close()
        }
        $Request.GetResponse()
    } catch [Net.WebException] {
        for ($cause = $_.Exception; $cause; $cause = $cause.InnerException) { if ($cause.Response) { return $cause.Response } }
        throw
    }
}

# What went wrong: the Text, the Status of wget, and whether the failure may be Passing.
function Get-NetworkFailure($Record) {
    $failure = @{ Text = $Record.Exception.GetBaseException().Message; Status = 4; Passing = $true }
    for ($cause = $Record.Exception; $cause; $cause = $cause.InnerException) {
        $kind = "$($cause.Status) $($cause.SocketErrorCode)"
        if ($cause -is [Security.Authentication.AuthenticationException] -or $kind -cmatch 'TrustFailure') { $failure.Status = 5; $failure.Passing = $false }
        if ($kind -cmatch 'NameResolution|HostNotFound|TryAgain|NoData|Unreachable|Refused') { $failure.Passing = $false }
        if ($kind -cmatch 'Refused') { $failure.Refused = $true }
    }
    $failure
}
