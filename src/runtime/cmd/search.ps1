# findstr and find.

function Search-CmdText([string]$Text) {
    $flags, $phrases, $names = '', @(), @()
    foreach ($match in [regex]::Matches($Text, '(?:"(?:\\.|[^"])*"?|\\"|[^\s"])+')) {
        $word = $match.Value -replace '(\\)\\(?=")|\\(")|"', '$1$2'
        if ($word -match '^[/-]c:') { $phrases += $word.Substring(3) }
        elseif ($match.Value -match '^[/-][belrixvnms/]+\z') { $flags += $word }
        elseif ($match.Value -match '^[/-]' -and ($Sh['Windows'] -or -not @(Get-CmdEntries $word).Count)) { Stop-Untranslated "findstr $word" }
        else { $names += $word }
    }
    $literal = $flags -match 'l' -or ($phrases.Count -and $flags -notmatch 'r')
    if (-not $phrases.Count -and $names.Count) { $first, $names = $names; $phrases = @($first.Split([char]' ') -ne '') }
    if (-not $phrases.Count) { return Set-Result 2 'FINDSTR: Bad command line' }
    $choices = foreach ($phrase in $phrases) { if ($literal) { [regex]::Escape(($phrase -replace '\\(\\)', '$1')) } else { ConvertFrom-FindstrPattern $phrase } }
    $pattern = "$(if ($flags -match '[bx]') { '^' })(?:$($choices -join '|'))$(if ($flags -match '[ex]') { '\z' })"
    $search = [regex]::new($pattern, $(if ($flags -match 'i') { 'IgnoreCase' } else { 'None' }))
    $labelled, $inverted, $result = (@($names).Count -gt 1 -or "$names" -match '[*?]' -or $flags -match 's'), ($flags -match 'v'), @{ Code = 1 }
    Invoke-CmdEach @(if ($names) { $names } else { '' }) { param($Path)
        foreach ($name in $(if ($Path) { Get-CmdNames $Path -Recurse:($flags -match 's') } else { '' })) {
            $number = 0
            foreach ($line in $(if ($name) { Read-CmdFile $name } else { Read-CmdLines $Sh['Fd'][0].Stream })) {
                $number++
                if ($search.IsMatch($line) -eq $inverted) { continue }
                $result.Code = 0
                if ($flags -match 'm') { Write-CmdLine $name; break }
                Write-CmdLine "$(if ($labelled) { "${name}:" })$(if ($flags -match 'n') { "${number}:" })$line"
            }
        }
    }
    Set-Result $result.Code
}

# findstr knows . * ^ $ [class] \< and \>. Its ranges of letters run aAbB...zZ.
function ConvertFrom-FindstrPattern([string]$Pattern) {
    $order = 'aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ'
    -join @(foreach ($piece in [regex]::Matches($Pattern, '^\^|\$\z|\\[<>]|(?<atom>\[(?<not>\^?)(?<class>[^\]]+)\]|\\?.)(?<star>\*)*')) {
        $atom = $piece.Groups['atom'].Value
        if (-not $atom) { $piece.Value.Replace('\<', '\b(?=\w)').Replace('\>', '\b(?<=\w)'); continue }
        if ($piece.Groups['class'].Success) {
            $members = foreach ($member in [regex]::Matches($piece.Groups['class'].Value, '[a-zA-Z]-[a-zA-Z]|[0-9]-[0-9]|.-.|\\?.')) {
                $item = $member.Value
                if ($item.Length -lt 3) { '\u' + ([int]$item[-1]).ToString('x4'); continue }
                $alphabet = if ($item -match '^\d') { '0123456789' } else { $order }
                $from, $to = $alphabet.IndexOf($item[0]), $alphabet.IndexOf($item[2])
                if ($from -lt 0 -or $to -lt $from) { Stop-Untranslated "the range $item of findstr" }
                $alphabet.Substring($from, $to - $from + 1)
            }
            "[$($piece.Groups['not'].Value)$(-join $members)]"
        } elseif ($atom -eq '.') { '.' } else { [regex]::Escape($atom[-1]) }
        $piece.Groups['star'].Value
    })
}

function Find-CmdText([string]$Text) {
    if ($Text -notmatch '^([^"]*)"((?:[^"]|"")*)"(.*)') { return Set-Result 2 'FIND: Parameter format not correct' }
    $phrase = $Matches[2].Replace('""', '"')
    $line = Read-CmdSwitches "$($Matches[1]) $($Matches[3])" 'find' '[vcni]'
    $switches, $result = $line.Switches, @{ Code = 1 }
    $comparison = [StringComparison]$(if ($switches.i) { 'OrdinalIgnoreCase' } else { 'Ordinal' })
    Invoke-CmdEach @(if ($line.Names.Count) { $line.Names } else { '' }) { param($Path)
        foreach ($name in $(if ($Path) { Get-CmdNames $Path } else { '' })) {
            $number = 0
            $found = @(foreach ($row in $(if ($name) { Read-CmdFile $name } else { Read-CmdLines $Sh['Fd'][0].Stream })) {
                $number++
                if (($phrase -and $row.IndexOf($phrase, $comparison) -ge 0) -ne [bool]$switches.v) { if ($switches.n) { "[$number]$row" } else { $row } }
            })
            if ($found.Count) { $result.Code = 0 }
            $heading = "$([Environment]::NewLine)---------- $($name.ToUpperInvariant())"
            if ($switches.c) { Write-CmdLine "$(if ($name) { "${heading}: " })$($found.Count)"; continue }
            if ($name) { Write-CmdLine $heading }
            foreach ($row in $found) { Write-CmdLine $row }
        }
    }
    Set-Result $result.Code
}
