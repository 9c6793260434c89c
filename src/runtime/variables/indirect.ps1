# ${!name}: the parameter that a value names.

function Get-Indirect($Name, $Arguments, [switch]$Quiet) {
    switch -Regex ("$Name") {
        '^[A-Za-z_][A-Za-z0-9_]*\z' { return Get-ShellVariable $Name }
        '^0+\z' { return $Sh['Name'] }
        '^[0-9]{1,9}\z' { return $Arguments[[int]$Name - 1] }
        '^#\z' { return "$($Arguments.Count)" }
        '^\?\z' { return "$($Sh['Status'])" }
        '^[@*$!-]\z|\[[@*]\]\z' { Stop-Untranslated "an indirect reference to $Name" }
        '(?s)^([A-Za-z_][A-Za-z0-9_]*)\[(.+)\]\z' { return Get-Element (Get-Contents $Matches[1]) (Expand-Subscript $Matches[2]) }
    }
    if ($Quiet) { $null } else { Stop-Command "${Name}: invalid indirect expansion" }
}

# The same where it may be a list.
function Get-IndirectList($Name, $Arguments) {
    if ("$Name" -cnotmatch '^(?:([A-Za-z_]\w*)\[([@*])\]|([@*]))\z') { return Assert-Set (Get-Indirect $Name $Arguments) "!$Name" }
    $star = $Matches[2] -eq '*' -or $Matches[3] -eq '*'
    $list = @(if ($Matches[1]) { Get-Values (Get-Contents $Matches[1]) } else { $Arguments })
    if ($star) { $list -join (Get-Separator) } else { $list }
}
