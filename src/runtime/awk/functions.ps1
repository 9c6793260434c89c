# The built-in functions of awk. They count characters, so a surrogate pair is one.

function Get-AwkLength([string]$Text) { ($Text -replace '[\uD800-\uDBFF]').Length }

function Get-AwkSubstring([string]$Text, [double]$Start, [double]$Length = $Text.Length) {
    $skipped = [int][Math]::Min([Math]::Max([Math]::Truncate($Start) - 1, 0.0), [double]$Text.Length)
    $count = [int][Math]::Min([Math]::Max([Math]::Truncate($Length), 0.0), [double]$Text.Length - $skipped)
    if ($Text -notmatch '[\uD800-\uDBFF]') { return $Text.Substring($skipped, $count) }
    [regex]::Match($Text, "(?s)^(?>[\uD800-\uDBFF]?.){0,$skipped}((?>[\uD800-\uDBFF]?.){0,$count})").Groups[1].Value
}

# index
function Find-AwkText([string]$Text, [string]$Wanted) {
    $at = $Text.IndexOf($Wanted, [StringComparison]::Ordinal)
    if ($at -lt 0) { 0 } else { (Get-AwkLength $Text.Substring(0, $at)) + 1 }
}

# match
function Find-AwkMatch([string]$Text, $Pattern) {
    $found = [regex]::Match($Text, $Pattern)
    $Awk.RLENGTH = if ($found.Success) { Get-AwkLength $found.Value } else { -1 }
    ($Awk.RSTART = if ($found.Success) { (Get-AwkLength $Text.Substring(0, $found.Index)) + 1 } else { 0 })
}

# split
function Split-AwkInto($Array, [string]$Text, [string]$Separator, $Pattern) {
    $Array.Clear()
    $count = 0
    foreach ($field in (Split-AwkText $Text $Separator $Pattern)) { $count++; $Array["$count"] = $field }
    $count
}

# sub and gsub: gives the number of replacements, and leaves the new text in $Awk.Edited.
function Edit-AwkText([string]$Text, $Pattern, [string]$Replacement, [switch]$All) {
    $template = $Replacement.Replace('$', '$$') -replace '\G((?:\\.|[^\\&])*)&', '$1$${0}' -replace '\\([\\&])', '$1'
    $edited = [Text.StringBuilder]::new(); $start = 0; $count = 0
    foreach ($found in [regex]::Matches($Text, $Pattern)) {
        # Unlike .NET, POSIX finds no empty match right after another match.
        if ($count -and -not $found.Length -and $found.Index -eq $start) { continue }
        $null = $edited.Append($Text.Substring($start, $found.Index - $start) + $found.Result($template))
        $start = $found.Index + $found.Length; $count++
        if (-not $All) { break }
    }
    $Awk.Edited = $edited.ToString() + $Text.Substring($start)
    ($Awk.Edits = $count)
}

# A regular expression that is known only at run time, as a pattern of .NET.
function Get-AwkRegex([string]$Text) {
    if (-not $Awk.Patterns.ContainsKey($Text)) {
        if ($Text -cmatch '(?<!\\)(\\\\)*\\[0-7xyb]') { Stop-Untranslated "an escape in the regular expression $Text of awk" }
        try { $Awk.Patterns[$Text] = ConvertFrom-PosixRegex $Text -Extended -Lenient -Escapes }
        catch [FormatException] { Stop-Awk "bad regular expression: $Text" }
    }
    $Awk.Patterns[$Text]
}

function Get-AwkRandom {
    if (-not $Awk.Random) { $Awk.Random = [Random]::new(0) }
    $Awk.Random.NextDouble()
}

# srand: gives the seed before.
function Set-AwkSeed([double]$Seed = [DateTimeOffset]::UtcNow.ToUnixTimeSeconds()) {
    [double]$Awk.Seed
    $Awk.Seed = $Seed
    $Awk.Random = [Random]::new([int]([Math]::Truncate($Seed) % 2147483647))
}

function Format-AwkTime([string]$Format = '%c', [double]$Seconds = [DateTimeOffset]::UtcNow.ToUnixTimeSeconds(), $Utc) {
    Format-Time $Format ([DateTimeOffset]::FromUnixTimeSeconds([Math]::Truncate($Seconds))) (Get-ShellZone -Utc:([bool]$Utc))
}
