// The walk over the tree.
import type { Node } from './ast';

type Test = (node: Node) => boolean;

function any(nodes: readonly Node[], test: Test): boolean {
  for (const node of nodes) if (test(node)) return true;
  return false;
}

const maybe = (node: Node | string | undefined, test: Test): boolean => typeof node === 'object' && test(node);

/** Asks about each child in source order, until one passes. */
function someChild(node: Node, test: Test): boolean {
  switch (node.kind) {
    case 'literal':
    case 'comment':
    case 'blank':
    case 'tilde':
    case 'names':
    case 'range':
    case 'unsupported':
    case 'transform':
    case 'integer':
      return false;
    case 'word':
      return any(node.parts, test) || maybe(node.code, test);
    case 'simple':
      return any(node.assignments, test) || any(node.words, test) || any(node.redirects, test);
    case 'parameter':
      return maybe(node.subscript, test) || maybe(node.operation, test);
    case 'item':
    case 'not':
    case 'time':
    case 'background':
      return test(node.command);
    case 'assignment':
    case 'element':
      return maybe(node.subscript, test) || test(node.value);
    case 'output':
    case 'process':
    case 'group':
    case 'subshell':
      return any(node.body, test);
    case 'code':
      return any(node.body, test) || any(node.captures, test);
    case 'capture':
      return test(node.value);
    case 'calculation':
    case 'numeric':
      return test(node.expression);
    case 'subscript':
      return test(node.key) || test(node.index);
    case 'default':
    case 'spelt':
      return test(node.word);
    case 'remove':
    case 'recase':
      return maybe(node.pattern, test);
    case 'replace':
      return test(node.pattern) || test(node.word);
    case 'slice':
      return test(node.offset) || maybe(node.length, test);
    case 'reference':
      return maybe(node.subscript, test);
    case 'unary':
    case 'negation':
      return test(node.operand);
    case 'binary':
    case 'compare':
    case 'chain':
      return test(node.left) || test(node.right);
    case 'ternary':
      return test(node.test) || test(node.yes) || test(node.no);
    case 'store':
      return test(node.target) || test(node.value);
    case 'step':
    case 'redirect':
      return test(node.target);
    case 'formula':
      return test(node.text) || maybe(node.parsed, test);
    case 'array':
      return any(node.elements, test);
    case 'check':
      return test(node.operand) || maybe(node.reference, test);
    case 'logical':
      return any(node.operands, test);
    case 'arm':
      return any(node.patterns, test) || any(node.body, test);
    case 'clause':
    case 'while':
      return any(node.test, test) || any(node.body, test);
    case 'pipeline':
      return any(node.stages, test);
    case 'redirected':
      return test(node.command) || any(node.redirects, test);
    case 'if':
      return any(node.clauses, test) || any(node.otherwise ?? [], test);
    case 'case':
      return test(node.subject) || any(node.arms, test);
    case 'for':
      return any(node.words, test) || any(node.body, test);
    case 'count':
      return maybe(node.start, test) || maybe(node.test, test) || maybe(node.step, test) || any(node.body, test);
    case 'function':
      return test(node.body);
    case 'test':
      return test(node.test);
    case 'arithmetic':
      return any(node.expressions, test);
    case 'replaced':
      return test(node.original);
  }
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  someChild(node, (child) => {
    visit(child);
    return false;
  });
}

/** Whether the node or anything in it passes the test. */
export function contains(node: Node, test: Test): boolean {
  const deep = (inner: Node): boolean => test(inner) || (inner.kind !== 'literal' && someChild(inner, deep));
  return deep(node);
}
