// Tells from ESLint's own tree whether a file is worth opening a project for.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { knownTagsOf } from '../contracts/known-tags';
import type { Settings } from '../settings/types';

type SourceCode = Readonly<TSESLint.SourceCode>;

const CLASSES = new Set(['ClassDeclaration', 'ClassExpression']);
const USES = new Set(['CallExpression', 'MemberExpression', 'NewExpression', 'ObjectPattern']);
const INTERFACES = new Set(['TSInterfaceDeclaration']);

/** An import, a JSDoc type, the global object, or a change to what may be a built-in class. */
const MAY_LEAD_TO_CLASS =
  /\b(?:import|require|declare|delete|global|globalThis|self)\b|@\w+\s*\{|[pP]rototype|Reflect|__proto__/;

/** Every finding is in a class, on a tag, or in code that uses a class from somewhere else. */
export function mayHaveFindings(sourceCode: SourceCode, settings: Settings): boolean {
  const { text } = sourceCode;
  if (text.includes('class') && hasNode(sourceCode, CLASSES)) return true;
  if (knownTagsOf(settings).occurIn(text) && hasNode(sourceCode, INTERFACES)) return true;
  const mayBindBuiltIn = settings.contracts.some((each) => !each.package && !each.preset);
  return (
    hasNode(sourceCode, USES) &&
    (mayBindBuiltIn || MAY_LEAD_TO_CLASS.test(text) || usesOwnGlobal(sourceCode))
  );
}

export function hasClass(sourceCode: SourceCode): boolean {
  return hasNode(sourceCode, CLASSES);
}

function hasNode({ ast, visitorKeys }: SourceCode, types: Set<string>): boolean {
  const pending: unknown[] = [ast];
  for (const each of pending) {
    const node = each as (TSESTree.Node & Record<string, unknown>) | null | undefined;
    if (!node) continue;
    if (types.has(node.type)) return true;
    for (const key of visitorKeys[node.type] ?? []) {
      const value = node[key];
      for (const child of Array.isArray(value) ? value : [value]) pending.push(child);
    }
  }
  return false;
}

/** Whether the file names a global that the language does not bring, as a browser's scripts do. */
function usesOwnGlobal({ scopeManager }: SourceCode): boolean {
  const scope = scopeManager?.globalScope;
  if (!scope) return true;
  const configured = scope.variables.filter(({ defs }) => defs.length === 0);
  return [...scope.through, ...configured.flatMap(({ references }) => references)].some(
    ({ identifier }) => !(identifier.name in globalThis),
  );
}
