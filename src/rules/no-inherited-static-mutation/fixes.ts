import ts from 'typescript';
import { type Edit, replace } from '../../fixes/edits';
import { addMembers } from '../../fixes/members';
import { accessText, isIdentifierText } from '../../fixes/style';
import { portableText } from '../../fixes/type-text';
import { classNamedBy } from '../../hierarchy/evaluate';
import { visibilityOfMember } from '../../members/member-traits';
import { ownMember } from '../../members/members';
import { isBuiltIn, type TypedCodebase } from '../../symbols/codebase';
import { ownNameOf } from '../../syntax/classes';
import { isAccess, isConstant, isSuper, nameNodeOf } from '../../syntax/expressions';
import { isJavaScript } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { isSameCode } from '../../variables/same-code';
import type { StaticMutation } from './change-shapes';

/** Goes through the class that declares the static, where this file has a name for it. */
export function nameDeclaringClass(
  { access, member }: StaticMutation,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { Alias, Value } = ts.SymbolFlags;
  const inScope = codebase.checker.getSymbolsInScope(access, Alias | Value).find((symbol) => {
    const [local] = symbol.declarations ?? [];
    if (!local || ts.isTypeOnlyImportOrExportDeclaration(local)) return false;
    const name = local.getSourceFile() === access.getSourceFile() ? ownNameOf(local) : undefined;
    return !!name && classNamedBy(name, codebase) === member.owner;
  });
  // `Sub.count = Sub.count + 1` names the subclass twice.
  const change = ts.isBinaryExpression(access.parent) ? access.parent : access;
  const uses = findAll(change, isAccess).filter((each) => isSameCode(each, access));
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
    isSuper(access.expression) ||
    !ts.isClassLike(declaration) ||
    ownMember(subclass, member)
  )
    return undefined;
  const visibility = visibilityOfMember(member);
  const value = copyOf(mutation, codebase);
  if (value === undefined || visibility === 'private' || !isIdentifierText(member.key))
    return undefined;
  const type = portableText((member.node as ts.PropertyDeclaration).type, subclass);
  const head = isJavaScript(declaration)
    ? `static ${member.key}`
    : `${visibility === 'protected' ? 'protected ' : ''}static override ${member.key}${type ? `: ${type}` : ''}`;
  return [addMembers(declaration, undefined, [{ head: `${head} = ${value}` }])];
}

function copyOf(
  { access, member, kind }: StaticMutation,
  codebase: TypedCodebase,
): string | undefined {
  const inherited = `super${accessText(nameNodeOf(access))}`;
  if (kind === 'forks')
    return member.value && isConstant(member.value) ? member.value.getText() : inherited;
  const { checker } = codebase;
  const type = checker.getTypeAtLocation(member.nameNode);
  if (checker.isArrayType(type)) return `[...${inherited}]`;
  const symbol = type.getSymbol();
  const isCollection =
    (symbol?.name === 'Map' || symbol?.name === 'Set') &&
    symbol.declarations?.some((each) => isBuiltIn(each, codebase));
  if (isCollection) return `new ${symbol.name}(${inherited})`;
  return member.value && ts.isObjectLiteralExpression(member.value)
    ? `{ ...${inherited} }`
    : undefined;
}
