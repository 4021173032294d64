import ts from 'typescript';
import * as analysis from '../../analysis';
import type { CallTrace, ConstructionStage, Frame, Initialization, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import type { Finding } from '../../eslint';
import { conditionalConstructionOf } from './conditional-uses';
import { isWriteLost } from './lost-writes';

/** A use of a subclass's field by code that an ancestor's constructor runs. */
type EarlyUse = Finding<Failure | 'mayBeReset' | 'mayBeUnset'>;

type Failure = 'missing' | 'reset' | 'unset';

export function earlyUsesIn(cls: ClassModel, followsConditions: boolean): EarlyUse[] {
  const members = classes.membersOf(cls).filter(({ isStatic }) => !isStatic);
  const hasState =
    members.some((each) => each.kind !== 'method' || classes.isPrivateName(each)) ||
    !!analysis.constructorBodyOf(cls);
  // Typed code cannot call a method that its class does not declare.
  const mayBeCalled = (member: Member): boolean =>
    member.kind !== 'field' && (ast.isJavaScript(member.node) || !!classes.overriddenBy(member));
  const usesOf = followsConditions ? analysis.possibleUsesOf : analysis.certainUsesOf;
  if (
    !hasState ||
    !members.some((each) => mayBeCalled(each) && analysis.mayRunBeforeFields(each, usesOf))
  )
    return [];

  const certain = earlyUsesOn(analysis.inheritedConstructionOf(cls), cls, false);
  const conditional = followsConditions
    ? earlyUsesOn(conditionalConstructionOf(cls), cls, true)
    : [];
  // Where both traces have a finding, keep the certain one.
  return [...new Map([...conditional, ...certain]).values()];
}

function earlyUsesOn(
  trace: CallTrace<ConstructionStage>,
  cls: ClassModel,
  isConditional: boolean,
): Map<string, EarlyUse> {
  const found = new Map<string, EarlyUse>();
  for (const { use, frame, framesBefore } of trace.steps) {
    if (frame.cls !== cls || use.isOnParent) continue;
    const field = classes.ownMember(cls, { key: use.key, isStatic: false });
    const isSetByCall = isSetByCallOnly(use.key, cls);
    if (!field && !isSetByCall) continue;
    const isWritten = trace.frames
      .slice(0, framesBefore)
      .some((other) =>
        analysis
          .possibleUsesOf(other)
          .some(
            ({ key, node, reads, writes }) =>
              key === use.key &&
              writes &&
              (!reads || ast.shortCircuits(ast.outermostWrapper(node).parent)) &&
              (other !== frame || ast.outermostWrapper(node).parent.end <= use.node.pos),
          ),
      );
    const readsEarly = use.reads && !isWritten && analysis.isUnguardedRead(use.node);
    const failure =
      isSetByCall && readsEarly ? 'unset' : field && failureOf(use, field, readsEarly, trace);
    // A constructor that runs the method again restores what it wrote.
    if (failure === 'reset' && analysis.ownConstructionRuns(cls, frame.code)) continue;
    const place = `${String(frame.code.pos)} ${use.key}`;
    if (!failure || found.has(place)) continue;
    const hazard = failure === 'reset' ? 'mayBeReset' : 'mayBeUnset';
    const data = {
      name: classes.nameOfKey(use.key),
      subclass: cls.name,
      trail: analysis.describeCallPath(frame, cls),
      advice: field ? adviceOnReset(field) : '',
    };
    found.set(place, {
      node: use.name,
      messageId: isConditional ? hazard : failure,
      data,
      isHazard: isConditional || (failure === 'reset' && storesDefault(frame)),
    });
  }
  return found;
}

/** An ancestor's `this.visible = false` runs a setter, and the subclass's own default then wins. */
function storesDefault({ entry }: Frame<ConstructionStage>): boolean {
  const write = entry?.use.writes && ast.outermostWrapper(entry.use.node).parent;
  return !!write && ast.isPlainAssignment(write) && ast.isConstant(write.right);
}

function failureOf(
  use: SelfUse,
  field: Member,
  readsEarly: boolean,
  trace: CallTrace<ConstructionStage>,
): Failure | undefined {
  if (classes.isPrivateName(field)) return 'missing';
  // An auto-accessor keeps its value in a private field.
  if (field.kind === 'accessor' && ts.isPropertyDeclaration(field.node))
    return classes.isTypeOnly(field) ? undefined : 'missing';
  const initializations = analysis.initializationsOf(field);
  const [parentCall] = analysis.parentConstructorCalls(analysis.constructorBodyOf(field.owner));
  const isLate = ({ by, node }: Initialization): boolean =>
    by === 'declaration' || !parentCall || node.pos >= parentCall.end;
  if (!initializations.every(isLate)) return undefined;
  if (readsEarly && initializations.some(analysis.givesValue) && !isInherited(field))
    return 'unset';
  return isWriteLost(use, field, trace) ? 'reset' : undefined;
}

/** `Object.defineProperty(this, …)` or `Object.assign(this, …)` after `super()` declares no member. */
function isSetByCallOnly(key: string, cls: ClassModel): boolean {
  const constructor = analysis.constructorBodyOf(cls);
  const [parentCall] = analysis.parentConstructorCalls(constructor);
  const write =
    constructor && analysis.writesByCallsIn(constructor).find((each) => each.key === key);
  if (!write || !parentCall || write.call.pos < parentCall.end || ast.isNullish(write.value))
    return false;
  const running = analysis.findRuntimeMember(cls, { key, isStatic: false });
  return running
    ? running.owner === cls && running.kind === 'field'
    : classes.hasCompleteChain(cls);
}

/** Whether an ancestor has given the object this member by then. */
function isInherited(field: Member): boolean {
  const base = classes.overriddenBy(field) ?? analysis.runtimeBaseOf(field);
  return !!base && !classes.isAbstract(base);
}

function adviceOnReset(field: Member): string {
  if (!classes.isBareField(field) || analysis.initializationsOf(field).length > 1)
    return 'Set it in one place only.';
  return ast.isJavaScript(field.node)
    ? 'Remove the field declaration.'
    : 'Mark the field `declare`.';
}
