import ts from 'typescript';

const LONGEST_CODE = 60;
const LONGEST_LIST = 8;

/** One line of at most `limit` characters, safe to show in a terminal. */
export function shorten(text: string, limit = LONGEST_CODE): string {
  const characters = Array.from(text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim());
  if (characters.length <= limit) return characters.join('');
  return `${characters
    .slice(0, limit - 1)
    .join('')
    .trimEnd()}…`;
}

/** Code to quote. A long call, assignment or pattern loses its details, and is not cut mid-word. */
export function excerptOf(node: ts.Node): string {
  const text = shorten(node.getText().replace(/;$/, ''));
  return text.endsWith('…') ? (outlineOf(node) ?? text) : text;
}

export function outlineOf(node: ts.Node): string | undefined {
  if (ts.isExpressionStatement(node)) return outlineOf(node.expression);
  if (ts.isCallExpression(node)) return `${excerptOf(node.expression)}(…)`;
  if (ts.isPropertyAccessExpression(node))
    return shorten(`${excerptOf(node.expression)}.${node.name.text}`);
  if (ts.isBinaryExpression(node))
    return `${excerptOf(node.left)} ${node.operatorToken.getText()} …`;
  const [first] = ts.isObjectBindingPattern(node) ? node.elements : [];
  return first && `{ ${excerptOf(first)}, … }`;
}

/** `a`, `b` and `c`. A long list ends in a count. */
export function listOf(names: readonly string[]): string {
  const shown = names.length > LONGEST_LIST ? names.slice(0, LONGEST_LIST - 1) : names;
  const items = shown.map((name) => `\`${name}\``);
  if (shown !== names) items.push(`${String(names.length - shown.length)} more`);
  const last = items.pop() ?? '';
  return items.length > 0 ? `${items.join(', ')} and ${last}` : last;
}
