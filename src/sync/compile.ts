import type { Translation } from '../compiler/options';
import { frontEndOf } from './front-ends';
import type { Settings } from './settings';
import { readSource, withInvisibleCause } from './source';

export interface Compiled extends Translation {
  readonly sourceText: string;
}

const SKIP_FILE = /^[ \t]*#[ \t]*sh2ps:[ \t]*skip-file[ \t]*$/m;

/** Translates the bytes of a script file. */
export function compile(path: string, bytes: Buffer, settings: Settings): Compiled {
  const { text, findings } = readSource(bytes);
  if (findings.some(({ severity }) => severity === 'error')) {
    // The compiler never sees a file in another language, so its directive is looked for here.
    const skipped = SKIP_FILE.test(text);
    return { code: '', findings: skipped ? [] : findings, lineMap: [], skipped, sourceText: text };
  }
  const translation = frontEndOf(path).translate(text, settings.translateOptions(path));
  const notes = translation.skipped ? [] : settings.withoutIgnored(findings);
  return {
    ...translation,
    findings: [...notes, ...translation.findings.map((finding) => withInvisibleCause(finding, text))],
    sourceText: text,
  };
}
