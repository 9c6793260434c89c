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
    if ($null -ne $Operands -and ($given = Get-Operands $Operands).Count) { $names = $given }
    foreach ($name in $names) {
        $reader = Open-Input $name $Tool
        if (-not $reader) { $status = 1; continue }
        try {
            while ($block = Read-Block $reader $End -Raw) { if ($reader.Ended -and -not $Exact) { $block + $End } else { $block } }
        } finally { Close-Input $reader }
    }
    $Sh.Status = $status
}
