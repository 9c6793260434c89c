# grep with line numbers, offsets, context or colour. It takes the flags of Select-Line too, and its printer reads that helper's state.
function Show-Line($Regex, $Operands, [switch]$Number, [switch]$Offset, [switch]$Color, $Before, $After, $Context,
    $Separator = '--', [switch]$NoSeparator) {
    $grouped = -not $NoSeparator -and ($null -ne $Before -or $null -ne $After -or $null -ne $Context)
    if ($null -eq $Before) { $Before = [long]$Context }
    if ($null -eq $After) { $After = [long]$Context }
    $shown = @{}
    $others = ConvertTo-FlagTable $args
    Select-Line $Regex $Operands @others -Print {
        param($Lines, $Left)
        if (-not $file.Earlier) { $file.Earlier = [Collections.Queue]::new(); $file.Offset = 0 }
        -join $(foreach ($line in $Lines) {
            $entry = $line, (++$file.Number), $file.Offset
            if ($Offset) { $file.Offset += (ConvertTo-Bytes $line).Length + 1 }
            if ($Left -and $search.IsMatch($line) -ne $Invert) {
                $adjoins = $file.Printed -and $file.Printed -eq $file.Number - $file.Earlier.Count - 1
                if ($grouped -and $shown.Any -and -not $adjoins) { (Format-GrepColor $Separator 36) + "`n" }
                while ($file.Earlier.Count) { Format-GrepLine $file.Earlier.Dequeue() '-' }
                Format-GrepLine $entry ':'
                $Left--
                $shown.Any, $file.Trailing, $file.Printed = $true, $After, $file.Number
            } elseif ($file.Trailing) {
                Format-GrepLine $entry '-'
                $file.Trailing--
                $file.Printed = $file.Number
            } elseif ($Before) {
                $file.Earlier.Enqueue($entry)
                if ($file.Earlier.Count -gt $Before) { $null = $file.Earlier.Dequeue() }
            }
        })
    }
}

# What Show-Line prints for a line, its number and its offset. The mark is : for a selected line and - for context.
function Format-GrepLine($Entry, $Mark) {
    $line, $lineNumber, $start = $Entry
    $matching = ($Mark -eq ':') -ne $Invert
    if ($Color) { $Mark = Format-GrepColor $Mark 36 }
    $head = if ($named) { (Format-GrepColor $file.Name 35) + $(if ($NullName) { "`0" } else { $Mark }) }
    if ($Number) { $head += $(if ($Color) { Format-GrepColor $lineNumber 32 } else { "$lineNumber" }) + $Mark }
    $rest = ''
    $at = 0
    foreach ($match in $(if ($matching -and ($Only -or $Color)) { $search.Matches($line) })) {
        # The group K stands where a Perl expression has \K.
        $from = [Math]::Max($match.Index, $match.Groups['K'].Index)
        $part = $line.Substring($from, $match.Index + $match.Length - $from)
        if (-not $part) { continue }
        $place = if ($Offset) { (Format-GrepColor ($start + (ConvertTo-Bytes $line.Substring(0, $from)).Length) 32) + $Mark }
        if ($Only) { "$head$place$(Format-GrepColor $part '01;31')$end" }
        $rest += $line.Substring($at, $from - $at) + (Format-GrepColor $part '01;31')
        $at = $from + $part.Length
    }
    if ($Offset) { $head += (Format-GrepColor $start 32) + $Mark }
    if (-not $Only) { "$head$rest$($line.Substring($at))$end" }
}

function Format-GrepColor([string]$Part, $Code) {
    if ($Color) { '{0}[{1}m{0}[K{2}{0}[m{0}[K' -f [char]27, $Code, $Part } else { $Part }
}

# The flags that a helper did not declare, to pass on. Splatting $args itself would part -Flag:$value from its value.
function ConvertTo-FlagTable($Words) {
    $table = @{}
    foreach ($word in $Words) {
        if ($word -is [string] -and $word.'<CommandParameterName>') { $name = $word.Trim([char[]]'-:'); $table[$name] = $true } else { $table[$name] = $word }
    }
    $table
}
