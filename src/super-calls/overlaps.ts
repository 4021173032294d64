// Whether a subclass and inherited code do the same job, so that running both changes its outcome.
import ts from 'typescript';
import { type Body, bodyOf, constructorBodyOf, ownBodyOf, runtimeBaseOf } from '../effects/bodies';
import { memberUsedBy, runOf, withHelpers } from '../effects/helpers';
import { logLevelOf } from '../effects/logging';
import { type Effect, effectsOf, selfUsesOf, type SelfUse } from '../effects/summary';
import { isHarmless } from '../effects/work';
import { unguardedReadsOf } from '../flow/unguarded-reads';
import { ancestorsOf, chainOf } from '../hierarchy/ancestors';
import type { ClassModel } from '../hierarchy/model';
import { isTypeOnly } from '../members/member-traits';
import { membersOf } from '../members/members';
import { isKnownByTypings } from '../members/shipped-classes';
import { wordsOf } from '../support/spelling';
import { ADDING_NAME, RELEASING_CALL, TEARDOWN_VERBS, UNDOING_WORD } from '../support/words';
import { accessOn, isAccess, lastNameOf, targetOf } from '../syntax/expressions';
import { descendantsOf } from '../uses/descendants';
import { dottedPathOf, fingerprintOf } from '../variables/same-code';
import { isTeardown } from './lifecycle-names';
import { alwaysCallsBase } from './skipping-paths';

/** `key` names the method that both bodies are for. Where the code goes too deep to tell, they do. */
export function overlapsWith(inherited: Body, override: Body, key: string): boolean {
  const self = override.cls;
  const { frames, steps, isCutShort } = runOf([inherited], selfUsesOf, (use, frame) =>
    memberUsedBy(use, frame, self),
  );
  if (isCutShort || frames.some(({ fn }) => fn === override.fn)) return true;
  const uses = steps.map(({ use }) => use).filter(({ isOnParent }) => !isOnParent);
  const [own, theirs] = [stepsOf(withOwnHelpers(override)), stepsOf(frames)];
  const usedPaths = [...uses.map(pathOfUse), ...theirs.writes];
  const assigned = new Set(uses.filter(({ writes }) => writes).map((use) => use.key));
  return (
    own.writes.some((write) =>
      usedPaths.some((used) => liesIn(write, used) || liesIn(used, write)),
    ) ||
    own.calls.some((call) => theirs.calls.includes(call)) ||
    subclassesOf(inherited, self).some((cls) =>
      keysSetBy(cls, override.isStatic, key).some((each) => assigned.has(each)),
    ) ||
    needsSkippedSetUp(uses, self, key)
  );
}

/** A body and the methods that it calls on `this`. What it leaves to `super` is not its own doing. */
function withOwnHelpers(body: Body): Body[] {
  const callsOnThis = (code: Body): SelfUse[] =>
    selfUsesOf(code).filter(({ isCalled, isOnParent }) => isCalled && !isOnParent);
  return runOf([body], callsOnThis, (use, frame) => memberUsedBy(use, frame, body.cls)).frames;
}

/** What some bodies assign and call, in a form that can be compared. */
function stepsOf(bodies: Body[]): { writes: string[]; calls: string[] } {
  const steps = { writes: [] as string[], calls: [] as string[] };
  for (const body of bodies) {
    const counts = (effect: Effect): boolean =>
      !isHarmless(effect, body) && !logLevelOf(effect.node);
    for (const { node } of effectsOf(body).filter(counts)) {
      if (ts.isCallExpression(node)) steps.calls.push(jobOf(node, body));
      else if (!ts.isNewExpression(node)) steps.writes.push(dottedPathOf(targetOf(node)));
    }
  }
  return steps;
}

/**
 * Equal for two calls that do one job. A first argument tells two apart where it is a key, as in
 * `set('role', …)`, or what is added or released. `listen(443)` takes the place of `listen(80)`,
 * and `socket.destroy()` of `socket.close()`.
 */
function jobOf(call: ts.CallExpression, { fn }: Body): string {
  const callee = targetOf(call);
  const words = wordsOf(lastNameOf(callee) ?? '');
  const [verb = ''] = words;
  const [first, second] = call.arguments;
  const closesObject = TEARDOWN_VERBS.includes(verb) && (!first || ts.isFunctionLike(first));
  if (closesObject && isAccess(callee) && dottedPathOf(callee.expression) !== 'this')
    return `${dottedPathOf(callee.expression)} closed`;
  const hasSubject =
    !!second ||
    ADDING_NAME.test(verb === 'set' ? '' : verb) ||
    UNDOING_WORD.test(verb) ||
    RELEASING_CALL.test(words.join(' '));
  return `${dottedPathOf(callee)}(${first && hasSubject ? fingerprintOf(first, fn) : ''})`;
}

/** `this.options.size` for the use of `options` in it. */
function pathOfUse({ node, key }: SelfUse): string {
  let outermost = isAccess(node) ? node : undefined;
  for (let next = outermost; next; next = accessOn(next)) outermost = next;
  return outermost ? dottedPathOf(outermost) : `this.${key}`;
}

function liesIn(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}

/** The classes whose objects would begin to run the inherited code, and those on the way to it. */
function subclassesOf({ cls: base }: Body, self: ClassModel): ClassModel[] {
  const fromBase = new Set(Array.from(chainOf(base), ({ declaration }) => declaration));
  const between = ancestorsOf(self).filter(
    (cls) => !fromBase.has(cls.declaration) && !isKnownByTypings(cls),
  );
  return [self, ...between, ...descendantsOf(self, self.codebase)];
}

/** What a class declares, or sets in its constructor. A teardown is there to clear the latter. */
function keysSetBy(cls: ClassModel, isStatic: boolean, method: string): string[] {
  const constructor = isStatic || isTeardown(method) ? undefined : constructorBodyOf(cls);
  const declared = membersOf(cls).filter(
    (each) => each.isStatic === isStatic && each.origin !== 'assigned' && !isTypeOnly(each),
  );
  const written = (constructor ? withHelpers(constructor) : [])
    .flatMap(selfUsesOf)
    .filter(({ writes }) => writes);
  return [...declared, ...written].map(({ key }) => key);
}

/** `this.socket.close()`, where the class may also skip the inherited method that opens it. */
function needsSkippedSetUp(uses: SelfUse[], self: ClassModel, key: string): boolean {
  const needed = uses.filter(({ node }) => accessOn(node) && unguardedReadsOf(node).length > 0);
  return membersOf(self).some((member) => {
    const isOther = member.key !== key && !isTeardown(member.key) && !!ownBodyOf(member);
    const skipped = isOther ? bodyOf(runtimeBaseOf(member)) : undefined;
    return (
      !!skipped &&
      withHelpers(skipped)
        .flatMap(selfUsesOf)
        .some((use) => use.writes && needed.some((each) => each.key === use.key)) &&
      !alwaysCallsBase(member)
    );
  });
}
