// Whether a value that an override stores during the parent's construction is worth keeping.
import ts from 'typescript';
import type { Stage } from '../../construction/construction-order';
import {
  buildsOnPrevious,
  initializationsOf,
  storedExpressionOf,
} from '../../construction/field-initializations';
import type { Run } from '../../effects/helpers';
import { possibleUsesOf, type SelfUse } from '../../effects/summary';
import type { Member } from '../../hierarchy/model';
import { ADDING_NAME } from '../../support/words';
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isConstant,
  isNullish,
  isPlainAssignment,
  makesObject,
  partsOfLiteral,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import { usageOf } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';
import { isThis } from '../../variables/aliases';
import { isSameCode } from '../../variables/same-code';

/** Whether the class's own initialization takes the place of what a use writes, to some effect. */
export function isWriteLost(use: SelfUse, field: Member, run: Run<Stage>): boolean {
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
  return !isSame || isFilled(field.key, run, use.node);
}

/** Making such a value twice does more than make two values, as a second subscription does. */
function isTiedToOthers(value: ts.Expression): boolean {
  return findAll(value, ts.isExpression).some((each) => isThis(each)) || ts.isCallExpression(value);
}

/** `[]`, `new Map()`, or an object that holds only such collections. */
function startsEmpty(given: ts.Expression): boolean {
  const value = unwrap(given);
  if (ts.isNewExpression(value)) return !value.arguments?.length;
  const isEmptyPart = (part: ts.Node) =>
    ts.isPropertyAssignment(part) && startsEmpty(part.initializer);
  return makesObject(value) && partsOfLiteral(value).every(isEmptyPart);
}

/** Whether the ancestors' construction changes the value in a field, or hands it to other code. */
function isFilled(key: string, run: Run<Stage>, write: ts.Node): boolean {
  return run.frames.flatMap(possibleUsesOf).some(({ key: used, node }) => {
    if (used !== key || node === write || !isAccess(node)) return false;
    const part = accessOn(node);
    if (!part) return ts.isCallOrNewExpression(wrapped(node).parent);
    return usageOf(part).writes || (!!callOf(part) && ADDING_NAME.test(accessedName(part) ?? ''));
  });
}
