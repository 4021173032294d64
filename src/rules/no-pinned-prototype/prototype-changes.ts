// What a constructor does to the prototype of the object that it builds.
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { effectsOf } from '../../effects/summary';
import { conditionsAround } from '../../flow/conditions';
import type { Codebase } from '../../symbols/codebase';
import { throughVariables } from '../../symbols/constants';
import { ownNameOf } from '../../syntax/classes';
import { isName, lastNameOf, objectOf, rootOf, targetOf } from '../../syntax/expressions';
import { enclosingFunction, hasBody } from '../../syntax/functions';
import { isThis } from '../../variables/aliases';
import { isDeclaredIn } from '../../variables/declared-names';
import { wordingOf } from '../../variables/same-code';
import { type PrototypeChange, prototypeChangeOf } from '../../writes/writes';

/** `Name.prototype`, whatever is constructed, or else `other`, which is taken to be right. */
export type PrototypeSet = ts.Expression | 'other';

/** The last prototype that a constructor gives its object, if any. */
export function prototypeSetBy(body: Body): PrototypeSet | undefined {
  const { codebase } = body.cls;
  let last: PrototypeSet | undefined;
  for (const { node, isDeferred } of effectsOf(body)) {
    const change = isDeferred ? undefined : changeAt(node, codebase);
    if (!change || !isThis(change.object) || keepsPrototype(change)) continue;
    const pin = change.prototype && namedPrototypeIn(change.prototype, codebase);
    // A test for `Object.setPrototypeOf` itself holds in every engine.
    last = pin && conditionsAround(node).every(namesPrototypeSetter) ? pin : 'other';
  }
  return last;
}

function namesPrototypeSetter(code: ts.Node): boolean {
  return /setPrototypeOf|__proto__/.test(wordingOf(code));
}

type Change = Pick<PrototypeChange, 'object'> & Partial<PrototypeChange>;

/** A change of a prototype, or a call of a helper that may make one. */
function changeAt(node: ts.Node, codebase: Codebase): Change | undefined {
  const direct = prototypeChangeOf(node);
  if (direct ?? !ts.isCallExpression(node)) return direct;
  const [callee, object, second] = [targetOf(node), ...node.arguments];
  const name = lastNameOf(callee) ?? '';
  if (!object || !isThis(object)) return undefined;
  if (/^_*setPrototypeOf$/i.test(name)) return { object, prototype: second };

  const helper = isName(callee) ? codebase.definitionOf(callee) : undefined;
  const hasCode = !!helper && (hasBody(helper) || ts.isVariableDeclaration(helper));
  const isHelper = /^(?!get).*proto/i.test(name) || (hasCode && namesPrototypeSetter(helper));
  return isHelper ? { object } : undefined;
}

/** `this.constructor` is read from the very prototype that is wrong. */
function keepsPrototype({ prototype }: Change): boolean {
  return isThis(objectOf(objectOf(prototype, 'prototype'), 'constructor'));
}

function namedPrototypeIn(prototype: ts.Expression, codebase: Codebase): ts.Expression | undefined {
  const value = throughVariables(prototype, codebase);
  const owner = objectOf(value, 'prototype');
  const root = owner && rootOf(owner);
  if (!root || !ts.isIdentifier(root)) return undefined;
  // A parameter or a local variable holds another class on each call, as `_newTarget` does.
  const constructor = enclosingFunction(value);
  const isLocal =
    constructor && isDeclaredIn(constructor, root) && root.text !== ownNameOf(constructor)?.text;
  return isLocal || lastNameOf(owner) === 'constructor' ? undefined : value;
}
