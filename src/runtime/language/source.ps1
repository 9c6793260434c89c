# source: another script's translation, a file of settings, or a Python environment.

function Import-Script {
    $words = Get-Words $args
    if (-not $words.Count) { return Write-Failure "$($Sh['Name']): source: filename argument required" 2 }
    $path = $words[0]
    if ($path -notmatch '[/\\]') {
        foreach ($folder in Split-PathList (Get-ShellVariable 'PATH')) { if ($folder -and [IO.File]::Exists((Get-FullPath "$folder/$path"))) { $path = "$folder/$path"; break } }
    }
    if ($path -match '(^|[/\\])(bin|Scripts)[/\\]activate\z') { return Enable-VirtualEnvironment $path } # optional
    $translation = Find-Translation (Get-FullPath $path)
    if ($translation) { return Import-Translation $translation $path $words } # optional
    try { $file = Open-Path $path 'Read' } catch { return Write-Failure "$($Sh['Name']): ${path}: $(Get-ErrorText $_)" }
    $memory = [IO.MemoryStream]::new()
    try { $file.Stream.CopyTo($memory) } finally { Close-Descriptor $file }
    $text = ConvertFrom-Bytes $memory.ToArray()
    if ($Sh['Windows']) { $text = $text.Replace("`r`n", "`n").TrimStart([char]0xFEFF) }
    Invoke-Text $text "$path, which is more than settings and has no sibling .ps1 (run sh2ps on it)" # optional
}

# Runs the script part of a generated file in this shell, after taking in its helpers and its names.
function Import-Translation($File, $Path, $Words) {
    $script = Read-Translation $File
    Save-Functions
    $Sh['Sources'][$File], $Sh['Tables'][$File] = $Path, $script.Table
    Assert-Assumptions $File -Variables
    $outer = @{ Source = $Sh['Source']; Sourced = $Sh['Sourced']; Frame = $Sh['Frame'] }
    $Sh['Source'], $Sh['Sourced'], $Sh['SharesFunctions'] = $Path, $true, $true # needs Invoke-Function and Write-Line
    $Sh['Frame'] = @{ Name = 'source'; Caller = $Sh['Frame']; Line = $Sh['Line']; File = $File; Saved = @{}; Locals = $Sh['Frame'].Locals }
    $arguments = $Sh['Variables'].Get('argv')
    $kept = $arguments.Value
    if ($Words.Count -gt 1) { $arguments.Value = $Words[1..($Words.Count - 1)] }
    Export-Assigned
    try {
        # PowerShell would make a local of each assignment, so the variables themselves are lent to the file's scope.
        & $Sh['Module'] {
            foreach ($_spelt in $args[0]) { $Sh['Variables'].Set($Sh['Variables'].Get($_spelt)) }
            :source do { . $args[1] } while ($false)
            foreach ($_name in $args[2]) { if (Get-ShellFunction $_name) { Set-ShellFunction $Sh['Functions'][$_name] (Get-ShellFunction $_name) } }
        } (@($script.Variables.psbase.Values) + 'argv') $script.Body $script.Functions
    } finally {
        foreach ($key in $outer.Keys) { $Sh[$key] = $outer[$key] }
        if ($Words.Count -gt 1) { $arguments.Value = $kept }
    }
    foreach ($entry in $script.Variables.GetEnumerator()) {
        $variable = $Sh['Variables'].Get($entry.Value)
        if ($variable.Value -is [ValueType]) { $variable.Value = "$($variable.Value)" }
    }
    Export-Assigned
    foreach ($other in @($Sh['Tables'].Keys) -ne $File) { Assert-Assumptions $other -Variables }
    Set-Status $Sh['Status']
}

