// Tells from ESLint's own tree whether a file is worth opening a project for.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { knownTagsOf } from '../contracts/known-tags';
import type { Settings } from '../settings/types';

type SourceCode = Readonly<TSESLint.SourceCode>;

const CLASS_NODES = ['ClassDeclaration', 'ClassExpression'];
const USE_NODES = ['CallExpression', 'MemberExpression', 'NewExpression', 'ObjectPattern'];

/** Every finding is in a class, on a tag, or at a call or a use of a member. */
export function mayHaveFindings(sourceCode: SourceCode, settings: Settings): boolean {
  return (
    hasNode(sourceCode, [...CLASS_NODES, ...USE_NODES]) ||
    knownTagsOf(settings).pattern.test(sourceCode.text)
  );
}

export function hasClass(sourceCode: SourceCode): boolean {
  return hasNode(sourceCode, CLASS_NODES);
}

/** A config that is only `module.exports = { … }` uses no class. */
function namesModuleExports(node: TSESTree.Node): boolean {
  const { object, property, computed } = node as Partial<TSESTree.MemberExpression>;
  const [holder, key] = [object, property] as (Partial<TSESTree.Identifier> | undefined)[];
  return holder?.name === 'module' && key?.name === 'exports' && !computed;
}

function hasNode({ ast, visitorKeys }: SourceCode, types: string[]): boolean {
  const pending: unknown[] = [ast];
  for (const each of pending) {
    const node = each as (TSESTree.Node & Record<string, unknown>) | null | undefined;
    if (!node || namesModuleExports(node)) continue;
    if (types.includes(node.type)) return true;
    for (const key of visitorKeys[node.type] ?? []) {
      const value = node[key];
      for (const child of Array.isArray(value) ? value : [value]) pending.push(child);
    }
  }
  return false;
}
