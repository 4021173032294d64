// Which code runs for a member: its own, or for typings the one that the package ships.
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, MemberRef, Receiver } from '../../classes';
import { cached, cachedAlongChain, remember } from '../../util';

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

/** Which function of a member is meant: its getter, its setter or the method. */
export type BodyRole = 'get' | 'method' | 'set';

export function bodyRolesOf(member: Member): BodyRole[] {
  if (member.kind !== 'accessor') return ['method'];
  return (['get', 'set'] as const).filter((role) => ownBodyOf(member, role));
}

/** The body in this declaration itself. `bodyOf` also follows typings to their JavaScript. */
export function ownBodyOf(member: Member | undefined, role: BodyRole = 'method'): Body | undefined {
  if (!member) return undefined;
  const fn = ast.asFunction({ get: member.getter, method: member.fn, set: member.setter }[role]);
  return fn && bodyIn({ cls: member.owner, isStatic: member.isStatic }, fn);
}

export function ownBodiesOf(member: Member): Body[] {
  return bodyRolesOf(member).flatMap((role) => ownBodyOf(member, role) ?? []);
}

/** The declaration whose code runs when a member is used: for typings, the one in the package. */
export function runtimeMemberOf(member: Member): Member | undefined {
  let running: Member | undefined = classes.effectiveMember(member);
  // The code of a mixin may leave a member to the class under it, which has typings too.
  while (running && classes.isOnlyInTypings(running.owner)) {
    const shipped = shippedMemberOf(running.owner, running);
    running = shipped && classes.effectiveMember(shipped);
  }
  return running;
}

/** Ignores a body that is empty in a package's production build, such as a debug check. */
function shippedMemberOf(typings: ClassModel, ref: MemberRef): Member | undefined {
  const member = classes.findMember(classes.shippedClassOf(typings), ref);
  const inProduction = member?.fn && classes.findMember(classes.productionClassOf(typings), ref);
  const body = inProduction?.fn?.body;
  return body && ts.isBlock(body) && body.statements.length === 0 ? inProduction : member;
}

export const nearestLibraryClass = cachedAlongChain<ClassModel, ClassModel | undefined>(
  classes.parentOf,
  (cls, above) => (classes.isOnlyInTypings(cls) ? cls : above),
);

/**
 * The declaration whose code runs when a member is used on a class or its instances. It also finds
 * what typings leave out: private helpers, and overrides that change no type.
 */
export function findRuntimeMember(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  const member = classes.findEffectiveMember(cls, ref);
  const library = cls && nearestLibraryClass(cls);
  if (
    !library ||
    (member &&
      !classes.isOnlyInTypings(member.owner) &&
      nearestLibraryClass(member.owner) === library)
  ) {
    return member;
  }
  const found = shippedMemberOf(library, ref) ?? member;
  return found && runtimeMemberOf(found);
}

/** Like `parentOf`, with typings replaced by the JavaScript class that they describe. */
export function runtimeParentOf(cls: ClassModel): ClassModel | undefined {
  const parent = classes.parentOf(cls);
  return parent && (classes.shippedClassOf(parent) ?? parent);
}

/** Like `chainOf`, with typings replaced by the JavaScript classes that they describe. */
export function* runtimeChainOf(cls: ClassModel | undefined): Generator<ClassModel> {
  for (let link = cls; link; link = runtimeParentOf(link)) yield link;
}

export function runtimeAncestorsOf(cls: ClassModel): Generator<ClassModel> {
  return runtimeChainOf(runtimeParentOf(cls));
}

export function bodyOf(member: Member | undefined, role: BodyRole = 'method'): Body | undefined {
  return member && ownBodyOf(runtimeMemberOf(member), role);
}

/** What `super` runs in an override. */
export function runtimeBaseOf(member: Member): Member | undefined {
  return findRuntimeMember(classes.parentOf(member.owner), member);
}

export function constructorBodyOf(cls: ClassModel): Body | undefined {
  const fn = cls.type ? undefined : ast.constructorOf(cls.declaration);
  return fn && bodyIn({ cls, isStatic: false }, fn);
}

/** The body that `super` runs in an override. */
export function inheritedBodyOf(member: Member): Body | undefined {
  return bodyOf(runtimeBaseOf(member));
}

/** The constructor and the members that a class itself has code for. */
export function bodiesOfClass(cls: ClassModel): Body[] {
  return [constructorBodyOf(cls) ?? [], ...classes.membersOf(cls).map(ownBodiesOf)].flat();
}

/** Whether a declaration is a getter, a setter or a method. */
export function bodyRoleOf(declaration: ts.Node): BodyRole {
  if (ts.isGetAccessor(declaration)) return 'get';
  return ts.isSetAccessor(declaration) ? 'set' : 'method';
}
