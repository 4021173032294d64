import ts from 'typescript';
import * as analysis from '../../analysis';
import type { BorrowedMethod } from '../../analysis';
import * as ast from '../../ast';
import type { BorrowedCall } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, Receiver, TypedCodebase } from '../../classes';

/** A call of inherited code that does not use `super`. */
export interface ManualParentCall {
  kind: 'fromInstance' | 'hardCoded' | 'skipping';
  borrowedCall: BorrowedCall;
  self: Receiver;
  /** The method as it is named. A call of a parent's constructor has none. */
  method?: BorrowedMethod;
  /** What `super` would reach. */
  viaSuper?: Member;
  /** In this very class, the call does what `super` does. */
  meansSuper: boolean;
}

export function manualParentCallsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): ManualParentCall[] {
  const boundAndCalled = ast.bindCallsIn(source).flatMap((bound) => {
    const call = bound.args.length === 0 && ast.callOf(bound.call);
    return call ? { ...bound, call, args: call.arguments } : [];
  });
  return [...ast.borrowedCallsIn(source), ...boundAndCalled].flatMap(
    (borrowedCall): ManualParentCall[] => {
      const self = ast.isThis(borrowedCall.thisArgument)
        ? classes.thisAt(borrowedCall.call, codebase)
        : undefined;
      if (!self || !classes.parentExpressionOf(self.cls)) return [];
      const callee = lookupOf(borrowedCall.callee, self, codebase);
      if (callee?.side === 'class' && !callee.start && callee.hops > 0) {
        return [{ kind: 'fromInstance', borrowedCall, self, meansSuper: false }];
      }
      const method = analysis.methodBehind(borrowedCall.callee, codebase);
      if (!method || ast.isSuper(method.holder)) return [];
      const ref = { ...self, key: method.key };
      const viaSuper = classes.findEffectiveMember(classes.parentOf(self.cls), ref);
      const found = { borrowedCall, self, method, viaSuper };
      const lookup = lookupOf(method.holder, self, codebase);
      if (lookup?.side !== (self.isStatic ? 'class' : 'prototype')) return [];
      const parentCall = lookup.start
        ? fromClass(found, lookup, codebase)
        : fromInstance(found, lookup);
      return parentCall ? [{ ...found, ...parentCall }] : [];
    },
  );
}

type Found = Pick<ManualParentCall, 'borrowedCall' | 'self' | 'viaSuper'> &
  Required<Pick<ManualParentCall, 'method'>>;
type Verdict = Pick<ManualParentCall, 'kind' | 'meansSuper'>;

function fromInstance({ borrowedCall, self, method }: Found, lookup: Lookup): Verdict | undefined {
  if (lookup.hops > 0) return { kind: 'fromInstance', meansSuper: lookup.hops === 1 };
  // One hop short, an instance method finds itself.
  const own = self.isStatic ? undefined : classes.ownMember(self.cls, { ...self, key: method.key });
  const findsItself = own?.kind === 'method' && own.fn === ast.thisContainerOf(borrowedCall.call);
  return findsItself ? { kind: 'fromInstance', meansSuper: false } : undefined;
}

/** Where in the prototype chain an expression points. Each hop goes one class up. */
interface Lookup {
  /** The class that it names first. Without one, it starts from `this`. */
  start?: ClassModel;
  side: 'class' | 'instance' | 'prototype';
  hops: number;
}

const STEPS = ['__proto__', '__super__', 'constructor', 'prototype', 'super_'];

function lookupOf(
  given: ts.Expression,
  self: Receiver,
  codebase: TypedCodebase,
  length = 0,
): Lookup | undefined {
  const expression = classes.valueBehindVariables(given, codebase);
  if (ast.isThis(expression)) return { side: self.isStatic ? 'class' : 'instance', hops: 0 };
  const asksForPrototype = /^(?:Object|Reflect)\.getPrototypeOf$/.test(
    ast.staticCallName(expression) ?? '',
  );
  const step = asksForPrototype ? '__proto__' : ast.accessedName(expression);
  const inner = ts.isCallExpression(expression)
    ? expression.arguments[0]
    : ast.isAccess(expression) && expression.expression;
  if (!step || !STEPS.includes(step)) {
    // Only a prototype or a static can be borrowed from a class, so most callees need no type.
    const start = length > 0 || self.isStatic ? classes.classAt(expression, codebase) : undefined;
    return start && { start, side: 'class', hops: 0 };
  }
  if (!inner || length > ast.LONGEST_ALIAS_CHAIN) return undefined;
  const from = lookupOf(inner, self, codebase, length + 1);
  const next = from && stepFrom(from, step);
  return next && { ...next, start: from.start };
}

function stepFrom({ side, hops }: Lookup, step: string): Lookup | undefined {
  if (step === '__proto__') {
    return side === 'instance' ? { side: 'prototype', hops } : { side, hops: hops + 1 };
  }
  if (side !== 'class') return step === 'constructor' ? { side: 'class', hops } : undefined;
  if (step === 'prototype') return { side: 'prototype', hops };
  // `util.inherits` and Backbone keep the parent under these names.
  if (step === 'super_') return { side, hops: hops + 1 };
  return step === '__super__' ? { side: 'prototype', hops: hops + 1 } : undefined;
}

function fromClass(found: Found, { start, hops }: Lookup, codebase: Codebase): Verdict | undefined {
  const { borrowedCall, self, method, viaSuper } = found;
  const ancestor = [...classes.chainOf(start)][hops];
  if (hops > 0 && !(start && ancestor && classes.hasKnownChainTo(start, ancestor)))
    return undefined;
  if (!ancestor || ancestor === self.cls || !classes.isOrExtends(self.cls, ancestor))
    return undefined;
  if (viaSuper?.kind !== 'method') return undefined;
  const ref = { ...self, key: method.key };
  const named = classes.findEffectiveMember(ancestor, ref);
  if (!named) return undefined;
  if (named === viaSuper) {
    // Typings may leave out an override in between.
    const [ours, theirs] = [classes.parentOf(self.cls), ancestor].map(
      (cls) => analysis.findRuntimeMember(cls, ref)?.node,
    );
    return hops === 0 && classes.hasKnownChainTo(self.cls, ancestor) && ours === theirs
      ? { kind: 'hardCoded', meansSuper: true }
      : undefined;
  }
  // Typings also redeclare a method only to narrow it.
  const running = analysis.findRuntimeMember(viaSuper.owner, ref);
  const isRestated =
    classes.isBuiltIn(viaSuper.node, codebase) ||
    (!!running?.fn && running.node === analysis.findRuntimeMember(ancestor, ref)?.node);
  const isCallable = !['abstract', 'fails'].includes(analysis.bodyKindOf(viaSuper));
  // A method that also calls `super` makes up for what its parent leaves out, and skips nothing.
  const fn = ast.enclosingFunction(borrowedCall.call);
  const callsBoth = analysis
    .superUsesOfKey(fn && analysis.bodyIn(self, fn), method.key)
    .some(({ access }) => ast.isSuper(access.expression));
  return isCallable && !isRestated && !callsBoth
    ? { kind: 'skipping', meansSuper: false }
    : undefined;
}
