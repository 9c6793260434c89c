# Raw text has one character for each byte, so that counting, cutting and comparing it works on bytes.

# An argument as raw text.
function ConvertTo-RawText([string]$Text) {
    if ($Text -cnotmatch '[^\0-\x7F]') { return $Text }
    [Text.Encoding]::GetEncoding(28591).GetString((ConvertTo-Bytes $Text))
}

function Write-RawText([string]$Text) {
    Write-Bytes ([Text.Encoding]::GetEncoding(28591).GetBytes($Text)) $Text.Length
}

# Emits the inputs as raw blocks of lines, ending a last line unless -Exact. The status tells whether all could be read.
function Read-Inputs($Operands, $Tool, [char]$End = "`n", [switch]$Exact) {
    $status = 0
    $names = '-'
    $Sh['WriteFailed'] = $false
    if ($null -ne $Operands -and ($given = Get-Operands $Operands).Count) { $names = $given }
    foreach ($name in $names) {
        $reader = Open-Input $name $Tool
        if (-not $reader) { $status = 1; continue }
        try {
            while ($block = Read-Block $reader $End -Raw) { if ($reader.Ended -and -not $Exact) { $block + $End } else { $block } }
        } finally { Close-Input $reader }
    }
    $Sh['Status'] = $status -bor $Sh['WriteFailed']
}

# The next line of an input as raw text without its end, or $null. For tools that read several inputs in step.
function Read-RawLine($Reader, [char]$End) {
    if (-not $Reader.Lines.Count) {
        $block = Read-Block $Reader $End -Raw
        if (-not $block) { return $null }
        if (-not $Reader.Ended) { $block = $block.Remove($block.Length - 1) }
        $Reader.Lines = [Collections.Generic.Queue[string]]::new($block.Split($End))
    }
    $Reader.Lines.Dequeue()
}

# Raw text with its ASCII letters in capitals, as tools do to ignore case.
function ConvertTo-RawUpper([string]$Text) {
    foreach ($code in 97..122) { $Text = $Text.Replace([char]$code, [char]($code - 32)) }
    $Text
}

# Runs a part of a tool with its output sent to a file, if one is named. A file that cannot be written sets the status.
function Use-OutputFile($Path, $Tool, $Failure, $Writer) {
    if ($null -eq $Path) { return & $Writer }
    try { $file = Open-Path $Path 'Write' } catch {
        Write-Text "${Tool}: ${Path}: $(Get-ErrorText $_)`n" 2
        $Sh['Status'] = $Failure
        return
    }
    $descriptors = $Sh['Fd']
    $Sh['Fd'] = $descriptors.Clone()
    $Sh['Fd'][1] = $file
    try { & $Writer } finally { $Sh['Fd'] = $descriptors; Close-Descriptor $file }
}
