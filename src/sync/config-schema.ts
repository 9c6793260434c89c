// The keys of the configuration: their JSON schema, and the check that gives a readable error.
import { posix } from 'node:path';
import { CATALOGUE } from './catalogue';

export interface Config {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly vendored?: readonly string[];
  readonly strict?: boolean;
  readonly lineEndings?: 'auto' | 'lf' | 'crlf';
  readonly indent?: number | 'tab';
  readonly ignore?: readonly string[];
  readonly commands?: Readonly<Record<string, string>>;
  readonly sharedRuntime?: string;
  readonly polyglot?: boolean;
}

export const DEFAULT_VENDORED = [
  'node_modules',
  'bower_components',
  'vendor',
  'third_party',
  'third-party',
  'Pods',
  '.venv',
  'venv',
  '.yarn',
  '.husky',
];

interface Key {
  readonly schema: Readonly<Record<string, unknown>>;
  /** Completes "must be". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === 'string' && /\S/.test(value);
const TEXT = { type: 'string', pattern: '\\S' };
const IGNORABLE = [...CATALOGUE].filter(([, kind]) => kind.severity !== 'error').map(([code]) => code);

const list = (description: string, expected: string, more = {}): Key => ({
  schema: { description, type: 'array', items: TEXT, ...more },
  expected,
  accepts: (value) => Array.isArray(value) && value.every(isText),
});

const flag = (description: string): Key => ({
  schema: { description, type: 'boolean', default: false },
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
});

export const CONFIG_KEYS: Readonly<Record<keyof Config, Key>> = {
  include: list("Globs of the scripts to translate, from this file's folder.", 'a list of globs', {
    default: ['**/*.sh'],
  }),
  exclude: list('Globs of the scripts and folders to leave alone.', 'a list of globs'),
  vendored: list('Names of folders that are passed over at any depth.', 'a list of folder names', {
    default: DEFAULT_VENDORED,
  }),
  strict: flag('Fail when a construct is not translated.'),
  lineEndings: {
    schema: {
      description: 'Of the files written. "auto" keeps those of an existing sibling, and is LF for a new one.',
      enum: ['auto', 'lf', 'crlf'],
      default: 'auto',
    },
    expected: '"auto", "lf" or "crlf"',
    accepts: (value) => value === 'auto' || value === 'lf' || value === 'crlf',
  },
  indent: {
    schema: {
      description: 'Spaces for one level of indentation, or "tab".',
      anyOf: [{ type: 'integer', minimum: 1, maximum: 8 }, { const: 'tab' }],
      default: 4,
    },
    expected: 'a number from 1 to 8, or "tab"',
    accepts: (value) => value === 'tab' || (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 8),
  },
  ignore: {
    schema: { description: 'Codes of findings that are not reported.', type: 'array', items: { enum: IGNORABLE } },
    expected: `a list of these codes: ${IGNORABLE.join(', ')}`,
    accepts: (value) => Array.isArray(value) && value.every((code) => IGNORABLE.includes(code)),
  },
  commands: {
    schema: { description: 'Programs to call in place of commands.', type: 'object', additionalProperties: TEXT },
    expected: 'an object such as { "python3": "py -3" }',
    accepts: (value) => isObject(value) && Object.values(value).every(isText),
  },
  sharedRuntime: {
    schema: {
      description: "One .ps1 file, below this file's folder, that holds the helpers of every script.",
      type: 'string',
      pattern: '\\.ps1$',
    },
    expected: "the path of a .ps1 file below the configuration's folder, with forward slashes",
    accepts: (value) =>
      isText(value) && value.endsWith('.ps1') && !/^\/|(^|\/)\.(\.|git)\/|[\\:\p{Cc}]/iu.test(posix.normalize(value)),
  },
  polyglot: flag('Write files that bash and dash run too.'),
};

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'sh2ps configuration',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    ...Object.fromEntries(Object.entries(CONFIG_KEYS).map(([name, key]) => [name, key.schema])),
  },
};
