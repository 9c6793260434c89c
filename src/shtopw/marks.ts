// Marks the nodes that have a custom handler, and reads their bash-parser nodes. The lowering takes shortcuts past
// some commands and expansions, so the tree is changed around each marked one in a way that has no shortcut.

import type { Place } from '../compiler/findings/finding';
import type { Segment } from '../compiler/lower/segments';
import type { Arm, Command, List, Node, Parameter, Part, Redirect, Simple, Word } from '../compiler/parse/ast';
import { commandName, commandsOf, IDENTIFIER, listOf, wordOf } from '../compiler/parse/tree';
import { EXPANSION_TYPES, type Ours } from './pairing';
import type { Reader } from './reader';
import { customEntry } from './settings';
import type { CommandHandler, Handler, Handlers, NodeType, Node as Theirs, VariableHandler } from './types';

/** What stands in the tree for a marked command, list or arm. */
export interface Stand {
  readonly ours: Command | List | Arm;
  readonly command: Command;
  readonly type?: NodeType;
  readonly handler?: Handler;
  /** What a handler passed on, in place of bash-parser's node. */
  readonly node?: Theirs;
  /** Whether the command table has had its turn. */
  readonly pastTable?: boolean;
}

const COMMAND_TYPES: Partial<Record<Command['kind'], NodeType>> = {
  simple: 'Command',
  pipeline: 'Pipeline',
  chain: 'LogicalExpression',
  group: 'CompoundList',
  subshell: 'Subshell',
  function: 'Function',
  if: 'If',
  case: 'Case',
  for: 'For',
  while: 'While',
};

const typeOf = (command: Command): NodeType | undefined =>
  command.kind === 'while' && command.until ? 'Until' : COMMAND_TYPES[command.kind];

/** Stands before a marked part, which is then no longer the only one of its word. */
export const SPACER: Part = { kind: 'literal', text: '', quoted: false };

export const isList = (ours: Ours): ours is List => Array.isArray(ours);
const asCommand = (list: List): Command => {
  const commands = commandsOf(list);
  return { kind: 'group', body: list, pos: commands[0]?.pos ?? 0, end: commands.at(-1)?.end ?? 0 };
};

export class Marks {
  readonly stands = new Map<Command, Stand>();
  /** Words, parts, assignments and redirections with a node handler. */
  readonly handled = new Map<Ours, Handler>();
  /** Parts with a variable handler, each with the parameter that it reads. */
  readonly variables = new Map<Part, Parameter>();
  readonly fixed = new Map<Word, readonly Segment[]>();
  /** The script's body, without the stand for it. */
  root: List = [];
  readonly depths = new Map<Ours, number>();
  private readonly visited = new Set<Node>();
  private depth = 0;
  /** In the text of `trap`, `eval` or `sh -c`, which is only a word to bash-parser. */
  private inCode = false;

  constructor(
    private readonly handlers: Handlers,
    private readonly reader: Reader,
    private readonly isFunction: (name: string) => boolean,
  ) {}

  /** The script's own functions are not left to the fallback. */
  commandHandler(command: Simple): CommandHandler | undefined {
    const name = commandName(command);
    return name === undefined ? undefined : customEntry(this.handlers.command, name, !this.isFunction(name));
  }

  variableHandler(name: string): VariableHandler | undefined {
    return customEntry(this.handlers.variable, name, IDENTIFIER.test(name));
  }

  nodeHandler(type: NodeType | undefined): Handler | undefined {
    return type && !this.inCode ? customEntry(this.handlers.node as Record<string, Handler>, type) : undefined;
  }

  /** The body keeps its identity, as the compiler holds it. */
  markScript(body: List): void {
    this.root = [...body];
    this.reader.readScript(this.root);
    const marked = this.stand(this.root, this.items(this.root), 'Script');
    (body as List[number][]).splice(0, body.length, ...marked);
  }

  /** A command that the compiler's hook takes for the stand. It is an ordinary one to the analysis. */
  standIn(stand: Stand): Command {
    const { command } = stand;
    const wrapper: Command = { kind: 'redirected', command, redirects: [], pos: command.pos, end: command.end };
    this.stands.set(wrapper, stand);
    return wrapper;
  }

  /** The same for a command that a handler has put into a list. */
  standFor(command: Command, node: Theirs): Command {
    const type = typeOf(command);
    return this.standIn({ ours: command, command, type, handler: this.nodeHandler(type), node });
  }

  /** Has the word lowered as these segments. */
  fix(word: Word, segments: readonly Segment[]): Word {
    this.fixed.set(word, segments);
    return word;
  }

  /** Without the stand for the arm itself. */
  bodyOf(arm: Arm): List {
    const [first] = commandsOf(arm.body);
    const stand = first && this.stands.get(first);
    return stand?.ours === arm ? listOf(stand.command) : arm.body;
  }

  private items(list: List): List {
    for (const item of list) if (item.kind === 'item') this.children(item);
    return list;
  }

  private stand(ours: List | Arm, list: List, type: NodeType | undefined): List {
    const handler = this.nodeHandler(type);
    this.depths.set(ours, this.depth);
    return handler ? listOf(this.standIn({ ours, command: asCommand(list), type, handler })) : list;
  }

