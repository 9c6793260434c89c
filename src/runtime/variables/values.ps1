# Variables by name. A value is $null when unset, a string, a number, an array with $null in its gaps, or a dictionary.

# What a variable holds, behind any reference.
function Get-Contents($Name) {
    $value = $Sh['Variables'].GetValue((Get-VariableName $Name))
    if ($Sh['Attributes'][$Name] -like '*n*') { return , (Get-Referenced $Name) } # optional
    , $value
}

# $name
function Get-ShellVariable($Name) {
    $value = Get-Contents $Name
    if ($value -is [array]) { $value = $value[0] } elseif ($value -is [Collections.IDictionary]) { $value = $value['0'] }
    if ($null -eq $value) { $null } else { "$value" }
}

# Assigns the nearest variable of that name. After a message, AssignFailed tells of a refusal.
function Set-ShellVariable([string]$Name, $Value, [switch]$Append) {
    $Sh['AssignFailed'] = $Name -cnotmatch '(?s)^([A-Za-z_][A-Za-z0-9_]*)(?:\[(.+)\])?\z'
    if ($Sh['AssignFailed']) { return Write-Text "$($Sh['Name']): ``$Name': not a valid identifier`n" 2 }
    $Name, $subscript = $Matches[1], $Matches[2]
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    if ($subscript -or $variable.Value -is [Collections.ICollection]) { return Set-Element $Name $(if ($subscript) { Expand-Subscript $subscript } else { 0 }) $Value -Append:$Append } # optional
    if ($Sh['Attributes'][$Name] -match '[ilnru]') { return Set-Marked $Name $Value -Append:$Append } # optional
    $variable.Value = if ($Append) { "$($variable.Value)$Value" } else { $Value }
    if ($Sh['Options']['allexport']) { $Sh['Attributes'][$Name] += 'x' }
}

# name=value, where PowerShell's own assignment would miss the variable or its attributes.
function Set-Value($Name, $Value, [switch]$Append) {
    Set-ShellVariable $Name $Value -Append:$Append
    if ($Sh['AssignFailed']) { Assert-Assigned } # optional
    switch -CaseSensitive ($Name) {
        'OPTIND' { $Sh['OptionOffset'] = 0 }
        'RANDOM' { $Sh['Seed'], $Sh['SeedDepth'], $Sh['LastRandom'] = ("$Value" -as [long]), $Sh['Depth'], 0 }
        'SECONDS' { $Sh['Started'] = [DateTime]::UtcNow.AddSeconds(-("$Value" -as [long])) }
    }
}

# The value, which under set -u has to be set.
function Assert-Set($Value, $Name) {
    if ($null -eq $Value -and $Sh['Options']['nounset']) { Stop-Shell "${Name}: unbound variable" }
    if ($Value -is [long]) { "$Value" } else { [string]$Value }
}

function Remove-ShellVariable($Name) {
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    $Sh['AssignFailed'] = $Sh['Attributes'][$Name] -like '*r*'
    if ($Sh['AssignFailed']) { return Write-Text "$($Sh['Name']): unset: ${Name}: cannot unset: readonly variable`n" 2 }
    # Unsetting a caller's local, or an assignment made for one command, uncovers the variable behind it.
    $outer = $Sh['Variables'].Get("script:$($variable.Name)")
    if ($variable -ne $outer -and $null -ne $outer.Value -and -not $Sh['Variables'].Get("local:$($variable.Name)")) { Stop-Untranslated "unset $Name, which is a caller's local" }
    $hidden = @($Sh['Hidden']).Where({ $_.Variable -eq $variable }, 'Last')
    $variable.Value = if ($hidden) { , $hidden[0].Value } else { $null }
    if ($hidden) { $Sh['Attributes'][$Name] = $hidden[0].Attributes } else { $Sh['Attributes'].Remove($Name) }
}

# unset
function Remove-Name($Names, [switch]$Reference, [switch]$OrFunction) {
    $status = 0
    foreach ($name in (Get-Words $Names)) {
        if (-not $Reference -and $Sh['Attributes'] -and $Sh['Attributes'][$name] -like '*n*') { $name = Resolve-Reference $name } # optional
        if ($name -cmatch '(?s)^([A-Za-z_]\w*)\[(.+)\]\z') { Remove-Element $Matches[1] (Expand-Subscript $Matches[2]); continue } # optional
        if ($OrFunction -and $null -eq $Sh['Variables'].GetValue((Get-VariableName $name))) { Remove-ShellFunction $name } # optional
        if ($name -cnotmatch '^[A-Za-z_]\w*\z') { continue }
        Remove-ShellVariable $name
        if ($Sh['AssignFailed']) { $status = 1 }
    }
    Set-Status $status
}
