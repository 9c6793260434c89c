# Text is UTF-8. A byte that is not travels as the lone surrogate U+DC00 + byte, so no data changes on the way through.

function ConvertFrom-Bytes($Bytes, $Count = $Bytes.Length) {
    try { return $Sh['Utf8'].GetString($Bytes, 0, $Count) } catch [Text.DecoderFallbackException] { } # needs ConvertTo-Bytes to write it back
    $valid = '[\0-\x7F]|[\xC2-\xDF][\x80-\xBF]|(?!\xE0[\x80-\x9F]|\xED[\xA0-\xBF])[\xE0-\xEF][\x80-\xBF]{2}|' +
        '(?!\xF0[\x80-\x8F]|\xF4[\x90-\xBF])[\xF0-\xF4][\x80-\xBF]{3}'
    -join $(foreach ($run in [regex]::Matches([Text.Encoding]::GetEncoding(28591).GetString($Bytes, 0, $Count), "((?:$valid)+)|.")) {
        if ($run.Groups[1].Success) { $Sh['Utf8'].GetString($Bytes, $run.Index, $run.Length) } else { [char](0xDC00 + $Bytes[$run.Index]) }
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

# In the C locale each byte is a character of its own.
function Split-Bytes([string]$Text) {
    if ($Text -cnotmatch '[^\0-\x7F]') { return $Text }
    foreach ($name in 'LC_ALL', 'LC_CTYPE', 'LANG') { if ($locale = Get-ShellVariable $name) { break } }
    if ($locale -cnotin 'C', 'POSIX') { return $Text }
    -join $(foreach ($byte in (ConvertTo-Bytes $Text)) { [char]$(if ($byte -gt 127) { 0xDC00 + $byte } else { $byte }) })
}

# Makes characters again of the bytes that belong together.
function Join-Bytes([string]$Text) {
    if ($Text -cmatch '[\uDC80-\uDCFF]') { ConvertFrom-Bytes (ConvertTo-Bytes $Text) } else { $Text }
}
