// Whether a value that an override stores during the parent's construction is worth keeping.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { CallTrace, ConstructionStage, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import type { Member } from '../../classes';
import { ADDING_NAME } from '../../util';

/** Whether the class's own initialization overwrites what a use writes, in a way that matters. */
export function isWriteLost(
  use: SelfUse,
  field: Member,
  trace: CallTrace<ConstructionStage>,
): boolean {
  const { parent } = ast.outermostWrapper(use.node);
  if (!use.writes || !ast.isPlainAssignment(parent)) return false;
  const initializations = analysis.initializationsOf(field);
  const last = initializations.findLast(({ isCertain }) => isCertain);
  if (!last || initializations.every((each) => analysis.usesPreviousValue(each, field)))
    return false;
  const stored = analysis.storedExpressionOf(last);
  const value = ast.unwrap(parent.right);
  if (!stored) return last.by === 'declaration' && (!!last.value || !ast.isNullish(value));
  // A constructor that computes a value means to replace the early one.
  if (last.by === 'constructor' && !startsEmpty(stored) && !ast.isConstant(stored)) return false;
  const isSame = ast.isSameCode(stored, value) && !mayHaveSideEffects(value);
  return !isSame || isFilled(field.key, trace, use.node);
}

/** Evaluating such a value twice may have an effect, such as a second subscription. */
function mayHaveSideEffects(value: ts.Expression): boolean {
  return (
    ast.findAll(value, ts.isExpression).some((each) => ast.isThis(each)) ||
    ts.isCallExpression(value)
  );
}

/** `[]`, `new Map()`, or an object that holds only such collections. */
function startsEmpty(given: ts.Expression): boolean {
  const value = ast.unwrap(given);
  if (ts.isNewExpression(value)) return !value.arguments?.length;
  const isEmptyPart = (part: ts.Node) =>
    ts.isPropertyAssignment(part) && startsEmpty(part.initializer);
  return ast.makesObject(value) && ast.partsOfLiteral(value).every(isEmptyPart);
}

/** Whether the ancestors' construction changes the value in a field, or passes it to other code. */
function isFilled(key: string, trace: CallTrace<ConstructionStage>, write: ts.Node): boolean {
  return trace.frames.flatMap(analysis.possibleUsesOf).some(({ key: used, node }) => {
    if (used !== key || node === write || !ast.isAccess(node)) return false;
    const part = ast.accessOn(node);
    if (!part) return ts.isCallOrNewExpression(ast.outermostWrapper(node).parent);
    return (
      ast.usageOf(part).writes ||
      (!!ast.callOf(part) && ADDING_NAME.test(ast.accessedName(part) ?? ''))
    );
  });
}
