// Whether an override and the inherited code conflict, so that adding a super call is unsafe.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import { ADDING_METHODS, LOCKING_CALL } from '../../util';
import {
  type Body,
  bodyIn,
  constructorBodyOf,
  inheritedBodyOf,
  ownBodyOf,
} from '../effects/bodies';
import { memberUsedBy, traceCalls, withHelpers } from '../effects/helpers';
import { logLevelOf } from '../effects/logging';
import { callsIn, effectsOf, type SelfUse, selfUsesOf } from '../effects/summary';
import { mayNeverSettle } from '../effects/waiting';
import { isHarmless } from '../effects/work';
import { isUnguardedRead } from '../flow/unguarded-reads';
import { descendantsOf } from '../uses/descendants';
import { purposeOfCall, purposeOfClosing } from './call-purposes';
import { usesReleasedFieldLater } from './cleared-fields';
import { isSetUp, isTeardown } from './lifecycle-names';
import { alwaysCallsBase } from './skipping-paths';

/** `key` is the overridden method. Code that is too deep to follow is assumed to overlap. */
export function overlapsWith(inherited: Body, override: Body, key: string): boolean {
  const self = override.cls;
  const { frames, steps, isCutShort } = traceCalls([inherited], selfUsesOf, (use, frame) =>
    memberUsedBy(use, frame, self),
  );
  if (isCutShort || frames.some(({ fn }) => fn === override.fn)) return true;
  const uses = steps.map(({ use }) => use).filter(({ isOnParent }) => !isOnParent);
  const own = comparableEffectsOf(ownBodiesBehind(override, inherited));
  const theirs = comparableEffectsOf(frames.flatMap(withFunctions));
  const usedPaths = [...uses.map(pathOfUse), ...theirs.writes];
  const readPaths = uses
    .filter(({ reads }) => reads)
    .map(pathOfUse)
    .filter((path) => !filledBy(path));
  const assigned = new Set(uses.filter(({ writes }) => writes).map((use) => use.key));
  return (
    own.writes.some((write) =>
      usedPaths.some((used) => isPathWithin(write, used) || isPathWithin(used, write)),
    ) ||
    own.fills.some((filled) => readPaths.some((read) => isPathWithin(read, filled))) ||
    [...own.purposes, ...own.passedOn].some((purpose) => theirs.purposes.includes(purpose)) ||
    classesAffectedBy(inherited, self).some((cls) =>
      keysSetBy(cls, override.isStatic, key).some(
        (each) => assigned.has(each) || theirs.writes.includes(`this.${each}`),
      ),
    ) ||
    needsSkippedSetUp(uses, self, key)
  );
}

/** Whether a new call of the inherited method could hang, or clash with the override's own work. */
export function isUnsafeToCall(inherited: Body | undefined, override: Body, key: string): boolean {
  return (
    !!inherited &&
    (mayNeverSettle(inherited) ||
      overlapsWith(inherited, override, key) ||
      (!isSetUp(key) && usesReleasedFieldLater(inherited, override)))
  );
}

/**
 * An override and the methods of its class that it runs on `this`. It leaves out super calls, and
 * helpers that the base calls too: those calls are compared by their arguments.
 */
function ownBodiesBehind(override: Body, inherited: Body): Body[] {
  const isShared = ({ key, invocation }: SelfUse): boolean =>
    !!invocation?.args.length && selfUsesOf(inherited).some((use) => use.key === key);
  const acts = ({ writes, invocation }: SelfUse, code: Body): boolean =>
    writes || (!!invocation && !isHarmless({ node: invocation.call, isDeferred: false }, code));
  const usesOnThis = (code: Body): SelfUse[] =>
    (code.cls === override.cls ? selfUsesOf(code) : []).filter(
      (use) => !use.isOnParent && !isShared(use) && acts(use, code),
    );
  return traceCalls([override], usesOnThis, memberUsedBy).frames.flatMap(withFunctions);
}

/** A body, and the functions of its file that it calls with no arguments. */
function withFunctions(body: Body): Body[] {
  const functions = callsIn(body)
    .filter((call) => call.arguments.length === 0 && ts.isIdentifier(call.expression))
    .flatMap(({ expression }) => classes.functionBehind(expression, body.cls.codebase) ?? [])
    .filter((fn) => fn.getSourceFile() === body.fn.getSourceFile());
  return [body, ...functions.map((fn) => bodyIn(body, fn))];
}

