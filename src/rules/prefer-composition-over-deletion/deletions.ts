import ts from 'typescript';
import { constructorBodyOf, findRuntimeMember } from '../../effects/bodies';
import { type Effect, effectsOf } from '../../effects/summary';
import { isPatched, isWorking } from '../../hiding/removals';
import { chainOf, hasKnownChainTo, isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isRealClass } from '../../hierarchy/typed-classes';
import type { Finding } from '../../linting/linted-file';
import { effectiveMember, ownerNameOf } from '../../members/member-traits';
import { findMember, ownMember } from '../../members/members';
import { namedReceiver, receiversOf } from '../../members/receivers';
import { isBuiltIn, type TypedCodebase } from '../../symbols/codebase';
import { throughVariables } from '../../symbols/constants';
import { keyOf } from '../../symbols/keys';
import { symbolOf } from '../../symbols/symbols';
import {
  isNullish,
  isSuper,
  lastNameOf,
  objectOf,
  rootOf,
  targetOf,
  unwrap,
} from '../../syntax/expressions';
import { callsOfMembersIn, indexOf } from '../../syntax/file-index';
import { isAmbient, isDecorated } from '../../syntax/modifiers';
import { descendantsOf } from '../../uses/descendants';
import { receiversOfUse, usageOfUse, usesOfKey } from '../../uses/member-uses';
import { mayAssignStatic } from '../../uses/own-statics';
import { isThis, isThisAccess } from '../../variables/aliases';
import { type Deletion, deletionOf, writesIn } from '../../writes/writes';

const HAS_OWN_METHODS = /^(?:Location|Window)$|GlobalScope$/;
const BINDS_METHODS = /(?:bind\w*|assign|makeAutoObservable)$/i;

/** Each `delete` in a file of an inherited static, or of a method or accessor on a class's prototype. */
export function methodDeletionsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): Finding<'deleted' | 'deleteHasNoEffect'>[] {
  const { changes } = indexOf(source);
  const reflective = callsOfMembersIn(source, ['deleteProperty']);
  return [...changes.filter(ts.isDeleteExpression), ...reflective].flatMap((node) => {
    const deletion = deletionOf(node);
    const key = deletion && keyOf(deletion.name, codebase);
    if (!deletion || key === undefined) return [];
    const inherited = inheritedStaticDeletedBy(deletion, key, codebase);
    if (inherited) {
      const data = { name: inherited.name, holder: ownerNameOf(inherited) };
      return { node: deletion.name, messageId: 'deleteHasNoEffect', data };
    }
    if (!showsItsClass(deletion.receiver, codebase)) return [];
    const receivers = receiversOf(unwrap(deletion.receiver), codebase);
    const members = receivers.map(({ cls, isStatic }) =>
      isStatic ? undefined : findMember(cls, { key, isStatic }),
    );
    const [member] = members.flatMap((each) => (each ? effectiveMember(each) : []));
    if (!member || !members.every((each) => each && livesOnPrototype(effectiveMember(each))))
      return [];
    const isOnPrototype = !!objectOf(deletion.receiver, 'prototype');
    if (isPatched(member, source)) return [];
    if (!isOnPrototype && receivers.some(({ cls }) => mayBeOwnProperty(member, cls, codebase)))
      return [];
    // `delete` removes own properties only, so it works on the declaring prototype alone.
    const hasEffect = isOnPrototype && receivers[0]?.cls === member.owner;
    const base = ownerNameOf(member);
    const data = { name: member.name, base, holder: `${base}.prototype` };
    return { node: deletion.name, messageId: hasEffect ? 'deleted' : 'deleteHasNoEffect', data };
  });
}

/** The static that a class only inherits, where no code may give it one of its own. */
function inheritedStaticDeletedBy(
  { receiver, node }: Deletion,
  key: string,
  codebase: TypedCodebase,
): Member | undefined {
  const named = namedReceiver(receiver, codebase);
  const found = named?.isStatic && findMember(named.cls, { key, isStatic: true });
  if (!found) return undefined;
  const { cls } = named;
  const member = effectiveMember(found);
  if (member.owner === cls || !hasKnownChainTo(cls, member.owner)) return undefined;
  // Typings may leave out a static of the class's own, and a decorator may add one.
  if (isAmbient(cls.declaration) || isDecorated(cls.declaration)) return undefined;
  const isLateBound =
    isThis(rootOf(receiver)) && !ts.findAncestor(node, ts.isClassStaticBlockDeclaration);
  if (isLateBound && descendantsOf(cls).some((each) => ownMember(each, member))) return undefined;
  return mayAssignStatic(cls, key) ? undefined : member;
}

