import ts from 'typescript';
import {
  inheritedConstructionOf,
  mayRunBeforeFields,
  ownConstructionRuns,
  type Stage,
  trailOf,
} from '../../construction/construction-order';
import {
  givesValue,
  type Initialization,
  initializationsOf,
} from '../../construction/field-initializations';
import { constructorBodyOf, runtimeBaseOf } from '../../effects/bodies';
import type { Run } from '../../effects/helpers';
import { certainUsesOf, possibleUsesOf, type SelfUse } from '../../effects/summary';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { isAbstract, isBareField, isTypeOnly } from '../../members/member-traits';
import { membersOf, overriddenBy, ownMember } from '../../members/members';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { isPrivateName } from '../../symbols/keys';
import { shortCircuits, wrapped } from '../../syntax/expressions';
import { isJavaScript } from '../../syntax/modifiers';
import { conditionalConstructionOf } from './conditional-uses';
import { isWriteLost } from './lost-writes';

/** A use of a subclass's field by code that an ancestor's constructor runs. */
type EarlyUse = Finding<Damage | 'mayBeReset' | 'mayBeUnset'>;

type Damage = 'missing' | 'reset' | 'unset';

export function earlyUsesIn(cls: ClassModel, followsConditions: boolean): EarlyUse[] {
  const members = membersOf(cls).filter(({ isStatic }) => !isStatic);
  const hasState = members.some((each) => each.kind !== 'method' || isPrivateName(each));
  // Typed code cannot call a method that its class does not declare.
  const mayBeCalled = (member: Member): boolean =>
    member.kind !== 'field' && (isJavaScript(member.node) || !!overriddenBy(member));
  const usesOf = followsConditions ? possibleUsesOf : certainUsesOf;
  if (!hasState || !members.some((each) => mayBeCalled(each) && mayRunBeforeFields(each, usesOf)))
    return [];

  const certain = earlyUsesOn(inheritedConstructionOf(cls), cls, false);
  const conditional = followsConditions
    ? earlyUsesOn(conditionalConstructionOf(cls), cls, true)
    : [];
  // Where both runs have a finding, the certain one stands.
  return [...new Map([...conditional, ...certain]).values()];
}

function earlyUsesOn(
  run: Run<Stage>,
  cls: ClassModel,
  isConditional: boolean,
): Map<string, EarlyUse> {
  const found = new Map<string, EarlyUse>();
  for (const { use, frame, framesBefore } of run.steps) {
    const field =
      frame.cls === cls && !use.isOnParent && ownMember(cls, { ...use, isStatic: false });
    if (!field) continue;
    const isWritten = run.frames
      .slice(0, framesBefore)
      .some((other) =>
        possibleUsesOf(other).some(
          ({ key, node, reads, writes }) =>
            key === use.key &&
            writes &&
            (!reads || shortCircuits(wrapped(node).parent)) &&
            (other !== frame || wrapped(node).parent.end <= use.node.pos),
        ),
      );
    const harm = harmOf(use, field, isWritten, run);
    // A constructor that runs the method again restores what it wrote.
    if (harm === 'reset' && ownConstructionRuns(cls, frame.code)) continue;
    const place = `${String(frame.code.pos)} ${use.key}`;
    if (!harm || found.has(place)) continue;
    const hazard = harm === 'reset' ? 'mayBeReset' : 'mayBeUnset';
    const data = {
      name: field.name,
      subclass: cls.name,
      trail: trailOf(frame),
      advice: adviceOnReset(field),
    };
    found.set(place, { node: use.name, messageId: isConditional ? hazard : harm, data });
  }
  return found;
}

function harmOf(
  use: SelfUse,
  field: Member,
  isWritten: boolean,
  run: Run<Stage>,
): Damage | undefined {
  // An auto-accessor keeps its value in a private field.
  if (isPrivateName(field) || (field.kind === 'accessor' && ts.isPropertyDeclaration(field.node))) {
    return isTypeOnly(field) && !isPrivateName(field) ? undefined : 'missing';
  }
  const initializations = initializationsOf(field);
  const [parentCall] = parentConstructorCalls(constructorBodyOf(field.owner));
  const isLate = ({ by, node }: Initialization): boolean =>
    by === 'declaration' || !parentCall || node.pos >= parentCall.end;
  if (!initializations.every(isLate)) return undefined;
  const isUnset =
    use.reads &&
    !isWritten &&
    initializations.some(givesValue) &&
    !isInherited(field) &&
    unguardedReadsOf(use.node).length > 0;
  if (isUnset) return 'unset';
  return isWriteLost(use, field, run) ? 'reset' : undefined;
}

/** Whether an ancestor has given the object this member by then. */
function isInherited(field: Member): boolean {
  const base = overriddenBy(field) ?? runtimeBaseOf(field);
  return !!base && !isAbstract(base);
}

function adviceOnReset(field: Member): string {
  if (!isBareField(field) || initializationsOf(field).length > 1)
    return 'Set it in one place only.';
  return isJavaScript(field.node) ? 'Remove the field declaration.' : 'Mark the field `declare`.';
}
