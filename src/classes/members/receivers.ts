import ts from 'typescript';
import * as ast from '../../ast';
import { parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Receiver } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { receiversOfType } from '../hierarchy/typed-classes';
import type { Codebase, TypedCodebase } from '../symbols/codebase';

/** What `this` is at a node, where a class or a constructor function decides it. */
export function thisAt(node: ts.Node, codebase: Codebase): Receiver | undefined {
  const container = ast.thisContainerOf(node);
  if (!container) return undefined;
  if (ts.isClassLike(container.parent)) {
    return { cls: classOf(container.parent, codebase), isStatic: ast.isStaticElement(container) };
  }
  const { parent } = ast.outermostWrapper(container);
  const target = ast.isPlainAssignment(parent) ? ast.unwrap(parent.left) : undefined;
  if (target && ast.isAccess(target) && ast.objectOf(target.expression, 'prototype')) {
    return namedReceiver(target.expression, codebase);
  }
  const { parents, writes } = ast.attachmentsOf(container);
  const isConstructor = parents.length > 0 || writes.some(({ isStatic }) => !isStatic);
  return isConstructor ? { cls: classOf(container, codebase), isStatic: false } : undefined;
}

/** The receiver that syntax alone names: `this`, `super`, `A`, `A.prototype`, `this.constructor`. */
export function namedReceiver(given: ts.Expression, codebase: Codebase): Receiver | undefined {
  const expression = ast.unwrap(given);
  const place = ast.thisBindingOf(expression);
  if (place) return thisAt(place, codebase);
  if (ast.isSuper(expression)) {
    const self = thisAt(expression, codebase);
    const parent = self && parentOf(self.cls);
    return parent && { cls: parent, isStatic: self.isStatic };
  }
  const classObject = ast.objectOf(expression, 'prototype');
  const holder = classObject ?? ast.objectOf(expression, 'constructor');
  if (holder) {
    const named = namedReceiver(holder, codebase);
    const fits = named?.isStatic === !!classObject;
    return fits ? { cls: named.cls, isStatic: !classObject } : undefined;
  }
  const cls = ast.isName(expression) && classNamedBy(expression, codebase);
  return cls ? { cls, isStatic: true } : undefined;
}

/** The class itself: by a name, as `this` in static code, or as `this.constructor`. */
export function declarationOfClassNamedBy(
  expression: ts.Expression,
  codebase: Codebase,
): ts.Node | undefined {
  const named = namedReceiver(expression, codebase);
  return named?.isStatic ? named.cls.declaration : undefined;
}

/** The classes that an expression's type says it may be. A cast counts. */
export function receiversOf(expression: ts.Expression, codebase: TypedCodebase): Receiver[] {
  const named = isRetyped(expression) ? undefined : namedReceiver(expression, codebase);
  if (named) return [named];
  return receiversOfType(codebase.checker.getTypeAtLocation(expression), codebase);
}

function isRetyped(expression: ts.Expression): boolean {
  if (ast.castsOf(expression).length > 0) return true;
  const variable = ast.declarationOf(expression);
  if (variable && ts.isVariableDeclaration(variable) && ast.isThis(expression)) {
    return !!variable.type || (!!variable.initializer && isRetyped(variable.initializer));
  }
  if (!ast.isThisKeyword(expression)) return false;
  const container = ast.thisContainerOf(expression);
  return ast.hasBody(container) && !!ast.thisParameterOf(container);
}

/** Like `classNamedBy`, but falls back on the expression's type, and so finds built-ins too. */
export function classAt(
  expression: ts.Expression,
  codebase: TypedCodebase,
): ClassModel | undefined {
  const [only, ...others] = receiversOf(ast.unwrap(expression), codebase);
  return only?.isStatic && others.length === 0 ? only.cls : undefined;
}
