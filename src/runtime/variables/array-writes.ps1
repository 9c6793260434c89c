# Changing arrays by name.

# name[subscript]=value
function Set-Element($Name, $Subscript, $Value, [switch]$Append) { # by name, needs Expand-Subscript
    if ($Sh['Attributes'][$Name] -like '*n*') { $Name = Resolve-Reference $Name } # optional
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    if (-not (Test-Assignable $Name)) { return }
    if ($variable.Value -is [Collections.IDictionary]) {
        $at = "$Subscript"
        if (-not $at) { Stop-Command "$Name[]: bad array subscript" }
    } else {
        if ($variable.Value -isnot [array]) { $variable.Value = @($variable.Value) }
        $at = Get-Position $variable.Value $Subscript
        if ($at -lt 0) { Stop-Command }
        if ($at -gt 50000000) { Stop-Untranslated "the index $at, since an array takes memory for its gaps" }
        if ($at -ge $variable.Value.Count) {
            $longer = [object[]]::new($at + 1)
            $variable.Value.CopyTo($longer, 0)
            $variable.Value = $longer
        }
    }
    $variable.Value[$at] = Format-Value $Name $variable.Value[$at] $Value $Append
}

# name=(...). An element with a subscript is a table: its Key, and a Value or something to Append.
function Set-Array($Name, $Elements, [switch]$Append) {
    if ($Sh['Attributes'][$Name] -like '*n*') { $Name = Resolve-Reference $Name } # optional
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    if (-not (Test-Assignable $Name)) { return }
    if ($Sh['Attributes'][$Name] -like '*n*') { Stop-Untranslated "an array assigned to $Name, a reference to nothing" }
    $keyed = $variable.Value -is [Collections.IDictionary]
    if ($keyed -and -not $Append) { $variable.Value = [Collections.Specialized.OrderedDictionary]::new() }
    elseif (-not $keyed) { $variable.Value = @(if ($Append -and $null -ne $variable.Value) { $variable.Value }) }
    if ($keyed -and $Elements[0] -isnot [hashtable]) {
        for ($at = 0; $at -lt $Elements.Count; $at += 2) { Set-Element $Name $Elements[$at] $Elements[$at + 1] }
        return
    }
    for ($next = $variable.Value.Count; -not $keyed -and $next -and $null -eq $variable.Value[$next - 1]; $next--) { }
    foreach ($element in $Elements) {
        if ($element -is [hashtable]) {
            $next = if ($keyed) { $element.Key } else { Get-Position $variable.Value $element.Key }
            Set-Element $Name $next "$($element.Value)$($element.Append)" -Append:$element.ContainsKey('Append')
        } elseif ($keyed) { Write-Text "$($Sh['Name']): ${Name}: ${element}: must use subscript when assigning associative array`n" 2 }
        else { Set-Element $Name $next $element }
        if (-not $keyed) { $next++ }
    }
}

# Replaces a variable with an array of strings.
function Set-ShellArray($Name, $Strings) {
    $Sh['AssignFailed'] = $Name -cnotmatch '^[A-Za-z_][A-Za-z0-9_]*\z'
    if ($Sh['AssignFailed']) { return Write-Text "$($Sh['Name']): ``$Name': not a valid identifier`n" 2 }
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    if ($Sh['Attributes'][$Name] -match '[ilnru]') { return Set-Array $Name @($Strings) } # optional
    $variable.Value = @(foreach ($item in $Strings) { $item })
}

# unset 'name[subscript]'
function Remove-Element($Name, $Subscript) { # by name, needs Expand-Subscript
    if ($Sh['Attributes'][$Name] -like '*n*') { $Name = Resolve-Reference $Name } # optional
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    $array = $variable.Value
    if (-not (Test-Assignable $Name)) { return Set-Status 1 }
    if ($array -is [Collections.IDictionary]) { $array.Remove("$Subscript") }
    elseif ($Subscript -is [string] -and $Subscript -match '^[@*]\z') { $variable.Value = @() }
    elseif ($null -ne $array) {
        $at = Get-Position @($array) $Subscript
        if ($at -lt 0) { return Set-Status 1 }
        if ($array -is [array]) { if ($at -lt $array.Count) { $array[$at] = $null } }
        elseif ($at) { return Write-Failure "$($Sh['Name']): unset: ${Name}: not an array variable" }
        else { $variable.Value = $null }
    }
    Set-Status 0
}
