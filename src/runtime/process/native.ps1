# The system's own handles. .NET can give a program only a new pipe or this process's standard handles,
# so those are exchanged for the shell's descriptors while a program starts.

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
    if (-not $Sh['Windows']) { $null = $Calls::dup2($New[0], 0), $Calls::dup2($New[1], 1), $Calls::dup2($New[2], 2); return }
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
        if (-not $native[$mode]) { $native[$mode] = Open-Handle $(if ($Sh['Windows']) { 'NUL' } else { '/dev/null' }) $mode }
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
