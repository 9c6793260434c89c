# Reading arrays. A string counts as an array of one.

function Get-Element($Array, $Subscript) {
    if ($Array -is [Collections.IDictionary]) { return $Array["$Subscript"] }
    if ($Array -isnot [array]) { $Array = @($Array) }
    $at = Get-Position $Array $Subscript
    if ($at -lt 0 -or $at -ge $Array.Count -or $null -eq $Array[$at]) { $null } else { "$($Array[$at])" }
}

# The index that a subscript stands for. A negative one counts from the last element that is set.
function Get-Position($Array, $Subscript) {
    if ($Subscript -is [string]) { $Subscript = if ($Subscript -match '^(0|-?[1-9][0-9]*)\z') { [long]$Subscript } else { Get-Arithmetic $Subscript } } # optional
    if ($Subscript -ge 0) { return $Subscript }
    for ($end = $Array.Count; $end -and $null -eq $Array[$end - 1]; $end--) { }
    if ($end + $Subscript -lt 0) { Write-Text "$($Sh['Name']): bad array subscript`n" 2 }
    $end + $Subscript
}

# "${name[@]}"
function Get-Values($Array) {
    if ($Array -is [Collections.IDictionary]) { foreach ($key in Get-Keys $Array) { $Array[$key] }; return } # optional
    foreach ($item in $Array) { if ($null -ne $item) { "$item" } }
}

# "${!name[@]}". Bash lists keys by their bucket in a hash table, newest first, and scripts show that order.
function Get-Keys($Array) {
    if ($Array -isnot [Collections.IDictionary]) {
        $at = 0
        foreach ($item in $Array) { if ($null -ne $item) { "$at" }; $at++ }
        return
    }
    $keys = [string[]]@($Array.psbase.Keys)
    for ($buckets = 1024; $keys.Count -gt 2 * $buckets; $buckets *= 4) { }
    $ranks = [long[]]::new($keys.Count)
    for ($at = 0; $at -lt $keys.Count; $at++) {
        $hash = 2166136261
        foreach ($byte in [Text.Encoding]::UTF8.GetBytes($keys[$at])) { $hash = (($hash * 16777619) -bxor ($byte - 2 * ($byte -band 128))) -band 4294967295 }
        $ranks[$at] = ($hash % $buckets) * $keys.Count - $at
    }
    [Array]::Sort([Array]$ranks, [Array]$keys)
    $keys
}

# "${name[@]:offset:length}"
function Get-Slice($Array, $Offset, $Length) {
    if ($Array -is [Collections.IDictionary]) { Stop-Untranslated 'a slice of an associative array' }
    $Array = @($Array)
    for ($end = $Array.Count; $end -and $null -eq $Array[$end - 1]; $end--) { }
    if ($Offset -lt 0) { $Offset += $end }
    if ($Offset -lt 0 -or $Offset -gt $end) { return }
    if ($null -eq $Length) { $Length = $end } elseif ($Length -lt 0) { Stop-Command "${Length}: substring expression < 0" }
    for ($at = $Offset; $at -lt $end -and $Length; $at++) { if ($null -ne $Array[$at]) { "$($Array[$at])"; $Length-- } }
}

# The subscript in a name that is a value, such as 'a[$i]', which bash expands once more.
function Expand-Subscript([string]$Text) {
    if ($Text -notmatch '[$`"''\\]') { return $Text }
    if ($Text -match '^(?:"(?<key>[^$`"\\]*)"|''(?<key>[^'']*)'')\z') { return $Matches.key }
    if ($Text -match '^("?)\$(?:(?<name>[A-Z_]\w*)|\{(?<name>[A-Z_]\w*)\})\1\z') { return [string](Get-ShellVariable $Matches.name) }
    Stop-Untranslated "the subscript $Text, which is expanded at run time"
}
