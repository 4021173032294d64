import {
  intersectionConstituents,
  isSymbolFlagSet,
  isTypeFlagSet,
  isTypeReference,
  unionConstituents,
} from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import { cachedWithin } from '../../util';
import type { Codebase, TypedCodebase } from '../symbols/codebase';
import { isInstance } from '../symbols/type-kinds';
import type { ClassModel, Receiver } from './model';
import { classOf, nameOfClass, topScopeOf } from './scopes';

/** The classes that a value of this type may be, or be an instance of. */
export function receiversOfType(type: ts.Type, codebase: TypedCodebase): Receiver[] {
  const constraint = codebase.checker.getBaseConstraintOfType(type) ?? type;
  return unionConstituents(constraint).flatMap((part): Receiver[] => {
    const isStatic = part.getConstructSignatures().length > 0 || !!classObjectOf(part, codebase);
    const cls = isStatic ? classConstructedBy(part, codebase) : classOfInstance(part, codebase);
    return cls ? [{ cls, isStatic }] : [];
  });
}

/** The chain that `new` makes, given the type of a class or of a mixin's result. */
export function classConstructedBy(
  given: ts.Type,
  codebase: TypedCodebase,
): ClassModel | undefined {
  const type = codebase.checker.getBaseConstraintOfType(given) ?? given;
  if (type.isUnion()) return undefined;
  const classObjects = intersectionConstituents(type).flatMap(
    (part) => classObjectOf(part, codebase) ?? [],
  );
  if (!type.isIntersection() && classObjects[0]) return classObjects[0];
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  const base = classObjects.findLast(({ declaration }) => ts.isClassDeclaration(declaration));
  return instance ? classOfInstance(instance, codebase, base) : base;
}

/** The class whose `typeof` this is. */
function classObjectOf(type: ts.Type, codebase: TypedCodebase): ClassModel | undefined {
  const symbol = type.getSymbol();
  const cls = symbol && declaredClassOf(symbol, codebase);
  return cls && !genericTypeOf(type).isClassOrInterface() ? cls : undefined;
}

function declaredClassOf(symbol: ts.Symbol, codebase: Codebase): ClassModel | undefined {
  if (!isSymbolFlagSet(symbol, ts.SymbolFlags.Class)) return undefined;
  const declaration = symbol.declarations?.find(
    (each) => ts.isClassLike(each) || ast.hasBody(each),
  );
  return declaration && classOf(declaration, codebase);
}

function genericTypeOf(type: ts.Type): ts.Type {
  return isTypeReference(type) ? type.target : type;
}

/**
 * An intersection has no order of inheritance, so the class that was passed in (`base`), or else
 * the last real class, becomes the base of the other parts.
 */
function classOfInstance(
  given: ts.Type,
  codebase: TypedCodebase,
  base?: ClassModel,
): ClassModel | undefined {
  const type = codebase.checker.getBaseConstraintOfType(given) ?? given;
  if (!type.isIntersection()) {
    const only = classOfPart(type, codebase);
    return only && base && only !== base ? { ...only, type, over: base } : only;
  }
  const parts = type.types.flatMap((part) => {
    const cls = classOfPart(part, codebase);
    return cls ? [{ cls, type: part }] : [];
  });
  const bottom =
    base ?? parts.findLast(({ cls }) => isClassOrBuiltIn(cls))?.cls ?? parts.at(-1)?.cls;
  return parts
    .filter(({ cls }) => cls !== bottom)
    .reduceRight((over, part) => ({ ...part.cls, type: part.type, over }), bottom);
}

/** Chains the types that a mixin's typings return onto a class, the first as the most derived. */
export function chainIntersectionParts(
  parts: ts.Type[],
  bottom: ClassModel,
  implementation: ClassModel | undefined,
  codebase: TypedCodebase,
): ClassModel {
  return parts.reduceRight((over, type) => {
    const cls = classOfPart(type, codebase);
    return cls ? { ...cls, type, over, implementation } : over;
  }, bottom);
}

function classOfPart(type: ts.Type, codebase: TypedCodebase): ClassModel | undefined {
  if (!isTypeFlagSet(type, ts.TypeFlags.Object)) return undefined;
  return classOfGenericType(codebase, genericTypeOf(type));
}

const classOfGenericType = cachedWithin(
  (codebase: Codebase, type: ts.Type): ClassModel | undefined => {
    const symbol = type.getSymbol();
    const declaration =
      symbol?.declarations?.find(ts.isInterfaceDeclaration) ?? symbol?.declarations?.[0];
    if (!symbol || !declaration) return undefined;
    const [name, scope] = [nameOfClass(declaration), topScopeOf(codebase)];
    return declaredClassOf(symbol, codebase) ?? { name, declaration, codebase, scope, type };
  },
);

/** A class, or an interface with a constructor of the same name, as the built-ins have. */
export function isClassOrBuiltIn({ type }: ClassModel): boolean {
  return !type?.getSymbol() || isInstance(type);
}

/** What an interface extends, preferring a class: `Element` for `HTMLElement`. */
export function parentOfInterface(type: ts.Type, codebase: TypedCodebase): ClassModel | undefined {
  const bases = type.isClassOrInterface() ? codebase.checker.getBaseTypes(type) : [];
  const parents = bases.flatMap((base) => classOfPart(base, codebase) ?? []);
  return parents.find(isClassOrBuiltIn) ?? parents[0];
}
