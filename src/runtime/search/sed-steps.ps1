# sed programs that treat every line alike, and so can work on many at once. All take the flags of Use-SedFiles.

# sed s/regex/replacement/. With -Print, only the lines that it changes.
function Edit-Line($Regex, $Replacement, $Operands, [switch]$All, [switch]$Print) {
    Edit-Stream (New-Substitution $Regex $Replacement -All:$All -Print:$Print) $Operands -Quiet:$Print @args
}

# Passes the lines through substitutions and filters in turn. With -Quiet the last one prints.
function Edit-Stream($Steps, $Operands, [switch]$Quiet, [switch]$Separate, [switch]$InPlace, $Backup, [switch]$NullData) {
    $Steps = @($Steps)
    if (-not $Sh['SedFailed'] -and [Array]::IndexOf([bool[]]@($Steps.Print), $true) -ne $(if ($Quiet) { $Steps.Count - 1 } else { -1 })) {
        Stop-Untranslated 'this use of p in a sed program that was built at run time'
    }
    Use-SedFiles $Operands -Separate:$Separate -InPlace:$InPlace -Backup $Backup -NullData:$NullData -Work {
        param($Sed)
        for ($blocks = 1; $null -ne ($lines = Read-SedLines $Sed); $blocks++) {
            foreach ($step in $Steps) {
                if ($blocks -eq 8) { $step.Regex = Get-CompiledRegex $step.Regex }
                if ($step.Drop) { $lines = $lines -cnotmatch $step.Regex } elseif ($step.Keep -or $step.Print) { $lines = $lines -cmatch $step.Regex }
                if ($step.Parts) { $lines = @(foreach ($line in $lines) { (Invoke-DetailedSubstitution $step $line)[0] }) } # optional
                elseif ($null -ne $step.Replacement) { $lines = $lines -creplace $step.Regex, $step.Replacement }
            }
            if (-not $lines.Count) { continue }
            $text = $Sed.Owed + ($lines -join $Sed.End)
            if ($Sed.BlockCut) { $Sed.Owed = "$($Sed.End)" } else { $Sed.Owed = ''; $text += $Sed.End }
            Write-SedOutput $Sed $text
        }
    }
}

# An s command, from a plain expression and a .NET replacement.
function New-Substitution($Regex, $Replacement, [switch]$All, [switch]$Print) {
    # Without -All the first match takes the rest of the line along. No empty match may touch the match before it.
    $whole = if ($All) { "(?:$Regex)" } else { "(?<match>$Regex)(?<rest>.*)" }
    if (-not $All) { $Replacement = ($Replacement -creplace '(?<!\$)((\$\$)*)\$&', '$1$${match}') + '${rest}' }
    @{ Source = $Regex; Regex = Get-Regex "$whole(?!(?!\A)\G)"; Replacement = $Replacement; Print = [bool]$Print }
}

# /regex/d, /regex/!d, or /regex/p under -n.
function New-LineFilter($Regex, [switch]$Drop, [switch]$Keep, [switch]$Print) {
    @{ Regex = Get-Regex $Regex; Drop = $Drop; Keep = $Keep; Print = [bool]$Print }
}

# An s command that starts at a later match, or whose replacement has \U, \L, \E, \u or \l. There \\ is a backslash.
function New-DetailedSubstitution($Regex, $Replacement, [switch]$All, [switch]$Print, $From = 1) {
    $step = New-Substitution $Regex '' -All -Print:$Print # needs Invoke-DetailedSubstitution
    $step + @{ Parts = [regex]::Split($Replacement, '(\\.)') + ''; All = $All; From = $From }
}

# The new line, and whether anything was replaced.
function Invoke-DetailedSubstitution($Step, $Line) {
    $result = ''
    $at = $count = 0
    foreach ($match in $Step.Regex.Matches($Line)) {
        if (++$count -lt $Step.From) { continue }
        $result += $Line.Substring($at, $match.Index - $at)
        $case = $next = ''
        foreach ($part in $Step.Parts) {
            if ($part -cmatch '^\\[ULE]') { $case, $next = $part, ''; continue }
            if ($part -cmatch '^\\[ul]') { $next = $part; continue }
            $text = if ($part -eq '\\') { '\' } else { $match.Result($part) }
            if ($case -eq '\U') { $text = $text.ToUpperInvariant() } elseif ($case -eq '\L') { $text = $text.ToLowerInvariant() }
            if ($next -and $text) {
                $text = "$(if ($next -eq '\u') { [char]::ToUpperInvariant($text[0]) } else { [char]::ToLowerInvariant($text[0]) })$($text.Substring(1))"
                $next = ''
            }
            $result += $text
        }
        $at = $match.Index + $match.Length
        if (-not $Step.All) { break }
    }
    ($result + $Line.Substring($at)), ($count -ge $Step.From)
}
