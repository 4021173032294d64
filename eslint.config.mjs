import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import inheritance from './dist/index.js';

/** The groups of `src/` from the top down, each with its folders in the same order. */
const GROUPS = {
  rules: [],
  eslint: [],
  cli: [],
  analysis: ['construction', 'super-calls', 'hiding', 'uses', 'effects', 'flow'],
  classes: ['contracts', 'members', 'hierarchy', 'symbols'],
  program: ['projects', 'libraries', 'settings', 'files'],
  ast: ['writes', 'variables', 'syntax'],
  util: [],
};

const ONLY_DOWN = 'Imports only run down the list of groups and folders.';
const OTHER_RULE = 'No rule imports from another. Move what both need to a shared folder.';

/** ESLint keeps only the last setting of a rule, so each one names all that a file may not import. */
function forbidImports(files, group, ...patterns) {
  const groups = Object.keys(GROUPS);
  const above = groups.slice(0, groups.indexOf(group));
  const up = '^(?:\\.\\./)+';
  patterns.push({
    regex: `${up}(?:${groups.filter((each) => each !== group && each !== 'cli').join('|')})/`,
    message: 'Import another group by its index.',
  });
  if (above.length > 0) {
    patterns.push({ regex: `${up}(?:${above.join('|')})(?:/|$)`, message: ONLY_DOWN });
  }
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
    ignores: ['src/program/files/*.ts', 'src/program/projects/sources.ts'],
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
  Object.entries(GROUPS).flatMap(([group, folders]) => [
    forbidImports(`src/${group}/**/*.ts`, group),
    ...folders.slice(1).map((folder, index) =>
      forbidImports(`src/${group}/${folder}/*.ts`, group, {
        regex: `^\\.\\./(?:${folders.slice(0, index + 1).join('|')})/`,
        message: ONLY_DOWN,
      }),
    ),
  ]),
  Object.keys(inheritance.rules).flatMap((rule) => [
    forbidImports(`src/rules/${rule}.ts`, 'rules', {
      regex: `^\\./(?!${rule}/)`,
      message: OTHER_RULE,
    }),
    forbidImports(`src/rules/${rule}/*.ts`, 'rules', {
      regex: '^\\.\\./(?!\\.\\./)',
      message: OTHER_RULE,
    }),
  ]),
);
