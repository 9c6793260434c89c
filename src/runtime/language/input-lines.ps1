# Input for the PowerShell that a shtopw handler wrote.

# Standard input as lines, for a cmdlet that stands in a pipeline.
function Read-InputLines {
    $reader = Open-Input '-' $Sh['Name']
    while ($reader -and $null -ne ($block = Read-Block $reader)) { ($block -replace '\n\z').Split([char[]]10) }
}