/** `this`, a prototype, `new`, or a name with a written type. What else an object is, is a guess. */
function showsItsClass(given: ts.Expression, codebase: TypedCodebase): boolean {
  const object = throughVariables(given, codebase);
  if (isThis(object) || ts.isNewExpression(object) || objectOf(object, 'prototype')) return true;
  const name = unwrap(given);
  const definition = isThisAccess(name)
    ? symbolOf(name, codebase.checker)?.valueDeclaration
    : ts.isIdentifier(name) && codebase.definitionOf(name);
  if (!definition || isBuiltIn(definition, codebase)) return false;
  const { type, initializer } = definition as ts.VariableDeclaration;
  // A literal that is given a class's type has its methods as its own properties.
  if (ts.isObjectLiteralExpression(object)) return false;
  return (
    !!(type ?? ts.getJSDocType(definition)) || (!!initializer && ts.isNewExpression(initializer))
  );
}

/** Whether anything may have put the member on the object itself, where `delete` works. */
function mayBeOwnProperty(member: Member, cls: ClassModel, codebase: TypedCodebase): boolean {
  const { key, owner, node } = member;
  // Web IDL puts the members of a global object, and of `location`, on the object.
  if (isBuiltIn(node, codebase) && HAS_OWN_METHODS.test(cls.name)) return true;
  if (isDecorated(node) || findRuntimeMember(cls, member)?.kind === 'field') return true;
  const constructors = [...chainOf(cls)].flatMap((link) => constructorBodyOf(link) ?? []);
  return (
    constructors.flatMap(effectsOf).some(mayBindMethods) ||
    usesOfKey(codebase, key).some(
      (use) =>
        usageOfUse(use).writes &&
        receiversOfUse(use, codebase).every((each) => isOrExtends(each.cls, owner)) &&
        !member.declarations.includes(use.node.parent),
    ) ||
    descendantsOf(cls).some((each) => ownMember(each, member)?.kind === 'field')
  );
}

/** `autoBind(this)`, `Object.assign(this, …)` or `this[name] = …`. */
function mayBindMethods({ node, member }: Effect): boolean {
  const target = targetOf(node);
  if (!ts.isCallExpression(node)) return isThisAccess(target) && member === undefined;
  return (
    isThis(node.arguments[0]) &&
    !objectOf(target, 'bind') &&
    BINDS_METHODS.test(lastNameOf(target) ?? '')
  );
}

function livesOnPrototype(member: Member): boolean {
  // The platform keeps many accessors on the instance, as `window.location` is.
  const isPlatformAccessor =
    member.kind === 'accessor' && isBuiltIn(member.node, member.owner.codebase);
  return (
    member.kind !== 'field' &&
    isRealClass(member.owner) &&
    !isPlatformAccessor &&
    (isWorking(member, 'method') || (member.kind === 'accessor' && isWorking(member, 'set')))
  );
}

/** Each write by which a subclass blanks an inherited method, other than those that declare it. */
export function nullAssignmentsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): Finding<'blanked'>[] {
  return writesIn(source).flatMap(({ value, receiver, name }) => {
    if (!isNullish(value)) return [];
    const named = isSuper(receiver) ? undefined : namedReceiver(receiver, codebase);
    const key = named && parentOf(named.cls) && keyOf(name, codebase);
    const found = named && key !== undefined ? findMember(named.cls, { ...named, key }) : undefined;
    const base = found && effectiveMember(found);
    if (base?.kind !== 'method' || base.owner === named?.cls) return [];
    if (!isWorking(base, 'method') || isPatched(base, source)) return [];
    return { node: name, messageId: 'blanked', data: { name: base.name, base: ownerNameOf(base) } };
  });
}
