import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { append, cached } from '../../util';
import { cachedByCode, type Code } from '../effects/bodies';
import { effectsOf } from '../effects/summary';
import { alwaysRuns, isCaught } from '../flow/paths';

/** One assignment or definition of a field during construction. */
export interface Initialization {
  by: 'constructor' | 'declaration';
  node: ts.Node;
  /** The expression or the parameter. A bare field has none, and is set to `undefined`. */
  value?: ts.Node;
  /** Defining replaces an accessor, where assigning calls it. */
  defines: boolean;
  /** Every run makes this one, or another by the same constructor. */
  isCertain: boolean;
}

const assignmentsOf = cached(({ declaration, codebase }: ClassModel) => {
  const byKey = new Map<string, Initialization[]>();
  const body = ast.constructorOf(declaration)?.body;
  if (!body) return byKey;

  for (const { node, name, value } of classes.constructorWritesOf(declaration)) {
    const key = classes.keyOf(name, codebase);
    if (key === undefined) continue;
    append(byKey, key, { by: 'constructor', node, value, defines: false, isCertain: false });
  }
  for (const writes of byKey.values()) {
    const nodes = writes.map(({ node }) => node).filter((node) => !isCaught(node));
    const isCertain = nodes.length > 0 && alwaysRuns(body, nodes);
    for (const write of writes) write.isCertain = isCertain;
  }
  return byKey;
});

/** In the order in which they run. */
export function initializationsOf(member: Member): Initialization[] {
  const { node, owner, origin, isStatic, key } = member;
  const isStored = ts.isPropertyDeclaration(node) || ts.isParameter(node) || origin === 'assigned';
  if (!isStored || origin === 'merged' || ast.isAmbient(owner.declaration)) return [];
  const assignments = isStatic ? [] : (assignmentsOf(owner).get(key) ?? []);
  if (origin === 'assigned' || classes.isTypeOnly(member)) return assignments;
  const value = ts.isParameter(node)
    ? node
    : classes.isBareField(member)
      ? undefined
      : member.value;
  const defines = classes.definesBareFields(node, owner.codebase);
  return [{ by: 'declaration', node, value, defines, isCertain: true }, ...assignments];
}

/**
 * Whether a value is made from the one that the member had: `this.x = this.x ?? 0`, or a wrapper
 * around a method that the constructor has saved first.
 */
export function usesPreviousValue(
  { value, node }: Initialization,
  { key, owner }: Member,
): boolean {
  if (!value) return false;
  const readsMember = (each: ts.Node): each is ts.Node => {
    if (ts.isBindingElement(each))
      return (
        ast.isThis(ast.destructuredObjectOf(each)) &&
        ast.textOfName(each.propertyName ?? each.name) === key
      );
    // `debounced(this, 'name')` looks the member up itself.
    if (ts.isCallExpression(each)) {
      const names = each.arguments.map(ast.unwrap).filter(ts.isStringLiteralLike);
      return (
        each.arguments.some((argument) => ast.isThis(argument)) &&
        names.some(({ text }) => text === key)
      );
    }
    return (
      ast.isAccess(each) &&
      isSelfOrPrototype(each.expression) &&
      classes.keyOfAccess(each, owner.codebase) === key
    );
  };
  const earlier = (
    ts.isBinaryExpression(node) ? classes.constructorWritesOf(owner.declaration) : []
  ).filter((write) => write.node.end <= node.pos);
  const sources = new Set([value]);
  for (const source of sources) {
    if (ast.findAll(source, readsMember).length > 0) return true;
    for (const each of ast.findAll(source, ts.isExpression)) {
      const copy =
        ts.isIdentifier(each) && ast.isReference(each)
          ? ast.declarationOf(each, ast.thisContainerOf(node))
          : earlier.find(({ name }) => ast.textOfName(name) === ast.accessedName(each))?.value;
      if (copy && copy.end <= node.pos && !ts.isParameter(copy)) sources.add(copy);
    }
  }
  return false;
}

function isSelfOrPrototype(object: ts.Expression): boolean {
  return (
    ast.isThis(object) ||
    ast.isSuper(object) ||
    /\b(?:proto|prototype|getPrototypeOf)\b/.test(ast.identifiersAndStrings(object))
  );
}

/** The expression that an initialization stores, where it has one. */
export function storedExpressionOf({ value }: Initialization): ts.Expression | undefined {
  return value && ts.isExpression(value) ? ast.unwrap(value) : undefined;
}

export function givesValue({ value }: Initialization): boolean {
  return !!value && !ast.isNullish(value);
}

/** What `Object.assign(this, …)`, `Object.defineProperty(this, …)` and the like put on the object. */
export const writesByCallsIn = cachedByCode((code: Code) =>
  effectsOf(code).flatMap(({ node: call, isDeferred }) =>
    (ts.isCallExpression(call) ? ast.propertyWritesOf(call) : []).flatMap((write) => {
      const key = ast.isThis(write.receiver, code.code)
        ? classes.keyOf(write.name, code.cls.codebase)
        : undefined;
      return key === undefined ? [] : { ...write, key, call, isDeferred };
    }),
  ),
);
