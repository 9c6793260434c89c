# Finds what changed between two files. Of the many possible answers it picks the one that GNU diff prints.

# Emits the changes as tables of From and To, each with a line index for either file.
function Find-Changes($Sides, $Context) {
    $old, $new = $Sides[0].Lines, $Sides[1].Lines
    $shorter = [Math]::Min($old.Count, $new.Count)
    # A start and an end that the files share take no part, but for the lines of context.
    for ($head = 0; $head -lt $shorter -and $old[$head].Equals($new[$head])) { $head++ }
    $head = [Math]::Max(0, $head - $Context)
    for ($tail = 0; $tail -lt $shorter - $head -and $old[-1 - $tail].Equals($new[-1 - $tail])) { $tail++ }
    $tail = [Math]::Max(0, $tail - $Context)
    $numbers = [hashtable]::new()
    $parts = foreach ($side in $Sides) {
        $ids = [int[]]@(for ($at = $head; $at -lt $side.Lines.Count - $tail; $at++) {
            if (-not $numbers[$side.Compared[$at]]) { $numbers[$side.Compared[$at]] = $numbers.get_Count() + 1 }
            $numbers[$side.Compared[$at]]
        })
        # Changed has one item too many, which is false and also serves as the item before the first.
        @{ Ids = $ids; Changed = [bool[]]::new($ids.Count + 1) }
    }
    foreach ($at in 0, 1) { Select-Candidates $parts[$at] $parts[1 - $at] }
    Find-Edits $parts[0] $parts[1]
    foreach ($at in 0, 1) { Move-Edits $parts[$at].Ids $parts[$at].Changed $parts[1 - $at].Changed }
    for ($x = $y = 0; $x -lt $parts[0].Ids.Count -or $y -lt $parts[1].Ids.Count; $x, $y = ($x + 1), ($y + 1)) {
        if (-not ($parts[0].Changed[$x] -or $parts[1].Changed[$y])) { continue }
        $from = ($head + $x), ($head + $y)
        while ($parts[0].Changed[$x]) { $x++ }
        while ($parts[1].Changed[$y]) { $y++ }
        @{ From = $from; To = ($head + $x), ($head + $y) }
    }
}

# Marks as changed the lines that the other file lacks (x), and very common lines (c) deep inside a run of those.
# The others become the Candidates for the search, and Places has their indexes.
function Select-Candidates($Part, $Other) {
    $counts = @{}
    foreach ($id in $Other.Ids) { $counts[$id]++ }
    $many = 5
    for ($size = $Part.Ids.Count -shr 8; $size; $size = $size -shr 2) { $many *= 2 }
    $marks = -join @(foreach ($id in $Part.Ids) { if (-not $counts[$id]) { 'x' } elseif ($counts[$id] -gt $many) { 'c' } else { '-' } })
    $spare = { $args[0].Value.Replace('c', '-') }
    $marks = [regex]::Replace($marks, 'x[xc]*x|c', {
        $run = $args[0].Value
        if (4 * ($run.Length - $run.Replace('c', '').Length) -gt $run.Length) { return $run.Replace('c', '-') }
        $longest = 1
        for ($size = $run.Length -shr 4; $size; $size = $size -shr 2) { $longest *= 2 }
        $run = [regex]::Replace($run, "c{$($longest + 1),}", $spare)
        $run = [regex]::Replace($run, '^.*?(?:xxx|(?<=.{8})x|\z)', $spare)
        [regex]::Replace($run, '(?:xxx|x(?=.{8})|^).*?\z', $spare, 'RightToLeft')
    })
    $Part.Places = [int[]]@(for ($at = 0; $at -lt $marks.Length; $at++) { if ($marks[$at] -eq '-') { $at } else { $Part.Changed[$at] = $true } })
    $Part.Candidates = [int[]]@(foreach ($at in $Part.Places) { $Part.Ids[$at] })
}

