import { isForInOrOfStatement } from 'ts-api-utils';
import ts from 'typescript';
import { isAssignment, isIncrement, isNamed, targetOf, unwrap } from './expressions';
import { hasModifier } from './modifiers';
import { findAll } from './walk';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export function hasBody(node: ts.Node | undefined): node is FunctionWithBody {
  return !!node && ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export function asFunction(node: ts.Node | undefined): FunctionWithBody | undefined {
  const inner = unwrap(node);
  return hasBody(inner) ? inner : undefined;
}

export function isAsync(fn: ts.Node): boolean {
  return hasModifier(fn, ts.SyntaxKind.AsyncKeyword);
}

const DEFERRING_KINDS = new Set([
  ts.SyntaxKind.ArrowFunction,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.ClassExpression,
  ts.SyntaxKind.Constructor,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.FunctionExpression,
  ts.SyntaxKind.GetAccessor,
  ts.SyntaxKind.MethodDeclaration,
  ts.SyntaxKind.SetAccessor,
]);

/** Code under such a node runs later, if at all. */
export function isDeferredCode(node: ts.Node): boolean {
  return DEFERRING_KINDS.has(node.kind);
}

/** Code under such a node has another `this` and another `super`. */
export function rebindsThis(node: ts.Node): boolean {
  return isDeferredCode(node) && !ts.isArrowFunction(node);
}

export function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  const scope = ts.findAncestor(node.parent, isDeferredCode);
  return hasBody(scope) ? scope : undefined;
}

const { ClassStaticBlockDeclaration, PropertyDeclaration, SourceFile } = ts.SyntaxKind;

/** The function, field or static block that gives `this` its meaning at a node. */
export function thisContainerOf(node: ts.Node): ts.Node | undefined {
  for (let inner = node; inner.kind !== SourceFile; inner = inner.parent) {
    const outer = inner.parent;
    const isContainer =
      outer.kind === PropertyDeclaration ||
      outer.kind === ClassStaticBlockDeclaration ||
      (rebindsThis(outer) && hasBody(outer));
    if (isContainer && !ts.isDecorator(inner) && !ts.isComputedPropertyName(inner)) return outer;
  }
  return undefined;
}

/** The parameters that take arguments, which TypeScript's `this` parameter does not. */
export function parametersOf(fn: ts.SignatureDeclarationBase): ts.ParameterDeclaration[] {
  return fn.parameters.filter((parameter) => parameterName(parameter) !== 'this');
}

export function thisParameterOf({
  parameters: [first],
}: FunctionWithBody): ts.ParameterDeclaration | undefined {
  return first && parameterName(first) === 'this' ? first : undefined;
}

export function parameterName(parameter: ts.ParameterDeclaration): string | undefined {
  return ts.isIdentifier(parameter.name) ? parameter.name.text : undefined;
}

/** The parameter that an expression names. */
export function parameterNamedBy(
  expression: ts.Node,
  fn: FunctionWithBody,
): ts.ParameterDeclaration | undefined {
  return parametersOf(fn).find((each) => isNamed(expression, parameterName(each)));
}

export function restParameterOf(
  fn: ts.SignatureDeclarationBase,
): ts.ParameterDeclaration | undefined {
  return fn.parameters.find(({ dotDotDotToken }) => dotDotDotToken);
}

/** Whether a function gets more arguments than it has names for. */
export function takesMoreArguments(fn: FunctionWithBody): boolean {
  return !!restParameterOf(fn) || usesArguments(fn);
}

export function isOptional(parameter: ts.ParameterDeclaration): boolean {
  return (
    !!(parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken) ||
    ts
      .getJSDocParameterTags(parameter)
      .some(
        ({ isBracketed, typeExpression }) =>
          isBracketed || (!!typeExpression && ts.isJSDocOptionalType(typeExpression.type)),
      )
  );
}

export function statementsOf(fn: FunctionWithBody): readonly ts.Statement[] {
  return ts.isBlock(fn.body) ? fn.body.statements : [];
}

export function returnsOf(fn: FunctionWithBody): ts.ReturnStatement[] {
  return ts.isBlock(fn.body) ? findAll(fn.body, ts.isReturnStatement, isDeferredCode) : [];
}

export function returnedExpressions(fn: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return returnsOf(fn).flatMap(({ expression }) => expression ?? []);
}

