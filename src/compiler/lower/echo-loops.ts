// A counting loop that only echoes would spend most of its time in calls. It yields its lines to one call instead.
import * as ps from '../powershell/build';
import { walk } from '../powershell/rewrite';
import type { Expression, Statement } from '../powershell/tree';

const BOUND_TO_PLACE: ReadonlySet<string> = new Set(['return', 'function', 'verbatim', 'written']);

export function yieldingLines(loop: Statement): Statement {
  if (loop.kind === 'foreach' && !counts(loop.items)) return loop;
  const turns = (whole: Statement): readonly Statement[] => (whole.kind === 'foreach' ? whole.body : [whole]);
  if (isInline(turns(loop))) return loop;
  const yielding = withYields(loop, []);
  return isInline(turns(yielding)) ? ps.call('Write-EachLine', ps.block([yielding])) : loop;
}

/** Whether the items are a range or come from `seq`. A list that someone wrote out is too short to gain. */
function counts(items: Expression): boolean {
  let found = false;
  walk([items], (node) => {
    found ||=
      node.kind === 'command' ? node.name === 'Write-Sequence' : node.kind === 'binary' && node.operator === '..';
  });
  return found;
}

/** Whether the statements do the same inside a script block, and call nothing but the reading of a number. */
function isInline(body: readonly Statement[]): boolean {
  let inline = true;
  walk(body, (node) => {
    inline &&= node.kind === 'command' ? node.name === 'ConvertTo-Integer' : !BOUND_TO_PLACE.has(node.kind);
  });
  return inline;
}

/** @param scalars the variables of the loops around, which hold no lists. */
function withYields(statement: Statement, scalars: readonly string[]): Statement {
  const inside = (body: readonly Statement[], known = scalars) => body.map((inner) => withYields(inner, known));
  switch (statement.kind) {
    case 'foreach': {
      const { variable, body } = statement;
      return { ...statement, body: inside(body, variable.kind === 'variable' ? [...scalars, variable.name] : scalars) };
    }
    case 'for':
    case 'while':
      return { ...statement, body: inside(statement.body) };
    case 'if':
      return {
        ...statement,
        branches: statement.branches.map((branch) => ({ ...branch, body: inside(branch.body) })),
        otherwise: statement.otherwise && inside(statement.otherwise),
      };
    case 'command': {
      const { name, args, line, remark } = statement;
      const [word] = args;
      if (name !== 'Write-Line' || !word || args.length > 1) return statement;
      const isScalar = word.kind === 'variable' && scalars.includes(word.name);
      const isString = word.kind === 'text' || word.kind === 'template';
      return isScalar || isString ? { ...ps.template([word]), line, remark } : statement;
    }
    default:
      return statement;
  }
}
