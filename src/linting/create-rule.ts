import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils';

export interface RuleDocs {
  description: string;
  /** The first config that turns the rule on. `strict` includes `recommended`. */
  recommended: 'recommended' | 'strict';
  /** The options that `strict` sets. */
  strictOptions?: Record<string, unknown>;
  requiresTypeChecking: true;
}

/** The docs ship in the package, so an editor's link opens the page for the installed version. */
const withDocsUrl = ESLintUtils.RuleCreator<RuleDocs>(
  (name) => pathToFileURL(path.join(__dirname, '../../docs/rules', `${name}.md`)).href,
);

/**
 * `RuleCreator` deep-copies the defaults for every rule and file, which shows in a profile. Our
 * options are flat, so a spread does. ESLint 8 applies no defaults of its own.
 */
export function createRule<Options extends readonly object[], MessageId extends string>(
  rule: ESLintUtils.RuleWithMetaAndName<Options, MessageId, RuleDocs>,
): TSESLint.RuleModule<MessageId, Options, RuleDocs> {
  const defaults: readonly object[] = rule.meta.defaultOptions ?? [];
  return {
    ...withDocsUrl(rule),
    create(context) {
      const options: readonly object[] = defaults.map((each, index) => ({
        ...each,
        ...context.options[index],
      }));
      return rule.create(context, options as Options);
    },
  };
}