function Read-Translation($File) {
    $parser = [Management.Automation.Language.Parser]
    $faults = $null
    $tree = $parser::ParseFile($File, [ref]$null, [ref]$faults)
    if ($faults) { throw "$File does not parse: $($faults[0].Message)" }
    $table = @{}
    foreach ($statement in $tree.BeginBlock.Statements) {
        if ($statement.PipelineElements -and $Sh['Helpers'][0].Extent.File -eq $Sh['Path']) { Stop-Untranslated "$File, which shares its helpers while the script that loads it does not" }
        if ($statement.Left) { $table = $statement.Right.Expression.SafeGetValue() }
        if (-not $statement.Name -or $statement.Name -in $Sh['Helpers'].Name) { continue }
        . ([scriptblock]::Create(($statement.Extent.Text -replace '^function ', 'function script:')))
        $Sh['Helpers'] = @($Sh['Helpers']) + $statement
    }
    Publish-Helpers "$($tree.EndBlock) Get-ShellFunction Set-ShellFunction"
    $functions = @(foreach ($entry in $table.Functions) {
        $name, $spelt = $entry.Split(' ')[0, -1]
        $clash = if ($Sh['Functions'][$name]) { $Sh['Functions'][$name] -ne $spelt } else { $spelt -in $Sh['Functions'].psbase.Values }
        if ($clash -or $name -cin $Sh['Tables'].Values.Compiled) { Stop-Untranslated "the function $name of $File, whose name means something else in the script that loads it" }
        $name
    })
    foreach ($name in $table.Compiled) { if ($Sh['Functions'][$name]) { Stop-Untranslated "$File, which would not see the function $name" } }
    # Each file named its variables alone, so dir in one may meet DIR in another.
    $variables, $renamed = [hashtable]::new(), @{}
    foreach ($entry in $table.Variables) {
        $name, $spelt = $entry.Split(' ')[0, -1]
        $variables[$name] = if ($spelt -in $Sh['Names'].psbase.Values) { Get-VariableName $name } else { Get-VariableName $name $spelt }
        if ($variables[$name] -ne $spelt) { $renamed[$spelt] = $variables[$name] }
    }
    Import-Names $table
    if ($renamed.psbase.Count) {
        $text = [Text.StringBuilder]::new($tree.Extent.Text)
        $uses = @($tree.EndBlock.FindAll({ $args[0].VariablePath -and $renamed[($args[0].VariablePath.UserPath -replace '^script:')] }, $true))
        [Array]::Sort([Array][int[]]@(foreach ($use in $uses) { -$use.Extent.StartOffset }), [Array]$uses)
        foreach ($use in $uses) {
            $scope, $name = $use.VariablePath.UserPath -split '(?<=:|^(?!script:))', 2
            $null = $text.Remove($use.Extent.StartOffset, $use.Extent.Text.Length).Insert($use.Extent.StartOffset, "`${$scope$($renamed[$name])}")
        }
        $tree = $parser::ParseInput("$text", $File, [ref]$null, [ref]$faults)
    }
    $body = $tree.EndBlock.Statements[0].PipelineElements[0].CommandElements[2].ScriptBlock.GetScriptBlock()
    @{ Body = $Sh['Module'].NewBoundScriptBlock($body); Table = $table; Variables = $variables; Functions = $functions }
}

# Each file was translated alone. Stops where another has turned on an option, or made an array, that it does not expect.
function Assert-Assumptions($File, [switch]$Variables) {
    foreach ($setting in $Sh['Tables'][$File].Assumes) {
        $changed = if ($setting -eq 'IFS') { (Get-ShellVariable 'IFS') -match '\S' } else { $Sh['Options'][$setting] }
        if ($changed) { Stop-Untranslated "$File under the $setting that another file has set" }
    }
    foreach ($name in $(if ($Variables) { $Sh['Tables'][$File].Scalars })) {
        if ($Sh['Variables'].GetValue("script:$($Sh['Names'][$name])") -is [Collections.ICollection]) { Stop-Untranslated "`$$name in $File, which another file has made an array" }
    }
}

# return outside any function.
function Exit-Source($Status, [switch]$Subshell) {
    if (-not $Sh['Sourced']) { return Write-Failure "$($Sh['Name']): return: can only ``return' from a function or sourced script" 2 }
    $Sh['Status'] = $Status
    if ($Subshell) { break shell } else { break source }
}
