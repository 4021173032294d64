import { Linter } from 'eslint';
import { configsFor } from '../../src/eslint/configs';
import { rules } from '../../src/rules';
import { compilingParser, dedent, NOWHERE } from './project';

export const configs = configsFor({ rules });

function prepare({
  file = 'case.ts',
  folder = NOWHERE,
  files: given = {},
  compilerOptions = {},
  ...test
}) {
  // As they are written to disk. A base that differs there would count as changed.
  const files = Object.fromEntries(
    Object.entries(given).map(([name, text]) => [
      name,
      typeof text === 'string' ? dedent(text) : text,
    ]),
  );
  const config = {
    ...configs[test.config ?? 'recommended'],
    ...(test.rule && {
      rules: { [`inheritance/${test.rule}`]: ['error', ...(test.options ?? [])] },
    }),
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    settings: { inheritance: test.settings },
    languageOptions: {
      parser: compilingParser,
      parserOptions: { fixture: { file, folder, files, compilerOptions } },
    },
  };
  return {
    linter: new Linter({ cwd: folder, configType: 'flat' }),
    config,
    filename: `${folder}/${file}`,
  };
}

/** The reports on some code, from `recommended` unless `setup` names a `config` or a `rule`. */
export function lint(code, setup = {}) {
  const { linter, config, filename } = prepare(setup);
  return linter.verify(dedent(code), config, filename);
}

export function fix(code, setup = {}) {
  const { linter, config, filename } = prepare(setup);
  return linter.verifyAndFix(dedent(code), config, filename);
}

/** `3 require-super-init` for each report. */
export function summarize(messages) {
  return messages.map(({ line, ruleId, message }) => `${line} ${ruleId?.split('/')[1] ?? message}`);
}
