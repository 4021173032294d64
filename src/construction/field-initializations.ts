import ts from 'typescript';
import { cachedByCode, type Code } from '../effects/bodies';
import { effectsOf } from '../effects/summary';
import { alwaysRuns, isCaught } from '../flow/paths';
import type { ClassModel, Member } from '../hierarchy/model';
import { constructorWritesOf } from '../members/declared-members';
import { isBareField, isTypeOnly } from '../members/member-traits';
import { append, cached } from '../support/cache';
import { definesBareFields } from '../symbols/compiler-options';
import { keyOf } from '../symbols/keys';
import { constructorOf } from '../syntax/classes';
import {
  accessedName,
  isAccess,
  isNullish,
  isSuper,
  nameNodeOf,
  unwrap,
} from '../syntax/expressions';
import { isReference, thisContainerOf } from '../syntax/functions';
import { isAmbient } from '../syntax/modifiers';
import { findAll } from '../syntax/walk';
import { destructuredObjectOf, isThis } from '../variables/aliases';
import { declarationOf } from '../variables/declared-names';
import { textOfName, wordingOf } from '../variables/same-code';
import { propertyWritesOf } from '../writes/writes';

/** One of the times that a class gives a field its value while an object is built. */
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
  const body = constructorOf(declaration)?.body;
  if (!body) return byKey;

  for (const { node, name, value } of constructorWritesOf(declaration)) {
    const key = keyOf(name, codebase);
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
  if (!isStored || origin === 'merged' || isAmbient(owner.declaration)) return [];
  const assignments = isStatic ? [] : (assignmentsOf(owner).get(key) ?? []);
  if (origin === 'assigned' || isTypeOnly(member)) return assignments;
  const value = ts.isParameter(node) ? node : isBareField(member) ? undefined : member.value;
  const defines = definesBareFields(node, owner.codebase);
  return [{ by: 'declaration', node, value, defines, isCertain: true }, ...assignments];
}

/**
 * Whether a value is made from the one that the member had: `this.x = this.x ?? 0`, or a wrapper
 * around a method that the constructor has saved first.
 */
export function buildsOnPrevious({ value, node }: Initialization, { key, owner }: Member): boolean {
  if (!value) return false;
  const readsMember = (each: ts.Node): each is ts.Node => {
    if (ts.isBindingElement(each))
      return (
        isThis(destructuredObjectOf(each)) && textOfName(each.propertyName ?? each.name) === key
      );
    // `debounced(this, 'name')` looks the member up itself.
    if (ts.isCallExpression(each)) {
      const names = each.arguments.map(unwrap).filter(ts.isStringLiteralLike);
      return (
        each.arguments.some((argument) => isThis(argument)) &&
        names.some(({ text }) => text === key)
      );
    }
    return (
      isAccess(each) &&
      isSelfOrPrototype(each.expression) &&
      keyOf(nameNodeOf(each), owner.codebase) === key
    );
  };
  const earlier = (
    ts.isBinaryExpression(node) ? constructorWritesOf(owner.declaration) : []
  ).filter((write) => write.node.end <= node.pos);
  const sources = new Set([value]);
  for (const source of sources) {
    if (findAll(source, readsMember).length > 0) return true;
    for (const each of findAll(source, ts.isExpression)) {
      const copy =
        ts.isIdentifier(each) && isReference(each)
          ? declarationOf(each, thisContainerOf(node))
          : earlier.find(({ name }) => textOfName(name) === accessedName(each))?.value;
      if (copy && copy.end <= node.pos && !ts.isParameter(copy)) sources.add(copy);
    }
  }
  return false;
}

function isSelfOrPrototype(object: ts.Expression): boolean {
  return (
    isThis(object) ||
    isSuper(object) ||
    /\b(?:proto|prototype|getPrototypeOf)\b/.test(wordingOf(object))
  );
}

/** The expression that an initialization stores, where it has one. */
export function storedExpressionOf({ value }: Initialization): ts.Expression | undefined {
  return value && ts.isExpression(value) ? unwrap(value) : undefined;
}

export function givesValue({ value }: Initialization): boolean {
  return !!value && !isNullish(value);
}

/** What `Object.assign(this, …)`, `Object.defineProperty(this, …)` and the like put on the object. */
export const writesByCallsIn = cachedByCode((code: Code) =>
  effectsOf(code).flatMap(({ node: call, isDeferred }) =>
    (ts.isCallExpression(call) ? propertyWritesOf(call) : []).flatMap((write) => {
      const key = isThis(write.receiver, code.code)
        ? keyOf(write.name, code.cls.codebase)
        : undefined;
      return key === undefined ? [] : { ...write, key, call, isDeferred };
    }),
  ),
);
