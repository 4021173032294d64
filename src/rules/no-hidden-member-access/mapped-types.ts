// Sees through `Readonly<T>` and similar mapped types, which keep a class's members but not the class.
import {
  intersectionConstituents,
  isObjectFlagSet,
  isObjectType,
  unionConstituents,
} from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Receiver, TypedCodebase } from '../../classes';

const MAX_MAPPING_DEPTH = 5;

/** The classes that an object may be an instance of, including those whose member a mapped type keeps. */
export function receiversThroughMappings(
  object: ts.Expression,
  key: string,
  codebase: TypedCodebase,
): Receiver[] {
  const direct = classes.receiversOf(object, codebase);
  const isCast = ast.castsOf(object).length > 0;
  if (!isCast && classes.namedReceiver(object, codebase)) return direct;
  // TypeScript gives `any` to an instance of a function that it does not take for a constructor.
  const made = !isCast && direct.length === 0 && analysis.classMadeBy(object, codebase);
  if (made && ast.hasBody(made.declaration)) return [{ cls: made, isStatic: false }];
  return [
    ...direct,
    ...mappedReceiversOf(codebase.checker.getTypeAtLocation(object), key, codebase),
  ];
}

export function mappedReceiversOf(
  type: ts.Type,
  key: string,
  codebase: TypedCodebase,
  depth = 0,
): Receiver[] {
  const { checker } = codebase;
  const memberTypeIn = (holder: ts.Type): ts.Type | undefined => {
    const property = checker.getApparentType(holder).getProperty(key);
    return property && checker.getNonNullableType(checker.getTypeOfSymbol(property));
  };
  return unionConstituents(type.isTypeParameter() ? (type.getConstraint() ?? type) : type)
    .flatMap(intersectionConstituents)
    .filter(
      (part) =>
        depth < MAX_MAPPING_DEPTH &&
        isObjectType(part) &&
        isObjectFlagSet(part, ts.ObjectFlags.Mapped),
    )
    .flatMap((mapped) => {
      const source = sourceOf(mapped, checker);
      const kept = memberTypeIn(mapped);
      // A mapping that gives the member another type describes another object, such as a mock.
      if (!source || !kept || (kept !== memberTypeIn(source) && !source.isTypeParameter()))
        return [];
      return [
        ...classes.receiversOfType(source, codebase),
        ...mappedReceiversOf(source, key, codebase, depth + 1),
      ];
    });
}

/** `T` for `Readonly<T>`, also behind `type Frozen = Readonly<T>`. */
function sourceOf(
  { aliasSymbol, aliasTypeArguments }: ts.Type,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  if (aliasTypeArguments) return aliasTypeArguments[0];
  const written = aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  const argument =
    written && ts.isTypeReferenceNode(written) ? written.typeArguments?.[0] : undefined;
  return argument && checker.getTypeFromTypeNode(argument);
}
