import ts from 'typescript';
import { cached } from '../../util';
import { lastNameOf, targetOf, unwrap } from './expressions';
import { nameBeforeImport } from './imports';

export type Visibility = 'private' | 'protected' | 'public';

export function modifiersOf(node: ts.Node): readonly ts.Modifier[] {
  return (ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined) ?? [];
}

export function findModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): ts.Node | undefined {
  return (node as ts.HasModifiers).modifiers?.find((each) => each.kind === kind);
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return !!findModifier(node, kind);
}

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  if (!(node as ts.HasModifiers).modifiers) return [];
  return (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? [];
}

export function isDecorated(node: ts.Node | undefined): boolean {
  return !!node && decoratorsOf(node).length > 0;
}

export function isStaticElement(node: ts.Node): boolean {
  return ts.isClassStaticBlockDeclaration(node) || hasModifier(node, ts.SyntaxKind.StaticKeyword);
}

/** By keyword only: in JSDoc, `@private` often means no more than "not in the docs". */
export function visibilityOf(node: ts.Node): Visibility {
  if (hasModifier(node, ts.SyntaxKind.PrivateKeyword)) return 'private';
  return hasModifier(node, ts.SyntaxKind.ProtectedKeyword) ? 'protected' : 'public';
}

/** Whether a node is in a `.d.ts` file or under `declare`. */
export function isAmbient(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (outer) =>
    ts.isSourceFile(outer)
      ? outer.isDeclarationFile
      : hasModifier(outer, ts.SyntaxKind.DeclareKeyword),
  );
}

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** `name` in `@name` and `@name(…)`, as it was before any import renamed it. */
export const nameOfDecorator = cached((decorator: ts.Decorator): string =>
  nameBeforeImport(
    lastNameOf(targetOf(unwrap(decorator.expression))) ?? '',
    decorator.getSourceFile(),
  ),
);
