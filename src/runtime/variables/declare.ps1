# declare, local, export and readonly, where attributes have to be kept.

function Set-Declaration($Name, $Value, $Elements, [switch]$Append, [string]$Add, [string]$Remove, [switch]$Local, [switch]$Global) {
    $spelt = Get-VariableName $Name
    if ($Local -and -not $Sh['Variables'].Get("local:$spelt")) {
        if ($Sh['Attributes'][$Name] -like '*r*' -and $Sh['Frame'].Locals -cnotcontains $Name) { return Write-Failure "$($Sh['Name']): ${Name}: readonly variable" }
        if ($Sh['Frame']) { $Sh['Frame'].Saved[$Name] = $Sh['Attributes'][$Name]; $Sh['Frame'].Locals = @($Sh['Frame'].Locals) + $Name }
        $Sh['Attributes'][$Name] = $Sh['Attributes'][$Name] -replace '[^x]'
        $Sh['Variables'].Set("local:$spelt", $null)
    }
    if ($Global -and $Sh['Variables'].Get($spelt) -ne $Sh['Variables'].Get("script:$spelt")) { Stop-Untranslated "declare -g $Name, which a local hides" }
    if ($Sh['Attributes'][$Name] -like '*n*' -and "$Add$Remove" -notlike '*n*') { $Name = Resolve-Reference $Name }
    $variable = $Sh['Variables'].Get((Get-VariableName $Name))
    $keyed = $variable.Value -is [Collections.IDictionary]
    $refusal = if (($Add -clike '*A*' -and $variable.Value -is [array]) -or ($Add -clike '*a*' -and $keyed)) { 'cannot convert the array' }
    elseif ($Remove -like '*a*' -and $variable.Value -is [Collections.ICollection]) { 'cannot destroy array variables in this way' }
    elseif ($Add -like '*n*' -and "$Value$($variable.Value)" -and ($(if ($null -ne $Value) { $Value } else { $variable.Value }) -cnotmatch '(?s)^[A-Za-z_]\w*(\[.+\])?\z' -or (-not $Local -and $Value -ceq $Name))) { 'invalid name reference' }
    elseif ($Sh['Attributes'][$Name] -like '*r*' -and ($Remove -like '*r*' -or $null -ne $Value -or $null -ne $Elements)) { 'readonly variable' }
    if ($refusal) { return Write-Failure "$($Sh['Name']): ${Name}: $refusal" }
    if ($Add -like '*l*') { $Remove += 'u' } elseif ($Add -like '*u*') { $Remove += 'l' }
    $Sh['Attributes'][$Name] = ($Sh['Attributes'][$Name] -creplace "[-$Add$Remove]") + $Add.Replace('r', '')
    if ($Add -clike '*A*' -and -not $keyed) {
        $old = $variable.Value
        $variable.Value = [Collections.Specialized.OrderedDictionary]::new()
        if ($null -ne $old) { $variable.Value['0'] = $old }
    } elseif ($Add -clike '*a*' -and ($null -ne $variable.Value -or $null -ne $Value)) { $variable.Value = @($variable.Value) }
    if ($Add -like '*n*' -and $null -ne $Value) { $variable.Value = $Value }
    elseif ($null -ne $Value) { Set-Value $Name $Value -Append:$Append } # needs Set-Marked
    if ($null -ne $Elements) { Set-Array $Name $Elements -Append:$Append } # optional
    if ($Add -like '*r*') { $Sh['Attributes'][$Name] += 'r' }
    Set-Status 0
}

# The same for words that are known only now: name, or name=value.
function Set-Declarations($Words, [string]$Add, [string]$Remove, [switch]$Local, [switch]$Global) {
    $status = 0
    if (-not (Get-Words $Words).Count) { Stop-Untranslated 'a declaration whose words came out empty, which lists the variables' }
    $Sh['Condition']++
    try {
        foreach ($word in (Get-Operands $Words)) {
            if ($word -cmatch '(?s)^[A-Za-z_]\w*(\[|\+?=\(.*\)\z)') { Stop-Untranslated "the array declaration $word" }
            if ($word -cnotmatch '(?s)^([A-Za-z_][A-Za-z0-9_]*)(?:(\+?)=(.*))?\z') { Write-Failure "$($Sh['Name']): ``$word': not a valid identifier" }
            else { Set-Declaration $Matches[1] $Matches[3] -Append:([bool]$Matches[2]) -Add $Add -Remove $Remove -Local:$Local -Global:$Global }
            $status = $status -bor $Sh['Status']
        }
    } finally { $Sh['Condition']-- }
    Set-Status $status
}

# ${name@a}
function Get-AttributeLetters($Name) {
    $value = $Sh['Variables'].GetValue((Get-VariableName $Name))
    $all = "$($Sh['Attributes'][$Name])$(if ($value -is [array]) { 'a' } elseif ($value -is [Collections.IDictionary]) { 'A' })"
    -join $(foreach ($letter in 'a', 'A', 'i', 'n', 'r', 'x', 'l', 'u') { if ($all.Contains($letter)) { $letter } })
}

# declare -p
function Show-Declaration {
    $quote = { if ($args[0] -match '[\0-\x1F\x7F]') { Format-Quoted $args[0] } else { '"' + ($args[0] -replace '[\\"$`]', '\$&') + '"' } }
    $status = 0
    foreach ($name in (Get-Words $args)) {
        $letters = Get-AttributeLetters $name
        $value = $Sh['Variables'].GetValue($Sh['Names'][$name])
        if ($null -eq $value -and -not $Sh['Attributes'].ContainsKey($name)) { Write-Text "$($Sh['Name']): declare: ${name}: not found`n" 2; $status = 1; continue }
        $text = if ($value -is [Collections.ICollection]) {
            $pairs = @(foreach ($key in Get-Keys $value) { "[$(if ($key -match '[^\w./:=,+%-]') { & $quote $key } else { $key })]=$(& $quote (Get-Element $value $key))" })
            "=($($pairs -join ' ')$(if ($pairs -and $value -isnot [array]) { ' ' }))"
        } elseif ($null -ne $value) { "=$(& $quote "$value")" }
        Write-Text "declare -$(if ($letters) { $letters } else { '-' }) $name$text`n"
    }
    Set-Status $status
}
