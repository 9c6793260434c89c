# set and if.

# set NAME=value. An empty value removes the variable. Only in a .cmd file does set clear the error level.
function Set-Var([string]$Name, [string]$Value) {
    if (-not $Name) { return Set-Result 1 'The syntax of the command is incorrect.' }
    if ($Name.Contains('=')) { $Name, $Value = "$Name=$Value".Split([char[]]'=', 2) }
    if ($Value.Length) { $Sh['Var'][$Name] = $Value } else { $Sh['Var'].Remove($Name) }
    $Sh['Failed'] = 0
    if ($Sh['SetResets']) { $Sh['Status'] = 0 }
}

# set whose = is not spelt out. Without one it lists the variables that start with the text.
function Invoke-CmdSet([string]$Text) {
    if ($Text.StartsWith('/')) { Stop-Untranslated "set $Text, whose switch was not known at translation time" }
    if (($Text -replace '^"(.*)"[^"]*\z', '$1') -match '(?s)^([^=]*)=(.*)') { return Set-Var $Matches[1] $Matches[2] }
    $names = [string[]]@(foreach ($name in $Sh['Var'].psbase.Keys) { if ($name.StartsWith($Text.Trim(), 'OrdinalIgnoreCase')) { $name } })
    if (-not $names.Count) { return Set-Result 1 "Environment variable $Text not defined" }
    [Array]::Sort($names, [StringComparer]::OrdinalIgnoreCase)
    foreach ($name in $names) { Write-CmdLine "$name=$($Sh['Var'][$name])" }
    if ($Sh['SetResets']) { $Sh['Status'] = 0 }
}

# set /p. Without an answer the variable keeps its value.
function Read-Var([string]$Name, [string]$Prompt) {
    Write-Text ($Prompt -replace '^\s*"(.*)"[^"]*\z', '$1').TrimStart()
    $line = Read-CmdLine
    if ($line.Length) { Set-Var $Name $line } else { Set-Result 1 }
}

# One line of descriptor 0, and not a byte more.
function Read-CmdLine {
    $bytes = [Collections.Generic.List[byte]]::new()
    while (($byte = $Sh['Fd'][0].Stream.ReadByte()) -notin -1, 10) { $bytes.Add($byte) }
    (ConvertFrom-Bytes $bytes.ToArray()).TrimEnd("`r")
}

# if defined
function Test-Var([string]$Name) { $Sh['Var'].ContainsKey($Name) -or $Name -in 'cd', 'date', 'time', 'random', 'errorlevel', 'cmdextversion' }

# if errorlevel: that level or more.
function Test-ErrorLevel([string]$Level) {
    if ($Level -notmatch '^-?\d{1,10}\z') { Stop-Untranslated "if errorlevel $Level" }
    $Sh['Status'] -ge [long]$Level
}

# if a==b
function Test-Same([string]$Left, [string]$Right, [switch]$IgnoreCase) {
    $Left.Equals($Right, [StringComparison]$(if ($IgnoreCase) { 'OrdinalIgnoreCase' } else { 'Ordinal' }))
}

# equ, lss and the rest: as numbers if both are, and else in the order of a dictionary.
function Compare-CmdValue([string]$Left, [string]$Right, [switch]$IgnoreCase) {
    $number = '^[+-]?(0x[0-9a-f]+|0[0-7]*|[1-9][0-9]*)\z'
    if ($Left -match $number -and $Right -match $number) { return (ConvertTo-CmdNumber $Left).CompareTo((ConvertTo-CmdNumber $Right)) }
    if (Test-Same $Left $Right -IgnoreCase:$IgnoreCase) { return 0 }
    $order = [string]::Compare($Left, $Right, [bool]$IgnoreCase, [cultureinfo]::InvariantCulture)
    if ($order) { $order } else { [string]::CompareOrdinal($Left, $Right) }
}
