# The test builtin, for words whose number is known only at run time. A malformed expression is a FormatException.

# test with any operator
function Test-Expression { Invoke-Test $args { Test-FileOperator $args[0] $args[1] $args[2] } }

# test of strings and numbers
function Test-Comparison { Invoke-Test $args { Stop-Untranslated "test $($args[0]), which was not known at translation time" } }

# Returns the outcome and leaves 0, 1 or 2 as the status.
function Invoke-Test($Words, $FileTest) {
    $test = @{ Words = Get-Words $Words; At = 0; FileTest = $FileTest }
    try {
        $outcome = $test.Words.Count -and (Read-TestWords $test.Words.Count)
        if ($test.At -lt $test.Words.Count) { throw [FormatException]'too many arguments' }
        $Sh['Status'] = [int](-not $outcome)
    } catch [FormatException] {
        Write-Text "$($Sh['Name']): test: $($_.Exception.Message)`n" 2
        $Sh['Status'] = 2
    }
    $Sh['Status'] -eq 0
}

# Up to four words are read by their number, so that an operand may look like an operator.
function Read-TestWords($Count) {
    $a, $b, $c, $d = $test.Words[$test.At..($test.At + 3)]
    if ($Count -eq 1) { $test.At++; return $a.Length -gt 0 }
    if ($Count -eq 3 -and $b -cmatch '^([!=]?=|[<>]|-(eq|ne|[lg][te]|[no]t|ef|a|o))\z') { $test.At += 3; return Test-BinaryOperator $a $b $c }
    if ($Count -le 4 -and $a -ceq '!') { $test.At++; return -not (Read-TestWords ($Count - 1)) }
    if ($Count -eq 2) { $test.At += 2; return Test-UnaryOperator $a $b }
    if ($Count -le 4 -and $a -ceq '(' -and $test.Words[$test.At + $Count - 1] -ceq ')') { $test.At++; Read-TestWords ($Count - 2); $test.At++; return }
    if ($Count -eq 3) { throw [FormatException]"${b}: binary operator expected" }
    Read-TestList
}

# Terms joined by -a and -o.
function Read-TestList {
    $any, $all = $false, (Read-TestTerm)
    while ($test.Words[$test.At] -cin '-a', '-o') {
        if ($test.Words[$test.At++] -ceq '-o') { $any, $all = ($any -or $all), $true }
        $all = (Read-TestTerm) -and $all
    }
    $any -or $all
}

function Read-TestTerm {
    $a, $b, $c, $null = $test.Words[$test.At..($test.At + 2)]
    $test.At++
    if ($null -eq $a) { throw [FormatException]'argument expected' }
    if ($a -ceq '!') { return -not (Read-TestTerm) }
    if ($a -ceq '(') {
        Read-TestList
        if ($test.Words[$test.At++] -cne ')') { throw [FormatException]"')' expected" }
    }
    elseif ($null -ne $c -and $b -cmatch '^([!=]?=|[<>]|-(eq|ne|[lg][te]|[no]t|ef))\z') { $test.At += 2; Test-BinaryOperator $a $b $c }
    elseif ($null -ne $b -and $a -cmatch '^-[a-hknoprstuvwxzGLNORS]\z') { $test.At++; Test-UnaryOperator $a $b }
    else { $a.Length -gt 0 }
}

function Test-UnaryOperator($Operator, $Word) {
    switch -Regex -CaseSensitive ($Operator) {
        '^-n$' { $Word.Length -gt 0 }
        '^-z$' { $Word.Length -eq 0 }
        '^-v$' { $null -ne (Get-ShellVariable $Word) }
        '^-o$' { [bool]$Sh['Options'][$Word] }
        '^-[a-hkprstuwxGLNORS]$' { & $test.FileTest $Operator $Word }
        default { throw [FormatException]"${Operator}: unary operator expected" }
    }
}

function Test-BinaryOperator($Left, $Operator, $Right) {
    $order = [string]::CompareOrdinal($Left, $Right)
    if ($Operator -match '^-(eq|ne|[lg].)') {
        $first, $second = foreach ($word in $Left, $Right) {
            if ($word -notmatch '^\s*[-+]?[0-9]+[ \t]*\z' -or $null -eq ($word -as [long])) { throw [FormatException]"${word}: integer expression expected" }
            [long]$word
        }
        $order = $first.CompareTo($second)
    }
    switch -Regex ($Operator) {
        '^(==?|-eq)' { $order -eq 0 }
        '!=|-ne' { $order -ne 0 }
        '<|-lt' { $order -lt 0 }
        '>|-gt' { $order -gt 0 }
        '-le' { $order -le 0 }
        '-ge' { $order -ge 0 }
        '-a' { $Left -and $Right }
        '-o$' { $Left -or $Right }
        '-[no]t|-ef' { & $test.FileTest $Operator $Left $Right }
    }
}

function Test-FileOperator($Operator, $Path, $Other) {
    switch -Regex -CaseSensitive ($Operator) {
        '^-[ae]$' { Test-Exists $Path }
        '^-d$' { Test-Directory $Path }
        '^-f$' { Test-File $Path }
        '^-s$' { Test-NonEmpty $Path }
        '^-[hL]$' { Test-Link $Path }
        '^-r$' { Test-Readable $Path }
        '^-w$' { Test-Writable $Path }
        '^-x$' { Test-Executable $Path }
        '^-t$' { Test-Terminal $Path }
        '^-nt$' { Test-Newer $Path $Other }
        '^-ot$' { Test-Newer $Other $Path }
        '^-ef$' { Test-SameFile $Path $Other }
        '^-R$' { Stop-Untranslated 'test -R' }
        default { Test-FileProperty $Operator $Path }
    }
}
