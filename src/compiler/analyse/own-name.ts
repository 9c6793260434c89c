// `$0` names the .ps1, which suits a message or the search for a folder. Some scripts need it to name the source.
import type { Node, Simple } from '../parse/ast';
import type { Script } from '../parse/parse';
import { DECLARERS } from '../parse/simple';
import { commandsOf, contains, forEachChild, literalText, outline } from '../parse/tree';
import { invocation } from './invocation';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** They print the path that they get, or its last part. */
const PASS_NAME = words('basename echo printf readlink greadlink realpath which type');
/** They start, load or look for the file, and either file will do. */
const TAKE_EITHER = words('dirname [ test ls bash sh source . getopt');
const WRAPPERS = words('exec sudo nohup');
const ENDING = /\.(?:ba)?sh\b/i;
/** Where the name is handed on more often than this, the search gives up. The source's name is never wrong. */
const MAX_ROUNDS = 10;

/** Whether the script may read its own text, or counts on the ending of its name. */
export function needsSourceName({ body, source }: Script): boolean {
  if (!/\$\{?0|BASH_SOURCE/.test(source.text)) return false;
  const commands = commandsOf(body);
  const names = new OwnNames();
  for (let known = 0, round = 0; known < names.variables.size; round++) {
    if (round === MAX_ROUNDS) return true;
    known = names.variables.size;
    for (const command of commands) names.collect(command);
  }
  return commands.some((command) => contains(command, (node) => names.countsOnSource(node)));
}

class OwnNames {
  /** The parameters that may hold the name of the script's file. */
  readonly variables = new Set(['0', 'BASH_SOURCE']);

  collect(node: Node): void {
    if (node.kind === 'assignment' && this.holds(node.value)) this.variables.add(node.name);
    forEachChild(node, (child) => this.collect(child));
  }

  countsOnSource(node: Node): boolean {
    switch (node.kind) {
      case 'redirect':
        return node.operator === '<' && this.holds(node.target);
      case 'parameter':
        return this.variables.has(node.name) && node.operation?.kind !== 'default' && spellsEnding(node);
      case 'compare':
        return this.compares(node.left, node.right);
      case 'case':
        return this.holds(node.subject) && node.arms.some(({ patterns }) => patterns.some(spellsEnding));
      case 'pipeline':
        return this.holds(node) && spellsEnding(node);
      case 'simple':
        return this.uses(node);
      default:
        return false;
    }
  }

  private uses(command: Simple): boolean {
    const [first, ...args] = command.words.slice(
      command.words.findIndex((word) => !WRAPPERS.has(literalText(word) ?? '')),
    );
    const name = literalText(first) ?? '';
    if (!args.some((arg) => arg.kind === 'word' && this.holds(arg) && !/\s/.test(outline(arg)))) return false;
    if (name === 'basename') return args.some(spellsEnding);
    const compared = (left: Node, at: number): boolean => {
      const right = args[at + 2];
      return /^(?:[=!]?=|-ef)$/.test(literalText(args[at + 1]) ?? '') && !!right && this.compares(left, right);
    };
    if (name === '[' || name === 'test') return args.some(compared);
    return !PASS_NAME.has(name) && !TAKE_EITHER.has(name) && !DECLARERS.has(name) && !this.holds(first);
  }

  /** Whether the name is compared with what may be that of a script. */
  private compares(left: Node, right: Node): boolean {
    const other = this.holds(left) ? right : left;
    if (this.holds(left) === this.holds(right)) return false;
    return other.kind === 'word' && (literalText(other) === undefined || spellsEnding(other));
  }

  /** Whether the node's value, or its output, may end in the name. */
  private holds(node: Node | undefined): boolean {
    switch (node?.kind) {
      case 'word':
        return node.parts.some((part) => this.holds(part));
      case 'parameter': {
        const { name, operation } = node;
        if (operation?.kind === 'remove' && operation.operator[0] === '%' && outline(operation.pattern)[0] === '/')
          return false;
        return this.variables.has(name) || (operation?.kind === 'default' && this.holds(operation.word));
      }
      case 'output':
        return commandsOf(node.body).some((command) => this.holds(command));
      case 'chain':
        return this.holds(node.left) || this.holds(node.right);
      case 'pipeline':
        return this.holds(node.stages[0]);
      case 'simple': {
        const { name = '', args } = invocation(node);
        return PASS_NAME.has(name) && args.some((arg) => this.holds(arg));
      }
      default:
        return false;
    }
  }
}

const spellsEnding = (node: Node): boolean =>
  contains(node, (inner) => inner.kind === 'literal' && ENDING.test(inner.text));
