// Replays what `new` runs: field initializers, constructors, and the methods that they always call.
import ts from 'typescript';
import {
  constructorBodyOf,
  type Half,
  ownBodiesOf,
  ownBodyOf,
  runningMemberOn,
  runningParentOf,
} from '../effects/bodies';
import { certainSelfUses, type SelfUse } from '../effects/self-uses';
import { isOrExtends } from '../hierarchy/ancestors';
import { isBuiltIn } from '../hierarchy/codebase';
import { constructorOf } from '../hierarchy/declared-members';
import { isPrivateName } from '../hierarchy/keys';
import { baseOf } from '../hierarchy/member-traits';
import { membersOf, ownMember } from '../hierarchy/members';
import type { ClassModel, Member } from '../hierarchy/model';
import { parentConstructorCalls } from '../super-calls/super-uses';
import { append, cachedAlongChain } from '../syntax/cache';
import { isConstant } from '../syntax/expressions';
import { isStaticElement } from '../syntax/modifiers';
import { initializationsOf } from './field-initializations';

const DEEPEST_CALL = 20;
const FILLED_THROUGH = new Map([
  ['Map', 'set'],
  ['Set', 'add'],
  ['WeakMap', 'set'],
  ['WeakSet', 'add'],
]);

/** A constructor, an initializer or a method that runs while an object is built. */
export interface Frame {
  code: ts.Node;
  /** The class in which the code stands. */
  cls: ClassModel;
  /** The class whose turn it is. */
  building: ClassModel;
  /** How it was reached, for a message. */
  trail: string[];
  /** The use that leads here, where this is a method or an accessor. */
  entry?: SelfUse;
}

function usesIn({ code, cls }: Pick<Frame, 'cls' | 'code'>): SelfUse[] {
  return certainSelfUses(code, cls.codebase);
}

/** A class's field initializers and its constructor, in the order in which they run. */
export function ownFramesOf(cls: ClassModel): Frame[] {
  const { declaration, name } = cls;
  if (cls.type) return [];
  const frame = (code: ts.Node, label: string): Frame => ({
    code,
    cls,
    building: cls,
    trail: [label],
  });
  const fields = ts.isClassLike(declaration)
    ? declaration.members.filter(ts.isPropertyDeclaration).filter((each) => !isStaticElement(each))
    : [];
  const body = constructorOf(declaration)?.body;
  return [
    ...fields.flatMap(({ initializer, name: field }) =>
      initializer ? frame(initializer, `\`${name}\` field \`${field.getText()}\``) : [],
    ),
    ...(body ? [frame(body, `\`${name}\` constructor`)] : []),
  ];
}

/** What the ancestors run, from the top down, before a class's own fields exist. */
export function inheritedFramesOf(cls: ClassModel): Frame[] {
  const frames: Frame[][] = [];
  let isGivenItems = true;
  for (let link = cls, parent = runningParentOf(link); parent; parent = runningParentOf(link)) {
    const constructor = constructorBodyOf(link);
    const calls = constructor && parentConstructorCalls(constructor);
    if (calls?.length === 0) break;
    isGivenItems &&= calls?.some(({ arguments: [items] }) => items && !isConstant(items)) ?? true;
    frames.push(
      isBuiltIn(parent.declaration, parent.codebase) && isGivenItems
        ? fillingFramesOf(parent, cls)
        : ownFramesOf(parent),
    );
    link = parent;
  }
  return frames.reverse().flat();
}

/** A collection's constructor puts its items in through a method. */
function fillingFramesOf(collection: ClassModel, cls: ClassModel): Frame[] {
  const key = FILLED_THROUGH.get(collection.name);
  const method = key === undefined ? undefined : runningMemberOn(cls, { key, isStatic: false });
  if (method?.kind !== 'method' || !method.fn) return [];
  const trail = [`\`${collection.name}\` constructor`, `\`${method.name}\``];
  return [{ code: method.fn.body, cls: method.owner, building: collection, trail }];
}

