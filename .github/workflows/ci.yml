# Linux runs every check. Most tests compare with GNU bash and its tools, so Windows and macOS run those that do not:
# translations judged by recorded output, and the planner and reports, which start no shell.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  other-systems:
    name: ${{ matrix.os }}, ${{ matrix.shell }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, shell: powershell } # Windows PowerShell 5.1
          - { os: windows-latest, shell: pwsh }
          - { os: macos-latest, shell: pwsh }
    env:
      PWSH: ${{ matrix.shell }}
    defaults:
      run:
        # Not pwsh, whose module path Windows PowerShell would inherit.
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npx jest portability/any-system __tests__/sync __tests__/report
