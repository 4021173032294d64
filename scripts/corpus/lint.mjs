import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import { combinedConfig, reportsOf } from './configs.mjs';
import { SOURCES } from './prepare.mjs';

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

/** The reports of some configs, by default `recommended` and `strict`, on some files of a program. */
export function reportsIn(program, folder, files, configs) {
  const lint = linterFor(program, folder, [combinedConfig(configs)]);
  return files.flatMap((file) =>
    lint(file).flatMap((each) => {
      if (each.fatal) throw new Error(`Cannot lint ${file}: ${each.message}`);
      return reportsOf(each, path.relative(folder, file).replaceAll('\\', '/'));
    }),
  );
}

export function lintLibrary(library, dependencies) {
  const { folder, options, fileNames } = projectOf(library, dependencies);
  return reportsIn(ts.createProgram(fileNames, options), folder, fileNames);
}
