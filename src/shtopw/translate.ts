import type { Translation } from '../compiler/options';
import { translateWith } from '../compiler/translate';
import { hooksFor } from './session';
import { hasCustomEntries, resolveHandlers, resolveOptions } from './settings';
import type { CustomHandlers, Options } from './types';

/** Throws a `SyntaxError` in place of an `error` finding. */
export function translateScript(
  source: string,
  givenOptions?: Partial<Options> | null,
  givenHandlers?: CustomHandlers | null,
  fileName?: string,
): Translation {
  if (typeof source !== 'string') throw new TypeError('shtopw() takes the text of a script as a string.');
  const [options, handlers] = [resolveOptions(givenOptions), resolveHandlers(givenHandlers)];
  const hooks = hasCustomEntries(handlers) ? hooksFor(options, handlers) : undefined;
  const translation = translateWith(source, { shebang: options.shebang, indent: options.indent, fileName }, hooks);
  const error = translation.findings.find(({ severity }) => severity === 'error');
  if (error) throw new SyntaxError(`Line ${error.line}, column ${error.column}: ${error.message}`);
  return { ...translation, code: translation.code.replaceAll('\n', options.EOL) };
}
