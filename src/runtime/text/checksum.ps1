# The digest of an input in hexadecimal, or $null after reporting that it cannot be read.
function Get-Digest($Name, $Algorithm, $Tool) {
    $reader = Open-Input $Name $Tool
    if (-not $reader) { return $null }
    $hash = ("Security.Cryptography.$Algorithm" -as [type])::Create()
    try { [BitConverter]::ToString($hash.ComputeHash($reader.Stream)).Replace('-', '').ToLowerInvariant() } finally { Close-Input $reader; $hash.Dispose() }
}

# md5sum, sha256sum and the like. A line whose name needs escapes starts with a backslash.
function Write-Checksum($Operands, $Algorithm, [switch]$Binary, [switch]$Tag, [switch]$Zero) {
    $names = Get-Operands $Operands
    $status = 0
    foreach ($name in $(if ($names.Count) { $names } else { '-' })) {
        $digest = Get-Digest $name $Algorithm "$($Algorithm.ToLowerInvariant())sum"
        if (-not $digest) { $status = 1; continue }
        $shown = if ($Zero) { $name } else { $name.Replace('\', '\\').Replace("`n", '\n').Replace("`r", '\r') }
        $line = if ($Tag) { "$Algorithm ($shown) = $digest" } elseif ($Binary) { "$digest *$shown" } else { "$digest  $shown" }
        Write-Text "$(if ($shown.Length -ne $name.Length) { '\' })$line$([char](10 * -not $Zero))"
    }
    Set-Status $status
}

# sha256sum -c and the like. shasum wants two characters before a name, and without -a goes by the length of the digest.
function Test-Checksum($Operands, $Algorithm, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing, [switch]$Shasum) {
    $tool = if ($Shasum) { 'shasum' } else { "$($Algorithm.ToLowerInvariant())sum" }
    $byLength = @{ 32 = 'MD5'; 40 = 'SHA1'; 64 = 'SHA256'; 96 = 'SHA384'; 128 = 'SHA512' }
    $form = "^[ \t]*(?<escaped>\\)?(?:(?<tag>MD5|SHA[0-9]+) ?\((?<name>.+)\) ?= ?(?<digest>[0-9a-fA-F]+)|(?<digest>[0-9a-fA-F]+)[ \t][ *]$(if (-not $Shasum) { '?' })(?<name>.+))\z"
    $lists = Get-Operands $Operands
    $status = 0
    foreach ($list in $(if ($lists.Count) { $lists } else { '-' })) {
        $text = ConvertFrom-Bytes ([Text.Encoding]::GetEncoding(28591).GetBytes(-join @(Read-Inputs ('--', $list) $tool)))
        if ($Sh['Status']) { $status = 1; continue }
        $entries = $malformed = $matched = $failed = 0
        foreach ($line in ($text -replace '\r(?=\n)').Split([char]10) -notmatch '^#|^\z') {
            $entry = if ($line -cmatch $form) { $Matches }
            $kind = if ($entry) { $byLength[$entry.digest.Length] }
            if (-not $kind -or ($Algorithm -and $kind -ne $Algorithm) -or ($Shasum -and $kind -eq 'MD5') -or $entry.tag -notin $null, $kind) { $malformed++; continue }
            $entries++
            $name = if ($entry.escaped) { [regex]::Replace($entry.name, '\\[\\nr]', { [regex]::Unescape($args[0].Value) }) } else { $entry.name }
            if ($IgnoreMissing -and $name -ne '-' -and -not [IO.File]::Exists((Get-FullPath $name))) { continue }
            $digest = Get-Digest $name $kind $tool
            $verdict = if ($digest -eq $entry.digest) { 'OK'; $matched++ } elseif ($digest) { 'FAILED'; $failed++ } else { 'FAILED open or read'; $failed++ }
            if ($name.Contains("`n")) { $name = "\$($entry.name)" }
            if (-not $StatusOnly -and -not ($Quiet -and $verdict -eq 'OK')) { Write-Text "${name}: $verdict`n" }
        }
        if (-not $entries) { Write-Text "${tool}: ${list}: no properly formatted checksum lines found`n" 2 }
        elseif (-not $StatusOnly) {
            if ($malformed) { Write-Text "${tool}: WARNING: $malformed of the lines are improperly formatted`n" 2 }
            if ($failed) { Write-Text "${tool}: WARNING: $failed of the checksums did NOT match`n" 2 }
            if ($IgnoreMissing -and -not $matched) { Write-Text "${tool}: ${list}: no file was verified`n" 2 }
        }
        if ($failed -or -not $matched -or ($Strict -and $malformed)) { $status = 1 }
    }
    Set-Status $status
}

# A checksum tool whose flags are known only at run time. $Flags holds the parameters that it was called with.
function Invoke-Checksum($Algorithm, $Flags) {
    $tool = @{ Operands = $Flags['Operands']; Algorithm = $Algorithm }
    $checking = 'Quiet', 'StatusOnly', 'Strict', 'IgnoreMissing'
    foreach ($name in $Flags.Keys) {
        if ($name -in 'Operands', 'Check', 'Bits') { continue }
        if (($name -in $checking) -ne [bool]$Flags['Check']) { return Write-Failure "checksum: $name does not go with the other flags" }
        $tool[$name] = $true
    }
    if ($Flags['Check']) { Test-Checksum @tool -Shasum:$Flags.ContainsKey('Bits') } else { Write-Checksum @tool }
}

function Invoke-Md5Sum($Operands, [switch]$Binary, [switch]$Tag, [switch]$Zero, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    Invoke-Checksum 'MD5' $PSBoundParameters
}

function Invoke-Sha1Sum($Operands, [switch]$Binary, [switch]$Tag, [switch]$Zero, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    Invoke-Checksum 'SHA1' $PSBoundParameters
}

function Invoke-Sha256Sum($Operands, [switch]$Binary, [switch]$Tag, [switch]$Zero, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    Invoke-Checksum 'SHA256' $PSBoundParameters
}

function Invoke-Sha384Sum($Operands, [switch]$Binary, [switch]$Tag, [switch]$Zero, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    Invoke-Checksum 'SHA384' $PSBoundParameters
}

function Invoke-Sha512Sum($Operands, [switch]$Binary, [switch]$Tag, [switch]$Zero, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    Invoke-Checksum 'SHA512' $PSBoundParameters
}

function Invoke-Shasum($Operands, $Bits, [switch]$Binary, [switch]$Tag, [switch]$Check, [switch]$Quiet, [switch]$StatusOnly, [switch]$Strict, [switch]$IgnoreMissing) {
    if ($Bits -in '224', '512224', '512256') { Stop-Untranslated "shasum -a $Bits" }
    if ($Bits -notin $null, '1', '256', '384', '512') { return Write-Failure 'shasum: Unrecognized algorithm' }
    $PSBoundParameters['Bits'] = $Bits
    Invoke-Checksum $(if ($Bits) { "SHA$Bits" } elseif (-not $Check) { 'SHA1' }) $PSBoundParameters
}
