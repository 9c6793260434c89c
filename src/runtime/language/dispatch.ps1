# Commands whose name, or whose flags, are known only at run time.

function Invoke-Words {
    $words = Get-Words $args
    if (-not $words.Count -or -not (Get-ShellFunction $words[0])) { return Invoke-Utility $words }
    Invoke-Function $words[0] @(for ($at = 1; $at -lt $words.Count; $at++) { $words[$at] })
}

# The same for words that are all substitutions: if they come out empty, the last one's status stays.
function Invoke-Substituted {
    $words = Get-Words $args
    if ($words.Count) { Invoke-Words $words } else { Set-Status $Sh['Status'] }
}

# The same without the script's functions.
function Invoke-Utility {
    $words = Get-Words $args
    if (-not $words.Count) { return Set-Status 0 }
    $name = $words[0] -creplace '^(/usr)?/bin/(?=[^/]+\z)'
    $arguments = @(for ($at = 1; $at -lt $words.Count; $at++) { $words[$at] })
    if ($Sh['Utilities'] -and $Sh['Utilities'][$name]) { return Invoke-Compiled $name $arguments } # optional
    switch -CaseSensitive ($name) {
        { $_ -cin ':', 'true', 'false' } { return Set-Status ([int]($_ -eq 'false')) }
        'exit' { Exit-Shell (ConvertTo-Status 'exit' $arguments) }
        { $_ -cin 'bash', 'sh' } { return Invoke-ScriptWords $arguments }
    }
    # A compiled command that is not linked here can still be a real program, though not one of Windows's namesakes.
    $known = Get-KnownNames
    if ($name -cin $known.keyword -or $name -cin $known.builtin -or ($name -cin $known.file -and -not (Find-Program $name))) {
        Stop-Untranslated "$name, which was named only at run time"
    }
    Invoke-Program -SkipFunctions $words
}

# bash with a script and its arguments.
function Invoke-ScriptWords($Words, $Options) {
    $Words = Get-Words $Words
    if (-not $Words.Count -or $Words[0] -like '-*') { Stop-Untranslated "bash $Words" }
    Invoke-ShellScript $Words[0] @(for ($at = 1; $at -lt $Words.Count; $at++) { $Words[$at] }) $Options -NoShebang
}

# Reads a compiled command's flags as the compiler does. A flag's row is: spellings|parameter|kind of value|what it cancels.
function Invoke-Compiled($Name, $Words) {
    $command, $flags, $given = $Sh['Utilities'][$Name], [hashtable]::new(), @{}
    foreach ($row in $command.Flags) { foreach ($spelling in $row.Split('|')[0].Split(' ')) { $flags[$spelling] = "$row|||".Split('|') } }
    if ($command.Whole) { return & $command.Helper $Words }
    $rest = [Collections.Queue]::new($Words)
    $operands = @(while ($rest.Count) {
        $word = $rest.Dequeue()
        if ($word -eq '--') { break }
        if ($word -notlike '-?*') { $word; if ($command.Builtin) { break } else { continue } }
        while ($word) {
            $spelling, $tail = if ($word -like '--*') { $word.Split([char[]]'=', 2) } else { $word.Substring(0, 2), $word.Substring(2) }
            $null, $parameter, $kind, $cancels, $null = $flags[$spelling]
            if (-not $flags[$spelling] -or ($word -like '--*=*' -and -not $kind)) { Stop-Untranslated "$Name $word" }
            $separate = $kind -and $kind -ne 'attached' -and -not $tail -and $word -notlike '--*=*'
            if ($separate -and -not $rest.Count) { Stop-Untranslated "$Name $word without its value" }
            $value = if ($separate) { $rest.Dequeue() } elseif ($kind) { "$tail" } else { $true }
            foreach ($cancelled in $cancels.Split(' ')) { $given.Remove($cancelled) }
            if ($kind -eq 'repeated') { $given[$parameter] += @($value) } elseif ($parameter) { $given[$parameter] = $value }
            $word = if ($tail -and -not $kind) { "-$tail" }
        }
    })
    $operands += $rest.ToArray()
    if ($operands -like '-?*') { $operands = @('--') + $operands }
    & $command.Helper $operands @given
}

# [ ... ], when not even its closing bracket is known.
function Test-Bracket {
    $words = Get-Words $args
    if ($words[-1] -eq ']') { return Test-Expression @(for ($at = 0; $at -lt $words.Count - 1; $at++) { $words[$at] }) }
    Write-Text "$($Sh['Name']): [: missing ``]'`n" 2
    $Sh['Status'] = 2
    $false
}

# The shell's own builtins, when they are named at run time.
function Invoke-TestWords($Words) { $null = Test-Expression $Words; Set-Status $Sh['Status'] }

function Invoke-Bracket($Words) { $null = Test-Bracket $Words; Set-Status $Sh['Status'] }

function Invoke-Export($Words) { Set-Declarations $Words -Add 'x' }

function Invoke-CommandWords($Words) {
    if ($Words[0] -notlike '-*') { return Invoke-Utility $Words }
    if ($Words[0] -cne '-v' -or $Words.Count -ne 2) { Stop-Untranslated "command $Words, which was named only at run time" }
    Write-CommandName $Words[1]
}
