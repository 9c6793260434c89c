# printenv and env

# printenv, and env without a command.
function Write-Environment($Operands, [switch]$Zero) {
    $exported = Get-Exported
    $end = if ($Zero) { "`0" } else { "`n" }
    $names = Get-Operands $Operands
    $status = 0
    if (-not $names.Count) {
        $all = [string[]]@($exported.get_Keys())
        [Array]::Sort($all, [StringComparer]::Ordinal)
        Write-Text (-join @(foreach ($name in $all) { "$name=$($exported[$name])$end" }))
    }
    foreach ($name in $names) {
        if ($Sh['Windows'] -and -not $exported.ContainsKey($name)) { $name = "$((@($exported.get_Keys()) -eq $name)[0])" }
        if ($exported.ContainsKey($name)) { Write-Text "$($exported[$name])$end" } else { $status = 1 }
    }
    Set-Status $status
}

# env: runs a command with other variables, or in another folder.
function Use-Env($Settings, $Command, [switch]$Empty, $Unset, $Folder, [switch]$Zero) {
    $Settings = Get-Words $Settings
    foreach ($setting in $Settings) {
        if ($setting -notmatch '^[^-=][^=]*=') { Stop-Untranslated "env with '$setting' where a setting was expected" }
    }
    if ($Zero) { return Write-Failure 'env: cannot specify --null (-0) with command' 125 }
    if ($null -ne $Folder -and -not [IO.Directory]::Exists((Get-FullPath $Folder))) {
        return Write-Failure "env: cannot change directory to '$Folder': No such file or directory" 125
    }
    Use-Subshell {
        if ($null -ne $Folder) { $Sh['Folder'] = ConvertTo-ShellPath ([IO.Path]::GetFullPath((Get-FullPath $Folder))) }
        if ($Empty) { Clear-Environment }
        foreach ($name in (Get-Words $Unset)) {
            $spellings = if ($Sh['Windows']) { @((Get-Exported).get_Keys()) -eq $name } else { $name }
            foreach ($spelling in $spellings) { Set-ProgramVariable $spelling $null }
        }
        foreach ($setting in $Settings) { $name, $value = $setting.Split([char[]]'=', 2); Set-ProgramVariable $name $value }
        & $Command
    }
    Set-Status $Sh['Status']
}

# Exports a value, or with $null removes it. The shell's rules for names and read-only variables do not bind env.
function Set-ProgramVariable($Name, $Value) {
    $Sh['Variables'].Get((Get-VariableName $Name)).Value = $Value
    $Sh['Attributes'][$Name] = if ($null -ne $Value) { 'x' }
}

# env -i. Programs are then looked for where env would look. Windows has no such place.
function Clear-Environment {
    $path = if ($Sh['Windows']) { Get-ShellVariable 'PATH' } else { '/bin:/usr/bin' }
    foreach ($name in @((Get-Exported).get_Keys()) + 'PATH') { Set-ProgramVariable $name $null }
    Set-ShellVariable 'PATH' $path
}

# env, where only run time tells the settings from the command. $Starter finds the command in $Sh['Items'].
function Invoke-Env($Operands, $Starter, [switch]$Empty, $Unset, $Folder, [switch]$Zero) {
    $commandWords = [Collections.Generic.List[string]](Get-Words $Operands)
    $settings = @(while ($commandWords.Count -and $commandWords[0] -match '=|^-') { $commandWords[0]; $commandWords.RemoveAt(0) })
    if ($commandWords.Count) {
        return Use-Env $settings { $Sh['Items'] = $commandWords.ToArray(); & $Starter } -Empty:$Empty -Unset $Unset -Folder $Folder -Zero:$Zero
    }
    if ($null -ne $Folder) { return Write-Failure 'env: must specify command with --chdir (-C)' 125 }
    $endsInZero = $Zero
    Use-Env $settings { Write-Environment -Zero:$endsInZero } -Empty:$Empty -Unset $Unset
}