# Marks a shortest set of candidates to delete and insert, by halving the problem as in Myers' algorithm.
function Find-Edits($Old, $New) {
    $a, $b = $Old.Candidates, $New.Candidates
    $pending = [Collections.Stack]::new()
    $pending.Push((0, $a.Count, 0, $b.Count))
    while ($pending.Count) {
        $left, $right, $top, $bottom = $pending.Pop()
        while ($left -lt $right -and $top -lt $bottom -and $a[$left] -eq $b[$top]) { $left++; $top++ }
        while ($left -lt $right -and $top -lt $bottom -and $a[$right - 1] -eq $b[$bottom - 1]) { $right--; $bottom-- }
        if ($left -lt $right -and $top -lt $bottom) {
            $x, $y = Find-Middle $a $b $left $right $top $bottom
            $pending.Push(($x, $right, $y, $bottom))
            $pending.Push(($left, $x, $top, $y))
        } else {
            for (; $left -lt $right; $left++) { $Old.Changed[$Old.Places[$left]] = $true }
            for (; $top -lt $bottom; $top++) { $New.Changed[$New.Places[$top]] = $true }
        }
    }
}

# The point where a search from the start meets one from the end. Each keeps the furthest x on every diagonal x - y.
function Find-Middle([int[]]$A, [int[]]$B, [int]$Left, [int]$Right, [int]$Top, [int]$Bottom) {
    $forward, $backward = @{ ($Left - $Top) = $Left }, @{ ($Right - $Bottom) = $Right }
    $lowest, $highest = ($Left - $Bottom), ($Right - $Top)
    $forwardLow = $forwardHigh = $Left - $Top
    $backwardLow = $backwardHigh = $Right - $Bottom
    $odd = ($forwardLow - $backwardLow) -band 1
    while ($true) {
        if ($forwardLow -gt $lowest) { $forward[--$forwardLow - 1] = -1 } else { $forwardLow++ }
        if ($forwardHigh -lt $highest) { $forward[++$forwardHigh + 1] = -1 } else { $forwardHigh-- }
        for ($d = $forwardHigh; $d -ge $forwardLow; $d -= 2) {
            $x = if ($forward[$d - 1] -lt $forward[$d + 1]) { $forward[$d + 1] } else { $forward[$d - 1] + 1 }
            while ($x -lt $Right -and $x - $d -lt $Bottom -and $A[$x] -eq $B[$x - $d]) { $x++ }
            $forward[$d] = $x
            if ($odd -and $d -ge $backwardLow -and $d -le $backwardHigh -and $backward[$d] -le $x) { return $x, ($x - $d) }
        }
        if ($backwardLow -gt $lowest) { $backward[--$backwardLow - 1] = [int]::MaxValue } else { $backwardLow++ }
        if ($backwardHigh -lt $highest) { $backward[++$backwardHigh + 1] = [int]::MaxValue } else { $backwardHigh-- }
        for ($d = $backwardHigh; $d -ge $backwardLow; $d -= 2) {
            $x = if ($backward[$d - 1] -lt $backward[$d + 1]) { $backward[$d - 1] } else { $backward[$d + 1] - 1 }
            while ($x -gt $Left -and $x - $d -gt $Top -and $A[$x - 1] -eq $B[$x - $d - 1]) { $x-- }
            $backward[$d] = $x
            if (-not $odd -and $d -ge $forwardLow -and $d -le $forwardHigh -and $x -le $forward[$d]) { return $x, ($x - $d) }
        }
    }
}

# Slides each run of changed lines over equal lines: to join its neighbours, then as far down as it goes, but back to
# the last place where it faced a change in the other file. $facing is the other file's line opposite the run's end.
function Move-Edits($Ids, $Changed, $OtherChanged) {
    $end = $facing = 0
    while ($true) {
        for (; $end -lt $Ids.Count -and -not $Changed[$end]; $end++) { while ($OtherChanged[$facing++]) { } }
        if ($end -eq $Ids.Count) { return }
        $start = $end
        while ($Changed[$end]) { $end++ }
        while ($OtherChanged[$facing]) { $facing++ }
        do {
            $length = $end - $start
            while ($start -and $Ids[$start - 1] -eq $Ids[$end - 1]) {
                $Changed[--$start], $Changed[--$end] = $true, $false
                while ($Changed[$start - 1]) { $start-- }
                while ($OtherChanged[--$facing]) { }
            }
            $paired = if ($OtherChanged[$facing - 1]) { $end } else { $Ids.Count }
            while ($end -lt $Ids.Count -and $Ids[$start] -eq $Ids[$end]) {
                $Changed[$start++], $Changed[$end++] = $false, $true
                while ($Changed[$end]) { $end++ }
                while ($OtherChanged[++$facing]) { $paired = $end }
            }
        } while ($length -ne $end - $start)
        while ($paired -lt $end) {
            $Changed[--$start], $Changed[--$end] = $true, $false
            while ($OtherChanged[--$facing]) { }
        }
    }
}
