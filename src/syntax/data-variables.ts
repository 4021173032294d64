import ts from 'typescript';
import { append, cached, remember } from './cache';
import { rootOf, unwrap } from './expressions';
import { indexOf, type Variable } from './file-index';

const variablesByName = cached((source: ts.SourceFile) => {
  const byName = new Map<string, Variable[]>();
  for (const variable of indexOf(source).variables) {
    const { name } = variable;
    if (ts.isIdentifier(name)) append(byName, name.text, variable);
  }
  return { byName, answers: new Map<string, boolean>() };
});

/** Whether the file declares variables of this name, and none of them can be a member's key. */
export function namesOnlyData(identifier: ts.Identifier): boolean {
  const { byName, answers } = variablesByName(identifier.getSourceFile());
  const { text } = identifier;
  return remember(answers, text, () => byName.get(text)?.some(mayBeKey) === false);
}

function mayBeKey({ initializer, type, parent }: Variable): boolean {
  const isFixed =
    (parent.flags & ts.NodeFlags.Const) !== 0 &&
    (initializer ? mayHoldKeys(unwrap(initializer)) : !!type);
  return isFixed || (!!type && ts.isLiteralTypeNode(type));
}

/** A literal, a symbol, a table of them, or a name for one of these. */
function mayHoldKeys(value: ts.Expression): boolean {
  const root = rootOf(ts.isCallExpression(value) ? value.expression : value);
  if (!ts.isIdentifier(root))
    return ts.isLiteralExpression(value) || ts.isObjectLiteralExpression(value);
  return root === value || /^(?:require$|_*\p{Lu})/u.test(root.text);
}
