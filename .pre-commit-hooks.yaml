- id: sh2ps
  name: sh2ps
  description: Write a PowerShell sibling for each changed shell script.
  entry: dist/cli.js --pre-commit
  language: script
  files: '(?i)\.(sh|bash|cmd|bat|ps1)$'
  require_serial: true
