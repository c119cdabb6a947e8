import type { Node } from './ast';

const none: readonly Node[] = [];

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'call':
      return node.args;
    case 'unary':
    case 'postfix':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'group':
      return [node.inner];
    case 'array':
      return none.concat(...node.rows);
    default:
      return none;
  }
}

export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  switch (node.kind) {
    case 'call':
      return { kind: 'call', name: node.name, args: node.args.map((child) => change(child)) };
    case 'unary':
    case 'postfix':
      return { ...node, operand: change(node.operand) };
    case 'binary':
      return { kind: 'binary', operator: node.operator, left: change(node.left), right: change(node.right) };
    case 'group':
      return { kind: 'group', inner: change(node.inner) };
    case 'array':
      return { ...node, rows: node.rows.map((row) => row.map((child) => change(child))) };
    default:
      return node;
  }
}

type Binary = Extract<Node, { kind: 'binary' }>;

/** A run such as a+b-c as its first operand and the operations that follow: thousands of terms are too deep to recurse. */
export function chainOf(root: Node, joins: (link: Binary) => boolean = () => true): { first: Node; links: Binary[] } {
  const links: Binary[] = [];
  let first = root;
  for (; first.kind === 'binary' && joins(first); first = first.left) links.push(first);
  return { first, links: links.reverse() };
}

/** Rewrites a tree from its leaves up. */
export function transform(node: Node, change: (node: Node) => Node): Node {
  if (node.kind !== 'binary') return change(mapChildren(node, (child) => transform(child, change)));
  const { first, links } = chainOf(node);
  return links.reduce<Node>(
    (left, { operator, right }) => change({ kind: 'binary', operator, left, right: transform(right, change) }),
    transform(first, change),
  );
}

export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function ungroup(node: Node): Node {
  return node.kind === 'group' ? ungroup(node.inner) : node;
}
