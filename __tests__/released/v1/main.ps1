#!/usr/bin/env pwsh
# Generated from main.sh by sh2ps. Edits here are kept. [v1 source:45513df79bab output:f078c99ce8f7]
end { Invoke-Script $args {
New-Directory 'sub' -Parents
Import-Script './lib.sh'
Invoke-ShellScript './child.sh' @('a b')
Invoke-Program 'enter' 'sub'
Write-Line "done in $($PWD -creplace '(?s)^.*/')"
} }

begin {
    $ShellNames = @{ Variables = 'PWD'; Compiled = 'echo', 'mkdir'; Exports = $true; Arguments = $true }

    # Runs the action once for each name, which it finds in $name.
    function Invoke-FileCommand($Tool, $Names, $Action, [switch]$Silent) {
        if ($null -eq $Names -or -not $Names.Count) { return Write-Failure "${Tool}: missing operand" }
        $command = @{ Tool = $Tool; Silent = $Silent; Status = 0 }
        foreach ($name in $Names) { Invoke-FileStep $name $Action }
        Set-Status $command.Status
    }

    # A part of such a command, which fails by throwing an IOException.
    function Invoke-FileStep($StepName, $Step) {
        try { & $Step } catch [IO.IOException], [UnauthorizedAccessException], [ArgumentException] {
            if (-not $command.Silent) { Write-Text "$($command.Tool): '$StepName': $(Get-ErrorText $_)`n" 2 }
            $command.Status = [Math]::Max($command.Status, 1)
        }
    }

    # What a symbolic link or a junction holds; nothing for any other entry.
    function Get-LinkTarget($Entry) {
        if ($Entry.Attributes -band [IO.FileAttributes]::ReparsePoint) { @($Entry.Target)[0] }
    }

    # An absolute path without links or dots; '' when links loop or, unless -Missing, when .. follows what is no folder.
    function Resolve-Links($Full, [switch]$Missing, $Depth = 0) {
        $separator = [IO.Path]::DirectorySeparatorChar
        $done = [regex]::Match($Full, '^(\w:[\\/]|\\\\[^\\]+\\[^\\]+|[\\/])').Value
        foreach ($name in $Full.Substring($done.Length).Split([char[]]('/', $separator), [StringSplitOptions]::RemoveEmptyEntries)) {
            if (-not $done -or $Depth -gt 40 -or ($name -eq '..' -and -not $Missing -and -not [IO.Directory]::Exists($done))) { return '' }
            $next = $done.TrimEnd($separator) + $separator + $name
            try { $entry = [IO.FileInfo]::new($next) } catch { $done = $next; continue } # a name that Windows does not allow
            $target = Get-LinkTarget $entry
            $done = if ($target) { Resolve-Links ([IO.Path]::Combine($done, $target)) -Missing:$Missing ($Depth + 1) } else { $entry.FullName }
        }
        $done
    }

    # mkdir
    function New-Directory($Operands, [switch]$Parents) {
        Invoke-FileCommand 'mkdir' (Get-Operands $Operands) { $null = Add-Directory $name $Parents }
    }

    # Makes a folder, and returns the paths of all the folders that it had to make.
    function Add-Directory($Path, $Parents) {
        $full = Get-FullPath $Path
        if ($Parents -and [IO.Directory]::Exists($full)) { return }
        $parent = $Path -replace $(if ($Sh.Windows) { '[\\/]*[^\\/]+[\\/]*\z' } else { '/*[^/]+/*\z' })
        if ($Parents -and $parent -and $parent -cne $Path) {
            Add-Directory $parent $true
            if ([IO.Directory]::Exists(($full = Get-FullPath $Path))) { return }
        }
        if ([IO.Directory]::Exists($full) -or [IO.File]::Exists($full)) { throw [IO.IOException]'File exists' }
        if (-not $full -or ($parent -and -not (Test-Directory "$parent/"))) { throw [IO.IOException]'No such file or directory' }
        $null = [IO.Directory]::CreateDirectory($full)
        $Path
    }

    # -d
    function Test-Directory($Path) { [IO.Directory]::Exists((Get-FullPath $Path)) }

    # echo. A function call is slow, so the common path makes none.
    function Write-Line {
        $text = $args[0]; $target = $Sh.Fd[1]
        if ($args.Count -eq 1 -and $text -is [string] -and $text[0] -ne 45) { $text += "`n" } else { # 45 is the dash of a flag
            $flags = ''; $leading = $true
            $text = @(foreach ($word in $args) { foreach ($item in $word) {
                if ($leading -and $item -cmatch '^-[neE]+\z') { $flags += $item } elseif ($null -ne $item) { $leading = $false; $item }
            } }) -join ' '
            if ($flags -cmatch 'e[^E]*$' -and $text.Contains('\')) { Stop-Untranslated 'echo -e, which was not known at translation time' }
            if (-not $flags.Contains('n')) { $text += "`n" }
        }
        try { $bytes = $Sh.Utf8.GetBytes($text); $target.Stream.Write($bytes, 0, $bytes.Length) }
        catch { $Sh.WriteFailed = $false; Write-Text $text; return Set-Status ([int]$Sh.WriteFailed) }
        if ($target.Flush) { & $target.Flush $target }
        $Sh.Status = 0
    }

    # The function of that name, if it is defined by now.
    function Get-ShellFunction([string]$Name) {
        if (-not $Sh.Functions -or -not $Sh.Functions[$Name]) { return }
        $found = & $Sh.Module { $items = $ExecutionContext.InvokeProvider.Item; if ($items.Exists($args[0])) { $items.Get($args[0])[0].ScriptBlock } } "function:$($Sh.Functions[$Name])"
        if ($found.Module -eq $Sh.Module) { $found }
    }

    # Defines a function for the whole script, or with no body removes it.
    function Set-ShellFunction($Spelt, $Body) {
        $null = & $Sh.Module {
            $items = $ExecutionContext.InvokeProvider.Item
            if ($args[1]) { $items.Set("function:script:$($args[0])", $args[1]) }
            elseif ($items.Exists("function:$($args[0])") -and $items.Get("function:$($args[0])")[0].Module -eq $Sh.Module) { $items.Remove("function:$($args[0])", $false) }
        } $Spelt $Body
    }

    # Lets the script, and the threads that it starts from now on, call the helpers that a text names.
    function Publish-Helpers([string]$Text) {
        $Sh.Text += " $Text"
        foreach ($name in $Sh.Helpers.Name) {
            if ($name -and $Text.Contains($name)) { Set-ShellFunction $name $ExecutionContext.InvokeCommand.GetCommand($name, 'Function').ScriptBlock }
        }
    }

    # Before a function is defined or removed: has a subshell put them all back when it ends.
    function Save-Functions {
        if (-not $Sh.Depth -or $Sh.SavedFunctions.Depth -eq $Sh.Depth) { return }
        $Sh.SavedFunctions = @{ Depth = $Sh.Depth; Bodies = @{} }
        foreach ($name in $Sh.Functions.psbase.Keys) { $Sh.SavedFunctions.Bodies[$Sh.Functions[$name]] = Get-ShellFunction $name }
        $Sh.AtExit += { foreach ($spelt in $Sh.Functions.psbase.Values) { Set-ShellFunction $spelt $Sh.SavedFunctions.Bodies[$spelt] } }
    }

    # Calls a function with words of which some are lists.
    function Invoke-Function($Name) {
        $words = Get-Words $args
        & (Get-ShellFunction $Name) @words
    }

    function Import-Script {
        $words = Get-Words $args
        if (-not $words.Count) { return Write-Failure "$($Sh.Name): source: filename argument required" 2 }
        $path = $words[0]
        if ($path -notmatch '[/\\]') {
            foreach ($folder in Split-PathList (Get-ShellVariable 'PATH')) { if ($folder -and [IO.File]::Exists((Get-FullPath "$folder/$path"))) { $path = "$folder/$path"; break } }
        }
        if ($path -match '(^|[/\\])(bin|Scripts)[/\\]activate\z') { return Enable-VirtualEnvironment $path } # optional
        $translation = Find-Translation (Get-FullPath $path)
        if ($translation) { return Import-Translation $translation $path $words } # optional
        try { $file = Open-Path $path 'Read' } catch { return Write-Failure "$($Sh.Name): ${path}: $(Get-ErrorText $_)" }
        $memory = [IO.MemoryStream]::new()
        try { $file.Stream.CopyTo($memory) } finally { Close-Descriptor $file }
        $text = ConvertFrom-Bytes $memory.ToArray()
        if ($Sh.Windows) { $text = $text.Replace("`r`n", "`n").TrimStart([char]0xFEFF) }
        Invoke-Text $text "$path, which is more than settings and has no sibling .ps1 (run sh2ps on it)" # optional
    }

    # Runs the script part of a generated file in this shell, after taking in its helpers and its names.
    function Import-Translation($File, $Path, $Words) {
        $script = Read-Translation $File
        Save-Functions
        $Sh.Sources[$File] = $Path
        $outer = @{ Source = $Sh.Source; Sourced = $Sh.Sourced; Frame = $Sh.Frame }
        $Sh.Source, $Sh.Sourced, $Sh.SharesFunctions = $Path, $true, $true # needs Invoke-Function
        $Sh.Frame = @{ Name = 'source'; Caller = $Sh.Frame; Line = $Sh.Line; File = $File; Saved = @{}; Locals = $Sh.Frame.Locals }
        $arguments = $Sh.Variables.Get('argv')
        $kept = $arguments.Value
        if ($Words.Count -gt 1) { $arguments.Value = $Words[1..($Words.Count - 1)] }
        $before = Get-VariableValues
        try {
            # PowerShell would make a local of each assignment, so the variables themselves are lent to the file's scope.
            & $Sh.Module {
                foreach ($_spelt in $args[0]) { $Sh.Variables.Set($Sh.Variables.Get($_spelt)) }
                :source do { . $args[1] } while ($false)
                foreach ($_name in $args[2]) { if (Get-ShellFunction $_name) { Set-ShellFunction $Sh.Functions[$_name] (Get-ShellFunction $_name) } }
            } (@($script.Variables.psbase.Values) + 'argv') $script.Body $script.Functions
        } finally {
            foreach ($key in $outer.Keys) { $Sh[$key] = $outer[$key] }
            if ($Words.Count -gt 1) { $arguments.Value = $kept }
        }
        foreach ($entry in $script.Variables.GetEnumerator()) {
            $variable = $Sh.Variables.Get($entry.Value)
            if ($variable.Value -is [ValueType]) { $variable.Value = "$($variable.Value)" }
            if ($Sh.Options.allexport -and -not [object]::ReferenceEquals($before[$entry.Value], $variable.Value)) { $Sh.Attributes[$entry.Key] += 'x' }
        }
        Set-Status $Sh.Status
    }

    function Read-Translation($File) {
        $parser = [Management.Automation.Language.Parser]
        $faults = $null
        $tree = $parser::ParseFile($File, [ref]$null, [ref]$faults)
        if ($faults) { throw "$File does not parse: $($faults[0].Message)" }
        $table = @{}
        foreach ($statement in $tree.BeginBlock.Statements) {
            if ($statement.PipelineElements -and $Sh.Helpers[0].Extent.File -eq $Sh.Path) { Stop-Untranslated "$File, which shares its helpers while the script that loads it does not" }
            if ($statement.Left) { $table = $statement.Right.Expression.SafeGetValue() }
            if (-not $statement.Name -or $statement.Name -in $Sh.Helpers.Name) { continue }
            . ([scriptblock]::Create(($statement.Extent.Text -replace '^function ', 'function script:')))
            $Sh.Helpers = @($Sh.Helpers) + $statement
        }
        Publish-Helpers "$($tree.EndBlock) Get-ShellFunction Set-ShellFunction"
        $functions = @(foreach ($entry in $table.Functions) {
            $name, $spelt = $entry.Split(' ')[0, -1]
            $clash = if ($Sh.Functions[$name]) { $Sh.Functions[$name] -ne $spelt } else { $spelt -in $Sh.Functions.psbase.Values }
            if ($clash -or $name -cin $Sh.Compiled) { Stop-Untranslated "the function $name of $File, whose name means something else in the script that loads it" }
            $name
        })
        foreach ($name in $table.Compiled) { if (Get-ShellFunction $name) { Stop-Untranslated "$File, which would not see the function $name" } }
        # Each file named its variables alone, so dir in one may meet DIR in another.
        $variables, $renamed = [hashtable]::new(), @{}
        foreach ($entry in $table.Variables) {
            $name, $spelt = $entry.Split(' ')[0, -1]
            $variables[$name] = if ($spelt -in $Sh.Names.psbase.Values) { Get-VariableName $name } else { Get-VariableName $name $spelt }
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
        @{ Body = $Sh.Module.NewBoundScriptBlock($body); Variables = $variables; Functions = $functions }
    }

    # Every variable's value by its PowerShell name. Arrays are copied, since they are changed in place.
    function Get-VariableValues {
        $values = @{ argv = $Sh.Variables.GetValue('argv') }
        foreach ($name in $Sh.Names.psbase.Values) {
            $value = $values[$name] = $Sh.Variables.GetValue($name)
            if ($value -is [array]) { $values[$name] = $value.Clone() }
            elseif ($value -is [Collections.IDictionary]) {
                $values[$name] = [Collections.Specialized.OrderedDictionary]::new()
                foreach ($entry in $value.GetEnumerator()) { $values[$name][$entry.Key] = $entry.Value }
            }
        }
        $values
    }

    # Runs assignments and, for eval, simple commands. It stops before anything has run if the text holds more.
    function Invoke-Text([string]$Text, $Settings) {
        $parameter = '\$(?:\{(?:[#!]?\w+(?:\[[\w@*]+\])?|[@*#?])(?::?[-+](?:[^{}''"`$\\]|\$\w+|\$\{\w+\})*)?\}|(?![({[''"]))'
        $word = "(?>(?:'[^']*'|\`$'(?:[^'\\]|\\.)*'|`"(?:[^`"\\```$]|\\.|$parameter)*`"|\\.|$parameter|[^\s'`"\\```$|&;<>()]|\r)+)"
        $gap = '(?>(?:[ \t]|\\\n)*)'
        $statements = [regex]::Matches($Text, "(?s)\G(?!\z)$gap(?:(?!#)(?<word>\w+\+?=\((?:\s*$word)*\s*\)|$word)$gap)*(?:#[^\n]*)?(?:[;\n]|\z)")
        $what = if ($Settings) { $Settings } else { "eval of more than assignments and simple commands: $Text" }
        if ((-join $statements.Value).Length -ne $Text.Length) { Stop-Untranslated $what }
        $commands = @(foreach ($statement in $statements) { if ($statement.Groups['word'].Success) { , @($statement.Groups['word'].Captures.Value) } })
        foreach ($words in $commands) {
            $plain = $words[0] -cin 'export', 'unset' -or -not ($words -cnotmatch '^[A-Za-z_]\w*(\[\w+\])?\+?=')
            if ($Settings -and (-not $plain -or $words -like '-*' -or $words -match '^\w+\+?=\(')) { Stop-Untranslated $what }
            if (-not $plain -and ($words[0] -match '^\w+\+?=' -or $words -match '^[^''"$]*\{.*(,|\.\.).*\}')) { Stop-Untranslated $what }
        }
        if (-not $commands) { $Sh.Status = 0 }
        foreach ($words in $commands) { Invoke-Statement $words $word }
    }

    function Invoke-Statement($Words, $WordPattern) {
        $command = if ($Words[0] -cin 'export', 'unset', 'local') { $Words[0] }
        if (-not $command -and $Words[0] -cnotmatch '^[A-Za-z_]\w*(\[\w+\])?\+?=') { return Invoke-Words (Expand-Words $Words) } # optional
        foreach ($word in $Words[[int][bool]$command..$Words.Count]) {
            if ($word -cnotmatch '(?s)^([A-Za-z_]\w*(?:\[\w+\])?)(?:(\+?)=(.*))?\z') { Stop-Untranslated "$command $word in text that is read at run time" }
            $name, $append, $value = $Matches[1], [bool]$Matches[2], $Matches[3]
            $elements = if ($value -like '(*') { , @(Expand-Words @([regex]::Matches($value, "(?s)$WordPattern").Value)) } # optional
            $text = if ($null -ne $value -and $null -eq $elements) { -join $(foreach ($part in Read-Parts $value) { $part.Value -join ' ' }) }
            if ($command -eq 'unset') { Remove-ShellVariable $name }
            if ($command -eq 'local') { Set-Declaration $name -Local } # optional
            if ($null -ne $elements) { Set-Array $name $elements -Append:$append } # optional
            if ($null -ne $text) { Set-ShellVariable $name $text -Append:$append }
            if ($null -ne $value -and $Sh.AssignFailed) { return Set-Status 1 }
            if ($command -eq 'export') { Export-Variable $name }
        }
        $Sh.Status = 0
    }

    # A word's parts, expanded and labelled as Expand-Word takes them.
    function Read-Parts([string]$Word, $Quoted) {
        $parameter = '\$(?:\{(?<name>[#!]?\w+(?:\[[\w@*]+\])?|[@*#?])(?:(?<test>:?[-+])(?<word>(?:\$\{\w+\}|[^}])*))?\}|(?<name>[A-Za-z_]\w*|[0-9@*#?$!-]))'
        $syntax = if ($Quoted) { '\\(?<text>[$`"\\])' } else { '''(?<text>[^'']*)''|\$''(?<escaped>(?:[^''\\]|\\.)*)''|"(?<inner>(?:[^"\\]|\\.)*)"|\\(?<text>.)|(?<=^|:)(?<home>~)(?=[/:]|\z)' }
        foreach ($match in [regex]::Matches($Word, "(?s)\\\n()|$syntax|$parameter|\w+|.")) {
            $name, $test, $groups = $match.Groups['name'].Value, $match.Groups['test'].Value, $match.Groups
            if ($groups['text'].Success) { @{ Kind = '-Quoted'; Value = $groups['text'].Value } }
            elseif ($groups['escaped'].Success) { @{ Kind = '-Quoted'; Value = [regex]::Unescape($groups['escaped'].Value.Replace('\E', '\e')) } }
            elseif ($groups['inner'].Success) { if ($groups['inner'].Length) { Read-Parts $groups['inner'].Value $true } else { @{ Kind = '-Quoted'; Value = '' } } }
            elseif ($groups['home'].Success) { @{ Kind = '-Quoted'; Value = Get-ShellVariable 'HOME' } }
            elseif ($name) {
                if ($name -cmatch '^(RANDOM|SECONDS|E?UID|LINENO|BASH\w*|OSTYPE|HOSTNAME|FUNCNAME|PIPESTATUS)\b') { Stop-Untranslated "`$$name in text that is read at run time" }
                $value = if ($name -match '^[A-Za-z_]\w*\z') { Get-ShellVariable $name } else { Get-TextParameter $name } # optional
                $present = if ($test -like ':*') { "$value" } else { $null -ne $value }
                if ($test -and $present -xor $test -like '*-') { Read-Parts $groups['word'].Value $Quoted }
                elseif ($value -is [array]) { @{ Kind = $(if ($Quoted) { '-List' } else { '-SplitList' }); Value = $value } }
                else { @{ Kind = $(if ($Quoted) { '-Quoted' } else { '-Split' }); Value = $(if ($test -like '*+') { '' } else { Assert-Set $value $name }) } }
            } elseif (-not $groups[1].Success) { @{ Kind = $(if ($Quoted) { '-Quoted' } else { '-Glob' }); Value = $match.Value } }
        }
    }

    # Connects descriptors 0 to 2 to the process, or to the PowerShell pipeline that the script stands in.
    function Connect-Caller($Cmdlet) {
        $Sh.Shared = $Sh.Script = $Sh.Receiver = @{ Fd = ($Sh.Fd = @{}); Callers = @(); Cmdlet = $Cmdlet }
        $streams = [Console]::OpenStandardInput(), [Console]::OpenStandardOutput(), [Console]::OpenStandardError()
        foreach ($fd in 0..2) { $Sh.Fd[$fd] = @{ Stream = $streams[$fd]; Users = 1; Own = $fd } }
        $hidden, $console = [Reflection.BindingFlags]'Instance, NonPublic', ($Host.Name -eq 'ConsoleHost')
        foreach ($fd in 1, 2) {
            $pipe = $Cmdlet.CommandRuntime.GetType().GetProperty((0, 'OutputPipe', 'ErrorOutputPipe')[$fd], $hidden).GetValue($Cmdlet.CommandRuntime)
            if ($(if ($console) { "$($pipe.GetType().GetProperty('DownstreamCmdlet', $hidden).GetValue($pipe))" -eq 'Out-Default' } else { $fd -eq 2 })) { continue }
            if ($pipe -eq $Sh.Fd[1].Pipe) { $Sh.Fd[2] = $Sh.Fd[1]; continue }
            $Sh.Shared.Callers += $Sh.Fd[$fd] = @{ Stream = ($memory = [IO.MemoryStream]::new()); Memory = $memory; Users = 1; Pipe = $pipe; Flush = { Send-Lines $args[0] } }
        }
        $Sh.AtExit += { foreach ($caller in $Sh.Shared.Callers) { Send-Lines $caller -Last } }
        # Under -File, PowerShell would report success after Ctrl+C.
        if ($Sh.Core -and -not $script:MyInvocation.Line) { $Sh.AtExit += { if ($Sh.Shared.Cmdlet.PipelineStopToken.IsCancellationRequested) { $Host.SetShouldExit(130) } } } # PowerShell 7
        if ($script:MyInvocation.ExpectingInput) {
            $text = -join @(foreach ($item in $Cmdlet.SessionState.PSVariable.GetValue('script:input')) { "$item`n" })
            $Sh.Fd[0] = @{ Stream = [IO.MemoryStream]::new($Sh.Utf8.GetBytes($text), $false); Users = 1 }
        }
        if (-not $Sh.Windows) { return }
        $Sh.CodePages = [Console]::InputEncoding, [Console]::OutputEncoding
        try { [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false) } catch { return } # no console
        $Sh.AtExit += { [Console]::InputEncoding, [Console]::OutputEncoding = $Sh.CodePages }
    }

    # Hands the lines written so far to the PowerShell caller.
    function Send-Lines($Target, [switch]$Last) {
        $bytes = $Target.Memory.ToArray()
        $end = if ($Last) { $bytes.Length } else { [Array]::LastIndexOf($bytes, [byte]10) + 1 }
        $Target.Memory.SetLength(0); $Target.Memory.Write($bytes, $end, $bytes.Length - $end)
        $add = [Delegate]::CreateDelegate([Action[object]], $Target.Pipe, 'Add')
        if ($end) { foreach ($line in [Text.Encoding]::UTF8.GetString($bytes, 0, $end) -replace '\r?\n\z' -split '\r?\n') { $add.Invoke([psobject]$line) } }
    }

    # The inherited environment, without what PowerShell added to it. On Windows it is completed as Git Bash does.
    function Get-Environment {
        if ($null -ne $Sh.Environment) { return $Sh.Environment }
        $all = $Sh.Environment = [hashtable]::new([Environment]::GetEnvironmentVariables())
        $separator = [IO.Path]::PathSeparator
        $all['PSModulePath'] = "$env:PSModulePath".Split($separator) -notmatch "^\z|^$([regex]::Escape($PSHOME))|PowerShell.Modules$" -join $separator
        if (-not $all['PSModulePath']) { $all.Remove('PSModulePath') }
        # PowerShell puts its own folder, or that of its launcher, first on PATH. Linux shows whether it was there before.
        $first, $rest = "$env:PATH".Split([char[]]$separator, 2)
        $added = $first -eq $PSHOME -or $PSHOME.StartsWith("$first$([IO.Path]::DirectorySeparatorChar).store", [StringComparison]::Ordinal)
        if ($added -and [IO.File]::Exists('/proc/self/environ')) { $added = -not "`0$([IO.File]::ReadAllText('/proc/self/environ'))".Contains("`0PATH=${first}:") }
        $path = if ($added) { "$rest" } else { "$env:PATH" }
        if ($Sh.Windows) {
            foreach ($name in @($all.Keys)) { $all[$name.ToUpperInvariant()] = $all[$name] }
            $all.Remove('Path')
            $path = $path.Replace('"', '').Replace('\', '/').Split($separator) -ne '' -join ':'
            if (-not $all['HOME']) { $all['HOME'] = $all['USERPROFILE'] }
            if (-not $all['USER']) { $all['USER'] = [Environment]::UserName }
            foreach ($name in 'HOME', 'TMP', 'TEMP', 'TMPDIR') { if ($all[$name]) { $all[$name] = $all[$name].Replace('\', '/') } }
        }
        $all['PATH'] = $path
        $all
    }

    # Gives a program the exported variables.
    function Set-ProgramEnvironment($Start) {
        $exported = Get-Exported
        $target = $Start.EnvironmentVariables
        $spellings = @{}
        if ($Sh.Windows) { foreach ($name in $target.Keys) { $spellings[$name] = $name } }
        $target.Clear()
        foreach ($pair in $exported.GetEnumerator()) {
            # Names ignore case on Windows: of two spellings, the one that the script changed counts, and the inherited one is kept.
            if ($Sh.Windows -and $target.ContainsKey($pair.Key) -and $pair.Value -ceq [Environment]::GetEnvironmentVariable($pair.Key)) { continue }
            $target[$(if ($spellings[$pair.Key]) { $spellings[$pair.Key] } else { $pair.Key })] = $pair.Value
        }
        if (-not $Sh.Windows) { return }
        foreach ($name in 'PATH', 'PYTHONPATH', 'NODE_PATH', 'CLASSPATH', 'GOPATH', 'TMP', 'TEMP', 'TMPDIR') {
            if (-not $exported[$name]) { continue }
            $target[$name] = @(foreach ($entry in Split-PathList $exported[$name]) { if ($entry -match '^/|/bin$') { Get-FullPath $entry } else { $entry.Replace('/', '\') } }) -join ';'
        }
        # Much of Windows fails without it, even under env -i.
        $target['SystemRoot'] = $env:SystemRoot
    }

    # Opens a file or a device to Read, Write, Append or Update.
    function Open-Path([string]$Path, $Mode) {
        if ($Path -ceq '/dev/null') { return @{ Stream = [IO.Stream]::Null; Users = 1 } }
        if ($Path -cmatch '^/(?:dev/std(in|out|err)|(?:dev|proc/self)/fd/(\d{1,9}))\z') {
            $open = $Sh.Fd[$(if ($Matches[1]) { ('in', 'out', 'err').IndexOf($Matches[1]) } else { [int]$Matches[2] })]
            if ($open) { return Add-User $open } else { throw [IO.FileNotFoundException]::new() }
        }
        if ($Path -cmatch '^/dev/(tcp|udp)/' -or ($Sh.Windows -and $Path -cmatch '^/dev/(tty|zero|u?random)$')) {
            if (${function:Open-Device}) { return Open-Device $Path $Mode } # optional
            Stop-Untranslated "the device $Path, whose name was not known at translation time"
        }
        $full = Get-FullPath $Path
        if (-not $full) { throw [IO.FileNotFoundException]::new() }
        if ([IO.Directory]::Exists($full)) { throw [IO.IOException]::new('Is a directory') }
        $how, $access = switch ($Mode) { Read { 'Open', 'Read' } Write { 'Create', 'Write' } Append { 'OpenOrCreate', 'Write' } Update { 'OpenOrCreate', 'ReadWrite' } }
        # Windows refuses to Create over a hidden file.
        if ($Sh.Windows -and $Mode -eq 'Write' -and [IO.File]::Exists($full)) { $how = 'Truncate' }
        $stream = [IO.FileStream]::new($full, [IO.FileMode]$how, [IO.FileAccess]$access, [IO.FileShare]'ReadWrite, Delete', 1)
        if ($Mode -eq 'Append' -and $stream.CanSeek) {
            # Only the system can keep every write at the end of a file that others write to as well.
            $stream.Dispose()
            $stream = [IO.FileStream]::new((Open-Handle $full 'Append'), [IO.FileAccess]::Write, 1)
            $null = $stream.Seek(0, 'End')
        }
        @{ Stream = $stream; Users = 1; Path = $full }
    }

    function Add-User($Descriptor) {
        [Threading.Monitor]::Enter($Descriptor)
        $Descriptor.Users++
        [Threading.Monitor]::Exit($Descriptor)
        $Descriptor
    }

    function Close-Descriptor($Descriptor) {
        if (-not $Descriptor) { return }
        [Threading.Monitor]::Enter($Descriptor)
        $left = --$Descriptor.Users
        [Threading.Monitor]::Exit($Descriptor)
        if ($left) { return }
        foreach ($stream in $Descriptor.Stream, $Descriptor.File) { if ($stream) { $stream.Dispose() } }
        if ($Descriptor.Job) { Complete-Substitution $Descriptor.Job } # optional
    }

    # A pipe of the system: its reading descriptor, then its writing one.
    function New-Pipe {
        $writer = [IO.Pipes.AnonymousPipeServerStream]::new('Out', 'None', 65536)
        @{ Stream = [IO.Pipes.AnonymousPipeClientStream]::new('In', $writer.ClientSafePipeHandle); Users = 1 }, @{ Stream = $writer; Users = 1 }
    }

    # What Unix would say about a caught error.
    function Get-ErrorText($Failure) {
        $cause = if ($Failure -is [Exception]) { $Failure } else { $Failure.Exception }
        while ($cause -is [Management.Automation.RuntimeException] -and $cause.InnerException) { $cause = $cause.InnerException }
        if ($cause -is [NotSupportedException] -and $cause.Message.StartsWith('not translated')) { throw $cause }
        if ($cause -is [IO.FileNotFoundException] -or $cause -is [IO.DirectoryNotFoundException]) { return 'No such file or directory' }
        if ($cause -is [UnauthorizedAccessException]) { return 'Permission denied' }
        if ($cause -is [IO.IOException] -and $cause.HResult -gt 0) { return [ComponentModel.Win32Exception]::new($cause.HResult).Message }
        $cause.Message
    }

    # The system calls that .NET lacks, declared once in a process. Add-Type would take a second.
    function Get-Native {
        $native = [AppDomain]::CurrentDomain.GetData('sh2ps.native.1')
        if ($native) { return $native }
        $calls = 'libc dup2 IntPtr int', 'libc open string int', 'libc signal int IntPtr', 'libc kill int int', 'libc dup IntPtr', 'libSystem.Native SystemNative_Dup IntPtr'
        if ($Sh.Windows) {
            $calls = 'kernel32 GetStdHandle int', 'kernel32 SetStdHandle int IntPtr', 'kernel32 SetHandleInformation IntPtr int int', 'kernel32 CreateFileW string int int IntPtr int int IntPtr'
        }
        $type = [Reflection.Emit.AssemblyBuilder]::DefineDynamicAssembly([Reflection.AssemblyName]::new('sh2ps'), 'Run').DefineDynamicModule('sh2ps').DefineType('Native', 'Public')
        foreach ($call in $calls) {
            $library, $name, $parameters = $call.Split(' ')
            $result, $text = if ($Sh.Windows) { [IntPtr], 'Unicode' } else { [int], 'Ansi' }
            $type.DefinePInvokeMethod($name, $library, 'Public, Static', 'Standard', $result, [type[]]@($parameters), 'Winapi', $text).SetImplementationFlags('PreserveSig')
        }
        $native = @{ Calls = $type.CreateType() }
        [Threading.Monitor]::Enter([Diagnostics.Process])
        $native.Own = foreach ($fd in 0..2) { if ($Sh.Windows) { $native.Calls::GetStdHandle(-10 - $fd) } else { [IntPtr]$native.Calls::SystemNative_Dup($fd) } }
        [Threading.Monitor]::Exit([Diagnostics.Process])
        if (-not $Sh.Windows) { # PowerShell 7
            # Programs would inherit an ignored SIGPIPE. A handler that does nothing is not inherited.
            $null = $native.Calls::signal(13, [Runtime.InteropServices.NativeLibrary]::GetExport([Runtime.InteropServices.NativeLibrary]::Load('libc', [psobject].Assembly, $null), 'getpid'))
        }
        [AppDomain]::CurrentDomain.SetData('sh2ps.native.1', $native)
        $native
    }

    # Opens an existing file or device to Read, Write or Append, in ways that .NET does not offer.
    function Open-Handle($Path, $Mode) {
        $calls = (Get-Native).Calls
        if ($Sh.Windows) { $handle = $calls::CreateFileW($Path, @{ Read = 0x80000000; Write = 0x40000000; Append = 0x120194 }[$Mode], 7, 0, 3, 0, 0) }
        else {
            $append, $closeOnExec = if ($IsLinux) { 0x400, 0x80000 } else { 8, 0x1000000 } # PowerShell 7
            $handle = $calls::open($Path, @{ Read = 0; Write = 1; Append = 1 + $append }[$Mode] + $closeOnExec)
        }
        if ([long]$handle -eq -1) { throw [IO.IOException]::new('No such device or address') }
        [Microsoft.Win32.SafeHandles.SafeFileHandle]::new($handle, $true)
    }

    # Runs a block while the three handles stand in for the process's own. No other thread starts a program meanwhile.
    function Use-Handles($Handles, $Action) {
        $native = Get-Native
        [Threading.Monitor]::Enter([Diagnostics.Process])
        try {
            Set-StandardHandles $native.Calls $native.Own $Handles
            & $Action
        } finally {
            Set-StandardHandles $native.Calls $Handles $native.Own
            [Threading.Monitor]::Exit([Diagnostics.Process])
        }
    }

    # On Windows a program gets every handle that can be inherited, so only the standard ones may be.
    function Set-StandardHandles($Calls, $Old, $New) {
        if (-not $Sh.Windows) { $null = $Calls::dup2($New[0], 0), $Calls::dup2($New[1], 1), $Calls::dup2($New[2], 2); return }
        foreach ($handle in $Old) { $null = $Calls::SetHandleInformation($handle, 1, 0) }
        foreach ($fd in 0..2) { $null = $Calls::SetHandleInformation($New[$fd], 1, 1), $Calls::SetStdHandle(-10 - $fd, $New[$fd]) }
    }

    # The system's handle behind a descriptor, which is changed in place to have one. Output to memory has none.
    function Get-Handle($Descriptor, $Fd) {
        $native = Get-Native
        $stream = $Descriptor.Stream
        if ($null -ne $Descriptor.Own) { return $native.Own[$Descriptor.Own] }
        if ($Descriptor.Handle) { return $Descriptor.Handle }
        if ($Descriptor.Foreign) { Stop-Untranslated "a program on $($Descriptor.Foreign)" }
        if (-not $stream -or $stream -eq [IO.Stream]::Null) {
            # The null device, opened the wrong way round, fails as a closed descriptor does.
            $mode = if (($Fd -eq 0) -eq [bool]$stream) { 'Read' } else { 'Write' }
            if (-not $native[$mode]) { $native[$mode] = Open-Handle $(if ($Sh.Windows) { 'NUL' } else { '/dev/null' }) $mode }
            return $native[$mode].DangerousGetHandle()
        }
        if ($stream -is [IO.MemoryStream] -and -not ($Fd -and $stream.CanWrite)) {
            $reader, $writer = New-Pipe
            $stream.CopyToAsync($writer.Stream).ConfigureAwait($false).GetAwaiter().OnCompleted([Delegate]::CreateDelegate([Action], $writer.Stream, 'Close'))
            $stream = $Descriptor.Stream = $reader.Stream
        }
        if ($stream -is [IO.Pipes.PipeStream]) { return $stream.SafePipeHandle.DangerousGetHandle() }
        if ($stream -isnot [IO.FileStream]) { return }
        $handle = $stream.SafeFileHandle.DangerousGetHandle()
        if ($stream.CanSeek -and -not $stream.CanRead) {
            # A FileStream writes at an offset of its own. A console stream shares the system's with the program.
            $Descriptor.File, $Descriptor.Handle = $stream, $handle
            $Descriptor.Stream = Use-Handles ($native.Own[0], $handle, $native.Own[2]) { [Console]::OpenStandardOutput() }
        }
        $handle
    }

    # The absolute native path for .NET.
    function Get-FullPath([string]$Path) {
        if (-not $Path.Length) { return '' }
        if (-not $Sh.Windows) {
            if ($Path[0] -ne '/') { $Path = "$($Sh.Folder.TrimEnd('/'))/$Path" }
            # .NET would drop .. with the name before it, which is wrong after a link.
            if ($Path -notmatch '(?s)^(.*/\.\.)(/.*)?\z') { return $Path }
            $up = Resolve-Links $Matches[1]
            return $(if ($up) { $up + $Matches[2] } else { '' })
        }
        $full = switch -Regex ($Path.Replace('\', '/')) {
            '^/tmp(/.*)?$' { [IO.Path]::GetTempPath().TrimEnd('\') + $Matches[1]; break }
            '^/([a-z])(?:/(.*))?$' { "$($Matches[1].ToUpperInvariant()):/$($Matches[2])"; break }
            '^([A-Za-z]:|//[^/])' { $_; break }
            '^/' { [IO.Path]::GetPathRoot($Sh.Folder) + $_; break }
            default { "$($Sh.Folder)/$_" }
        }
        try { $full = [IO.Path]::GetFullPath($full) } catch { return $full.Replace('/', '\') } # 5.1 rejects characters such as *
        # A Python venv keeps its programs in Scripts.
        if ($full -match '^(.*)\\bin(\\[^\\]*)?$' -and [IO.File]::Exists("$($Matches[1])\pyvenv.cfg") -and -not [IO.Directory]::Exists("$($Matches[1])\bin")) {
            $full = "$($Matches[1])\Scripts$($Matches[2])" -replace '\\python3$', '\python'
            if ([IO.File]::Exists("$full.exe")) { $full += '.exe' }
        }
        $full
    }

    # The entries of a list such as PATH. On Windows the colon of a drive letter separates nothing.
    function Split-PathList([string]$List) {
        if ($Sh.Windows) { [regex]::Split($List, ';|(?<!(?:^|[:;])[A-Za-z]):|:(?![\\/])') -ne '' } else { $List.Split([char]':') }
    }

    # Runs a program, name first, with the shell's folder, exported variables and descriptors.
    function Invoke-Program {
        $words = [Collections.Generic.List[string]]::new((Get-Words $args))
        # After source, the name may be a function of another file.
        if ($args[0] -is [string] -and $args[0].'<CommandParameterName>') { $words.RemoveAt(0) }
        elseif ($Sh.SharesFunctions -and $words.Count -and (Get-ShellFunction $words[0])) { return Invoke-Function $words[0] $words.GetRange(1, $words.Count - 1) } # optional
        if (-not $words.Count) { return Set-Status 0 }
        if ($Sh.Options.xtrace) { Write-Text "+ $($words -join ' ')`n" 2 }
        $name = $words[0]
        $words.RemoveAt(0)
        $path = Find-Program $name
        $full = Get-FullPath $(if ($path) { $path } else { $name })
        if ("$path" -like '*.sh' -or (($path -or $name -like '*.ps1') -and (Find-Translation $full))) {
            return Invoke-ShellScript $(if ($name -like '*/*') { $name } else { $path }) $words
        }
        if (-not $path) {
            if ($name -notlike '*/*') { return Write-Failure "$($Sh.Name): ${name}: command not found" 127 }
            if ([IO.File]::Exists($full) -or [IO.Directory]::Exists($full)) { return Write-Failure "$($Sh.Name): ${name}: Permission denied" 126 }
            return Write-Failure "$($Sh.Name): ${name}: No such file or directory" 127
        }
        $start = [Diagnostics.ProcessStartInfo]::new($full)
        $start.UseShellExecute = $false
        $start.WorkingDirectory = Get-FullPath $Sh.Folder
        Set-ProgramEnvironment $start
        if ("$words $($start.EnvironmentVariables.Values)" -match '(?<![\uD800-\uDBFF])[\uDC80-\uDCFF]') { Stop-Untranslated "bytes that are not UTF-8, given to $name" }
        if ($Sh.Launcher) { $words.Insert(0, $full); $start.FileName = $Sh.Launcher }
        try {
            $status = if ($Sh.Windows) { Invoke-WindowsProgram $start $words } else { $start.Arguments = Join-Arguments $words; Wait-Program $start }
        } catch [ComponentModel.Win32Exception] {
            $code = $_.Exception.GetBaseException().NativeErrorCode
            if ($code -eq 8) { Stop-Untranslated "$name, a shell script with no sibling .ps1" }
            return Write-Failure "$($Sh.Name): ${name}: $([ComponentModel.Win32Exception]::new($code).Message)" $(if ($code -eq 2) { 127 } else { 126 })
        }
        Set-Status $status
    }

    # One command line, quoted as programs on Windows, and .NET on Unix, take it apart.
    function Join-Arguments($Words) {
        @(foreach ($word in $Words) {
            if ($word -match '^[\w@%+=:,./\\-]+\z') { $word } else { '"' + ($word -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' }
        }) -join ' '
    }

    # Starts a program on descriptors 0 to 2 and returns its status. What it writes to memory comes through a pipe.
    function Wait-Program($Start) {
        $relays = [ordered]@{}
        $process = $null
        try {
            if ($Sh.Fd[0].Own -eq 0 -and $Sh.Fd[1].Own -eq 1 -and $Sh.Fd[2].Own -eq 2 -and -not $Sh.Substitutions) {
                [Threading.Monitor]::Enter([Diagnostics.Process])
                try { $process = [Diagnostics.Process]::Start($Start) } finally { [Threading.Monitor]::Exit([Diagnostics.Process]) }
            } else {
                $handles = foreach ($fd in 0..2) {
                    $handle = Get-Handle $Sh.Fd[$fd] $fd
                    if ($null -ne $handle) { $handle; continue }
                    if (-not $relays[$Sh.Fd[$fd]]) { $relays[$Sh.Fd[$fd]] = (New-Pipe) + $fd }
                    $relays[$Sh.Fd[$fd]][1].Stream.SafePipeHandle.DangerousGetHandle()
                }
                $process = Use-Handles $handles {
                    if ($Sh.Substitutions -and -not $Sh.Windows) { return Start-WithSubstitutions $Start } # optional
                    [Diagnostics.Process]::Start($Start)
                }
            }
            if ($Sh.Job) { Register-Program $process } # optional
            if ($relays.Count) { Receive-Output @($relays.Values) }
            # In short waits, since PowerShell can be stopped only between calls.
            while (-not $process.WaitForExit(100)) {
                if ($Sh.Receiver.Signal -and $Sh.Receiver.Signal -ne 'INT' -and (Test-Interrupted)) { return 0 } # optional
            }
            $file = $Sh.Fd[0].Stream
            if ($file -is [IO.FileStream] -and $file.CanSeek) {
                # Goes on reading where the program stopped.
                $file.Position = [IO.FileStream]::new([Microsoft.Win32.SafeHandles.SafeFileHandle]::new($handles[0], $false), [IO.FileAccess]::Read, 1).Position
            }
            # Ctrl+C may end the program before it reaches this shell, which must not run the next command meanwhile.
            for ($waits = 0; $process.ExitCode -in 130, 0xC000013A -and $waits -lt 50 -and -not $Sh.Receiver.Signal; $waits++) { [Threading.Thread]::Sleep(20) }
            # Windows has statuses beyond a byte.
            if ($process.ExitCode -band 255) { $process.ExitCode -band 255 } else { [int][bool]$process.ExitCode }
        } finally {
            foreach ($relay in $relays.Values) { $relay[0].Stream.Dispose(); $relay[1].Stream.Dispose() }
            if ($Sh.Job) { $Sh.Job.Process = $null } elseif ($process) { $process.Dispose() }
        }
    }

    # Copies a program's output to descriptors in memory. A relay is a pipe's two ends and a descriptor's number.
    function Receive-Output($Relays) {
        foreach ($relay in $Relays) { $relay[1].Stream.Dispose() }
        if ($Relays.Count -gt 1) { $other = $Relays[1][0].Stream.CopyToAsync($Sh.Fd[$Relays[1][2]].Stream) }
        $buffer = [byte[]]::new(16384)
        while ($count = $Relays[0][0].Stream.Read($buffer, 0, $buffer.Length)) { Write-Bytes $buffer $count $Relays[0][2] }
        if ($Relays.Count -gt 1) { $other.Wait() }
    }

    # The generated .ps1 beside a script, or nothing.
    function Find-Translation($FullPath) {
        $sibling = ($FullPath -replace '\.(sh|bash|ps1)$') + '.ps1'
        if ([IO.File]::Exists($sibling) -and [IO.File]::ReadAllText($sibling) -match '(?m)^end \{ Invoke-Script ') { $sibling }
    }

    # ./other.sh and bash other.sh. Options are those to start with, such as errexit.
    function Invoke-ShellScript($Path, $Arguments, $Options) {
        $full = Get-FullPath $Path
        $sibling = Find-Translation $full
        if (-not $sibling -and -not [IO.File]::Exists($full)) { return Write-Failure "$($Sh.Name): ${Path}: No such file or directory" 127 }
        if (-not $sibling) { Stop-Untranslated "$Path, which has no generated sibling .ps1: run sh2ps on it" }
        $ShellNames = $null
        $ShellParent = @{ Fd = $Sh.Fd.Clone(); Environment = Get-Exported; Folder = $Sh.Folder; Name = $Path; Options = @{} }
        $ShellParent.Script = @{ Fd = $ShellParent.Fd; Receiver = $Sh.Receiver }
        foreach ($key in 'Job', 'Shared', 'Receiver', 'Substitutions') { $ShellParent[$key] = $Sh[$key] }
        if ($Sh.Job) { $Sh.Job.Started.Set() }
        foreach ($option in $Options) { $ShellParent.Options[$option] = $true }
        $words = Get-Words $Arguments
        & $sibling @words
        Set-Status $LASTEXITCODE
    }

    # The path of the program that a name stands for, or nothing.
    function Find-Program([string]$Name) {
        $folders = if ($Name.Contains('/') -or ($Sh.Windows -and $Name.Contains('\'))) { '' } else { Split-PathList (Get-ShellVariable 'PATH') }
        foreach ($folder in $folders) {
            $path = if ($folder) { "$($folder.TrimEnd('/'))/$Name" } else { $Name }
            if ($Sh.Windows) {
                $found = Find-WindowsProgram $path
                # A venv, and Python's own installer, have no python3.
                if (-not $found -and $Name -ceq 'python3') { $found = Find-WindowsProgram "$folder/python" }
                if ($found) { return $found.Replace('\', '/') }
                continue
            }
            $full = if ($path.StartsWith('/')) { $path } else { Get-FullPath $path }
            if (-not [IO.File]::Exists($full)) { continue }
            $mode = [IO.FileInfo]::new($full).UnixFileMode # PowerShell 7
            if ($null -eq $mode -or [int]$mode -band 73) { return $path }
        }
        if ($Sh.Windows -and $Name -ceq 'python3') { Find-Program 'py' }
    }

    # Tries the endings of PATHEXT. Passes over Windows's namesakes of Unix tools, and the Store's advertisement for Python.
    function Find-WindowsProgram($Path) {
        $full = Get-FullPath $Path
        if ($full -match '\\(System32|WindowsApps)\\(find|sort|timeout|convert|bash)$') { return }
        foreach ($ending in @("$env:PATHEXT;.exe;.cmd".ToLowerInvariant().Split(';') -match '^\.(com|exe|bat|cmd)$') + '') {
            if (-not [IO.File]::Exists("$full$ending")) { continue }
            if ($full -match '^(.*\\WindowsApps)\\python3?$' -and -not [IO.Directory]::GetDirectories($Matches[1], 'PythonSoftwareFoundation*')) { return }
            return "$full$ending"
        }
    }

    # Maps Unix paths among the arguments, and starts batch files and scripts through their interpreters.
    function Invoke-WindowsProgram($Start, $Words) {
        # To a program that runs a command elsewhere, a path is local only if it names something here.
        $remote = "$($Start.FileName) $Words" -match '\\((ssh|wsl|adb)\.exe|(docker|docker-compose|podman|kubectl)\.exe .*\b(exec|run))\b'
        $Words = @(foreach ($word in $Words) {
            if ($Start.EnvironmentVariables['MSYS_NO_PATHCONV']) { $word; continue }
            if ($word -cnotmatch '^(-[\w-]+=|@)?(/dev/null|/tmp(?:/[^:]*)?|/[a-z]/[^:]+)(:.*)?\z') { $word -replace '^/(/[A-Za-z]{1,2})\z', '$1'; continue } # cmd //c
            $path = if ($Matches[2] -eq '/dev/null') { 'NUL' } else { (Get-FullPath $Matches[2]).Replace('\', '/') }
            $local = if ($remote) { $Matches[2] -notin '/tmp', '/dev/null' -and ([IO.File]::Exists($path) -or [IO.Directory]::Exists($path)) } else { $path[1] -ne ':' -or [IO.Directory]::Exists($path.Substring(0, 3)) }
            if ($local) { $Matches[1] + $path + $Matches[3] } else { $word }
        })
        if ($Words -cmatch '^(-[\w-]+=|@)?/dev/(std(in|out|err)|fd/\d+)\z') { return Use-DeviceFiles $Start $Words }
        $file = $Start.FileName
        if ($file -match '\.(cmd|bat)$') {
            $Start.FileName = "$([Environment]::SystemDirectory)\cmd.exe"
            $Start.Arguments = "/d /e:on /v:off /s /c `"$(Join-BatchArguments (@($file) + $Words) $Start.EnvironmentVariables)`""
        } elseif ($file -notmatch '\.(exe|com)$') {
            $first = foreach ($line in [IO.File]::ReadLines($file)) { $line; break }
            if ("$first" -notmatch '^#!\s*\S*/(?:env\s+(?:-S\s+)?)?(\S+)(.*)' -or $Matches[1] -in 'sh', 'bash') { Stop-Untranslated "$file, which is no Windows program and has no sibling .ps1" }
            $interpreter, $flags = (Find-Program $Matches[1]), @(@(-split $Matches[2]) -ne '')
            if (-not $interpreter) { throw [ComponentModel.Win32Exception]::new(2) }
            $Start.FileName = Get-FullPath $interpreter
            return Invoke-WindowsProgram $Start ($flags + $file.Replace('\', '/') + $Words)
        } else { $Start.Arguments = Join-Arguments $Words }
        $Sh.Shared.Started++
        Wait-Program $Start
    }

    # cmd.exe reads a batch file's command line as code. Quotes disarm everything but line breaks and %NAME%.
    function Join-BatchArguments($Words, $Environment) {
        $line = @(foreach ($word in $Words) {
            if ($word -match '^[\w@+:./\\-]+\z') { $word } else { '"' + ($word -replace '(\\*)"', '$1$1""' -replace '(\\+)\z', '$1$1') + '"' }
        }) -join ' '
        $names = @(foreach ($name in $Environment.Keys) { [regex]::Escape($name) }) + 'cd|date|time|random|errorlevel|cmd\w+|__\w+__|=[^%]*' -join '|'
        if ($line -match "[\r\n]|%($names)(:[^%]*)?%") { Stop-Untranslated "a line break or %NAME% in an argument of the batch file $($Words[0])" }
        $line
    }

    # Windows has no names for descriptors, so temporary files stand in for /dev/stdin, /dev/stdout and /dev/fd/N.
    function Use-DeviceFiles($Start, $Words) {
        $files = @{}
        try {
            $Words = @(foreach ($word in $Words) {
                if ($word -cnotmatch '^(-[\w-]+=|@)?(/dev/(?:std(?:in|out|err)|fd/\d+))\z') { $word; continue }
                $file = [IO.Path]::GetTempFileName()
                $files[$file] = $device = Open-Path $Matches[2] 'Read'
                if ($Matches[2] -eq '/dev/stdin' -or -not $device.Stream.CanWrite) { $copy = [IO.File]::OpenWrite($file); $device.Stream.CopyTo($copy); $copy.Dispose() }
                $Matches[1] + $file
            })
            Invoke-WindowsProgram $Start $Words
            foreach ($file in $files.Keys) { if ($files[$file].Stream.CanWrite) { $copy = [IO.File]::OpenRead($file); $copy.CopyTo($files[$file].Stream); $copy.Dispose() } }
        } finally {
            foreach ($file in $files.Keys) { Close-Descriptor $files[$file]; [IO.File]::Delete($file) }
        }
    }

    function ConvertFrom-Bytes($Bytes, $Count = $Bytes.Length) {
        try { return $Sh.Utf8.GetString($Bytes, 0, $Count) } catch [Text.DecoderFallbackException] { } # needs ConvertTo-Bytes to write it back
        $valid = '[\0-\x7F]|[\xC2-\xDF][\x80-\xBF]|(?!\xE0[\x80-\x9F]|\xED[\xA0-\xBF])[\xE0-\xEF][\x80-\xBF]{2}|' +
            '(?!\xF0[\x80-\x8F]|\xF4[\x90-\xBF])[\xF0-\xF4][\x80-\xBF]{3}'
        -join $(foreach ($run in [regex]::Matches([Text.Encoding]::GetEncoding(28591).GetString($Bytes, 0, $Count), "((?:$valid)+)|.")) {
            if ($run.Groups[1].Success) { $Sh.Utf8.GetString($Bytes, $run.Index, $run.Length) } else { [char](0xDC00 + $Bytes[$run.Index]) }
        })
    }

    function ConvertTo-Bytes([string]$Text) {
        $bytes = [Collections.Generic.List[byte]]::new()
        $parts = [regex]::Split($Text, '((?<![\uD800-\uDBFF])[\uDC80-\uDCFF])')
        for ($at = 0; $at -lt $parts.Count; $at++) {
            if ($at % 2) { $bytes.Add([int]$parts[$at][0] - 0xDC00) } else { $bytes.AddRange([Text.Encoding]::UTF8.GetBytes($parts[$at])) }
        }
        , $bytes.ToArray()
    }

    # The words as one flat array of strings.
    function Get-Words($Words) {
        , [string[]]@(foreach ($word in $Words) { foreach ($item in $word) { if ($null -ne $item) { $item } } })
    }

    # A command's operands. Its flags were read at translation time, so one that turns up now must not pass for a name.
    function Get-Operands($Operands) {
        $checked = $true
        , [string[]]@(foreach ($word in (Get-Words $Operands)) {
            if ($checked -and $word.Length -gt 1 -and $word[0] -eq '-') {
                if ($word -ne '--') { Stop-Untranslated "the flag $word, which was not known at translation time" }
                $checked = $false
            } else { $word }
        })
    }

    # Writes text as UTF-8 and leaves the status alone.
    function Write-Text([string]$Text, $Fd = 1) {
        try { $bytes = $Sh.Utf8.GetBytes($Text) } catch { $bytes = ConvertTo-Bytes $Text } # optional
        Write-Bytes $bytes $bytes.Length $Fd
    }

    function Write-Bytes($Bytes, $Count, $Fd = 1) {
        $target = $Sh.Fd[$Fd]
        try { $target.Stream.Write($Bytes, 0, $Count) } catch {
            # As SIGPIPE would: a pipe's reader has left.
            if ($target.Stream -is [IO.Pipes.PipeStream]) { $Sh.Status = 141; break shell }
            if ($Fd -ne 2) { $Sh.WriteFailed = $true; Write-Text "$($Sh.Name): write error`n" 2 }
        }
        if ($target.Flush) { & $target.Flush $target }
    }

    # Runs the script above. $Sh holds the shell's state for every helper.
    function Invoke-Script {
        [CmdletBinding()] param($Arguments, $Body)
        Set-StrictMode -Off
        $ErrorActionPreference = 'Stop'
        # Matching without case, and much else in PowerShell, follows the culture.
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, [cultureinfo]::InvariantCulture
        $Sh = @{
            Status = 0; Condition = 0; Options = @{}; Traps = @{}; AtExit = @(); Name = $Body.File.Replace('\', '/')
            Folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath.Replace('\', '/')
            Utf8 = [Text.UTF8Encoding]::new($false, $true); Windows = [IO.Path]::DirectorySeparatorChar -eq '\'
            Path = $Body.File; Core = $PSVersionTable.PSVersion.Major -gt 5; Started = [DateTime]::UtcNow
            Helpers = $MyInvocation.MyCommand.ScriptBlock.Ast.Parent.Statements; Text = "$Body"
        }
        try {
            if ($ShellParent) { foreach ($key in $ShellParent.Keys) { $Sh[$key] = $ShellParent[$key] } }
            else { Connect-Caller $PSCmdlet }
            Initialize-Scope
            if ($ShellNames) { Import-Names $ShellNames } # optional
            if ($ShellNames.Arguments) { $Sh.Variables.Set('argv', (Get-ScriptArguments $Arguments)) } # optional
            Invoke-Shell $Sh.Module.NewBoundScriptBlock($Body)
            if ($ShellNames.Exports -and -not $ShellParent) { Export-ToSession } # optional
            if ($Sh.Shared.Finish -and -not $ShellParent) { & $Sh.Shared.Finish $Sh.Shared }
        } catch {
            if ($ShellParent) { throw }
            [Console]::Error.WriteLine("sh2ps: $($_.Exception.Message)")
            $Sh.Status = 70
        } finally { [cultureinfo]::CurrentCulture = $culture }
        exit $Sh.Status
    }

    # Gives the script a module of its own, so that its variables meet neither the caller's nor the helpers'.
    function Initialize-Scope {
        $Sh.Module = [psmoduleinfo]::new($true)
        $Sh.Variables = $Sh.Module.SessionState.PSVariable
        . $Sh.Module { Set-StrictMode -Off; $ErrorActionPreference = 'Stop'; $Sh = $args[0] } $Sh
        # The module gets the helpers that the script's text names.
        $helpers = foreach ($name in $Sh.Helpers.Name) { if ($name -and $Sh.Text.Contains($name)) { $ExecutionContext.InvokeCommand.GetCommand($name, 'Function') } }
        $null = & $Sh.Module { foreach ($_ in $args[0]) { $ExecutionContext.InvokeProvider.Item.Set("function:script:$($_.Name)", $_.ScriptBlock) } } $helpers
    }

    # Runs a shell to its end. "break shell" leaves it from any depth, and what it returns goes to descriptor 1.
    function Invoke-Shell($Body) {
        try {
            :shell do { . $Body | & { process { Write-Text "$_`n" } } } while ($false)
        } finally {
            if ($Sh.Traps.EXIT) { Invoke-ExitTrap } # optional
            foreach ($cleanup in $Sh.AtExit) { & $cleanup }
        }
    }

    # The script's arguments as they were typed. PowerShell splits -x:y, and turns a,b into an array.
    function Get-ScriptArguments($Arguments) {
        if ($ShellParent) { return , @($Arguments) }
        $line = [Environment]::GetCommandLineArgs()
        for ($at = 1; $at -lt $line.Count -and -not $script:MyInvocation.Line; $at++) {
            if ($line[$at].EndsWith($script:MyInvocation.MyCommand.Name, 'OrdinalIgnoreCase')) {
                return , @(for ($at++; $at -lt $line.Count; $at++) { $line[$at] })
            }
        }
        $flag = ''
        , @(foreach ($word in $Arguments) {
            if ($word.'<CommandParameterName>' -and "$word".EndsWith(':')) { $flag = "$word"; continue }
            $flag + (@(foreach ($item in $word) { if ($null -ne $item) { $item.psobject.ToString() } }) -join ',')
            $flag = ''
        })
    }

    # An error that ends the shell, as a missing required variable does.
    function Stop-Shell($Message, $Status = 1) {
        Write-Text "$($Sh.Name): $Message`n" 2
        $Sh.Status = $Status
        break shell
    }

    # Stops the whole script, from any subshell, at something that has no translation.
    function Stop-Untranslated($What) {
        $Sh.Status = 70
        throw [NotSupportedException]::new("not translated: $What")
    }

    # Every command ends here. Under set -e a failure outside a condition ends the shell.
    function Set-Status($Status) {
        $Sh.Status = $Status
        if ($Sh.Receiver.Signal) { Receive-Signal } # optional
        if (-not $Status -or $Sh.Condition) { return }
        if ($Sh.Traps.ERR) { Invoke-ErrorTrap } # optional
        if ($Sh.Options.errexit) { break shell }
    }

    # Reports a command's error on descriptor 2 and fails.
    function Write-Failure($Message, $Status = 1) {
        Write-Text "$Message`n" 2
        Set-Status $Status
    }

    # export
    function Export-Variable($Name, $Value) {
        $null = Get-VariableName $Name
        if ($null -ne $Value) { Set-ShellVariable $Name $Value }
        if ($Sh.Attributes[$Name] -notlike '*x*') { $Sh.Attributes[$Name] += 'x' }
        Set-Status ([int]($null -ne $Value -and $Sh.AssignFailed))
    }

    function Get-Exported {
        $null = Get-VariableName 'PWD'
        $all = (Get-Environment).Clone()
        foreach ($entry in $Sh.Names.GetEnumerator()) {
            $value = if ($Sh.Attributes[$entry.Key] -like '*x*') { , $Sh.Variables.GetValue($entry.Value) }
            if ($value -is [string] -or $value -is [ValueType]) { $all[$entry.Key] = "$value" } else { $all.Remove($entry.Key) }
        }
        $all
    }

    # A script that PowerShell dot-sources leaves its exported variables to that session, as a sourced one does in bash.
    function Export-ToSession {
        if ($script:MyInvocation.InvocationName -ne '.' -or -not $script:MyInvocation.Line) { return }
        $start, $inherited, $exported = [Diagnostics.ProcessStartInfo]::new(), (Get-Environment), (Get-Exported)
        Set-ProgramEnvironment $start
        foreach ($name in $Sh.Names.psbase.Keys) {
            if ($name -cin 'PWD', 'OLDPWD' -or [object]::Equals($inherited[$name], $exported[$name])) { continue }
            if ($exported.ContainsKey($name)) { [Environment]::SetEnvironmentVariable($name, $start.Environment[$name]) }
            else { [Environment]::SetEnvironmentVariable($name, [NullString]::Value) }
        }
    }

    # Takes in a $ShellNames table. An entry of two words is a name in bash and the one that it has here.
    function Import-Names($Table) {
        if (-not $Sh.Names) {
            foreach ($key in 'Names', 'Attributes', 'Functions', 'Utilities') { $Sh[$key] = [hashtable]::new() }
            $Sh.Source = $Sh.Name
            $Sh.Sources = @{ $Sh.Path = $Sh.Name }
            $Sh.Compiled = $Table.Compiled
        }
        foreach ($entry in $Table.Variables) { $null = Get-VariableName $entry.Split(' ')[0] $entry.Split(' ')[-1] }
        foreach ($name in $Table.Defaulted) { Set-DefaultValue $name } # optional
        if ($Table.Functions) { Import-Functions $Table.Functions } # optional
        foreach ($name in $Table.Utilities.Keys) { $Sh.Utilities[$name] = $Table.Utilities[$name] }
    }

    # A variable's PowerShell name. When it is first asked for, the variable starts with what the environment has.
    function Get-VariableName($Name, $Spelt = "$Name $($Sh.Names.Count)") {
        if (-not $Sh.Names) { Import-Names @{} }
        if ($Sh.Names[$Name]) { return $Sh.Names[$Name] }
        $value = (Get-Environment)[$Name]
        if ($null -ne $value -or $Name -ceq 'PWD' -or $Name -ceq 'OLDPWD') { $Sh.Attributes[$Name] = 'x' }
        switch -CaseSensitive ($Name) { 'PWD' { $value = $Sh.Folder } 'IFS' { $value = " `t`n" } 'OPTIND' { $value = '1' } 'OPTERR' { $value = '1' } }
        $Sh.Variables.Set("script:$Spelt", $value)
        ($Sh.Names[$Name] = $Spelt)
    }

    # What a variable holds, behind any reference.
    function Get-Contents($Name) {
        $value = $Sh.Variables.GetValue((Get-VariableName $Name))
        if ($Sh.Attributes[$Name] -like '*n*') { return , (Get-Referenced $Name) } # optional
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
        $Sh.AssignFailed = $Name -cnotmatch '(?s)^([A-Za-z_][A-Za-z0-9_]*)(?:\[(.+)\])?\z'
        if ($Sh.AssignFailed) { return Write-Text "$($Sh.Name): ``$Name': not a valid identifier`n" 2 }
        $Name, $subscript = $Matches[1], $Matches[2]
        $variable = $Sh.Variables.Get((Get-VariableName $Name))
        if ($subscript -or $variable.Value -is [Collections.ICollection]) { return Set-Element $Name $(if ($subscript) { Expand-Subscript $subscript } else { 0 }) $Value -Append:$Append } # optional
        if ($Sh.Attributes[$Name] -match '[ilnru]') { return Set-Marked $Name $Value -Append:$Append } # optional
        $variable.Value = if ($Append) { "$($variable.Value)$Value" } else { $Value }
        if ($Sh.Options.allexport) { $Sh.Attributes[$Name] += 'x' }
    }

    # The value, which under set -u has to be set.
    function Assert-Set($Value, $Name) {
        if ($null -eq $Value -and $Sh.Options.nounset) { Stop-Shell "${Name}: unbound variable" }
        if ($Value -is [long]) { "$Value" } else { [string]$Value }
    }

    function Remove-ShellVariable($Name) {
        $variable = $Sh.Variables.Get((Get-VariableName $Name))
        $Sh.AssignFailed = $Sh.Attributes[$Name] -like '*r*'
        if ($Sh.AssignFailed) { return Write-Text "$($Sh.Name): unset: ${Name}: cannot unset: readonly variable`n" 2 }
        # Unsetting a caller's local, or an assignment made for one command, uncovers the variable behind it.
        $outer = $Sh.Variables.Get("script:$($variable.Name)")
        if ($variable -ne $outer -and $null -ne $outer.Value -and -not $Sh.Variables.Get("local:$($variable.Name)")) { Stop-Untranslated "unset $Name, which is a caller's local" }
        $hidden = @($Sh.Hidden).Where({ $_.Variable -eq $variable }, 'Last')
        $variable.Value = if ($hidden) { , $hidden[0].Value } else { $null }
        if ($hidden) { $Sh.Attributes[$Name] = $hidden[0].Attributes } else { $Sh.Attributes.Remove($Name) }
    }
}
# sh2ps merge base: GermrEARNOUImIb6gIqfepOk8/ZiBGIyE8/ZoPNwib:3JmvaeG8LCYcNO1ddLFr94B4f7xGOzNZnIlZxT5I+sMYpmdeswWAn50gSc2tymRpaxfhavps0/LsSfF/jY1VRAsTOVkv5GNBCsi1Tg9Y7s9WYuDnw58XEOKbxY5d6EdFDhIuOSdi8elEKh7zEuGKHJXHy8zMTnkalQ5vSpg7XhSnUUJ+MTl5mSJIo2VzFs5GT7DPylZLlJyyr/dlH2vPoT6YCOsOMIKhwOStnnEmgGMXuUsA8wkyugvvvjx/ostthBmdHRFVcoTLzhc/VlY9ppoEStmJID5kcybZ6aG/z6eqlYdsM7soePUfDrRmFvp9uCZB2A4NfI1CfgcD659dLHERyaNE+fg85cI
