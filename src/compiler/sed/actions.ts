// What each sed command does, apart from blocks and branches.
import { isNullable } from '../patterns/longest';
import * as ps from '../powershell/build';
import type { CommandArgument, Expression, Statement } from '../powershell/tree';
import { type Context, field, LINE, STATE } from './context';
import { isSimple, newSubstitution, spellRegex, spellReplacement, switches } from './parts';
import type { Action, Late } from './tree';

export const END_CYCLE: Statement = { kind: 'return' };
const DELETE = [ps.assign(LINE, ps.NULL), END_CYCLE];

const sed = (helper: string, ...args: (CommandArgument | string)[]): Expression => ps.call(helper, STATE, ...args);
const append = (target: Expression, value: Expression): Statement => ps.assign(target, value, '+=');

/** `ended` tells whether the command's range has ended with this line. */
export function lowerAction(action: Action, context: Context, ended: Expression | undefined): Statement[] {
  const { end } = context;
  switch (action.name) {
    case '=':
      return [sed('Write-SedText', ps.template([field('Number'), end]))];
    case 'F':
      return [sed('Write-SedText', ps.template([field('File'), end]))];
    case 'a':
      return [append(field('After'), text(action.text, '\n', context))];
    case 'i':
      return [sed('Write-SedText', text(action.text, end, context))];
    case 'c': {
      const write = sed('Write-SedText', text(action.text, end, context));
      return [ended ? ps.when(ended, [write]) : write, ...DELETE];
    }
    case 'd':
      return DELETE;
    case 'D':
      return [sed('Remove-SedFirstLine'), END_CYCLE];
    case 'g':
    case 'G':
      return [sed('Copy-SedSpace', 'Hold', 'Line', ...switches({ Append: action.name === 'G' }))];
    case 'h':
    case 'H':
      return [sed('Copy-SedSpace', 'Line', 'Hold', ...switches({ Append: action.name === 'H' }))];
    case 'x':
      return [sed('Switch-SedSpaces')];
    case 'z':
      return [ps.assign(LINE, ps.text(''))];
    case 'l': {
      const width = action.number ?? context.options.width;
      return [sed('Write-SedEscaped', ...(width === undefined ? [] : [ps.number(width)]))];
    }
    case 'n':
    case 'N':
      return [ps.when(ps.not(sed('Step-SedLine', ...switches({ Append: action.name === 'N' }))), [END_CYCLE])];
    case 'p':
    case 'P':
      return [sed('Write-SedLine', ...switches({ First: action.name === 'P' }))];
    case 'q':
      return [ps.assign(field('Quit'), ps.number((action.number ?? 0) % 256)), END_CYCLE];
    case 'Q':
      return [
        ps.assign(field('Quit'), ps.number((action.number ?? 0) % 256)),
        ps.assign(field('After'), ps.NULL),
        ...DELETE,
      ];
    case 'r':
      return [append(field('After'), ps.call('Read-SedFile', context.once(action.file)))];
    case 'R':
      return [append(field('After'), sed('Read-SedFileLine', context.once(action.file)))];
    case 'w':
    case 'W':
      return [sed('Write-SedFile', context.file(action.file), ...switches({ First: action.name === 'W' }))];
    case 's': {
      const edit = substitute(action, context);
      return action.file
        ? [edit, ps.when(field('Changed'), [sed('Write-SedFile', context.file(action.file))])]
        : [edit];
    }
    case 'y':
      return [sed('Convert-SedCharacters', action.from, action.to)];
    default:
      return [];
  }
}

function text(given: string | Late, end: string, context: Context): Expression {
  if (typeof given === 'string') return ps.text(given.replace(/\n$/, end));
  const read = ps.call('ConvertFrom-SedText', given.text);
  return context.once(end === '\n' ? read : ps.binary(read, '-creplace', ps.list([ps.text('\\n\\z'), ps.text(end)])));
}

function substitute({ substitution, print, file }: Action & { name: 's' }, context: Context): Statement {
  if (substitution.kind === 'late') return sed('Edit-SedLine', context.late('ConvertFrom-Substitution', substitution));
  const { regex } = substitution;
  const watched = print || file || context.testsReplaced || context.remembersRegex;
  if (regex.kind === 'known' && isSimple(substitution) && !watched) {
    // -creplace replaces every match, and lets an empty one touch the one before.
    const [first, last] = [regex.nodes[0], regex.nodes.at(-1)];
    const atStart = first?.kind === 'anchor' && first.at === 'start';
    const atEnd = last?.kind === 'anchor' && last.at === 'end';
    if (atStart || ((substitution.all || atEnd) && !regex.nodes.every(isNullable))) {
      const words = [spellRegex(regex, { prefer: 'longest' }), ps.text(spellReplacement(substitution))];
      return ps.assign(LINE, ps.binary(LINE, '-creplace', ps.list(words)));
    }
  }
  const step = newSubstitution(context.regex(regex, true), substitution, print);
  return sed('Edit-SedLine', regex.kind === 'known' ? context.once(step) : step);
}
