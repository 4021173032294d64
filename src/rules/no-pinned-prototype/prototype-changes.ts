// What a constructor does to the prototype of the object that it builds.
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { selfTestFor } from '../../effects/self-uses';
import type { Codebase } from '../../hierarchy/model';
import { throughVariables } from '../../hierarchy/variables';
import {
  isAccess,
  lastNameOf,
  objectOf,
  rootOf,
  shortCircuits,
  unwrap,
} from '../../syntax/expressions';
import { runsLater } from '../../syntax/functions';
import { contains, walk } from '../../syntax/walk';
import { prototypeChangeOf } from '../../syntax/writes';

const SETS_PROTOTYPE = /setPrototypeOf|__proto__/;

/** `Name.prototype`, whatever is constructed, or else `other`, which is taken to be right. */
export type PrototypeSet = ts.Expression | 'other';

/** The last prototype that a constructor gives its object, if any. */
export function prototypeSetBy({
  fn: { body },
  cls: { codebase },
}: Body): PrototypeSet | undefined {
  const isSelf = (given: ts.Expression): boolean => {
    const object = unwrap(given);
    // Babel passes `_assertThisInitialized(_this)`.
    return selfTestFor(body)(ts.isCallExpression(object) ? object.arguments[0] : object);
  };
  let last: PrototypeSet | undefined;
  walk(body, (node) => {
    const change = changeAt(node, codebase);
    if (change && isSelf(change.object) && !keepsPrototype(change)) {
      const pin = change.prototype && namedPrototypeIn(change.prototype, codebase);
      last = pin && !isConditional(node, body) ? pin : 'other';
    }
    return !runsLater(node);
  });
  return last;
}

interface Change {
  object: ts.Expression;
  prototype?: ts.Expression;
}

/** A change of a prototype, or a call of a helper that may make one. */
function changeAt(node: ts.Node, codebase: Codebase): Change | undefined {
  const direct = prototypeChangeOf(node);
  if (direct ?? !ts.isCallExpression(node)) return direct;
  const {
    expression: callee,
    arguments: [object, second],
  } = node;
  const name = lastNameOf(callee) ?? '';
  if (!object || unwrap(object).kind === ts.SyntaxKind.StringLiteral) return undefined;
  if (/^_*setPrototypeOf$/i.test(name)) return { object, prototype: second };
  const mayBeGivenSelf = unwrap(object).kind === ts.SyntaxKind.ThisKeyword || name.startsWith('_');
  const isName = ts.isIdentifier(callee) || isAccess(callee);
  const helper = mayBeGivenSelf && isName ? codebase.definitionOf(callee) : undefined;
  const isHelper = /^(?!get).*proto/i.test(name) || SETS_PROTOTYPE.test(helper?.getText() ?? '');
  return isHelper ? { object } : undefined;
}

/** `this.constructor` is read from the very prototype that is wrong. */
function keepsPrototype({ object, prototype }: Change): boolean {
  const owner = prototype && objectOf(prototype, 'prototype');
  return (owner && objectOf(owner, 'constructor'))?.getText() === unwrap(object).getText();
}

function namedPrototypeIn(prototype: ts.Expression, codebase: Codebase): ts.Expression | undefined {
  const value = throughVariables(prototype, codebase);
  const owner = objectOf(value, 'prototype');
  const root = owner && rootOf(owner);
  if (!root || !ts.isIdentifier(root)) return undefined;
  // A parameter or a local variable holds another class on each call, as `_newTarget` does.
  const definition = codebase.definitionOf(root);
  const constructor = ts.findAncestor(value, runsLater);
  const isLocal =
    definition && constructor && definition !== constructor && contains(constructor, definition);
  return isLocal || lastNameOf(owner) === 'constructor' ? undefined : value;
}

/** A test for `Object.setPrototypeOf` itself holds in every engine. */
function isConditional(node: ts.Node, body: ts.Node): boolean {
  return !!ts.findAncestor(node.parent, (outer) => {
    if (outer === body) return 'quit';
    const condition = ts.isIfStatement(outer)
      ? outer.expression
      : ts.isConditionalExpression(outer)
        ? outer.condition
        : ts.isBinaryExpression(outer) && shortCircuits(outer)
          ? outer.left
          : undefined;
    return condition ? !SETS_PROTOTYPE.test(condition.getText()) : ts.isCaseOrDefaultClause(outer);
  });
}
