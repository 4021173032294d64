// Which prototype `new` leaves on an object, where that is not its class's.
import type ts from 'typescript';
import { isAbstractClass } from '../../effects/abstract-classes';
import { constructorBodyOf, runtimeParentOf } from '../../effects/bodies';
import { chainOf, hasExactParent, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { isBuiltInClass, isOwnClass } from '../../hierarchy/origins';
import { findMember, membersOf } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { cachedAlongChain } from '../../support/cache';
import { isBuiltIn } from '../../symbols/codebase';
import { isEmittedAsEs5 } from '../../symbols/compiler-options';
import { objectOf } from '../../syntax/expressions';
import { isAmbient, isDecorated } from '../../syntax/modifiers';
import { constructionsOf } from '../../uses/class-uses';
import { descendantsOf } from '../../uses/descendants';
import { prototypeChangesIn } from '../../writes/writes';
import { prototypeSetBy } from './prototype-changes';

/** Called without `new`, as ES5 calls a parent, these return a new object, and those throw. */
const RETURNS_NEW_OBJECT = /^(?:Array|RegExp|Function|\w*Error)$/;
const DEMANDS_NEW = /^(?:(?:Weak)?(?:Map|Set)|Promise|\w+Array|ArrayBuffer|DataView)$/;

export type LostPrototype = { base: ClassModel } & (
  { kind: 'pinned'; prototype: ts.Expression } | { kind: 'replacedInEs5' | 'throwsInEs5' }
);

/** Packages pin a prototype to mend an ES5 build, so only the heirs of built-ins are worth reading. */
function readableParentOf(cls: ClassModel): ClassModel | undefined {
  const parent = parentOf(cls);
  const isWorthReading =
    !parent ||
    !isAmbient(parent.declaration) ||
    !!parent.implementation ||
    [...chainOf(parent)].some((link) => RETURNS_NEW_OBJECT.test(link.name) && isBuiltInClass(link));
  return isWorthReading ? runtimeParentOf(cls) : undefined;
}

/** What a class's constructor leaves for its subclasses. The last to set the prototype decides. */
const leftBy = cachedAlongChain<ClassModel, LostPrototype | undefined>(
  readableParentOf,
  (cls, above) => {
    if (isAmbient(cls.declaration)) return undefined;
    const body = constructorBodyOf(cls);
    const lost = hasExactParent(cls) ? (above ?? lostToEs5(cls)) : undefined;
    if (!body || lost?.kind === 'throwsInEs5') return lost;
    const inherited = lost && parentConstructorCalls(body).length > 0 ? lost : undefined;
    const set = prototypeSetBy(body);
    if (set === undefined) return inherited;
    return set === 'other' ? undefined : { kind: 'pinned', base: cls, prototype: set };
  },
);

function lostToEs5(cls: ClassModel): LostPrototype | undefined {
  const base = parentOf(cls);
  if (!base || !isBuiltInClass(base) || !isEmittedAsEs5(cls.declaration, cls.codebase))
    return undefined;
  if (RETURNS_NEW_OBJECT.test(base.name)) return { kind: 'replacedInEs5', base };
  return DEMANDS_NEW.test(base.name) ? { kind: 'throwsInEs5', base } : undefined;
}

function ownLossOf(cls: ClassModel): LostPrototype | undefined {
  const lost = leftBy(cls);
  if (!lost || lost.base === cls || isDecorated(cls.declaration)) return undefined;
  if (lost.kind === 'throwsInEs5') return lost;
  return isRepairedOutside(cls) || answersInstanceof(cls) ? undefined : lost;
}

/** A factory may give the object its prototype once it is built. */
function isRepairedOutside({ declaration, codebase }: ClassModel): boolean {
  return prototypeChangesIn(declaration.getSourceFile()).some(
    ({ prototype }) =>
      namedReceiver(prototype, codebase)?.cls.declaration === declaration &&
      !objectOf(objectOf(prototype, 'prototype') ?? prototype, 'constructor'),
  );
}

/** With a `Symbol.hasInstance` and no methods, a class needs no prototype. */
function answersInstanceof(cls: ClassModel): boolean {
  const test = findMember(cls, { key: '[Symbol.hasInstance]', isStatic: true });
  const hasMethods = membersOf(cls).some(({ kind, isStatic }) => kind !== 'field' && !isStatic);
  return !!test && !isBuiltIn(test.node, cls.codebase) && !hasMethods;
}

/** One repair serves all that inherit from it, so only the topmost class that needs it is at fault. */
export function lostPrototypeOf(cls: ClassModel): LostPrototype | undefined {
  const lost = ownLossOf(cls);
  if (!lost) return undefined;
  const parent = parentOf(cls);
  if (parent && isOwnClass(parent) && !parent.scope.call && ownLossOf(parent)) return undefined;
  return isOnlyBaseOfRepaired(cls) ? undefined : lost;
}

function isOnlyBaseOfRepaired(cls: ClassModel): boolean {
  const descendants = descendantsOf(cls);
  if (descendants.length === 0 || descendants.some((each) => leftBy(each) === leftBy(cls)))
    return false;
  return isAbstractClass(cls) || constructionsOf(cls).length === 0;
}
