// Makes `npm install` activate husky in every clone.
import { posix } from 'node:path';
import { devDependencies } from '../../../package.json';
import { writeAtomically } from '../../sync/apply';
import { PACKAGE_FILE, parseJson } from '../../sync/config';
import { isObject } from '../../sync/config-schema';
import { UserError } from '../../sync/user-error';
import { type Project, readIfPresent } from './project';

const table = (value: unknown): Record<string, unknown> => (isObject(value) ? value : {});

/** Keeps the file's indentation, line endings and order of keys. */
export function addHuskyToPackage({ root, packageFolder }: Project, huskyFolder: string): string[] {
  if (packageFolder === undefined) return ['There is no package.json, so run sh2ps init once in each clone.'];
  const file = posix.join(packageFolder, PACKAGE_FILE);
  const saved = readIfPresent(root, file) ?? '';
  const text = saved.replace(/^\ufeff/, '');
  const manifest = parseJson(file, text);
  if (!isObject(manifest)) throw new UserError(`${file} must be a JSON object.`);

  const steps: string[] = [];
  const { prepare } = table(manifest.scripts);
  if (!String(prepare).includes('husky')) {
    const up = posix.relative(`/${packageFolder}`, '/');
    const husky = up ? `cd ${up} && husky ${JSON.stringify(huskyFolder)}` : 'husky';
    manifest.scripts = { ...table(manifest.scripts), prepare: prepare ? `${prepare} && ${husky}` : husky };
    steps.push(`Added husky to the prepare script in ${file}.`);
  }
  if (!table(manifest.devDependencies).husky && !table(manifest.dependencies).husky) {
    manifest.devDependencies = { ...table(manifest.devDependencies), husky: devDependencies.husky };
    steps.push(`Added husky to devDependencies in ${file}. Run npm install to update the lock file.`);
  }
  if (steps.length === 0) return steps;
  const json = JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2);
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  writeAtomically(root, file, saved.slice(0, saved.length - text.length) + `${json}\n`.replaceAll('\n', eol));
  return steps;
}
