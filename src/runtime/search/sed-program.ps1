# sed programs that run once for each line. The program gets sed's state as $_: Line is the pattern space, which $null
# deletes, and Hold the hold space. LineCut and HoldCut tell that the line had no end, which its output then owes.

# -Values holds what the program takes from the script. It takes the flags of Use-SedFiles too.
function Invoke-Sed($Program, $Operands, $Values, [switch]$Quiet) {
    $output = [Text.StringBuilder]::new()
    $lines = [Collections.Queue]::new()
    try {
        Use-SedFiles $Operands @args -Work {
            param($Sed)
            $Sed.Values, $Sed.Output, $Sed.Lines, $Sed.Quiet = @($Values), $output, $lines, [bool]$Quiet
            $Sed.Number, $Sed.Hold, $Sed.HoldCut, $Sed.Open, $Sed.Sources = 0, '', $false, @{}, [hashtable]::new()
            $once = , $Sed
            while ($null -eq $Sed.Quit -and ($Sed.Again -or $lines.Count -or -not (Test-SedLast $Sed))) {
                if ($Sed.Again) { $Sed.Again = $false } else {
                    $Sed.Line = $lines.Dequeue()
                    $Sed.Number++
                    $Sed.LineCut = $Sed.BlockCut
                    $Sed.File = $Sed.BlockFile
                    $Sed.Replaced = $false
                }
                $null = $once.Where($Program) # the quickest way to call a block
                if ($Sed.Quiet -or $Sed.Again -or $null -eq $Sed.Line) { }
                elseif ($Sed.Owed -or $Sed.LineCut) { Write-SedLine $Sed }
                else { $null = $output.Append($Sed.Line + $Sed.End) }
                if ($null -ne $Sed.After -and -not $Sed.Again) { Write-SedText $Sed $Sed.After; $Sed.After = $null }
            }
            if ($null -ne $Sed.Quit -and $null -ne $Sed.Line) { Write-SedText $Sed '' } # q ends the last line
            Write-SedOutput $Sed $output.ToString()
            $output.Length = 0
            # After q, the next command that reads the same file gets the rest.
            if ($Sed.Reader.Stream.CanSeek) { $Sed.Reader.Stream.Position -= $Sed.Reader.Count + (ConvertTo-Bytes (-join $lines)).Length + $lines.Count }
        }
    } finally { foreach ($value in $Values) { if ($value.Target) { Close-Descriptor $value.Target } } }
}

# $: whether the input has ended. What has been printed goes out before sed waits for more.
function Test-SedLast($Sed) {
    if ($Sed.Lines.Count) { return $false }
    Write-SedOutput $Sed $Sed.Output.ToString()
    $Sed.Output.Length = 0
    foreach ($line in (Read-SedLines $Sed)) { $Sed.Lines.Enqueue($line) }
    -not $Sed.Lines.Count
}

# p, and with -First P
function Write-SedLine($Sed, [switch]$First) {
    $length = if ($First) { $Sed.Line.IndexOf($Sed.End) + 1 }
    if ($length) { Write-SedText $Sed $Sed.Line.Substring(0, $length) }
    elseif ($Sed.LineCut) { Write-SedText $Sed $Sed.Line; $Sed.Owed = "$($Sed.End)" }
    else { $null = $Sed.Output.Append("$($Sed.Owed)$($Sed.Line)$($Sed.End)"); $Sed.Owed = '' }
}

function Write-SedText($Sed, [string]$Text) {
    $null = $Sed.Output.Append("$($Sed.Owed)$Text")
    $Sed.Owed = ''
}

# s
function Edit-SedLine($Sed, $Step) {
    $Sed.Regex = $Step.Source
    if ($Step.Parts) { $Sed.Line, $Sed.Changed = Invoke-DetailedSubstitution $Step $Sed.Line } # optional
    elseif ($Sed.Changed = $Step.Regex.IsMatch($Sed.Line)) { $Sed.Line = $Step.Regex.Replace($Sed.Line, $Step.Replacement) }
    if ($Sed.Changed) { $Sed.Replaced = $true; if ($Step.Print) { Write-SedLine $Sed } }
}

# Whether the line matches a plain expression, which an empty one stands for from now on.
function Test-SedRegex($Sed, $Regex) {
    $Sed.Regex = $Regex
    (Get-Regex $Regex).IsMatch($Sed.Line)
}

# What an empty expression stands for.
function Get-SedRegex($Sed) {
    if ($null -eq $Sed.Regex) { Stop-Untranslated 'an empty regular expression in sed with none before it' }
    $Sed.Regex
}

# first,last. A number is a line, a string is a plain expression, and a Boolean is the outcome of any other address.
# For the last, -Following is +N and -Multiple is ~N. Open has the range's end while it is open.
function Test-SedRange($Sed, $Id, $First, $Last, [switch]$Following, [switch]$Multiple) {
    $line = $Sed.Number
    if ($null -eq $Sed.Open[$Id]) {
        if ($First -is [string]) { if (-not (Test-SedRegex $Sed $First)) { return $false } }
        elseif ($First -is [bool]) { if (-not $First) { return $false } }
        elseif ($line -lt $First -or $Sed.Open["used $Id"]) { return $false }
        $Sed.Open["used $Id"] = $true
        $Sed.Open[$Id] = if ($Following) { $line + $Last } elseif ($Multiple -and $Last) { $line + $Last - $line % $Last } else { $Last }
        # The end is not looked for in the first line, unless the range starts at line 0.
        if ($Last -is [string] -and -not ($First -is [ValueType] -and $First -eq 0)) { return $true }
        if ($Last -isnot [string] -and $Last -isnot [bool] -and $line -ge $Sed.Open[$Id]) {
            $Sed.Open[$Id] = $null
            return $Following -or $Multiple -or $line -eq $Last -or $First -is [string] -or $First -is [bool] -or $line -eq $First
        }
    }
    $ends = if ($Last -is [string]) { Test-SedRegex $Sed $Last } elseif ($Last -is [bool]) { $Last } else { $line -ge $Sed.Open[$Id] }
    if ($ends) { $Sed.Open[$Id] = $null }
    $Following -or $Multiple -or $Last -is [string] -or $Last -is [bool] -or $line -le $Last
}

