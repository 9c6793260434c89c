// One walk over the script gathers its facts.
import type { Arithmetic, Assignment, List, Node, Parameter, Simple, Word } from '../parse/ast';
import type { Script } from '../parse/parse';
import { DECLARERS } from '../parse/simple';
import { commandName, commandsOf, contains, forEachChild, IDENTIFIER, literalText, outline } from '../parse/tree';
import { Facts, FunctionFacts, type Write } from './facts';
import { type Argument, assignedNames, invocation, readDeclaration, readOptions } from './invocation';
import { comparesOwnName, mayNameScript } from './sourcing';
import { judgeUnknownCommands } from './status';

interface Site {
  readonly within: string | undefined;
  readonly repeats: boolean;
  readonly inTrap: boolean;
  /** In a function or a substitution. */
  readonly inside: boolean;
}

const WIDE = 2n ** 32n;
const ASSIGNERS = ['read', 'mapfile', 'readarray', 'getopts', 'printf'];

export function collectFacts({ body, flags }: Script): Facts {
  const collector = new Collector();
  const { facts } = collector;
  collector.turnOn(flags);
  collector.list(body, { within: undefined, repeats: false, inTrap: false, inside: false });
  markUnconditional(body, facts);
  facts.marksAnything ||= collector.exporting || (facts.options.has('allexport') && !facts.sources);
  facts.assignsAnything ||=
    (facts.dispatches && ASSIGNERS.some((name) => facts.passedWords.has(name))) ||
    (collector.formatsByValue && facts.passedWords.has('-v'));
  facts.library = [...facts.functions.keys()].some((name) => collector.expectsSourcing || !facts.words.has(name));
  facts.readsCallStack ||= facts.evaluates && facts.quotesFunctionName;
  facts.passesFlags ||= [...collector.givenFlags].some((name) => name === 'set' || facts.functions.has(name));
  judgeUnknownCommands(facts);
  return facts;
}

function markUnconditional(list: List, facts: Facts): void {
  for (const command of commandsOf(list)) {
    const definition = command.kind === 'function' && facts.functions.get(command.name);
    if (definition) definition.unconditional = true;
    if (command.kind === 'group') markUnconditional(command.body, facts);
  }
}

class Collector {
  readonly facts = new Facts();
  /** Commands that get an argument starting with a dash. */
  readonly givenFlags = new Set<string>();
  /** Whether the walk is between `set -a` and `set +a`. */
  exporting = false;
  /** Whether the first word of some `printf` comes out of a value. */
  formatsByValue = false;
  /** Whether it returns outside a function, or compares `BASH_SOURCE` with `$0`. */
  expectsSourcing = false;

  list(list: List, site: Site): void {
    for (const command of commandsOf(list)) this.visit(command, site);
  }

  turnOn(words: readonly (string | undefined)[]): void {
    for (const { name, on } of readOptions(words).changes) {
      if (name && on) this.facts.options.add(name);
      if (name === 'allexport') this.exporting = on;
    }
  }

  private visit(node: Node, outer: Site): void {
    const site = this.enter(node, outer);
    if (node.kind === 'formula' && node.parsed) this.visit(node.parsed, site);
    else forEachChild(node, (child) => this.visit(child, site));
  }

  /** Records what the node itself does, and returns the site of its children. */
  private enter(node: Node, site: Site): Site {
    const { facts } = this;
    switch (node.kind) {
      case 'function':
        this.function(node.name).definitions.push(node);
        return { within: node.name, repeats: false, inTrap: false, inside: true };
      case 'output':
        return { within: site.within, repeats: site.repeats, inTrap: site.inTrap, inside: true };
      case 'for':
        for (const word of node.words)
          this.write(node.name, node.menu ? undefined : word, { ...site, repeats: true }, node.pos);
        for (const word of node.words) this.passed(word);
        if (node.menu) this.write('REPLY', undefined, site, node.pos);
        return { ...site, repeats: true };
      case 'while':
      case 'count':
        return { ...site, repeats: true };
      case 'simple':
        return this.simple(node, site);
      case 'replaced':
        for (const [, name = ''] of node.code.join('\n').matchAll(/\$(?:script:)?(\w+)\s*=/g)) {
          if (
            facts.variables.has(name) ||
            contains(node.original, (inner) => inner.kind === 'assignment' && inner.name === name)
          ) {
            this.write(name, undefined, site, node.pos);
          }
        }
        break;
      case 'capture':
        this.write(node.name, undefined, site, 0);
        break;
      case 'literal':
        this.literal(node.text, site);
        break;
      case 'parameter':
        this.parameter(node, site);
        break;
      case 'redirect':
        if (node.descriptor.startsWith('{')) this.write(node.descriptor.slice(1, -1), undefined, site, node.pos);
        break;
      case 'compare':
        this.expectsSourcing ||= comparesOwnName([node.left, node.right]);
        if (node.operator === '=~') this.write('BASH_REMATCH', undefined, site, 0);
        break;
      case 'subscript':
      case 'formula':
      case 'reference':
      case 'spelt':
      case 'store':
      case 'step':
      case 'integer':
      case 'binary':
        this.arithmetic(node, site);
        break;
      default:
    }
    return site;
  }

