// Which code runs for a member: its own, or for typings the one that the package ships.
import ts from 'typescript';
import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member, Receiver } from '../hierarchy/model';
import { isKnownByTypings } from '../hierarchy/origins';
import { effectiveMember } from '../members/member-traits';
import { findMember, membersOf } from '../members/members';
import { productionClassOf, shippedClassOf } from '../members/shipped-classes';
import { cached, cachedAlongChain, remember } from '../support/cache';
import type { MemberRef } from '../symbols/keys';
import { constructorOf } from '../syntax/classes';
import { asFunction, type FunctionWithBody } from '../syntax/functions';

/** A function's body or a field's initializer, with the class that is `this` in it. */
export interface Code extends Receiver {
  code: ts.Node;
}

export interface Body extends Code {
  fn: FunctionWithBody;
}

export function bodyIn({ cls, isStatic }: Receiver, fn: FunctionWithBody): Body {
  return { fn, code: fn.body, cls, isStatic };
}

/** Computes once for some code in a class. A `Body` itself is made anew each time. */
export function cachedByCode<Given extends Code, Value>(
  compute: (given: Given) => Value,
): (given: Given) => Value {
  const answersIn = cached<ClassModel, Map<ts.Node, Value>>(() => new Map());
  return (given) => remember(answersIn(given.cls), given.code, () => compute(given));
}

/** The parts of a member that run: an accessor has two. */
export type Half = 'get' | 'method' | 'set';

export function halvesOf(member: Member): Half[] {
  if (member.kind !== 'accessor') return ['method'];
  return (['get', 'set'] as const).filter((half) => ownBodyOf(member, half));
}

/** The body written in this very declaration. */
export function ownBodyOf(member: Member | undefined, half: Half = 'method'): Body | undefined {
  if (!member) return undefined;
  const fn = asFunction({ get: member.getter, method: member.fn, set: member.setter }[half]);
  return fn && bodyIn({ cls: member.owner, isStatic: member.isStatic }, fn);
}

export function ownBodiesOf(member: Member): Body[] {
  return halvesOf(member).flatMap((half) => ownBodyOf(member, half) ?? []);
}

/** The declaration whose code runs when a member is used: for typings, the one in the package. */
export function runtimeMemberOf(member: Member): Member | undefined {
  let running: Member | undefined = effectiveMember(member);
  // The code of a mixin may leave a member to the class under it, which has typings too.
  while (running && isKnownByTypings(running.owner)) {
    const shipped = shippedMemberOf(running.owner, running);
    running = shipped && effectiveMember(shipped);
  }
  return running;
}

/** Work that only a package's development build does, such as a check, is no work to count on. */
function shippedMemberOf(typings: ClassModel, ref: MemberRef): Member | undefined {
  const member = findMember(shippedClassOf(typings), ref);
  const inProduction = member?.fn && findMember(productionClassOf(typings), ref);
  const body = inProduction?.fn?.body;
  return body && ts.isBlock(body) && body.statements.length === 0 ? inProduction : member;
}

export const nearestLibraryClass = cachedAlongChain<ClassModel, ClassModel | undefined>(
  parentOf,
  (cls, above) => (isKnownByTypings(cls) ? cls : above),
);

/**
 * The declaration whose code runs when a member is used on a class or its instances. It also finds
 * what typings leave out: private helpers, and overrides that change no type.
 */
export function findRuntimeMember(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  const declared = findMember(cls, ref);
  const member = declared && effectiveMember(declared);
  const library = cls && nearestLibraryClass(cls);
  if (
    !library ||
    (member && !isKnownByTypings(member.owner) && nearestLibraryClass(member.owner) === library)
  ) {
    return member;
  }
  const found = shippedMemberOf(library, ref) ?? member;
  return found && runtimeMemberOf(found);
}

/** The next link of the chain whose code runs. */
export function runtimeParentOf(cls: ClassModel): ClassModel | undefined {
  const parent = parentOf(cls);
  return parent && (shippedClassOf(parent) ?? parent);
}

/** The class, then each link whose code runs for it. */
export function* runtimeChainOf(cls: ClassModel | undefined): Generator<ClassModel> {
  for (let link = cls; link; link = runtimeParentOf(link)) yield link;
}

export function bodyOf(member: Member | undefined, half: Half = 'method'): Body | undefined {
  return member && ownBodyOf(runtimeMemberOf(member), half);
}

/** What `super` runs in an override. */
export function runtimeBaseOf(member: Member): Member | undefined {
  return findRuntimeMember(parentOf(member.owner), member);
}

export function constructorBodyOf(cls: ClassModel): Body | undefined {
  const fn = cls.type ? undefined : constructorOf(cls.declaration);
  return fn && bodyIn({ cls, isStatic: false }, fn);
}

/** The body that `super` runs in an override. */
export function inheritedBodyOf(member: Member): Body | undefined {
  return bodyOf(runtimeBaseOf(member));
}

/** The constructor and the members that a class itself has code for. */
export function bodiesOfClass(cls: ClassModel): Body[] {
  return [constructorBodyOf(cls) ?? [], ...membersOf(cls).map(ownBodiesOf)].flat();
}

/** The half of an accessor that a declaration is. */
export function halfOf(declaration: ts.Node): Half {
  if (ts.isGetAccessor(declaration)) return 'get';
  return ts.isSetAccessor(declaration) ? 'set' : 'method';
}
