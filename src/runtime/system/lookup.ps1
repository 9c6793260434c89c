# What a command's name stands for.

# Whether a name is a function of the script or a program on PATH.
function Test-Program([string]$Name, [switch]$SkipFunctions) {
    $Name -and ((-not $SkipFunctions -and (Get-ShellFunction $Name)) -or (Find-Program $Name))
}

# The same for any name. Of several, command -v wants one to be found, and the others want all.
function Test-Command($Names, $As = 'command') {
    $Names = Get-Words $Names
    $kinds = @{ which = 'file'; hash = 'function', 'builtin', 'file' }[$As]
    $found = @(foreach ($name in $Names) { if (($As -eq 'hash' -and $name.Contains('/')) -or (Get-Meaning $name $kinds)) { $name } }).Count
    if (-not $Names.Count) { $As -ne 'which' } elseif ($As -eq 'command') { $found -gt 0 } else { $found -eq $Names.Count }
}

# What a name stands for, in bash's order and among the given kinds: tables with a Kind and, for a file, a Path.
function Get-Meaning([string]$Name, $Kinds, [switch]$All) {
    if (-not $Name) { return }
    $known = Get-KnownNames
    $program = $Name -creplace '^(/usr)?/bin/'
    foreach ($kind in 'keyword', 'function', 'builtin', 'file') {
        if ($Kinds -and $kind -notin $Kinds) { continue }
        $found = if ($kind -eq 'function') { Get-ShellFunction $Name }
            elseif ($kind -ne 'file') { $known[$kind] -ccontains $Name }
            elseif ($known.file -cnotcontains $program) { if ($All) { Find-AllPrograms $Name } else { Find-Program $Name } }
            elseif ($program -ceq $Name) { "/usr/bin/$Name" }
            else { $Name }
        if (-not $found) { continue }
        foreach ($each in $found) { @{ Kind = $kind; Path = $(if ($kind -eq 'file') { $each }) } }
        if (-not $All) { return }
    }
}

function Find-AllPrograms([string]$Name) {
    if ($Name.Contains('/')) { return Find-Program $Name }
    foreach ($folder in Split-PathList (Get-ShellVariable 'PATH')) { Find-Program "$(if ($folder) { $folder } else { '.' })/$Name" }
}

# The words of bash itself, and the programs that a translation does the work of.
function Get-KnownNames {
    @{
        keyword = -split '! [[ ]] case coproc do done elif else esac fi for function if in select then time until while { }'
        builtin = -split '. : [ alias bg bind break builtin caller cd command compgen complete compopt continue declare dirs
            disown echo enable eval exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile
            popd printf pushd pwd read readarray readonly return set shift shopt source suspend test times trap true type
            typeset ulimit umask unalias unset wait'
        file = -split '[ awk base64 basename bash cat chmod clear cmp comm cp cut date diff dirname du echo egrep env expr
            false fgrep find gawk gdate grep gtimeout head hostname id install kill ln ls mawk md5sum mkdir mktemp mv nawk
            nl nohup nproc paste printenv printf pwd readlink realpath rev rm rmdir sed seq sh sha1sum sha256sum sha384sum
            sha512sum shasum sleep sort stat tac tail tee test timeout touch tput tr true uname uniq unzip wc wget which
            whoami xargs yes' + @(if ($Sh['Windows']) { 'cygpath' })
    }
}
