import type * as Parser from '@typescript-eslint/parser';
import type { TSESLint } from '@typescript-eslint/utils';
import { loadParser } from './installed-tools';

const OUTSIDE_ANY_PROJECT = 'was not found by the project service';

let loaded: typeof Parser | undefined;

/** Loaded on first use, so that a config without `base` does not pay for it. */
function parser(): typeof Parser {
  return (loaded ??= loadParser());
}

/** typescript-eslint's parser, except that a file outside every tsconfig is parsed without types. */
export const baseParser = {
  meta: {
    name: 'eslint-plugin-inheritance/parser',
    get version(): string {
      return parser().version;
    },
  },
  parseForESLint(
    code: string,
    options?: TSESLint.ParserOptions,
  ): ReturnType<typeof Parser.parseForESLint> {
    const { parseForESLint } = parser();
    try {
      return parseForESLint(code, options);
    } catch (error) {
      // The parser has no error code for this, and no option that avoids it in every layout.
      if (!(error instanceof Error) || !error.message.includes(OUTSIDE_ANY_PROJECT)) throw error;
      return parseForESLint(code, { ...options, projectService: false });
    }
  },
};
