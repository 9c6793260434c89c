# Runs one generated script per line of input, the way a generated script calls another, to spare a start of pwsh each.
while ($line = [Console]::In.ReadLine()) {
    $job = $line | ConvertFrom-Json
    $files = @([IO.FileStream]::new($job.stdin, 'Open', 'Read', 'ReadWrite', 1))
    foreach ($name in $job.stdout, $job.stderr) { $files += [IO.FileStream]::new($name, 'Create', 'Write', 'ReadWrite', 1) }
    $ShellParent = @{ Fd = @{}; Environment = [hashtable]::new(); Folder = $job.folder }
    $shared = $ShellParent.Shared = $ShellParent.Script = $ShellParent.Receiver = @{ Fd = $ShellParent.Fd }
    foreach ($fd in 0..2) { $ShellParent.Fd[$fd] = @{ Stream = $files[$fd]; Users = 1 } }
    foreach ($pair in $job.env) { $ShellParent.Environment[$pair[0]] = $pair[1] }
    $arguments = @($job.args)
    try {
        & $job.script @arguments
        $status = $LASTEXITCODE
        if ($shared.Finish) { & $shared.Finish $shared }
    } catch {
        $message = [Text.Encoding]::UTF8.GetBytes("sh2ps: $($_.Exception.Message)`n$($_.ScriptStackTrace)`n")
        $null = $files[2].Seek(0, 'End')
        $files[2].Write($message, 0, $message.Length)
        $status = 70
    }
    foreach ($file in $files) { $file.Dispose() }
    [Console]::Out.WriteLine("status $status")
}
