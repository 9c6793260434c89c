# What the file commands share: an operand that fails is reported, the others go on, and the status is 1.

# Runs the action once for each name, which it finds in $name.
function Invoke-FileCommand($Tool, $Names, $Action, [switch]$Silent) {
    if ($null -eq $Names -or -not $Names.Count) { return Write-Failure "${Tool}: missing operand" }
    $command = @{ Tool = $Tool; Silent = $Silent; Status = 0 }
    foreach ($name in $Names) { Invoke-FileStep $name $Action }
    Set-Status $command['Status']
}

# A part of such a command, which fails by throwing an IOException.
function Invoke-FileStep($StepName, $Step) {
    try { & $Step } catch [IO.IOException], [UnauthorizedAccessException], [ArgumentException] {
        if (-not $command['Silent']) { Write-Text "$($command['Tool']): '$StepName': $(Get-ErrorText $_)`n" 2 }
        $command['Status'] = [Math]::Max($command['Status'], 1)
    }
}

function Get-RequiredEntry($Path, [switch]$Follow) {
    if ($entry = Get-Entry $Path -Follow:$Follow) { $entry } else { throw [IO.IOException]'No such file or directory' }
}

# The entry that a command is to remove or rename. As to the kernel, link/ and folder/. do not stand for the folder.
function Get-OwnEntry($Path) {
    if ($Sh['Windows']) { $Path = $Path.Replace('\', '/') }
    if ($Path -match '(^|/)\.\.?/*\z') { throw [IO.IOException]'Invalid argument' }
    $entry = Get-RequiredEntry ($Path -replace '(?<=[^/])/+\z')
    if ($Path -match '/\z' -and ($entry -is [IO.FileInfo] -or (Get-LinkTarget $entry))) { throw [IO.IOException]'Not a directory' }
    $entry
}

# folder/name, with no second slash.
function Join-Name([string]$Folder, $Name) { ($Folder -replace '/\z') + '/' + $Name }
