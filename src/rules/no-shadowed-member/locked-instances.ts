// Writes that fail because an ancestor has frozen or sealed the instance, or made a property read-only.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Code, Initialization } from '../../analysis';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import type { Finding } from '../../eslint';
import { cachedAlongChain, excerptOf, LOCKING_CALL } from '../../util';

const MAY_LOCK = /freeze|seal|preventExtensions|definePropert/;

interface LockedWrite {
  kind: 'addsToLocked' | 'assignsFrozen' | 'assignsReadOnly';
  write: OwnWrite;
  /** The code that forbids the write, and the class that it is in. */
  lock: ts.Node;
  base: ClassModel;
}

const mayLock = cachedAlongChain<ClassModel, boolean>(
  analysis.runtimeParentOf,
  ({ declaration }, above = false) =>
    above || (!ast.isAmbient(declaration) && MAY_LOCK.test(declaration.getText())),
);

export function lockedWritesIn(cls: ClassModel): Finding<LockedWrite['kind']>[] {
  const writes = [...writesToLockedInstance(cls), ...writesToPrototypeConstants(cls)];
  return writes.map(({ kind, write: { name, key }, lock, base }) => ({
    node: name,
    messageId: kind,
    data: {
      name: classes.nameOfKey(key),
      subclass: cls.name,
      base: base.name,
      lock: excerptOf(lock),
    },
  }));
}

/** What `Object.defineProperty(Base.prototype, …)` made read-only. */
const prototypeConstantsOf = cachedAlongChain<ClassModel, Member[]>(
  classes.parentOf,
  (cls, above = []) => {
    const own = ast
      .attachmentsOf(cls.declaration)
      .writes.filter(({ write, isStatic }) => !isStatic && isReadOnly(write));
    if (own.length === 0) return above;
    const isConstant = ({ nameNode }: Member): boolean =>
      own.some(({ write }) => write.name === nameNode);
    return [...above, ...classes.membersOf(cls).filter(isConstant)];
  },
);

function writesToPrototypeConstants(cls: ClassModel): LockedWrite[] {
  const parent = classes.parentOf(cls);
  const constants = (parent ? prototypeConstantsOf(parent) : []).filter(
    (member) =>
      classes.findMember(parent, member) === member &&
      classes.ownMember(cls, member)?.origin !== 'attached' &&
      classes.ownMember(cls, member)?.kind !== 'accessor',
  );
  const writes = constants.length > 0 ? ownWritesOf(cls, []) : [];
  return constants.flatMap(({ key, node: lock, owner: base }) => {
    const own = writes.filter((write) => write.key === key);
    return own.some(({ defines }) => defines)
      ? []
      : own.map((write) => ({ kind: 'assignsReadOnly' as const, write, lock, base }));
  });
}

function writesToLockedInstance(cls: ClassModel): LockedWrite[] {
  const parent = analysis.runtimeParentOf(cls);
  if (!parent || !mayLock(parent)) return [];
  const calls = analysis.inheritedConstructionOf(cls).frames.flatMap((frame) =>
    analysis
      .callsIn(frame)
      .filter(({ arguments: [object] }) => ast.isThis(object))
      .filter((call) => !analysis.isCaught(call) && analysis.alwaysRuns(frame.code, [call]))
      .map((call) => ({ call, base: frame.cls })),
  );
  const locks = calls.filter(({ call }) => LOCKING_CALL.test(ast.staticCallName(call) ?? ''));
  const frozen = locks.find(({ call }) => ast.staticCallName(call) === 'Object.freeze');
  const readOnly = calls.flatMap(({ call, base }) =>
    ast
      .propertyWritesOf(call)
      .filter(isReadOnly)
      .map((definition) => ({
        definition,
        base,
        key: classes.keyOf(definition.name, base.codebase),
      })),
  );
  if (locks.length + readOnly.length === 0) return [];

  const early = analysis.inheritedConstructionOf(cls, analysis.selfUsesOf).frames;
  const writes = ownWritesOf(cls, early);
  return writes.flatMap((write): LockedWrite | [] => {
    const { key, defines } = write;
    const inherited = analysis.findRuntimeMember(parent, { key, isStatic: false });
    const hasSetter = [inherited, classes.ownMember(cls, { key, isStatic: false })].some(
      (member) => member?.kind === 'accessor',
    );
    if (hasSetter && !defines) return [];
    const earlier = early.flatMap(writesOnThisIn).filter((each) => each.key === key);
    const found = readOnly.find((each) => each.key === key);
    if (found) {
      const { definition, base } = found;
      // A descriptor leaves the attributes of an existing property as they are.
      const existed =
        earlier.length > 1 ||
        (!!inherited && analysis.initializationsOf(inherited).some(isDeclaration));
      const isRedefined =
        !isAttributeFalse(definition, 'configurable') &&
        writes.some((each) => each.key === key && each.defines);
      return existed || isRedefined
        ? []
        : { kind: 'assignsReadOnly', write, lock: definition.node, base };
    }
    const lock = frozen ?? locks[0];
    const exists = inherited?.kind === 'field' || earlier.length > 0;
    // An unknown ancestor may define a setter, or the property itself.
    if (!lock || earlier.some((each) => each.defines) || !classes.hasCompleteChain(cls)) return [];
    const about = { write, lock: lock.call, base: lock.base };
    if (frozen) return { kind: 'assignsFrozen', ...about };
    return exists || early.some(addsUnknownKeys) ? [] : { kind: 'addsToLocked', ...about };
  });
}

