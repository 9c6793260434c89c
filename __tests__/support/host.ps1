# Runs one generated script per line of input, the way a generated script calls another, to spare a start of pwsh each.
while ($line = [Console]::In.ReadLine()) {
    $job = $line | ConvertFrom-Json
    $files = [IO.File]::OpenRead($job.stdin), [IO.File]::Open($job.stdout, 'Create', 'Write', 'ReadWrite'), [IO.File]::Open($job.stderr, 'Create', 'Write', 'ReadWrite')
    $ShellParent = @{ Fd = @{}; Environment = [hashtable]::new(); Folder = $job.folder }
    foreach ($fd in 0..2) { $ShellParent.Fd[$fd] = @{ Stream = $files[$fd]; Users = 1 } }
    foreach ($pair in $job.env) { $ShellParent.Environment[$pair[0]] = $pair[1] }
    $arguments = @($job.args)
    try {
        & $job.script @arguments
        $status = $LASTEXITCODE
    } catch {
        $message = [Text.Encoding]::UTF8.GetBytes("sh2ps: $($_.Exception.Message)`n$($_.ScriptStackTrace)`n")
        $null = $files[2].Seek(0, 'End')
        $files[2].Write($message, 0, $message.Length)
        $status = 70
    }
    foreach ($file in $files) { $file.Dispose() }
    [Console]::Out.WriteLine("status $status")
}
