// The default handlers: from a node of bash-parser back to the compiler's, and on to its translation.
import type { Place } from '../compiler/findings/finding';
import { lowerArgument } from '../compiler/lower/fields';
import { lowerGuarded, lowerList } from '../compiler/lower/list';
import { asWord } from '../compiler/lower/simple';
import { lowerSegments } from '../compiler/lower/words';
import type { Arm, Assignment, Command, List, Parameter, Part, Redirect, Simple, Word } from '../compiler/parse/ast';
import { commandName, commandsOf, literalWord } from '../compiler/parse/tree';
import type { Call } from './call';
import type { Delegate } from './defaults';
import { isList } from './marks';
import type { Link } from './pairing';
import { printRedirect } from './redirects';
import type { Session } from './session';
import type { Node, Nodes } from './types';
import { partSegments, usualSegments } from './values';

export function delegateOf(session: Session, call: Call, place: Place): Delegate {
  const { reader, unit } = session;

  function linkTo(node: Node): Link {
    const link = reader.linkTo(node);
    if (link && !reader.isChanged(node)) return link;
    throw new TypeError(
      `A default handler got a changed or new ${node.type} node. Only a Command, a Word, and the commands of a Script or CompoundList can be changed.`,
    );
  }

  /** A word that a handler changed or made is plain text, unless it has expansions. */
  function wordFor(node: Nodes['Word']): Word | Assignment {
    if (reader.linkTo(node) && !reader.isChanged(node)) return linkTo(node).ours as Word | Assignment;
    if (!node.expansion?.length) return literalWord(node.text, place);
    const [command] = commandsOf(unit.script.source.readCommands(`: ${node.text}`, place));
    const [, word, ...rest] = command?.kind === 'simple' ? command.words : [];
    if (!word || rest.length > 0) throw new TypeError(`A default handler got a Word that is not one: ${node.text}`);
    return word;
  }

  function simpleFor(node: Nodes['Command']): Command {
    const ours = reader.linkTo(node)?.ours as Command | undefined;
    if (ours && ours.kind !== 'simple') return ours;
    const members = [...(node.prefix ?? []), ...(node.name ? [node.name] : []), ...(node.suffix ?? [])];
    const linked = (type: Node['type']) => members.filter((one) => one.type === type).map((one) => linkTo(one).ours);
    const { pos, end } = ours ?? place;
    return {
      kind: 'simple',
      assignments: linked('AssignmentWord') as Assignment[],
      words: members.filter((one) => one.type !== 'AssignmentWord' && one.type !== 'Redirect').map(wordFor),
      redirects: linked('Redirect') as Redirect[],
      pos,
      end,
    };
  }

  /** The `!`, `&` and redirections of the handler's own node stay around its result. */
  function giveCommand(node: Node, command: Command, named: boolean): string[] {
    const dress = node === call.node ? undefined : reader.linkTo(node)?.dress;
    const stand = session.marks.standIn({ ours: command, command, node, pastTable: !named });
    return call.give(node, (scope, live) => {
      const fed = scope.fed && scope.fed.pos === command.pos ? stand : scope.fed;
      return lowerGuarded(dress?.(stand) ?? stand, { ...scope, fed }, live);
    });
  }

  function listFor(node: Nodes['Script' | 'CompoundList']): List {
    const ours = reader.linkTo(node)?.ours;
    if (ours && isList(ours) && !reader.isChanged(node)) return ours;
    return node.commands.map((child) => {
      const { ours: linked, dress = (command: Command) => command } = reader.linkTo(child) ?? {};
      const command =
        child.type === 'Command' && (!linked || reader.isChanged(child))
          ? simpleFor(child)
          : (linkTo(child).ours as Command);
      return { kind: 'item', command: dress(session.marks.standFor(command, child)) };
    });
  }

  /** The value alone, as the operator applies to what the handler makes of it. */
  function forVariable(node: Nodes['ParameterExpansion']): string {
    const { operation: _operation, prefix: _prefix, ...plain } = linkTo(node).ours as Parameter;
    return call.giveValue(usualSegments(plain, place, call.scope));
  }

  function forNode(node: Node): string[] {
    switch (node.type) {
      case 'Command': {
        const command = simpleFor(node);
        const running = call.entry !== undefined && command.kind === 'simple' && commandName(command) === call.entry;
        return giveCommand(node, command, !running);
      }
      case 'Script':
      case 'CompoundList': {
        const ours = reader.linkTo(node)?.ours;
        if (ours && !isList(ours) && !reader.isChanged(node)) return giveCommand(node, ours as Command, false);
        return call.give(node, (scope, live) => lowerList(listFor(node), scope, live));
      }
      case 'CaseItem':
        return call.give(node, (scope, live) => lowerList(session.marks.bodyOf(linkTo(node).ours as Arm), scope, live));
      case 'AssignmentWord': {
        const assignment = linkTo(node).ours as Assignment;
        const alone: Simple = { ...assignment, kind: 'simple', assignments: [assignment], words: [], redirects: [] };
        return call.give(node, (scope, live) => lowerGuarded(alone, scope, live));
      }
      case 'Word': {
        // A copy has no mark.
        const word = { ...asWord(wordFor(node)) };
        const segments = lowerSegments(word, call.scope);
        return [call.giveValue(segments, lowerArgument(session.marks.fix(word, segments), call.scope).value)];
      }
      case 'Redirect': {
        const code = printRedirect(linkTo(node).ours as Redirect, call.scope);
        call.givenRedirects.add(code);
        return [code];
      }
      case 'ParameterExpansion':
      case 'CommandExpansion':
      case 'ArithmeticExpansion':
        if (node.type === 'ParameterExpansion' && node === call.node && call.entry) return [forVariable(node)];
        return [call.giveValue(partSegments(session, linkTo(node).ours as Part, place, call.scope))];
      default:
        return giveCommand(node, linkTo(node).ours as Command, false);
    }
  }

  return {
    node: forNode,
    command: (node) => giveCommand(node, simpleFor(node), false),
    variable: forVariable,
  };
}
