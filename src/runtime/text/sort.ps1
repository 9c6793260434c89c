# sort, by the bytes of whole lines
function Write-Sorted($Operands, [switch]$Reverse, [switch]$Unique) {
    $text = -join @(Read-Inputs $Operands 'sort')
    if ($Sh['Status']) { return Set-Status 2 }
    if ($text) {
        $lines = $text.Remove($text.Length - 1).Split([char]10)
        if ($Unique) { $lines = [Linq.Enumerable]::ToArray([Collections.Generic.HashSet[string]]::new($lines)) }
        [Array]::Sort($lines, [StringComparer]::Ordinal)
        if ($Reverse) { [Array]::Reverse($lines) }
        Write-RawText ([string]::Join("`n", $lines) + "`n")
    }
    Set-Status 0
}

# sort. Each key becomes a column with a value for every line, and .NET orders the line numbers by the columns.
function Write-SortedByKey($Operands, $Key, $Separator, $Output, [switch]$Reverse, [switch]$Unique, [switch]$Stable, [switch]$Zero,
    [switch]$Check, [switch]$CheckQuietly, [switch]$Numeric, [switch]$General, [switch]$Human, [switch]$Version, [switch]$Month,
    [switch]$Random, [switch]$IgnoreCase, [switch]$IgnoreBlanks, [switch]$Dictionary, [switch]$Printable) {
    $letters = @{ n = $Numeric; g = $General; h = $Human; V = $Version; M = $Month; f = $IgnoreCase; b = $IgnoreBlanks; d = $Dictionary; i = $Printable }
    $common = -join @(foreach ($letter in $letters.Keys) { if ($letters[$letter]) { $letter } }) + $(if ($Random) { 'R' })
    $keys = Get-Words $Key
    if (-not $keys.Count -and $common) { $keys = , '1' }
    if ($Separator -ceq '\0') { $Separator = "`0" }
    if ($null -ne $Separator -and $Separator -cnotmatch '^[\0-\x7F]\z') { return Write-Failure "sort: the separator '$Separator' is not one byte" 2 }
    $end = [char](10 * -not $Zero)
    $text = -join @(Read-Inputs $Operands 'sort' $end)
    if ($Sh['Status']) { return Set-Status 2 }
    $lines = $text.Split($end)
    $columns = @()
    foreach ($definition in $keys) {
        $parsed = ConvertTo-SortKey $definition ($common + $(if ($Reverse) { 'r' }))
        if (-not $parsed) { return Write-Failure "sort: invalid key or ordering '$definition$common'" 2 }
        foreach ($values in @(Get-SortColumns (Select-SortKey $text $parsed $Separator $end) $parsed.Letters $end)) {
            $columns += @{ Values = $values; Descending = $parsed.Letters.Contains('r') }
        }
    }
    if (-not $columns -or -not ($Stable -or $Unique)) { $columns += @{ Values = $lines; Descending = $Reverse } }
    if ($Check -or $CheckQuietly) {
        $at = Find-Disorder $columns ($lines.Count - 1) $Unique
        if ($at -and $Check) { Write-Text "sort: line $($at + 1): disorder: $($lines[$at])`n" 2 }
        return Set-Status ([int][bool]$at)
    }
    $order = Get-SortOrder $columns ($lines.Count - 1) $Unique
    $sorted = [Linq.Enumerable]::ToArray([Linq.Enumerable]::Select($order, (New-Lookup $lines)))
    Use-OutputFile $Output 'sort' 2 { if ($sorted.Count) { Write-RawText ([string]::Join("$end", $sorted) + $end) } }
    Set-Status $Sh['Status']
}

# A .NET function from an index to that item of an array of strings or doubles, which runs without PowerShell.
function New-Lookup($Values) {
    if ($Values -is [double[]]) { [Delegate]::CreateDelegate([Func[int, double]], [Collections.Generic.List[double]]::new($Values), 'get_Item') }
    else { [Delegate]::CreateDelegate([Func[int, string]], [Collections.Generic.List[string]]::new($Values), 'get_Item') }
}

# The indexes of the lines in sorted order. Equal lines keep their order, and with $Unique only the first is kept.
function Get-SortOrder($Columns, $Count, $Unique) {
    $order = [Linq.Enumerable]::Range(0, $Count)
    $step = 'OrderBy'
    foreach ($column in $Columns) {
        if ($column.Descending) { $step += 'Descending' }
        if ($column.Values -is [double[]]) { $order = [Linq.Enumerable]::$step($order, (New-Lookup $column.Values)) }
        else { $order = [Linq.Enumerable]::$step($order, (New-Lookup $column.Values), [StringComparer]::Ordinal) }
        $step = 'ThenBy'
    }
    $order = [Linq.Enumerable]::ToArray($order)
    if (-not $Unique) { return , $order }
    $previous = -1
    , [int[]]@(foreach ($at in $order) {
        foreach ($column in $Columns) {
            if ($previous -lt 0 -or -not $column.Values[$at].Equals($column.Values[$previous])) { $at; break }
        }
        $previous = $at
    })
}

# The index of the first line that is out of order, or 0.
function Find-Disorder($Columns, $Count, $Unique) {
    for ($at = 1; $at -lt $Count; $at++) {
        foreach ($column in $Columns) {
            $before, $after = $column.Values[($at - 1), $at]
            $sign = if ($before -is [double]) { $before.CompareTo($after) } else { [string]::CompareOrdinal($before, $after) }
            if ($column.Descending) { $sign = -$sign }
            if ($sign) { break }
        }
        if ($sign -gt 0 -or ($Unique -and -not $sign)) { return $at }
    }
    0
}
