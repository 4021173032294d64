import * as parser from '@typescript-eslint/parser';
import type { TSESLint } from '@typescript-eslint/utils';
import { NO_TYPES_MESSAGE } from './with-types';

const OUTSIDE_ANY_PROJECT = 'was not found by the project service';
const WARNING = 1;

/** typescript-eslint's parser, except that a file outside every tsconfig is parsed without types. */
export const baseParser = {
  meta: { name: 'eslint-plugin-inheritance/parser', version: parser.version },
  parseForESLint(
    code: string,
    options?: TSESLint.ParserOptions,
  ): ReturnType<typeof parser.parseForESLint> {
    try {
      return parser.parseForESLint(code, options);
    } catch (error) {
      // The parser has no error code for this, and no option that avoids it in every layout.
      if (!(error instanceof Error) || !error.message.includes(OUTSIDE_ANY_PROJECT)) throw error;
      return parser.parseForESLint(code, { ...options, projectService: false });
    }
  },
};

/**
 * A subclass in build output or a script is no fault, so under `base` the notice about missing
 * types is a warning. A rule cannot choose its severity; a processor can.
 */
export const baseProcessor = {
  meta: { name: 'eslint-plugin-inheritance/untyped-files' },
  supportsAutofix: true,
  preprocess: (text: string): string[] => [text],
  postprocess: (lists: TSESLint.Linter.LintMessage[][]): TSESLint.Linter.LintMessage[] =>
    lists
      .flat()
      .map((each) => (each.message === NO_TYPES_MESSAGE ? { ...each, severity: WARNING } : each)),
};
