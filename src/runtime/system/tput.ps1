# tput and clear

# The terminal's name. Windows has an xterm in all but name.
function Get-TerminalName {
    $name = (Get-Exported)['TERM']
    if (-not $name -and $Sh['Windows']) { 'xterm-256color' } else { $name }
}

# What an xterm is sent for a capability, with ^ for the escape character and {0} and {1} for its numbers.
function Get-Sequence($Name, $Terminal, [int]$Color) {
    $many = $Terminal -match '256color' -and $Color -ge 8
    $shade = if (-not $many) { '{0}', '3', '4' } elseif ($Color -lt 16) { ($Color - 8), '9', '10' } else { '8;5;{0}', '3', '4' }
    if ($Name -ceq 'sgr0' -and $Terminal -match '^(screen|tmux|linux)') { return "^[m$([char]15)" }
    @{
        setaf = "^[$($shade[1])$($shade[0])m"; setab = "^[$($shade[2])$($shade[0])m"; op = '^[39;49m'; sgr0 = '^(B^[m'
        bold = '^[1m'; dim = '^[2m'; sitm = '^[3m'; ritm = '^[23m'; smul = '^[4m'; rmul = '^[24m'; blink = '^[5m'
        rev = '^[7m'; smso = '^[7m'; rmso = '^[27m'; invis = '^[8m'; civis = '^[?25l'; cnorm = '^[?12l^[?25h'
        clear = '^[H^[2J^[3J'; el = '^[K'; el1 = '^[1K'; ed = '^[J'; dl1 = '^[M'; sc = '^7'; rc = '^8'; home = '^[H'
        cup = '^[{2};{3}H'; hpa = '^[{2}G'; cuu = '^[{0}A'; cud = '^[{0}B'; cuf = '^[{0}C'; cub = '^[{0}D'
        cuu1 = '^[A'; cud1 = "`n"; cuf1 = '^[C'; cub1 = "`b"; cr = "`r"; bel = "`a"; smam = '^[?7h'; rmam = '^[?7l'
        smcup = '^[?1049h^[22;0;0t'; rmcup = '^[?1049l^[23;0;0t'
    }[$Name]
}

# tput cols, lines or colors.
function Get-TerminalNumber($Name, $Terminal, $UseVariables) {
    if ($Name -eq 'colors') { if ($Terminal -match '256color') { return 256 } elseif ($Terminal -match '^(dumb|vt)') { return -1 } else { return 8 } }
    $given = (Get-Exported)[$(if ($Name -eq 'cols') { 'COLUMNS' } else { 'LINES' })]
    if ($UseVariables -and $given -match '^[1-9][0-9]*$') { return $given }
    $size = 0
    if (-not ([Console]::IsOutputRedirected -and [Console]::IsErrorRedirected)) {
        try { $size = if ($Name -eq 'cols') { [Console]::WindowWidth } else { [Console]::WindowHeight } } catch [IO.IOException] { }
    }
    if ($size -gt 0) { $size } elseif ($Name -eq 'cols') { 80 } else { 24 }
}

# tput
function Write-Capability($Operands, $Terminal) {
    $words = Get-Operands $Operands
    $named = $null -ne $Terminal
    if (-not $named) { $Terminal = Get-TerminalName }
    if (-not $Terminal) { return Write-Failure 'tput: No value for $TERM and no -T specified' 2 }
    if ($Terminal -eq 'unknown') { return Write-Failure 'tput: unknown terminal "unknown"' 3 }
    if (-not $words.Count) { return Write-Failure 'tput: no capability named' 2 }
    for ($at = 0; $at -lt $words.Count) {
        $name = $words[$at++]
        if ($name -cin 'cols', 'lines', 'colors') { Write-Text "$(Get-TerminalNumber $name $Terminal (-not $named))`n"; continue }
        $numbers = @(while ($words[$at] -match '^[0-9]{1,9}$') { [int]$words[$at++] })
        $sequence = Get-Sequence $name $Terminal $numbers[0]
        if (-not $sequence) { Stop-Untranslated "tput $name" }
        if ($Terminal -eq 'dumb' -and $name -notin 'cr', 'bel', 'cud1') { return Set-Status (1 + ($name -eq 'clear')) }
        if (-not $numbers.Count -and $sequence.Contains('{')) { Stop-Untranslated "tput $name without a number" }
        Write-Text ($sequence -f $numbers[0], $numbers[1], ($numbers[0] + 1), ($numbers[1] + 1)).Replace('^', "$([char]27)")
    }
    $Sh['Status'] = 0
}

# clear
function Clear-Terminal($Operands, [switch]$KeepHistory) {
    $terminal = Get-TerminalName
    if ((Get-Operands $Operands).Count) { return Write-Failure 'clear: extra operand' }
    if (-not $terminal) { return Write-Failure 'TERM environment variable not set.' }
    if ($terminal -eq 'unknown') { return Write-Failure "'unknown': I need something more specific." }
    if ($terminal -eq 'dumb') { return Set-Status 1 }
    Write-Text "^[H^[2J$(if (-not $KeepHistory) { '^[3J' })".Replace('^', "$([char]27)")
    $Sh['Status'] = 0
}
