# The files that an awk program opens itself. $Awk.Files holds them under "<name" or ">name", in the shape of a reader.

# print > name. The file is emptied only when it is opened.
function Write-AwkFile([string]$Name, [string]$Text, [switch]$Append) {
    if ($Name -cmatch '^(/dev/stdout|-)\z') { return Write-AwkText $Text }
    if ($Name -ceq '/dev/stderr') { return Write-Text $Text 2 }
    if (-not $Awk.Files.ContainsKey(">$Name")) {
        try { $Awk.Files[">$Name"] = @{ Owned = $true; Source = Open-Path $Name $(if ($Append) { 'Append' } else { 'Write' }) } }
        catch { Stop-Awk "cannot open $Name for output: $(Get-ErrorText $_)" }
    }
    $output = $Sh['Fd'][1]
    $Sh['Fd'][1] = $Awk.Files[">$Name"].Source
    try { Write-Text $Text } finally { $Sh['Fd'][1] = $output }
}

# getline < name: leaves the record in $Awk.Line and gives 1, or 0 at the end, or -1 in silence when it cannot be read.
function Read-AwkFile([string]$Name) {
    if (-not $Awk.Files.ContainsKey("<$Name")) {
        $errors = $Sh['Fd'][2]
        $Sh['Fd'][2] = @{ Stream = [IO.Stream]::Null }
        try { $reader = Open-Input $Name 'awk' } finally { $Sh['Fd'][2] = $errors }
        if (-not $reader) { return -1 }
        $Awk.Files["<$Name"] = $reader + @{ Text = ''; At = 0 }
    }
    [int](Read-AwkSource $Awk.Files["<$Name"])
}

function Close-AwkFile([string]$Name) {
    $result = -1
    foreach ($key in "<$Name", ">$Name") {
        if ($Awk.Files.ContainsKey($key)) { Close-Input $Awk.Files[$key]; $null = $Awk.Files.Remove($key); $result = 0 }
    }
    $result
}
