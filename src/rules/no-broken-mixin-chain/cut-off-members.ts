import type ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { finalsReplacedBy } from '../../contracts/finality';
import { halvesOf, ownBodyOf } from '../../effects/bodies';
import { isOnlyComment } from '../../effects/body-kinds';
import { onlyFails } from '../../effects/throwing';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { membersCopiedFrom } from '../../members/declared-members';
import { ownMember } from '../../members/members';
import {
  isUserContract,
  type Loss,
  lossWithout,
  requiredCallOf,
} from '../../super-calls/required-calls';
import { callsSuperSomewhere, superCallsOf } from '../../super-calls/super-calls';
import { lastNameOf, objectOf } from '../../syntax/expressions';
import { attachmentsOf } from '../../writes/attachments';

/** Why a member must not take the place of the one under it as it does. */
export type CutOff = { final: Contract } | { loss: Loss };

export function cutOffBy(member: Member): CutOff | undefined {
  const [final] = finalsReplacedBy(member);
  if (final) return { final };
  for (const half of halvesOf(member)) {
    const body = ownBodyOf(member, half);
    const required = body && requiredCallOf(member, half);
    if (
      !required ||
      onlyFails(body) ||
      (!isUserContract(required) && isOnlyComment(body.fn)) ||
      callsSuperSomewhere(superCallsOf(body, { ...member, half }))
    )
      continue;
    const loss = lossWithout(required, body);
    if (loss) return { loss };
  }
  return undefined;
}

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
