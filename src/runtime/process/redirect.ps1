# Redirections. They are given in order, each as an operator and, unless that is whole as 2>&1 is, a target.

# Runs the block at the end with the redirections before it.
function Use-Redirect {
    $changes = [Collections.ArrayList]::new()
    $outside = $Sh['Outside']
    try {
        $opened = Open-Redirections $args ($args.Count - 1) $changes
        if ($Sh['Job'] -and $Sh['Job'].Redirected -eq $args[-1].Ast) { Save-Redirections $changes; $changes.Clear() } # optional
        $Sh['Outside'] = $changes
        if ($opened) { . $args[-1] | & { process { Write-Text "$_`n" } } }
    } finally {
        $changes.Reverse()
        $Sh['Outside'] = $outside
        foreach ($change in $changes) { $Sh['Fd'][$change['Fd']] = $change['Old']; Close-Descriptor $change['New'] }
    }
    if (-not $opened) { Set-Status 1 }
}

# Applies redirections and records each in Changes. Reports the first that fails, and returns whether none did.
function Open-Redirections($Words, $Count, $Changes) {
    for ($at = 0; $at -lt $Count; $at++) {
        $null = $Words[$at] -match '^(\d*|\{.*\})([<>&|(]+)(.*)'
        $number, $operator, $target = $Matches[1], $Matches[2], $Matches[3]
        if (-not $target) { $target = $Words[++$at] }
        if ($number -match '{') { if (Open-NamedDescriptor ($number -replace '[{}]') $operator $target) { continue } else { return $false } } # optional
        $fd = if ($number) { [int]$number } else { [int]($operator -notmatch '^<') }
        try {
            if ($operator -eq '<<') {
                $text = -join @(foreach ($line in $target) { "$line`n" })
                try { $bytes = $Sh['Utf8'].GetBytes($text) } catch { $bytes = ConvertTo-Bytes $text } # optional
                $new = @{ Stream = [IO.MemoryStream]::new($bytes, $false); Users = 1 }
            } elseif ($target -is [scriptblock]) {
                $new = Start-Substitution $operator[0] $target # optional
            } else {
                $target = Get-Words (, $target)
                if ($target.Count -ne 1) { throw [IO.IOException]::new('ambiguous redirect') }
                $target = $target[0]
                if ($operator -eq '>&' -and $fd -eq 1 -and $target -notmatch '^(\d+-?|-)$') { $operator = '&>' }
                $new = Open-Target $operator $target $Changes
            }
        } catch {
            Write-Text "$($Sh['Name']): ${target}: $(Get-ErrorText $_)`n" 2
            return $false
        }
        $null = $Changes.Add(@{ Fd = $fd; Old = $Sh['Fd'][$fd]; New = $new })
        $Sh['Fd'][$fd] = $new
        if ($operator -match '^&') { $null = Open-Redirections @('2>&1') 1 $Changes }
    }
    $true
}

# The descriptor that a redirection to a file, or to another descriptor, asks for.
function Open-Target($Operator, $Target, $Changes) {
    if ($Operator -notmatch '&$') {
        if ($Sh['Options']['noclobber'] -and $Operator -in '>', '&>' -and $Target -cnotlike '/dev/*' -and [IO.File]::Exists((Get-FullPath $Target))) {
            throw [IO.IOException]::new('cannot overwrite existing file')
        }
        return Open-Path $Target (@{ '<' = 'Read'; '<>' = 'Update'; '>' = 'Write'; '>|' = 'Write'; '&>' = 'Write'; '>>' = 'Append'; '&>>' = 'Append' }[$Operator])
    }
    if ($Target -eq '-') { return }
    if ($Target -notmatch '^(\d{1,9})(-?)$' -or -not $Sh['Fd'][[int]$Matches[1]]) { throw [IO.IOException]::new('Bad file descriptor') }
    Add-User $Sh['Fd'][[int]$Matches[1]]
    if ($Matches[2]) { $null = Open-Redirections @("$($Matches[1])>&-") 1 $Changes }
}

# exec with redirections alone: they last until this shell ends.
function Set-Redirect {
    $changes = [Collections.ArrayList]::new()
    $opened = Open-Redirections $args $args.Count $changes
    Save-Redirections $changes
    Set-Status ([int](-not $opened))
}

# Makes this shell the holder of new descriptors, and lets go of those of its own that they replace.
function Save-Redirections($Changes) {
    # A subshell has a table of its own, and must not close what its parent holds.
    if (-not [object]::ReferenceEquals($Sh['Held'].Table, $Sh['Fd'])) {
        $Sh['Held'] = @{ Table = $Sh['Fd']; Changes = [Collections.ArrayList]::new() }
        $Sh['AtExit'] = @({ foreach ($change in $Sh['Held'].Changes) { Close-Descriptor $change.New } }) + $Sh['AtExit']
    }
    foreach ($change in $Changes) {
        foreach ($earlier in @($Sh['Held'].Changes)) {
            if ($earlier.Fd -eq $change.Fd -and $earlier.New -eq $change.Old) { $Sh['Held'].Changes.Remove($earlier); Close-Descriptor $earlier.New }
        }
        $null = $Sh['Held'].Changes.Add($change)
    }
}

# {name}>file: takes the first free descriptor from 10 up, for good. {name}>&- closes it.
function Open-NamedDescriptor($Name, $Operator, $Target) {
    $closing = $Operator[-1] -eq '&' -and $Target -eq '-'
    if ($closing) { $fd = Get-ShellVariable $Name } else { for ($fd = 10; $Sh['Fd'][$fd]; $fd++) { } }
    if ("$fd" -notmatch '^\d{1,9}$') { Write-Text "$($Sh['Name']): ${Name}: ambiguous redirect`n" 2; return $false }
    $changes = [Collections.ArrayList]::new()
    if (-not (Open-Redirections "$fd$Operator", $Target 2 $changes)) { return $false }
    Save-Redirections $changes
    Set-ShellVariable $Name "$fd"
    $true
}