  private function(name: string): FunctionFacts {
    const known = this.facts.functions.get(name) ?? new FunctionFacts();
    this.facts.functions.set(name, known);
    return known;
  }

  private write(name: string, value: Write['value'], { within, repeats }: Site, pos: number, local = false): Write {
    const write = { value, within, repeats, local, pos };
    this.facts.variable(name).writes.push(write);
    if (this.exporting) this.facts.marksAnything = true;
    return write;
  }

  private literal(text: string, site: Site): void {
    if (/\[[@*]\]|^[@*]$/.test(text) && !/[\s.]/.test(text)) this.facts.namesLists = true;
    this.facts.quotesFunctionName ||= text.includes('FUNCNAME');
    if (text.length >= 200) return;
    const mentions = site.within ? this.function(site.within).mentions : undefined;
    for (const word of /\s/.test(text) ? text.split(/\s+/) : [text]) {
      this.facts.words.add(word);
      mentions?.add(word);
      if (site.inTrap) this.facts.handlers.mentions.add(word);
    }
  }

  private parameter(node: Parameter, site: Site): void {
    if (!IDENTIFIER.test(node.name)) return;
    const variable = this.facts.variable(node.name);
    this.facts.readNames.add(node.name);
    const top =
      node.subscript === undefined || (typeof node.subscript === 'object' && literalText(node.subscript.key) === '0');
    if (/^(?:FUNCNAME|BASH_SOURCE|BASH_LINENO)$/.test(node.name)) {
      this.facts.readsCallStack ||= !top || node.name === 'BASH_LINENO' || (node.name === 'FUNCNAME' && site.inTrap);
    }
    if (site.inTrap) this.facts.readInTraps.add(node.name);
    if (node.subscript) variable.subscripted = true;
    if (node.operation?.kind === 'transform' && /[aA]/.test(node.operation.letter)) this.facts.inspectsVariables = true;
    if (node.operation?.kind !== 'default' || node.operation.operator !== '=') return;
    if (node.prefix) this.facts.assignsAnything = true;
    this.write(node.name, node.operation.word, site, node.pos);
    if (node.subscript) variable.sparse = true;
  }

  private arithmetic(node: Arithmetic | (Node & { kind: 'subscript' }), site: Site): void {
    const { facts } = this;
    if (node.kind === 'integer') facts.wraps ||= node.value >= WIDE || node.value < 0n;
    if (node.kind === 'binary') facts.wraps ||= node.operator === '**' || node.operator === '<<';
    if (node.kind === 'formula' && !node.parsed)
      facts.assignsAnything ||= /[^=!<>]=(?!=)|\+\+|--/.test(outline(node.text));
    if (node.kind === 'spelt') {
      for (const part of node.word.parts)
        if (part.kind === 'parameter' && IDENTIFIER.test(part.name)) facts.variable(part.name).inArithmetic = true;
    }
    if (node.kind === 'reference') {
      facts.variable(node.name).inArithmetic = true;
      if (node.subscript) facts.variable(node.name).subscripted = true;
    }
    if (node.kind === 'store' || node.kind === 'step') {
      this.write(node.target.name, node, site, node.target.pos);
      if (node.target.subscript) facts.variable(node.target.name).sparse = true;
    }
  }

