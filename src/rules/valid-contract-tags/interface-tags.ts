// Contracts pass through `extends` and mixins, so an interface's only count if it describes a class.
import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { DocTag } from '../../ast';
import * as classes from '../../classes';
import type { TypedCodebase } from '../../classes';
import { isInstalled } from '../../program';

type NamedType = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** What projects call the type `new (...args: any[]) => T`. */
const CONSTRUCTOR_TYPE = /constr|ctor|class|mixin|^Type$/i;

function isNamedType(node: ts.Node): node is NamedType {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function membersOfType(shape: NamedType): readonly ts.TypeElement[] {
  if (ts.isInterfaceDeclaration(shape)) return shape.members;
  return ts.isTypeLiteralNode(shape.type) ? shape.type.members : [];
}

/** The tags in a file's interfaces that are meant for subclasses, which an interface cannot have. */
export function interfaceTagsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): { node: ts.Node; tag: DocTag; shape: string }[] {
  if (!classes.mayHaveTags(source, codebase.settings)) return [];
  const { tags, pattern } = classes.knownTagsOf(codebase.settings);
  const isForSubclasses = ({ name }: DocTag): boolean =>
    ['callSuper', 'mustOverride', 'replaceable'].includes(tags.get(name)?.kind ?? '');
  return ast.findNearText(source, new RegExp(pattern, 'gi'), isNamedType).flatMap((shape) => {
    const found = membersOfType(shape).flatMap((node) =>
      ast
        .docTagsOn(node)
        .filter(isForSubclasses)
        .map((tag) => ({ node, tag, shape: shape.name.text })),
    );
    return found.length > 0 && !mayDescribeClass(shape, codebase) ? found : [];
  });
}

/** Whether it is merged with a class or is what some constructor type makes, itself or as a part. */
function mayDescribeClass(start: NamedType, codebase: TypedCodebase): boolean {
  const shapes = new Set([start]);
  for (const { name } of shapes) {
    const symbol = codebase.checker.getSymbolAtLocation(name);
    if (symbol && isSymbolFlagSet(symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Variable))
      return true;
    for (const mention of mentionsOf(name.text, codebase)) {
      if (ts.findAncestor(mention.parent, isConstructorType)) return true;
      const user = ts.findAncestor(
        mention,
        (outer) => ts.isTypeElement(outer) || isNamedType(outer),
      );
      if (user && isNamedType(user)) shapes.add(user);
    }
  }
  return false;
}

function isConstructorType(node: ts.Node): boolean {
  return (
    ts.isConstructorTypeNode(node) ||
    ts.isConstructSignatureDeclaration(node) ||
    (ts.isTypeReferenceNode(node) &&
      !!node.typeArguments &&
      CONSTRUCTOR_TYPE.test(ast.identifiersAndStrings(node.typeName)))
  );
}

function mentionsOf(name: string, codebase: TypedCodebase): ts.Identifier[] {
  return codebase.program
    .getSourceFiles()
    .filter(
      (each) =>
        !isInstalled(each) && !classes.isBuiltIn(each, codebase) && each.text.includes(name),
    )
    .flatMap((each) => ast.identifiersNamed(name, each));
}
