// One walk over the script gathers its facts.
import type { Arithmetic, List, Node, Parameter, Simple } from '../parse/ast';
import type { Script } from '../parse/parse';
import { DECLARERS } from '../parse/simple';
import { commandName, commandsOf, contains, forEachChild, IDENTIFIER, literalText, outline } from '../parse/tree';
import { Facts } from './facts';
import { assignedNames, invocation, type OptionChange, readOptions, readShellOptions } from './invocation';
import { setsByteLocale } from './locale';
import { comparesOwnName, mayNameScript } from './sourcing';
import { judgeUnknownCommands } from './status';
import { type Site, WriteCollector } from './writes';

const WIDE = 2n ** 32n;
const PRESET_ARRAYS = ['BASH_REMATCH', 'BASH_VERSINFO'];
const ASSIGNERS = ['read', 'mapfile', 'readarray', 'getopts', 'printf'];

export function collectFacts({ body, flags }: Script): Facts {
  const collector = new Collector();
  const { facts } = collector;
  collector.turnOn(readShellOptions(flags).changes);
  collector.list(body, { within: undefined, repeats: false, inTrap: false, inside: false });
  markUnconditional(body, facts);
  facts.marksAnything ||= collector.writes.exporting || (facts.options.has('allexport') && !facts.sources);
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
  readonly writes = new WriteCollector(this.facts);
  /** Commands that get an argument starting with a dash. */
  readonly givenFlags = new Set<string>();
  /** Whether the first word of some `printf` comes out of a value. */
  formatsByValue = false;
  /** Whether it returns outside a function, or compares `BASH_SOURCE` with `$0`. */
  expectsSourcing = false;

  list(list: List, site: Site): void {
    for (const command of commandsOf(list)) this.visit(command, site);
  }

  turnOn(changes: readonly OptionChange[]): void {
    for (const { name, on } of changes) {
      if (name && on) this.facts.options.add(name);
      if (name === 'allexport') this.writes.exporting = on;
    }
  }

  private visit(node: Node, outer: Site): void {
    const site = this.enter(node, outer);
    if (node.kind === 'literal') return;
    if (node.kind === 'formula' && node.parsed) this.visit(node.parsed, site);
    else forEachChild(node, (child) => this.visit(child, site));
  }

  /** Records what the node itself does, and returns the site of its children. */
  private enter(node: Node, site: Site): Site {
    const { facts } = this;
    switch (node.kind) {
      case 'function':
        this.facts.function(node.name).definitions.push(node);
        return { within: node.name, repeats: false, inTrap: false, inside: true };
      case 'output':
        return { within: site.within, repeats: site.repeats, inTrap: site.inTrap, inside: true };
      case 'for':
        for (const word of node.words)
          this.writes.write(node.name, node.menu ? undefined : word, { ...site, repeats: true }, node.pos);
        for (const word of node.words) this.passed(word);
        if (node.menu) this.writes.write('REPLY', undefined, site, node.pos);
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
            this.writes.write(name, undefined, site, node.pos);
          }
        }
        break;
      case 'capture':
        this.writes.write(node.name, undefined, site, 0);
        break;
      case 'literal':
        this.literal(node.text, site);
        break;
      case 'parameter':
        this.parameter(node, site);
        break;
      case 'redirect':
        if (node.descriptor.startsWith('{')) this.writes.write(node.descriptor.slice(1, -1), undefined, site, node.pos);
        break;
      case 'compare':
        this.expectsSourcing ||= comparesOwnName([node.left, node.right]);
        if (node.operator === '=~') this.writes.write('BASH_REMATCH', undefined, site, 0);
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

  private literal(text: string, site: Site): void {
    if (/\[[@*]\]|^[@*]$/.test(text) && !/[\s.]/.test(text)) this.facts.namesLists = true;
    this.facts.quotesFunctionName ||= text.includes('FUNCNAME');
    if (text.length >= 200) return;
    const mentions = site.within ? this.facts.function(site.within).mentions : undefined;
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
    if (node.subscript || PRESET_ARRAYS.includes(node.name)) variable.subscripted = true;
    if (node.operation?.kind === 'transform' && /[aA]/.test(node.operation.letter)) this.facts.inspectsVariables = true;
    if (node.operation?.kind !== 'default' || node.operation.operator !== '=') return;
    if (node.prefix) this.facts.assignsAnything = true;
    this.writes.write(node.name, node.operation.word, site, node.pos);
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
      if (node.subscript || PRESET_ARRAYS.includes(node.name)) facts.variable(node.name).subscripted = true;
    }
    if (node.kind === 'store' || node.kind === 'step') {
      this.writes.write(node.target.name, node, site, node.target.pos);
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
      this.writes.assignment(assignment, site, false);
      // For one command the value is a string, whatever it spells.
      if (command.words.length === 0) continue;
      this.writes.write(assignment.name, undefined, site, assignment.pos);
      facts.variable(assignment.name).prefixed = true;
    }
    const { name, args } = invocation(command);
    const texts = args.map(literalText);
    if (site.within && (command.words.length > 0 ? command.words : command.assignments).some(setsByteLocale))
      facts.function(site.within).bytewise = true;
    if (name && name === commandName(command)) facts.calledNames.add(name);
    for (const assignment of command.assignments) this.passed(assignment);
    if (name !== 'echo' && name !== 'printf') for (const word of args) this.passed(word);
    if (name === undefined && command.words[0]) this.passed(command.words[0]);
    if (name === undefined && command.words.length > 0) this.callsAnything(site);
    if (name === 'printf' && args.length > 1 && texts[0] === undefined) this.formatsByValue = true;
    if (name && texts.slice(name === 'set' ? readOptions(texts).count + 1 : 0).some((text) => text?.startsWith('-')))
      this.givenFlags.add(name);
    for (const { word, array } of assignedNames(name, args))
      this.writes.assignedByCommand(word, array, site, command.pos);
    if (this.writes.exporting && facts.functions.has(name ?? '')) facts.marksAnything = true;
    if (name && DECLARERS.has(name)) this.writes.declaration(name, args, site);
    switch (name) {
      case '[':
      case 'test':
        this.expectsSourcing ||= comparesOwnName(args);
        break;
      case 'unset':
        this.writes.unset(args);
        break;
      case 'set':
        this.turnOn(readOptions(texts).changes);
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
    if (within) this.facts.function(within).callsAnything = true;
    if (inTrap) this.facts.handlers.callsAnything = true;
  }

  private passed(node: Node): void {
    const first = node.kind === 'literal' ? /^\s*(?:(?:\/usr)?\/bin\/)?(\S+)/.exec(node.text)?.[1] : undefined;
    if (first) this.facts.passedWords.add(first);
    if (first === 'export') this.facts.assignsAnything = true;
    if (node.kind !== 'output' && node.kind !== 'literal') forEachChild(node, (child) => this.passed(child));
  }
}
