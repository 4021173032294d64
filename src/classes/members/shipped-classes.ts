import ts from 'typescript';
import {
  hasSyntaxError,
  productionCodeOf,
  readScript,
  scriptsForTypings,
  ShippedCode,
  shippedCodeOf,
  valuesNamed,
} from '../../program';
import { cached } from '../../util';
import { classDefinedBy } from '../hierarchy/evaluate';
import { ownScriptClassOf } from '../hierarchy/heritage';
import { exportNamesOf } from '../hierarchy/implementations';
import type { ClassModel } from '../hierarchy/model';
import { isOnlyInTypings } from '../hierarchy/origins';
import { isClassOrBuiltIn } from '../hierarchy/typed-classes';
import { type Codebase, isTyped, type TypedCodebase } from '../symbols/codebase';
import { isAbstract, isOptionalMember, isPrivate } from './member-traits';
import { findMember, membersOf } from './members';

/** Typings written by hand also list methods that the package attaches in ways of its own. */
const MIN_SHARE_OF_METHODS = 0.75;

/** `kit.dev.js`, `development/index.js`. */
const DEVELOPMENT_BUILD = /\b(?:dev|development|debug)\b[^/]*(?:\/[^/]*)?$/;

/** The class whose code some typings describe, where that is certain. */
export const shippedClassOf = cached(
  (cls: ClassModel): ClassModel | undefined =>
    cls.implementation ?? ownScriptClassOf(cls) ?? findShippedClass(cls, shippedCodeOf),
);

/** The same class in the build for production, where the package has two. */
export const productionClassOf = cached((cls: ClassModel): ClassModel | undefined => {
  const script = shippedClassOf(cls)?.declaration.getSourceFile().fileName ?? '';
  return DEVELOPMENT_BUILD.test(script) ? findShippedClass(cls, productionCodeOf) : undefined;
});

type CodeOf = (codebase: Codebase) => ShippedCode;

function findShippedClass(cls: ClassModel, codeOf: CodeOf): ClassModel | undefined {
  const { codebase, declaration } = cls;
  const isReadable =
    declaration.getSourceFile().isDeclarationFile &&
    codebase.settings.readLibraries &&
    isOnlyInTypings(cls) &&
    isClassOrBuiltIn(cls) &&
    !cls.over;
  return isReadable && isTyped(codebase) ? findIn(codeOf(codebase), cls, codebase) : undefined;
}

function findIn(
  code: ShippedCode,
  cls: ClassModel,
  codebase: TypedCodebase,
): ClassModel | undefined {
  const { declaration } = cls;
  const source = declaration.getSourceFile();
  const searched = new Set<string>();
  // A class that the typings export is exported by the script under the same name.
  for (const { typings, script } of scriptsForTypings(source.fileName, codebase.program)) {
    const names = exportNamesOf(declaration, typings, codebase);
    const module = names.length > 0 ? readScript(script) : undefined;
    const values = names.flatMap((name) => (module && code.exportedValue(module, name)) ?? []);
    const found = onlyClassWithoutErrors(classesAmong(values, code));
    if (found && !isWrapperFunction(found, cls)) return found;
    // The main entry may bundle a class that no typings export.
    if (names.length > 0 || typings === source.fileName || searched.size === 0)
      searched.add(script);
  }
  return findByMethods(cls, [...searched], code);
}

function classesAmong(nodes: ts.Node[], code: Codebase): ClassModel[] {
  const classes = nodes.flatMap((node) => classDefinedBy(node, code) ?? []);
  // A class inside a wrapper function is found once as written and once as called.
  const called = classes.toSorted(
    (one, other) => Number(!!one.scope.call) - Number(!!other.scope.call),
  );
  return [...new Map(called.map((each) => [each.declaration, each])).values()];
}

function onlyClassWithoutErrors([only, ...others]: ClassModel[]): ClassModel | undefined {
  return only && others.length === 0 && !hasSyntaxError(only.declaration) ? only : undefined;
}

/** The share of the declared methods that the JavaScript class has, if any are declared. */
function shareOfMethods(shipped: ClassModel, cls: ClassModel): number | undefined {
  const methods = membersOf(cls).filter(
    (member) =>
      member.kind === 'method' &&
      member.origin === 'written' &&
      member.key === member.name &&
      !isAbstract(member) &&
      !isOptionalMember(member) &&
      !isPrivate(member),
  );
  const found = methods.filter((method) => findMember(shipped, method));
  return methods.length > 0 ? found.length / methods.length : undefined;
}

/** A function that makes or wraps the class has its name and none of its methods. */
function isWrapperFunction(shipped: ClassModel, cls: ClassModel): boolean {
  return !ts.isClassLike(shipped.declaration) && shareOfMethods(shipped, cls) === 0;
}

/** Finds a class that is not exported: the only one with this name and the declared methods. */
function findByMethods(
  cls: ClassModel,
  scripts: string[],
  code: ShippedCode,
): ClassModel | undefined {
  const name = cls.name.replace(/\$\d+$/, '');
  if (!/^[\w$]+$/.test(name)) return undefined;
  for (const source of scripts.flatMap((script) => code.scriptBehind(script) ?? [])) {
    const fitting = classesAmong(valuesNamed(source, name), code).filter(
      (each) => (shareOfMethods(each, cls) ?? 0) >= MIN_SHARE_OF_METHODS,
    );
    if (fitting.length > 0) return onlyClassWithoutErrors(fitting);
  }
  return undefined;
}
