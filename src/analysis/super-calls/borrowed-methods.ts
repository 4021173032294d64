import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { Codebase } from '../../classes';

/** A method that is taken from an object. `access` is there if it is written as `holder.name`. */
export interface BorrowedMethod {
  holder: ts.Expression;
  key: string;
  access?: Access;
}

/** `holder.name`, `Reflect.get(holder, 'name')`, or a variable from `const { name } = holder`. */
export function methodBehind(
  callee: ts.Expression,
  codebase: Codebase,
): BorrowedMethod | undefined {
  const found = classes.memberAccessBehind(callee, codebase);
  if (found) return { ...found, holder: found.access.expression };
  const [holder, name] = holderAndNameOf(classes.valueBehindVariables(callee, codebase));
  const key = name && classes.keyOf(name, codebase);
  return holder && key !== undefined ? { holder, key } : undefined;
}

function holderAndNameOf(value: ts.Expression): [ts.Expression?, ts.Node?] {
  if (ts.isCallExpression(value) && ast.staticCallName(value) === 'Reflect.get')
    return [value.arguments[0], value.arguments[1]];
  const element = ast.declarationOf(value);
  if (!element || !ts.isBindingElement(element) || !ast.isConst(element)) return [];
  const variable = element.parent.parent;
  return ts.isVariableDeclaration(variable) && ts.isObjectBindingPattern(element.parent)
    ? [variable.initializer, element.propertyName ?? element.name]
    : [];
}
