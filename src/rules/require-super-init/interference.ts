// Whether inherited code, once it is called, can get in the way of the subclass or of anything else.
import ts from 'typescript';
import {
  bodiesOfClass,
  type Body,
  bodyOf,
  type Code,
  constructorBodyOf,
  findRuntimeMember,
  runtimeChainOf,
} from '../../effects/bodies';
import { helperBodyOf, memberUsedBy, type Run, runOf, type Step } from '../../effects/helpers';
import {
  certainUsesOf,
  type Effect,
  effectsOf,
  memberOfThisIn,
  possibleUsesOf,
  type SelfUse,
  selfUsesOf,
  throwsIn,
} from '../../effects/summary';
import { isHarmless } from '../../effects/work';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { ancestorsOf, chainOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { baseOf } from '../../members/member-traits';
import { allMembersOf, membersOf } from '../../members/members';
import { isKnownByTypings } from '../../members/shipped-classes';
import { frameworkOf, isTeardown, lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import { cached } from '../../support/cache';
import { isBuiltIn } from '../../symbols/codebase';
import type { MemberRef } from '../../symbols/keys';
import {
  accessOn,
  isAssignment,
  isConstant,
  isNullish,
  lastNameOf,
  makesObject,
  targetOf,
  wrapped,
} from '../../syntax/expressions';
import { isDecorated } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { descendantsOf } from '../../uses/descendants';
import { accessPathOf, isThis, isThisAccess } from '../../variables/aliases';
import { declarationOf } from '../../variables/declared-names';
import { dottedPathOf } from '../../variables/same-code';

const UNREGISTERS =
  /^(?:off|un(?:subscribe|register|listen|observe|bind|watch)\w*|remove\w*(?:Listener|Observer)|clear(?:Timeout|Interval)|cancel(?:AnimationFrame|IdleCallback))$/;
const EMPTIES = /^(?:clear|delete|splice|pop|shift)$/;

/** `isDemanded` picks the calls that a contract asks for anyway, which need no judging. */
export function canInterfere(
  inherited: Body,
  override: Body,
  key: string,
  isDemanded: (callee: Member | undefined) => boolean = () => false,
): boolean {
  const self = override.cls;
  const skips = (use: SelfUse, code: Code): boolean =>
    use.isOnParent && use.key === key && isDemanded(memberUsedBy(use, code));
  const { frames, steps } = runOf([inherited], selfUsesOf, (use, frame) =>
    skips(use, frame) ? undefined : memberUsedBy(use, frame, self),
  );
  const changed = new Set<string>();
  for (const body of frames) {
    if (throwsIn(body).length > 0) return true;
    for (const effect of effectsOf(body).filter((each) => !isHarmless(each, body))) {
      const { node, helper } = effect;
      if (helper && (skips(helper, body) || helperBodyOf(effect, body, self))) continue;
      const target = targetOf(node);
      const field = fieldHolding(target, body);
      const isOwn =
        field === undefined
          ? makesCollection(node, body)
          : !helper && (isThisAccess(target) || !isHandedIn(self, { ...body, key: field }));
      if (!isOwn && !(isTeardown(key) && unregisters(node, body))) return true;
      // When a framework ends an object's life, `this.destroyed.next()` takes nothing from a reader.
      const isRelease =
        !!frameworkOf(key) &&
        isTeardown(key) &&
        ts.isCallExpression(node) &&
        !EMPTIES.test(lastNameOf(target) ?? '');
      if (field !== undefined && !isRelease) changed.add(field);
    }
  }
  const used = new Set(steps.filter(({ use }) => !use.isOnParent).map(({ use }) => use.key));
  const shared = [...used, ...changed];
  return (
    needsUnsetField(inherited, self, key) ||
    subclassesOf(inherited, self).some(
      (cls) =>
        shared.some((each) => keysKnownTo(cls).has(each)) && touches(cls, override, used, changed),
    )
  );
}

/** The field of `this` that an expression lies in, also as the item of a loop or a callback. */
function fieldHolding(expression: ts.Expression, body: Body): string | undefined {
  const { root } = accessPathOf(expression, body.code);
  if (isThis(root, body.code)) return memberOfThisIn(expression, body.code, body.cls.codebase);
  if (ts.isCallExpression(root)) return fieldHolding(root.expression, body);
  const item = declarationOf(root);
  if (!item || !contains(body.code, item)) return undefined;
  const loop = ts.isParameter(item) ? wrapped(item.parent).parent : item.parent.parent;
  const hasItems = ts.isParameter(item) ? ts.isCallExpression(loop) : ts.isForOfStatement(loop);
  const collection = hasItems && (loop as ts.CallExpression | ts.ForOfStatement).expression;
  return collection && collection.end <= root.pos ? fieldHolding(collection, body) : undefined;
}

function makesCollection(node: ts.Expression, { cls: { codebase } }: Body): boolean {
  const name = targetOf(node);
  const isCollection =
    ts.isNewExpression(node) && /^(?:Weak)?(?:Map|Set)$|^Array$/.test(dottedPathOf(name));
  const definition = isCollection && ts.isIdentifier(name) && codebase.definitionOf(name);
  return !!definition && isBuiltIn(definition, codebase);
}

/** `clearInterval(this.timer)`, `bus.off('change', this.update)` or `this.feed.unsubscribe()`. */
function unregisters(node: ts.Expression, body: Body): boolean {
  if (!ts.isCallExpression(node) || !UNREGISTERS.test(lastNameOf(node.expression) ?? ''))
    return false;
  const named = node.arguments.length > 0 ? [...node.arguments] : [node.expression];
  return named.some((each) => isThis(each, body.code) || fieldHolding(each, body) !== undefined);
}

/** What the methods and constructors of a class and its ancestors assign to a field. */
function valuesAssignedTo(self: ClassModel, key: string): ts.Expression[] {
  return [...runtimeChainOf(self)]
    .flatMap(bodiesOfClass)
    .flatMap(effectsOf)
    .flatMap(({ node, member }) =>
      member === key && isAssignment(node) && isThisAccess(targetOf(node)) ? node.right : [],
    );
}

/** Whether a field may hold an object of someone else's, such as an injected service. */
function isHandedIn(self: ClassModel, ref: MemberRef): boolean {
  const field = findRuntimeMember(self, ref);
  return (
    (!!field &&
      (field.kind !== 'field' || ts.isParameter(field.node) || isDecorated(field.node))) ||
    [field?.value, ...valuesAssignedTo(self, ref.key)].some(
      (value) => !!value && !isConstant(value) && !makesObject(value),
    )
  );
}

/** `this.socket.close()`, where neither construction nor a set-up surely gives the field a value. */
function needsUnsetField(inherited: Body, self: ClassModel, key: string): boolean {
  const stepsOf = (starts: Body[], usesOf: (code: Code) => SelfUse[]): Step<Body>[] =>
    runOf(starts, usesOf, (use, frame) => memberUsedBy(use, frame, self)).steps;
  const steps = stepsOf([inherited], possibleUsesOf);
  if (!steps.some(({ use }) => accessOn(use.node))) return false;
  const setUps = allMembersOf(self).filter(
    (each) => isTeardown(key) && lifecyclePhaseOf(each.key) === 'set-up',
  );
  const earlier = [
    ...[...chainOf(self), inherited.cls].flatMap((cls) => constructorBodyOf(cls) ?? []),
    ...setUps.flatMap((each) => bodyOf(each) ?? []),
  ];
  const writesOf = (starts: Body[]): SelfUse[] =>
    stepsOf(starts, certainUsesOf).flatMap(({ use }) => (use.writes ? use : []));
  const [set, ownWrites] = [
    new Set(writesOf(earlier).map((use) => use.key)),
    writesOf([inherited]),
  ];
  return steps.some(({ use, member }) => {
    const isTested = use.reads && !accessOn(use.node) && unguardedReadsOf(use.node).length === 0;
    if (isTested || ownWrites.includes(use)) set.add(use.key);
    if (set.has(use.key) || !accessOn(use.node) || unguardedReadsOf(use.node).length === 0)
      return false;
    if (!member) return valuesAssignedTo(self, use.key).length > 0;
    return (
      member.kind === 'field' &&
      !ts.isParameter(member.node) &&
      (!member.value || isNullish(member.value))
    );
  });
}

/** The classes whose objects would begin to run the inherited code, and those on the way to it. */
function subclassesOf({ cls: base }: Body, self: ClassModel): ClassModel[] {
  const fromBase = new Set(Array.from(chainOf(base), ({ declaration }) => declaration));
  const between = ancestorsOf(self).filter(
    (cls) => !fromBase.has(cls.declaration) && !isKnownByTypings(cls),
  );
  return [self, ...between, ...descendantsOf(self, self.codebase)];
}

/** What each body and each field's initial value does, with the helpers that it calls. */
function runsIn(cls: ClassModel, members: readonly Member[]): (Run<Code> & { start: Code })[] {
  const starts: Code[] = [
    ...bodiesOfClass(cls),
    ...members.flatMap(({ value, fn, isStatic }) =>
      value && !fn ? { cls, isStatic, code: value } : [],
    ),
  ];
  return starts.map((start) => ({
    start,
    ...runOf([start], selfUsesOf, (use, frame) =>
      use.isOnParent ? undefined : memberUsedBy(use, frame, cls),
    ),
  }));
}

/** A class is asked about by each of its ancestors, and its keys rule out most of them at once. */
const keysKnownTo = cached((cls: ClassModel) => {
  const keys = runsIn(cls, membersOf(cls)).flatMap(({ frames, steps }) => [
    ...frames.flatMap(effectsOf).map(({ member }) => member ?? ''),
    ...steps.map(({ use }) => use.key),
  ]);
  return new Set([...membersOf(cls).map(({ key }) => key), ...keys]);
});

/** Whether a class declares or sets what the base uses, or reads what the base changes. */
function touches(
  cls: ClassModel,
  override: Body,
  used: Set<string>,
  changed: Set<string>,
): boolean {
  const members = membersOf(cls).filter(({ isStatic }) => isStatic === override.isStatic);
  if (members.some(({ key }) => used.has(key))) return true;
  // A lifecycle method runs in step with its base, and counts on what that leaves behind.
  const hooks = members
    .filter((each) => lifecyclePhaseOf(each.key) && baseOf(each))
    .map(({ fn }) => fn?.body);
  return runsIn(cls, members).some(({ start, frames, steps }) => {
    const isOverride = start.code === override.code;
    const mayRead = isOverride || hooks.some((code) => code === start.code);
    const sets = (effect: Effect): boolean =>
      used.has(effect.member ?? '') &&
      (!ts.isCallExpression(effect.node) ||
        ((isOverride || !!effect.helper) && !isHarmless(effect, override)));
    return (
      frames.flatMap(effectsOf).some(sets) ||
      (!mayRead && steps.some(({ use }) => changed.has(use.key)))
    );
  });
}
