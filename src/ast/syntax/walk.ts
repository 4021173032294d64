import ts from 'typescript';

const { FirstTypeNode, ImportDeclaration, InterfaceDeclaration, LastToken, LastTypeNode } =
  ts.SyntaxKind;

const DEEPEST_RECURSION = 100;

type Visit = (node: ts.Node) => boolean;

/** Visits `root` and its descendants in source order. Returning false skips a node's children. */
export function walk(root: ts.Node, visit: Visit): void {
  walkKindsFrom(ts.SyntaxKind.Unknown, root, visit);
}

/** Like `walk`, but skips identifiers, keywords and literals, which are half of all nodes. */
export function walkBranches(root: ts.Node, visit: Visit): void {
  walkKindsFrom(ts.SyntaxKind.FirstNode, root, visit);
}

function walkKindsFrom(first: ts.SyntaxKind, root: ts.Node, visit: Visit): void {
  let depth = 0;
  const enter = (node: ts.Node): void => {
    const { kind } = node;
    if (kind < first) return;
    if (depth === DEEPEST_RECURSION) walkWithOwnStack(first, node, visit);
    else if (visit(node) && kind > LastToken) {
      depth++;
      ts.forEachChild(node, enter);
      depth--;
    }
  };
  enter(root);
}

/** Slower, but generated code nests deeper than the call stack allows. */
function walkWithOwnStack(first: ts.SyntaxKind, root: ts.Node, visit: Visit): void {
  const stack = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { kind } = node;
    if (kind < first || !visit(node) || kind <= LastToken) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) stack.push(child);
  }
}

/** The nodes under `root` that pass `test`, not looking inside those at which `stopsAt` holds. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  stopsAt?: (node: ts.Node) => boolean,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return node === root || !stopsAt?.(node);
  });
  return found;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return (
    outer.pos <= inner.pos &&
    inner.end <= outer.end &&
    outer.getSourceFile() === inner.getSourceFile()
  );
}

/** Whether a node is a type, an interface or an import, and so contains no code that runs. */
export function isTypeOrImport({ kind }: ts.Node): boolean {
  return (
    (kind >= FirstTypeNode && kind <= LastTypeNode) ||
    kind === InterfaceDeclaration ||
    kind === ImportDeclaration
  );
}

/** Whether a type has a keyword such as `never` or `void` anywhere in it. */
export function mentionsKeyword(node: ts.Node | undefined, keyword: ts.SyntaxKind): boolean {
  return !!node && findAll(node, ts.isTypeNode).some(({ kind }) => kind === keyword);
}

/** For `findNearText`: a name as a whole word, which `\b` would miss beside a `$`. */
export function patternOfName(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
}

/** Like `findAll`, but enters only the subtrees whose text matches, which is far cheaper. */
export function findNearText<Found extends ts.Node>(
  source: ts.SourceFile,
  pattern: RegExp,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const offsets = Array.from(source.text.matchAll(pattern), (match) => match.index);
  if (offsets.length === 0) return [];
  const found: Found[] = [];
  let next = 0;
  walk(source, (node) => {
    while ((offsets[next] ?? Infinity) < node.pos) next++;
    if ((offsets[next] ?? Infinity) >= node.end) return false;
    if (test(node)) found.push(node);
    return true;
  });
  return found;
}

export function identifiersNamed(name: string, source: ts.SourceFile): ts.Identifier[] {
  return findNearText(source, patternOfName(name), ts.isIdentifier).filter(
    ({ text }) => text === name,
  );
}
