import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { cachedFolder, installPackages } from './cache.mjs';
import { readCorpusFile } from './data.mjs';
import { unpack } from './repositories.mjs';

const TEST_FILE = /(?:^|\/)(?:tests?|__tests__)\/|\.(?:spec|test)\./;
const SHARED_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  lib: ['es2022', 'dom'],
  types: [],
  jsx: 'preserve',
  strict: false,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
};

/** Commits in which maintainers fixed an inheritance bug, each with its project's set-up. */
export function fixesOf(sample) {
  return readCorpusFile('fixes.json', sample).flatMap(({ fixes, ...project }) =>
    fixes.map((fix) => ({
      id: `${path.basename(project.repo)}-${fix.commit.slice(0, 7)}`,
      ...project,
      ...fix,
    })),
  );
}

export const FIXES = fixesOf();

/** TypeScript's own `lib` files, which every program of a process shares. */
const defaultLibraries = new Map();

/** Unpacks the project as it was before a fix, beside the repositories that it imports from. */
function prepareFolder({ id, repo, commit, dirs, siblings = [], packages = [] }, clones) {
  const parent = cachedFolder(id, [commit, dirs, siblings, packages], (draft) => {
    const sources = [
      ...siblings.map((sibling) => ({ ...sibling, revision: sibling.commit })),
      { repo, dirs, revision: `${commit}^` },
    ];
    for (const source of sources) {
      unpack({ ...source, omit: TEST_FILE }, path.join(draft, path.basename(source.repo)), clones);
    }
    const root = path.join(draft, path.basename(repo));
    installPackages(root, []);
    if (packages.length === 0) return;
    const shared = cachedFolder('packages', packages, (into) => installPackages(into, packages));
    fs.symlinkSync(path.join(shared, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  });
  return path.join(parent, path.basename(repo));
}

/**
 * The project before a fix. `compile()` builds its program, and `compile(text)` the same with
 * another text for the faulty file.
 */
export function prepareFix(fix, clones) {
  const folder = prepareFolder(fix, clones);
  const file = path.join(folder, fix.file).replaceAll('\\', '/');
  const json = { ...SHARED_OPTIONS, paths: fix.paths, ...fix.compilerOptions };
  const { options } = ts.parseJsonConfigFileContent(
    { compilerOptions: json, files: [file] },
    ts.sys,
    folder,
  );
  const extensions = /\.tsx?$/.test(file) ? ['.ts', '.tsx'] : ['.js', '.jsx', '.mjs'];
  const rootNames = [
    file,
    ...(fix.roots ?? []).map((root) => path.join(folder, root)),
    ...ts.sys.readDirectory(folder, extensions, ['**/*.d.ts', '**/*.min.js'], fix.dirs),
  ];
  const host = { ...ts.createCompilerHost(options, true), getCurrentDirectory: () => folder };
  const sources = new Map();

  function readSourceFile(name, language) {
    const parsed = name.startsWith(host.getDefaultLibLocation()) ? defaultLibraries : sources;
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, language));
    return parsed.get(name);
  }

  function compile(text) {
    const getSourceFile = (name, language) =>
      name === file && text !== undefined
        ? ts.createSourceFile(name, text, language, true)
        : readSourceFile(name, language);
    return ts.createProgram(rootNames, options, { ...host, getSourceFile });
  }
  return { folder, file, compile };
}
