# set and shopt.

function Set-ShellOption($Names, [switch]$Off) {
    foreach ($name in $Names) { $Sh['Options'][$name] = -not $Off } # needs Set-Status
    if ($Sh['Unexported']) { Export-Assigned } # optional
    $Sh['Status'] = 0
}

# Whether the flags of the first line count. To source, and to bash with the script's name, that line is a comment.
function Test-Executed { -not $Sh['Sourced'] -and -not $Sh['NoShebang'] }

# shopt with names alone.
function Show-ShellOption($Names, [switch]$Quiet, [switch]$Reusable) {
    $status = 0
    foreach ($name in $Names) {
        $on = $Sh['Options'][$name]
        if (-not $on) { $status = 1 }
        if ($Reusable) { Write-Text "shopt $(if ($on) { '-s' } else { '-u' }) $name`n" }
        elseif (-not $Quiet) { Write-Text "$($name.PadRight(15))`t$(if ($on) { 'on' } else { 'off' })`n" }
    }
    Set-Status $status
}

# $-
function Get-OptionLetters {
    -join $(foreach ($option in 'a allexport', 'e errexit', 'f noglob', 'h', 'u nounset', 'x xtrace', 'B', 'C noclobber', 'E errtrace') {
        if ($option.Length -eq 1 -or $Sh['Options'][$option.Substring(2)]) { $option[0] }
    })
}

# The words of set without --. Options among them, or none at all, would mean something that was not compiled.
function Assert-NoOptions {
    $words = Get-Words $args
    if (-not $words.Count -or $words[0] -match '^[-+]') { Stop-Untranslated "set $words" }
    , $words
}

# local -
function Save-ShellOptions {
    if (-not $Sh['Frame'].Options) { $Sh['Frame'].Options = $Sh['Options'].Clone() }
    $Sh['Status'] = 0
}
