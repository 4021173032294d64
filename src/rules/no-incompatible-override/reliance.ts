// Whether a narrower parameter can make an override fail, or only describes it more closely.
import { isTypeFlagSet, isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { conditionOf } from '../../flow/conditions';
import { certainReadsOf, unguardedReadsOf } from '../../flow/unguarded-reads';
import type { Member } from '../../hierarchy/model';
import type { TypedParameter } from '../../members/signatures';
import { isAnyOrUnknown, isUntyped, mayBeOfKind } from '../../symbols/type-kinds';
import {
  accessedName,
  accessOn,
  isAccess,
  isSuper,
  shortCircuits,
  wrapped,
} from '../../syntax/expressions';
import { isOptional, parameterName, referencesTo, statementsOf } from '../../syntax/functions';
import { textOfName } from '../../variables/same-code';

/** `any[]`, `Diff<any>` or an open record: the base leaves it to each subclass to say what it takes. */
export function isLeftOpen(type: ts.Type, checker: ts.TypeChecker): boolean {
  return unionConstituents(type).some((part) => {
    const args =
      part.aliasTypeArguments ?? (isTypeReference(part) ? checker.getTypeArguments(part) : []);

    return (
      isUntyped(part) ||
      args.some(isAnyOrUnknown) ||
      (isTypeFlagSet(part, ts.TypeFlags.Object) && !!part.getStringIndexType())
    );
  });
}

/** Whether a body counts on something that a value of the `rejected` types does not give it. */
export function reliesOn(
  { declaration }: TypedParameter,
  rejected: readonly ts.Type[],
  { fn }: Member,
  checker: ts.TypeChecker,
): boolean {
  const name = parameterName(declaration);
  if (name?.startsWith('_') && (!fn || referencesTo(name, fn.body).length === 0)) return false;
  // An overload may promise less than its implementation handles.
  const implemented = fn?.parameters[declaration.parent.parameters.indexOf(declaration)];
  if (implemented && implemented !== declaration && rejected.length === 0)
    return !isOptional(implemented);
  // With no body to read, the signature is all there is to go by.
  if (!fn || fn !== declaration.parent || (ts.isBlock(fn.body) && statementsOf(fn).length === 0))
    return true;
  const { Null, Undefined, Void } = ts.TypeFlags;
  const values = rejected.filter((type) => !isTypeFlagSet(type, Null | Undefined | Void));
  const isMissing = (key: string | undefined): boolean =>
    values.some((type) => key === undefined || !checker.getApparentType(type).getProperty(key));
  const mayBeBlank = values.length < rejected.length || rejected.length === 0;
  if (name === undefined) {
    const keys = ts.isObjectBindingPattern(declaration.name)
      ? declaration.name.elements.filter((each) => !each.initializer && !each.dotDotDotToken)
      : [];
    return mayBeBlank || keys.some((each) => isMissing(textOfName(each.propertyName ?? each.name)));
  }
  const isHarmful = (read: ts.Node): boolean => {
    const access = accessOn(read);
    return access ? isMissing(accessedName(access)) : !isPassedOnSafely(read, rejected, checker);
  };
  const certain = certainReadsOf(name, fn.body).flatMap((read) => unguardedReadsOf(read));
  if (mayBeBlank && certain.some((read) => !isPassedOnSafely(read, rejected, checker))) return true;
  const readsMissing = referencesTo(name, fn.body)
    .flatMap((read) => accessOn(read) ?? [])
    .some((access) => isMissing(accessedName(access)) && unguardedReadsOf(access).length > 0);
  // A body that asks what it was given may turn the rest away.
  const isTested = referencesTo(name, fn.body).some(isInCondition);
  return values.length > 0 && (certain.some(isHarmful) || (readsMissing && !isTested));
}

function isInCondition(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (outer) =>
    ts.isStatement(outer)
      ? 'quit'
      : conditionOf(outer.parent) === outer && !shortCircuits(outer.parent),
  );
}

/** To the parent, or to a parameter whose written type takes what the override does not. */
function isPassedOnSafely(
  read: ts.Node,
  rejected: readonly ts.Type[],
  checker: ts.TypeChecker,
): boolean {
  const argument = wrapped(read) as ts.Expression;
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return false;
  if (isAccess(call.expression) && isSuper(call.expression.expression)) return true;
  const wanted = checker.getContextualType(argument);
  if (!wanted || isUntyped(wanted)) return false;
  return rejected.length > 0
    ? rejected.every((type) => checker.isTypeAssignableTo(type, wanted))
    : mayBeOfKind(wanted, ts.TypeFlags.Undefined);
}
