import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLintUtils, TSESLint } from '@typescript-eslint/utils';
import { PACKAGE_FOLDER } from '../package-folder';
import { cached } from '../support/cache';
import { skippedMessages } from './context';

export interface RuleDocs {
  description: string;
  /** The first config that turns the rule on. `strict` includes `recommended`, and `explicit` stands apart. */
  recommended: 'explicit' | 'recommended' | 'strict';
  /** The options that `strict` sets beside `reportHazards`, which it turns on wherever it exists. */
  strictOptions?: Record<string, unknown>;
  /** The messages that are only given with `reportHazards`. */
  hazards?: readonly string[];
  requiresTypeChecking?: true;
}

/**
 * Like typescript-eslint's `RuleCreator`, which would load ESLint, also under oxlint, and deep-copy
 * the defaults for every rule and file. Our options are one flat object. ESLint 8 applies no
 * defaults itself.
 */
export function createRule<Options extends readonly object[], MessageId extends string>({
  name,
  meta,
  create,
}: ESLintUtils.RuleWithMetaAndName<Options, MessageId, RuleDocs>): TSESLint.RuleModule<
  MessageId,
  Options,
  RuleDocs
> {
  const defaults: readonly object[] = meta.defaultOptions ?? [];
  const withDefaults = cached((given: object): readonly object[] => [{ ...defaults[0], ...given }]);
  // The docs ship in the package, so an editor's link opens the page for the installed version.
  const url = pathToFileURL(path.join(PACKAGE_FOLDER, 'docs/rules', `${name}.md`)).href;
  return {
    name,
    meta: { ...meta, docs: { ...meta.docs, requiresTypeChecking: true, url } },
    create(context) {
      const given: object | undefined = context.options[0];
      const options = (given ? withDefaults(given) : defaults) as Options;
      const [{ reportHazards = false } = {}]: readonly { reportHazards?: boolean }[] = options;
      if (!reportHazards && meta.docs.hazards) skippedMessages.set(context, meta.docs.hazards);
      return create(context, options);
    },
  };
}
