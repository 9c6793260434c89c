# Arguments of helpers. A word is a string; an expansion that makes any number of them is $null, a string or an array.

# The words as one flat array of strings.
function Get-Words($Words) {
    , [string[]]@(foreach ($word in $Words) { foreach ($item in $word) { if ($null -ne $item) { $item } } })
}

# A command's operands. Its flags were read at translation time, so one that turns up now must not pass for a name.
function Get-Operands($Operands) {
    $checked = $true
    , [string[]]@(foreach ($word in (Get-Words $Operands)) {
        if ($checked -and $word -match '(?s)^-.') {
            if ($word -ne '--') { Stop-Untranslated "the flag $word, which was not known at translation time" }
            $checked = $false
        } else { $word }
    })
}

function Get-OneWord($Words) {
    $Words = Get-Words $Words
    if ($Words.Count -ne 1) { Stop-Untranslated "an unquoted expansion that made $($Words.Count) words where one was expected" }
    $Words[0]
}
