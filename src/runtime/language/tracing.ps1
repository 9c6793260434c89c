# set -x, and the position that a trap can ask for.

# Shows a command's words, the Text of a test, or the value just Assigned to a variable.
function Write-Trace {
    if (-not $Sh['Options']['xtrace']) { return }
    $quote = { if ($args[0] -match '^(?![#~])[^\s''"\\|&;()<>!{}*[?\]^$`]+\z') { $args[0] } else { "'$($args[0].Replace("'", "'\''"))'" } }
    $line = switch ($args[0].'<CommandParameterName>') {
        'Text' { $args[1] }
        'Assigned' { $value = Get-ShellVariable $args[1]; "$($args[1])=$(if ($value) { & $quote $value })" }
        default { @(foreach ($word in (Get-Words $args)) { & $quote $word }) -join ' ' }
    }
    $prompt = Get-ShellVariable 'PS4'
    Write-Text "$(if ($null -eq $prompt -or $prompt.Contains('$')) { '+ ' } else { $prompt })$line`n" 2
}

# What $LINENO and $BASH_COMMAND are in a trap. The commands that a trap runs do not move it.
function Set-Position($Line, $Command) {
    if ($null -ne $Sh['TrapStatus']) { return }
    if ($Line) { $Sh['Line'] = $Line } else { $Sh['Command'] = $Command }
}

# test or [ as a condition, with its trace.
function Test-Traced($Name) {
    $words = Get-Words $args
    Write-Trace $Name $words
    if ($Name -eq '[') { Test-Bracket $words } else { Test-Expression $words }
}
