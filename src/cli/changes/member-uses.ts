// How code uses members, as far as that can decide a report in another file.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';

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
const MAX_ARGUMENTS = 6;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function usesAt(node: ts.Node): Use[] {
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return [ast.textOfName(node.propertyName ?? node.name)];
  // A key may stand in a constant, or in a pattern that is assigned to.
  if (ts.isStringLiteralLike(node)) return NAME.test(node.text) ? [node.text] : [];
  if (ts.isObjectLiteralExpression(node) && ast.usageOf(node).writes)
    return node.properties.flatMap(({ name }) => (name ? ast.textOfName(name) : []));
  if (ts.isNewExpression(node) && ts.isIdentifier(node.expression))
    return [`${node.expression.text}/new`];
  const name = ast.isAccess(node) ? ast.accessedName(node) : undefined;
  if (name === undefined || !ast.isAccess(node)) return [];
  const ways: (number | string)[] = [];
  const { parent } = ast.outermostWrapper(node);
  if (ast.isSuper(node.expression)) ways.push('super');
  if (ts.isCallExpression(parent) && parent.expression === ast.outermostWrapper(node)) {
    const hasSpread = parent.arguments.some(ts.isSpreadElement);
    const count = hasSpread ? MAX_ARGUMENTS : parent.arguments.length;
    ways.push(...Array.from({ length: count }, (_, index) => index + 1));
    if (analysis.isValueUsed(parent) || ts.isAwaitExpression(parent.parent)) ways.push('result');
  } else if (ast.usageOf(node).writes) ways.push('write');
  return [name, ...ways.map((way) => `${name}/${String(way)}`)];
}

export function memberOutlinesOf({ members }: ts.ClassLikeDeclaration): MemberOutline[] {
  return members.flatMap((member) => {
    if (!member.name || ts.isPrivateIdentifier(member.name)) return [];
    const name = ast.textOfName(member.name);
    const failsOn = waysThatFailOn(member).map((way) => `${name}/${String(way)}`);
    const saysOverride = ast.hasModifier(member, ts.SyntaxKind.OverrideKeyword) || undefined;
    return { name, failsOn, saysOverride };
  });
}

/** A member that is cut off fails on at least those uses on which the whole one does. */
export function memberAtStartOf(text: string, fileName: string): MemberOutline[] {
  const source = ast.parseUnlessTooDeep(fileName, `class A { ${text}`, ts.ScriptTarget.Latest);
  const cls = source?.statements.find(ts.isClassDeclaration);
  return cls ? memberOutlinesOf(cls).slice(0, 1) : [];
}

function waysThatFailOn(member: ts.ClassElement): (number | string)[] {
  if (ts.isGetAccessor(member)) return ['write'];
  const fn = ast.asFunction(ts.isPropertyDeclaration(member) ? member.initializer : member);
  if (!fn || ts.isSetAccessor(fn)) return [];
  return [
    ...(ast.takesMoreArguments(fn) ? [] : [fn.parameters.length + 1]),
    ...(ast.isAsync(fn) || ast.returnedExpressions(fn).length === 0 ? ['result'] : []),
  ];
}
