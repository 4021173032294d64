// Scope analysis for one name at a time. Analyzing a whole bundle, as ts-api-utils does, costs as
// much as parsing it, and a rule needs only a handful of names.
import { isBindingPattern } from 'ts-api-utils';
import ts from 'typescript';
import { cached } from '../../util';
import { ownNameOf } from '../syntax/classes';
import { isDeferredCode, isLoop, isReference } from '../syntax/functions';
import { namesImportedBy } from '../syntax/imports';
import { walk } from '../syntax/walk';

/** For the use of a variable, the name in its declaration. The search ends at `outermost`. */
export function declaredNameOf(use: ts.Identifier, outermost?: ts.Node): ts.Identifier | undefined {
  for (
    let inner: ts.Node = use;
    inner !== outermost && !ts.isSourceFile(inner);
    inner = inner.parent
  ) {
    const { parent } = inner;
    const name = isScope(parent) && namesIn(parent).get(use.text);
    if (name) return name;
  }
  return undefined;
}

/** The declaration that an identifier refers to, looked up in the scopes of its own file. */
export function declarationOf(expression: ts.Node, outermost?: ts.Node): ts.Node | undefined {
  return ts.isIdentifier(expression) ? declaredNameOf(expression, outermost)?.parent : undefined;
}

/** Whether an expression is a variable that is declared inside `code`. */
export function isDeclaredIn(code: ts.Node, name: ts.Expression): boolean {
  return ts.isIdentifier(name) && isReference(name) && !!declaredNameOf(name, code);
}

/** Whether a name, written in or at `place`, would mean a variable that is declared inside `fn`. */
export function isShadowedAt(place: ts.Node, name: string, fn: ts.Node): boolean {
  return !!ts.findAncestor(place, (scope) =>
    scope === fn ? 'quit' : isScope(scope) && namesIn(scope).has(name),
  );
}

/** Whether a `var` in a function has a parameter's name, and so overwrites the parameter. */
export function isRedeclared(name: string, fn: ts.Node): boolean {
  return namesAmong(hoistedTo(fn)).has(name);
}

function isScope(node: ts.Node): boolean {
  return SCOPES.has(node.kind) || isDeferredCode(node);
}

const SCOPES = new Set([
  ts.SyntaxKind.Block,
  ts.SyntaxKind.CaseBlock,
  ts.SyntaxKind.CatchClause,
  ts.SyntaxKind.ClassStaticBlockDeclaration,
  ts.SyntaxKind.ForInStatement,
  ts.SyntaxKind.ForOfStatement,
  ts.SyntaxKind.ForStatement,
  ts.SyntaxKind.ModuleBlock,
  ts.SyntaxKind.SourceFile,
]);

const namesIn = cached((scope: ts.Node) => namesAmong(declarationsIn(scope)));

/** Of several declarations of a name, the first counts. */
function namesAmong(declarations: ts.Node[]): Map<string, ts.Identifier> {
  const names = new Map<string, ts.Identifier>();
  const pending = declarations.toReversed();
  for (let declaration = pending.pop(); declaration; declaration = pending.pop()) {
    const { name } = declaration as ts.NamedDeclaration;
    if (!name) continue;
    if (ts.isIdentifier(name)) names.set(name.text, names.get(name.text) ?? name);
    else if (isBindingPattern(name)) pending.push(...[...name.elements].reverse());
  }
  return names;
}

function declarationsIn(scope: ts.Node): ts.Node[] {
  // A named function or class expression sees its own name.
  const self = ts.isExpression(scope) && isDeferredCode(scope) && ownNameOf(scope) ? [scope] : [];
  if (ts.isFunctionLike(scope)) return [...scope.parameters, ...hoistedTo(scope), ...self];
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? [scope.variableDeclaration] : [];
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap(statementsIn).flatMap(declaredBy);
  if (
    ts.isSourceFile(scope) ||
    ts.isModuleBlock(scope) ||
    ts.isClassStaticBlockDeclaration(scope)
  ) {
    return [...statementsIn(scope).flatMap(declaredBy), ...hoistedTo(scope)];
  }
  if (ts.isBlock(scope)) return scope.statements.flatMap(declaredBy);
  const head = isLoop(scope) && (scope as ts.ForStatement).initializer;
  return head && ts.isVariableDeclarationList(head) ? blockScopedIn(head) : self;
}

function statementsIn(scope: ts.Node): readonly ts.Statement[] {
  return (scope as Partial<ts.Block>).statements ?? [];
}

/** What a statement declares for its own block. */
function declaredBy(statement: ts.Statement): ts.Node[] {
  if (ts.isVariableStatement(statement)) return blockScopedIn(statement.declarationList);
  if (!ts.isImportDeclaration(statement)) return [statement];
  return namesImportedBy(statement).map(({ parent }) => parent);
}

function blockScopedIn(list: ts.VariableDeclarationList): ts.Node[] {
  return isVar(list) ? [] : [...list.declarations];
}

function isVar(list: ts.VariableDeclarationList): boolean {
  return (list.flags & ts.NodeFlags.BlockScoped) === 0;
}

/** The `var`s anywhere in a function or a script, outside the functions in it. */
function hoistedTo(scope: ts.Node): ts.Node[] {
  const variables: ts.Node[] = [];
  walk(scope, (node) => {
    if (!ts.isVariableDeclarationList(node)) {
      return node === scope || !(isDeferredCode(node) || ts.isExpression(node));
    }
    for (const each of isVar(node) ? node.declarations : []) variables.push(each);
    return false;
  });
  return variables;
}
