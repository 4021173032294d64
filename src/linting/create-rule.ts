import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ESLintUtils } from '@typescript-eslint/utils';

export interface RuleDocs {
  description: string;
  /** The first config that turns the rule on. `strict` includes `recommended`. */
  recommended: 'recommended' | 'strict';
  requiresTypeChecking: true;
}

/** The docs ship in the package, so an editor's link opens the page for the installed version. */
export const createRule = ESLintUtils.RuleCreator<RuleDocs>(
  (name) => pathToFileURL(path.join(__dirname, '../../docs/rules', `${name}.md`)).href,
);
