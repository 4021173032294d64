import type ts from 'typescript';
import { parentOf } from '../../hierarchy/ancestors';
import { membersCopiedFrom } from '../../hierarchy/declared-members';
import { ownMember } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { attachmentsOf } from '../../syntax/attachments';
import { lastNameOf, objectOf } from '../../syntax/expressions';

/**
 * The members that `applyMixins` or `Object.assign` copies onto a class. Each is given an owner
 * that lies over whatever the copy replaces, so that it reads like any other override.
 */
export function copiedMembersOf(cls: ClassModel): { source: ts.Expression; member: Member }[] {
  return attachmentsOf(cls.declaration).mixedIn.flatMap((source) => {
    const name = lastNameOf(objectOf(source, 'prototype') ?? source) ?? cls.name;
    return membersCopiedFrom(source, cls).flatMap((member) => {
      const over = ownMember(cls, member)?.origin === 'merged' ? parentOf(cls) : cls;
      return over ? [{ source, member: { ...member, owner: { ...cls, name, over } } }] : [];
    });
  });
}
