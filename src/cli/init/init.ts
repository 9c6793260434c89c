// `sh2ps init`. Each step adds what is missing and changes nothing else, so it can be run again.
import fs from 'node:fs';
import path from 'node:path';
import { openGit } from '../../git/open-git';
import { findUp, requireRepository } from '../../git/repository';
import { writeAtomically } from '../../sync/apply';
import { PACKAGE_FILE } from '../../sync/config';
import { installHook } from './hook';
import { type Project, readIfPresent, readTemplate } from './project';

const WORKFLOWS = '.github/workflows';

/** Returns what was done, for the user. */
export async function init(): Promise<string> {
  const root = requireRepository('init');
  const nearest = findUp(process.cwd(), PACKAGE_FILE);
  const packageFolder = nearest?.startsWith(root)
    ? path.relative(root, nearest).replaceAll(path.sep, '/') || '.'
    : undefined;
  const project: Project = { root, git: openGit(root), packageFolder };
  const steps = [...(await installHook(project)), ...addWorkflow(root)];
  return `${[...steps, 'Run sh2ps once to translate the scripts that you already have.'].join('\n')}\n`;
}

function addWorkflow(root: string): string[] {
  const names = fs.existsSync(path.join(root, WORKFLOWS)) ? fs.readdirSync(path.join(root, WORKFLOWS)) : [];
  const usesAction = (name: string) => /^[ \t-]*uses:.*sh2ps/m.test(readIfPresent(root, `${WORKFLOWS}/${name}`) ?? '');
  const existing = names
    .filter((name) => /\.ya?ml$/.test(name))
    .find((name) => name.startsWith('sh2ps.') || usesAction(name));
  if (existing) return [`Kept ${WORKFLOWS}/${existing}.`];
  writeAtomically(root, `${WORKFLOWS}/sh2ps.yml`, readTemplate('workflow.yml'));
  return [
    `Created ${WORKFLOWS}/sh2ps.yml. Replace OWNER and REF in its last line with the repository that hosts sh2ps and a tag.`,
    '  On GitHub, allow Actions to create pull requests: Settings, Actions, General, Workflow permissions.',
  ];
}