export interface Visitor {
  onFrame?(frame: Frame): void;
  onUse?(use: SelfUse, frame: Frame): void;
}

/** Follows what frames run unconditionally on an instance of `cls`, in the order of a real run. */
export function followConstruction(cls: ClassModel, frames: Frame[], visitor: Visitor): void {
  const seen = new Set<ts.Node>();
  const follow = (frame: Frame): void => {
    if (seen.has(frame.code) || frame.trail.length > DEEPEST_CALL) return;
    seen.add(frame.code);
    visitor.onFrame?.(frame);
    for (const use of usesIn(frame)) {
      visitor.onUse?.(use, frame);
      const member = dispatch(use, frame, cls);
      if (!member) continue;
      for (const { fn } of halvesRunBy(use, member).flatMap(
        (half) => ownBodyOf(member, half) ?? [],
      )) {
        const trail = [...frame.trail, `\`${member.name}\``];
        follow({ code: fn.body, cls: member.owner, building: frame.building, trail, entry: use });
      }
    }
  };
  frames.forEach(follow);
}

function halvesRunBy({ isCalled, reads, writes }: SelfUse, { kind }: Member): Half[] {
  if (kind !== 'accessor') return isCalled ? ['method'] : [];
  return [...(reads ? ['get' as const] : []), ...(writes ? ['set' as const] : [])];
}

function dispatch({ key, isOnParent }: SelfUse, frame: Frame, cls: ClassModel): Member | undefined {
  const ref = { key, isStatic: false };
  if (isPrivateName(ref)) return ownMember(frame.cls, ref);
  let member = runningMemberOn(isOnParent ? runningParentOf(frame.cls) : cls, ref);
  // A field does not exist before its class's turn. After that it hides whatever overrides it.
  const isPending = (field: Member): boolean =>
    field.owner !== frame.building && isOrExtends(field.owner, frame.building);
  while (member?.kind === 'field' && isPending(member)) member = baseOf(member);
  const base = member && !isOnParent ? baseOf(member) : undefined;
  const hides =
    base?.kind === 'field' &&
    !isPending(base) &&
    initializationsOf(base).some(({ defines }) => defines || member?.kind === 'method');
  return hides ? base : member;
}

/** Names that some constructor of a family of classes uses, and bodies that none has reached. */
interface Reach {
  keys: Set<string>;
  unreached: Map<string, Pick<Frame, 'cls' | 'code'>[]>;
}

const reachOf = cachedAlongChain<ClassModel, Reach>(runningParentOf, (cls, above) => {
  const reach: Reach = above ?? {
    keys: new Set([FILLED_THROUGH.get(cls.name) ?? []].flat()),
    unreached: new Map(),
  };
  const pending: Pick<Frame, 'cls' | 'code'>[] = ownFramesOf(cls);
  for (const member of cls.type ? [] : membersOf(cls)) {
    for (const body of ownBodiesOf(member)) {
      const frame = { cls, code: body.fn.body };
      if (reach.keys.has(member.key)) pending.push(frame);
      else append(reach.unreached, member.key, frame);
    }
  }
  for (const frame of pending) {
    for (const { key } of usesIn(frame)) {
      reach.keys.add(key);
      pending.push(...(reach.unreached.get(key) ?? []));
      reach.unreached.delete(key);
    }
  }
  return reach;
});

/** A quick no for most members. Relatives share one answer, so a yes needs `followConstruction`. */
export function mayRunBeforeFields({ owner, key }: Member): boolean {
  const parent = runningParentOf(owner);
  return !!parent && reachOf(parent).keys.has(key);
}

/** Whether the class's own initializers and constructor always run some code. */
export function ownConstructionRuns(cls: ClassModel, code: ts.Node): boolean {
  const reached = new Set<ts.Node>();
  followConstruction(cls, ownFramesOf(cls), { onFrame: (frame) => reached.add(frame.code) });
  return reached.has(code);
}
