// Follows a body into the methods and accessors that it runs on the same object.
import type ts from 'typescript';
import * as classes from '../../classes';
import type { ClassModel, Member, MemberRef } from '../../classes';
import {
  type Body,
  bodyOf,
  type BodyRole,
  bodyRolesOf,
  type Code,
  findRuntimeMember,
  ownBodyOf,
  runtimeBaseOf,
} from './bodies';
import { type Effect, type SelfUse, selfUsesOf, superUsesOfKey } from './summary';

/** The limit on following one call into the next. */
const DEEPEST_CALL = 20;

/**
 * Computes a result once per callee. It gives undefined for a recursive call, and `ifTooDeep` past
 * the depth limit.
 */
export type CallFollower<Answer> = (
  callee: ts.Node,
  answer: () => Answer,
  ifTooDeep?: Answer,
) => Answer | undefined;

/** Create one for each query, so that no result depends on an earlier query. */
export function followCalls<Answer>(): CallFollower<Answer> {
  const answers = new Map<ts.Node, Answer | undefined>();
  let depth = 0;
  return (callee, answer, ifTooDeep) => {
    if (answers.has(callee)) return answers.get(callee);
    if (depth > DEEPEST_CALL) return ifTooDeep;
    answers.set(callee, undefined);
    depth++;
    answers.set(callee, answer());
    depth--;
    return answers.get(callee);
  };
}

/** The declaration that a use resolves to, if the object is an instance of `self`. */
export function memberUsedBy(
  use: SelfUse,
  { cls, isStatic }: Code,
  self = cls,
): Member | undefined {
  const ref = { key: use.key, isStatic };
  if (classes.isPrivateName(ref)) return classes.ownMember(cls, ref);
  return findRuntimeMember(use.isOnParent ? classes.parentOf(cls) : self, ref);
}

/** Whether a use runs a method, a getter or a setter. */
export function runsBody({ isCalled, reads, writes }: SelfUse, role: BodyRole): boolean {
  return { get: reads, method: isCalled, set: writes }[role];
}

/** The method that an effect calls. */
export function helperBodyOf({ helper }: Effect, body: Code, self = body.cls): Body | undefined {
  return helper && bodyOf(memberUsedBy(helper, body, self));
}

/** Code that runs, and how it was reached. */
export type Frame<Start extends Code> = (Body | Start) & {
  start: Start;
  /** The use in the caller that leads here. */
  entry?: Step<Start>;
};

/** One use in a trace, with the declaration that it resolves to. */
export interface Step<Start extends Code> {
  use: SelfUse;
  frame: Frame<Start>;
  member: Member | undefined;
  /** How many frames have been entered by then. */
  framesBefore: number;
}

export interface CallTrace<Start extends Code> {
  frames: Frame<Start>[];
  steps: Step<Start>[];
  /** Some call lay too deep to be followed. */
  isCutShort: boolean;
}

/** Follows the uses that `usesOf` picks into the bodies that they run, in order, each body once. */
export function traceCalls<Start extends Code>(
  starts: readonly Start[],
  usesOf: (code: Body | Start) => SelfUse[],
  resolve: (use: SelfUse, frame: Frame<Start>) => Member | undefined,
): CallTrace<Start> {
  const trace: CallTrace<Start> = { frames: [], steps: [], isCutShort: false };
  const follow = followCalls<boolean>();
  const enter = (frame: Frame<Start>): void => {
    const visit = (): boolean => {
      trace.frames.push(frame);
      for (const use of usesOf(frame)) {
        const entry = {
          use,
          frame,
          member: resolve(use, frame),
          framesBefore: trace.frames.length,
        };
        trace.steps.push(entry);
        for (const role of entry.member ? bodyRolesOf(entry.member) : []) {
          const body = runsBody(use, role) && ownBodyOf(entry.member, role);
          if (body) enter({ ...body, start: frame.start, entry });
        }
      }
      return false;
    };
    if (follow(frame.code, visit, true)) trace.isCutShort = true;
  };
  for (const start of starts) enter({ ...start, start });
  return trace;
}

/** A body, and the methods that it may call on an instance of `self`, without entering `except`. */
export function withHelpers(start: Body, self = start.cls, except?: Body): Body[] {
  return traceCalls(
    [start],
    (code) => selfUsesOf(code).filter(({ isCalled }) => isCalled),
    (use, frame) => {
      const member = memberUsedBy(use, frame, self);
      return except && member?.fn === except.fn ? undefined : member;
    },
  ).frames;
}

/** The declarations that a call runs: the nearest, and each one that is reached through `super`. */
export function* declarationsRunBy(cls: ClassModel, ref: MemberRef): Generator<Member> {
  for (let member = findRuntimeMember(cls, ref); member; member = runtimeBaseOf(member)) {
    yield member;
    if (superUsesOfKey(ownBodyOf(member), ref.key).length === 0) return;
  }
}
