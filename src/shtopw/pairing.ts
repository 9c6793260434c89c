// Walks the compiler's tree beside bash-parser's. Where they differ in shape, bash-parser has misread the script.
import type { Arm, Assignment, Clause, Command, List, Part, Redirect, Simple, Word } from '../compiler/parse/ast';
import { commandName, commandsOf, literalText } from '../compiler/parse/tree';
import type { Node, Nodes, NodeType } from './types';

export type Ours = Command | List | Arm | Word | Assignment | Redirect | Part;

export interface Link {
  readonly ours: Ours;
  readonly theirs: Node;
  /** That of the command substitution around the node. */
  readonly script?: Nodes['Script'];
  /** Adds the `!`, `&` and redirections, which are properties to bash-parser and nodes to the compiler. */
  readonly dress?: (command: Command) => Command;
}

export class Misread extends Error {}

function agree(same: unknown): asserts same {
  if (!same) throw new Misread();
}

function typed<Type extends NodeType>(node: Node | undefined, type: Type): Nodes[Type] {
  agree(node?.type === type);
  return node as Nodes[Type];
}

function zip<Own, Their>(
  ours: readonly Own[],
  theirs: readonly Their[] | undefined,
  pair: (own: Own, their: Their) => void,
): void {
  agree(ours.length === (theirs?.length ?? 0));
  for (const [at, own] of ours.entries()) pair(own, theirs?.[at] as Their);
}

/** After `if`, `while` and their like, bash-parser takes `!` for the command's name. */
function restoreBang(node: Node): void {
  const first = node.type === 'Pipeline' ? node.commands[0] : node;
  if (first?.type !== 'Command' || first.name?.text !== '!' || first.suffix?.[0]?.type !== 'Word') return;
  first.name = first.suffix[0];
  first.suffix.shift();
  if (first.suffix.length === 0) delete first.suffix;
  Object.assign(node, { bang: true });
}

export const EXPANSION_TYPES: Partial<Record<Part['kind'], NodeType>> = {
  parameter: 'ParameterExpansion',
  output: 'CommandExpansion',
  calculation: 'ArithmeticExpansion',
};

/** Each method throws `Misread`, after which the links are worthless. */
export class Pairing {
  readonly links: Link[] = [];

  constructor(private script?: Nodes['Script']) {}

  link(ours: Ours, theirs: Node, dress?: Link['dress']): void {
    this.links.push({ ours, theirs, script: this.script, dress });
  }

  list(ours: List, theirs: Nodes['Script' | 'CompoundList'] | undefined): void {
    zip(commandsOf(ours), theirs?.commands, (own, their) => this.command(own, their));
    if (theirs) this.link(ours, theirs);
  }

  /** Commands that stand in a word. */
  nested(ours: List, theirs: Nodes['Script']): void {
    const outer = this.script;
    this.script = theirs;
    this.list(ours, theirs);
    this.script = outer;
  }

  command(ours: Command, theirs: Node | undefined, dress = (command: Command) => command): void {
    agree(theirs);
    switch (ours.kind) {
      case 'replaced':
        this.link(ours, theirs, dress);
        return;
      case 'not':
      case 'background':
      case 'redirected':
        if (ours.kind === 'not') restoreBang(theirs);
        if (ours.kind === 'redirected')
          this.redirects(ours.redirects, 'redirections' in theirs ? theirs.redirections : []);
        else agree((ours.kind === 'not' ? 'bang' : 'async') in theirs);
        this.command(ours.command, theirs, (command) => dress({ ...ours, command }));
        return;
      default:
        this.children(ours, theirs);
        this.link(ours, theirs, dress);
    }
  }

