# PowerShell that a person wrote.

# Runs it in the shell's folder, with the exported variables in $env:, and takes over what it changes in either.
# It fails with the code of the last program that it ran, or with 1 after an error.
function Invoke-PowerShell($Body) {
    $paths = $ExecutionContext.SessionState.Path
    $location, $process = $paths.CurrentLocation.Path, [Environment]::GetEnvironmentVariables()
    $start = [Diagnostics.ProcessStartInfo]::new()
    Set-ProgramEnvironment $start
    $given = Use-ProcessEnvironment $start.Environment
    $folder = $paths.SetLocation([WildcardPattern]::Escape((Get-FullPath $Sh['Folder']))).ProviderPath
    $status, $code, $global:LASTEXITCODE = $Sh['Status'], $global:LASTEXITCODE, 0
    try {
        . $Body | & { process { Write-Text "$(if ($_ -is [string] -or $_ -is [ValueType]) { $_ } else { ($_ | Out-String).TrimEnd() })`n" } }
        $status = if ($global:LASTEXITCODE -or $Sh['Status'] -eq $status) { $global:LASTEXITCODE } else { $Sh['Status'] }
    } catch [NotSupportedException] { throw } catch {
        Write-Text "$($Sh['Name']): $($_.Exception.Message)`n" 2
        $status = 1
    } finally {
        $changed, $moved, $global:LASTEXITCODE = [Environment]::GetEnvironmentVariables(), $paths.CurrentFileSystemLocation.ProviderPath, $code
        $null = Use-ProcessEnvironment $process
        $null = $paths.SetLocation([WildcardPattern]::Escape($location))
    }
    foreach ($name in @($given.psbase.Keys) + @($changed.psbase.Keys)) {
        if ($changed[$name] -ceq $given[$name] -or $name -notmatch '^\w+\z') { continue }
        if ($null -eq $changed[$name]) { Remove-ShellVariable $name }
        elseif ($Sh['Windows'] -and $name -eq 'PATH') { Export-Variable 'PATH' $changed[$name].Replace('\', '/').Replace(';', ':') }
        else { Export-Variable $name $changed[$name] }
    }
    if ($moved -cne $folder) { $Sh['Folder'] = ConvertTo-ShellPath $moved; Set-ShellVariable 'PWD' $Sh['Folder'] }
    Set-Status $status
}

# Makes the process's environment the given one, apart from what PowerShell itself needs, and returns it.
function Use-ProcessEnvironment($Variables) {
    foreach ($name in @([Environment]::GetEnvironmentVariables().psbase.Keys)) {
        if (-not $Variables.ContainsKey($name) -and $name -ne 'PSModulePath') { [Environment]::SetEnvironmentVariable($name, [NullString]::Value) }
    }
    foreach ($entry in $Variables.GetEnumerator()) { if ($entry.Key -ne 'PSModulePath') { [Environment]::SetEnvironmentVariable($entry.Key, $entry.Value) } }
    [Environment]::GetEnvironmentVariables()
}
