// Inherited methods that cannot work on a subclass, because of what they run on `this`.
import ts from 'typescript';
import { ownBodyOf, runningMemberOn, runningParentOf } from '../../effects/bodies';
import { certainSelfUses, possibleSelfUses } from '../../effects/self-uses';
import { isCaught } from '../../flow/unconditional';
import { removalsBy } from '../../hiding/removals';
import { parentOf } from '../../hierarchy/ancestors';
import { isPrivateName } from '../../hierarchy/keys';
import { allMembersOf, membersOf, ownMember } from '../../hierarchy/members';
import type { ClassModel, Member, Receiver } from '../../hierarchy/model';
import { selfAt } from '../../hierarchy/receivers';
import { callOf, isSuper } from '../../syntax/expressions';
import { type MemberUse, objectOfUse, usageOfUse } from '../../uses/member-uses';

const MOST_STEPS = 50;
const TESTS_ITS_CLASS = /\bin\s+this\b|\bthis\s*[!=]==?|[!=]==?\s*this\b(?!\.)/;

export interface Failure {
  /** `removed`: it only throws, or is blank. `private`: a `#name` that the class does not have. */
  cause: 'private' | 'removed';
  method: Member;
  culprit: Member;
  /** The class on which the method runs. */
  cls: ClassModel;
}

/** Why a call or a read of an inherited member always fails on a receiver. */
export function failureOfUse(use: MemberUse, given: Receiver): Failure | undefined {
  const object = objectOfUse(use);
  // `super.m()` runs on the subclass.
  const self = object && isSuper(object) ? selfAt(object, given.cls.codebase) : undefined;
  const receiver = self ?? given;
  const method = runningMemberOn(given.cls, { key: use.key, isStatic: given.isStatic });
  const runs = method?.kind === 'accessor' ? usageOfUse(use).reads : !!callOf(use.node);
  return method && runs && method.owner.declaration !== receiver.cls.declaration
    ? failureOf(method, receiver)
    : undefined;
}

function failureOf(method: Member, { cls, isStatic }: Receiver): Failure | undefined {
  const reached = new Set([method]);
  for (const member of reached) {
    const body = ownBodyOf(member, member.kind === 'accessor' ? 'get' : 'method')?.fn.body;
    if (!body || reached.size > MOST_STEPS) continue;
    const foreign =
      isStatic && member.owner !== cls && member.kind !== 'field'
        ? privateStaticUsedBy(member, body)
        : undefined;
    if (foreign) return { cause: 'private', method, culprit: foreign, cls };
    for (const use of certainSelfUses(body, member.owner.codebase)) {
      const ref = { key: use.key, isStatic };
      const holder = use.isOnParent ? runningParentOf(member.owner) : cls;
      const next = isPrivateName(ref) ? ownMember(member.owner, ref) : runningMemberOn(holder, ref);
      if (!next || (next.kind !== 'accessor' && !use.isCalled)) continue;
      const halves = { get: use.reads, method: true, set: use.writes };
      const fails = removalsBy(next).some(
        ({ how, half }) =>
          halves[half] &&
          (how === 'throws' || (how === 'blanked' && !callOf(use.node)?.questionDotToken)),
      );
      // A use in the class that takes the member away is reported where it stands.
      if (fails && next.owner !== member.owner)
        return { cause: 'removed', method, culprit: next, cls };
      if (use.reads) reached.add(next);
    }
  }
  return undefined;
}

/** Any path counts: `this.#name` in a static can never work on a subclass. */
function privateStaticUsedBy({ owner }: Member, body: ts.Node): Member | undefined {
  const text = body.getText();
  if (!text.includes('.#') || TESTS_ITS_CLASS.test(text)) return undefined;
  return possibleSelfUses(body, owner.codebase)
    .filter(({ name, node }) => ts.isPrivateIdentifier(name) && !isCaught(node))
    .flatMap(({ key }) => ownMember(owner, { key, isStatic: true }) ?? [])[0];
}

/** The inherited members that always run one which a class has taken away. */
export function keysThatFailThrough(stub: Member): string[] {
  const { owner: cls, isStatic } = stub;
  if (!removalsBy(stub).some(({ how }) => how !== 'never')) return [];
  return allMembersOf(parentOf(cls))
    .filter((member) => member.isStatic === isStatic && !ownMember(cls, member))
    .flatMap((member) => runningMemberOn(cls, member) ?? [])
    .filter((member) => failureOf(member, { cls, isStatic }))
    .map(({ key }) => key);
}

/** The static members of a class that use its `#private` statics through `this`. */
export function keysThatNeedOwnClass(cls: ClassModel): string[] {
  const statics = membersOf(cls).filter((member) => member.isStatic && !isPrivateName(member));
  const bodyOf = (member: Member): ts.Node | undefined =>
    ownBodyOf(member, member.kind === 'accessor' ? 'get' : 'method')?.fn.body;
  // An arrow function in a field keeps its own class as `this`.
  const methods = statics.filter(({ kind }) => kind !== 'field');
  const usesPrivate = methods.some((member) => {
    const body = bodyOf(member);
    return !!body && !!privateStaticUsedBy(member, body);
  });
  return usesPrivate
    ? methods.filter((member) => bodyOf(member)?.getText().includes('this')).map(({ key }) => key)
    : [];
}
