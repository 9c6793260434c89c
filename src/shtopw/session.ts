// One translation with custom handlers: the compiler's hooks, and the call of a handler.
import type { Place } from '../compiler/findings/finding';
import type { Hooks } from '../compiler/lower/hooks';
import type { Scope } from '../compiler/lower/scope';
import type { Unit } from '../compiler/lower/unit';
import type { Command, Word } from '../compiler/parse/ast';
import { Call } from './call';
import { stringsOf } from './code';
import { delegatingTo } from './defaults';
import { delegateOf } from './delegate';
import { Marks } from './marks';
import type { Ours } from './pairing';
import { Reader } from './reader';
import { lowerStand } from './statements';
import type { Context, Handler, Handlers, Node, Nodes, Options } from './types';
import { lowerMarkedWord } from './values';

export function hooksFor(options: Options, handlers: Handlers): Hooks {
  let session: Session;
  return {
    prepare(unit) {
      session = new Session(unit, options, handlers);
    },
    command(command: Command, scope: Scope, live: boolean) {
      const stand = session.marks.stands.get(command);
      return (
        stand && lowerStand(session, stand, scope.fed === command ? { ...scope, fed: stand.command } : scope, live)
      );
    },
    word: (word: Word, scope: Scope) => lowerMarkedWord(session, word, scope),
  };
}

export interface Request<Given extends Node> {
  readonly handler: Handler<Given>;
  /** For messages. */
  readonly name: string;
  readonly ours: Ours;
  readonly place: Place;
  readonly scope: Scope;
  readonly live?: boolean;
  /** In place of bash-parser's node for `ours`. */
  readonly node?: Given;
  readonly entry?: string;
}

export class Session {
  readonly reader: Reader;
  readonly marks: Marks;

  constructor(
    readonly unit: Unit,
    readonly options: Options,
    private readonly handlers: Handlers,
  ) {
    this.reader = new Reader(unit.script.source.text, options.mode);
    this.marks = new Marks(handlers, this.reader, (name) => unit.facts.functions.has(name));
    this.marks.markScript(unit.script.body);
  }

  run<Given extends Node>(request: Request<Given>): { call: Call; strings: string[] } {
    const { handler, name, ours, place, scope, live = true, entry } = request;
    const link = this.reader.linkOf(ours);
    const node = request.node ?? (link?.theirs as Given | undefined);
    if (!node) {
      const [first] = this.unit.log.textOf(place).split('\n');
      const what = ours === this.marks.root ? 'the script' : `\`${first}\` at line ${this.unit.log.lineOf(place.pos)}`;
      throw misread(what, `The ${name} needs its node`);
    }
    const call = new Call(node, scope, live, entry);
    const context = this.contextOf(link?.script, this.marks.depths.get(ours) ?? 0);
    const result = delegatingTo(delegateOf(this, call, place), () => handler(node, context));
    const strings = stringsOf(result, `The ${name}`);
    this.noteVariables(strings.join('\n'));
    return { call, strings };
  }

  /** The runtime takes from the environment only the variables that the output is known to use. */
  private noteVariables(code: string): void {
    for (const [, name = ''] of code.matchAll(/\$\{?(\w+)/g))
      if (this.unit.mentions(name)) this.unit.variableName(name);
  }

  private contextOf(nearest: Nodes['Script'] | undefined, depth: number): Context {
    const { options, handlers } = this;
    const context = { source: this.unit.script.source.text, options, handlers, indent: options.indent.repeat(depth) };
    const root = this.reader.linkOf(this.marks.root)?.theirs;
    for (const [name, value] of Object.entries({ root, ast: nearest ?? root })) {
      const fail = (): never => {
        throw misread('the script', `A handler reads context.${name}`);
      };
      // What cannot be read is not enumerable, so that a copy of the context does not fail.
      Object.defineProperty(context, name, value ? { value, enumerable: true } : { get: fail });
    }
    return context as Context;
  }
}

const misread = (what: string, need: string): SyntaxError =>
  new SyntaxError(`bash-parser cannot read ${what} correctly. ${need}. Without that handler the script translates.`);
