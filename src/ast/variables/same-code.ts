// Compares code by structure, ignoring layout, comments, casts and local aliases.
import ts from 'typescript';
import { lastNameOf, unwrap } from '../syntax/expressions';
import {
  type FunctionWithBody,
  isReference,
  parameterName,
  parametersOf,
} from '../syntax/functions';
import { walk } from '../syntax/walk';
import { accessPathOf, isThis } from './aliases';

/** The text of a member's name. A computed one gives its last identifier: `[b]` for `[a.b]`. */
export function textOfName(name: ts.Node): string {
  const key = ts.isComputedPropertyName(name) ? name.expression : name;
  if (ts.isMemberName(key) && !(ts.isIdentifier(key) && isReference(key))) return key.text;
  const value = unwrap(key);
  return ts.isLiteralExpression(value) ? value.text : `[${lastNameOf(value) ?? ''}]`;
}

/** A string that is equal for equivalent code. The parameters of `fn` compare by position. */
export function fingerprintOf(start: ts.Node, fn?: FunctionWithBody): string {
  const parameters = fn ? parametersOf(fn).map(parameterName) : [];
  const parts: (number | string)[] = [];
  const pending = [start];
  for (let given = pending.pop(); given; given = pending.pop()) {
    const isValue = ts.isExpression(given) && (!ts.isIdentifier(given) || isReference(given));
    const { root, names } = isValue
      ? accessPathOf(given as ts.Expression)
      : { root: given, names: [] };
    const position = isValue && ts.isIdentifier(root) ? parameters.indexOf(root.text) : -1;
    const before = pending.length;
    ts.forEachChild(root, (child) => {
      const isAnnotation =
        ts.isTypeNode(child) && !ts.isExpression(child) && ts.isExpression(start);
      if (!isAnnotation && !ts.isQuestionDotToken(child)) pending.push(child);
    });
    const text = 'text' in root && typeof root.text === 'string' ? root.text : undefined;
    const kind = ts.isStringLiteralLike(root)
      ? 'string'
      : 'operator' in root
        ? Number(root.operator)
        : root.kind;
    parts.push(
      kind,
      position >= 0 ? position : (text ?? ''),
      pending.length - before,
      ...names.map(textOfName),
    );
  }
  return parts.join(' ');
}

export function isSameCode(one: ts.Node | undefined, other: ts.Node | undefined): boolean {
  return !!one && !!other && fingerprintOf(one) === fingerprintOf(other);
}

export function isSameList(one: readonly ts.Node[], other: readonly ts.Node[]): boolean {
  return one.length === other.length && one.every((node, index) => isSameCode(node, other[index]));
}

/** What is read or called, without arguments and computed keys: `this.items.[].dispose`. */
export function dottedPathOf(target: ts.Expression): string {
  const parts: string[] = [];
  let path = accessPathOf(target);
  for (; ; path = accessPathOf(path.root.expression)) {
    parts.unshift(
      ...path.names.map(textOfName).map((name) => (name.startsWith('[') ? '[]' : name)),
    );
    if (!ts.isCallExpression(path.root)) break;
  }
  const { root } = path;
  return [
    isThis(root) ? 'this' : ts.isIdentifier(root) ? root.text : fingerprintOf(root),
    ...parts,
  ].join('.');
}

/** The names and strings in some code, in order, without its comments and layout. */
export function identifiersAndStrings(code: ts.Node): string {
  const texts: string[] = [];
  walk(code, (node) => {
    if (ts.isMemberName(node) || ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
      texts.push(node.text);
    }
    return true;
  });
  return texts.join(' ');
}
