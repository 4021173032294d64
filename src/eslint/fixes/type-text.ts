import { isEntityNameExpression, isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { isIdentifierText, styleOf } from './style';

/** The parent as code in the class can name it: `Base` or `ns.Base`. */
export function parentNameOf(cls: ClassModel): string | undefined {
  const expression = classes.parentExpressionOf(cls);
  return expression && isEntityNameExpression(expression) ? expression.getText() : undefined;
}

/** The parent as a type, such as `Base<string>`, if its name also names a type. */
export function parentTypeOf(cls: ClassModel): string | undefined {
  const clause = ast.extendsClauseOf(cls.declaration);
  const { checker } = cls.codebase;
  if (!clause || !checker || !isEntityNameExpression(clause.expression)) return undefined;
  const symbol = classes.symbolOf(clause.expression, checker);
  return symbol && isSymbolFlagSet(symbol, ts.SymbolFlags.Type) ? clause.getText() : undefined;
}

/** `Base['name']`, which needs no import whatever the member's type is. */
export function inheritedTypeText(cls: ClassModel, base: Member): string | undefined {
  const isHidden = base.isStatic && classes.visibilityOfMember(base) !== 'public';
  const parent = base.isStatic ? parentNameOf(cls) : parentTypeOf(cls);
  if (parent === undefined || isHidden || !isIdentifierText(base.key)) return undefined;
  const { quote } = styleOf(cls.declaration.getSourceFile());
  return `${base.isStatic ? `(typeof ${parent})` : parent}[${quote}${base.key}${quote}]`;
}

/** An annotation, rewritten with the names that are in scope in `cls`. Undefined if one is missing. */
export function portableText(type: ts.TypeNode | undefined, cls: ClassModel): string | undefined {
  let text = type?.getText() ?? '';
  if (!type || /\n|\/[/*]|\b(?:typeof|import|asserts)\b/.test(text)) return undefined;
  for (const { typeName } of ast.findAll(type, ts.isTypeReferenceNode).toReversed()) {
    const name = localNameOf(typeName, cls);
    if (name === undefined) return undefined;
    const offset = type.getStart();
    text = text.slice(0, typeName.getStart() - offset) + name + text.slice(typeName.end - offset);
  }
  return text;
}

/** The type's own name, the one that it is imported by, or the parent's type argument. */
function localNameOf(name: ts.EntityName, cls: ClassModel): string | undefined {
  const { checker } = cls.codebase;
  const [definition] = (checker && classes.symbolOf(name, checker)?.declarations) ?? [];
  if (!checker || !definition) return undefined;
  if (ts.isTypeParameterDeclaration(definition)) {
    const { parent } = definition;
    const index =
      parent === classes.parentOf(cls)?.declaration && ts.isClassLike(parent)
        ? parent.typeParameters?.indexOf(definition)
        : undefined;
    const given = ast.extendsClauseOf(cls.declaration)?.typeArguments?.[index ?? -1];
    // A union or a function type may need parentheses where the name stood.
    return given && (ts.isTypeReferenceNode(given) || ts.isToken(given))
      ? given.getText()
      : undefined;
  }
  const refersToDefinition = (symbol: ts.Symbol): boolean =>
    !!classes.resolveAlias(symbol, checker).declarations?.includes(definition);
  const { Type, Alias, Namespace } = ts.SymbolFlags;
  const inScope = checker.getSymbolsInScope(cls.declaration, Type | Alias | Namespace);
  const direct = inScope.find((each) => each.name !== 'default' && refersToDefinition(each));
  if (direct) return direct.name;
  return inScope.flatMap((symbol) => {
    const holder = classes.resolveAlias(symbol, checker);
    const exported = isSymbolFlagSet(holder, Namespace) ? checker.getExportsOfModule(holder) : [];
    return exported.filter(refersToDefinition).map((each) => `${symbol.name}.${each.name}`);
  })[0];
}
