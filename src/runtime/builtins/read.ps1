# read: takes one line and gives its fields to the variables.
function Read-Variable($Operands, [switch]$Raw, $Array, $Delimiter = "`n", $Prompt, $Fd = 0) {
    $names = Get-Operands $Operands
    $source = Start-Reading $names $Fd $Prompt
    if (-not $source) { return }
    $end = $Sh['Utf8'].GetBytes("$Delimiter`0")[0]
    $line = Read-Record $source $end
    while (-not ($Raw -or $Sh['Status']) -and ($line.Length - $line.TrimEnd('\').Length) % 2) { $line += [char]$end + (Read-Record $source $end) }
    Set-Fields $line.Replace("`0", '') $names $Array $Raw $Sh['Status'] (Get-ShellVariable 'IFS')
}

# Checks read's arguments and shows its prompt. Returns the descriptor to read.
function Start-Reading($Names, $Fd, $Prompt) {
    if ($Names.Count -and $Names[0] -cnotmatch '^[A-Za-z_]\w*(\[.+\])?\z') { return Write-Failure "read: '$($Names[0])': not a valid identifier" }
    $source = if ($Fd -match '^[0-9]{1,9}\z') { $Sh['Fd'][[int]$Fd] }
    if (-not $source.Stream.CanRead) { return Write-Failure "read: ${Fd}: Bad file descriptor" }
    if ($null -eq $source.Terminal) { $source.Terminal = ($source.Own -eq 0 -and -not [Console]::IsInputRedirected) -or $source.Stream.Name -ceq '/dev/tty' }
    if ($Prompt -and $source.Terminal) { Write-Text $Prompt 2 }
    $source
}

# The text up to a delimiter, taking nothing beyond it from the descriptor. The status is 1 if the input ended first.
function Read-Record($Source, [byte]$End) {
    if ($Source.Terminal -and $End -eq 10 -and -not [Console]::IsInputRedirected) {
        $line = [Console]::ReadLine()
        $Sh['Status'] = [int]($null -eq $line)
        return "$line"
    }
    $stream = $Source.Stream
    $record = [IO.MemoryStream]::new()
    if ($stream.CanSeek) {
        $buffer = [byte[]]::new(512)
        do {
            $count = $stream.Read($buffer, 0, 512)
            $at = [Array]::IndexOf($buffer, $End, 0, $count)
            if ($at -lt 0) { $record.Write($buffer, 0, $count) } else { $record.Write($buffer, 0, $at); $stream.Position += $at + 1 - $count }
        } while ($count -and $at -lt 0)
    } else {
        while (($at = $stream.ReadByte()) -ge 0 -and $at -ne $End) { $record.WriteByte($at) }
    }
    $Sh['Status'] = [int]($at -lt 0)
    $line = ConvertFrom-Bytes $record.ToArray()
    if ($Source.Terminal) { $line.TrimEnd("`r") } else { $line }
}

# Splits a line at IFS and ends read. The last variable takes the rest; without -r a backslash protects a character.
function Set-Fields([string]$Line, $Names, $Array, $Raw, $Status, $Separators) {
    $escaped = -not $Raw -and $Line.Contains('\')
    if ($escaped) { $Line = $Line -replace '(\\.)|\\\n', '$1' }
    if ($null -eq $Separators) { $Separators = " `t`n" }
    if (-not $Names.Count -and $null -eq $Array) { $Names = , 'REPLY'; $Separators = '' }
    $blanks = ($Separators -replace '[^ \t\n]') + "`0" -as [char[]]
    $white = "[\0$($Separators -replace '[^ \t-\r]')]"
    $any = "\0$($Separators -replace '[\\\[\]^-]', '\$0')"
    $Line = $Line.TrimStart($blanks)
    $fields = [regex]::Matches($Line, "\G(?>$white*)(?!\z)((?:$(if ($escaped) { '\\.?|' })[^$any])*)$white*(?:[$any]$white*)?")
    $values = @(foreach ($field in $fields) { $field.Groups[1].Value })
    $last = $Names.Count - 1
    $rest = $null -eq $Array -and $values.Count -gt $Names.Count
    if ($rest) { $values[$last] = $Line.Substring($fields[$last].Index) }
    if ($escaped) { $values = $values -replace '\\(.?)', '$1' }
    if ($rest) { $values[$last] = $values[$last].TrimEnd($blanks) }
    $Sh['AssignFailed'] = $false
    if ($null -ne $Array) { Set-ShellArray $Array $values }
    else { for ($at = 0; $at -le $last -and -not $Sh['AssignFailed']; $at++) { Set-ShellVariable $Names[$at] "$($values[$at])" } }
    if ($Sh['AssignFailed']) { Set-Status 1 } else { Set-Status $Status }
}
