# Running a compiled awk program. $Awk holds its special variables and its input and output.

# awk. $Assignable lists the variables that the program expects operands to assign.
function Invoke-Awk($Operands, $Assign, $Assignable, $Spliced, $Program) {
    if ($Spliced -and $Spliced.ContainsValue($null)) { return Write-Failure 'awk: syntax error: a value is missing' 2 }
    $Awk = @{
        FS = ' '; OFS = ' '; RS = "`n"; ORS = "`n"; SUBSEP = "$([char]0x1C)"; CONVFMT = '%.6g'; OFMT = '%.6g'; FILENAME = ''
        NR = 0; FNR = 0; NF = 0; RSTART = 0; RLENGTH = -1; ARGC = 0; ARGV = New-AwkArray; Field = @('')
        Variables = New-AwkArray; Patterns = New-AwkArray; Files = New-AwkArray; Spliced = $Spliced; Assignable = $Assignable
        Output = [Text.StringBuilder]::new(); Blanks = " `t`n".ToCharArray(); Operand = 0; Status = 0
    }
    foreach ($word in (Get-Words 'awk', (Get-Words $Operands))) { $Awk.ARGV["$(($Awk.ARGC++))"] = $word }
    foreach ($assignment in $Assign) { Set-AwkVariable $assignment }
    $Sh['WriteFailed'] = $false
    try {
        :awk do { :program do { & $Program $Awk } while ($false) } while ($false)
        Send-AwkOutput
    } finally {
        Close-AwkSource
        foreach ($file in $Awk.Files.get_Values()) { Close-Input $file }
    }
    Set-Status $(if ($Sh['WriteFailed']) { 2 } else { [long][Math]::Truncate([double]$Awk.Status) -band 255 })
}

# An error that ends the program without END.
function Stop-Awk($Message) {
    Write-Text "awk: $Message`n" 2
    $Awk.Status = 2
    break awk
}

function New-AwkArray { [Collections.Generic.Dictionary[string, object]]::new() }

# name=value on the command line.
function Set-AwkVariable([string]$Assignment) {
    $name, $value = $Assignment.Split([char[]]'=', 2)
    $value = Expand-AwkEscapes $value
    if ($name -cmatch '^(O?[FR]S|SUBSEP|CONVFMT|OFMT|FILENAME)$') { $Awk[$name] = $value } else { $Awk.Variables[$name] = $value }
}

function Expand-AwkEscapes([string]$Text) {
    [regex]::Replace($Text, '\\([abfnrtv"/\\]|[0-7]{1,3}|x[0-9a-fA-F]{1,2})', {
        $escape = $args[0].Groups[1].Value
        $named = 'abfnrtv"/\'.IndexOf($escape[0])
        if ($named -ge 0) { return [string]"`a`b`f`n`r`t`v`"/\"[$named] }
        $code = if ($escape[0] -eq 'x') { [Convert]::ToInt32($escape.Substring(1), 16) } else { [Convert]::ToInt32($escape, 8) % 256 }
        [string][char]$(if ($code -lt 128) { $code } else { 0xDC00 + $code })
    })
}

# print
function Write-AwkLine([string]$Text) {
    if ($Awk.Output.Append($Text + $Awk.ORS).Length -gt 32768) { Send-AwkOutput }
}

# printf
function Write-AwkText([string]$Text) {
    if ($Awk.Output.Append($Text).Length -gt 32768) { Send-AwkOutput }
}

function Send-AwkOutput {
    if ($Awk.Output.Length) { Write-Text $Awk.Output.ToString() }
    $Awk.Output.Length = 0
}

# awk '/pattern/ { print $N }'
function Write-AwkField($Number, $Operands, [string[]]$Separator, $Matching = '') {
    $names = Get-Words $Operands
    if ($names -cmatch '^[A-Za-z_][A-Za-z0-9_]*=') { Stop-Untranslated 'an assignment among the files of awk, which was not known at translation time' }
    $names = if ($names -match '.') { $names -match '.' } else { '-' }
    $index = if ($Number -is [string]) { -1 } else { $Number }
    $how = if ($Separator) { [StringSplitOptions]::None } else { [StringSplitOptions]::RemoveEmptyEntries }
    if (-not $Separator) { $Separator = ' ', "`t" }
    foreach ($name in $names) {
        $reader = Open-Input $name 'awk'
        if (-not $reader) { return Set-Status 2 }
        try {
            while ($block = Read-Block $reader) {
                $lines = ($block -replace '\n\z').Split([char]10) -cmatch $Matching
                Write-Text (-join $(foreach ($line in $lines) { "$((@($line) + $line.Split($Separator, $how))[$index])`n" }))
            }
        } finally { Close-Input $reader }
    }
    $Sh['Status'] = 0
}
