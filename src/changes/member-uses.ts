// How code uses members, as far as that can decide a report in another file.
import ts from 'typescript';
import { isValueUsed } from '../flow/value-uses';
import { accessedName, isAccess, isSuper, wrapped } from '../syntax/expressions';
import {
  asFunction,
  isAsync,
  returnedExpressions,
  takesMoreArguments,
  usageOf,
} from '../syntax/functions';
import { hasModifier } from '../syntax/modifiers';
import { textOfName } from '../variables/same-code';

/**
 * `move` for any use of that name, and besides it `move/2` for a call with a second argument,
 * `move/result` for one whose result is used, `move/write`, `move/super` and `Shape/new`.
 */
export type Use = string;

export interface MemberOutline {
  name: string;
  /** The uses that it cannot serve, though the member that it overrides may. */
  failsOn: Use[];
  saysOverride?: true;
}

/** A spread counts as this many arguments. */
const MOST_ARGUMENTS = 6;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function usesAt(node: ts.Node): Use[] {
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return [textOfName(node.propertyName ?? node.name)];
  // A key may stand in a constant, or in a pattern that is assigned to.
  if (ts.isStringLiteralLike(node)) return NAME.test(node.text) ? [node.text] : [];
  if (ts.isObjectLiteralExpression(node) && usageOf(node).writes)
    return node.properties.flatMap(({ name }) => (name ? textOfName(name) : []));
  if (ts.isNewExpression(node) && ts.isIdentifier(node.expression))
    return [`${node.expression.text}/new`];
  const name = isAccess(node) ? accessedName(node) : undefined;
  if (name === undefined || !isAccess(node)) return [];
  const ways: (number | string)[] = [];
  const { parent } = wrapped(node);
  if (isSuper(node.expression)) ways.push('super');
  if (ts.isCallExpression(parent) && parent.expression === wrapped(node)) {
    const hasSpread = parent.arguments.some(ts.isSpreadElement);
    const count = hasSpread ? MOST_ARGUMENTS : parent.arguments.length;
    ways.push(...Array.from({ length: count }, (_, index) => index + 1));
    if (isValueUsed(parent) || ts.isAwaitExpression(parent.parent)) ways.push('result');
  } else if (usageOf(node).writes) ways.push('write');
  return [name, ...ways.map((way) => `${name}/${String(way)}`)];
}

export function memberOutlinesOf({ members }: ts.ClassLikeDeclaration): MemberOutline[] {
  return members.flatMap((member) => {
    if (!member.name || ts.isPrivateIdentifier(member.name)) return [];
    const name = textOfName(member.name);
    const failsOn = waysThatFailOn(member).map((way) => `${name}/${String(way)}`);
    const saysOverride = hasModifier(member, ts.SyntaxKind.OverrideKeyword) || undefined;
    return { name, failsOn, saysOverride };
  });
}

function waysThatFailOn(member: ts.ClassElement): (number | string)[] {
  if (ts.isGetAccessor(member)) return ['write'];
  const fn = asFunction(ts.isPropertyDeclaration(member) ? member.initializer : member);
  if (!fn || ts.isSetAccessor(fn)) return [];
  return [
    ...(takesMoreArguments(fn) ? [] : [fn.parameters.length + 1]),
    ...(isAsync(fn) || returnedExpressions(fn).length === 0 ? ['result'] : []),
  ];
}
