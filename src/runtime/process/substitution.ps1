# Process substitution.

# <(cmd) and >(cmd): starts the command, and returns the descriptor of this shell's end of the pipe.
function Start-Substitution($Direction, $Body) {
    $reader, $writer = New-Pipe
    $ours, $streams = if ($Direction -eq '<') { $reader, @{ 1 = $writer } } else { $writer, @{ 0 = $reader } }
    $ours.Job = @{ Substitution = "$Direction" }
    Start-Child $Body $streams $ours.Job # needs Complete-Substitution
    $ours
}

# After its pipe is closed a substitution gets a moment, since under bash it would be done by the next command.
function Complete-Substitution($Job) {
    if (-not (Wait-Thread $Job 1000) -and $Job.Substitution -eq '<') { $Job.Abandoned = $true }
}

# Starts a program on Unix with the descriptors that its arguments name, under the numbers that the system has for them.
function Start-WithSubstitutions($Start) {
    $copies = [Collections.ArrayList]::new()
    try {
        $Start.Arguments = [regex]::Replace($Start.Arguments, '(?<=/dev/fd/)\d\d\b', {
            $open = $Sh['Fd'][[int]$args[0].Value]
            if (-not $open.Job) { return $args[0].Value }
            $copy = (Get-Native).Calls::dup($open.Stream.SafePipeHandle.DangerousGetHandle())
            $null = $copies.Add([Microsoft.Win32.SafeHandles.SafeFileHandle]::new($copy, $true))
            "$copy"
        })
        [Diagnostics.Process]::Start($Start)
    } finally { foreach ($copy in $copies) { $copy.Dispose() } }
}

# The name of a process substitution among the arguments of a command in Use-Substitutions.
function Open-Substitution($Direction, $Body) {
    for ($fd = 63; $Sh['Fd'][$fd]; $fd--) { }
    $Sh['Fd'][$fd] = Start-Substitution $Direction $Body
    $Sh['Substitutions'] += $fd # needs Start-WithSubstitutions
    "/dev/fd/$fd"
}

# Closes the substitutions of a command after it.
function Use-Substitutions($Body) {
    $outer, $Sh['Substitutions'] = $Sh['Substitutions'], @()
    try { . $Body } finally {
        $mine, $Sh['Substitutions'] = $Sh['Substitutions'], $outer
        [Array]::Reverse($mine)
        foreach ($fd in $mine) { $open, $Sh['Fd'][$fd] = $Sh['Fd'][$fd], $null; Close-Descriptor $open }
    }
}
