// Which compiler a file goes to, and what its sibling is called.
import { posix } from 'node:path';
import { translateCmd } from '../compiler/cmd/translate';
import type { TranslateOptions, Translation } from '../compiler/options';
import { translate } from '../compiler/translate';

export interface FrontEnd {
  /** In lower case. */
  readonly extensions: readonly string[];
  readonly translate: (source: string, options: TranslateOptions) => Translation;
}

const SHELL: FrontEnd = { extensions: ['.sh', '.bash'], translate };
const BATCH: FrontEnd = { extensions: ['.cmd', '.bat'], translate: translateCmd };
const FRONT_ENDS: readonly FrontEnd[] = [SHELL, BATCH];

const TARGET_EXTENSION = '.ps1';
const extensionOf = (path: string): string => posix.extname(path).toLowerCase();
const byExtension = (path: string) => FRONT_ENDS.find(({ extensions }) => extensions.includes(extensionOf(path)));

/** A file with any other name, such as `configure`, is a shell script. */
export const frontEndOf = (source: string): FrontEnd => byExtension(source) ?? SHELL;

export const hasScriptExtension = (path: string): boolean => byExtension(path) !== undefined;

/** Whether the file is a script when the configuration has no `include`. */
export const isScriptByDefault = (path: string): boolean => extensionOf(path) === '.sh';

export const isTarget = (path: string): boolean => extensionOf(path) === TARGET_EXTENSION;

export function targetOf(source: string): string {
  return (hasScriptExtension(source) ? source.slice(0, -extensionOf(source).length) : source) + TARGET_EXTENSION;
}
