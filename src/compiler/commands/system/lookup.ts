// What a command's name stands for, as far as translation time can tell.
import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { Argument } from '../command';
import { findCommand } from '../registry';

export const KEYWORDS =
  '! [[ ]] case coproc do done elif else esac fi for function if in select then time until while { }'.split(' ');

export const BUILTINS = `. : [ alias bg bind break builtin caller cd command compgen complete compopt continue declare
  dirs disown echo enable eval exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile
  popd printf pushd pwd read readarray readonly return set shift shopt source suspend test times trap true type typeset
  ulimit umask unalias unset wait`.split(/\s+/);

/** The shells, whose scripts have siblings, and the builtins that are programs too. */
const ALWAYS_THERE = 'bash sh [ echo false kill printf pwd test true'.split(' ');

/** Whether a name is a program that the translation stands in for on every system. */
export function isCompiledProgram(name: string): boolean {
  if (ALWAYS_THERE.includes(name)) return true;
  return name !== 'cygpath' && !BUILTINS.includes(name) && findCommand(name) !== undefined;
}

/** Whether a name can only be a function of the script or a program on PATH. */
export function isOutsideName(name: string): boolean {
  const program = name.replace(/^(?:\/usr)?\/bin\//, '');
  return !KEYWORDS.includes(name) && !BUILTINS.includes(name) && !isCompiledProgram(program) && program !== 'cygpath';
}

/**
 * Whether `command -v`, or the named asker, would find the name. It writes nothing and leaves the status alone.
 * `which` sees programs only, and `hash` no keywords.
 */
export function commandExists(name: Argument, asker = 'command'): Expression {
  const { literal } = name;
  if (literal !== undefined && isCompiledProgram(literal)) return ps.TRUE;
  if (literal !== undefined && isOutsideName(literal)) {
    return ps.call('Test-Program', name.value, ...(asker === 'which' ? [ps.parameter('SkipFunctions')] : []));
  }
  return ps.call('Test-Command', name.value, ...(asker === 'command' ? [] : [ps.parameter('As', ps.text(asker))]));
}
