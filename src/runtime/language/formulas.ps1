# Arithmetic whose text is known only at run time.

function Get-Arithmetic([string]$Text, $Depth = 0) {
    if ($Text -notmatch '\S') { return 0L }
    if ($Depth -gt 40) { Stop-Command "${Text}: expression recursion level exceeded" }
    if ($Text -match '[$`]') { Stop-Untranslated "an expansion in the arithmetic text '$Text'" }
    # ++ and -- belong to a name; elsewhere they are two signs.
    $pattern = '[0-9][\w@#]*|[A-Za-z_]\w*(?:\[(?:[^][]|(?<in>\[)|(?<-in>\]))*\])?|(?<=[A-Za-z_]\w*\s*|\]\s*)(?:\+\+|--)|' +
        '(?:\+\+|--)(?=\s*[A-Za-z_])|<<=?|>>=?|\*\*|&&|\|\||[-+*/%&^|<>=!]=|\S'
    $formula = @{ Tokens = [Collections.Queue]::new(@([regex]::Matches($Text.Replace('"', ''), $pattern).Value) + ''); Text = $Text; Depth = $Depth }
    $value = Read-Formula $formula 0 $true
    if ($formula.Tokens.Peek()) { Stop-Command "${Text}: syntax error in expression" }
    $value
}

# Reads operators that bind at least as tightly as Least. Without Live it only passes over them.
function Read-Formula($Formula, $Least, $Live) {
    $ranks = @{
        ',' = 1; '?' = 3; '||' = 4; '&&' = 5; '|' = 6; '^' = 7; '&' = 8; '==' = 9; '!=' = 9; '<' = 10; '<=' = 10; '>' = 10; '>=' = 10
        '<<' = 11; '>>' = 11; '+' = 12; '-' = 12; '*' = 13; '/' = 13; '%' = 13; '**' = 14
    }
    $tokens = $Formula.Tokens
    $value = Read-Operand $Formula ($Least -le 2) $Live
    while (($rank = $ranks[$tokens.Peek()]) -and $rank -ge $Least) {
        switch ($tokens.Dequeue()) {
            ',' { $value = Read-Formula $Formula 2 $Live }
            '||' { $right = Read-Formula $Formula 5 ($Live -and -not $value); $value = [long]($value -or $right) }
            '&&' { $right = Read-Formula $Formula 6 ($Live -and $value); $value = [long]($value -and $right) }
            '?' {
                $yes = Read-Formula $Formula 0 ($Live -and $value)
                if ($tokens.Dequeue() -ne ':') { Stop-Command "$($Formula.Text): ':' expected" }
                $no = Read-Formula $Formula 3 ($Live -and -not $value)
                $value = if ($value) { $yes } else { $no }
            }
            default { $operator = $_; $right = Read-Formula $Formula ($rank + ($rank -ne 14)) $Live; if ($Live) { $value = Invoke-Operator $value $operator $right } }
        }
    }
    $value
}

function Read-Operand($Formula, $MayAssign, $Live) {
    $tokens = $Formula.Tokens
    $token = $tokens.Dequeue()
    $step = if ($token -in '++', '--') { $token; $token = $tokens.Dequeue() }
    switch -Regex ($token) {
        '^\+\z' { return Read-Operand $Formula $false $Live }
        '^-\z' { return Get-Wrapped 0 '-' (Read-Operand $Formula $false $Live) }
        '^!\z' { return [long](-not (Read-Operand $Formula $false $Live)) }
        '^~\z' { return -bnot (Read-Operand $Formula $false $Live) }
        '^[0-9]' { return ConvertTo-Integer $token }
        '^\(' { $value = Read-Formula $Formula 0 $Live; if ($tokens.Dequeue() -eq ')') { return $value } }
    }
    if ($token -cnotmatch '(?s)^([A-Za-z_]\w*)(?:\[(.+)\])?\z') { Stop-Command "$($Formula.Text): syntax error: operand expected" }
    $name, $subscript = $Matches[1], $Matches[2]
    if ($name -cin 'RANDOM', 'SECONDS', 'LINENO') { Stop-Untranslated "$name in the arithmetic text '$($Formula.Text)'" }
    if ($Live -and $subscript -and (Get-Contents $name) -isnot [Collections.IDictionary]) { $subscript = Get-Arithmetic $subscript ($Formula.Depth + 1) }
    $next = if (-not $step -and ($tokens.Peek() -in '++', '--' -or ($MayAssign -and $tokens.Peek() -match '^([-+*/%&^|]|<<|>>)?=\z'))) { $tokens.Dequeue() }
    $old = if (-not $Live -or $next -eq '=') { 0L } elseif ($null -ne $subscript) { Get-Arithmetic (Get-Element (Get-Contents $name) $subscript) ($Formula.Depth + 1) }
    else { Get-Arithmetic (Assert-Set (Get-ShellVariable $name) $name) ($Formula.Depth + 1) }
    $operand = if ($next -like '*=') { Read-Formula $Formula 2 $Live } else { 1L }
    if (-not $Live -or -not "$step$next") { return $old }
    $new = if ($next -eq '=') { $operand } else { Invoke-Operator $old ("$step$next" -replace '.\z') $operand }
    $new = Set-Integer $name $new $subscript # needs Set-Element
    if ($next -in '++', '--') { $old } else { $new }
}
