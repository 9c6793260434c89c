# What for loops over.

# The words of a set, with files or folders in place of wildcards; with -Under, for each folder of a tree.
function Get-ForItems([string]$Set, [switch]$Folders, $Under) {
    $prefixes = if ($null -eq $Under) { '' } else { foreach ($folder in Get-CmdTree (Get-CmdPath $Under)) { Join-CmdPath $folder '' } }
    foreach ($prefix in $prefixes) {
        foreach ($word in (Split-CmdWords $Set)) {
            if ($word -notmatch '[*?]') { $prefix + $word; continue }
            $pattern = $prefix + $word.Replace('"', '')
            foreach ($entry in Get-CmdEntries $pattern) {
                if (($entry -is [IO.DirectoryInfo]) -eq [bool]$Folders) { ($pattern -replace '[^\\/:]*\z') + $entry.Name }
            }
        }
    }
}

# The start, step and end of for /l.
function Get-ForRange([string]$Set) {
    $words = Split-CmdWords $Set
    foreach ($at in 0..2) { ConvertTo-CmdNumber $words[$at] }
}

function Test-ForRange($Value, $Step, $End) { if ($Step -lt 0) { $Value -ge $End } else { $Value -le $End } }

# The lines of the files of for /f. Under usebackq their names may be quoted.
function Read-ForFiles([string]$Set, [switch]$Quoted) {
    if ($Set -match $(if ($Quoted) { '^[`'']' } else { '^["'']' })) { Stop-Untranslated "for /f whose quotes come from a variable: $Set" }
    foreach ($name in (Split-CmdWords $Set)) {
        try { Read-CmdFile $name } catch {
            $null = Get-ErrorText $_
            return Write-CmdLine "The system cannot find the file $($name.Replace('"', ''))." 2
        }
    }
}

function Read-ForOutput($Commands) {
    $memory = [IO.MemoryStream]::new()
    Use-SecondCmd $Commands $null $memory
    $memory.Position = 0
    Read-CmdLines $memory
}

# The chosen tokens of each line that has any: a string if there is one variable, and else an array.
function Split-ForLines($Lines, $Tokens = @(1), [switch]$Rest, [string]$Delimiters = " `t", [string]$Comment = ';', [string]$Skip) {
    $class = -join @(foreach ($character in $Delimiters.ToCharArray()) { '\u' + ([int]$character).ToString('x4') })
    $field = [regex]::new($(if ($class) { "[^$class]+" } else { '(?s).+' }))
    $last = if ($Tokens.Count) { $Tokens[-1] } else { 0 }
    $left, $Sh['Failed'] = (ConvertTo-CmdNumber $Skip), 1
    foreach ($line in $Lines) {
        if ($left-- -gt 0) { continue }
        $fields = $field.Matches($line)
        if (-not $fields.Count -or ($Comment -and $fields[0].Value.StartsWith($Comment, 'Ordinal'))) { continue }
        $values = @(
            foreach ($number in $Tokens) { if ($number -le $fields.Count) { $fields[$number - 1].Value } else { '' } }
            if ($Rest) { if ($last -lt $fields.Count) { $line.Substring($fields[$last].Index) } else { '' } }
        )
        if (-not $values[0].Length) { continue }
        $Sh['Failed'] = 0
        if ($values.Count -eq 1) { $values[0] } else { , $values }
    }
}
