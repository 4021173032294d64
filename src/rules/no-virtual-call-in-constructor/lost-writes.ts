// Whether a value that an override stores during the parent's construction is worth keeping.
import ts from 'typescript';
import { inheritedConstructionOf, type Stage } from '../../construction/construction-order';
import {
  buildsOnPrevious,
  initializationsOf,
  storedExpressionOf,
} from '../../construction/field-initializations';
import type { Frame, Run } from '../../effects/helpers';
import { possibleUsesOf, type SelfUse } from '../../effects/summary';
import type { ClassModel, Member } from '../../hierarchy/model';
import { findMember } from '../../members/members';
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isConstant,
  isNullish,
  isPlainAssignment,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import {
  asFunction,
  isReference,
  returnedExpressions,
  runsLater,
  usageOf,
} from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';
import { isThis, isThisAccess } from '../../variables/aliases';
import { isSameCode } from '../../variables/same-code';

const LONGEST_GETTER_CHAIN = 5;
const FILLS = /^(?:add|append|insert|push|register|set|splice|unshift)/;

/** Whether the class's own initialization takes the place of what a use writes, to some effect. */
export function isWriteLost(
  use: SelfUse,
  frame: Frame<Stage>,
  field: Member,
  run: Run<Stage>,
): boolean {
  const { parent } = wrapped(use.node);
  if (!use.writes || !isPlainAssignment(parent)) return false;
  const initializations = initializationsOf(field);
  const last = initializations.findLast(({ isCertain }) => isCertain);
  if (!last || initializations.every((each) => buildsOnPrevious(each, field))) return false;
  const stored = storedExpressionOf(last);
  const value = unwrap(parent.right);
  if (!stored) return last.by === 'declaration' && (!!last.value || !isNullish(value));
  // A constructor that computes a value means to replace the early one.
  if (last.by === 'constructor' && !startsEmpty(stored) && !isConstant(stored)) return false;
  const isSame = isSameCode(stored, value) && !isTiedToOthers(value);
  const isEquivalent =
    isSame ||
    (startsEmpty(stored) && isGivenNothing(frame, field.owner) && isMadeOfArguments(value, frame));
  return !isEquivalent || isFilled(field.key, run, use.node);
}

/** Making such a value twice does more than make two values, as a second subscription does. */
function isTiedToOthers(value: ts.Expression): boolean {
  return findAll(value, ts.isExpression).some((each) => isThis(each)) || ts.isCallExpression(value);
}

/** `[]`, `new Map()`, or an object that holds only such collections. */
function startsEmpty(given: ts.Expression): boolean {
  const value = unwrap(given);
  if (ts.isNewExpression(value)) return !value.arguments?.length;
  if (ts.isArrayLiteralExpression(value)) return value.elements.length === 0;
  return (
    ts.isObjectLiteralExpression(value) &&
    value.properties.every((each) => ts.isPropertyAssignment(each) && startsEmpty(each.initializer))
  );
}

/** Whether a method is handed only collections that are still empty, and so has nothing to store. */
function isGivenNothing({ entry }: Frame<Stage>, cls: ClassModel): boolean {
  const args = (entry && callOf(entry.use.node)?.arguments) ?? [];
  return args.length > 0 && args.every((argument) => isEmptyList(argument, cls));
}

/** Whether each collection in a value comes from the method's parameters or variables alone. */
function isMadeOfArguments(given: ts.Expression, frame: Frame<Stage>): boolean {
  const value = unwrap(given);
  if (ts.isArrayLiteralExpression(value)) return value.elements.every(ts.isSpreadElement);
  if (ts.isObjectLiteralExpression(value)) {
    return value.properties.every(
      (each) => !ts.isPropertyAssignment(each) || isMadeOfArguments(each.initializer, frame),
    );
  }
  return findAll(value, ts.isIdentifier, runsLater).some((name) => {
    const definition = isReference(name) ? frame.cls.codebase.definitionOf(name) : undefined;
    return !!definition && contains(frame.code.parent, definition);
  });
}

function isEmptyList(given: ts.Expression, cls: ClassModel, depth = 0): boolean {
  const value = unwrap(given);
  if (!isThisAccess(value)) return ts.isArrayLiteralExpression(value) && startsEmpty(value);
  const key = accessedName(value);
  const member = key === undefined ? undefined : findMember(cls, { key, isStatic: false });
  if (!member || depth > LONGEST_GETTER_CHAIN) return false;
  const getter = asFunction(member.getter);
  const sources = getter
    ? returnedExpressions(getter)
    : initializationsOf(member).map(storedExpressionOf);
  return (
    sources.length > 0 &&
    sources.every((source) => !!source && isEmptyList(source, cls, depth + 1)) &&
    !isFilled(member.key, inheritedConstructionOf(cls))
  );
}

/** Whether the ancestors' construction changes the value in a field, or hands it to other code. */
function isFilled(key: string, run: Run<Stage>, write?: ts.Node): boolean {
  return run.frames.flatMap(possibleUsesOf).some(({ key: used, node }) => {
    if (used !== key || node === write || !isAccess(node)) return false;
    const part = accessOn(node);
    if (!part) return !!write && ts.isCallOrNewExpression(wrapped(node).parent);
    return usageOf(part).writes || (!!callOf(part) && FILLS.test(accessedName(part) ?? ''));
  });
}
