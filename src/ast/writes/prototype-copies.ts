// Code that copies all of one prototype to another object, without a helper.
import ts from 'typescript';
import {
  equalityIn,
  isPlainAssignment,
  objectOf,
  shortCircuits,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import { asFunction, isDeferredCode } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { isSameCode } from '../variables/same-code';

const LISTS_OWN_KEYS = /^(?:Object\.getOwnProperty(?:Names|Descriptors)|Reflect\.ownKeys)$/;

interface PrototypeCopy {
  target: ts.Expression;
  source: ts.Expression;
}

/** `Object.defineProperties` with a prototype's descriptors, or a loop over its names. */
export function prototypeCopyBy(
  step: ts.Expression | ts.ForOfStatement,
): PrototypeCopy | undefined {
  if (ts.isForOfStatement(step)) return copyByLoop(step.expression, step.statement);
  if (!ts.isCallExpression(step)) return undefined;
  const [first, second] = step.arguments;
  if (staticCallName(step) !== 'Object.defineProperties')
    return copyByLoop(objectOf(step.expression, 'forEach'), asFunction(first)?.body);
  const source = prototypeListedBy(second);
  return first && source && { target: first, source };
}

export function listsOwnKeys(node: ts.Node): node is ts.CallExpression {
  return LISTS_OWN_KEYS.test(staticCallName(node) ?? '');
}

function prototypeListedBy(list: ts.Expression | undefined): ts.Expression | undefined {
  const call = unwrap(list);
  const [source] = call && listsOwnKeys(call) ? call.arguments : [];
  return objectOf(source, 'prototype') && source;
}

function copyByLoop(list?: ts.Expression, body?: ts.Node): PrototypeCopy | undefined {
  const source = prototypeListedBy(list);
  if (!source || !body) return undefined;
  // A loop that picks among the methods, or wraps them, makes no copy.
  if (findAll(body, isDecision).length > 0) return undefined;
  const expressions = findAll(body, ts.isExpression);
  const [target] = expressions.flatMap((each) => objectWrittenBy(each) ?? []);
  return target && expressions.some((each) => isSameCode(each, source))
    ? { target, source }
    : undefined;
}

/** A function, a call of a helper, or a condition that does more than leave out `constructor`. */
function isDecision(node: ts.Node): node is ts.Node {
  if (ts.isCallExpression(node)) return !/^(?:Object|Reflect)\./.test(staticCallName(node) ?? '');
  if (!ts.isIfStatement(node)) return isDeferredCode(node) || shortCircuits(node);
  const { left, right } = equalityIn(unwrap(node.expression)) ?? {};
  return ![left, right].some(
    (side) => side && ts.isStringLiteralLike(side) && side.text === 'constructor',
  );
}

/** `object[name] = …` or `Object.defineProperty(object, name, …)`. */
function objectWrittenBy(node: ts.Expression): ts.Expression | undefined {
  if (ts.isCallExpression(node))
    return staticCallName(node)?.endsWith('.defineProperty') ? node.arguments[0] : undefined;
  const written = isPlainAssignment(node) && unwrap(node.left);
  return written && ts.isElementAccessExpression(written) ? written.expression : undefined;
}
