# What the file commands share: an operand that fails is reported, the others go on, and the status is 1.

# Runs the action with each name in $name. It fails by throwing an IOException, or by Write-FileError.
function Invoke-FileCommand($Tool, $Names, $Action, [switch]$AllowNone, $FailureStatus = 1) {
    if (-not $Names.Count -and -not $AllowNone) { return Write-Failure "${Tool}: missing operand" }
    $command = @{ Tool = $Tool; Failed = $false }
    foreach ($name in $Names) {
        try { & $Action } catch [IO.IOException], [UnauthorizedAccessException], [ArgumentException] { Write-FileError $name (Get-ErrorText $_) }
    }
    Set-Status ($FailureStatus * $command.Failed)
}

function Write-FileError($Name, $Reason) {
    Write-Text "$($command.Tool): '$Name': $Reason`n" 2
    $command.Failed = $true
}
