# echo. A function call is slow, so the common path makes none.
function Write-Line {
    $shell = $Sh; $target = $shell['Fd'][1]; $text = $args[0]
    if ($args.Length -ne 1 -or $text -isnot [string] -or ([int]$text[0] -eq 45 -and $text -cmatch '^-[neE]+\z')) { return Write-Words $args }
    try { $bytes = $shell['Utf8'].GetBytes("$text`n"); $target['Stream'].Write($bytes, 0, $bytes.Length); $shell['Status'] = 0 }
    catch { $Sh['WriteFailed'] = $false; Write-Text "$text`n"; $Sh['Status'] = [int]$Sh['WriteFailed']; if ($Sh['Options']['errexit'] -or $Sh['Traps']['ERR']) { Set-Status $Sh['Status'] } } # optional
    if ($target -and $target['Flush']) { & $target['Flush'] $target }
}

# Echoes each string that a loop yields, as it comes, which takes half the time of a call for each.
function Write-EachLine($Loop) {
    $shell = $Sh; $target = $Sh['Fd'][1]; $plain = $target -and -not $target['Flush']
    . $Loop | & { process {
        $text = $_
        if (-not $plain -or $text -isnot [string] -or [int]$text[0] -eq 45) { return Write-Line $text }
        try { $bytes = $shell['Utf8'].GetBytes("$text`n"); $target['Stream'].Write($bytes, 0, $bytes.Length); $shell['Status'] = 0 } catch { Write-Line $text }
    } }
}

# echo with words that may be lists, or flags.
function Write-Words($Words) {
    $flags = ''; $leading = $true
    $text = @(foreach ($word in $Words) { foreach ($item in $word) {
        if ($leading -and $item -cmatch '^-[neE]+\z') { $flags += $item } elseif ($null -ne $item) { $leading = $false; $item }
    } }) -join ' '
    if ($flags -cmatch 'e[^E]*$' -and $text.Contains('\')) { Stop-Untranslated 'echo -e, which was not known at translation time' }
    Write-String $(if ($flags.Contains('n')) { $text } else { "$text`n" })
}

# echo >&2
function Write-ErrorLine {
    $output = $Sh['Fd'][1]
    $Sh['Fd'][1] = $Sh['Fd'][2]
    try { Write-Line @args } finally { $Sh['Fd'][1] = $output }
}

# echo with any of its flags, -e among them.
function Write-Echo {
    $flags = ''; $leading = $true
    $words = foreach ($word in (Get-Words $args)) {
        if ($leading -and $word -cmatch '^-[neE]+\z') { $flags += $word } else { $leading = $false; $word }
    }
    $text = $words -join ' '
    if ($flags -cnotlike '*n*') { $text += "`n" }
    if ($flags -cmatch 'e[^E]*$') { $text = Expand-Escapes $text 'c.*|0[0-7]{0,3}' }
    Write-String $text
}

# Writes text as it is, as a command that succeeds unless the write fails.
function Write-String([string]$Text) {
    $Sh['WriteFailed'] = $false
    if ($Text) { Write-Text $Text }
    if ($Sh['WriteFailed']) { Set-Status 1 } else { $Sh['Status'] = 0 }
}

# cat of a here-document.
function Write-Lines($Lines) { Write-String (-join @(foreach ($line in $Lines) { "$line`n" })) }

# Writes text that holds bytes which are not UTF-8.
function Write-Binary([string]$Text) {
    $bytes = ConvertTo-Bytes $Text
    $Sh['WriteFailed'] = $false
    Write-Bytes $bytes $bytes.Length
    Set-Status ([int]$Sh['WriteFailed'])
}

# Decodes the backslash escapes that echo and printf share, and those that the pattern $More adds. \c drops what it matches.
function Expand-Escapes([string]$Text, $More) {
    if (-not $Text.Contains('\')) { return $Text }
    $Text = [regex]::Replace($Text, "(?s)\\([abeEfnrtv\\]|x[0-9a-fA-F]{1,2}|u[0-9a-fA-F]{1,4}|U[0-9a-fA-F]{1,8}|$More)", {
        $escape = $args[0].Groups[1].Value
        $named = 'abeEfnrtv\"''?'.IndexOf($escape[0])
        if ($named -ge 0) { return [string][char](7, 8, 27, 27, 12, 10, 13, 9, 11, 92, 34, 39, 63)[$named] }
        if ($escape[0] -eq 'c') { return '' }
        $code = if ($escape -match '^\d') { [Convert]::ToInt32($escape, 8) % 256 } else { [Convert]::ToInt32($escape.Substring(1), 16) }
        if ($escape[0] -eq 'u' -or $code -lt 128) { [char]::ConvertFromUtf32($code) } else { [string][char](0xDC00 + $code) }
    })
    if ($Text -match '[\uDC80-\uDCFF]') { ConvertFrom-Bytes (ConvertTo-Bytes $Text) } else { $Text }
}
