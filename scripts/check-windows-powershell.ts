// Checks the runtime, and the generated scripts in the folder that is named, against Windows PowerShell 5.1.
import fs from 'node:fs';
import path from 'node:path';
import { findFaults, readRuntime, readSources } from './windows-powershell/check';

const [folder] = process.argv.slice(2);
const runtime = readRuntime();
const scripts = folder ? readSources(folder) : [];
if (folder && !scripts.length) throw new Error(`${folder} holds no .ps1 file.`);

// Where PowerShell is missing, the tests install it here.
const installed = path.resolve(__dirname, '../.tools/pwsh/pwsh');
const pwsh = process.env.PWSH ?? (fs.existsSync(installed) ? installed : 'pwsh');
const faults = findFaults([pwsh, '-NoProfile'], runtime, scripts);
for (const { file, line, message } of faults) console.log(`${file}:${line}: ${message}`);
console.log(`${faults.length} faults in ${runtime.length} runtime files and ${scripts.length} scripts`);
process.exitCode = faults.length ? 1 : 0;