# n, and with -Append N. It is false when there is no next line.
function Step-SedLine($Sed, [switch]$Append) {
    if (-not $Sed.Lines.Count -and (Test-SedLast $Sed)) { return $false }
    if (-not ($Append -or $Sed.Quiet)) { Write-SedLine $Sed }
    if ($null -ne $Sed.After) { Write-SedText $Sed $Sed.After; $Sed.After = $null }
    $Sed.Line = if ($Append) { $Sed.Line + $Sed.End + $Sed.Lines.Dequeue() } else { $Sed.Lines.Dequeue() }
    $Sed.Number++
    $Sed.LineCut, $Sed.File, $Sed.Replaced = $Sed.BlockCut, $Sed.BlockFile, $false
    $true
}

# D
function Remove-SedFirstLine($Sed) {
    $length = $Sed.Line.IndexOf($Sed.End) + 1
    $Sed.Again = [bool]$length
    $Sed.Line = if ($length) { $Sed.Line.Substring($length) } else { $null }
}

# g and h, and with -Append G and H
function Copy-SedSpace($Sed, $From, $To, [switch]$Append) {
    $Sed[$To] = if ($Append) { $Sed[$To] + $Sed.End + $Sed[$From] } else { $Sed[$From] }
    $Sed["${To}Cut"] = $Sed["${From}Cut"]
}

# x
function Switch-SedSpaces($Sed) { $Sed.Line, $Sed.LineCut, $Sed.Hold, $Sed.HoldCut = $Sed.Hold, $Sed.HoldCut, $Sed.Line, $Sed.LineCut }

# t and T: whether a substitution was made since the last line was read or this was last asked.
function Test-SedReplaced($Sed) {
    $Sed.Replaced
    $Sed.Replaced = $false
}

# y
function Convert-SedCharacters($Sed, [string]$From, [string]$To) {
    $sources, $targets = foreach ($text in $From, $To) { , [string[]]@([regex]::Matches($text, '(?s)[\uD800-\uDBFF]?.').Value) }
    $Sed.Line = -join $(foreach ($character in [regex]::Matches($Sed.Line, '(?s)[\uD800-\uDBFF]?.').Value) {
        $at = [Array]::IndexOf($sources, $character)
        if ($at -lt 0) { $character } else { $targets[$at] }
    })
}

# l
function Write-SedEscaped($Sed, $Width = 70) {
    $text = $row = ''
    foreach ($byte in (ConvertTo-Bytes $Sed.Line)) {
        $named = "\`a`b`f`n`r`t`v".IndexOf([char]$byte)
        $spelling = if ($named -ge 0) { '\' + '\abfnrtv'[$named] } elseif ($byte -ge 32 -and $byte -lt 127) { "$([char]$byte)" } else { '\' + [Convert]::ToString($byte, 8).PadLeft(3, '0') }
        if ($Width -gt 0 -and $row.Length + $spelling.Length -ge $Width) { $text += "$row\`n"; $row = '' }
        $row += $spelling
    }
    Write-SedText $Sed "$text$row`$`n"
}

# r: the text of a file, and none when it cannot be read.
function Read-SedFile($Name) {
    try { $source = Open-Path $Name 'Read' } catch [IO.IOException], [UnauthorizedAccessException] { return '' }
    $bytes = [IO.MemoryStream]::new()
    try { $source.Stream.CopyTo($bytes) } finally { Close-Descriptor $source }
    ConvertFrom-Bytes $bytes.ToArray()
}

# R
function Read-SedFileLine($Sed, $Name) {
    if ($null -eq $Sed.Sources[$Name]) { $Sed.Sources[$Name] = [Collections.Queue]::new([regex]::Matches((Read-SedFile $Name), '.*\n|.+')) }
    if ($Sed.Sources[$Name].Count) { $Sed.Sources[$Name].Dequeue().Value }
}

# The file of a w command, which is emptied before any input is read.
function Open-SedFile($Name) {
    try { @{ Target = Open-Path $Name 'Write' } } catch [IO.IOException], [UnauthorizedAccessException] {
        Write-SedFault "couldn't open file ${Name}: $(Get-ErrorText $_)" 4
    }
}

# w, and with -First W
function Write-SedFile($Sed, $File, [switch]$First) {
    Write-SedOutput $Sed $Sed.Output.ToString()
    $Sed.Output.Length = 0
    $copy = @{ Line = $Sed.Line; LineCut = $Sed.LineCut; End = $Sed.End; Owed = $File.Owed; Output = [Text.StringBuilder]::new() }
    Write-SedLine $copy -First:$First
    $File.Owed = $copy.Owed
    $bytes = ConvertTo-Bytes $copy.Output.ToString()
    $File.Target.Stream.Write($bytes, 0, $bytes.Length)
    if ($File.Target.Flush) { & $File.Target.Flush $File.Target }
}
