import ts from 'typescript';
import * as ast from '../../ast';
import { subjectOf } from './conditions';
import type { Branch } from './graph';
import { alwaysRuns, immediateNodesOf, isCaught } from './paths';

const TESTS_ITS_ARGUMENT = /^(?:Boolean|_*(?:is|has)\p{Lu}\w*)$/u;
const TESTS_KIND = /^(?:Array|ArrayBuffer|Buffer|Number)\.is/;

/** Whether code only tests a value, as it would if the value may be missing. */
function isOnlyTested(read: ts.Node): boolean {
  const node = ast.outermostWrapper(read);
  const { parent } = node;
  if (ts.isOptionalChain(parent) && 'questionDotToken' in parent && parent.questionDotToken) {
    return parent.expression === node;
  }
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    return TESTS_ITS_ARGUMENT.test(ast.lastNameOf(parent.expression) ?? '');
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return (
    ts.isIfStatement(parent) ||
    (ast.isLoop(parent) && !ts.isForOfStatement(parent)) ||
    ts.isSpreadAssignment(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    ast.isNegation(parent) ||
    ast.shortCircuits(parent) ||
    !!ast.equalityIn(parent) ||
    ast.isBinary(parent, ts.SyntaxKind.InstanceOfKeyword)
  );
}

/** A test is no guard where `undefined` takes a branch that can only throw. */
function throwsIfUndefined(read: ts.Node): boolean {
  const statement = ts.findAncestor(read, ts.isStatement);
  const fn = ast.enclosingFunction(read);
  if (!statement || !fn || !ast.contains(fn, statement) || isCaught(read)) return false;
  const ignores = ({ test, outcome }: Branch): boolean =>
    ast.unwrap(operandOfKindTest(test)) === read
      ? outcome
      : ts.isExpression(test) &&
        subjectOf(test).subject === read &&
        outcome !== holdsForUndefined(test);
  const onlyThrows = (code: ts.Node): boolean =>
    alwaysRuns(code, [], { ignores }) && !alwaysRuns(code, []);
  return onlyThrows(statement) || onlyThrows(fn.body);
}

/** The `x` of `x instanceof A` or `Array.isArray(x)`: tests that `undefined` never passes. */
function operandOfKindTest(test: ts.Node): ts.Expression | undefined {
  if (ast.isBinary(test, ts.SyntaxKind.InstanceOfKeyword)) return test.left;
  const isKindTest = ts.isCallExpression(test) && TESTS_KIND.test(ast.staticCallName(test) ?? '');
  return isKindTest ? test.arguments[0] : undefined;
}

/** How a test comes out where its subject is `undefined`. */
function holdsForUndefined(test: ts.Expression): boolean {
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;
  const equality = ast.equalityIn(test);
  const isStrict = ast.isBinary(test, EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken);
  if (!equality || !isStrict || [equality.left, equality.right].some(ts.isTypeOfExpression))
    return !subjectOf(test).whenSet;
  return equality.isEqual === [equality.left, equality.right].some(ast.isUndefined);
}

/** The uses of a variable that every run of some code makes, until the variable is set again. */
export function certainReadsOf(name: string, code: ts.Node): ts.Identifier[] {
  const references = new Set<ts.Node>(ast.referencesTo(name, code));
  const reassignment = [...references].find((each) => ast.usageOf(each).writes);
  return immediateNodesOf(code)
    .filter((node): node is ts.Identifier => references.has(node))
    .filter((node) => node.pos < (reassignment?.pos ?? Infinity) && !isCaught(node));
}

/** The reads that assume a defined value. A copy into a variable is followed to its reads. */
export function unguardedReadsOf(read: ts.Node, depth = 0): ts.Node[] {
  const holder = ts.isBindingElement(read) ? read : ast.outermostWrapper(read).parent;
  if (ts.isBindingElement(read) && read.initializer) return [];
  const isCopy = ts.isBindingElement(holder) || ts.isVariableDeclaration(holder);
  const alias = isCopy ? ast.ownNameOf(holder) : undefined;
  const code = alias && ast.enclosingFunction(alias)?.body;
  if (!code) return isOnlyTested(read) && !throwsIfUndefined(read) ? [] : [read];
  return depth < ast.LONGEST_ALIAS_CHAIN
    ? certainReadsOf(alias.text, code).flatMap((each) => unguardedReadsOf(each, depth + 1))
    : [];
}

export function isUnguardedRead(read: ts.Node): boolean {
  return unguardedReadsOf(read).length > 0;
}

/** The code that throws where a read gives `undefined`: an access, a call, a spread or a pattern. */
export function failureOnUndefined(read: ts.Node): ts.Node | undefined {
  const { parent } = ast.outermostWrapper(read);
  if (ts.isForOfStatement(parent)) return read;
  if (
    ts.isSpreadElement(parent) ||
    (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
  )
    return parent;
  const use = ast.callOf(read) ?? ast.accessOn(read);
  return use?.questionDotToken ? undefined : use;
}
