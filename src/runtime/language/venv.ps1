# Python's virtual environments.

# What bin/activate does. On Windows the programs are in Scripts.
function Enable-VirtualEnvironment($Path) {
    $root = [IO.Path]::GetFullPath((Get-FullPath ($Path -replace '(bin|Scripts).activate\z', '.')))
    $programs = @(foreach ($name in 'bin', 'Scripts') { if ([IO.File]::Exists("$root/$name/activate") -or [IO.File]::Exists("$root/$name/Activate.ps1")) { $name } })
    if (-not $programs) { return Write-Failure "$($Sh['Name']): ${Path}: No such file or directory" }
    $root = (ConvertTo-ShellPath $root).TrimEnd('/')
    if ($Sh['BeforeEnvironment']) { Disable-VirtualEnvironment }
    $Sh['BeforeEnvironment'] = @{ PATH = Get-ShellVariable 'PATH'; PYTHONHOME = Get-ShellVariable 'PYTHONHOME' }
    Remove-ShellVariable 'PYTHONHOME'
    Export-Variable 'VIRTUAL_ENV' $root
    Export-Variable 'PATH' "$root/$($programs[0]):$($Sh['BeforeEnvironment'].PATH)"
    $Sh['Functions']['deactivate'], $Sh['SharesFunctions'] = 'deactivate', $true # needs Invoke-Function
    Publish-Helpers 'Disable-VirtualEnvironment'
    Set-ShellFunction 'deactivate' $Sh['Module'].NewBoundScriptBlock({ Disable-VirtualEnvironment })
}

# deactivate
function Disable-VirtualEnvironment {
    Remove-ShellVariable 'VIRTUAL_ENV'
    foreach ($entry in $Sh['BeforeEnvironment'].GetEnumerator()) { if ($null -ne $entry.Value) { Export-Variable $entry.Key $entry.Value } }
    $Sh['BeforeEnvironment'] = $null
    Set-ShellFunction 'deactivate' $null
}
