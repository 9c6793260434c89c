// Lists and compound commands, from the parser's tree to ours. Children are read in source order, for the comments' sake.
import type * as bash from 'unbash';
import type { Place } from '../findings/finding';
import { LIMITS } from '../limits';
import { readArithmetic } from './arithmetic';
import type { Arithmetic, Arm, Clause, Command, List, Redirect, Word } from './ast';
import { applyDirectives } from './directives';
import { readRedirect, readSimple } from './simple';
import { nested, placeOf, ScriptError, type Source } from './source';
import { readTest } from './tests';
import { IDENTIFIER, literalWord, wordOf } from './tree';
import { readFields, readOneWord } from './words';

/** A whole script, or that of a substitution at `place`. */
export function readScript(script: bash.ParsedScript, outer: Source, place: Place): List {
  const source: Source =
    script.source === undefined ? outer : { ...outer, text: script.source, origin: place, comments: undefined };
  const [error] = script.errors ?? [];
  if (error) {
    const code = /nest|depth/i.test(error.message) ? 'limit-exceeded' : 'syntax-error';
    const end = error.pos + (/^\S*/.exec(source.text.slice(error.pos, error.pos + 40))?.[0].length ?? 0);
    throw new ScriptError(
      code,
      `The script does not parse: ${error.message}.`,
      placeOf(source, { pos: error.pos, end }),
    );
  }
  source.comments?.skipTo(script.pos);
  return readList(script, source);
}

function readList({ commands }: { readonly commands: readonly bash.Statement[] }, source: Source): List {
  const { comments } = source;
  const list: List[number][] = [];
  const add = (entries: List = []): void => {
    for (const entry of entries) if (entry.kind !== 'blank' || list.length > 0) list.push(entry);
  };
  for (const statement of commands) {
    comments?.reach(statement.pos);
    add(comments?.take());
    add(comments?.blankBefore(statement.pos));
    const command = readCommand(statement.command, source);
    comments?.reach(statement.end);
    add(comments?.take());
    list.push({
      kind: 'item',
      command: statement.background ? { kind: 'background', command, ...placeOf(source, statement) } : command,
      remark: comments?.remark(statement.end),
    });
  }
  comments?.reachNextToken();
  add(comments?.take());
  return comments ? applyDirectives(list, source.directives) : list;
}

function readCommand(node: bash.Statement['command'] | bash.CompoundList, source: Source): Command {
  const place = placeOf(source, node);
  return node.type === 'Command'
    ? readSimple(node, source)
    : nested(source, place, () => readCompound(node, source, place));
}

function readCompound(
  node: Exclude<bash.Statement['command'], bash.Command> | bash.CompoundList,
  source: Source,
  place: Place,
): Command {
  switch (node.type) {
    case 'AndOr':
      return readChain(node, source);
    case 'Pipeline':
      return readPipeline(node, source, place);
    case 'Redirected':
      return {
        kind: 'redirected',
        command: readCommand(node.command, source),
        redirects: node.redirects.map((redirect) => readRedirect(redirect, source)),
        ...place,
      };
    case 'CompoundList':
      return { kind: 'group', body: readList(node, source), ...place };
    case 'BraceGroup':
      return { kind: 'group', body: readList(node.body, source), ...place };
    case 'Subshell':
      return { kind: 'subshell', body: readList(node.body, source), ...place };
    case 'If': {
      const clauses = [node, ...node.elif].map(
        (clause): Clause => ({
          kind: 'clause',
          test: readList(clause.clause, source),
          body: readList(clause.then, source),
          ...placeOf(source, clause),
        }),
      );
      return { kind: 'if', clauses, otherwise: node.else && readList(node.else, source), ...place };
    }
    case 'Case':
      return {
        kind: 'case',
        subject: readOneWord(node.word, source),
        arms: node.items.map((item) => readArm(item, source)),
        ...place,
      };
    case 'While':
      return {
        kind: 'while',
        until: node.kind === 'until',
        test: readList(node.clause, source),
        body: readList(node.body, source),
        ...place,
      };
    case 'For':
    case 'Select': {
      if (!IDENTIFIER.test(node.name.text))
        throw new ScriptError('syntax-error', `${node.name.text} is not a valid name.`, placeOf(source, node.name));
      const all: Word = wordOf([{ kind: 'parameter', name: '@', quoted: true, ...place }], place);
      const words = node.wordlist?.flatMap((word) => readFields(word, source)) ?? [all];
      return {
        kind: 'for',
        menu: node.type === 'Select',
        name: node.name.text,
        words,
        body: readList(node.body, source),
        ...place,
      };
    }
    case 'ArithmeticFor':
      return readCount(node, source, place);
    case 'Function':
      return { kind: 'function', name: node.name.value, body: readCommand(node.body, source), ...place };
    case 'TestCommand':
      return { kind: 'test', test: readTest(node.expression, source), ...place };
    case 'ArithmeticCommand':
      source.comments?.reach(node.pos);
      source.comments?.skipTo(node.end);
      return { kind: 'arithmetic', expressions: [readArithmetic(source.readText(node.body, place), source)], ...place };
    case 'Coproc':
      readCommand(node.body, source);
      return { kind: 'unsupported', message: 'A coprocess is not translated.', ...place };
  }
}

