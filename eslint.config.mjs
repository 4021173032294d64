import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import inheritance from './dist/index.js';

/** From the top down. A layer may import only from those after it. */
const LAYERS = [
  'rules',
  'linting',
  'affected',
  'changes',
  'projects',
  'fixes',
  'construction',
  'super-calls',
  'hiding',
  'uses',
  'effects',
  'flow',
  'contracts',
  'members',
  'hierarchy',
  'symbols',
  'libraries',
  'settings',
  'files',
  'writes',
  'variables',
  'syntax',
  'support',
];

const OTHER_RULE = 'No rule imports from another. Move what both need to a shared folder.';

function forbidImports(files, regex, message) {
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  globalIgnores(['build', 'dist', 'coverage', 'corpus/sources']),
  js.configs.recommended,
  {
    files: ['**/*.mjs'],
    languageOptions: {
      globals: { console: false, performance: false, process: false, URL: false },
    },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['tests/**/*.ts', 'examples/**/*.ts'], extends: [tseslint.configs.strict] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, inheritance.configs.strict],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreVoidOperator: true }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  {
    files: ['src/*/**/*.ts'],
    ignores: ['src/files/*.ts', 'src/projects/sources.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'ts', property: 'sys', message: 'Use `currentDisk()`, which notices changes.' },
      ],
    },
  },
  {
    files: ['src/rules/*.ts'],
    extends: [eslintPlugin.configs.recommended],
    rules: {
      // Rules report through `LintedFile`, where these checks cannot see the reports.
      'eslint-plugin/no-unused-message-ids': 'off',
      'eslint-plugin/require-meta-has-suggestions': 'off',
    },
  },
  LAYERS.slice(1).map((layer, index) =>
    forbidImports(
      `src/${layer}/*.ts`,
      `^\\.\\./(?:${LAYERS.slice(0, index + 1).join('|')})/`,
      'A layer imports only from those below it.',
    ),
  ),
  Object.keys(inheritance.rules).flatMap((rule) => [
    forbidImports(`src/rules/${rule}.ts`, `^\\./(?!${rule}/)`, OTHER_RULE),
    forbidImports(`src/rules/${rule}/*.ts`, '^\\.\\./(?!\\.\\./)', OTHER_RULE),
  ]),
);
