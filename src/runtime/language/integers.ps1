# 64-bit arithmetic.

# A value as arithmetic reads it: a number in any base, or the name of a variable that holds one.
function ConvertTo-Integer([string]$Text, $Depth = 0) {
    if ($Text -match '^-?[1-9][0-9]{0,17}\z|^0\z') { return [long]$Text }
    if ($Text -notmatch '\S') { return 0L }
    if ($Text -cmatch '^\s*([A-Za-z_]\w*)\s*\z' -and $Depth -lt 20) {
        $name = $Matches[1]
        return ConvertTo-Integer (Assert-Set (Get-ShellVariable $name) $name) ($Depth + 1)
    }
    if ($Text -match '^\s*-?[0-9]*\.') { Stop-Command "${Text}: syntax error: invalid arithmetic operator" }
    if ($Text -notmatch '^\s*([-+]?)(?:([0-9]{1,2})#|(0x)|(?=[0-9]))([\w@]*)\s*\z') { Stop-Untranslated "the value '$Text' as an arithmetic expression" }
    $base = if ($Matches[2]) { [int]$Matches[2] } elseif ($Matches[3]) { 16 } elseif ($Matches[4][0] -eq '0') { 8 } else { 10 }
    $value = [decimal]0
    foreach ($character in $(if ($base -le 36) { $Matches[4].ToLowerInvariant() } else { $Matches[4] }).ToCharArray()) {
        $digit = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_'.IndexOf($character)
        if ($digit -lt 0 -or $digit -ge $base -or $base -lt 2 -or $base -gt 64) { Stop-Command "${Text}: value too great for base" }
        $value = ($value * $base + $digit) % 18446744073709551616d
    }
    if ($Matches[1] -eq '-' -and $value) { $value = 18446744073709551616d - $value }
    [BitConverter]::ToInt64([BitConverter]::GetBytes([uint64]$value), 0)
}

# A sum, difference or product that wraps around.
function Get-Wrapped([long]$Left, $Operator, [long]$Right) {
    $result = if ($Operator -eq '+') { $Left + $Right } elseif ($Operator -eq '-') { $Left - $Right } else { $Left * $Right }
    if ($result -is [long]) { return $result }
    $big = [bigint]$Left
    $result = if ($Operator -eq '+') { $big + $Right } elseif ($Operator -eq '-') { $big - $Right } else { $big * $Right }
    [BitConverter]::ToInt64($result.ToByteArray(), 0)
}

function Get-Quotient([long]$Left, [long]$Right) {
    if (-not $Right) { Stop-Command 'division by 0' }
    if ($Right -eq -1 -and $Left -eq [long]::MinValue) { $Left } else { [long](($Left - $Left % $Right) / $Right) }
}

function Get-Remainder([long]$Left, [long]$Right) {
    if (-not $Right) { Stop-Command 'division by 0' }
    if ($Right -eq -1) { 0L } else { $Left % $Right }
}

function Get-Power([long]$Base, [long]$Exponent) {
    if ($Exponent -lt 0) { Stop-Command 'exponent less than 0' }
    for ($result = 1L; $Exponent; $Exponent = $Exponent -shr 1) {
        if ($Exponent -band 1) { $result = Get-Wrapped $result '*' $Base }
        $Base = Get-Wrapped $Base '*' $Base
    }
    $result
}

# Any binary operator that evaluates both sides.
function Invoke-Operator([long]$Left, $Operator, [long]$Right) {
    switch ($Operator) {
        '/' { Get-Quotient $Left $Right }
        '%' { Get-Remainder $Left $Right }
        '**' { Get-Power $Left $Right }
        '&' { $Left -band $Right }
        '|' { $Left -bor $Right }
        '^' { $Left -bxor $Right }
        '<<' { $Left -shl ($Right -band 63) }
        '>>' { $Left -shr ($Right -band 63) }
        '==' { [long]($Left -eq $Right) }
        '!=' { [long]($Left -ne $Right) }
        '<' { [long]($Left -lt $Right) }
        '<=' { [long]($Left -le $Right) }
        '>' { [long]($Left -gt $Right) }
        '>=' { [long]($Left -ge $Right) }
        default { Get-Wrapped $Left $Operator $Right }
    }
}

# An assignment inside arithmetic, which has the number as its value. A variable that holds a number goes on doing so.
function Set-Integer($Name, [long]$Value, $Subscript, [switch]$AsNumber) {
    if ($null -ne $Subscript) { Set-Element $Name $Subscript "$Value" } # optional
    else { Set-Value $Name $(if ($AsNumber -or (Get-Contents $Name) -is [long]) { $Value } else { "$Value" }) }
    if ($Sh['AssignFailed']) { Stop-Command }
    $Value
}

# name[subscript] += value and its like.
function Update-Integer($Name, $Operator, $Operand, $Subscript) {
    $old = ConvertTo-Integer (Get-Element (Get-Contents $Name) $Subscript)
    Set-Integer $Name (Invoke-Operator $old $Operator $Operand) $Subscript
}

# [ a -lt b ], which takes decimal integers only. It leaves its status.
function Test-Number {
    $left = $right = 0L
    $invariant = [Globalization.CultureInfo]::InvariantCulture
    if (-not [long]::TryParse([string]$args[0], [Globalization.NumberStyles]::Integer, $invariant, [ref]$left) -or -not [long]::TryParse([string]$args[2], [Globalization.NumberStyles]::Integer, $invariant, [ref]$right)) {
        Write-Text "$($Sh['Name']): [: $($args -join ' '): integer expression expected`n" 2
        $Sh['Status'] = 2
        return $false
    }
    $holds = switch ($args[1]) { '-eq' { $left -eq $right } '-ne' { $left -ne $right } '-lt' { $left -lt $right } '-le' { $left -le $right } '-gt' { $left -gt $right } '-ge' { $left -ge $right } }
    $Sh['Status'] = [int](-not $holds)
    $holds
}

# Arithmetic as a command, where a bad value only makes it fail.
function Test-Arithmetic($Expression) {
    $outer, $Sh['Recovers'] = $Sh['Recovers'], [int]$Sh['Depth']
    try { :arithmetic do { return [bool](. $Expression) } while ($false) } finally { $Sh['Recovers'] = $outer }
    $false
}
