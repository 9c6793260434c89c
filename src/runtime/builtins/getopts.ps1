# getopts. OptionOffset in $Sh is how far it has come inside a word such as -abc.
function Read-Option($Operands, $Positional) {
    $words = Get-Words $Operands
    if ($words.Count -lt 2) { return Write-Failure 'getopts: usage: getopts optstring name [arg ...]' 2 }
    $letters, $name = $words[0, 1]
    $words = if ($words.Count -gt 2) { , $words[2..$words.Count] } else { Get-Words $Positional }
    $index = if ((Get-ShellVariable 'OPTIND') -match '^\s*\+?0*([1-9][0-9]{0,8})') { [int]$Matches[1] } else { 1 }
    $word = "$($words[$index - 1])"
    $offset = [Math]::Max(1, [int]$Sh['OptionOffset'])
    if ($offset -ge $word.Length) { $offset = 1 }
    $option, $value, $fault, $status = '?', $null, $null, 0
    if ($word.Length -lt 2 -or $word[0] -ne '-' -or $word.Equals('--')) {
        $index = [Math]::Min($index + $word.Equals('--'), $words.Count + 1)
        $offset, $status = 0, 1
    } else {
        $letter = $word[$offset++]
        $rest = $word.Substring($offset)
        $at = if ($letter -eq ':') { -1 } else { $letters.IndexOf($letter) }
        $valued = $at -ge 0 -and $letters[$at + 1] -eq ':'
        if ($valued -or -not $rest) { $index++; $offset = 0 }
        if ($at -lt 0) { $fault = 'illegal option' }
        elseif ($valued -and -not $rest -and $index -gt $words.Count) { $fault = 'option requires an argument' }
        else { $option = "$letter" }
        if ($valued -and -not $fault) { $value = if ($rest) { $rest } else { $words[$index++ - 1] } }
        if ($fault -and $letters[0] -eq ':') {
            $value = "$letter"
            if ($valued) { $option = ':' }
        } elseif ($fault -and (Get-ShellVariable 'OPTERR') -notmatch '^(?!\s*[-+]?0*[1-9]).') {
            Write-Text "$($Sh['Name']): $fault -- $letter`n" 2
        }
    }
    Set-ShellVariable 'OPTIND' "$index"
    $Sh['OptionOffset'] = $offset
    if ($null -eq $value) { Remove-ShellVariable 'OPTARG' } else { Set-ShellVariable 'OPTARG' $value }
    $Sh['AssignFailed'] = $false
    Set-ShellVariable $name $option
    Set-Status ($status -bor $Sh['AssignFailed'])
}
