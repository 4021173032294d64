import ts from 'typescript';
import { parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { Receiver } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { receiversOfType } from '../hierarchy/typed-classes';
import type { Codebase, TypedCodebase } from '../symbols/codebase';
import {
  castsOf,
  isAccess,
  isName,
  isPlainAssignment,
  isSuper,
  objectOf,
  unwrap,
  wrapped,
} from '../syntax/expressions';
import { hasBody, thisContainerOf, thisParameterOf } from '../syntax/functions';
import { isStaticElement } from '../syntax/modifiers';
import { isThis, isThisKeyword, placeOfThis } from '../variables/aliases';
import { declarationOf } from '../variables/declared-names';
import { attachmentsOf } from '../writes/attachments';

/** What `this` is at a node, where a class or a constructor function decides it. */
export function thisAt(node: ts.Node, codebase: Codebase): Receiver | undefined {
  const container = thisContainerOf(node);
  if (!container) return undefined;
  if (ts.isClassLike(container.parent)) {
    return { cls: classOf(container.parent, codebase), isStatic: isStaticElement(container) };
  }
  const { parent } = wrapped(container);
  const target = isPlainAssignment(parent) ? unwrap(parent.left) : undefined;
  if (target && isAccess(target) && objectOf(target.expression, 'prototype')) {
    return namedReceiver(target.expression, codebase);
  }
  const { parents, writes } = attachmentsOf(container);
  const isConstructor = parents.length > 0 || writes.some(({ isStatic }) => !isStatic);
  return isConstructor ? { cls: classOf(container, codebase), isStatic: false } : undefined;
}

/** The receiver that syntax alone names: `this`, `super`, `A`, `A.prototype`, `this.constructor`. */
export function namedReceiver(given: ts.Expression, codebase: Codebase): Receiver | undefined {
  const expression = unwrap(given);
  const place = placeOfThis(expression);
  if (place) return thisAt(place, codebase);
  if (isSuper(expression)) {
    const self = thisAt(expression, codebase);
    const parent = self && parentOf(self.cls);
    return parent && { cls: parent, isStatic: self.isStatic };
  }
  const classObject = objectOf(expression, 'prototype');
  const holder = classObject ?? objectOf(expression, 'constructor');
  if (holder) {
    const named = namedReceiver(holder, codebase);
    const fits = named?.isStatic === !!classObject;
    return fits ? { cls: named.cls, isStatic: !classObject } : undefined;
  }
  const cls = isName(expression) && classNamedBy(expression, codebase);
  return cls ? { cls, isStatic: true } : undefined;
}

/** The classes that an expression's type says it may be. A cast counts. */
export function receiversOf(expression: ts.Expression, codebase: TypedCodebase): Receiver[] {
  const named = isRetyped(expression) ? undefined : namedReceiver(expression, codebase);
  if (named) return [named];
  return receiversOfType(codebase.checker.getTypeAtLocation(expression), codebase);
}

function isRetyped(expression: ts.Expression): boolean {
  if (castsOf(expression).length > 0) return true;
  const variable = declarationOf(expression);
  if (variable && ts.isVariableDeclaration(variable) && isThis(expression)) {
    return !!variable.type || (!!variable.initializer && isRetyped(variable.initializer));
  }
  if (!isThisKeyword(expression)) return false;
  const container = thisContainerOf(expression);
  return hasBody(container) && !!thisParameterOf(container);
}

/** The class that an expression names, built-ins included. */
export function classAt(
  expression: ts.Expression,
  codebase: TypedCodebase,
): Receiver['cls'] | undefined {
  const [only, ...others] = receiversOf(unwrap(expression), codebase);
  return only?.isStatic && others.length === 0 ? only.cls : undefined;
}