  private children(ours: Command, theirs: Node): void {
    const pair = (own: Command, their: Node): void => this.command(own, their);
    if (ours.kind === 'simple') this.simple(ours, typed(theirs, 'Command'));
    else if (ours.kind === 'pipeline') zip(ours.stages, typed(theirs, 'Pipeline').commands, pair);
    else if (ours.kind === 'group') zip(commandsOf(ours.body), typed(theirs, 'CompoundList').commands, pair);
    else if (ours.kind === 'subshell') this.list(ours.body, typed(theirs, 'Subshell').list);
    else if (ours.kind === 'function') pair(ours.body, typed(theirs, 'Function').body);
    else if (ours.kind === 'if') this.clauses(ours.clauses, ours.otherwise, typed(theirs, 'If'));
    else if (ours.kind === 'chain') {
      const { left, right } = typed(theirs, 'LogicalExpression');
      zip([ours.left, ours.right], [left, right], pair);
    } else if (ours.kind === 'while') {
      const loop = typed(theirs, ours.until ? 'Until' : 'While');
      this.list(ours.test, loop.clause);
      this.list(ours.body, loop.do);
    } else if (ours.kind === 'for') {
      const loop = typed(theirs, 'For');
      if (loop.wordlist) this.words(ours.words, loop.wordlist);
      this.list(ours.body, loop.do);
    } else if (ours.kind === 'case') {
      const { clause, cases } = typed(theirs, 'Case');
      this.word(ours.subject, clause);
      zip(ours.arms, cases, (own, their) => this.arm(own, their));
    } else {
      // To bash-parser, [[ ]] is a command like any other.
      const last = ours.kind === 'test' ? typed(theirs, 'Command').suffix?.at(-1) : undefined;
      agree(last?.type === 'Word' && last.text === ']]');
    }
  }

  private clauses([first, ...rest]: readonly Clause[], otherwise: List | undefined, theirs: Nodes['If']): void {
    agree(first);
    this.list(first.test, theirs.clause);
    this.list(first.body, theirs.then);
    const [next] = rest;
    if (next) this.command({ kind: 'if', clauses: rest, otherwise, pos: next.pos, end: next.end }, theirs.else);
    else this.list(otherwise ?? [], theirs.else && typed(theirs.else, 'CompoundList'));
  }

  arm(ours: Arm, theirs: Nodes['CaseItem']): void {
    this.words(ours.patterns, theirs.pattern);
    this.list(ours.body, theirs.body);
    this.link(ours, theirs);
  }

  private simple(ours: Simple, theirs: Nodes['Command']): void {
    const { name, prefix = [], suffix = [] } = theirs;
    const assignments = prefix.filter((node) => node.type === 'AssignmentWord');
    zip(ours.assignments, assignments, (own, their) => this.word(own, their));
    this.redirects(
      ours.redirects,
      [...prefix, ...suffix].filter((node) => node.type === 'Redirect'),
    );
    const known = commandName(ours);
    agree(known === undefined || known === name?.text);
    zip(ours.words.slice(0, 1), name && [name], (own, their) => this.word(own, their));
    this.words(ours.words.slice(1), suffix);
  }

  /** Words that braces spell out, which bash-parser leaves as one, are put in its place. */
  private words(ours: readonly (Word | Assignment)[], theirs: Nodes['Word' | 'Redirect'][]): void {
    const fields = (): Nodes['Word'][] => theirs.filter((node) => node.type !== 'Redirect');
    for (let at = 1; at < ours.length && fields().length < ours.length; at++) {
      const before = fields()[at - 1];
      if (!before || before.expansion || ours[at]?.pos !== ours[at - 1]?.pos) continue;
      theirs.splice(theirs.indexOf(before), 0, { ...before });
    }
    zip(ours, fields(), (own, their) => this.word(own, their));
  }

  redirects(ours: readonly Redirect[], theirs: readonly Nodes['Redirect'][] | undefined): void {
    zip(ours, theirs, (own, their) => {
      agree(own.operator === their.op.text);
      this.word(own.target, their.file);
      this.link(own, their);
    });
  }

  word(ours: Word | Assignment, theirs: Node | undefined): void {
    agree(theirs?.type === 'Word' || theirs?.type === 'AssignmentWord');
    const value = ours.kind === 'word' ? ours : ours.value;
    agree(value.kind === 'word');
    const expansions = value.parts.filter(({ kind }) => kind !== 'literal' && kind !== 'tilde');
    zip(expansions, theirs.expansion, (own, their) => {
      agree(EXPANSION_TYPES[own.kind] === their.type);
      if (own.kind === 'output') this.nested(own.body, typed(their, 'CommandExpansion').commandAST);
      this.link(own, their);
    });
    // bash-parser resolves escapes even between single quotes.
    theirs.text = literalText(ours) ?? theirs.text;
    this.link(ours, theirs);
  }
}
