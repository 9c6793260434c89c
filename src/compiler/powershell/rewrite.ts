import type { CommandArgument, Statement } from './tree';

type Node = Statement | CommandArgument;

/**
 * A copy of the statements with each node passed through `change`, parents first. It is told whether a script block
 * stands around the node. Nested functions are left as they are.
 */
export function rewrite(body: readonly Statement[], change: (node: Node, insideBlock: boolean) => Node): Statement[] {
  const copy = (value: unknown, insideBlock: boolean): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item, insideBlock));
    const node = 'kind' in value ? change(value as Node, insideBlock) : value;
    const kind = 'kind' in node ? node.kind : undefined;
    if (kind === 'function' || kind === 'text' || kind === 'variable') return node;
    const result: Record<string, unknown> = { ...node };
    for (const key in result) result[key] = copy(result[key], insideBlock || kind === 'block');
    return result;
  };
  return copy(body, false) as Statement[];
}

/** Shows each node to `visit`, and says whether a script block stands around it. Nested functions are passed over. */
export function walk(body: readonly Node[], visit: (node: Node, insideBlock: boolean) => void): void {
  const enter = (value: unknown, insideBlock: boolean): void => {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) {
      for (const item of value) enter(item, insideBlock);
      return;
    }
    const { kind } = value as Partial<Node>;
    if (kind) visit(value as Node, insideBlock);
    if (kind === 'function' || kind === 'text' || kind === 'variable') return;
    for (const key in value) enter(value[key as keyof typeof value], insideBlock || kind === 'block');
  };
  enter(body, false);
}

/** The names of the commands that the statements call themselves, outside any script block. */
export function directCalls(body: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  walk(body, (node, insideBlock) => {
    if (node.kind === 'command' && typeof node.name === 'string' && !insideBlock) names.add(node.name);
  });
  return names;
}
