import ts from 'typescript';
import { isAssignment, shortCircuits, statementOf } from '../syntax/expressions';
import { hasBody, isAsync, isLoop, runsLater } from '../syntax/functions';
import { contains, findAll } from '../syntax/walk';

const JUMP_KINDS = new Set([
  ts.SyntaxKind.BreakStatement,
  ts.SyntaxKind.ContinueStatement,
  ts.SyntaxKind.ReturnStatement,
]);

const STRAIGHT_KINDS = new Set([
  ts.SyntaxKind.ExpressionStatement,
  ts.SyntaxKind.VariableStatement,
]);

function isJump(node: ts.Node): node is ts.BreakOrContinueStatement | ts.ReturnStatement {
  return JUMP_KINDS.has(node.kind);
}

/** Whether some run leaves a statement other than by reaching its end or throwing. */
export function mayJumpOut(statement: ts.Node): boolean {
  if (statement.kind === ts.SyntaxKind.ExpressionStatement) return false;
  return findAll(statement, isJump, runsLater).some(
    (jump) =>
      ts.isReturnStatement(jump) ||
      !!jump.label ||
      !ts.findAncestor(jump, (outer) =>
        outer === statement.parent
          ? 'quit'
          : isLoop(outer) || (ts.isBreakStatement(jump) && ts.isSwitchStatement(outer)),
      ),
  );
}

/** The children that run whenever a node does, in the order in which they run. */
function certainChildrenOf(node: ts.Node): ts.Node[] {
  // Most nodes are names, or a dot between two.
  if (node.kind <= ts.SyntaxKind.LastToken) return [];
  if (ts.isPropertyAccessExpression(node)) return [node.expression];
  if (runsLater(node) || (ts.isTypeNode(node) && !ts.isExpression(node))) return [];
  if (ts.isConditionalExpression(node)) return [node.condition];
  if (ts.isBinaryExpression(node) && shortCircuits(node)) return [node.left];
  if (isAssignment(node)) return [node.right, node.left];
  if (ts.isOptionalChain(node)) return [node.expression];
  if (ts.isBindingElement(node)) return [node.name];
  if (ts.isVariableDeclaration(node)) return [node.initializer ?? [], node.name].flat();
  if (ts.isForStatement(node)) return [node.initializer ?? [], node.condition ?? []].flat();
  if (ts.isDoStatement(node)) return [node.statement];
  if (ts.isTryStatement(node)) {
    return [node.catchClause ? [] : node.tryBlock, node.finallyBlock ?? []].flat();
  }
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node) || isLoop(node)) {
    return [(node as ts.IfStatement).expression];
  }
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/**
 * The nodes that every run of some code evaluates, unless it throws, each after its operands. This
 * serves bodies in other files, for which ESLint has no code paths.
 */
export function* unconditionalNodes(code: ts.Node): Generator<ts.Node> {
  const stack = [{ node: code, isEntered: false }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, isEntered } = top;
    if (isEntered) {
      yield node;
      const endsCertainty =
        ts.isBlock(node.parent) &&
        (ts.isThrowStatement(node) || (!runsLater(node) && mayJumpOut(node)));
      if (endsCertainty) return;
    } else {
      stack.push({ node, isEntered: true });
      for (const child of certainChildrenOf(node).reverse()) {
        stack.push({ node: child, isEntered: false });
      }
    }
  }
}

/** A test for being among `unconditionalNodes`, which answers the usual case without a walk. */
export function unconditionalTestFor(code: ts.Node): (node: ts.Node) => boolean {
  const firstBranch = ts.isBlock(code)
    ? (code.statements.find(({ kind }) => !STRAIGHT_KINDS.has(kind))?.pos ?? code.end)
    : code.pos;
  let all: Set<ts.Node> | undefined;
  return (node) =>
    (node.end <= firstBranch && statementOf(node)?.parent === code) ||
    (all ??= new Set(unconditionalNodes(code))).has(node);
}

export function runsUnconditionally(code: ts.Node, candidates: readonly ts.Node[]): boolean {
  return candidates.length > 0 && candidates.some(unconditionalTestFor(code));
}

/** `unconditionalNodes`, up to the first `await`: what has run by the time that a call returns. */
export function* immediateNodes(code: ts.Node): Generator<ts.Node> {
  const { parent } = code;
  if (hasBody(parent) && parent.asteriskToken) return;
  const [pause] = isAsync(parent) ? findAll(code, pauses, runsLater) : [];
  for (const node of unconditionalNodes(code)) {
    if (pause && node.end >= pause.end && !(node.pos > pause.pos && node.end === pause.end)) return;
    yield node;
  }
}

export function pauses(node: ts.Node): node is ts.Node {
  return ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && !!node.awaitModifier);
}

export function isCaught(node: ts.Node): boolean {
  const handler = ts.findAncestor(node, (outer) =>
    runsLater(outer)
      ? 'quit'
      : ts.isTryStatement(outer) && !!outer.catchClause && contains(outer.tryBlock, node),
  );
  return handler !== undefined;
}
