import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { TypedCodebase } from '../../classes';
import {
  accessText,
  addMembers,
  type Edit,
  isIdentifierText,
  portableText,
  replace,
} from '../../eslint';
import type { StaticMutation } from './assignments';

/** Accesses the static through the class that declares it, if that class is in scope. */
export function nameDeclaringClass(
  { access, member }: StaticMutation,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { Alias, Value } = ts.SymbolFlags;
  const inScope = codebase.checker.getSymbolsInScope(access, Alias | Value).find((symbol) => {
    const [local] = symbol.declarations ?? [];
    if (!local || ts.isTypeOnlyImportOrExportDeclaration(local)) return false;
    const name =
      local.getSourceFile() === access.getSourceFile() ? ast.ownNameOf(local) : undefined;
    return !!name && classes.classNamedBy(name, codebase) === member.owner;
  });
  // `Sub.count = Sub.count + 1` names the subclass twice.
  const change = ts.isBinaryExpression(access.parent) ? access.parent : access;
  const uses = ast.findAll(change, ast.isAccess).filter((each) => ast.isSameCode(each, access));
  return inScope && uses.map(({ expression }) => replace(expression, inScope.name));
}

/** Declares the static in the subclass, with a copy of the inherited value. */
export function giveOwnValue(
  mutation: StaticMutation,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { access, subclass, member, isDeep } = mutation;
  const { declaration } = subclass;
  const isHere = declaration.getSourceFile() === access.getSourceFile();
  if (
    !isHere ||
    isDeep ||
    ast.isSuper(access.expression) ||
    !ts.isClassLike(declaration) ||
    classes.ownMember(subclass, member)
  )
    return undefined;
  const visibility = classes.visibilityOfMember(member);
  const value = copyOf(mutation, codebase);
  if (value === undefined || visibility === 'private' || !isIdentifierText(member.key))
    return undefined;
  const type = portableText((member.node as ts.PropertyDeclaration).type, subclass);
  const head = ast.isJavaScript(declaration)
    ? `static ${member.key}`
    : `${visibility === 'protected' ? 'protected ' : ''}static override ${member.key}${type ? `: ${type}` : ''}`;
  return [addMembers(declaration, undefined, [{ head: `${head} = ${value}` }])];
}

function copyOf(
  { access, member, kind }: StaticMutation,
  codebase: TypedCodebase,
): string | undefined {
  const inherited = `super${accessText(ast.nameNodeOf(access))}`;
  if (kind === 'forks')
    return member.value && ast.isConstant(member.value) ? member.value.getText() : inherited;
  const { checker } = codebase;
  const type = checker.getTypeAtLocation(member.nameNode);
  if (checker.isArrayType(type)) return `[...${inherited}]`;
  const symbol = type.getSymbol();
  const isCollection =
    (symbol?.name === 'Map' || symbol?.name === 'Set') &&
    symbol.declarations?.some((each) => classes.isBuiltIn(each, codebase));
  if (isCollection) return `new ${symbol.name}(${inherited})`;
  return member.value && ts.isObjectLiteralExpression(member.value)
    ? `{ ...${inherited} }`
    : undefined;
}
