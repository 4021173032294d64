// Whether a narrower parameter can make an override fail, or only describes it more closely.
import { isTypeFlagSet, isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedParameter } from '../../classes';

/** `any[]`, `Diff<any>` or an open record: the base leaves it to each subclass to say what it takes. */
export function isLooselyTyped(type: ts.Type, checker: ts.TypeChecker): boolean {
  return unionConstituents(type).some((part) => {
    const args =
      part.aliasTypeArguments ?? (isTypeReference(part) ? checker.getTypeArguments(part) : []);

    return (
      classes.isUntyped(part) ||
      args.some(classes.isAnyOrUnknown) ||
      (isTypeFlagSet(part, ts.TypeFlags.Object) && !!part.getStringIndexType())
    );
  });
}

/** Whether a body relies on something that a value of the `rejected` types does not give it. */
export function reliesOn(
  { declaration }: TypedParameter,
  rejected: readonly ts.Type[],
  { fn }: Member,
  checker: ts.TypeChecker,
): boolean {
  const name = ast.parameterName(declaration);
  if (name?.startsWith('_') && (!fn || ast.referencesTo(name, fn.body).length === 0)) return false;
  // An overload may promise less than its implementation handles.
  const implemented = fn?.parameters[declaration.parent.parameters.indexOf(declaration)];
  if (implemented && implemented !== declaration && rejected.length === 0)
    return !ast.isOptional(implemented);
  // With no body to read, the signature is all there is to go by.
  if (
    !fn ||
    fn !== declaration.parent ||
    (ts.isBlock(fn.body) && ast.statementsOf(fn).length === 0)
  )
    return true;
  const { Null, Undefined, Void } = ts.TypeFlags;
  const values = rejected.filter((type) => !isTypeFlagSet(type, Null | Undefined | Void));
  const isMissing = (key: string | undefined): boolean =>
    values.some((type) => key === undefined || !checker.getApparentType(type).getProperty(key));
  const mayBeNullish = values.length < rejected.length || rejected.length === 0;
  if (name === undefined) {
    const keys = ts.isObjectBindingPattern(declaration.name)
      ? declaration.name.elements.filter((each) => !each.initializer && !each.dotDotDotToken)
      : [];
    return (
      mayBeNullish || keys.some((each) => isMissing(ast.textOfName(each.propertyName ?? each.name)))
    );
  }
  const isHarmful = (read: ts.Node): boolean => {
    const access = ast.accessOn(read);
    return access
      ? isMissing(ast.accessedName(access))
      : !isPassedOnSafely(read, rejected, checker);
  };
  const certain = analysis
    .certainReadsOf(name, fn.body)
    .flatMap((read) => analysis.unguardedReadsOf(read));
  if (mayBeNullish && certain.some((read) => !isPassedOnSafely(read, rejected, checker)))
    return true;
  const readsMissing = ast
    .referencesTo(name, fn.body)
    .flatMap((read) => ast.accessOn(read) ?? [])
    .some((access) => isMissing(ast.accessedName(access)) && analysis.isUnguardedRead(access));
  // A body that tests the argument may handle the other types.
  const isTested = ast.referencesTo(name, fn.body).some(isInCondition);
  return values.length > 0 && (certain.some(isHarmful) || (readsMissing && !isTested));
}

function isInCondition(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (outer) =>
    ts.isStatement(outer)
      ? 'quit'
      : analysis.conditionOf(outer.parent) === outer && !ast.shortCircuits(outer.parent),
  );
}

/** To the parent, or to a parameter whose written type takes what the override does not. */
function isPassedOnSafely(
  read: ts.Node,
  rejected: readonly ts.Type[],
  checker: ts.TypeChecker,
): boolean {
  const argument = ast.outermostWrapper(read) as ts.Expression;
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return false;
  if (ast.isAccess(call.expression) && ast.isSuper(call.expression.expression)) return true;
  const wanted = checker.getContextualType(argument);
  if (!wanted || classes.isUntyped(wanted)) return false;
  return rejected.length > 0
    ? rejected.every((type) => checker.isTypeAssignableTo(type, wanted))
    : classes.mayBeOfKind(wanted, ts.TypeFlags.Undefined);
}
