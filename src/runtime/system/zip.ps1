# Opening a zip archive, choosing its members and listing them.

# Gives a table with the Archive, its Name, the chosen Entries and the Unmatched patterns, or reports a failure.
function Open-Zip($Operands, $Exclude, $Announce) {
    $name, $patterns = (Get-Operands $Operands)
    if ($null -eq $name) { Stop-Untranslated 'unzip without an archive' }
    $found = @(foreach ($candidate in $name, "$name.zip", "$name.ZIP") { if ([IO.File]::Exists((Get-FullPath $candidate))) { $candidate } })
    if (-not $found.Count) {
        if ($name -match '[*?]') { Stop-Untranslated 'unzip with a pattern for the archive' }
        return Write-Text "unzip:  cannot find or open $name, $name.zip or $name.ZIP.`n" 2
    }
    if ($Announce) { Write-Text "Archive:  $($found[0])`n" }
    $null = [Reflection.Assembly]::Load('System.IO.Compression, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089')
    $stream = $null
    try {
        $stream = [IO.File]::OpenRead((Get-FullPath $found[0]))
        $archive = [IO.Compression.ZipArchive]::new($stream, 'Read', $false, [Text.Encoding]::UTF8)
        $all = $archive.get_Entries()
    } catch {
        if ($stream) { $stream.Dispose() }
        return Write-Text "unzip:  $($found[0]) cannot be read as a zip archive: $($_.Exception.GetBaseException().Message)`n" 2
    }
    $zip = @{ Archive = $archive; Name = $found[0]; Entries = $all; Unmatched = @() }
    if ($null -ne $patterns) { $zip.Entries, $zip.Unmatched = Select-ZipEntries $zip.Entries $patterns $true }
    if ($null -ne $Exclude) { $zip.Entries, $zip.Unused = Select-ZipEntries $zip.Entries (Get-Words $Exclude) $false }
    $zip
}

# The entries that match one of the patterns, or none, and then the patterns that matched nothing. * crosses folders.
function Select-ZipEntries($Entries, $Patterns, [bool]$Matching) {
    $unused = [Collections.Generic.List[string]][string[]]$Patterns
    $tests = @(foreach ($pattern in $Patterns) { @{ Text = $pattern; Regex = [regex]"(?s)\A(?:$(ConvertFrom-Glob $pattern))\z" } })
    , @(foreach ($entry in $Entries) {
        $matched = $false
        foreach ($test in $tests) { if ($test.Regex.IsMatch($entry.FullName)) { $matched = $true; $null = $unused.Remove($test.Text); break } }
        if ($matched -eq $Matching) { $entry }
    })
    , $unused.ToArray()
}

# unzip -l in its three styles, and unzip -Z1.
function Write-ZipListing($Operands, $Exclude, $Style) {
    $zip = Open-Zip $Operands $Exclude ($Style -eq 'Full')
    if (-not $zip) { return Set-Status 9 }
    $total = [long]0
    $lines = @(foreach ($entry in $zip.Entries) {
        $total += $entry.Length
        $time = $entry.LastWriteTime.ToString('yyyy-MM-dd HH:mm', [cultureinfo]::InvariantCulture)
        if ($Style -eq 'Names') { "$($entry.FullName)`n" } else { "$("$($entry.Length)".PadLeft(9))  $time   $($entry.FullName)`n" }
    })
    $zip.Archive.Dispose()
    if ($Style -in 'Full', 'Table') { Write-Text "  Length      Date    Time    Name`n---------  ---------- -----   ----`n" }
    Write-Text (-join $lines)
    if ($Style -in 'Full', 'Table') {
        Write-Text "---------$(' ' * 21)-------`n$("$total".PadLeft(9))$(' ' * 21)$($lines.Count) file$(if ($lines.Count -ne 1) { 's' })`n"
    }
    if ($Style -ne 'Names' -or -not $zip.Unmatched.Count) { Set-Status (11 * ($lines.Count -eq 0)) }
    else { Write-Failure "caution: filename not matched:  $($zip.Unmatched)" 11 }
}

# Copies an entry's data to a stream, or without one to standard output. Returns what is wrong with it, if anything.
function Copy-ZipEntry($Entry, $Target) {
    $buffer = [byte[]]::new([Math]::Min($Entry.Length + 1, [long]262144))
    # .NET computes a CRC only for the end of a gzip stream, so the data also passes through one that is thrown away.
    $tail = [IO.MemoryStream]::new()
    $summer = [IO.Compression.GZipStream]::new($tail, [IO.Compression.CompressionLevel]::NoCompression, $true)
    $length = [long]0
    try {
        $source = $Entry.Open()
        while ($count = $source.Read($buffer, 0, $buffer.Length)) {
            if ($Target) { $Target.Write($buffer, 0, $count) } else { Write-Bytes $buffer $count }
            $summer.Write($buffer, 0, $count)
            $tail.SetLength(0)
            $length += $count
        }
    } catch [IO.InvalidDataException], [IO.IOException] { return $_.Exception.GetBaseException().Message } finally { $summer.Dispose() }
    if ($length -ne $Entry.Length) { return 'bad length' }
    if ($Sh['Core'] -and $length -and [BitConverter]::ToUInt32($tail.ToArray(), $tail.Length - 8) -ne $Entry.Crc32) { 'bad CRC' } # PowerShell 7
}
