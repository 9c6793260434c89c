# xargs

# Gives a command the items of the input in $Sh['Items'], a batch at a time. With -EachLine a line is one item and one batch.
# $Program is the command's name where it may be missing, which ends the work.
function Invoke-Batches($Command, [switch]$Zero, $Delimiter, $MaxItems, $MaxLines, [switch]$EachLine, [switch]$SkipEmpty, $File = '-', $Program) {
    foreach ($limit in $MaxItems, $MaxLines) {
        if ($null -ne $limit -and $limit -notmatch '^0*[1-9][0-9]{0,8}$') { return Write-Failure "xargs: invalid number '$limit'" }
    }
    if ($Zero) { $Delimiter = "`0" }
    if ($null -ne $Delimiter -and $Delimiter -notmatch '^[\0-\x7F]\z') { Stop-Untranslated "xargs with the delimiter '$Delimiter'" }
    if ($EachLine) { $MaxItems = 1 }
    $reader = Open-Input $File 'xargs'
    if (-not $reader) { return Set-Status 1 }
    $run = @{ Command = $Command; EachLine = $EachLine; Program = $Program; HidesInput = $File -eq '-'; Status = 0 }
    $batch = [Collections.Generic.List[string]]::new()
    $room = if ($Sh['Windows']) { 30000 } else { 131000 }
    $size = $lines = 0
    try {
        while (-not $run.Stopped -and -not $reader.Unmatched -and ($items = Read-Items $reader $Delimiter $EachLine)) {
            foreach ($item in $items.Found) {
                $size += $item.Text.Length + 1
                if ($batch.Count -and $size -gt $room) { Invoke-Batch $run $batch; $size = $item.Text.Length + 1 }
                $batch.Add($item.Text)
                if ($item.EndsLine) { $lines++ }
                if ($batch.Count -eq $MaxItems -or $lines -eq $MaxLines) { Invoke-Batch $run $batch; $size = $lines = 0 }
            }
        }
        if ($batch.Count -or -not ($run.Started -or $SkipEmpty -or $EachLine -or $reader.Unmatched)) { Invoke-Batch $run $batch }
    } finally { Close-Input $reader }
    if ($reader.Unmatched -and -not $run.Stopped) { Write-Failure 'xargs: unmatched quote; quotes are special to xargs unless -0 is given' }
    else { Set-Status $run.Status }
}

# Runs the command once, without the input that xargs is reading, and empties the batch.
function Invoke-Batch($Run, $Batch) {
    $Run.Items = if ($Run.EachLine) { $Batch[0] } else { , $Batch.ToArray() }
    $Batch.Clear()
    if ($Run.Stopped) { return }
    $Run.Started = $true
    Use-Subshell {
        if ($Run.HidesInput) { $Sh['Fd'][0] = Open-Path '/dev/null' 'Read' }
        $Sh['Items'] = $Run.Items
        & $Run.Command
    }
    if ($Sh['Status'] -eq 255) { Write-Text "xargs: a command exited with status 255; aborting`n" 2; $Run.Status = 124; $Run.Stopped = $true }
    elseif ($Sh['Status'] -eq 141) { $Run.Status = 125; $Run.Stopped = $true }
    elseif ($Sh['Status'] -in 126, 127 -and $Run.Program -and -not (Find-Program $Run.Program)) { $Run.Status = $Sh['Status']; $Run.Stopped = $true }
    elseif ($Sh['Status']) { $Run.Status = 123 }
}

# The items that have arrived, under Found, and whether each ends its line. Nothing at the end of the input.
function Read-Items($Reader, $Delimiter, $WholeLines) {
    if ($null -ne $Delimiter) {
        if ($null -eq ($text = Read-Block $Reader ([char]$Delimiter))) { return }
        if ($text[$text.Length - 1] -ceq [char]$Delimiter) { $text = $text.Remove($text.Length - 1) }
        return @{ Found = @(foreach ($item in $text.Split([char[]]$Delimiter)) { @{ Text = $item; EndsLine = $true } }) }
    }
    if ($null -eq ($text = Read-Block $Reader)) { return }
    while ($text -match '(?<!\\)(\\\\)*\\\n\z' -and $null -ne ($more = Read-Block $Reader)) { $text += $more }
    $quoted = '\\([\s\S]|\z)|''([^''\n]*)''|"([^"\n]*)"'
    $plain = if ($WholeLines) { '[^\n\\''"]' } else { '[^ \t\n\\''"]' }
    @{ Found = @(foreach ($match in [regex]::Matches($text, "(?![ \t-\r])(?<item>(?>$plain+|$quoted)+)(?<end>\n|(?<open>['`"]))?|(?<open>['`"])")) {
        if ($match.Groups['open'].Success) { $Reader.Unmatched = $true; break }
        $item = $match.Groups['item'].Value
        @{ Text = [regex]::Replace($item, $quoted, '$1$2$3'); EndsLine = $match.Groups['end'].Success -and $item -notmatch '[ \t]\z' }
    }) }
}

# xargs -I, for words that are known only at run time.
function Expand-Mark($Words, [string]$Mark, [string]$Item) {
    foreach ($word in (Get-Words $Words)) { $word.Replace($Mark, $Item) }
}
