// Whether a class may inherit a member that none of its ancestors declares.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, MemberRef } from '../../classes';
import { append, cached, cachedWithin } from '../../util';

/** Typings often leave out what a package keeps to itself. */
const INTERNAL_NAME = /^[_$[]/;

/** Whether it is certain that a class inherits no such member. It reads the whole program. */
export function isNeverInherited(ref: MemberRef, cls: ClassModel): boolean {
  if (!classes.hasCompleteChain(cls)) return false;
  const running = analysis.findRuntimeMember(classes.parentOf(cls), ref);
  if (running && !isOptionalWithoutCode(running)) return false;
  if (ref.key in (ref.isStatic ? Object : {})) return false;
  const ancestors = classes
    .ancestorsOf(cls)
    .flatMap((link) => [link, ...classes.chainOf(classes.shippedClassOf(link))]);
  return (
    !ancestors.some((link) => mayBeMissingFromTypings(ref, link)) &&
    !isAttachedSomewhere(ref, ancestors, cls.codebase) &&
    !analysis.mayListAccessors(cls) &&
    ![cls, ...ancestors].some(declaresAtRunTime) &&
    !ancestors.some(isPassedToFunction)
  );
}

/** `hook?(): void`, in a class whose code is in sight. */
export function isOptionalWithoutCode(member: Member): boolean {
  const { kind, owner } = member;
  const isInSight = classes.isOwnClass(owner) || !!classes.shippedClassOf(owner);
  return kind === 'method' && classes.isOptionalWithoutBody(member) && isInSight;
}

function mayBeMissingFromTypings({ key, isStatic }: MemberRef, link: ClassModel): boolean {
  if (classes.isBuiltInClass(link)) {
    // The project's `lib` may be older than the engine that runs it.
    const builtIn: unknown = Reflect.get(globalThis, link.name);
    return typeof builtIn === 'function' && key in Object(isStatic ? builtIn : builtIn.prototype);
  }
  if (!classes.isOnlyInTypings(link) || !INTERNAL_NAME.test(key)) return false;
  const shipped = classes.shippedClassOf(link);
  return !shipped || !classes.hasCompleteChain(shipped);
}

/** `Any.prototype.name = …`, or Closure's `Any.prototype.name;`, where `Any` may be an ancestor. */
function isAttachedSomewhere(
  { key, isStatic }: MemberRef,
  ancestors: ClassModel[],
  codebase: Codebase,
): boolean {
  return analysis.usesOfKey(codebase, key).some((use) => {
    const object = analysis.objectOfUse(use);
    const isDeclared = analysis.usageOfUse(use).writes || !!ast.statementOf(use.node);
    const holder = isDeclared && (isStatic ? object : ast.objectOf(object, 'prototype'));
    if (!holder) return false;
    const named = classes.declarationOfClassNamedBy(holder, codebase);
    return !named || ancestors.some(({ declaration }) => declaration === named);
  });
}

/** The files that may modify a class. A re-export can give it any name there. */
function filesReaching({ declaration, codebase }: ClassModel): Set<ts.SourceFile> {
  const own = declaration.getSourceFile();
  return new Set([
    ...(own.isDeclarationFile ? [] : [own]),
    ...(codebase.checker ? analysis.ownFilesOf(codebase) : []),
  ]);
}

/** The classes that a file indexes by a computed name, or whose prototype it indexes or passes on. */
const classesIndexedIn = cachedWithin((codebase: Codebase, source: ts.SourceFile) => {
  const { accessesByName, otherAccesses } = ast.getFileIndex(source);
  const prototypes = (accessesByName.get('prototype') ?? []).filter((prototype) => {
    const access = ast.accessOn(prototype);
    return !access || ast.accessedName(access) === undefined;
  });
  const computed = otherAccesses.filter(
    (access) => ts.isElementAccessExpression(access) && ast.usageOf(access).writes,
  );
  return new Set(
    [...prototypes, ...computed].map(({ expression }) =>
      classes.declarationOfClassNamedBy(expression, codebase),
    ),
  );
});

const callsByClassGivenIn = cachedWithin((codebase: Codebase, source: ts.SourceFile) => {
  const byClass = new Map<ts.Node, ts.CallExpression[]>();
  for (const call of ast.getFileIndex(source).calls) {
    for (const given of call.arguments.flatMap(
      (each) => classes.declarationOfClassNamedBy(each, codebase) ?? [],
    ))
      append(byClass, given, call);
  }
  return byClass;
});

/** Whether a class gets members whose names are only known when it runs. */
const declaresAtRunTime = cached((cls: ClassModel): boolean => {
  const { declaration, codebase } = cls;
  const isOpen = (element: ts.ClassElement): boolean =>
    ts.isIndexSignatureDeclaration(element) ||
    (!!element.name && classes.keyOf(element.name, codebase) === undefined);
  if (ts.isClassLike(declaration) && declaration.members.some(isOpen)) return true;
  return (
    ast.hasDocTag([declaration], 'mixes') ||
    [...filesReaching(cls)].some((source) => classesIndexedIn(codebase, source).has(declaration))
  );
});

/** A function or decorator that gets the class may add to it, unless it only derives or registers. */
const isPassedToFunction = cached((cls: ClassModel): boolean => {
  const { declaration, codebase } = cls;
  const onlyUses = (call: ts.CallExpression): boolean => {
    const made = classes.classNamedBy(call, codebase);
    return (
      ast.dottedPathOf(call.expression).endsWith('customElements.define') ||
      (!!made && made.declaration !== declaration && classes.isOrExtends(made, cls))
    );
  };
  return (
    ast.isDecorated(declaration) ||
    (!classes.isBuiltIn(declaration, codebase) &&
      [...filesReaching(cls)].some((source) =>
        callsByClassGivenIn(codebase, source)
          .get(declaration)
          ?.some((call) => !onlyUses(call)),
      ))
  );
});
