import ts from 'typescript';
import { isPatched, isWorking } from '../../hiding/removals';
import { parentOf } from '../../hierarchy/ancestors';
import { isBuiltIn, type TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { effectiveMember } from '../../hierarchy/member-traits';
import { findMember } from '../../hierarchy/members';
import type { Member } from '../../hierarchy/model';
import { namedReceiver, receiversOf } from '../../hierarchy/receivers';
import { isRealClass } from '../../hierarchy/typed-classes';
import { lifecyclePhaseOf, soundsLikeTeardown } from '../../super-calls/lifecycle-names';
import { bindingNamesOf } from '../../syntax/classes';
import { isNullish, objectOf, unwrap } from '../../syntax/expressions';
import { indexOf, writesIn } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';
import { type Deletion, deletionOf, type PropertyWrite } from '../../syntax/writes';
import { mayBeMethodName } from './method-names';

export interface MethodDeletion {
  deletion: Deletion;
  member: Member;
  /** `delete` removes own properties only, so it works on the declaring prototype alone. */
  hasEffect: boolean;
}

/** Each `delete` in a file of a method or accessor that lives on a class's prototype. */
export function methodDeletionsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): MethodDeletion[] {
  if (!source.text.includes('delete')) return [];
  const { changes, calls } = indexOf(source);
  const reflective = source.text.includes('deleteProperty') ? calls : [];
  return [...changes.filter(ts.isDeleteExpression), ...reflective].flatMap((node) => {
    const deletion = deletionOf(node);
    const key = deletion && keyOf(deletion.name, codebase);
    if (!deletion || key === undefined) return [];
    // Most deletes remove data, and the object's type can take long to infer.
    if (!mayBeMethodName(key, codebase)) return [];
    const receivers = receiversOf(unwrap(deletion.receiver), codebase);
    const members = receivers.map(({ cls, isStatic }) =>
      isStatic ? undefined : findMember(cls, { key, isStatic }),
    );
    const [member] = members.flatMap((each) => (each ? effectiveMember(each) : []));
    if (!member || !members.every((each) => each && livesOnPrototype(effectiveMember(each))))
      return [];
    if (isPatched(member, source)) return [];
    const hasEffect =
      !!objectOf(deletion.receiver, 'prototype') && receivers[0]?.cls === member.owner;
    return [{ deletion, member, hasEffect }];
  });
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

export interface NullAssignment {
  write: PropertyWrite;
  base: Member;
}

/** Each write by which a subclass blanks an inherited method, other than those that declare it. */
export function nullAssignmentsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): NullAssignment[] {
  return writesIn(source).flatMap((write) => {
    const { value, receiver, name } = write;
    if (!value || !ts.isExpression(value) || !isNullish(value)) return [];
    const named = namedReceiver(receiver, codebase);
    const key = named && parentOf(named.cls) && keyOf(name, codebase);
    const found = named && key !== undefined ? findMember(named.cls, { ...named, key }) : undefined;
    const base = found && effectiveMember(found);
    if (base?.kind !== 'method' || base.owner === named?.cls) return [];
    return isWorking(base, 'method') && !isPatched(base, source) ? [{ write, base }] : [];
  });
}

/** Whether code runs while its object is being torn down, when letting go of things is normal. */
export function isInTeardown(node: ts.Node): boolean {
  const container = thisContainerOf(node);
  const [name = ''] = container ? bindingNamesOf(container) : [];
  return lifecyclePhaseOf(name) === 'teardown' || soundsLikeTeardown(name);
}
