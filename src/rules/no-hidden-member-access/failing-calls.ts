// Inherited methods that cannot work on a subclass, because of what they run on `this`.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, MemberUse, Removal, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, Receiver } from '../../classes';
import type { Finding } from '../../eslint';

export type FailingUse = Finding<'privateStatic' | 'runsRemoved'>;

/** A disabled member or, without a `removal`, a static `#name` that the subclass does not have. */
interface Failure {
  culprit: Member;
  removal?: Removal;
}

/** Why a call or a read always fails on a receiver, in the inherited code that it runs. */
export function failureOfUse(use: MemberUse, given: Receiver): FailingUse | undefined {
  const object = analysis.objectOfUse(use);
  // `super.m()` runs on the subclass.
  const self =
    object && ast.isSuper(object) ? classes.thisAt(object, given.cls.codebase) : undefined;
  const receiver = self ?? given;
  const method = analysis.findRuntimeMember(given.cls, { key: use.key, isStatic: given.isStatic });
  const runs =
    method?.kind === 'accessor' ? analysis.usageOfUse(use).reads : !!ast.callOf(use.node);
  const { culprit, removal } = (method && runs && failureOf(method, receiver)) || {};
  if (!method || !culprit) return undefined;
  const [owner, subclass] = [classes.ownerNameOf(culprit), receiver.cls.name];
  const data = { name: method.name, culprit: culprit.name, owner, subclass };
  const messageId = removal ? 'runsRemoved' : 'privateStatic';
  return { node: use.name, messageId, data, isHazard: analysis.mayBeAbstractAgain(removal) };
}

function methodOrGetterOf(member: Member): Body | undefined {
  return analysis.ownBodyOf(member, member.kind === 'accessor' ? 'get' : 'method');
}

function failureOf(method: Member, { cls, isStatic }: Receiver): Failure | undefined {
  const start = methodOrGetterOf(method);
  if (!start) return undefined;
  const { frames, steps } = analysis.traceCalls([start], analysis.certainUsesOf, (use, frame) =>
    analysis.memberUsedBy(use, frame, cls),
  );
  for (const frame of isStatic ? frames : []) {
    const culprit = frame.cls !== cls && privateStaticUsedBy(frame);
    if (culprit) return { culprit };
  }
  // A use inside the class that disables the member is reported there.
  const [removal] = steps.flatMap(
    ({ use, member, frame }) =>
      (member && member.owner !== frame.cls && removalHitBy(use, member)) || [],
  );
  return removal && { culprit: removal.member, removal };
}

function removalHitBy(use: SelfUse, member: Member): Removal | undefined {
  const isOptional = !!ast.callOf(use.node)?.questionDotToken;
  return analysis
    .removalsBy(member)
    .find(
      ({ how, role }) =>
        analysis.runsBody(use, role) && (how === 'throws' || (how === 'blanked' && !isOptional)),
    );
}

/** Any path counts: `this.#name` in a static can never work on a subclass. */
function privateStaticUsedBy(body: Body): Member | undefined {
  const use = analysis
    .possibleUsesOf(body)
    .find(({ name, node }) => ts.isPrivateIdentifier(name) && !analysis.isCaught(node));
  // An arrow function in a field keeps its own class as `this`.
  if (!use || ts.isArrowFunction(body.fn) || analysis.testsThis(body.code)) return undefined;
  return analysis.memberUsedBy(use, body);
}

/** The inherited members that always use a member which the subclass has disabled. */
export function keysThatFailThrough(stub: Member): string[] {
  const { owner: cls, isStatic } = stub;
  if (!analysis.removalsBy(stub).some(({ how }) => how !== 'never')) return [];
  return classes
    .allMembersOf(classes.parentOf(cls))
    .filter((member) => member.isStatic === isStatic)
    .flatMap((member) => analysis.findRuntimeMember(classes.parentOf(cls), member) ?? [])
    .filter((member) => failureOf(member, { cls, isStatic }))
    .map(({ key }) => key);
}

/** The static members of a class that may use its `#private` statics through `this`. */
export function keysThatNeedOwnClass(cls: ClassModel): string[] {
  const statics = classes.membersOf(cls).filter(({ isStatic }) => isStatic);
  const usesPrivate = statics
    .map(methodOrGetterOf)
    .some((body) => body && privateStaticUsedBy(body));
  return usesPrivate ? statics.map(({ key }) => key) : [];
}
