# Descriptors of files and pipes. Users counts who holds one: the last to let go closes it.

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
