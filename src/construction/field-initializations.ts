import ts from 'typescript';
import { unconditionalNodes } from '../flow/unconditional';
import { constructorOf, constructorWritesOf } from '../hierarchy/declared-members';
import { keyOf } from '../hierarchy/keys';
import { definesBareFields, isBareField, isTypeOnly } from '../hierarchy/member-traits';
import type { ClassModel, Member } from '../hierarchy/model';
import { append, cached } from '../syntax/cache';
import { isNullish, isThisAccess, nameNodeOf, unwrap } from '../syntax/expressions';
import { isAmbient } from '../syntax/modifiers';
import { findAll } from '../syntax/walk';

/** One of the times that a class gives a field its value while an object is built. */
export interface Initialization {
  by: 'constructor' | 'declaration';
  node: ts.Node;
  /** The expression or the parameter. A bare field has none, and is set to `undefined`. */
  value?: ts.Node;
  /** Defining replaces an accessor, where assigning calls it. */
  defines: boolean;
  isCertain: boolean;
}

const assignmentsOf = cached(({ declaration, codebase }: ClassModel) => {
  const byKey = new Map<string, Initialization[]>();
  const body = constructorOf(declaration)?.body;
  const certain = new Set(body && unconditionalNodes(body));
  for (const { node, name, value } of constructorWritesOf(declaration)) {
    const key = keyOf(name, codebase);
    if (key === undefined) continue;
    const isCertain = certain.has(node);
    append(byKey, key, { by: 'constructor', node, value, defines: false, isCertain });
  }
  return byKey;
});

/** In the order in which they run. */
export function initializationsOf(member: Member): Initialization[] {
  const { node, owner, origin, isStatic, key } = member;
  const isStored = ts.isPropertyDeclaration(node) || ts.isParameter(node) || origin === 'assigned';
  if (!isStored || isAmbient(owner.declaration)) return [];
  const assignments = isStatic ? [] : (assignmentsOf(owner).get(key) ?? []);
  if (origin === 'assigned' || isTypeOnly(member)) return assignments;
  const value = ts.isParameter(node) ? node : isBareField(member) ? undefined : member.value;
  const defines = definesBareFields(node, owner.codebase);
  return [{ by: 'declaration', node, value, defines, isCertain: true }, ...assignments];
}

/** Whether a value is made from the one that the member had: `this.x = this.x ?? 0`. */
export function buildsOnPrevious({ value }: Initialization, { key, owner }: Member): boolean {
  return (
    !!value &&
    findAll(value, isThisAccess).some((access) => keyOf(nameNodeOf(access), owner.codebase) === key)
  );
}

/** The expression that an initialization stores, where it has one. */
export function storedExpressionOf({ value }: Initialization): ts.Expression | undefined {
  return value && ts.isExpression(value) ? unwrap(value) : undefined;
}

export function givesValue(initialization: Initialization): boolean {
  const stored = storedExpressionOf(initialization);
  return stored ? !isNullish(stored) : !!initialization.value;
}
