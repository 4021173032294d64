import ts from 'typescript';
import { unwrap } from '../../syntax/expressions';

function textOf(given: ts.Expression): string {
  const value = unwrap(given);
  const text = ts.isCallOrNewExpression(value)
    ? `${textOf(value.expression)}(${value.arguments?.map(textOf).join() ?? ''})`
    : value.getText();
  return ts.isStringLiteralLike(value)
    ? `'${value.text}'`
    : text.replace(/\s+|,(?=\s*[\]})])/g, '');
}

/** Whether two expressions are the same code, but for layout and types. */
export function isSameValue(
  one: ts.Expression | undefined,
  other: ts.Expression | undefined,
): boolean {
  return !!one && !!other && textOf(one) === textOf(other);
}