  private simple(command: Simple, site: Site): Site {
    const { facts } = this;
    for (const assignment of command.assignments) {
      if (
        assignment.name === 'IFS' &&
        assignment.value.kind === 'word' &&
        !assignment.subscript &&
        commandName(command) === 'read'
      ) {
        facts.splitsForRead = true;
        continue;
      }
      this.assignment(assignment, site, false);
      // For one command the value is a string, whatever it spells.
      if (command.words.length === 0) continue;
      this.write(assignment.name, undefined, site, assignment.pos);
      facts.variable(assignment.name).prefixed = true;
    }
    const { name, args } = invocation(command);
    const texts = args.map(literalText);
    for (const assignment of command.assignments) this.passed(assignment);
    if (name !== 'echo' && name !== 'printf') for (const word of args) this.passed(word);
    if (name === undefined && command.words[0]) this.passed(command.words[0]);
    if (name === undefined && command.words.length > 0) this.callsAnything(site);
    if (name === 'printf' && args.length > 1 && texts[0] === undefined) this.formatsByValue = true;
    if (name && texts.slice(name === 'set' ? readOptions(texts).count + 1 : 0).some((text) => text?.startsWith('-')))
      this.givenFlags.add(name);
    for (const { word, array } of assignedNames(name, args)) this.assignedByCommand(word, array, site, command.pos);
    if (this.exporting && facts.functions.has(name ?? '')) facts.marksAnything = true;
    if (name && DECLARERS.has(name)) this.declaration(name, args, site);
    switch (name) {
      case '[':
      case 'test':
        this.expectsSourcing ||= comparesOwnName(args);
        break;
      case 'unset':
        this.unset(args);
        break;
      case 'set':
        this.turnOn(texts);
        facts.setsErrexitInside ||=
          site.inside && readOptions(texts).changes.some((change) => change.on && change.name === 'errexit');
        break;
      case 'shopt':
        for (const text of texts) if (text && !texts.includes('-u')) facts.options.add(text);
        facts.marksAnything ||= texts.includes('allexport');
        break;
      case 'source':
      case '.':
        facts.sources = facts.assignsAnything = true;
        facts.sourcesScript ||= mayNameScript(args[texts[0] === '--' ? 1 : 0]);
        break;
      case 'return':
        this.expectsSourcing ||= site.within === undefined;
        break;
      case 'eval':
        if (args.some((arg) => arg.kind === 'word' && arg.code)) break;
        facts.evaluates = facts.assignsAnything = true;
        this.callsAnything(site);
        break;
      case 'trap':
        for (const text of texts.slice(1)) if (text) facts.traps.add(text.toUpperCase());
        return { ...site, repeats: true, inTrap: true };
      default:
    }
    return site;
  }

  private callsAnything({ within, inTrap }: Site): void {
    this.facts.dispatches = true;
    if (within) this.function(within).callsAnything = true;
    if (inTrap) this.facts.handlers.callsAnything = true;
  }

  private passed(node: Node): void {
    const first = node.kind === 'literal' ? /^\s*(?:(?:\/usr)?\/bin\/)?(\S+)/.exec(node.text)?.[1] : undefined;
    if (first) this.facts.passedWords.add(first);
    if (first === 'export') this.facts.assignsAnything = true;
    if (node.kind !== 'output') forEachChild(node, (child) => this.passed(child));
  }

  private assignedByCommand(word: Argument | string, array: boolean, site: Site, pos: number): void {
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

  private assignment(node: Assignment, site: Site, local: boolean): Write {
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

  private declaration(command: string, args: readonly Argument[], site: Site): void {
    const { on, operands } = readDeclaration(command, args);
    if (on.includes('p')) this.facts.inspectsVariables = true;
    if (/[fFp]/.test(on)) return;
    if (on.includes('n')) this.facts.assignsAnything = true;
    const within = command === 'export' || command === 'readonly' || on.includes('g') ? undefined : site.within;
    for (const operand of operands) {
      const name = operand.kind === 'assignment' ? operand.name : literalText(operand);
      if (name === '-' && within !== undefined) this.function(within).declaresAnything = true;
      if (name === '-') continue;
      if (!name || !IDENTIFIER.test(name)) {
        this.assignedByCommand(/^\w+(?=\+?=)/.exec(name ?? '')?.[0] ?? operand, false, site, operand.pos);
        this.facts.assignsAnything = true;
        this.facts.marksAnything ||= /[ilnru]/.test(on);
        if (within !== undefined) this.function(within).declaresAnything = this.facts.hidesAnything = true;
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
      this.function(within).locals.add(name);
    }
  }

  private unset(args: readonly Argument[]): void {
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
