# What attributes do to an assignment: read-only, integer, case, and references to other variables.

function Set-Marked($Name, $Value, [switch]$Append) {
    $variable = $Sh['Variables'].Get($Sh['Names'][$Name])
    if ($Sh['Attributes'][$Name] -like '*n*' -and $variable.Value) { return Set-ShellVariable (Resolve-Reference $Name) $Value -Append:$Append }
    if (Test-Assignable $Name) { $variable.Value = Format-Value $Name $variable.Value $Value $Append }
}

function Test-Assignable($Name) {
    $Sh['AssignFailed'] = $Sh['Attributes'][$Name] -like '*r*'
    if ($Sh['AssignFailed']) { Write-Text "$($Sh['Name']): ${Name}: readonly variable`n" 2 }
    -not $Sh['AssignFailed']
}

# The string that a variable or an element ends up with.
function Format-Value($Name, $Old, $New, $Append) {
    switch -Wildcard ("$($Sh['Attributes'][$Name])") {
        '*i*' { return "$(Get-Arithmetic $(if ($Append -and "$Old" -and "$New") { "($Old) + ($New)" } elseif ($Append) { "$Old$New" } else { $New }))" } # optional
        '*l*' { $New = "$New".ToLowerInvariant() }
        '*u*' { $New = "$New".ToUpperInvariant() }
    }
    if ($Append) { "$Old$New" } else { "$New" }
}

function Assert-Assigned { if ($Sh['AssignFailed']) { Stop-Command } }

# The variable or element at the end of a chain of references.
function Resolve-Reference($Name) {
    foreach ($step in 0..8) {
        if ($Name -like '*]') { return $Name }
        $target = $Sh['Variables'].GetValue((Get-VariableName $Name))
        if ($Sh['Attributes'][$Name] -notlike '*n*' -or -not $target) { return $Name }
        $Name = $target
    }
    Stop-Untranslated "a circular name reference to $Name"
}

function Get-Referenced($Name) {
    $target = Resolve-Reference $Name
    if ($target -cmatch '(?s)^(\w+)\[(.+)\]\z') { return Get-Element (Get-Contents $Matches[1]) (Expand-Subscript $Matches[2]) }
    if ($Sh['Attributes'][$target] -like '*n*') { $null } else { Get-Contents $target }
}
