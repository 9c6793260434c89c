# The test builtin, for words whose number is known only at run time. A malformed expression is a FormatException.

# Returns the outcome and leaves 0, 1 or 2 as the status.
function Test-Expression {
    $test = @{ Words = Get-Words $args; At = 0 }
    try {
        $outcome = $test.Words.Count -and (Read-TestWords $test.Words.Count)
        if ($test.At -lt $test.Words.Count) { throw [FormatException]'too many arguments' }
        $Sh.Status = [int](-not $outcome)
    } catch [FormatException] {
        Write-Text "$($Sh.Name): test: $($_.Exception.Message)`n" 2
        $Sh.Status = 2
    }
    $Sh.Status -eq 0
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
        '^-n$' { return $Word.Length -gt 0 }
        '^-z$' { return $Word.Length -eq 0 }
        '^-v$' { return $null -ne (Get-ShellVariable $Word) }
        '^-o$' { return [bool]$Sh.Options[$Word] }
        '^-[ae]$' { return Test-Exists $Word }
        '^-d$' { return Test-Directory $Word }
        '^-f$' { return Test-File $Word }
        '^-s$' { return Test-NonEmpty $Word }
        '^-[hL]$' { return Test-Link $Word }
        '^-r$' { return Test-Readable $Word }
        '^-w$' { return Test-Writable $Word }
        '^-x$' { return Test-Executable $Word }
        '^-t$' { return Test-Terminal $Word }
        '^-[bcgkpuGNOS]$' { return Test-FileProperty $Operator $Word }
        '^-R$' { Stop-Untranslated 'test -R' }
    }
    throw [FormatException]"${Operator}: unary operator expected"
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
        '-nt' { Test-Newer $Left $Right }
        '-ot' { Test-Newer $Right $Left }
        '-ef' { Test-SameFile $Left $Right }
    }
}