function readChain(node: bash.AndOr, source: Source): Command {
  if (node.commands.length > LIMITS.chain) {
    throw new ScriptError(
      'limit-exceeded',
      `More than ${LIMITS.chain} commands are joined by && and ||.`,
      placeOf(source, node),
    );
  }
  return node.commands
    .map((command) => readCommand(command, source))
    .reduce((left, right, at) => ({
      kind: 'chain',
      operator: node.operators[at - 1] ?? '&&',
      left,
      right,
      pos: left.pos,
      end: right.end,
    }));
}

function readPipeline(node: bash.Pipeline, source: Source, place: Place): Command {
  const stages = node.commands.map((stage, at): Command => {
    const command = readCommand(stage, source);
    if (node.operators[at] !== '|&') return command;
    const errors: Redirect = {
      kind: 'redirect',
      descriptor: '2',
      operator: '>&',
      target: literalWord('1', place),
      ...place,
    };
    if (command.kind === 'simple' || command.kind === 'redirected')
      return { ...command, redirects: [...command.redirects, errors] };
    return { kind: 'redirected', command, redirects: [errors], ...place };
  });
  const nothing: Command = { kind: 'simple', assignments: [], words: [], redirects: [], ...place };
  return node.prefixes.reduceRight(
    (command: Command, prefix): Command =>
      prefix.type === 'Negation'
        ? { kind: 'not', command, ...place }
        : { kind: 'time', command, posix: prefix.posix !== undefined, ...place },
    stages.length > 1 ? { kind: 'pipeline', stages, ...place } : (stages[0] ?? nothing),
  );
}

function readArm(item: bash.CaseItem, source: Source): Arm {
  const patterns = item.pattern.map((word) => readOneWord(word, source));
  const above = applyDirectives(source.comments?.take() ?? [], source.directives);
  const comments = above.flatMap((entry) => (entry.kind === 'comment' ? [entry.text] : []));
  const body = readList(item.body, source);
  const text = source.comments?.remark(item.end);
  const remark: List = text === undefined ? [] : [{ kind: 'comment', text, pos: item.pos, end: item.pos }];
  return {
    kind: 'arm',
    comments,
    patterns,
    body: [...remark, ...body],
    terminator: item.terminator ?? ';;',
    ...placeOf(source, item),
  };
}

function readCount(node: bash.ArithmeticFor, source: Source, place: Place): Command {
  const start = source.text.indexOf('((', node.pos) + 2;
  const clauses = [''];
  let at = start;
  for (let depth = 0; at < node.end && depth >= 0; at++) {
    const character = source.text[at] ?? '';
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
    if (character === ';' && depth === 0) clauses.push('');
    else if (depth >= 0) clauses[clauses.length - 1] += character;
  }
  source.comments?.reach(node.pos);
  source.comments?.skipTo(at);
  const [first, test, step] = clauses.map((text): Arithmetic | undefined =>
    text.trim() ? readArithmetic(source.readText(text, place), source) : undefined,
  );
  return { kind: 'count', start: first, test, step, body: readList(node.body, source), ...place };
}
