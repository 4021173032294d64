// Which prototype `new` leaves on an object, where that is not its class's.
import type ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import { cachedAlongChain } from '../../util';
import { prototypeSetBy } from './prototype-changes';

/** ES5 calls a parent without `new`. Some built-ins then return a new object, and others throw. */
const RETURNS_NEW_OBJECT = /^(?:Array|RegExp|Function|\w*Error)$/;
const THROWS_WITHOUT_NEW = /^(?:(?:Weak)?(?:Map|Set)|Promise|\w+Array|ArrayBuffer|DataView)$/;

export type LostPrototype = { base: ClassModel } & (
  { kind: 'pinned'; prototype: ts.Expression } | { kind: 'replacedInEs5' | 'throwsInEs5' }
);

/** Packages set a prototype to fix ES5 builds, so only their subclasses of built-ins are read. */
function readableParentOf(cls: ClassModel): ClassModel | undefined {
  const parent = classes.parentOf(cls);
  const isWorthReading =
    !parent ||
    !ast.isAmbient(parent.declaration) ||
    !!parent.implementation ||
    [...classes.chainOf(parent)].some(
      (link) => RETURNS_NEW_OBJECT.test(link.name) && classes.isBuiltInClass(link),
    );
  return isWorthReading ? analysis.runtimeParentOf(cls) : undefined;
}

/** The wrong prototype that a class's constructor leaves for its subclasses. The last one set wins. */
const prototypeLeftBy = cachedAlongChain<ClassModel, LostPrototype | undefined>(
  readableParentOf,
  (cls, above) => {
    if (ast.isAmbient(cls.declaration)) return undefined;
    const body = analysis.constructorBodyOf(cls);
    const lost = classes.hasExactParent(cls) ? (above ?? lostToEs5(cls)) : undefined;
    if (!body || lost?.kind === 'throwsInEs5') return lost;
    const inherited = lost && analysis.parentConstructorCalls(body).length > 0 ? lost : undefined;
    const set = prototypeSetBy(body);
    if (set === undefined) return inherited;
    return set === 'other' ? undefined : { kind: 'pinned', base: cls, prototype: set };
  },
);

function lostToEs5(cls: ClassModel): LostPrototype | undefined {
  const base = classes.parentOf(cls);
  if (
    !base ||
    !classes.isBuiltInClass(base) ||
    !classes.isEmittedAsEs5(cls.declaration, cls.codebase)
  )
    return undefined;
  if (RETURNS_NEW_OBJECT.test(base.name)) return { kind: 'replacedInEs5', base };
  return THROWS_WITHOUT_NEW.test(base.name) ? { kind: 'throwsInEs5', base } : undefined;
}

function ownLostPrototypeOf(cls: ClassModel): LostPrototype | undefined {
  const lost = prototypeLeftBy(cls);
  if (!lost || ast.isDecorated(cls.declaration)) return undefined;
  if (lost.base === cls && !(lost.kind === 'pinned' && isOfOtherClass(lost.prototype, cls)))
    return undefined;
  if (lost.kind === 'throwsInEs5') return lost;
  return isRepairedOutside(cls) || onlyNeedsHasInstance(cls) ? undefined : lost;
}

/** Whether a prototype is certainly an ancestor's or a sibling's, as after copying a constructor. */
function isOfOtherClass(prototype: ts.Expression, cls: ClassModel): boolean {
  const { codebase } = cls;
  const owner = ast.objectOf(prototype, 'prototype');
  if (!owner || !classes.isTyped(codebase)) return false;
  const named = classes.classNamedBy(owner, codebase);
  if (named) return classes.hasCompleteChain(named) && !classes.isOrExtends(named, cls);
  const typed = classes.classAt(owner, codebase);
  return !!typed && classes.isBuiltInClass(typed);
}

/** A factory may give the object its prototype once it is built. */
function isRepairedOutside({ declaration, codebase }: ClassModel): boolean {
  return ast
    .prototypeChangesIn(declaration.getSourceFile())
    .some(
      ({ prototype }) =>
        classes.namedReceiver(prototype, codebase)?.cls.declaration === declaration &&
        !ast.objectOf(ast.objectOf(prototype, 'prototype') ?? prototype, 'constructor'),
    );
}

/** With a `Symbol.hasInstance` and no methods, a class needs no prototype. */
function onlyNeedsHasInstance(cls: ClassModel): boolean {
  const test = classes.findMember(cls, { key: '[Symbol.hasInstance]', isStatic: true });
  const hasMethods = classes
    .membersOf(cls)
    .some(({ kind, isStatic }) => kind !== 'field' && !isStatic);
  return !!test && !classes.isBuiltIn(test.node, cls.codebase) && !hasMethods;
}

/** Subclasses inherit the fix, so only the topmost class that needs it is reported. */
export function lostPrototypeOf(cls: ClassModel): LostPrototype | undefined {
  const lost = ownLostPrototypeOf(cls);
  if (!lost) return undefined;
  const parent = classes.parentOf(cls);
  if (parent && classes.isOwnClass(parent) && !parent.scope.call && ownLostPrototypeOf(parent))
    return undefined;
  return isOnlyBaseOfRepaired(cls) ? undefined : lost;
}

function isOnlyBaseOfRepaired(cls: ClassModel): boolean {
  const descendants = analysis.descendantsOf(cls);
  if (
    descendants.length === 0 ||
    descendants.some((each) => prototypeLeftBy(each) === prototypeLeftBy(cls))
  )
    return false;
  return analysis.isAbstractClass(cls) || analysis.constructionsOf(cls).length === 0;
}
