#!/usr/bin/env pwsh
# Generated from release.sh by sh2ps. Edits here are kept. [v1 source:e03513a4012a output:77d304d47c59]
end { Invoke-Script $args {
# Packs the notes of a release into out/.
Set-ShellOption 'errexit', 'pipefail'

function die {
    Write-ErrorLine "error: $($args[0])"
    Exit-Shell 1
}

$version = if ($argv[0]) { $argv[0] } else { '1.0.0' }
if ($version -cnotmatch '^[0-9]+\.[0-9]+\.[0-9]+\z') { die "$version is no version" }

New-Directory 'out' -Parents
Invoke-ShortPipeline { Write-Line "Release $version" } `
    { Use-Redirect '>' 'out/NOTES' { Convert-Bytes -ToUpper } }
Copy-Input 'out/NOTES'
} }

begin {
    $ShellNames = @{ Variables = 'version'; Functions = 'die'; Arguments = $true; Assumes = 'nocasematch' }

    # Runs the action once for each name, which it finds in $name.
    function Invoke-FileCommand($Tool, $Names, $Action, [switch]$Silent) {
        if ($null -eq $Names -or -not $Names.Count) { return Write-Failure "${Tool}: missing operand" }
        $command = @{ Tool = $Tool; Silent = $Silent; Status = 0 }
        foreach ($name in $Names) { Invoke-FileStep $name $Action }
        Set-Status $command['Status']
    }

    # A part of such a command, which fails by throwing an IOException.
    function Invoke-FileStep($StepName, $Step) {
        try { & $Step } catch [IO.IOException], [UnauthorizedAccessException], [ArgumentException] {
            if (-not $command['Silent']) { Write-Text "$($command['Tool']): '$StepName': $(Get-ErrorText $_)`n" 2 }
            $command['Status'] = [Math]::Max($command['Status'], 1)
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
        $parent = $Path -replace $(if ($Sh['Windows']) { '[\\/]*[^\\/]+[\\/]*\z' } else { '/*[^/]+/*\z' })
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
        $shell = $Sh; $target = $shell['Fd'][1]; $text = $args[0]
        if ($args.Length -ne 1 -or $text -isnot [string] -or ([int]$text[0] -eq 45 -and $text -cmatch '^-[neE]+\z')) { return Write-Words $args }
        try { $bytes = $shell['Utf8'].GetBytes("$text`n"); $target['Stream'].Write($bytes, 0, $bytes.Length); $shell['Status'] = 0 }
        catch { $Sh['WriteFailed'] = $false; Write-Text "$text`n"; $Sh['Status'] = [int]$Sh['WriteFailed']; if ($Sh['Options']['errexit'] -or $Sh['Traps']['ERR']) { Set-Status $Sh['Status'] } } # optional
        if ($target -and $target['Flush']) { & $target['Flush'] $target }
    }

    # echo with words that may be lists, or flags.
    function Write-Words($Words) {
        $flags = ''; $leading = $true
        $text = @(foreach ($word in $Words) { foreach ($item in $word) {
            if ($leading -and $item -cmatch '^-[neE]+\z') { $flags += $item } elseif ($null -ne $item) { $leading = $false; $item }
        } }) -join ' '
        if ($flags -cmatch 'e[^E]*$' -and $text.Contains('\')) { Stop-Untranslated 'echo -e, which was not known at translation time' }
        Write-String $(if ($flags.Contains('n')) { $text } else { "$text`n" })
    }

    # echo >&2
    function Write-ErrorLine {
        $output = $Sh['Fd'][1]
        $Sh['Fd'][1] = $Sh['Fd'][2]
        try { Write-Line @args } finally { $Sh['Fd'][1] = $output }
    }

    # Writes text as it is, as a command that succeeds unless the write fails.
    function Write-String([string]$Text) {
        $Sh['WriteFailed'] = $false
        if ($Text) { Write-Text $Text }
        if ($Sh['WriteFailed']) { Set-Status 1 } else { $Sh['Status'] = 0 }
    }

    # Records the functions that a script can define. An alias of the caller's must not outrank one.
    function Import-Functions($Entries) {
        foreach ($entry in $Entries) {
            $spelt = $Sh['Functions'][$entry.Split(' ')[0]] = $entry.Split(' ')[-1]
            if (-not $script:MyInvocation.Line -or -not $ExecutionContext.InvokeProvider.Item.Exists("alias:$spelt")) { continue }
            # The script gets an alias of its own, to a function that calls the real one.
            Set-ShellFunction "$spelt.own" $Sh['Module'].NewBoundScriptBlock([scriptblock]::Create("& `${function:$spelt} @args"))
            . $Sh['Module'] { Set-Alias -Name $args[0] -Value "$($args[0]).own" -Scope Script -Option AllScope -Force } $spelt
        }
    }

    # Defines a function for the whole script, or with no body removes it.
    function Set-ShellFunction($Spelt, $Body) {
        $null = & $Sh['Module'] {
            $items = $ExecutionContext.InvokeProvider.Item
            if ($args[1]) { $items.Set("function:script:$($args[0])", $args[1]) }
            elseif ($items.Exists("function:$($args[0])") -and $items.Get("function:$($args[0])")[0].Module -eq $Sh['Module']) { $items.Remove("function:$($args[0])", $false) }
        } $Spelt $Body
    }

    function Set-ShellOption($Names, [switch]$Off) {
        foreach ($name in $Names) { $Sh['Options'][$name] = -not $Off } # needs Set-Status
        if ($Sh['Unexported']) { Export-Assigned } # optional
        $Sh['Status'] = 0
    }

    # Connects descriptors 0 to 2 to the process. Under -File nothing captures them, and PowerShell would report success after Ctrl+C.
    function Connect-Caller {
        $Sh['Shared'] = $Sh['Script'] = $Sh['Receiver'] = @{ Fd = ($Sh['Fd'] = @{}); Callers = @(); Began = $Sh['Started'] }
        $streams = [Console]::OpenStandardInput(), [Console]::OpenStandardOutput(), [Console]::OpenStandardError()
        foreach ($fd in 0, 1, 2) { $Sh['Fd'][$fd] = @{ Stream = $streams[$fd]; Users = 1; Own = $fd } }
        if ($Sh['Windows']) { $Sh['CodePages'] = [Console]::InputEncoding, [Console]::OutputEncoding; $restore = { [Console]::InputEncoding, [Console]::OutputEncoding = $Sh['CodePages'] } }
        try { if ($Sh['Windows']) { [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false); $Sh['AtExit'] += $restore } } catch { } # no console
        if (-not $script:MyInvocation.Line -and $Sh['Core']) { $Sh['IfStopped'] = {
            $pipeline = [runspace].GetMethod('GetCurrentlyRunningPipeline', [Reflection.BindingFlags]'Instance, NonPublic').Invoke([runspace]::DefaultRunspace, @())
            if ($pipeline.PipelineStateInfo.State -eq 'Stopping') { $Host.SetShouldExit(130) }
        } }
        if ($script:MyInvocation.Line -or $global:PSCommandPath -ne $Sh['Path'] -or $Host.Name -ne 'ConsoleHost') { Connect-Pipeline }
    }

    # Connects them to the PowerShell pipeline that the script stands in. [Parameter()] is what provides $PSCmdlet.
    function Connect-Pipeline([Parameter()]$Hidden = [Reflection.BindingFlags]'Instance, NonPublic') {
        foreach ($fd in 1, 2) {
            $pipe = $PSCmdlet.CommandRuntime.GetType().GetProperty((0, 'OutputPipe', 'ErrorOutputPipe')[$fd], $Hidden).GetValue($PSCmdlet.CommandRuntime)
            if ($(if ($Host.Name -eq 'ConsoleHost') { "$($pipe.GetType().GetProperty('DownstreamCmdlet', $Hidden).GetValue($pipe))" -eq 'Out-Default' } else { $fd -eq 2 })) { continue }
            if ($pipe -eq $Sh['Fd'][1].Pipe) { $Sh['Fd'][2] = $Sh['Fd'][1]; continue }
            $Sh['Shared']['Callers'] += $Sh['Fd'][$fd] = @{ Stream = ($memory = [IO.MemoryStream]::new()); Memory = $memory; Users = 1; Pipe = $pipe; Flush = { Send-Lines $args[0] } }
        }
        $Sh['AtExit'] += { foreach ($caller in $Sh['Shared']['Callers']) { Send-Lines $caller -Last } }
        if (-not $script:MyInvocation.ExpectingInput) { return }
        $text = -join @(foreach ($item in $PSCmdlet.SessionState.PSVariable.GetValue('script:input')) { "$item`n" })
        $Sh['Fd'][0] = @{ Stream = [IO.MemoryStream]::new($Sh['Utf8'].GetBytes($text), $false); Users = 1 }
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
        if ($null -ne $Sh['Environment']) { return $Sh['Environment'] }
        $all = $Sh['Environment'] = [hashtable]::new([Environment]::GetEnvironmentVariables())
        $separator = [IO.Path]::PathSeparator
        $all['PSModulePath'] = "$env:PSModulePath".Split($separator) -notmatch "^\z|^$([regex]::Escape($PSHOME))|PowerShell.Modules$" -join $separator
        if (-not $all['PSModulePath']) { $all.Remove('PSModulePath') }
        # PowerShell puts its own folder, or that of its launcher, first on PATH. Linux shows whether it was there before.
        $first, $rest = "$env:PATH".Split([char[]]$separator, 2)
        $added = $first -eq $PSHOME -or $PSHOME.StartsWith("$first$([IO.Path]::DirectorySeparatorChar).store", [StringComparison]::Ordinal)
        if ($added -and [IO.File]::Exists('/proc/self/environ')) { $added = -not "`0$([IO.File]::ReadAllText('/proc/self/environ'))".Contains("`0PATH=${first}:") }
        $path = if ($added) { "$rest" } else { "$env:PATH" }
        if ($Sh['Windows']) {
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

    # Opens a file or a device to Read, Write, Append or Update.
    function Open-Path([string]$Path, $Mode) {
        if ($Path -ceq '/dev/null') { return @{ Stream = [IO.Stream]::Null; Users = 1 } }
        if ($Path -cmatch '^/(dev|proc)/' -and ($special = Open-SpecialPath $Path $Mode)) { return $special }
        $full = Get-FullPath $Path
        if (-not $full) { throw [IO.FileNotFoundException]::new() }
        if ([IO.Directory]::Exists($full)) { throw [IO.IOException]::new('Is a directory') }
        $how, $access = @{ Read = 'Open', 'Read'; Write = 'Create', 'Write'; Append = 'OpenOrCreate', 'Write'; Update = 'OpenOrCreate', 'ReadWrite' }[$Mode]
        # Windows refuses to Create over a hidden file.
        if ($Sh['Windows'] -and $Mode -eq 'Write' -and [IO.File]::Exists($full)) { $how = 'Truncate' }
        $stream = [IO.FileStream]::new($full, [IO.FileMode]$how, [IO.FileAccess]$access, [IO.FileShare]'ReadWrite, Delete', 1)
        if ($Mode -eq 'Append' -and $stream.CanSeek) {
            # Only the system can keep every write at the end of a file that others write to as well.
            $stream.Dispose()
            $stream = [IO.FileStream]::new((Open-Handle $full 'Append'), [IO.FileAccess]::Write, 1)
            $null = $stream.Seek(0, 'End')
        }
        @{ Stream = $stream; Users = 1; Path = $full }
    }

    # A descriptor by its name, or a device that the system lacks. Nothing for a path that opens as a file does.
    function Open-SpecialPath($Path, $Mode) {
        if ($Path -cmatch '^/(?:dev/std(in|out|err)|(?:dev|proc/self)/fd/(\d{1,9}))\z') {
            $open = $Sh['Fd'][$(if ($Matches[1]) { ('in', 'out', 'err').IndexOf($Matches[1]) } else { [int]$Matches[2] })]
            if ($open) { return Add-User $open } else { throw [IO.FileNotFoundException]::new() }
        }
        if ($Path -cmatch '^/dev/(tcp|udp)/' -or ($Sh['Windows'] -and $Path -cmatch '^/dev/(tty|zero|u?random)$')) {
            if (${function:Open-Device}) { return Open-Device $Path $Mode } # optional
            Stop-Untranslated "the device $Path, whose name was not known at translation time"
        }
    }

    function Add-User($Descriptor) {
        [Threading.Monitor]::Enter($Descriptor)
        $Descriptor['Users']++
        [Threading.Monitor]::Exit($Descriptor)
        $Descriptor
    }

    function Close-Descriptor($Descriptor) {
        if (-not $Descriptor) { return }
        [Threading.Monitor]::Enter($Descriptor)
        $left = --$Descriptor['Users']
        [Threading.Monitor]::Exit($Descriptor)
        if ($left) { return }
        foreach ($stream in $Descriptor['Stream'], $Descriptor['File']) { if ($stream) { $stream.Dispose() } }
        if ($Descriptor['Job']) { Complete-Substitution $Descriptor['Job'] } # optional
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
        if ($Sh['Windows']) {
            $calls = 'kernel32 GetStdHandle int', 'kernel32 SetStdHandle int IntPtr', 'kernel32 SetHandleInformation IntPtr int int', 'kernel32 CreateFileW string int int IntPtr int int IntPtr'
        }
        $type = [Reflection.Emit.AssemblyBuilder]::DefineDynamicAssembly([Reflection.AssemblyName]::new('sh2ps'), 'Run').DefineDynamicModule('sh2ps').DefineType('Native', 'Public')
        foreach ($call in $calls) {
            $library, $name, $parameters = $call.Split(' ')
            $result, $text = if ($Sh['Windows']) { [IntPtr], 'Unicode' } else { [int], 'Ansi' }
            $type.DefinePInvokeMethod($name, $library, 'Public, Static', 'Standard', $result, [type[]]@($parameters), 'Winapi', $text).SetImplementationFlags('PreserveSig')
        }
        $native = @{ Calls = $type.CreateType() }
        [Threading.Monitor]::Enter([Diagnostics.Process])
        $native.Own = foreach ($fd in 0..2) { if ($Sh['Windows']) { $native.Calls::GetStdHandle(-10 - $fd) } else { [IntPtr]$native.Calls::SystemNative_Dup($fd) } }
        [Threading.Monitor]::Exit([Diagnostics.Process])
        if (-not $Sh['Windows']) { # PowerShell 7
            # Programs would inherit an ignored SIGPIPE. A handler that does nothing is not inherited.
            $null = $native.Calls::signal(13, [Runtime.InteropServices.NativeLibrary]::GetExport([Runtime.InteropServices.NativeLibrary]::Load('libc', [psobject].Assembly, $null), 'getpid'))
        }
        [AppDomain]::CurrentDomain.SetData('sh2ps.native.1', $native)
        $native
    }

    # Opens an existing file or device to Read, Write or Append, in ways that .NET does not offer.
    function Open-Handle($Path, $Mode) {
        $calls = (Get-Native).Calls
        if ($Sh['Windows']) { $handle = $calls::CreateFileW($Path, @{ Read = 0x80000000; Write = 0x40000000; Append = 0x120194 }[$Mode], 7, 0, 3, 0, 0) }
        else {
            $append, $closeOnExec = if ($IsLinux) { 0x400, 0x80000 } else { 8, 0x1000000 } # PowerShell 7
            $handle = $calls::open($Path, @{ Read = 0; Write = 1; Append = 1 + $append }[$Mode] + $closeOnExec)
        }
        if ([long]$handle -eq -1) { throw [IO.IOException]::new('No such device or address') }
        [Microsoft.Win32.SafeHandles.SafeFileHandle]::new($handle, $true)
    }

    # The absolute native path for .NET.
    function Get-FullPath([string]$Path) {
        if (-not $Path) { return '' }
        if ($Sh['Windows']) { return Get-WindowsPath $Path }
        if ($Path -notmatch '^/') { $Path = "$($Sh['Folder'] -replace '/+\z')/$Path" }
        # .NET would drop .. with the name before it, which is wrong after a link.
        if ($Path -notmatch '(?s)^(.*/\.\.)(/.*)?\z') { return $Path }
        if ($up = Resolve-Links $Matches[1]) { $up + $Matches[2] } else { '' }
    }

    # The same on Windows, where /tmp and /c/dir mean what they do in Git Bash.
    function Get-WindowsPath($Path) {
        $full = switch -Regex ($Path.Replace('\', '/')) {
            '^/tmp(/.*)?$' { [IO.Path]::GetTempPath().TrimEnd('\') + $Matches[1]; break }
            '^/([a-z])(?:/(.*))?$' { "$($Matches[1].ToUpperInvariant()):/$($Matches[2])"; break }
            '^([A-Za-z]:|//[^/])' { $_; break }
            '^/' { [IO.Path]::GetPathRoot($Sh['Folder']) + $_; break }
            default { "$($Sh['Folder'])/$_" }
        }
        try { $full = [IO.Path]::GetFullPath($full) } catch { return $full.Replace('/', '\') } # 5.1 rejects characters such as *
        # A Python venv keeps its programs in Scripts.
        if ($full -match '^(.*)\\bin(\\[^\\]*)?$' -and [IO.File]::Exists("$($Matches[1])\pyvenv.cfg") -and -not [IO.Directory]::Exists("$($Matches[1])\bin")) {
            $full = "$($Matches[1])\Scripts$($Matches[2])" -replace '\\python3$', '\python'
            if ([IO.File]::Exists("$full.exe")) { $full += '.exe' }
        }
        $full
    }

    # a | b where each stage soon ends: they run one after the other, through memory.
    function Invoke-ShortPipeline {
        $first, $last, $trap = $Sh['Fd'][0], $Sh['Fd'][1], $Sh['Traps']['ERR']
        $statuses = [int[]]::new($args.Count)
        if ($trap) { $Sh['Traps']['ERR'] = $null }
        try {
            for ($at = 0; $at -lt $args.Count; $at++) {
                if ($at) { $Sh['Fd'][0] = @{ Stream = [IO.MemoryStream]::new($memory.GetBuffer(), 0, $memory.Length, $false); Users = 1 } }
                $memory = [IO.MemoryStream]::new()
                $Sh['Fd'][1] = if ($at -lt $args.Count - 1) { @{ Stream = $memory; Users = 1 } } else { $last }
                :shell do { . $args[$at] } while ($false)
                $statuses[$at] = $Sh['Status']
            }
            if (-not --$Sh['Fd'][0].Users) { $Sh['Fd'][0].Stream.Dispose() }
        } finally {
            $Sh['Fd'][0], $Sh['Fd'][1] = $first, $last
            if ($trap) { $Sh['Traps']['ERR'] = $trap }
        }
        Set-PipelineStatus $statuses
    }

    function Set-PipelineStatus($Statuses) {
        $Sh['PipeStatus'] = $Statuses
        $status = $Statuses[-1]
        if ($Sh['Options']['pipefail']) { foreach ($stage in $Statuses) { if ($stage) { $status = $stage } } }
        Set-Status $status
    }

    # Runs the block at the end with the redirections before it.
    function Use-Redirect {
        $changes = [Collections.ArrayList]::new()
        $outside = $Sh['Outside']
        try {
            $opened = Open-Redirections $args ($args.Count - 1) $changes
            if ($Sh['Job'] -and $Sh['Job'].Redirected -eq $args[-1].Ast) { Save-Redirections $changes; $changes.Clear() } # optional
            $Sh['Outside'] = $changes
            if ($opened) { . $args[-1] | & { process { Write-Text "$_`n" } } }
        } finally {
            $changes.Reverse()
            $Sh['Outside'] = $outside
            foreach ($change in $changes) { $Sh['Fd'][$change['Fd']] = $change['Old']; Close-Descriptor $change['New'] }
        }
        if (-not $opened) { Set-Status 1 }
    }

    # Applies redirections and records each in Changes. Reports the first that fails, and returns whether none did.
    function Open-Redirections($Words, $Count, $Changes) {
        for ($at = 0; $at -lt $Count; $at++) {
            $null = $Words[$at] -match '^(\d*|\{.*\})([<>&|(]+)(.*)'
            $number, $operator, $target = $Matches[1], $Matches[2], $Matches[3]
            if (-not $target) { $target = $Words[++$at] }
            if ($number -match '{') { if (Open-NamedDescriptor ($number -replace '[{}]') $operator $target) { continue } else { return $false } } # optional
            $fd = if ($number) { [int]$number } else { [int]($operator -notmatch '^<') }
            try {
                if ($operator -eq '<<') {
                    $text = -join @(foreach ($line in $target) { "$line`n" })
                    try { $bytes = $Sh['Utf8'].GetBytes($text) } catch { $bytes = ConvertTo-Bytes $text } # optional
                    $new = @{ Stream = [IO.MemoryStream]::new($bytes, $false); Users = 1 }
                } elseif ($target -is [scriptblock]) {
                    $new = Start-Substitution $operator[0] $target # optional
                } else {
                    $target = Get-Words (, $target)
                    if ($target.Count -ne 1) { throw [IO.IOException]::new('ambiguous redirect') }
                    $target = $target[0]
                    if ($operator -eq '>&' -and $fd -eq 1 -and $target -notmatch '^(\d+-?|-)$') { $operator = '&>' }
                    $new = Open-Target $operator $target $Changes
                }
            } catch {
                Write-Text "$($Sh['Name']): ${target}: $(Get-ErrorText $_)`n" 2
                return $false
            }
            $null = $Changes.Add(@{ Fd = $fd; Old = $Sh['Fd'][$fd]; New = $new })
            $Sh['Fd'][$fd] = $new
            if ($operator -match '^&') { $null = Open-Redirections @('2>&1') 1 $Changes }
        }
        $true
    }

    # The descriptor that a redirection to a file, or to another descriptor, asks for.
    function Open-Target($Operator, $Target, $Changes) {
        if ($Operator -notmatch '&$') {
            if ($Sh['Options']['noclobber'] -and $Operator -in '>', '&>' -and $Target -cnotlike '/dev/*' -and [IO.File]::Exists((Get-FullPath $Target))) {
                throw [IO.IOException]::new('cannot overwrite existing file')
            }
            return Open-Path $Target (@{ '<' = 'Read'; '<>' = 'Update'; '>' = 'Write'; '>|' = 'Write'; '&>' = 'Write'; '>>' = 'Append'; '&>>' = 'Append' }[$Operator])
        }
        if ($Target -eq '-') { return }
        if ($Target -notmatch '^(\d{1,9})(-?)$' -or -not $Sh['Fd'][[int]$Matches[1]]) { throw [IO.IOException]::new('Bad file descriptor') }
        Add-User $Sh['Fd'][[int]$Matches[1]]
        if ($Matches[2]) { $null = Open-Redirections @("$($Matches[1])>&-") 1 $Changes }
    }

    # The words as one flat array of strings.
    function Get-Words($Words) {
        , [string[]]@(foreach ($word in $Words) { foreach ($item in $word) { if ($null -ne $item) { $item } } })
    }

    # A command's operands. Its flags were read at translation time, so one that turns up now must not pass for a name.
    function Get-Operands($Operands) {
        $checked = $true
        , [string[]]@(foreach ($word in (Get-Words $Operands)) {
            if ($checked -and $word -match '(?s)^-.') {
                if ($word -ne '--') { Stop-Untranslated "the flag $word, which was not known at translation time" }
                $checked = $false
            } else { $word }
        })
    }

    # Writes text as UTF-8, or else the bytes that are given, and leaves the status alone.
    function Write-Text([string]$Text, $Fd = 1, $Bytes, $Count) {
        if ($null -eq $Bytes) { try { $Bytes = $Sh['Utf8'].GetBytes($Text) } catch { $Bytes = ConvertTo-Bytes $Text }; $Count = $Bytes.Length } # optional
        $target = $Sh['Fd'][$Fd]
        try { $target.Stream.Write($Bytes, 0, $Count) } catch {
            if ($target.Stream -is [IO.Pipes.PipeStream]) { $Sh['Status'] = 141; break shell } # as SIGPIPE would: the reader has left
            if ($Fd -ne 2) { $Sh['WriteFailed'] = $true; Write-Text "$($Sh['Name']): write error`n" 2 }
        }
        if ($target.Flush) { & $target.Flush $target }
    }

    function Write-Bytes($Bytes, $Count, $Fd = 1) { Write-Text '' $Fd $Bytes $Count }

    # Runs the script above. $Sh holds the shell's state for every helper.
    function Invoke-Script($Arguments, $Body) {
        try { $null = $StrictModeIsOff } catch { Set-StrictMode -Off } # the cmdlet is slow to start
        $ErrorActionPreference = 'Stop'; $culture = [cultureinfo]::CurrentCulture
        $Sh = @{
            Status = 0; Condition = 0; Options = @{}; Traps = @{}; AtExit = @(); Path = $Body.File; Name = $Body.File -replace '\\', '/'
            Folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath -replace '\\', '/'; Started = [DateTime]::UtcNow
            Utf8 = [Text.UTF8Encoding]::new($false, $true); Windows = [IO.Path]::DirectorySeparatorChar -eq '\'; Core = $PSEdition -eq 'Core'
            Helpers = $MyInvocation.MyCommand.ScriptBlock.Ast.Parent.Statements; Text = "$Body"
        }
        try {
            [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture # matching without case follows the culture
            if ($ShellParent) { foreach ($key in $ShellParent.Keys) { $Sh[$key] = $ShellParent[$key] } } else { Connect-Caller }
            Initialize-Scope
            if ($ShellNames) { Import-Names $ShellNames $Arguments } # optional
            Invoke-Shell $Sh['Module'].NewBoundScriptBlock($Body)
            if ($Sh['Shared']['Finish'] -and -not $ShellParent) { & $Sh['Shared']['Finish'] $Sh['Shared'] }
            $Sh['IfStopped'] = $null
        } catch {
            if ($ShellParent) { throw } else { [Console]::Error.WriteLine("sh2ps: $($_.Exception.Message)") }
            $Sh['Status'] = 70
        } finally { [cultureinfo]::CurrentCulture = $culture; if ($Sh['IfStopped']) { & $Sh['IfStopped'] } }
        exit $Sh['Status']
    }

    # Gives the script a module, so that its variables meet neither the caller's nor the helpers'. It gets the helpers that it names.
    function Initialize-Scope {
        $Sh['Variables'] = ($Sh['Module'] = [psmoduleinfo]::new($true)).SessionState.PSVariable
        . $Sh['Module'] { try { $null = $StrictModeIsOff } catch { Set-StrictMode -Off }; $ErrorActionPreference = 'Stop'; $Sh = $args[0] } $Sh
        if ($global:PSCommandPath -eq $Sh['Path']) { return } # under -File the helpers are global
        $helpers = foreach ($name in $Sh['Helpers'].Name) { if ($name -and $Sh['Text'].Contains($name)) { $ExecutionContext.InvokeCommand.GetCommand($name, 'Function') } }
        $null = & $Sh['Module'] { foreach ($_ in $args[0]) { $ExecutionContext.InvokeProvider.Item.Set("function:script:$_", $_.ScriptBlock) } } $helpers
    }

    # Runs a shell to its end. "break shell" leaves it from any depth, and what it returns goes to descriptor 1.
    function Invoke-Shell($Body) {
        try {
            :shell do { . $Body | & { process { Write-Text "$_`n" } } } while ($false)
        } finally {
            if ($Sh['Traps']['EXIT']) { Invoke-ExitTrap } # optional
            foreach ($cleanup in $Sh['AtExit']) { & $cleanup }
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

    # exit
    function Exit-Shell($Status) {
        if ($null -ne $Status) { $Sh['Status'] = $Status }
        elseif ($null -ne $Sh['TrapStatus']) { $Sh['Status'] = $Sh['TrapStatus'] }
        if ($Sh['Traps']['EXIT']) { Invoke-ExitTrap } # optional
        break shell
    }

    # Stops the whole script, from any subshell, at something that has no translation.
    function Stop-Untranslated($What) {
        $Sh['Status'] = 70
        throw [NotSupportedException]::new("not translated: $What")
    }

    # Every command ends here. Under set -e a failure outside a condition ends the shell.
    function Set-Status($Status) {
        $Sh['Status'] = $Status
        if ($Sh['Receiver']['Signal']) { Receive-Signal } # optional
        if (-not $Status -or $Sh['Condition']) { return }
        if ($Sh['Traps']['ERR']) { Invoke-ErrorTrap } # optional
        if ($Sh['Options']['errexit']) { break shell }
    }

    # Reports a command's error on descriptor 2 and fails.
    function Write-Failure($Message, $Status = 1) {
        Write-Text "$Message`n" 2
        Set-Status $Status
    }

    # cat
    function Copy-Input($Operands) {
        $status = 0
        $names = Get-Operands $Operands
        if (-not $names.Count) { $names = '-' }
        $Sh['WriteFailed'] = $false
        foreach ($name in $names) {
            $reader = Open-CatInput $name
            if (-not $reader) { $status = 1; continue }
            try {
                while (-not $Sh['WriteFailed'] -and ($count = $reader.Stream.Read($reader.Buffer, 0, 65536))) { Write-Bytes $reader.Buffer $count }
            } finally { Close-Input $reader }
        }
        Set-Status ($status -bor $Sh['WriteFailed'])
    }

    # Refuses the file that the output goes to, whose copy would never end.
    function Open-CatInput($Name) {
        $reader = Open-Input $Name 'cat'
        $own = $reader.Source.Path -and $Sh['Fd'][1].Path -and ($reader.Source.Path -replace '/\.(?=/)') -ceq ($Sh['Fd'][1].Path -replace '/\.(?=/)')
        if (-not $own -or $reader.Stream.Position -ge $reader.Stream.Length) { return $reader }
        Close-Input $reader
        Write-Text "cat: ${Name}: input file is output file`n" 2
    }

    # Opens a file, or standard input for "-". A failure is reported, and gives $null.
    function Open-Input($Name, $Tool) {
        $reason = 'Bad file descriptor'
        $source = $Sh['Fd'][0]
        $owned = -not '-'.Equals($Name)
        if ($owned) {
            try { $source = Open-Path $Name 'Read' } catch { $source = $null; $reason = Get-ErrorText $_ }
        }
        if ($source) { return @{ Source = $source; Stream = $source.Stream; Owned = $owned; Buffer = [byte[]]::new(65536); Count = 0 } }
        Write-Text "${Tool}: ${Name}: $reason`n" 2
    }

    function Close-Input($Reader) {
        if ($Reader.Owned) { $Reader.Owned = $false; Close-Descriptor $Reader.Source }
    }

    # tr, with its sets written out: a byte of $From becomes the byte at the same place in $To. No byte is twice in $From.
    function Convert-Bytes([string]$From, [string]$To, [string]$Delete, [string]$Squeeze, [switch]$ToLower, [switch]$ToUpper) {
        if ($ToLower) { $From, $To = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz' }
        if ($ToUpper) { $From, $To = 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' }
        $stream = $Sh['Fd'][0].Stream
        if (-not $stream.CanRead) { return Write-Failure 'tr: read error: Bad file descriptor' }
        $encoding = [Text.Encoding]::GetEncoding(28591)
        $buffer = [byte[]]::new(32768)
        # Where a byte could be translated twice, it waits above 255 in between.
        $shift = 256 * ($From.IndexOfAny($To.ToCharArray()) -ge 0)
        $previous = ''
        while ($count = $stream.Read($buffer, 0, 32768)) {
            $text = $encoding.GetString($buffer, 0, $count)
            if ($Delete) { $text = $text -creplace "[$($Delete -replace '[\\\[\]^-]', '\$0')]+" }
            if (($ToLower -or $ToUpper) -and $text -cnotmatch '[^\0-\x7F]') { $text = if ($ToLower) { $text.ToLowerInvariant() } else { $text.ToUpperInvariant() } }
            else { for ($at = 0; $at -lt $From.Length; $at++) { $text = $text.Replace($From[$at], [char]($shift + $To[$at])) } }
            if ($shift) { foreach ($byte in $To.ToCharArray()) { $text = $text.Replace([char]($shift + $byte), $byte) } }
            if ($Squeeze -and $text) {
                $text = ("$previous$text" -creplace "([$($Squeeze -replace '[\\\[\]^-]', '\$0')])\1+", '$1').Substring($previous.Length)
                if ($text) { $previous = [string]$text[-1] }
            }
            Write-Bytes $encoding.GetBytes($text) $text.Length
        }
        Set-Status 0
    }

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
}
# sh2ps merge base: GermrEi8Sql98/ZVVNWpgzquwib8/ZVXlO2/8/ZsMjZxCyynk6TpOk8/ZiBG06g8/ZoPNwib:Iv9nLTQfYKYcNO1ddLFr94B4fZC/ghNZnIlSICZLsOxsUsBD+SQormW6Uu3ROXH+y9ibEjCKelhwN2Hfs9WYuXO9ymQLPXTXvgUGsqZVHiZaH0Kh7zE+0LNDI3KxyfxAkJ6a5rkWfcVbrkfxR/dLfM62nDCoYvvGgvvvjO6nX19ntWoWeOibgztlsmKvlogRTNFStmJI4DR2lDDlzz8fZb4lYdsMKExlD4BBY3TwpICB4nUhl4r9S8O1lDNIByL
