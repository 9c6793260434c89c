# cygpath

function Write-ConvertedPath($Operands, [switch]$Windows, [switch]$Mixed, [switch]$Absolute, [switch]$List, [switch]$AllowEmpty) {
    if (-not $Sh['Windows']) { return Write-Failure "$($Sh['Name']): cygpath: command not found" 127 }
    $operands = Get-Operands $Operands
    if (-not $operands.Count -and -not $AllowEmpty) { return Write-Failure 'cygpath: missing operand' }
    foreach ($operand in $operands) {
        if (-not $operand) { if ($AllowEmpty) { continue } else { return Write-Failure "cygpath: can't convert empty path" } }
        $paths = if ($List) { Split-PathList $operand } else { $operand }
        $converted = foreach ($path in $paths) {
            if ($Absolute -or $path -match '^/(?!/)') { $path = Get-FullPath $path }
            if ($Windows -and -not $Mixed) { $path.Replace('/', '\') } else { $path.Replace('\', '/') }
        }
        Write-Text "$($converted -join $(if ($Windows -or $Mixed) { ';' } else { ':' }))`n"
    }
    $Sh['Status'] = 0
}
