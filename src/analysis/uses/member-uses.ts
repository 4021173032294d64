import ts from 'typescript';
import * as ast from '../../ast';
import type { Access, Usage } from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Receiver, TypedCodebase } from '../../classes';
import { cachedWithin } from '../../util';
import { isTestedForPresence } from '../flow/conditions';
import { ownFilesOf } from './class-uses';

/** A place where code names a member of some object. */
export interface MemberUse {
  key: string;
  name: ts.Node;
  /** An access, or one entry of a destructuring pattern. */
  node: Access | ts.BindingElement | ts.ObjectLiteralElementLike;
}

/** The uses in a file of the keys that pass a test. The type of the object is not checked. */
export function memberUsesIn(
  source: ts.SourceFile,
  codebase: Codebase,
  isWanted: (key: string) => boolean,
  resolvesConstants = true,
): MemberUse[] {
  return usesIn(
    source,
    isWanted,
    resolvesConstants ? (name) => classes.keyOf(name, codebase) : classes.spelledKeyOf,
  );
}

/** Like `memberUsesIn`, but reads no other file. A computed name gets `COMPUTED_KEY`. */
export function spelledUsesIn(
  source: ts.SourceFile,
  isWanted: (key: string) => boolean,
): MemberUse[] {
  return usesIn(source, isWanted, (name) => classes.spelledKeyOf(name) ?? classes.COMPUTED_KEY);
}

function usesIn(
  source: ts.SourceFile,
  isWanted: (key: string) => boolean,
  keyOfName: (name: ts.Node) => string | undefined,
): MemberUse[] {
  const { accessesByName, otherAccesses, patterns } = ast.getFileIndex(source);
  const uses: MemberUse[] = [];
  const consider = (node: MemberUse['node'], name: ts.Node): void => {
    const key = keyOfName(name);
    if (key !== undefined && isWanted(key)) uses.push({ key, name, node });
  };
  accessesByName.forEach((accesses, key) => {
    if (isWanted(key))
      for (const node of accesses) uses.push({ key, name: ast.nameNodeOf(node), node });
  });
  for (const access of otherAccesses) consider(access, ast.nameNodeOf(access));
  for (const pattern of patterns) {
    if (ts.isObjectBindingPattern(pattern)) {
      for (const element of pattern.elements) {
        if (!element.dotDotDotToken) consider(element, element.propertyName ?? element.name);
      }
    } else {
      for (const entry of pattern.properties) if (entry.name) consider(entry, entry.name);
    }
  }
  return uses;
}

/** The expression whose member is used, where there is one: a parameter's pattern has none. */
export function objectOfUse({ node }: Pick<MemberUse, 'node'>): ts.Expression | undefined {
  if (ast.isAccess(node)) return node.expression;
  const holder = node.parent.parent;
  if (ts.isVariableDeclaration(holder) && !holder.type) return holder.initializer;
  return ast.isPlainAssignment(holder) ? holder.right : undefined;
}

export function receiversOfUse(use: MemberUse, codebase: TypedCodebase): Receiver[] {
  const object = objectOfUse(use);
  if (object) return classes.receiversOf(object, codebase);
  const { checker } = codebase;
  const pattern = use.node.parent;
  const type = ts.isObjectLiteralExpression(pattern)
    ? checker.getTypeOfAssignmentPattern(pattern)
    : checker.getTypeAtLocation(pattern);
  return classes.receiversOfType(type, codebase);
}

export function usageOfUse({ node }: MemberUse): Usage {
  return ast.isAccess(node) ? ast.usageOf(node) : { reads: true, writes: false };
}

export function usesOfKeyIn(source: ts.SourceFile, key: string, codebase: Codebase): MemberUse[] {
  return memberUsesIn(source, codebase, (each) => each === key);
}

/** A word that every use of a key contains: `dispose` for `[Symbol.dispose]`. */
export function wordOfKey(key: string): string {
  return (
    classes
      .nameOfKey(key)
      .match(/[\p{ID_Continue}$]+/gu)
      ?.at(-1) ?? ''
  );
}

/** The uses of a key on any object in the project's files, sorted by file name. */
export const usesOfKey = cachedWithin((codebase: Codebase, key: string): readonly MemberUse[] => {
  const word = wordOfKey(key);
  const files = ownFilesOf(codebase);
  // A use may also go through a constant that holds the key: `const SIZE = 'size'`.
  const constants = files
    .filter(({ text }) => text.includes(word))
    .flatMap((source) => ast.findNearText(source, ast.patternOfName(word), ts.isStringLiteralLike))
    .filter(({ text }) => text === key)
    .flatMap((literal) => ast.ownNameOf(ast.outermostWrapper(literal).parent)?.text ?? []);
  const words = [...new Set([word, ...constants])];
  const needsConstants = constants.length > 0 || key.startsWith('[');
  return files
    .filter(({ text }) => words.some((each) => text.includes(each)))
    .sort((one, other) => (one.fileName < other.fileName ? -1 : 1))
    .flatMap((source) => memberUsesIn(source, codebase, (each) => each === key, needsConstants));
});

/** Whether a use other than a call takes the method as a value, to be called elsewhere. */
export function passesMethodAsValue(node: MemberUse['node']): boolean {
  return !ast.isAccess(node) || (ast.usageOf(node).reads && !isTestedForPresence(node));
}

/** `super.m` and `Base.prototype.m` still find a method that an own property shadows. */
export function isOnPrototype(use: MemberUse): boolean {
  const object = objectOfUse(use);
  return !!object && (ast.isSuper(object) || !!ast.objectOf(object, 'prototype'));
}
