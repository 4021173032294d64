// Assignments that fail because the inherited accessor has a getter but no setter.
import { createRequire } from 'node:module';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, Receiver } from '../../classes';
import type { Finding } from '../../eslint';
import { packageNamesOf } from '../../program';

/** The DOM passes an assignment to one of these on to the object that it holds. */
const FORWARDS_WRITES = new Set(['classList', 'htmlFor', 'part', 'relList', 'sandbox', 'style']);

/** Node's modules that have classes to extend, and that load without a warning or other effect. */
const NODE_MODULE =
  /^node:(?:child_process|crypto|dgram|events|fs|http|https|net|readline|stream|tls|url|worker_threads)$/;

/** The writes on `this` in a file's subclasses that hit an inherited getter without a setter. */
export function failingWritesIn(
  source: ts.SourceFile,
  codebase: Codebase,
): Finding<'assignsGetter'>[] {
  const copied = ast
    .writesIn(source)
    .filter(({ node, defines }) => !defines && !ts.isBinaryExpression(node));
  return [...ast.memberChangesIn(source), ...copied].flatMap(({ receiver, name }) => {
    const place = ast.isSuper(receiver) ? receiver : ast.thisBindingOf(receiver);
    const target = place && classes.namedReceiver(receiver, codebase);
    const key = target && classes.keyOf(name, codebase);
    if (!target || key === undefined) return [];
    const getter = getterOnlyOn(target, key);
    const isInherited = !!getter && getter.owner !== classes.thisAt(place, codebase)?.cls;
    if (!isInherited || analysis.isCaught(name) || isLeftToSubclasses(target, key)) return [];
    const data = { name: getter.name, base: classes.ownerNameOf(getter) };
    return { node: name, messageId: 'assignsGetter', data };
  });
}

/** A class may rely on a setter that each of its subclasses declares. */
function isLeftToSubclasses({ cls, isStatic }: Receiver, key: string): boolean {
  const subclasses = analysis.descendantsOf(cls);
  return (
    subclasses.length > 0 && subclasses.every((each) => !getterOnlyOn({ cls: each, isStatic }, key))
  );
}

/** The getter without a setter that a key leads to on a class or its instances. */
export function getterOnlyOn({ cls, isStatic }: Receiver, key: string): Member | undefined {
  let member = classes.findMember(cls, { key, isStatic });
  // Most writes fill a field that the project declares once.
  if (member?.kind === 'field' && !classes.overriddenBy(member) && !ast.isAmbient(member.node))
    return undefined;
  // Skip the assignment itself, which counts as a declaration where typings show a field.
  while (member && (member.origin === 'assigned' || classes.isTypeOnly(member))) {
    member = classes.overriddenBy(member);
  }
  if (!member || member.kind === 'method' || !classes.hasKnownChainTo(cls, member.owner))
    return undefined;
  const declared = classes.effectiveMember(member);
  const looksReadOnly =
    isGetterOnly(declared) ||
    (ast.isAmbient(declared.node) && ast.hasModifier(declared.node, ts.SyntaxKind.ReadonlyKeyword));
  return looksReadOnly && isGetterOnlyAtRunTime(declared, cls) && !isDefinedOver(declared, cls)
    ? declared
    : undefined;
}

function isGetterOnly(member: Member): boolean {
  return !!member.getter && !member.setter && !classes.isAbstract(member);
}

function isGetterOnlyAtRunTime(member: Member, cls: ClassModel): boolean {
  const { node, owner, key } = member;
  if (!ast.isAmbient(node)) return true;
  if (classes.isBuiltIn(node, owner.codebase)) return !member.isStatic && !FORWARDS_WRITES.has(key);
  if (packageNamesOf(node, owner.codebase).includes('@types/node')) {
    const descriptor = descriptorInNode(member, cls);
    return !!descriptor?.get && !descriptor.set;
  }
  const running = analysis.findRuntimeMember(owner, member);
  return !!running && isGetterOnly(running);
}

/** Node's typings also mark plain data `readonly`, so look at the real class in the running Node. */
function descriptorInNode(
  { key, isStatic }: Member,
  cls: ClassModel,
): PropertyDescriptor | undefined {
  for (const { declaration, name, codebase } of classes.chainOf(cls)) {
    const names = packageNamesOf(declaration, codebase);
    if (!names.includes('@types/node')) continue;
    const module = names.find((each) => NODE_MODULE.test(each));
    const exported = (module ? createRequire(__filename)(module) : globalThis) as object;
    const found: unknown = Reflect.get(exported, name);
    if (typeof found !== 'function') continue;
    let holder = (isStatic ? found : found.prototype) as object | null;
    while (holder && !Object.hasOwn(holder, key)) holder = Reflect.getPrototypeOf(holder);
    return holder ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
  }
  return undefined;
}

/** `Object.defineProperty` may have put a writable property in front of the getter. */
function isDefinedOver({ key, declarations }: Member, cls: ClassModel): boolean {
  return [...analysis.runtimeChainOf(cls)].some(({ declaration, codebase }) => {
    const source = declaration.getSourceFile();
    const mayDefine = !source.isDeclarationFile && source.text.includes('definePropert');
    return (mayDefine ? ast.writesIn(source) : []).some(
      ({ defines, name, node, getter, setter }) =>
        defines &&
        (!getter || !!setter) &&
        !declarations.includes(node) &&
        classes.keyOf(name, codebase) === key,
    );
  });
}