/** What some code does, in a form that can be compared. */
interface ComparableEffects {
  writes: string[];
  /** The collections that it adds to. */
  fills: string[];
  purposes: string[];
  /** The objects that it passes on, which the callee may close: `pool.release(this.socket)`. */
  passedOn: string[];
}

function comparableEffectsOf(bodies: Body[]): ComparableEffects {
  const effects: ComparableEffects = { writes: [], fills: [], purposes: [], passedOn: [] };
  for (const body of bodies) {
    for (const effect of effectsOf(body)) {
      const { node } = effect;
      if (isHarmless(effect, body) || logLevelOf(node) || ts.isNewExpression(node)) continue;
      if (!ts.isCallExpression(node)) {
        const targets = ts.isDeleteExpression(node) ? [node.expression] : ast.writtenBy(node);
        effects.writes.push(...targets.map(ast.dottedPathOf));
      } else if (!ts.isCallOrNewExpression(ast.outermostWrapper(node).parent)) {
        effects.writes.push(...pathsWrittenBy(node, body));
        effects.purposes.push(purposeOfCall(node, body));
        effects.fills.push(...[filledBy(ast.dottedPathOf(node.expression)) ?? []].flat());
        effects.passedOn.push(...node.arguments.filter(ast.isThisAccess).map(purposeOfClosing));
      }
    }
  }
  return effects;
}

/** `this.url` for `Object.assign(this, { url })`, and all of `this` for `Object.freeze(this)`. */
function pathsWrittenBy(call: ts.CallExpression, { cls }: Body): string[] {
  if (LOCKING_CALL.test(ast.staticCallName(call) ?? '') && ast.isThis(call.arguments[0]))
    return ['this'];
  return ast
    .propertyWritesOf(call)
    .map(
      ({ receiver, name }) =>
        `${ast.dottedPathOf(receiver)}.${classes.keyOf(name, cls.codebase) ?? '[]'}`,
    );
}

/** `this.items` for `this.items.push`. */
function filledBy(path: string): string | undefined {
  const end = path.lastIndexOf('.');
  const object = path.slice(0, end);
  return object !== 'this' && ADDING_METHODS.includes(path.slice(end + 1)) ? object : undefined;
}

/** `this.options.size` for the use of `options` in it. */
function pathOfUse({ node, key }: SelfUse): string {
  let outermost = ast.isAccess(node) ? node : undefined;
  for (let next = outermost; next; next = ast.accessOn(next)) outermost = next;
  return outermost ? ast.dottedPathOf(outermost) : `this.${key}`;
}

function isPathWithin(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}

/** The classes that a new super call would affect: this one, its descendants, and those between. */
function classesAffectedBy({ cls: base }: Body, self: ClassModel): ClassModel[] {
  const fromBase = new Set(Array.from(classes.chainOf(base), ({ declaration }) => declaration));
  const between = classes
    .ancestorsOf(self)
    .filter((cls) => !fromBase.has(cls.declaration) && !classes.isOnlyInTypings(cls));
  return [self, ...between, ...descendantsOf(self, self.codebase)];
}

/** What a class declares, or sets in its constructor. A teardown is there to clear the latter. */
function keysSetBy(cls: ClassModel, isStatic: boolean, method: string): string[] {
  const constructor = isStatic || isTeardown(method) ? undefined : constructorBodyOf(cls);
  const declared = classes
    .membersOf(cls)
    .filter(
      (each) =>
        each.isStatic === isStatic && each.origin !== 'assigned' && !classes.isTypeOnly(each),
    );
  const written = (constructor ? withHelpers(constructor) : [])
    .flatMap(selfUsesOf)
    .filter(({ writes }) => writes);
  return [...declared, ...written].map(({ key }) => key);
}

/** `this.socket.close()`, where the class may also skip the inherited method that opens it. */
function needsSkippedSetUp(uses: SelfUse[], self: ClassModel, key: string): boolean {
  const needed = uses.filter(({ node }) => ast.accessOn(node) && isUnguardedRead(node));
  return classes.membersOf(self).some((member) => {
    const isOther = member.key !== key && !isTeardown(member.key) && !!ownBodyOf(member);
    const skipped = isOther ? inheritedBodyOf(member) : undefined;
    return (
      !!skipped &&
      withHelpers(skipped)
        .flatMap(selfUsesOf)
        .some((use) => use.writes && needed.some((each) => each.key === use.key)) &&
      !alwaysCallsBase(member)
    );
  });
}
