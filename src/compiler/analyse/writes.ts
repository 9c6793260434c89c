// What assignments, declarations and `unset` say about the variables that they name.
import type { Assignment, Word } from '../parse/ast';
import { IDENTIFIER, literalText, outline } from '../parse/tree';
import type { Facts, Write } from './facts';
import { type Argument, readDeclaration } from './invocation';

/** Where in the script a node stands. */
export interface Site {
  readonly within: string | undefined;
  readonly repeats: boolean;
  readonly inTrap: boolean;
  /** In a function or a substitution. */
  readonly inside: boolean;
}

export class WriteCollector {
  /** Whether the walk is between `set -a` and `set +a`. */
  exporting = false;

  constructor(private readonly facts: Facts) {}

  write(name: string, value: Write['value'], { within, repeats }: Site, pos: number, local = false): Write {
    const write = { value, within, repeats, local, pos };
    this.facts.variable(name).writes.push(write);
    if (this.exporting) this.facts.marksAnything = true;
    return write;
  }

  assignedByCommand(word: Argument | string, array: boolean, site: Site, pos: number): void {
    const text = typeof word === 'string' ? word : word.kind === 'word' ? outline(word) : word.name;
    const [, name, subscript] = /^([A-Za-z_]\w*)(\[.*\])?$/s.exec(text) ?? [];
    if (!name) {
      this.facts.assignsAnything = true;
      return;
    }
    this.write(name, undefined, site, pos);
    const variable = this.facts.variable(name);
    if (array) variable.attributes.add('a');
    if (array || subscript) variable.subscripted = variable.sparse = true;
  }

  assignment(node: Assignment, site: Site, local: boolean): Write {
    const variable = this.facts.variable(node.name);
    const elements = node.value.kind === 'array' ? node.value.elements : undefined;
    variable.subscripted ||= node.subscript !== undefined || elements !== undefined;
    variable.sparse ||= node.subscript !== undefined || (elements?.some((element) => element.subscript) ?? false);
    if (elements?.some((element) => !element.subscript)) variable.attributes.add('a');
    for (const { value } of elements ?? []) this.write(node.name, value, site, node.pos, local);
    // What is appended counts as a value too, beside one that is unknown.
    if (node.append && node.value.kind === 'word') this.write(node.name, node.value, site, node.pos, local);
    return this.write(
      node.name,
      node.value.kind === 'word' && !node.append ? node.value : undefined,
      site,
      node.pos,
      local,
    );
  }

  declaration(command: string, args: readonly Argument[], site: Site): void {
    const { on, operands } = readDeclaration(command, args);
    if (on.includes('p')) this.facts.inspectsVariables = true;
    if (/[fFp]/.test(on)) return;
    if (on.includes('n')) this.facts.assignsAnything = true;
    const within = command === 'export' || command === 'readonly' || on.includes('g') ? undefined : site.within;
    for (const operand of operands) {
      const name = operand.kind === 'assignment' ? operand.name : literalText(operand);
      if (name === '-' && within !== undefined) this.facts.function(within).declaresAnything = true;
      if (name === '-') continue;
      if (!name || !IDENTIFIER.test(name)) {
        this.assignedByCommand(/^\w+(?=\+?=)/.exec(name ?? '')?.[0] ?? operand, false, site, operand.pos);
        this.facts.assignsAnything = true;
        this.facts.marksAnything ||= /[ilnru]/.test(on);
        if (within !== undefined) this.facts.function(within).declaresAnything = this.facts.hidesAnything = true;
        continue;
      }
      const variable = this.facts.variable(name);
      const local = within !== undefined;
      const write =
        operand.kind === 'assignment'
          ? this.assignment(operand, site, local)
          : { value: undefined, within: site.within, repeats: site.repeats, local, pos: operand.pos };
      for (const letter of on) variable.attributes.add(letter);
      if (on.includes('r')) variable.locks.push(write);
      variable.subscripted ||= /[aA]/.test(on);
      variable.hidden ||= local && operand.kind === 'word';
      if (within === undefined) continue;
      variable.localIn.add(within);
      this.facts.function(within).locals.add(name);
    }
  }

  unset(args: readonly Argument[]): void {
    const { on, operands } = readDeclaration('unset', args);
    for (const word of operands as readonly Word[]) {
      const text = word.kind === 'word' ? outline(word) : '';
      const [, name, subscript] = /^([A-Za-z_]\w*)(\[.*\])?$/s.exec(text) ?? [];
      const definition = this.facts.functions.get(text);
      if (definition) definition.unset = true;
      if (on.includes('f')) continue;
      if (!name) this.facts.unsetsAnything = true;
      else if (subscript) this.facts.variable(name).sparse = this.facts.variable(name).subscripted = true;
      else this.facts.variable(name).unset = true;
    }
  }
}
