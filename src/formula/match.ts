import type { Node } from './ast';
import { toFifteenDigits } from './coerce';
import { print } from './print';
import { childrenOf, ungroup } from './tree';

/** Parameter names, each with the argument found for it so far. */
export type Bindings = Map<string, Node | undefined>;

/** Whether two nodes are the same, apart from their children and the ways in which another program may respell them. */
function areAlike(one: Node, other: Node): boolean {
  switch (one.kind) {
    case 'number':
      return (
        other.kind === 'number' &&
        (one.value === other.value || toFifteenDigits(one.value) === toFifteenDigits(other.value))
      );
    case 'boolean':
    case 'call':
      return calledName(one) === calledName(other);
    case 'unary':
    case 'postfix':
    case 'binary':
      return other.kind === one.kind && other.operator === one.operator;
    case 'array':
      return other.kind === 'array' && other.rows.length === one.rows.length;
    case 'text':
      return other.kind === 'text' && other.value === one.value;
    default:
      return other.kind === one.kind && print(one).toLowerCase() === print(other).toLowerCase();
  }
}

/** LibreOffice writes TRUE as TRUE(). */
const calledName = (node: Node): string | undefined =>
  node.kind === 'call' ? node.name : node.kind === 'boolean' ? print(node) : undefined;

/** Compares two trees, ignoring brackets. A name listed in `bindings` stands for the same subtree wherever it occurs. */
export function matches(pattern: Node, node: Node, bindings?: Bindings): boolean {
  const wanted = ungroup(pattern);
  const found = ungroup(node);
  if (wanted.kind === 'name' && bindings?.has(wanted.name)) {
    const bound = bindings.get(wanted.name);
    if (!bound) bindings.set(wanted.name, node);
    return !bound || matches(bound, found);
  }
  if (!areAlike(wanted, found)) return false;
  if (wanted.kind === 'binary' && found.kind === 'binary') {
    return matches(wanted.left, found.left, bindings) && matches(wanted.right, found.right, bindings);
  }
  const wantedChildren = childrenOf(wanted);
  const foundChildren = childrenOf(found);
  return (
    wantedChildren.length === foundChildren.length &&
    wantedChildren.every((child, at) => matches(child, foundChildren[at] as Node, bindings))
  );
}