  private list(list: List, owner: Node): List {
    if (owner.kind === 'output' || owner.kind === 'process' || owner.kind === 'code') return this.items(list);
    const type = owner.kind === 'group' || commandsOf(list).length === 0 ? undefined : 'CompoundList';
    if (this.nodeHandler(type)) this.reader.readList(list);
    this.depth++;
    const marked = this.stand(list, this.items(list), type);
    this.depth--;
    return marked;
  }

  /** Reads before it descends, as only a tree without marks can be paired. */
  private visit(node: Node): Node {
    if (node.kind === 'replaced' || this.visited.has(node)) return node;
    this.visited.add(node);
    if (node.kind === 'word') return this.word(node);
    if (node.kind === 'arm') return this.arm(node);
    if (node.kind === 'reference') return this.reference(node);
    if (node.kind in COMMAND_TYPES || node.kind === 'redirected') return this.command(node as Command);
    this.children(node);
    return node;
  }

  private children(node: Node): void {
    for (const [key, value] of Object.entries(node) as [string, unknown][]) {
      if (typeof value !== 'object' || value === null) continue;
      // These references name a variable without reading it.
      if ((value as Node).kind === 'reference' && (key === 'target' || key === 'reference')) continue;
      const each = (child: unknown): unknown => (typeof child === 'object' ? this.visit(child as Node) : child);
      const holdsList = key === 'body' || key === 'test' || key === 'otherwise';
      const marked = !Array.isArray(value) ? each(value) : holdsList ? this.list(value, node) : value.map(each);
      Object.assign(node, { [key]: marked });
    }
  }

  private command(command: Command): Command {
    const type = typeOf(command);
    const handler = this.nodeHandler(type);
    this.depths.set(command, this.depth);
    const named = command.kind === 'simple' ? this.commandHandler(command) : undefined;
    if (handler || typeof named === 'function') this.reader.readCommand(command);
    const before = this.handled.size;
    this.markMembers(command);
    const hasMarkedMembers = this.handled.size > before;
    this.children(command);
    return handler || named || hasMarkedMembers ? this.standIn({ ours: command, command, type, handler }) : command;
  }

  private markMembers(command: Command): void {
    if (command.kind === 'simple' || command.kind === 'redirected') this.markRedirects(command.redirects);
    if (command.kind === 'case') this.markWords([command.subject]);
    // Without `in`, the one word is made up, and has the loop's own place.
    if (command.kind === 'for') this.markWords(command.words.filter(({ pos }) => pos !== command.pos));
    if (command.kind !== 'simple') return;
    this.markWords(command.words.slice(1).filter((word) => word.kind === 'word'));
    for (const assignment of command.words.length ? [] : command.assignments) {
      if (this.mark(assignment, 'AssignmentWord')) this.reader.readWord(assignment);
    }
  }

  private markRedirects(redirects: readonly Redirect[]): void {
    for (const redirect of redirects) if (this.mark(redirect, 'Redirect')) this.reader.readRedirect(redirect);
    this.markWords(redirects.filter(({ operator }) => operator !== '<<').map(({ target }) => target));
  }

  private markWords(words: readonly Word[]): void {
    for (const word of words) if (this.mark(word, 'Word')) this.reader.readWord(word);
  }

  private mark(ours: Ours, type: NodeType | undefined): boolean {
    const handler = this.nodeHandler(type);
    if (handler) this.handled.set(ours, handler);
    this.depths.set(ours, this.depth);
    return handler !== undefined;
  }

  private arm(arm: Arm): Arm {
    if (this.nodeHandler('CaseItem')) this.reader.readArm(arm);
    this.markWords(arm.patterns);
    this.children(arm);
    return Object.assign(arm, { body: this.stand(arm, arm.body, 'CaseItem') });
  }

  private word(word: Word): Word {
    const marked = word.parts.filter((part) => this.markPart(part, word));
    if (marked.length > 0) this.reader.readWord(word);
    for (const part of marked) {
      const parameter = part.kind === 'parameter' ? part : this.variables.get(part);
      if (parameter) this.reader.readParameter(parameter);
    }
    for (const part of word.parts) this.visit(part);
    if (word.code) {
      const outer = this.inCode;
      this.reader.readCode(word);
      this.inCode = true;
      this.visit(word.code);
      this.inCode = outer;
    }
    return marked.length > 0 ? Object.assign(word, { parts: [SPACER, ...word.parts] }) : word;
  }

  private markPart(part: Part, { pos, end }: Place): boolean {
    const home: Parameter = { kind: 'parameter', name: 'HOME', quoted: true, pos, end };
    const parameter = part.kind === 'parameter' ? part : part.kind === 'tilde' && !part.prefix ? home : undefined;
    if (parameter && this.variableHandler(parameter.name)) this.variables.set(part, parameter);
    return this.mark(part, EXPANSION_TYPES[part.kind]) || this.variables.has(part);
  }

  /** A name in arithmetic is read as `$name` would be. */
  private reference(node: Node & { kind: 'reference' }): Node {
    this.children(node);
    if (!this.variableHandler(node.name)) return node;
    const parameter: Parameter = { ...node, kind: 'parameter', quoted: true };
    return { kind: 'spelt', word: this.word(wordOf([parameter], node)) };
  }
}
