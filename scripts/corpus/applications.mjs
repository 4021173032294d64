import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { cachedFolder, installPackages } from './cache.mjs';
import { readCorpusFile } from './data.mjs';
import { inNewProcess } from './processes.mjs';
import { unpack } from './repositories.mjs';

const SHARED_OPTIONS = {
  module: 'esnext',
  moduleResolution: 'bundler',
  lib: ['esnext', 'dom', 'dom.iterable'],
  types: [],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
};

/** The pinned applications, each as `{ name, stack, repo, commit, lines, packages, tsconfig }`. */
export function applicationsOf(sample) {
  return Object.entries(readCorpusFile('applications.json', sample)).map(
    ([name, { include, exclude = [], compilerOptions, ...pins }]) => ({
      name,
      ...pins,
      tsconfig: {
        compilerOptions: { ...SHARED_OPTIONS, ...compilerOptions },
        include,
        exclude: ['**/node_modules/**', ...exclude],
      },
    }),
  );
}

export const APPLICATIONS = applicationsOf();

/**
 * Gives an application a folder with its scripts, its packages and a `tsconfig.json`, and returns
 * it with the files to lint. `clones` is a folder of clones to read in place of GitHub.
 */
export function prepareApplication({ name, repo, commit, packages, tsconfig }, clones) {
  const folder = cachedFolder(name, [commit, packages, tsconfig], (draft) => {
    unpack({ repo, revision: commit }, draft, clones);
    installPackages(draft, packages);
    fs.writeFileSync(path.join(draft, 'tsconfig.json'), JSON.stringify(tsconfig));
  });
  const { fileNames } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, folder);
  return { folder, files: fileNames.filter((file) => !file.endsWith('.d.ts')) };
}

/**
 * The reports on `{ folder, files, config, untyped }`, from a new process. Without a `config`, they
 * are those of both `recommended` and `strict`.
 */
export function lintApplication(task) {
  return inNewProcess('lint-application.mjs', task, task.folder);
}
