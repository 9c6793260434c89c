# Shell text that exists only at run time: a file of settings, or what eval gets.

# Runs assignments and, for eval, simple commands. It stops before anything has run if the text holds more.
function Invoke-Text([string]$Text, $Settings) {
    $parameter = '\$(?:\{(?:[#!]?\w+(?:\[[\w@*]+\])?|[@*#?])(?::?[-+](?:[^{}''"`$\\]|\$\w+|\$\{\w+\})*)?\}|(?![({[''"]))'
    $word = "(?>(?:'[^']*'|\`$'(?:[^'\\]|\\.)*'|`"(?:[^`"\\```$]|\\.|$parameter)*`"|\\.|$parameter|[^\s'`"\\```$|&;<>()]|\r)+)"
    $gap = '(?>(?:[ \t]|\\\n)*)'
    $statements = [regex]::Matches($Text, "(?s)\G(?!\z)$gap(?:(?!#)(?<word>\w+\+?=\((?:\s*$word)*\s*\)|$word)$gap)*(?:#[^\n]*)?(?:[;\n]|\z)")
    $what = if ($Settings) { $Settings } else { "eval of more than assignments and simple commands: $Text" }
    if ((-join $statements.Value).Length -ne $Text.Length) { Stop-Untranslated $what }
    $commands = @(foreach ($statement in $statements) { if ($statement.Groups['word'].Success) { , @($statement.Groups['word'].Captures.Value) } })
    foreach ($words in $commands) {
        $plain = $words[0] -cin 'export', 'unset' -or -not ($words -cnotmatch '^[A-Za-z_]\w*(\[\w+\])?\+?=')
        if ($Settings -and (-not $plain -or $words -like '-*' -or $words -match '^\w+\+?=\(')) { Stop-Untranslated $what }
        if (-not $plain -and ($words[0] -match '^\w+\+?=' -or $words -match '^[^''"$]*\{.*(,|\.\.).*\}')) { Stop-Untranslated $what }
    }
    if (-not $commands) { $Sh['Status'] = 0 }
    foreach ($words in $commands) { Invoke-Statement $words $word }
}

function Invoke-Statement($Words, $WordPattern) {
    $command = if ($Words[0] -cin 'export', 'unset', 'local') { $Words[0] }
    if (-not $command -and $Words[0] -cnotmatch '^[A-Za-z_]\w*(\[\w+\])?\+?=') { return Invoke-Words (Expand-Words $Words) } # optional
    foreach ($word in $Words[[int][bool]$command..$Words.Count]) {
        if ($word -cnotmatch '(?s)^([A-Za-z_]\w*(?:\[\w+\])?)(?:(\+?)=(.*))?\z') { Stop-Untranslated "$command $word in text that is read at run time" }
        $name, $append, $value = $Matches[1], [bool]$Matches[2], $Matches[3]
        $elements = if ($value -like '(*') { , @(Expand-Words @([regex]::Matches($value, "(?s)$WordPattern").Value)) } # optional
        $text = if ($null -ne $value -and $null -eq $elements) { -join $(foreach ($part in Read-Parts $value) { $part.Value -join ' ' }) }
        if ($command -eq 'unset') { Remove-ShellVariable $name }
        if ($command -eq 'local') { Set-Declaration $name -Local } # optional
        if ($null -ne $elements) { Set-Array $name $elements -Append:$append } # optional
        if ($null -ne $text) { Set-ShellVariable $name $text -Append:$append }
        if ($null -ne $value -and $Sh['AssignFailed']) { return Set-Status 1 }
        if ($command -eq 'export') { Export-Variable $name }
    }
    $Sh['Status'] = 0
}

