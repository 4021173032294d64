import ts from 'typescript';
import { parentExpressionOf } from '../hierarchy/heritage';
import type { ClassModel, Member } from '../hierarchy/model';
import { visibilityOfMember } from '../members/member-traits';
import { isBuiltIn } from '../symbols/codebase';
import { symbolOf } from '../symbols/symbols';
import { extendsClauseOf } from '../syntax/classes';
import { findAll } from '../syntax/walk';
import { isIdentifierText, styleOf } from './style';

function isEntityName(expression: ts.Expression): boolean {
  return (
    ts.isIdentifier(expression) ||
    (ts.isPropertyAccessExpression(expression) && isEntityName(expression.expression))
  );
}

/** The parent as code in the class can name it: `Base` or `ns.Base`. */
export function parentNameOf(cls: ClassModel): string | undefined {
  const expression = parentExpressionOf(cls);
  return expression && isEntityName(expression) ? expression.getText() : undefined;
}

/** The parent as a type, `Base<string>`, where its name is one. */
export function parentTypeOf(cls: ClassModel): string | undefined {
  const clause = extendsClauseOf(cls.declaration);
  const { checker } = cls.codebase;
  if (!clause || !checker || !isEntityName(clause.expression)) return undefined;
  const flags = symbolOf(clause.expression, checker)?.flags ?? 0;
  return flags & ts.SymbolFlags.Type ? clause.getText() : undefined;
}

/** `Base['name']`, which needs no import whatever the member's type is. */
export function inheritedTypeText(cls: ClassModel, base: Member): string | undefined {
  const isHidden = base.isStatic && visibilityOfMember(base) !== 'public';
  const parent = base.isStatic ? parentNameOf(cls) : parentTypeOf(cls);
  if (parent === undefined || isHidden || !isIdentifierText(base.key)) return undefined;
  const { quote } = styleOf(cls.declaration.getSourceFile());
  return `${base.isStatic ? `(typeof ${parent})` : parent}[${quote}${base.key}${quote}]`;
}

/** An annotation's text, if each name in it means the same inside `cls`. */
export function portableText(type: ts.TypeNode | undefined, cls: ClassModel): string | undefined {
  const { codebase, declaration } = cls;
  const { checker } = codebase;
  if (!type || !checker || /\n|\/[/*]|\b(?:typeof|import|asserts)\b/.test(type.getText()))
    return undefined;
  const isPortable = findAll(type, ts.isTypeReferenceNode).every(({ typeName }) => {
    const [definition] = ts.isIdentifier(typeName)
      ? (checker.getSymbolAtLocation(typeName)?.declarations ?? [])
      : [];
    if (!definition || ts.isTypeParameterDeclaration(definition)) return false;
    const scope = ts.findAncestor(
      definition.parent,
      (outer) => ts.isBlock(outer) || ts.isModuleBlock(outer),
    );
    return (
      isBuiltIn(definition, codebase) ||
      (!scope && definition.getSourceFile() === declaration.getSourceFile())
    );
  });
  return isPortable ? type.getText() : undefined;
}
