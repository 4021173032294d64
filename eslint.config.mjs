import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import inheritance from './dist/index.js';

/** From the top down. A layer may import only from those after it. */
const LAYERS = [
  'rules',
  'linting',
  'fixes',
  'contracts',
  'behavior',
  'libraries',
  'hierarchy',
  'settings',
  'syntax',
];

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'corpus/sources']),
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
    files: ['src/rules/*.ts'],
    extends: [eslintPlugin.configs.recommended],
    rules: {
      // Rules report through `LintedFile`, where these checks cannot see the reports.
      'eslint-plugin/no-unused-message-ids': 'off',
      'eslint-plugin/require-meta-has-suggestions': 'off',
    },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/*.ts`],
    ignores: ['src/rules/index.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...LAYERS.slice(0, index).map((above) => `../${above}/*`),
            ...(index === 0 ? ['./*'] : []),
          ],
        },
      ],
    },
  })),
);
