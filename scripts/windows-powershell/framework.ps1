# What .NET Framework 4.7.2 and PowerShell 5.1 offer, read from their reference assemblies.

# Those that Windows PowerShell has loaded at its start, and System.IO.Compression, which the runtime loads itself.
$LoadedAssemblies = 'mscorlib', 'System', 'System.Core', 'System.Numerics', 'System.IO.Compression', 'System.Management.Automation'

# Types by full name, instance members by name, and the names that only the running .NET has.
function Read-Framework($Packages) {
    Add-Type -Path "$Packages/system.reflection.metadataloadcontext/*/lib/net8.0/System.Reflection.MetadataLoadContext.dll"
    $files = Get-Item "$Packages/microsoft.netframework.referenceassemblies.net472/*/build/.NETFramework/v4.7.2/*.dll",
        "$Packages/powershellstandard.library/*/lib/net452/*.dll"
    $context = [Reflection.MetadataLoadContext]::new([Reflection.PathAssemblyResolver]::new([string[]]$files.FullName), 'mscorlib')
    $framework = @{ Types = @{}; Members = @{}; NewerNames = @{} }
    foreach ($name in $LoadedAssemblies) {
        $assembly = $context.LoadFromAssemblyPath($files.Where({ $_.BaseName -eq $name })[0].FullName)
        foreach ($type in $assembly.GetExportedTypes()) {
            $framework.Types[$type.FullName] = $type
            if ($type.Namespace -notmatch '^System($|\.(IO|Text|Net|Collections|Diagnostics$|Threading|Globalization|Numerics|Reflection|Linq|Security|Runtime\.(InteropServices|CompilerServices)$|ComponentModel$|Management\.Automation))') { continue }
            foreach ($member in $type.GetMembers('Public, Instance, DeclaredOnly')) {
                if (-not $framework.Members[$member.Name]) { $framework.Members[$member.Name] = [Collections.Generic.List[object]]::new() }
                $framework.Members[$member.Name].Add($member)
            }
            if ($name -eq 'System.Management.Automation' -or -not ($running = [type]::GetType("$($type.FullName), $name"))) { continue }
            foreach ($property in $running.GetProperties('Public, Instance')) { $framework.NewerNames[$property.Name] = $true }
        }
    }
    foreach ($name in $framework.Members.get_Keys()) { $framework.NewerNames.Remove($name) }
    # PowerShell 7 adds these to the items of the file system.
    foreach ($name in 'UnixStat', 'UnixMode', 'ResolvedTarget') { $framework.NewerNames[$name] = $true }
    $framework
}

# The type of .NET Framework that stands for one of the running .NET, or nothing.
function Get-FrameworkType([type]$Type) {
    if ($Type.HasElementType) { if (Get-FrameworkType $Type.GetElementType()) { $Framework.Types['System.Array'] }; return }
    if (-not $Type.IsConstructedGenericType) { return $Framework.Types[$Type.FullName] }
    foreach ($argument in $Type.GenericTypeArguments) { if (-not (Get-FrameworkType $argument)) { return } }
    $Framework.Types[$Type.GetGenericTypeDefinition().FullName]
}

# Whether one of the methods or constructors can be called with so many arguments.
function Test-Arity($Methods, $Count) {
    foreach ($method in $Methods) {
        if ($method -isnot [Reflection.MethodBase]) { continue }
        $parameters = $method.GetParameters()
        if ($parameters.Count -eq $Count) { return $true }
        if ($parameters.Count -gt $Count -and $parameters[$Count].IsOptional) { return $true }
        $open = $parameters.Count -and $parameters[-1].GetCustomAttributesData().AttributeType.Name -contains 'ParamArrayAttribute'
        if ($open -and $Count -ge $parameters.Count - 1) { return $true }
    }
    $false
}
