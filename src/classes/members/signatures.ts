import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { ClassModel, Member } from '../hierarchy/model';
import { isUntyped } from '../symbols/type-kinds';

/** One parameter of a signature, with the type arguments of the `extends` clause filled in. */
export interface TypedParameter {
  name: string;
  type: ts.Type;
  isOptional: boolean;
  isRest: boolean;
  declaration: ts.ParameterDeclaration;
}

/** The type of a member on an object, whatever kind of key it has. */
export function propertyTypeOf(holder: ts.Type, member: Member): ts.Type | undefined {
  const { checker } = member.owner.codebase;
  if (!checker) return undefined;
  const type = checker.getApparentType(holder);
  const property =
    type.getProperty(member.key) ??
    type
      .getProperties()
      .find(({ declarations }) => declarations?.some((each) => each === member.node));
  return property && checker.getNonNullableType(checker.getTypeOfSymbol(property));
}

/** The type of an inherited member as a subclass sees it. */
export function inheritedTypeOf(subclass: ClassModel, base: Member): ts.Type | undefined {
  const { checker } = subclass.codebase;
  const clause = ast.extendsClauseOf(subclass.declaration);
  const parent = clause && checker?.getTypeAtLocation(base.isStatic ? clause.expression : clause);
  return parent && propertyTypeOf(parent, base);
}

export function inheritedSignaturesOf(subclass: ClassModel, base: Member): readonly ts.Signature[] {
  return inheritedTypeOf(subclass, base)?.getCallSignatures() ?? [];
}

export function ownTypeOf({ owner, node }: Member): ts.Type | undefined {
  const { checker } = owner.codebase;
  return checker?.getNonNullableType(checker.getTypeAtLocation(node));
}

/** The ways to call `new` on a class. */
export function constructSignaturesOf({
  type,
  declaration,
  codebase,
}: ClassModel): readonly ts.Signature[] {
  const symbol = (type ?? codebase.checker?.getTypeAtLocation(declaration))?.getSymbol();
  return (symbol && codebase.checker?.getTypeOfSymbol(symbol).getConstructSignatures()) ?? [];
}

/** Whether a member's type allows all that the inherited one's does. An unknown type may. */
export function inheritedTypeFits(member: Member, base: Member): boolean {
  const [own, inherited] = [ownTypeOf(member), inheritedTypeOf(member.owner, base)];
  return !own || !inherited || !!member.owner.codebase.checker?.isTypeAssignableTo(inherited, own);
}

export function typedParametersOf(
  signature: ts.Signature,
  checker: ts.TypeChecker,
): TypedParameter[] {
  return signature.getParameters().flatMap((symbol) => {
    const declaration = symbol.valueDeclaration;
    if (!declaration || !ts.isParameter(declaration)) return [];
    return {
      name: symbol.name,
      type: checker.getTypeOfSymbol(symbol),
      isOptional: ast.isOptional(declaration),
      isRest: !!declaration.dotDotDotToken,
      declaration,
    };
  });
}

/** Whether a parameter accepts every value that another does. A default accepts `undefined`. */
export function accepts(
  ours: TypedParameter,
  theirs: TypedParameter,
  checker: ts.TypeChecker,
): boolean {
  const isLeftOut = (part: ts.Type): boolean =>
    isTypeFlagSet(part, ts.TypeFlags.Undefined) && (ours.isOptional || theirs.isOptional);
  return unionConstituents(theirs.type).every(
    (part) => isLeftOut(part) || checker.isTypeAssignableTo(part, ours.type),
  );
}

/** Whether two members look the same to their callers. It errs on the side of "no". */
export function hasSameSignature(member: Member, base: Member): boolean {
  const { checker } = member.owner.codebase;
  const [own, ...ownOverloads] = ownTypeOf(member)?.getCallSignatures() ?? [];
  const [theirs, ...overloads] = inheritedSignaturesOf(member.owner, base);
  if (!checker || !own || !theirs || ownOverloads.length + overloads.length > 0) return false;
  const textOf = (type: ts.Type): string =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const isSame = (one: ts.Type, other: ts.Type): boolean =>
    one === other ||
    (own.typeParameters
      ? textOf(one) === textOf(other)
      : isUntyped(one) === isUntyped(other) &&
        checker.isTypeAssignableTo(one, other) &&
        checker.isTypeAssignableTo(other, one));
  const ours = typedParametersOf(own, checker);
  const inherited = typedParametersOf(theirs, checker);
  const returnsThis = [own, theirs].every(
    (signature) => signature.getDeclaration().type?.kind === ts.SyntaxKind.ThisType,
  );
  const [ownGenerics = [], generics = []] = [own, theirs].map(
    (signature) => signature.getDeclaration().typeParameters ?? [],
  );
  return (
    ast.isSameList(ownGenerics, generics) &&
    (returnsThis || isSame(own.getReturnType(), theirs.getReturnType())) &&
    ours.length === inherited.length &&
    ours.every((parameter, index) => {
      const other = inherited[index];
      if (other?.isOptional !== parameter.isOptional) return false;
      return (
        isSame(parameter.type, other.type) ||
        (accepts(parameter, other, checker) &&
          accepts(other, parameter, checker) &&
          isUntyped(parameter.type) === isUntyped(other.type))
      );
    })
  );
}

/** Whether a call with these arguments compiles. It errs on the side of "no". */
export function acceptsArguments(
  signature: ts.Signature,
  args: readonly ts.Expression[],
  checker: ts.TypeChecker,
): boolean {
  const parameters = typedParametersOf(signature, checker);
  const takesEach = args.every((argument, index) => {
    const parameter = parameters[index] ?? parameters.find(({ isRest }) => isRest);
    const type = parameter?.isRest ? parameter.type.getNumberIndexType() : parameter?.type;
    if (!type || (ts.isSpreadElement(argument) && !parameter?.isRest)) return false;
    return checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), type);
  });
  return takesEach && parameters.slice(args.length).every(({ isOptional }) => isOptional);
}
