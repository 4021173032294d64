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
  writesByCallsIn,
} from '../../construction/field-initializations';
import { constructorBodyOf, findRuntimeMember, runtimeBaseOf } from '../../effects/bodies';
import type { Frame, Run } from '../../effects/helpers';
import { certainUsesOf, possibleUsesOf, type SelfUse } from '../../effects/summary';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { hasCompleteChain } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { isAbstract, isBareField, isTypeOnly } from '../../members/member-traits';
import { membersOf, overriddenBy, ownMember } from '../../members/members';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { isPrivateName, nameOfKey } from '../../symbols/keys';
import {
  isConstant,
  isNullish,
  isPlainAssignment,
  shortCircuits,
  wrapped,
} from '../../syntax/expressions';
import { isJavaScript } from '../../syntax/modifiers';
import { conditionalConstructionOf } from './conditional-uses';
import { isWriteLost } from './lost-writes';

/** A use of a subclass's field by code that an ancestor's constructor runs. */
type EarlyUse = Finding<Damage | 'mayBeReset' | 'mayBeUnset'>;

type Damage = 'missing' | 'reset' | 'unset';

export function earlyUsesIn(cls: ClassModel, followsConditions: boolean): EarlyUse[] {
  const members = membersOf(cls).filter(({ isStatic }) => !isStatic);
  const hasState =
    members.some((each) => each.kind !== 'method' || isPrivateName(each)) ||
    !!constructorBodyOf(cls);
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
    if (frame.cls !== cls || use.isOnParent) continue;
    const field = ownMember(cls, { key: use.key, isStatic: false });
    const isSetByCall = isSetByCallOnly(use.key, cls);
    if (!field && !isSetByCall) continue;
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
    const readsEarly = use.reads && !isWritten && unguardedReadsOf(use.node).length > 0;
    const harm = isSetByCall && readsEarly ? 'unset' : field && harmOf(use, field, readsEarly, run);
    // A constructor that runs the method again restores what it wrote.
    if (harm === 'reset' && ownConstructionRuns(cls, frame.code)) continue;
    const place = `${String(frame.code.pos)} ${use.key}`;
    if (!harm || found.has(place)) continue;
    const hazard = harm === 'reset' ? 'mayBeReset' : 'mayBeUnset';
    const data = {
      name: nameOfKey(use.key),
      subclass: cls.name,
      trail: trailOf(frame, cls),
      advice: field ? adviceOnReset(field) : '',
    };
    found.set(place, {
      node: use.name,
      messageId: isConditional ? hazard : harm,
      data,
      isHazard: isConditional || (harm === 'reset' && storesDefault(frame)),
    });
  }
  return found;
}

/** An ancestor's `this.visible = false` runs a setter, and the subclass's own default then wins. */
function storesDefault({ entry }: Frame<Stage>): boolean {
  const write = entry?.use.writes && wrapped(entry.use.node).parent;
  return !!write && isPlainAssignment(write) && isConstant(write.right);
}

function harmOf(
  use: SelfUse,
  field: Member,
  readsEarly: boolean,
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
  if (readsEarly && initializations.some(givesValue) && !isInherited(field)) return 'unset';
  return isWriteLost(use, field, run) ? 'reset' : undefined;
}

/** `Object.defineProperty(this, …)` or `Object.assign(this, …)` after `super()` declares no member. */
function isSetByCallOnly(key: string, cls: ClassModel): boolean {
  const constructor = constructorBodyOf(cls);
  const [parentCall] = parentConstructorCalls(constructor);
  const write = constructor && writesByCallsIn(constructor).find((each) => each.key === key);
  if (!write || !parentCall || write.call.pos < parentCall.end || isNullish(write.value))
    return false;
  const running = findRuntimeMember(cls, { key, isStatic: false });
  return running ? running.owner === cls && running.kind === 'field' : hasCompleteChain(cls);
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
