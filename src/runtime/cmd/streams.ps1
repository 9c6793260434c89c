# echo, redirections and pipes.

# A line ends with CRLF on Windows and with LF elsewhere.
function Write-CmdLine([string]$Text, $Fd = 1) {
    Write-Text ($Text + [Environment]::NewLine) $Fd
    if ($Fd -eq 1) { $Sh['Failed'] = 0 }
}

# echo of text that may turn out to be nothing, on or off.
function Invoke-CmdEcho([string]$Text) {
    if ($Text -match '^[ \t]*(on|off)[ \t]*\z') { $Sh['Echo'], $Sh['Failed'] = $Matches[1].ToLowerInvariant(), 0 }
    elseif ($Text -match '^[ \t]*\z') { Write-CmdLine "ECHO is $($Sh['Echo'])." }
    else { Write-CmdLine $Text }
}

# Runs the block at the end with the redirections before it. A failed one fails the command but sets no error level.
function Use-CmdRedirect {
    $saved, $opened = $Sh['Fd'].Clone(), @()
    try {
        for ($at = 0; $at -lt $args.Count - 1; $at++) {
            $null = $args[$at] -match '^(\d?)([<>]+)&?(\d?)'
            $operator, $copied = $Matches[2], $Matches[3]
            $fd = if ($Matches[1]) { [int]$Matches[1] } else { [int]($operator -ne '<') }
            if ($copied) { $Sh['Fd'][$fd] = $Sh['Fd'][[int]$copied]; continue }
            $target = "$($args[++$at])"
            if ((Split-CmdWords $target).Count -gt 1) { Stop-Untranslated "a redirection to several words: $target" }
            try { $opened += $Sh['Fd'][$fd] = Open-CmdFile $target @{ '<' = 'Read'; '>' = 'Write'; '>>' = 'Append' }[$operator] } catch {
                Write-CmdLine (Get-CmdErrorText $_) 2
                $Sh['Failed'] = 1
                return
            }
        }
        . $args[-1]
    } finally {
        foreach ($fd in @($Sh['Fd'].Keys)) { $Sh['Fd'][$fd] = $saved[$fd] }
        foreach ($descriptor in $opened) { Close-Descriptor $descriptor }
    }
}

function Open-CmdFile([string]$Name, $Mode) {
    if ($Name -match '^"?nul:?"?\z') { return Open-Path '/dev/null' $Mode }
    if ($Name -match '^"?(con|prn|aux|com\d|lpt\d):?"?\z') { Stop-Untranslated "the device $Name" }
    Open-Path (Get-CmdPath $Name) $Mode
}

# What cmd would say about a caught error.
function Get-CmdErrorText($Failure) {
    $text = Get-ErrorText $Failure
    if ($text -eq 'No such file or directory') { 'The system cannot find the file specified.' } elseif ($text -eq 'Permission denied') { 'Access is denied.' } else { $text }
}

# Runs commands as a second cmd does, which changes nothing in this one. Its output is kept if there is a stream for it.
function Use-SecondCmd($Commands, $InputBytes, $Output) {
    $outer = $Sh.Clone()
    $Sh['Var'], $Sh['Fd'], $Sh['Session'], $Sh['SecondCmd'], $Sh['Echo'], $Sh['Failed'] = $Sh['Var'].Clone(), $Sh['Fd'].Clone(), @{}, $true, 'on', 0
    if ($null -ne $InputBytes) { $Sh['Fd'][0] = @{ Stream = [IO.MemoryStream]::new($InputBytes, $false); Users = 1 } }
    if ($Output) { $Sh['Fd'][1] = @{ Stream = $Output; Users = 1 } }
    try { :shell do { :batch do { . $Commands } while ($false) } while ($false) } finally {
        if ($null -ne $InputBytes) { Close-Descriptor $Sh['Fd'][0] }
        $outer.Failed = $Sh['Failed']
        $Sh.Clear()
        foreach ($pair in $outer.GetEnumerator()) { $Sh[$pair.Key] = $pair.Value }
    }
}

# a | b. The stages run one after the other, through memory.
function Invoke-CmdPipe {
    $bytes = $null
    for ($at = 0; $at -lt $args.Count; $at++) {
        $memory = if ($at -lt $args.Count - 1) { [IO.MemoryStream]::new() }
        Use-SecondCmd $args[$at] $bytes $memory
        if ($memory) { $bytes = $memory.ToArray() }
    }
    Set-Result $Sh['Failed']
}

# The lines of a stream, without their ends.
function Read-CmdLines($Stream) {
    $memory = [IO.MemoryStream]::new()
    $Stream.CopyTo($memory)
    if ($memory.Length) { (ConvertFrom-Bytes $memory.ToArray()) -replace '\r?\n\z' -split '\r?\n' }
}

function Read-CmdFile($Name) {
    $file = Open-CmdFile $Name 'Read'
    try { Read-CmdLines $file.Stream } finally { Close-Descriptor $file }
}
