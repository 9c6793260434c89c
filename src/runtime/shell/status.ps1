# Exit statuses and set -e.

# Every command ends here. Under set -e a failure outside a condition ends the shell.
function Set-Status($Status) {
    $Sh['Status'] = $Status
    if ($Sh['Receiver']['Signal']) { Receive-Signal } # optional
    if (-not $Status -or $Sh['Condition']) { return }
    if ($Sh['Traps']['ERR']) { Invoke-ErrorTrap } # optional
    if ($Sh['Options']['errexit']) { break shell }
}

# Runs commands as a condition, where set -e does not apply.
function Test-Success($Body) {
    $Sh['Condition']++
    try { . $Body | & { process { Write-Text "$_`n" } } } finally { $Sh['Condition']-- }
    $Sh['Status'] -eq 0
}

function Test-Failure($Body) { -not (Test-Success $Body) }

# Keeps the outcome of a test as the status.
function Test-Condition($Outcome) {
    $Sh['Status'], $Sh['TestError'] = $(if ($Outcome) { 0 } elseif ($Sh['TestError']) { 2 } else { 1 }), $false
    [bool]$Outcome
}

# Reports a command's error on descriptor 2 and fails.
function Write-Failure($Message, $Status = 1) {
    Write-Text "$Message`n" 2
    Set-Status $Status
}
