# Records and fields of awk. A source is a reader with the Text that has been read, and the place At which it is unused.

# Makes the next record the current one. It is cut from the text here when it can be, as calls are slow.
function Read-AwkRecord {
    $source = $Awk.Source
    if ($source -and $Awk.RS.Length -eq 1 -and ($end = $source.Text.IndexOf($Awk.RS[0], $source.At)) -ge 0) {
        $Awk.Line = $source.Text.Substring($source.At, $end - $source.At)
        $source.At = $end + 1; $Awk.NR++; $Awk.FNR++
    } elseif (-not (Read-AwkLine)) { return $false }
    Set-AwkRecord $Awk.Line
    $true
}

# Leaves the next record of the operands in $Awk.Line, and gives 1, or 0 at the end.
function Read-AwkLine {
    while (-not ($Awk.Source -and (Read-AwkSource $Awk.Source))) {
        Close-AwkSource
        if (++$Awk.Operand -lt $Awk.ARGC) { $name = "$($Awk.ARGV["$($Awk.Operand)"])" } elseif ($Awk.Opened) { return 0 } else { $name = '-' }
        if ($name -cmatch '^([A-Za-z_][A-Za-z0-9_]*)=') {
            if ($Matches[1] -cnotin $Awk.Assignable) { Stop-Untranslated "the operand $name of awk, which was not known at translation time" }
            Set-AwkVariable $name
        } elseif ($name) {
            $reader = Open-Input $name 'awk'
            if (-not $reader) { $Awk.Status = 2; break awk }
            $Awk.Source = $reader + @{ Text = ''; At = 0 }; $Awk.Opened = $true; $Awk.FILENAME = $name; $Awk.FNR = 0
        }
    }
    $Awk.NR++; $Awk.FNR++
    1
}

function Close-AwkSource {
    if ($Awk.Source) { Close-Input $Awk.Source }
    $Awk.Source = $null
}

# Leaves the source's next record in $Awk.Line, and tells whether there was one. With an empty RS, blank lines separate.
function Read-AwkSource($Source) {
    $separator = [regex]$(if ($Awk.RS) { Get-AwkSeparator $Awk.RS } else { '\n\n+|\n\z' })
    while ($true) {
        while (-not $Awk.RS -and $Source.Text[$Source.At] -eq 10) { $Source.At++ }
        $found = $separator.Match($Source.Text, $Source.At)
        while ($found.Success -and -not $found.Length) { $found = $found.NextMatch() }
        $end = $found.Index + $found.Length
        # A longer separator may go on in what has yet to be read.
        if ($Source.Drained -or ($found.Success -and ($Awk.RS.Length -eq 1 -or $end -lt $Source.Text.Length))) { break }
        Send-AwkOutput
        $block = Read-Block $Source
        $Source.Text = $Source.Text.Substring($Source.At) + $block; $Source.At = 0; $Source.Drained = -not $block
    }
    if ($Source.At -ge $Source.Text.Length) { return $false }
    $Awk.Line = $Source.Text.Substring($Source.At, $(if ($found.Success) { $found.Index } else { $Source.Text.Length }) - $Source.At)
    $Source.At = if ($found.Success) { $end } else { $Source.Text.Length }
    $true
}

# FS or RS as a pattern of .NET. One character stands for itself.
function Get-AwkSeparator([string]$Text) {
    if ($Text.Length -eq 1) { [regex]::Escape($Text) } elseif ($Awk.Patterns.ContainsKey($Text)) { $Awk.Patterns[$Text] } else { & $Awk.Translate $Text }
}

# $0 = text
function Set-AwkRecord([string]$Text) {
    $Awk.Field = @($Text) + $(if (' '.Equals($Awk.FS)) { , $Text.Split($Awk.Blanks, [StringSplitOptions]::RemoveEmptyEntries) }
        elseif ($Awk.RS -or -not $Awk.FS) { Split-AwkText $Text $Awk.FS } else { Split-AwkText $Text -Pattern "(?:$(Get-AwkSeparator $Awk.FS))|\n" })
    $Awk.NF = $Awk.Field.Count - 1
}

# The fields of a text, by a value of FS or else by a pattern.
function Split-AwkText([string]$Text, [string]$Separator, $Pattern) {
    if (-not $Text) { return , @() }
    if (' '.Equals($Separator)) { return , $Text.Split($Awk.Blanks, [StringSplitOptions]::RemoveEmptyEntries) }
    if ($Separator.Length -eq 1) { return , $Text.Split($Separator[0]) }
    if ($Separator) { $Pattern = Get-AwkSeparator $Separator }
    if (-not $Pattern) { return , [regex]::Split($Text, '(?!^|\z|(?<=[\uD800-\uDBFF]))') }
    $start = 0
    , @(foreach ($found in [regex]::Matches($Text, $Pattern)) {
        if ($found.Length) { $Text.Substring($start, $found.Index - $start); $start = $found.Index + $found.Length }
    }; $Text.Substring($start))
}

function Get-AwkField([double]$Index) {
    if ($Index -le -1) { Stop-Awk "negative field index `$$Index" }
    if ($Index -lt $Awk.Field.Count) { $Awk.Field[[Math]::Truncate($Index)] } else { '' }
}

function Set-AwkField([double]$Index, $Value) {
    $at = [int][Math]::Truncate($Index)
    if ($at -lt 0) { Stop-Awk "negative field index `$$Index" }
    if ($at -eq 0) { return Set-AwkRecord (Format-AwkValue $Value) }
    if ($at -gt $Awk.NF) { $Awk.Field += @('') * ($at - $Awk.NF) }
    $Awk.Field[$at] = $Value
    Set-AwkFieldCount ($Awk.Field.Count - 1)
}

# NF = count, which joins the fields anew.
function Set-AwkFieldCount([double]$Count) {
    if ($Count -lt 0) { Stop-Awk 'NF is set to a negative value' }
    $Awk.NF = [int][Math]::Truncate($Count)
    $Awk.Field = ($Awk.Field + @('') * $Awk.NF)[0..$Awk.NF]
    $texts = for ($at = 1; $at -le $Awk.NF; $at++) { if ($Awk.Field[$at] -is [ValueType]) { Format-AwkValue $Awk.Field[$at] } else { "$($Awk.Field[$at])" } }
    $Awk.Field[0] = $texts -join $Awk.OFS
}
