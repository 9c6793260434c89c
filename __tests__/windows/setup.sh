#!/bin/bash
# Lays out the Windows builds of PowerShell 7 and Node for Wine in FOLDER (1.4 GB).
# Needs wine, wine64, micromamba and the .NET SDK.
# usage: setup.sh [FOLDER]     The default, .tools/wine, is where the tests look unless SH2PS_WINE names another.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
folder=${1:-${SH2PS_WINE:-$here/../../.tools/wine}}
if [ ! -f "$folder/node/node.exe" ]; then
  if ! hash micromamba 2>/dev/null; then
    echo 'micromamba is not on PATH. It fetches the Windows build of Node from conda-forge.' >&2
    exit 1
  fi
  rm -rf "$folder/node"
  micromamba create --quiet --yes --prefix "$(realpath -m "$folder/node")" --platform win-64 \
    --override-channels --channel conda-forge --no-deps nodejs=20
fi
if [ -d "$folder/probe" ] && cmp -s "$here/Probe.cs" "$folder/probe/Probe.cs"; then exit 0; fi
rm -rf "$folder/build" "$folder/probe"
mkdir -p "$folder/build"
cd "$folder"

dotnet tool install PowerShell --version 7.6.10 --tool-path build/pwsh >/dev/null
cp "$here"/Probe.cs "$here"/Probe.csproj build/
# The self-contained build is only there to bring the Windows runtime packs; the second one replaces it.
for contained in true false; do
  rm -rf build/out
  NUGET_PACKAGES=$PWD/build/packages dotnet publish build/Probe.csproj -v q --disable-build-servers \
    --self-contained $contained -p:UseDesktop=$contained -o build/out
done

export WINEPREFIX=$PWD/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mshtml=;mscoree=;winemenubuilder.exe='
unset DISPLAY
wine wineboot -i 2>/dev/null
wine winecfg -v win10 2>/dev/null
wineserver -k
wineserver -w

programs='prefix/drive_c/Program Files'
for framework in Microsoft.NETCore.App Microsoft.WindowsDesktop.App; do
  pack=$(echo build/packages/"${framework,,}".runtime.win-x64/*)
  target=$programs/dotnet/shared/$framework/${pack##*/}
  mkdir -p "$target"
  cp -r "$pack"/runtimes/win-x64/lib/net*/. "$pack"/runtimes/win-x64/native/. "$target"
done
mkdir -p "$programs/dotnet/host/fxr/${pack##*/}" "$programs/PowerShell/7"
cp "$programs"/dotnet/shared/Microsoft.NETCore.App/*/hostfxr.dll "$programs/dotnet/host/fxr/${pack##*/}"
cp -r build/pwsh/.store/powershell/*/powershell/*/tools/*/any/win/. "$programs/PowerShell/7"
cp build/Probe.cs build/out/
mv build/out probe
rm -rf build
