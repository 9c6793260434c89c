# The tests of find. A malformed argument is a FormatException, which ends the search.

# Compares a number with +N, -N or N.
function Test-Amount($Value, $Amount) {
    if ($Amount -notmatch '^([-+]?)([0-9]+(\.[0-9]+)?)\z') { throw [FormatException]"invalid argument '$Amount'" }
    [Math]::Sign($Value - [double]$Matches[2]) -eq @{ '+' = 1; '-' = -1; '' = 0 }[$Matches[1]]
}

# -empty
function Test-EmptyEntry($Entry) {
    $kind = Get-FileKind $Entry
    ($kind -eq 'f' -and -not $Entry.Length) -or ($kind -eq 'd' -and -not $Entry.GetFileSystemInfos().Count)
}

# -size, in units rounded up
function Test-EntrySize($Entry, $Size) {
    if ($Size -cnotmatch '^([-+]?[0-9]+)([bcwkMG]?)\z') { throw [FormatException]"invalid size '$Size'" }
    $amount, $unit = $Matches[1], @{ '' = 512; b = 512; c = 1; w = 2; k = 1KB; M = 1MB; G = 1GB }[$Matches[2]]
    Test-Amount ([Math]::Ceiling((Get-FileSize $Entry) / $unit)) $amount
}

# -mtime, -mmin and the like. N days are the day that begins N days ago; N minutes are the minute that ends then.
function Test-Age($Time, $Amount, [switch]$Minutes) {
    if ($Amount -notmatch '^([-+]?)([0-9]*\.?[0-9]+)\z') { throw [FormatException]"invalid argument '$Amount'" }
    $age = $search.Start - $Time
    $beyond = $(if ($Minutes) { $age.TotalMinutes } else { $age.TotalDays }) - [double]$Matches[2]
    if ($Matches[1] -eq '-') { return $beyond -lt 0 }
    if (-not $Minutes) { $beyond-- }
    if ($Matches[1]) { $beyond -gt 0 } else { $beyond -ge -1 -and $beyond -lt 0 }
}

# The file that -newer or -samefile names, as it was when first asked for.
function Get-ReferenceEntry($Path) {
    if (-not $search["file $Path"]) { $search["file $Path"] = Get-Entry $Path -Follow:($Follow -or $FollowRoots) }
    if ($search["file $Path"]) { $search["file $Path"] } else { throw [FormatException]"'$Path': No such file or directory" }
}

# -perm: exactly the mode, all of -mode, or any of /mode, which BSD spells +mode.
function Test-EntryMode($Entry, $Mode) {
    $null = $Mode -match '(?s)^(-|/|\+(?=\d)|)(.*)'
    $how, $bits = $Matches[1], (ConvertTo-Mode $Matches[2] -Mask 0)
    if ($null -eq $bits) { throw [FormatException]"invalid mode '$Mode'" }
    $own = if (Get-LinkTarget $Entry) { 0x1FF } else { Get-FileMode $Entry }
    if (-not $how) { $own -eq $bits } elseif ($how -eq '-') { ($own -band $bits) -eq $bits } else { -not $bits -or [bool]($own -band $bits) }
}

# -user and -group, by name or by number
function Test-EntryOwner($Entry, $Role, $Owner) {
    $status = Get-FileStatus $Entry
    $status[$Role] -ceq $Owner -or "$($status["${Role}Id"])" -eq $Owner
}

# -xtype: the kind of what a link leads to, or l when it leads nowhere.
function Get-TargetKind($File) {
    $entry = Get-Entry $File.Path -Follow:(-not $Follow)
    if ($entry) { Get-FileKind $entry } else { 'l' }
}

# The seconds since 1970, as -printf %T@ gives them.
function Format-EpochTime($Time) { "$(([DateTimeOffset]$Time).ToUnixTimeSeconds()).$(($Time.Ticks % 10000000).ToString('D7'))000" }

# A time for -printf, in a format of date.
function Format-FoundTime($Time, $Format) {
    $zone = Get-ShellZone
    Format-Time $Format ([TimeZoneInfo]::ConvertTime([DateTimeOffset]$Time, $zone)) $zone
}

# Run-time text in a -printf format, whose directives were compiled without it.
function Assert-PlainFormat([string]$Text) {
    if ($Text -match '[%\\]') { Stop-Untranslated "the find -printf format $Text, which was not known at translation time" }
    $Text
}

# The time that -newermt names.
function Get-ReferenceTime($Date) {
    if (-not $search["time $Date"]) { $search["time $Date"] = ConvertTo-FileTime $Date }
    $search["time $Date"]
}