# A word's parts, expanded and labelled as Expand-Word takes them.
function Read-Parts([string]$Word, $Quoted) {
    $parameter = '\$(?:\{(?<name>[#!]?\w+(?:\[[\w@*]+\])?|[@*#?])(?:(?<test>:?[-+])(?<word>(?:\$\{\w+\}|[^}])*))?\}|(?<name>[A-Za-z_]\w*|[0-9@*#?$!-]))'
    $syntax = if ($Quoted) { '\\(?<text>[$`"\\])' } else { '''(?<text>[^'']*)''|\$''(?<escaped>(?:[^''\\]|\\.)*)''|"(?<inner>(?:[^"\\]|\\.)*)"|\\(?<text>.)|(?<=^|:)(?<home>~)(?=[/:]|\z)' }
    foreach ($match in [regex]::Matches($Word, "(?s)\\\n()|$syntax|$parameter|\w+|.")) {
        $name, $test, $groups = $match.Groups['name'].Value, $match.Groups['test'].Value, $match.Groups
        if ($groups['text'].Success) { @{ Kind = '-Quoted'; Value = $groups['text'].Value } }
        elseif ($groups['escaped'].Success) { @{ Kind = '-Quoted'; Value = [regex]::Unescape($groups['escaped'].Value.Replace('\E', '\e')) } }
        elseif ($groups['inner'].Success) { if ($groups['inner'].Length) { Read-Parts $groups['inner'].Value $true } else { @{ Kind = '-Quoted'; Value = '' } } }
        elseif ($groups['home'].Success) { @{ Kind = '-Quoted'; Value = Get-ShellVariable 'HOME' } }
        elseif ($name -cin 'FUNCNAME', 'FUNCNAME[0]' -and -not $test -and -not $Sh['SharesFunctions'] -and ${function:Get-FunctionName}) { @{ Kind = '-Quoted'; Value = Get-FunctionName } } # optional
        elseif ($name) {
            if ($name -cmatch '^(RANDOM|SECONDS|E?UID|LINENO|BASH\w*|OSTYPE|HOSTNAME|FUNCNAME|PIPESTATUS)\b') { Stop-Untranslated "`$$name in text that is read at run time" }
            $value = if ($name -match '^[A-Za-z_]\w*\z') { Get-ShellVariable $name } else { Get-TextParameter $name } # optional
            $present = if ($test -like ':*') { "$value" } else { $null -ne $value }
            if ($test -and $present -xor $test -like '*-') { Read-Parts $groups['word'].Value $Quoted }
            elseif ($value -is [array]) { @{ Kind = $(if ($Quoted) { '-List' } else { '-SplitList' }); Value = $value } }
            else { @{ Kind = $(if ($Quoted) { '-Quoted' } else { '-Split' }); Value = $(if ($test -like '*+') { '' } else { Assert-Set $value $name }) } }
        } elseif (-not $groups[1].Success) { @{ Kind = $(if ($Quoted) { '-Quoted' } else { '-Glob' }); Value = $match.Value } }
    }
}

# The words of a command that eval runs.
function Expand-Words($Words) {
    foreach ($word in $Words) {
        if ($word -match '^\[\w+\]\+?=') { Stop-Untranslated "the subscript in $word, in text that is read at run time" }
        $parts = @(foreach ($part in Read-Parts $word) { $part.Kind; , $part.Value })
        Expand-Word @parts # needs Invoke-Words, Set-Array, Set-Declaration and Get-TextParameter
    }
}

# A parameter that is more than a plain name.
function Get-TextParameter($Name) {
    $arguments = $Sh['Variables'].GetValue('argv')
    switch -Regex ($Name) {
        '^#(.+\[[@*]\])\z' { return "$(@(Get-Values (Get-Contents ($Matches[1] -replace '\[.*'))).Count)" }
        '^#(.+)' { return "$(Get-Length (Get-Indirect $Matches[1] $arguments))" }
        '^!(\w+)\[@\]\z' { return , @(Get-Keys (Get-Contents $Matches[1])) }
        '^!(.+)' { return Get-Indirect (Get-Indirect $Matches[1] $arguments) $arguments }
        '[@*]' { return , @(Get-IndirectList $Name $arguments) }
    }
    Get-Indirect $Name $arguments
}

# FUNCNAME in such text. Where this is linked, every function of the file keeps a frame.
function Get-FunctionName { Assert-Set $Sh['Frame'].Name 'FUNCNAME' }
