# The patterns of grep that are known only at run time.

# The patterns, one a line, as one plain expression. A fault is reported, and gives $null.
function ConvertFrom-GrepPattern($Patterns, [switch]$Extended, [switch]$Fixed, [switch]$Perl, [switch]$Word, [switch]$WholeLine, [switch]$Longest) {
    if (@($Patterns).Count -and $null -in @($Patterns)) { return $null }
    try {
        $choices = @(foreach ($pattern in $Patterns) {
            foreach ($line in $pattern.Split([char]10)) {
                if ($Perl) { ConvertFrom-PerlRegex $line; continue } # optional
                if ($Fixed) { [regex]::Escape($line) } else { ConvertFrom-PosixRegex $line -Extended:$Extended -Test -Lenient -Plain }
            }
        })
    } catch [FormatException] { Write-Text "grep: $($_.Exception.Message)`n" 2; return $null }
    $regex = if ($choices.Count) { $choices -join '|' } else { '(?!)' }
    if ($choices.Count -gt 1 -and $regex.Substring($choices[0].Length).Contains('\k<')) { Stop-Untranslated 'grep with a back-reference in a later pattern' }
    if ($WholeLine) { $regex = "^(?:$regex)`$" } elseif ($Word) { $regex = "(?<!\w)(?:$regex)(?!\w)" }
    if ($Longest -and -not $Perl) { Get-LongestRegex $regex } else { $regex }
}

# grep -f: the lines of the files, and $null for a file that cannot be read.
function Read-GrepPatterns($Files) {
    foreach ($name in (Get-Words $Files)) {
        $reader = Open-Input $name 'grep'
        if (-not $reader) { return $null }
        try { while ($block = Read-Block $reader) { $block -creplace '\n\z' } } finally { Close-Input $reader }
    }
}

# grep -P
function ConvertFrom-PerlPattern {
    ConvertFrom-GrepPattern @args -Perl # needs ConvertFrom-PerlRegex
}

# A Perl expression as a plain one, where .NET has its constructs. As in grep, the classes are those of ASCII.
function ConvertFrom-PerlRegex([string]$Text) {
    $members = @{ d = '0-9'; w = '0-9A-Za-z_'; s = '\t-\r '; h = '\t ' }
    $Text = [regex]::Replace($Text, '\\Q(.*?)(?:\\E|\z)|\\x\{([0-9A-Fa-f]{1,4})\}|\\.', {
        $quoted, $code = $args[0].Groups[1, 2]
        if ($quoted.Success) { [regex]::Escape($quoted.Value) } elseif ($code.Success) { '\u' + $code.Value.PadLeft(4, '0') } else { "$args" }
    })
    $regex = [regex]::Replace($Text, '\[(?>(\^?))((?>\]?(?:\[:\w+:\]|\\.|[^]])*))\]|\\.|\(\?P<|\(\?[a-z-]*x|[*+?}]\+', {
        $token = "$args"
        if ($token[0] -eq '[') {
            $set = foreach ($member in [regex]::Matches($args[0].Groups[2].Value, '\[:\w+:\]|\\?.').Value) {
                if ($member -cmatch '^\\[dwsh]') { $members["$($member[1])"] }
                elseif ($member -cmatch '^\[:') { (ConvertFrom-Bracket $member -Strict) -creplace '^.|.\z' }
                else { $member -creplace '^[][]', '\$&' }
            }
            "[$($args[0].Groups[1])$(-join $set)]"
        }
        elseif ($token -match '^\\[dwsh]') { "[$(if ($token -cmatch '[A-Z]') { '^' })$($members["$($token[1])"])]" }
        elseif ($token -cmatch '^\\K') { '(?<K>)' }
        elseif ($token -cmatch '^\(\?P') { '(?<' }
        elseif ($token -cmatch '^(\\[vV]|[^\\])') { Stop-Untranslated "$token in the Perl expression $Text" }
        else { $token -creplace '^\\_', '_' }
    })
    try { $null = [regex]$regex } catch { Stop-Untranslated "the Perl expression $Text" }
    $regex
}

# grep with words that are known only at run time. It takes the flags of Search-Tree too.
function Invoke-Grep($Operands, $Pattern, $PatternFile, [switch]$Extended, [switch]$Fixed, [switch]$Perl, [switch]$Word,
    [switch]$WholeLine, [switch]$Only, $When, $BinaryFiles, $Most = -1, $Before, $After, $Context) {
    $names = Get-Operands $Operands
    $patterns = (Get-Words $Pattern) + @(Read-GrepPatterns $PatternFile)
    if ($null -eq $Pattern -and $null -eq $PatternFile) {
        if (-not $names.Count) { return Write-Failure 'Usage: grep [OPTION]... PATTERNS [FILE]...' 2 }
        $patterns, $names = $names
    }
    $flags = (ConvertTo-FlagTable $args) + @{ Only = $Only; Color = $When -in 'always', 'yes', 'force' }
    foreach ($flag in @{ Most = $Most; Before = $Before; After = $After; Context = $Context }.GetEnumerator()) {
        if ($null -ne $flag.Value) { $flags[$flag.Key] = ConvertTo-GrepCount $flag.Value }
    }
    if ($BinaryFiles -eq 'text') { $flags.Text = $true } elseif ($BinaryFiles -eq 'without-match') { $flags.SkipBinary = $true }
    $syntax = @{ Perl = $Perl; Extended = $Extended; Fixed = $Fixed; Word = $Word; WholeLine = $WholeLine; Longest = $Only -or $flags.Color }
    Search-Tree (ConvertFrom-GrepPattern $patterns @syntax) (, '--' + $names) @flags # needs ConvertFrom-PerlRegex
}

function Invoke-Egrep($Operands) {
    $flags = ConvertTo-FlagTable $args
    $flags.Extended = $true
    Invoke-Grep $Operands @flags
}

function Invoke-Fgrep($Operands) {
    $flags = ConvertTo-FlagTable $args
    $flags.Fixed = $true
    Invoke-Grep $Operands @flags
}
