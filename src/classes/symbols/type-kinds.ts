import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';

const { Any, Instantiable, Never, NonPrimitive, Unknown } = ts.TypeFlags;

/** Whether a type, or any member of a union, has one of some flags. */
export function mayBeOfKind(type: ts.Type, flags: ts.TypeFlags): boolean {
  return unionConstituents(type).some((part) => isTypeFlagSet(part, flags));
}

export function isUntyped(type: ts.Type): boolean {
  return isTypeFlagSet(type, Any);
}

export function isAnyOrUnknown(type: ts.Type): boolean {
  return isTypeFlagSet(type, Any | Unknown);
}

/** Whether a type says nothing of what kind of thing a value is. */
export function isUninformativeType(type: ts.Type): boolean {
  return mayBeOfKind(type, Any | Instantiable | Never | NonPrimitive | Unknown);
}

export function mayBeFunction(type: ts.Type): boolean {
  return (
    isUninformativeType(type) ||
    unionConstituents(type).some(
      (part) => part.getCallSignatures().length > 0 || !!part.getProperty('apply'),
    )
  );
}

/** Whether a parameter is assignable to a type. A type parameter counts as its constraint. */
export function fitsParameter(
  { name }: ts.ParameterDeclaration,
  target: ts.Type,
  checker: ts.TypeChecker,
  isOptional = false,
): boolean {
  const bound = target.isTypeParameter() ? checker.getBaseConstraintOfType(target) : target;
  const fits = (part: ts.Type): boolean =>
    !bound ||
    (isOptional && isTypeFlagSet(part, ts.TypeFlags.Undefined)) ||
    checker.isTypeAssignableTo(part, bound);
  return unionConstituents(checker.getTypeAtLocation(name)).every(fits);
}

/** The type of a class, or of a built-in, which is an interface with a constructor of its name. */
export function isInstance(type: ts.Type): boolean {
  const flags = type.getSymbol()?.flags ?? 0;
  return (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0;
}
