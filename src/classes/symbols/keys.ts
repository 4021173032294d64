import { isNumericOrStringLikeLiteral } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import { requiredBy } from '../../program';
import { append, cached, cachedWithin, indexedFacts } from '../../util';
import type { Codebase } from './codebase';

/** Identifies a member within a class. Symbols have keys that no name can equal. */
export interface MemberRef {
  readonly key: string;
  readonly isStatic: boolean;
}

/** Separates a symbol's readable name from what makes it unique. */
const UNIQUE = '\0';

/** The key that a member's name, or the expression in brackets, stands for. */
export function keyOf(name: ts.Node, codebase: Codebase): string | undefined {
  const spelled = spelledKeyOf(name);
  if (spelled !== undefined) return spelled;
  if (ts.isComputedPropertyName(name)) return constantKey(name.expression, codebase, 0);
  return ts.isExpression(name) ? constantKey(name, codebase, 0) : undefined;
}

export function keyOfAccess(access: Access, codebase: Codebase): string | undefined {
  return keyOf(ast.nameNodeOf(access), codebase);
}

/** The key of a literal name, which needs no lookup and so does not depend on other files. */
export function spelledKeyOf(name: ts.Node): string | undefined {
  if (ts.isIdentifier(name)) {
    const isName = (name.parent as ts.NamedDeclaration).name === name || !ast.isReference(name);
    return isName ? name.text : undefined;
  }
  if (ts.isPrivateIdentifier(name)) return name.text + UNIQUE;
  return literalKeyOf(ts.isComputedPropertyName(name) ? name.expression : name);
}

function literalKeyOf(node: ts.Node): string | undefined {
  if (isNumericOrStringLikeLiteral(node)) return node.text;
  const name =
    ast.isAccess(node) && ast.isNamed(node.expression, 'Symbol')
      ? ast.accessedName(node)
      : undefined;
  return name && `[Symbol.${name}]`;
}

export function nameOfKey(key: string): string {
  const end = key.indexOf(UNIQUE);
  return end < 0 ? key : key.slice(0, end);
}

/** The key for a name in a tag, a setting or an option, where `Symbol.dispose` may lack brackets. */
export function keyOfText(text: string): string {
  return /^Symbol\.\w+$/.test(text) ? `[${text}]` : text;
}

export function isPrivateName({ key }: MemberRef): boolean {
  return key.startsWith('#') && key.endsWith(UNIQUE);
}

/** The key and `isStatic` as one string, for use as the key of a map. */
export function memberId({ key, isStatic }: MemberRef): string {
  return isStatic ? `static${UNIQUE}${key}` : key;
}

function constantKey(node: ts.Expression, codebase: Codebase, depth: number): string | undefined {
  const expression = ast.unwrap(node);
  const literal = literalKeyOf(expression);
  if (literal !== undefined) return literal;
  if (ts.isCallExpression(expression) && ast.staticCallName(expression) === 'Symbol.for') {
    const [name] = expression.arguments;
    return name && ts.isStringLiteralLike(name) ? `[Symbol.for('${name.text}')]` : undefined;
  }
  if (depth > ast.LONGEST_ALIAS_CHAIN) return undefined;
  const definition = codebase.definitionOf(expression);
  return definition && keyOfConstant(definition, codebase, depth + 1);
}

function keyOfConstant(node: ts.Node, codebase: Codebase, depth: number): string | undefined {
  if (ts.isEnumMember(node)) return codebase.checker?.getConstantValue(node)?.toString();
  if (ts.isShorthandPropertyAssignment(node)) return constantKey(node.name, codebase, depth);
  if (ts.isBindingElement(node) && ast.isConst(node) && isTakenFromConstants(node)) {
    const literal = codebase.checker?.getTypeAtLocation(node);
    return literal?.isStringLiteral() ? literal.value : undefined;
  }
  const { type, initializer } = node as { type?: ts.TypeNode; initializer?: ts.Expression };
  if (type && ts.isLiteralTypeNode(type)) return constantKey(type.literal, codebase, depth);
  const isFixed = ts.isVariableDeclaration(node)
    ? ast.isConst(node) || (!!initializer && ast.onlyValueOf(node) === initializer)
    : ts.isPropertyAssignment(node) || ast.hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  if (!isFixed) return undefined;
  const value = ast.unwrap(initializer);
  const isSymbol = value
    ? ts.isCallExpression(value) && ast.isNamed(value.expression, 'Symbol')
    : !!type && ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.UniqueKeyword;
  if (!isSymbol) return value && constantKey(value, codebase, depth);
  const place = `${node.getSourceFile().fileName}:${String(node.pos)}`;
  return `[${ast.ownNameOf(node)?.text ?? 'symbol'}]${UNIQUE}${place}`;
}

/** `const { KEY } = KEYS`. An argument or a loop's entry is costly to type, and is no fixed name. */
function isTakenFromConstants(element: ts.BindingElement): boolean {
  const { initializer } = ts.walkUpBindingElementsAndPatterns(element);
  const root = initializer && ast.rootOf(initializer);
  if (!root || !ast.enclosingFunction(element)) return !!root;
  const holder = ast.declarationOf(root);
  if (!holder || !ast.enclosingFunction(holder)) return ts.isIdentifier(root) || !!requiredBy(root);
  const value = ast.unwrap(ast.onlyValueOf(holder));
  return !!value && (ts.isObjectLiteralExpression(value) || !!requiredBy(value));
}

/** An entry of a `nameIndex`: anything that has a member's name. */
export interface Named {
  name: ts.Node;
}

/** A placeholder for any computed key, which takes a lookup to resolve. */
export const COMPUTED_KEY = `[${UNIQUE}]`;

/**
 * Looks up by key what `collect` finds in the files of a program, and reads only the files that may
 * have that key. `name` and `variant` tell one `collect` from another, as for `indexedFacts`.
 */
export function nameIndex<Entry extends Named>(
  collect: (source: ts.SourceFile) => Entry[],
  name: string,
  variant?: string,
): (key: string, codebase: Codebase) => readonly Entry[] {
  const entriesIn = cached(collect);
  const keysIn = (source: ts.SourceFile): string[] | undefined => {
    const keys = entriesIn(source).map((entry) => spelledKeyOf(entry.name) ?? COMPUTED_KEY);
    return keys.length > 0 ? [...new Set(keys)] : undefined;
  };
  const keysByFile = indexedFacts(name, keysIn, variant);
  const filesByKey = cached((program: ts.Program) => {
    const byKey = new Map<string, string[]>();
    for (const [file, keys] of keysByFile(program))
      for (const key of keys) append(byKey, key, file);
    return byKey;
  });
  const find = cachedWithin((codebase: Codebase, key: string) => {
    const { program } = codebase;
    const files = [key, COMPUTED_KEY].flatMap((each) => filesByKey(program).get(each) ?? []);
    return [...new Set(files)]
      .flatMap((file) => program.getSourceFile(file) ?? [])
      .flatMap((source) => entriesIn(source))
      .filter((entry) => keyOf(entry.name, codebase) === key);
  });
  return (key, codebase) => {
    const byKey = filesByKey(codebase.program);
    return byKey.has(key) || byKey.has(COMPUTED_KEY) ? find(codebase, key) : [];
  };
}