/** The returned expression, if a function has exactly one. */
export function onlyResultOf(fn: FunctionWithBody | undefined): ts.Expression | undefined {
  const results = fn ? returnedExpressions(fn) : [];
  return results.length === 1 ? unwrap(results[0]) : undefined;
}

/** Whether an identifier refers to a variable, and is not the name of a member or declaration. */
export function isReference(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isBindingElement(parent) && parent.propertyName === identifier) return false;
  return !('name' in parent && parent.name === identifier);
}

/** Uses of a variable name. A shadowing variable counts too, which errs on the side of "used". */
export function referencesTo(name: string, root: ts.Node): ts.Identifier[] {
  return findAll(root, ts.isIdentifier).filter((each) => each.text === name && isReference(each));
}

export function usesArguments(fn: FunctionWithBody): boolean {
  return findAll(fn.body, ts.isIdentifier, rebindsThis).some(({ text }) => text === 'arguments');
}

/** The uses of a parameter in its function's body. A pattern has none. */
export function referencesToParameter(
  parameter: ts.ParameterDeclaration | undefined,
): ts.Identifier[] {
  const [name, fn] = [parameter && parameterName(parameter), parameter?.parent];
  return name !== undefined && hasBody(fn) ? referencesTo(name, fn.body) : [];
}

/** A pattern counts as a use, and so does the default value of another parameter. */
export function usesParameter(parameter: ts.ParameterDeclaration): boolean {
  const name = parameterName(parameter);
  return name === undefined || referencesTo(name, parameter.parent).length > 0;
}

export interface Usage {
  reads: boolean;
  writes: boolean;
}

/** Whether a reference reads or writes its variable or property. `delete` does neither. */
export function usageOf(target: ts.Node): Usage {
  let node = target;
  for (; ; node = node.parent) {
    const { parent } = node;
    if (ts.isDeleteExpression(parent)) return { reads: false, writes: false };
    if (isIncrement(parent)) return { reads: true, writes: true };
    if (isAssignment(parent) && parent.left === node) {
      return { reads: parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken, writes: true };
    }
    if (isForInOrOfStatement(parent) && parent.initializer === node)
      return { reads: false, writes: true };
    if (!mayBePartOfTarget(parent, node)) return { reads: true, writes: false };
  }
}

function mayBePartOfTarget(parent: ts.Node, node: ts.Node): boolean {
  return (
    unwrap(parent) !== parent ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node)
  );
}

export function isLoop(node: ts.Node): node is ts.IterationStatement {
  return ts.isIterationStatement(node, false);
}

/** Whether `super.x` may be written in a function, or at a node. */
export function allowsSuper(node: ts.Node): boolean {
  const container = hasBody(node) && !ts.isArrowFunction(node) ? node : thisContainerOf(node);
  return !!container && ts.isClassLike(container.parent);
}

/** The nearest node around another that passes a test, within the same function. */
export function findInFunction<Found extends ts.Node>(
  node: ts.Node,
  test: (outer: ts.Node) => outer is Found,
): Found | undefined {
  const found = ts.findAncestor(node, (outer) => isDeferredCode(outer) || test(outer));
  return found && test(found) ? found : undefined;
}

/** What an assignment, `++` or `--` writes: its target, or each one in its pattern. */
export function writtenBy(change: ts.Node): ts.Expression[] {
  if (!isAssignment(change) && !isIncrement(change)) return [];
  const target = targetOf(change);
  if (!ts.isObjectLiteralExpression(target) && !ts.isArrayLiteralExpression(target))
    return [target];
  return findAll(target, ts.isExpression).filter((each) => usageOf(each).writes);
}

/** `name`, or `...name`, as it would be passed on. */
export function argumentText(parameter: ts.ParameterDeclaration): string | undefined {
  const name = parameterName(parameter);
  return name !== undefined && parameter.dotDotDotToken ? `...${name}` : name;
}

/** The names of the parameters, without the `_` that marks one as unused. */
export function parameterNamesOf(fn: ts.SignatureDeclarationBase): (string | undefined)[] {
  return parametersOf(fn).map((parameter) => parameterName(parameter)?.replace(/^_+/, ''));
}

/** `resolve` and `reject` in `new Promise((resolve, reject) => …)`. */
export function executorParametersOf(value: ts.Expression): ts.ParameterDeclaration[] {
  const isMade = ts.isNewExpression(value) && isNamed(value.expression, 'Promise');
  const executor = isMade && asFunction(value.arguments?.[0]);
  return executor ? parametersOf(executor) : [];
}
