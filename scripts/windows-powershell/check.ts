// Gathers the runtime and generated scripts, and has check.ps1 hold them against Windows PowerShell 5.1.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BEGIN_LINE, outline } from '../../src/compiler/outline';

export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

const ROOT = path.resolve(__dirname, '../..');
const PACKAGES = path.join(ROOT, '.tools/nuget');

/** Every .ps1 file under a folder. */
export function readSources(folder: string): Source[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ps1'));
  return names.sort().map((name) => {
    const file = path.join(folder, name);
    return { name: path.relative(process.cwd(), file), text: fs.readFileSync(file, 'utf8') };
  });
}

export const readRuntime = (): Source[] => readSources(path.join(ROOT, 'src/runtime'));

/** NuGet does nothing once the packages are there. */
function fetchReferences(): void {
  const project = path.join(__dirname, 'references.csproj');
  const scratch = `-p:BaseIntermediateOutputPath=${path.join(ROOT, '.tools/obj')}/`;
  const run = spawnSync('dotnet', ['restore', project, '--packages', PACKAGES, scratch, '--disable-build-servers'], {
    encoding: 'utf8',
  });
  if (run.error) throw new Error('The check needs the .NET SDK, to fetch the reference assemblies from NuGet.');
  if (run.status !== 0) throw new Error(`The reference assemblies could not be fetched:\n${run.stdout}${run.stderr}`);
}

/** A generated file without its helpers, which are checked once as the runtime. */
function scriptPart({ name, text }: Source): Source & { readonly helpers: readonly string[] } {
  const lines = text.split(/\r?\n/);
  const begin = lines.lastIndexOf(BEGIN_LINE);
  const helpers = outline(lines).helpers.map((helper) => helper.name);
  return { name, text: begin < 0 ? text : lines.slice(0, begin).join('\n'), helpers };
}

/** `pwsh` is the command line that starts PowerShell 7. */
export function findFaults(pwsh: readonly string[], runtime: readonly Source[], scripts: readonly Source[]): Fault[] {
  fetchReferences();
  const [program = 'pwsh', ...start] = pwsh;
  const job = JSON.stringify({ runtime, scripts: scripts.map(scriptPart) });
  const answer = execFileSync(program, [...start, '-File', path.join(__dirname, 'check.ps1'), PACKAGES], {
    input: job.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return JSON.parse(answer) as Fault[];
}
