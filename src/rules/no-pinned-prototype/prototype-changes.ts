// What a constructor does to the prototype of the object that it builds.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import type { PrototypeChange } from '../../ast';
import * as classes from '../../classes';
import type { Codebase } from '../../classes';

/** A hard-coded `Name.prototype`, or `other` for any other value, which is assumed to be right. */
type PrototypeSet = ts.Expression | 'other';

/** The last prototype that a constructor gives its object, if any. */
export function prototypeSetBy(body: Body): PrototypeSet | undefined {
  const { codebase } = body.cls;
  let last: PrototypeSet | undefined;
  for (const { node, isDeferred } of analysis.effectsOf(body)) {
    const change = isDeferred ? undefined : changeAt(node, codebase);
    if (!change || !ast.isThis(change.object) || keepsPrototype(change)) continue;
    const pin = change.prototype && namedPrototypeIn(change.prototype, codebase);
    // A test for `Object.setPrototypeOf` itself holds in every engine.
    last = pin && analysis.conditionsAround(node).every(namesPrototypeSetter) ? pin : 'other';
  }
  return last;
}

function namesPrototypeSetter(code: ts.Node): boolean {
  return /setPrototypeOf|__proto__/.test(ast.identifiersAndStrings(code));
}

type Change = Pick<PrototypeChange, 'object'> & Partial<PrototypeChange>;

/** A change of a prototype, or a call of a helper that may make one. */
function changeAt(node: ts.Node, codebase: Codebase): Change | undefined {
  const direct = ast.prototypeChangeOf(node);
  if (direct ?? !ts.isCallExpression(node)) return direct;
  const [callee, object, second] = [ast.targetOf(node), ...node.arguments];
  const name = ast.lastNameOf(callee) ?? '';
  if (!object || !ast.isThis(object)) return undefined;
  if (/^_*setPrototypeOf$/i.test(name)) return { object, prototype: second };

  const helper = ast.isName(callee) ? codebase.definitionOf(callee) : undefined;
  const hasCode = !!helper && (ast.hasBody(helper) || ts.isVariableDeclaration(helper));
  const isHelper = /^(?!get).*proto/i.test(name) || (hasCode && namesPrototypeSetter(helper));
  return isHelper ? { object } : undefined;
}

/** `this.constructor` is read from the very prototype that is wrong. */
function keepsPrototype({ prototype }: Change): boolean {
  return ast.isThis(ast.objectOf(ast.objectOf(prototype, 'prototype'), 'constructor'));
}

function namedPrototypeIn(prototype: ts.Expression, codebase: Codebase): ts.Expression | undefined {
  const value = classes.valueBehindVariables(prototype, codebase);
  const owner = ast.objectOf(value, 'prototype');
  const root = owner && ast.rootOf(owner);
  if (!root || !ts.isIdentifier(root)) return undefined;
  // A parameter or a local variable holds another class on each call, as `_newTarget` does.
  const constructor = ast.enclosingFunction(value);
  const isLocal =
    constructor &&
    ast.isDeclaredIn(constructor, root) &&
    root.text !== ast.ownNameOf(constructor)?.text;
  return isLocal || ast.lastNameOf(owner) === 'constructor' ? undefined : value;
}
