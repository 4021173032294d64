import ts from 'typescript';
import { cached } from '../../util';
import {
  isAccess,
  isBinary,
  isPlainAssignment,
  nameNodeOf,
  objectOf,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import { methodCallsIn, getFileIndex } from '../syntax/file-index';
import { asFunction, type FunctionWithBody, writtenBy } from '../syntax/functions';

/** A write of one property, by assignment, `Object.assign`, `defineProperty` or the like. */
export interface PropertyWrite {
  /** The assignment, call or object-literal entry that does it. */
  node: ts.Node;
  receiver: ts.Expression;
  name: ts.Node;
  /** An expression, or a method of an object literal. */
  value?: ts.Node;
  getter?: FunctionWithBody;
  setter?: FunctionWithBody;
  /** Defining replaces an accessor, where assigning calls it. */
  defines: boolean;
}

/** The methods of `Object` and `Reflect` that `propertyWritesOf` recognizes. */
export const WRITING_FUNCTIONS = ['assign', 'defineProperties', 'defineProperty', 'set'];

export function propertyWritesOf(node: ts.Node): PropertyWrite[] {
  if (isPlainAssignment(node) || isBinary(node, ts.SyntaxKind.AmpersandAmpersandEqualsToken)) {
    const target = unwrap(node.left);
    if (!isAccess(target)) return [];
    const { expression: receiver } = target;
    return [{ node, receiver, name: nameNodeOf(target), value: node.right, defines: false }];
  }
  if (!ts.isCallExpression(node)) return [];
  const [receiver, second, third] = node.arguments;
  if (!receiver || !second) return [];
  switch (staticCallName(node)) {
    case 'Object.defineProperty':
    case 'Reflect.defineProperty':
      return third ? writesOfDescriptor(node, receiver, second, third) : [];
    case 'Object.defineProperties':
      return writesOfDescriptors(receiver, second);
    case 'Reflect.set':
      return [{ node, receiver, name: second, value: third, defines: false }];
    case 'Object.assign':
      return node.arguments.slice(1).flatMap((source) => writesOfLiteral(receiver, source));
    default:
      return [];
  }
}

/** What copying an object literal onto `receiver` writes. */
export function writesOfLiteral(receiver: ts.Expression, literal: ts.Expression): PropertyWrite[] {
  return entriesOf(literal).flatMap((entry): PropertyWrite[] => {
    if (ts.isSpreadAssignment(entry)) return [];
    const write = { node: entry, receiver, name: entry.name, defines: false };
    if (ts.isGetAccessor(entry)) return [{ ...write, getter: asFunction(entry) }];
    if (ts.isSetAccessor(entry)) return [{ ...write, setter: asFunction(entry) }];
    return [{ ...write, value: valueOfEntry(entry) }];
  });
}

/** What a property descriptor writes. One that only changes attributes writes nothing. */
export function writesOfDescriptor(
  node: ts.Node,
  receiver: ts.Expression,
  name: ts.Node,
  descriptor: ts.Expression,
): PropertyWrite[] {
  const [value, get, set] = ['value', 'get', 'set'].map((part) => entryValue(descriptor, part));
  if (ts.isObjectLiteralExpression(unwrap(descriptor)) && !(value ?? get ?? set)) return [];
  const accessors = { getter: asFunction(get), setter: asFunction(set) };
  return [{ node, receiver, name, value, ...accessors, defines: true }];
}

export function writesOfDescriptors(receiver: ts.Expression, all: ts.Expression): PropertyWrite[] {
  return entriesOf(all).flatMap((entry) =>
    ts.isPropertyAssignment(entry)
      ? writesOfDescriptor(entry, receiver, entry.name, entry.initializer)
      : [],
  );
}

export function entryValue(literal: ts.Expression, key: string): ts.Node | undefined {
  const entry = entriesOf(literal).find(({ name }) => name && 'text' in name && name.text === key);
  return entry && valueOfEntry(entry);
}

function entriesOf(expression: ts.Expression): readonly ts.ObjectLiteralElementLike[] {
  const literal = unwrap(expression);
  return ts.isObjectLiteralExpression(literal) ? literal.properties : [];
}

function valueOfEntry(entry: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(entry)) return entry.initializer;
  return ts.isShorthandPropertyAssignment(entry) ? entry.name : entry;
}

export interface Deletion {
  node: ts.Node;
  receiver: ts.Expression;
  name: ts.Node;
}

export function deletionOf(node: ts.Node): Deletion | undefined {
  if (ts.isDeleteExpression(node)) {
    const target = unwrap(node.expression);
    if (isAccess(target)) return { node, receiver: target.expression, name: nameNodeOf(target) };
  } else if (ts.isCallExpression(node) && staticCallName(node) === 'Reflect.deleteProperty') {
    const [receiver, name] = node.arguments;
    if (receiver && name) return { node, receiver, name };
  }
  return undefined;
}

export interface PrototypeChange {
  node: ts.Node;
  object: ts.Expression;
  prototype: ts.Expression;
}

/** `Object.setPrototypeOf(object, prototype)` or `object.__proto__ = prototype`. */
export function prototypeChangeOf(node: ts.Node): PrototypeChange | undefined {
  if (isPlainAssignment(node)) {
    const object = objectOf(node.left, '__proto__');
    return object && { node, object, prototype: node.right };
  }
  if (!ts.isCallExpression(node)) return undefined;
  const name = staticCallName(node);
  if (name !== 'Object.setPrototypeOf' && name !== 'Reflect.setPrototypeOf') return undefined;
  const [object, prototype] = node.arguments;
  return object && prototype && { node, object, prototype };
}

export const writesIn = cached((source: ts.SourceFile): PropertyWrite[] =>
  [...getFileIndex(source).changes, ...methodCallsIn(source, WRITING_FUNCTIONS)].flatMap(
    propertyWritesOf,
  ),
);

/** The members that a file assigns with any operator, increments or decrements. */
export function memberChangesIn(
  source: ts.SourceFile,
): Pick<PropertyWrite, 'name' | 'node' | 'receiver'>[] {
  return getFileIndex(source).changes.flatMap((node) =>
    writtenBy(node)
      .filter(isAccess)
      .map((access) => ({ node, receiver: access.expression, name: nameNodeOf(access) })),
  );
}

export function prototypeChangesIn(source: ts.SourceFile): PrototypeChange[] {
  return [...methodCallsIn(source, ['setPrototypeOf']), ...getFileIndex(source).changes].flatMap(
    (node) => prototypeChangeOf(node) ?? [],
  );
}
