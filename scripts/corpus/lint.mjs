import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import { SOURCES } from './prepare.mjs';

// An error inside a rule ends the run, and is not counted as a report.
process.env.INHERITANCE_THROW_ERRORS = '1';

/** A library's compiler options and files, with its dependencies as `source` or `typings`. */
export function projectOf(library, dependencies = 'source') {
  const folder = path.join(SOURCES, library);
  const file = path.join(
    folder,
    dependencies === 'source' ? 'tsconfig.json' : 'tsconfig.typings.json',
  );
  const { config } = ts.readConfigFile(file, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return { folder, options, fileNames };
}

/** A function that lints one file of a program. */
export function linterFor(program, folder, configs) {
  const linter = new Linter({ cwd: folder });
  const typed = {
    files: ['**/*.{ts,tsx,js,jsx,mjs}'],
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: folder } },
    linterOptions: { noInlineConfig: true },
  };
  return (file) =>
    linter
      .verify(program.getSourceFile(file).text, [typed, ...configs], file)
      // The libraries' own `eslint-disable` comments each draw a warning that they are ignored.
      .filter(({ ruleId, fatal }) => ruleId ?? fatal);
}

export function lintLibrary(library, dependencies, config) {
  const { folder, options, fileNames } = projectOf(library, dependencies);
  const lint = linterFor(ts.createProgram(fileNames, options), folder, [config]);
  return fileNames.flatMap((file) =>
    lint(file).map(({ line, ruleId, message }) => ({
      place: `${path.relative(folder, file).replaceAll('\\', '/')}:${line}`,
      rule: ruleId?.replace('inheritance/', '') ?? 'parse error',
      message,
    })),
  );
}
