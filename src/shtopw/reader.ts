// Finds bash-parser's node for one of the compiler's: in the whole script, or else in the node's own text.
import parse from 'bash-parser';
import type { Place } from '../compiler/findings/finding';
import type { Arm, Assignment, Command, List, Parameter, Redirect, Word } from '../compiler/parse/ast';
import { commandsOf, literalText } from '../compiler/parse/tree';
import { type Link, Misread, type Ours, Pairing } from './pairing';
import type { Node, Nodes, Position } from './types';

type Script = Nodes['Script'];

export class Reader {
  private readonly byOurs = new Map<Ours, Link>();
  private readonly byTheirs = new Map<Node, Link>();
  /** The properties of each node as it was handed out. */
  private readonly pristine = new Map<Node, unknown[]>();

  constructor(
    private readonly source: string,
    private readonly mode: string,
  ) {}

  linkOf = (ours: Ours): Link | undefined => this.byOurs.get(ours);
  linkTo = (theirs: Node): Link | undefined => this.byTheirs.get(theirs);

  isChanged(node: Node): boolean {
    const [before = [], now] = [this.pristine.get(node), Object.values(node).flat()];
    return before.length !== now.length || before.some((value, at) => value !== now[at]);
  }

  readScript(body: List): void {
    const empty = commandsOf(body).length === 0;
    this.attempt(body, empty ? '' : this.source, (pairing, script) => pairing.list(body, script));
  }

  readCommand(command: Command): void {
    this.piece(command, command, '', '', (pairing, { commands }) => pairing.command(command, sole(commands)));
  }

  readList(list: List): void {
    const commands = commandsOf(list);
    const place = { pos: commands[0]?.pos ?? 0, end: commands.at(-1)?.end ?? 0 };
    this.piece(list, place, '', '', (pairing, script) => pairing.list(list, { ...script, type: 'CompoundList' }));
  }

  readArm(arm: Arm): void {
    this.piece(arm, arm, 'case x in ', '\nesac', (pairing, { commands }) => {
      const node = sole(commands);
      pairing.arm(arm, sole(node.type === 'Case' ? node.cases : []));
    });
  }

  readWord(word: Word | Assignment): void {
    this.piece(word, word, word.kind === 'word' ? ': ' : '', '', (pairing, script) =>
      pairing.word(word, soleWord(script)),
    );
  }

  readRedirect(redirect: Redirect): void {
    this.piece(redirect, redirect, ': ', '', (pairing, script) => {
      pairing.redirects(
        [redirect],
        [soleWord(script)].filter((node) => node.type === 'Redirect'),
      );
    });
  }

  /** Where bash-parser sees no expansion, as in a here-document or in arithmetic, the node is that of `${name}`. */
  readParameter(parameter: Parameter): void {
    this.attempt(parameter, `: \${${parameter.name}}`, (pairing, script) => {
      const word = soleWord(script);
      pairing.link(parameter, sole(word.type === 'Word' ? word.expansion : []));
    });
  }

  /** The text of `trap`, `eval` or `sh -c`. */
  readCode(word: Word): void {
    const [body, text] = [word.code?.body, literalText(word)];
    if (body && text) this.attempt(body, text, (pairing, script) => pairing.nested(body, script), false);
  }

  private piece(ours: Ours, { pos, end }: Place, before: string, after: string, pair: Pair): void {
    this.attempt(ours, before + this.source.slice(pos, end) + after, (pairing, script) => {
      pair(pairing, script);
      this.relocate(script, pos - before.length, new Set());
    });
  }

  private attempt(ours: Ours, text: string, pair: Pair, located = true): void {
    const script = this.byOurs.has(ours) ? undefined : this.parse(text, located);
    if (!script) return;
    const pairing = new Pairing();
    try {
      pair(pairing, script);
    } catch (error) {
      if (error instanceof Misread) return;
      throw error;
    }
    for (const link of pairing.links) {
      if (!this.byOurs.has(link.ours)) this.byOurs.set(link.ours, link);
      this.byTheirs.set(link.theirs, link);
      this.pristine.set(link.theirs, Object.values(link.theirs).flat());
    }
  }

  /** bash-parser fails on some scripts only when it is asked for locations. */
  private parse(text: string, insertLOC: boolean): Script | undefined {
    if (text === '') return { type: 'Script', commands: [] };
    try {
      return parse(text, { mode: this.mode, insertLOC });
    } catch {
      return insertLOC ? this.parse(text, false) : undefined;
    }
  }

  /** Turns the locations in a piece into those in the script. Nodes share them. */
  private relocate(value: unknown, offset: number, seen: Set<unknown>): void {
    if (typeof value !== 'object' || value === null || seen.has(value)) return;
    seen.add(value);
    if ('char' in value) Object.assign(value, this.positionOf(Number(value.char) + offset));
    else for (const child of Object.values(value)) this.relocate(child, offset, seen);
  }

  private positionOf(char: number): Position {
    const lines = this.source.slice(0, Math.max(char, 0)).split('\n');
    return { row: lines.length, col: (lines.at(-1)?.length ?? 0) + 1, char };
  }
}

type Pair = (pairing: Pairing, script: Script) => void;

function sole<Item>([only, ...rest]: readonly Item[] = []): Item {
  if (only === undefined || rest.length > 0) throw new Misread();
  return only;
}

function soleWord({ commands }: Script): Node {
  const node = sole(commands);
  return sole<Node>(node.type === 'Command' ? (node.suffix ?? node.prefix) : []);
}
