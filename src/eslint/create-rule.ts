import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLintUtils, JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { cached } from '../util';
import type { LintedFile } from './linted-file';
import { PACKAGE_FOLDER } from './package-folder';
import { withTypes } from './with-types';

export interface RuleDocs {
  description: string;
  /** The first config that turns the rule on. `strict` includes `recommended`, and `explicit` stands apart. */
  recommended: 'explicit' | 'recommended' | 'strict';
  /** The rule gives advice on design, so it is only a warning in `recommended`. */
  isAdvice?: true;
  /** The defaults that `reportHazards` changes. An option that the user sets still wins. */
  strictOptions?: Record<string, unknown>;
  requiresTypeChecking?: true;
}

interface Definition<Options extends readonly object[], MessageId extends string> extends Pick<
  ESLintUtils.RuleWithMetaAndName<Options, MessageId, RuleDocs>,
  'meta' | 'name'
> {
  /** It may run more than once for a file, so it must have no effect but its reports. */
  check: (file: LintedFile<MessageId>, options: Options[0]) => void;
}

const REPORT_HAZARDS = booleanOption(
  'Whether to also report what is harmless today, only may happen, or is often intended.',
);

/**
 * Like typescript-eslint's `RuleCreator`, which would load ESLint, also under oxlint, and deep-copy
 * the defaults for every rule and file. Our options are one flat object. ESLint 8 applies no
 * defaults itself.
 */
export function createRule<Options extends readonly object[], MessageId extends string>({
  name,
  meta,
  check,
}: Definition<Options, MessageId>): TSESLint.RuleModule<MessageId, Options, RuleDocs> {
  const defaults: object | undefined = meta.defaultOptions?.[0];
  const withDefaults = cached((given: { reportHazards?: boolean }): object => ({
    ...defaults,
    ...(given.reportHazards && meta.docs.strictOptions),
    ...given,
  }));
  const noOptions = {};
  // The docs ship in the package, so an editor's link opens the page for the installed version.
  const url = pathToFileURL(path.join(PACKAGE_FOLDER, 'docs/rules', `${name}.md`)).href;
  return {
    name,
    meta: {
      ...meta,
      ...(meta.docs.recommended !== 'explicit' && withReportHazards(meta)),
      docs: { ...meta.docs, requiresTypeChecking: true, url },
    },
    create(context) {
      const options = withDefaults(context.options[0] ?? noOptions);
      return withTypes(context, (file) => {
        check(file, options);
      });
    },
  };
}

/** Adds the option that every rule of `strict` accepts. */
function withReportHazards<Options extends readonly object[]>({
  schema,
  defaultOptions,
  docs: { strictOptions = {} },
}: Definition<Options, string>['meta']): {
  schema: JSONSchema.JSONSchema4[];
  defaultOptions: Options;
} {
  const [own] = schema as (JSONSchema.JSONSchema4ObjectSchema | undefined)[];
  // ESLint would fill these in, and they could not be told from what the user has set.
  const fixed = Object.entries(defaultOptions?.[0] ?? {}).filter(
    ([key]) => !(key in strictOptions),
  );
  const defaults: readonly object[] = [{ ...Object.fromEntries(fixed), reportHazards: false }];
  return {
    schema: schemaOf({ ...own?.properties, reportHazards: REPORT_HAZARDS }),
    defaultOptions: defaults as Options,
  };
}

/** The schema of a rule that takes one object with these options. */
export function schemaOf(
  properties: Record<string, JSONSchema.JSONSchema4>,
): JSONSchema.JSONSchema4[] {
  return [{ type: 'object', properties, additionalProperties: false }];
}

export function booleanOption(description: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description };
}
