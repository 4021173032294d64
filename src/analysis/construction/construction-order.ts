// Replays what `new` runs: field initializers, constructors, and the methods that they always call.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { append, cached, cachedAlongChain } from '../../util';
import {
  type Code,
  constructorBodyOf,
  findRuntimeMember,
  nearestLibraryClass,
  ownBodiesOf,
  runtimeParentOf,
} from '../effects/bodies';
import { type Frame, memberUsedBy, type CallTrace, traceCalls } from '../effects/helpers';
import { certainUsesOf, type SelfUse } from '../effects/summary';
import { parentConstructorCalls } from '../super-calls/super-uses';
import { initializationsOf } from './field-initializations';

const FILLED_THROUGH = new Map([
  ['Map', 'set'],
  ['Set', 'add'],
  ['WeakMap', 'set'],
  ['WeakSet', 'add'],
]);

/** One step of constructing an object: a field's initializer or a constructor. */
export interface ConstructionStage extends Code {
  building: ClassModel;
  /** What a message calls it. */
  labels: string[];
}

/** A class's field initializers and its constructor, in the order in which they run. */
export function ownStagesOf(cls: ClassModel): ConstructionStage[] {
  const { declaration, name } = cls;
  if (cls.type) return [];
  const stage = (code: ts.Node, label: string): ConstructionStage => ({
    code,
    cls,
    isStatic: false,
    building: cls,
    labels: [`\`${name}\` ${label}`],
  });
  const fields = ts.isClassLike(declaration)
    ? declaration.members
        .filter(ts.isPropertyDeclaration)
        .filter((each) => !ast.isStaticElement(each))
    : [];
  const body = ast.constructorOf(declaration)?.body;
  return [
    ...fields.flatMap(({ initializer, name: field }) =>
      initializer ? stage(initializer, `field \`${ast.textOfName(field)}\``) : [],
    ),
    ...(body ? [stage(body, 'constructor')] : []),
  ];
}

/** What the ancestors run, from the top down, before a class's own fields exist. */
function inheritedStagesOf(cls: ClassModel): ConstructionStage[] {
  const stages: ConstructionStage[][] = [];
  let isGivenItems = true;
  for (let link = cls, parent = runtimeParentOf(link); parent; parent = runtimeParentOf(link)) {
    const constructor = constructorBodyOf(link);
    const calls = constructor && parentConstructorCalls(constructor);
    if (calls?.length === 0) break;
    isGivenItems &&=
      calls?.some(({ arguments: [items] }) => items && !ast.isConstant(items)) ?? true;
    stages.push(
      classes.isBuiltInClass(parent) && isGivenItems
        ? fillingStagesOf(parent, cls)
        : ownStagesOf(parent),
    );
    link = parent;
  }
  return stages.reverse().flat();
}

/** A collection's constructor puts its items in through a method. */
function fillingStagesOf(collection: ClassModel, cls: ClassModel): ConstructionStage[] {
  const key = FILLED_THROUGH.get(collection.name);
  const method = key === undefined ? undefined : findRuntimeMember(cls, { key, isStatic: false });
  if (method?.kind !== 'method' || !method.fn) return [];
  const labels = [`\`${collection.name}\` constructor`, `\`${method.name}\``];
  return [
    { code: method.fn.body, cls: method.owner, isStatic: false, building: collection, labels },
  ];
}

/** Picks the uses in some code that a run follows. */
type UsesOf = (code: Code & Pick<Frame<ConstructionStage>, 'entry'>) => SelfUse[];

function traceStages(
  cls: ClassModel,
  stages: ConstructionStage[],
  usesOf: UsesOf = certainUsesOf,
): CallTrace<ConstructionStage> {
  return traceCalls(stages, usesOf, (use, frame) => dispatch(use, frame, cls));
}

/** What the ancestors' construction runs on an instance of the class: by default, always. */
export function inheritedConstructionOf(
  cls: ClassModel,
  usesOf?: UsesOf,
): CallTrace<ConstructionStage> {
  return traceStages(cls, inheritedStagesOf(cls), usesOf);
}

/** What the class's own initializers and constructor always run. */
export function ownConstructionOf(cls: ClassModel): CallTrace<ConstructionStage> {
  return traceStages(cls, ownStagesOf(cls));
}

/**
 * How a frame is reached, for a message. An override and its super call are one step to the reader.
 * A package's script may be minified, so of its names only those that its typings have are shown.
 */
export function describeCallPath(frame: Frame<ConstructionStage>, cls: ClassModel): string {
  const calls: string[] = [];
  for (let { entry } = frame; entry?.member; entry = entry.frame.entry) {
    const { member } = entry;
    if (classes.isTyped(member.owner.codebase) || classes.findMember(cls, member))
      calls.unshift(`\`${member.name}\``);
  }
  const { building, labels } = frame.start;
  const typings = classes.isTyped(building.codebase)
    ? undefined
    : (classes.ancestorsOf(cls).find(({ name }) => name === building.name) ??
      nearestLibraryClass(cls));
  const trail = [...(typings ? [`\`${typings.name}\` constructor`] : labels), ...calls];
  return trail.filter((step, index) => step !== trail[index - 1]).join(' → ');
}

function dispatch(
  use: SelfUse,
  frame: Frame<ConstructionStage>,
  cls: ClassModel,
): Member | undefined {
  const { building } = frame.start;
  let member = memberUsedBy(use, frame, cls);
  // A field does not exist until its class initializes it. Then it shadows any override.
  const isPending = (field: Member): boolean =>
    field.owner !== building && classes.isOrExtends(field.owner, building);
  while (member?.kind === 'field' && isPending(member)) member = classes.baseOf(member);
  const base = member && !use.isOnParent ? classes.baseOf(member) : undefined;
  const hides =
    base?.kind === 'field' &&
    !isPending(base) &&
    initializationsOf(base).some(({ defines }) => defines || member?.kind === 'method');
  return hides ? base : member;
}

/** The keys that any constructor in a hierarchy uses, and the bodies that none has reached yet. */
interface NamesInConstruction {
  keys: Set<string>;
  unreached: Map<string, Code[]>;
}

const namesInConstructionBy = cached((usesOf: UsesOf) =>
  cachedAlongChain<ClassModel, NamesInConstruction>(runtimeParentOf, (cls, above) => {
    const reach: NamesInConstruction = above ?? {
      keys: new Set([FILLED_THROUGH.get(cls.name) ?? []].flat()),
      unreached: new Map(),
    };
    const pending: Code[] = ownStagesOf(cls);
    for (const member of cls.type ? [] : classes.membersOf(cls)) {
      for (const body of ownBodiesOf(member)) {
        if (reach.keys.has(member.key)) pending.push(body);
        else append(reach.unreached, member.key, body);
      }
    }
    for (const frame of pending) {
      for (const { key } of usesOf(frame)) {
        reach.keys.add(key);
        pending.push(...(reach.unreached.get(key) ?? []));
        reach.unreached.delete(key);
      }
    }
    return reach;
  }),
);

/** A quick filter. A hierarchy shares one result, so confirm with `inheritedConstructionOf`. */
export function mayRunBeforeFields(
  { owner, key }: Member,
  usesOf: UsesOf = certainUsesOf,
): boolean {
  const parent = runtimeParentOf(owner);
  return !!parent && namesInConstructionBy(usesOf)(parent).keys.has(key);
}

/** Whether the class's own initializers and constructor always run some code. */
export function ownConstructionRuns(cls: ClassModel, code: ts.Node): boolean {
  return ownConstructionOf(cls).frames.some((frame) => frame.code === code);
}
