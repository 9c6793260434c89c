# Scripts that call each other. The sibling runs in this process, with a state of its own.

# The generated .ps1 beside a script, or nothing.
function Find-Translation($FullPath) {
    $sibling = ($FullPath -replace '\.(sh|bash|ps1)$') + '.ps1'
    $text = if ([IO.File]::Exists($sibling)) { [IO.File]::ReadAllText($sibling) }
    if ("$text" -notmatch '(?m)^end \{ Invoke-Script ') { return }
    $began = $Sh['Shared']['Began']
    if ($FullPath -eq $sibling -or -not $began -or [IO.File]::GetLastWriteTimeUtc($FullPath) -le $began) { return $sibling }
    # It was written during this run, so the sibling counts only if its header has the checksum of the new text.
    $source = [Text.Encoding]::UTF8.GetBytes([IO.File]::ReadAllText($FullPath).Replace("`r`n", "`n"))
    $checksum = [BitConverter]::ToString([Security.Cryptography.SHA256]::Create().ComputeHash($source), 0, 6).Replace('-', '')
    if ($text -match " source:$checksum ") { $sibling }
}

# ./other.sh and bash other.sh. Options are those to start with, such as errexit.
function Invoke-ShellScript($Path, $Arguments, $Options, [switch]$NoShebang) {
    $full = Get-FullPath $Path
    $sibling = Find-Translation $full
    if (-not $sibling -and -not [IO.File]::Exists($full)) { return Write-Failure "$($Sh['Name']): ${Path}: No such file or directory" 127 }
    if (-not $sibling) { Stop-Untranslated "$Path, which has no generated sibling .ps1 that matches it: run sh2ps on it" }
    $ShellNames = $null
    $ShellParent = @{ Fd = $Sh['Fd'].Clone(); Environment = Get-Exported; Folder = $Sh['Folder']; Name = $Path; Options = @{}; NoShebang = [bool]$NoShebang }
    $ShellParent.Script = @{ Fd = $ShellParent.Fd; Receiver = $Sh['Receiver'] }
    foreach ($key in 'Job', 'Shared', 'Receiver', 'Substitutions') { $ShellParent[$key] = $Sh[$key] }
    if ($Sh['Job'].Tail -and ${function:Test-Tail} -and (Test-Tail $Sh['Job'])) { $Sh['Job'].Script = $ShellParent.Script } # optional
    if ($Sh['Job']) { $Sh['Job'].Started.Set() }
    foreach ($option in $Options) { $ShellParent.Options[$option] = $true }
    $words = Get-Words $Arguments
    try { & $sibling @words } finally { $ShellParent.Script.Ended = $true }
    Set-Status $LASTEXITCODE
}
