import ts from 'typescript';
import { immediateNodes } from '../flow/unconditional';
import { keyOf } from '../hierarchy/keys';
import type { Codebase } from '../hierarchy/model';
import { cached } from '../syntax/cache';
import { ownNameOf } from '../syntax/classes';
import {
  type Access,
  isAccess,
  isPlainAssignment,
  isSuper,
  isThis,
  lastNameOf,
  nameNodeOf,
  objectOf,
  operandsOf,
  unwrap,
} from '../syntax/expressions';
import { invocationOf, runsLater, type Usage, usageOf } from '../syntax/functions';
import { walk } from '../syntax/walk';

/** A place where code uses a member of the object that it runs on. */
export interface SelfUse extends Usage {
  node: Access | ts.BindingElement;
  name: ts.Node;
  key: string;
  isCalled: boolean;
  /** It goes past the class's own member: `super.m`, or `Parent.prototype.m.call(this)`. */
  isOnParent: boolean;
}

/** What compilers call to get at `this` in the ES5 form of a constructor. */
const RETURNS_SELF =
  /^(?:call|apply|_+(?:super|call_?super|possible_?constructor|assert_?this).*)$/i;

/** Recognizes `this`, and the variables in which some code keeps it. */
export const selfTestFor = cached((code: ts.Node): ((expression?: ts.Expression) => boolean) => {
  const aliases = new Set<string>();
  const isSelf = (given: ts.Expression | undefined): boolean => {
    const expression = given && unwrap(given);
    return (
      isThis(expression) ||
      (!!expression && ts.isIdentifier(expression) && aliases.has(expression.text))
    );
  };
  const isConstructorFunction = !ts.isClassElement(code.parent);
  const givesSelf = (value: ts.Expression): boolean =>
    operandsOf(value, ts.SyntaxKind.BarBarToken).some(
      (each) =>
        isSelf(each) ||
        (isConstructorFunction &&
          ts.isCallExpression(each) &&
          isSelf(each.arguments[0]) &&
          RETURNS_SELF.test(lastNameOf(each.expression) ?? '') &&
          !objectOf(each.expression, 'call')?.getText().includes('.')),
    );
  walk(code, (node) => {
    if (ts.isVariableDeclaration(node) && node.initializer && givesSelf(node.initializer)) {
      aliases.add(ownNameOf(node)?.text ?? '');
    } else if (isPlainAssignment(node) && ts.isIdentifier(node.left) && givesSelf(node.right)) {
      aliases.add(node.left.text);
    }
    return node === code || !runsLater(node);
  });
  return isSelf;
});

type UnkeyedUse = Omit<SelfUse, 'key'>;

function selfUsesAmong(nodes: Iterable<ts.Node>, code: ts.Node): UnkeyedUse[] {
  const isSelf = selfTestFor(code);
  const uses: UnkeyedUse[] = [];
  for (const node of nodes) {
    if (isAccess(node)) {
      const invocation = invocationOf(node);
      const isOnParent =
        isSuper(node.expression) ||
        (!!objectOf(node.expression, 'prototype') && isSelf(invocation?.thisArgument));
      if (!isOnParent && !isSelf(node.expression)) continue;
      const isCalled = invocation?.form === 'direct' || isSelf(invocation?.thisArgument);
      uses.push({ node, name: nameNodeOf(node), isCalled, isOnParent, ...usageOf(node) });
    } else if (ts.isBindingElement(node) && !node.dotDotDotToken) {
      const holder = node.parent.parent;
      const isOfSelf = ts.isVariableDeclaration(holder) && isSelf(holder.initializer);
      if (!isOfSelf || !ts.isObjectBindingPattern(node.parent)) continue;
      const name = node.propertyName ?? node.name;
      uses.push({ node, name, isCalled: false, isOnParent: false, reads: true, writes: false });
    }
  }
  return uses;
}

function withKeys(uses: UnkeyedUse[], codebase: Codebase): SelfUse[] {
  return uses.flatMap(({ node, name, isCalled, isOnParent, reads, writes }) => {
    const key = keyOf(name, codebase);
    return key === undefined ? [] : { node, name, key, isCalled, isOnParent, reads, writes };
  });
}

const certainUsesIn = cached((code: ts.Node) => selfUsesAmong(immediateNodes(code), code));

/** The uses that every run of a body or an initializer makes before it returns, in that order. */
export function certainSelfUses(code: ts.Node, codebase: Codebase): SelfUse[] {
  return withKeys(certainUsesIn(code), codebase);
}

/** The uses on any path, outside callbacks. */
export function possibleSelfUses(code: ts.Node, codebase: Codebase): SelfUse[] {
  const nodes: ts.Node[] = [];
  walk(code, (node) => nodes.push(node) > 0 && !runsLater(node));
  return withKeys(selfUsesAmong(nodes, code), codebase);
}
