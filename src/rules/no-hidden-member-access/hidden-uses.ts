import type ts from 'typescript';
import {
  type Hiding,
  hidingsOf,
  isNotInheritable,
  ownHidingsOf,
} from '../../hiding/hidden-members';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { findMember } from '../../hierarchy/members';
import type { Receiver } from '../../hierarchy/model';
import { selfAt } from '../../hierarchy/receivers';
import { isNullish, isPlainAssignment, isSuper, wrapped } from '../../syntax/expressions';
import { contains } from '../../syntax/walk';
import {
  type MemberUse,
  memberUsesIn,
  objectOfUse,
  receiversOfUse,
  usageOfUse,
} from '../../uses/member-uses';
import { hiddenNameTest } from './hidden-names';

export interface HiddenUse {
  use: MemberUse;
  receiver: Receiver;
  hiding: Hiding;
  /** The object's type names no other class. */
  isOnlyReceiver: boolean;
}

/** The uses in a file of members that the object's type hides. */
export function hiddenUsesIn(source: ts.SourceFile, codebase: TypedCodebase): HiddenUse[] {
  return memberUsesIn(source, codebase, hiddenNameTest(codebase)).flatMap((use) => {
    const { reads, writes } = usageOfUse(use);
    if ((!reads && !writes) || blanks(use)) return [];
    const receivers = receiversOfUse(use, codebase);
    const found = receivers.flatMap((receiver) =>
      hidingsAt(use, receiver, codebase)
        .filter(({ only }) => !only || (only === 'read' ? reads : writes))
        .filter((hiding) => !hiding.isOwn || !isInside(hiding, use))
        .map((hiding) => ({ use, receiver, hiding, isOnlyReceiver: receivers.length === 1 })),
    );
    return found.slice(0, 1);
  });
}

function hidingsAt(use: MemberUse, { cls, isStatic }: Receiver, codebase: TypedCodebase): Hiding[] {
  const ref = { key: use.key, isStatic };
  const member = findMember(cls, ref);
  // The assignment that declares a member is no use of it.
  if (member?.nameNode === use.name) return [];
  const object = objectOfUse(use);
  const self = object && isSuper(object) ? selfAt(object, codebase) : undefined;
  // `super.m` runs on an instance of the subclass.
  const keptFromUs =
    self && member && isOrExtends(self.cls, member.owner)
      ? ownHidingsOf(member).filter(isNotInheritable)
      : [];
  return [...hidingsOf(cls, ref), ...keptFromUs];
}

function isInside({ by }: Hiding, { node }: MemberUse): boolean {
  return contains(by.declaration, node) || selfAt(node, by.codebase)?.cls === by;
}

/** `this.m = null` is the hiding itself. */
function blanks({ node }: MemberUse): boolean {
  const target = wrapped(node);
  const { parent } = target;
  return isPlainAssignment(parent) && parent.left === target && isNullish(parent.right);
}
