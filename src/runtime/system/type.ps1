# command -v, type, hash and which

# command -v, for a name that is neither a word of bash nor a compiled utility.
function Write-ProgramName([string]$Name) {
    $found = if (Get-ShellFunction $Name) { $Name } else { Find-Program $Name }
    if ($found) { Write-Line $found } else { Set-Status 1 }
}

# command -v
function Write-CommandName($Operands) {
    $names = Get-Operands $Operands
    $status = [int]($names.Count -gt 0)
    foreach ($name in $names) {
        if (-not ($meaning = Get-Meaning $name)) { continue }
        Write-Text "$(if ($meaning.Path) { $meaning.Path } else { $name })`n"
        $status = 0
    }
    Set-Status $status
}

# type, and with -Any command -V, which is content with one of the names.
function Write-CommandType($Operands, [switch]$Kind, [switch]$Path, [switch]$OnPath, [switch]$All, [switch]$SkipFunctions, [switch]$Any) {
    $names = Get-Operands $Operands
    $kinds = if ($OnPath) { 'file' } elseif ($SkipFunctions) { 'keyword', 'builtin', 'file' }
    $missing = 0
    foreach ($name in $names) {
        $meanings = @(Get-Meaning $name $kinds -All:$All)
        if (-not $meanings.Count) { $missing++ }
        if (-not ($meanings.Count -or $Kind -or $Path -or $OnPath)) { Write-Text "$($Sh['Name']): type: ${name}: not found`n" 2 }
        foreach ($meaning in $meanings) {
            if ($Kind) { Write-Text "$($meaning.Kind)`n" }
            elseif ($meaning.Path) { Write-Text "$(if (-not ($Path -or $OnPath)) { "$name is " })$($meaning.Path)`n" }
            elseif ($Path) { continue }
            elseif ($meaning.Kind -ne 'function') { Write-Text "$name is a shell $($meaning.Kind)`n" }
            elseif (-not [IO.Stream]::Null.Equals($Sh['Fd'][1].Stream)) { Stop-Untranslated "showing the text of the function $name" }
        }
    }
    Set-Status ([int]($missing -and -not ($Any -and $missing -lt $names.Count)))
}

# hash
function Assert-Command($Operands, [switch]$Reset) {
    $status = 0
    foreach ($name in (Get-Operands $Operands)) {
        if ($name.Contains('/') -or (Get-Meaning $name 'function', 'builtin', 'file')) { continue }
        Write-Text "$($Sh['Name']): hash: ${name}: not found`n" 2
        $status = 1
    }
    Set-Status $status
}

# which
function Write-ProgramPath($Operands, [switch]$All) {
    $names = Get-Operands $Operands
    $status = [int](-not $names.Count)
    foreach ($name in $names) {
        $meanings = @(Get-Meaning $name 'file' -All:$All)
        foreach ($meaning in $meanings) { Write-Text "$($meaning.Path)`n" }
        if (-not $meanings.Count) { $status = 1 }
    }
    Set-Status $status
}
