// Puts the hook where this repository's git will run it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ask } from '../../git/git';
import { writeAtomically } from '../../sync/apply';
import { UserError } from '../../sync/user-error';
import { hookLine, withHookLine } from './hook-line';
import { addHuskyToPackage } from './package-file';
import { DIST, type Project, readIfPresent } from './project';

const OTHER_MANAGERS = [
  {
    files: /^\.?lefthook\.(ya?ml|toml|json)$/,
    advice: 'lefthook: add a pre-commit command with `run: npx sh2ps --staged`',
  },
  { files: /^\.pre-commit-config\.ya?ml$/, advice: 'pre-commit: add the hook `sh2ps` to its configuration' },
];

export async function installHook(project: Project): Promise<string[]> {
  const { root, git, packageFolder = '.' } = project;
  const configured = await ask(git, ['config', 'core.hooksPath']);
  const huskyFolder = configured && /^((?:.*\/)?\.husky)(?:\/_)?\/?$|^(.*)\/_$/.exec(configured);
  if (huskyFolder) return addToHusky(project, huskyFolder[1] ?? huskyFolder[2] ?? '', false);

  const names = fs.readdirSync(root);
  const manager = OTHER_MANAGERS.find(({ files }) => names.some((name) => files.test(name)));
  if (manager) return [`Left the hooks alone, as they belong to ${manager.advice}. See docs/hook.md of sh2ps.`];

  // Husky would switch off the hooks that git runs now.
  const folder = path.resolve(root, (await ask(git, ['rev-parse', '--git-path', 'hooks'])) ?? '');
  const active = fs.existsSync(folder) && fs.readdirSync(folder).some((name) => !name.endsWith('.sample'));
  if (configured || active) return addToPlainHook(project, folder);
  return addToHusky(project, names.includes('.husky') ? '.husky' : path.posix.join(packageFolder, '.husky'), true);
}

function addToHusky(project: Project, folder: string, activate: boolean): string[] {
  const steps = activate ? addHuskyToPackage(project, folder) : [];
  const { line, warnings } = hookLine(project, true);
  steps.push(
    updateHook(project.root, `${folder}/pre-commit`, (text = '') => withHookLine(text, line, true)),
    ...warnings,
  );
  // A new worktree has the setting and lacks the untracked folder that it points to.
  if (activate || !fs.existsSync(path.resolve(project.root, folder, '_')))
    steps.push(activateHusky(project.root, folder));
  return steps;
}

function addToPlainHook(project: Project, folder: string): string[] {
  const { line, warnings } = hookLine(project, false);
  const file = path.join(folder, 'pre-commit');
  const shown = path.relative(project.root, file).replaceAll(path.sep, '/');
  const isShell = !/^#!(?!.*\b(?:ba|da|z)?sh\b)|\0/.test(readIfPresent(folder, 'pre-commit') ?? '');
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  // A folder outside the repository holds the hooks of other repositories too.
  const isShared = shown.startsWith('../') && !folder.split(path.sep).includes('.git');
  if (!isShell || isLink || isShared)
    return [`Left ${shown} alone. Have your pre-commit hook run this line:`, `  ${line}`];
  return [
    'This repository has hooks of its own, which husky would switch off, so husky was not set up.',
    updateHook(project.root, shown, (text = '#!/bin/sh\n') => withHookLine(text, line, false)),
    ...warnings,
  ];
}

function updateHook(root: string, file: string, change: (text: string | undefined) => string): string {
  const before = readIfPresent(root, file);
  const after = change(before);
  if (after === before) return `Kept ${file}, which runs sh2ps already.`;
  writeAtomically(root, file, after, true);
  return `Added sh2ps to ${file}.`;
}

/** Runs the copy of husky in dist/, so that the hook works before anything is installed. */
function activateHusky(root: string, folder: string): string {
  const run = spawnSync(process.execPath, [path.join(DIST, 'husky/bin.js'), folder], { cwd: root, encoding: 'utf8' });
  if (run.status !== 0) throw new UserError(`husky failed: ${run.error?.message ?? run.stderr}`);
  return run.stdout.trim() ? `Husky is not active: ${run.stdout.trim()}` : 'Activated husky.';
}
