// Reads one configuration file. It is data: nothing in it is run or fetched.
import { posix } from 'node:path';
import { CONFIG_KEYS, type Config, isObject } from './config-schema';
import { decodeText } from './decode';
import { messageOf, UserError } from './user-error';

export const CONFIG_FILE = 'sh2ps.config.json';
export const PACKAGE_FILE = 'package.json';
export const CONFIG_NAMES: readonly string[] = [CONFIG_FILE, PACKAGE_FILE];
const PACKAGE_KEY = 'sh2ps';

const KEYS = new Map(Object.entries(CONFIG_KEYS));

/** Undefined for a package.json without our key. */
export function parseConfig(path: string, bytes: Buffer): Config | undefined {
  const { text, legacyLines } = decodeText(bytes);
  const inPackage = posix.basename(path) === PACKAGE_FILE;
  // A broken package.json that does not configure us, such as a template, is not our business.
  if (inPackage && !/"sh2ps"\s*:\s*[^\s"]/.test(text)) return undefined;
  if (legacyLines.length > 0)
    throw new UserError(`${path}: line ${legacyLines[0]} is not UTF-8. Save the file as UTF-8.`);
  const json = text.trim() ? parseJson(path, text) : {};
  if (!inPackage) return validate(path, json);
  return isObject(json) && PACKAGE_KEY in json
    ? validate(`${path}, key "${PACKAGE_KEY}"`, json[PACKAGE_KEY])
    : undefined;
}

export function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new UserError(
      `${path} is not valid JSON${line}: ${likelyCause(text) ?? messageOf(error).replace(/\s+/g, ' ')}`,
    );
  }
}

function likelyCause(text: string): string | undefined {
  if (/^<{7} /m.test(text)) return 'it holds the conflict markers of an unfinished merge.';
  const syntax = text.replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  if (/[\u2018\u2019\u201c\u201d']/.test(syntax)) return 'only straight double quotes are allowed.';
  if (/\/[/*]|#/.test(syntax)) return 'comments are not allowed.';
  if (/,\s*[\]}]/.test(syntax)) return 'a trailing comma is not allowed.';
  return undefined;
}

function validate(where: string, json: unknown): Config {
  if (!isObject(json)) throw new UserError(`${where}: the configuration must be a JSON object.`);
  for (const [name, value] of Object.entries(json)) {
    if (name === '$schema') continue;
    const key = KEYS.get(name);
    if (!key) throw new UserError(`${where}: unknown key "${name}". The keys are ${[...KEYS.keys()].join(', ')}.`);
    if (!key.accepts(value)) {
      throw new UserError(`${where}: "${name}" is ${JSON.stringify(value)}, and must be ${key.expected}.`);
    }
  }
  return json;
}
