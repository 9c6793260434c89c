# The script's names. Names maps each variable to its PowerShell name, and Attributes to the letters of declare.

# Takes in a $ShellNames table. An entry of two words is a name in bash and the one that it has here.
function Import-Names($Table, $Arguments) {
    if (-not $Sh['Names']) {
        foreach ($key in 'Names', 'Attributes', 'Functions', 'Utilities') { $Sh[$key] = [hashtable]::new() }
        $Sh['Source'], $Sh['Sources'], $Sh['Tables'] = $Sh['Name'], @{ $Sh['Path'] = $Sh['Name'] }, @{ $Sh['Path'] = $Table }
        if ($Table.Arguments) { $Sh['Variables'].Set('argv', (Get-ScriptArguments $Arguments)) } # optional
        if ($Table.Exports -and -not $ShellParent) { $Sh['AtExit'] += { Export-ToSession } } # optional
    }
    foreach ($entry in $Table.Variables) { $null = Get-VariableName $entry.Split(' ')[0] $entry.Split(' ')[-1] }
    foreach ($name in $Table.Defaulted) { Set-DefaultValue $name } # optional
    if ($Table.Functions) { Import-Functions $Table.Functions } # optional
    foreach ($name in $Table.Utilities.Keys) { $Sh['Utilities'][$name] = $Table.Utilities[$name] }
}

# A variable's PowerShell name. When it is first asked for, the variable starts with what the environment has.
function Get-VariableName($Name, $Spelt = "$Name $($Sh['Names'].Count)") {
    if (-not $Sh['Names']) { Import-Names @{} }
    if ($Sh['Names'][$Name]) { return $Sh['Names'][$Name] }
    $value = (Get-Environment)[$Name]
    if ($null -ne $value -or $Name -ceq 'PWD' -or $Name -ceq 'OLDPWD') { $Sh['Attributes'][$Name] = 'x' }
    $preset = @{ PWD = $Sh['Folder']; OLDPWD = $Sh['OldFolder']; IFS = " `t`n"; OPTIND = '1'; OPTERR = '1' }[$Name]
    if ($preset -and $Name -cnotmatch '[a-z]') { $value = $preset }
    $Sh['Variables'].Set("script:$Spelt", $value)
    ($Sh['Names'][$Name] = $Spelt)
}

# ${!prefix@}
function Get-VariableNames([string]$Prefix) {
    $all = @((Get-Environment).psbase.Keys) + @($Sh['Names'].psbase.Keys)
    foreach ($name in [Collections.Generic.SortedSet[string]]::new([string[]]$all, [StringComparer]::Ordinal)) {
        if ($name -cmatch "^(?=$([regex]::Escape($Prefix)))[A-Za-z_]\w*\z" -and $null -ne $Sh['Variables'].GetValue((Get-VariableName $name))) { $name }
    }
}