function isReadOnly(write: PropertyWrite): boolean {
  return write.defines && !!write.value && isAttributeFalse(write, 'writable');
}

/** An attribute that a descriptor leaves out is false. */
function isAttributeFalse({ node }: PropertyWrite, attribute: string): boolean {
  const given = ts.isCallExpression(node)
    ? node.arguments[2]
    : (node as ts.PropertyAssignment).initializer;
  const descriptor = given && ast.unwrap(given);
  if (!descriptor || !ts.isObjectLiteralExpression(descriptor)) return false;
  if (descriptor.properties.some(ts.isSpreadAssignment)) return false;
  const value = ast.entryValue(descriptor, attribute);
  return !value || (ts.isExpression(value) && ast.truthOf(value) === false);
}

/** `this[key] = …`, or a call that is passed `this`. */
function addsUnknownKeys(code: Code): boolean {
  return analysis.effectsOf(code).some(({ node, member }) => {
    if (!ts.isCallOrNewExpression(node))
      return member === undefined && ast.isThisAccess(ast.targetOf(node));
    const isLock = LOCKING_CALL.test(ast.staticCallName(node) ?? '');
    const isParentCall = ts.isCallExpression(node) && ast.asInvocation(node).form !== 'direct';
    return (
      !isLock && !isParentCall && !!node.arguments?.some((each) => ast.isThis(each, code.code))
    );
  });
}

/** A property that a class puts on its instance. */
interface OwnWrite {
  name: ts.Node;
  key: string;
  defines: boolean;
}

function isDeclaration({ by }: Initialization): boolean {
  return by === 'declaration';
}

/** The class's fields and assignments, except those that may run before the instance is locked. */
function ownWritesOf(cls: ClassModel, early: readonly Code[]): OwnWrite[] {
  const fields = classes.membersOf(cls).flatMap((member) => {
    const declaration = member.isStatic
      ? undefined
      : analysis.initializationsOf(member).find(isDeclaration);
    return declaration && member.kind === 'field'
      ? { name: member.nameNode, key: member.key, defines: declaration.defines }
      : [];
  });
  const [parentCall] = analysis.parentConstructorCalls(analysis.constructorBodyOf(cls));
  const assigned = analysis
    .bodiesOfClass(cls)
    .filter(({ isStatic, code }) => !isStatic && !early.some((frame) => frame.code === code))
    .flatMap(writesOnThisIn);
  const isBefore = ({ name }: OwnWrite): boolean =>
    !!parentCall &&
    ast.contains(cls.declaration, name) &&
    !ts.isClassLike(cls.declaration) &&
    name.pos < parentCall.pos;
  const existing = new Set(assigned.filter(isBefore).map(({ key }) => key));
  return [...fields, ...assigned].filter(
    ({ name, key }) =>
      !existing.has(key) && !ts.isPrivateIdentifier(name) && !analysis.isCaught(name),
  );
}

function writesOnThisIn(code: Code): OwnWrite[] {
  const assigned = analysis
    .selfUsesOf(code)
    .filter(({ writes, isOnParent }) => writes && !isOnParent)
    .map(({ name, key }) => ({ name, key, defines: false }));
  return [...assigned, ...analysis.writesByCallsIn(code)];
}
