import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installPinned } from '../pinned-install.mjs';
import { LIBRARIES } from './libraries.mjs';

export const CORPUS = fileURLToPath(new URL('../../corpus', import.meta.url));
export const SOURCES = path.join(CORPUS, 'sources');
const INSTALLED = path.join(CORPUS, 'node_modules');
const LEFT_OUT = /(?:^|\/)(?:node_modules|dist|tests?|testing|__\w+__)\/|[._](?:spec|test|d)\.\w+$/;

/** Installs the libraries and copies their source out, so that no `.d.ts` shadows a `.js`. */
export function prepareCorpus() {
  const stamp = path.join(SOURCES, '.complete');
  const recipe = [LIBRARIES, copySource, writeConfigs]
    .map((each) => JSON.stringify(each) ?? each)
    .join();
  const isFresh = fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === recipe;
  if (!installPinned(CORPUS) && isFresh) return;
  fs.rmSync(SOURCES, { recursive: true, force: true });
  for (const [name, library] of Object.entries(LIBRARIES)) {
    for (const each of packagesOf(library))
      copySource(each, library, path.join(SOURCES, name, each));
    writeConfigs(name, library);
  }
  fs.writeFileSync(stamp, recipe);
}

function packagesOf({ packages }) {
  return packages.flatMap((name) => {
    if (!name.endsWith('/*')) return name;
    const scope = name.slice(0, -2);
    return fs.readdirSync(path.join(INSTALLED, scope)).map((each) => `${scope}/${each}`);
  });
}

function filesUnder(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'));
  return files.filter(
    (file) => !LEFT_OUT.test(file) && fs.statSync(path.join(folder, file)).isFile(),
  );
}

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function copySource(name, { from, inMaps, javascript }, target) {
  write(path.join(target, 'package.json'), JSON.stringify({ name }));
  const folder = path.join(INSTALLED, name, from);
  for (const file of filesUnder(folder)) {
    if (!inMaps) {
      const isSource = (javascript ? /\.js$/ : /\.tsx?$/).test(file);
      if (isSource) write(path.join(target, file), fs.readFileSync(path.join(folder, file)));
    } else if (file.endsWith('.js.map')) {
      const { sources, sourcesContent } = JSON.parse(
        fs.readFileSync(path.join(folder, file), 'utf8'),
      );
      const text = sourcesContent?.[sources.findLastIndex((source) => source.endsWith('.ts'))];
      const original = file.replace(/\.js\.map$/, '.ts');
      if (text && !LEFT_OUT.test(original)) write(path.join(target, original), text);
    }
  }
}

/** One config resolves other packages to their source, and one to their typings, as users' do. */
function writeConfigs(name, { javascript = false, decorators = false, uses = [] }) {
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    experimentalDecorators: decorators,
    ...(javascript ? { allowJs: true } : { useDefineForClassFields: false }),
  };
  const paths = [name, ...uses].flatMap((library) =>
    packagesOf(LIBRARIES[library]).flatMap((each) => [
      [each, [`../${library}/${each}/index.ts`, `../${library}/${each}/${path.basename(each)}.ts`]],
      [`${each}/lib/*`, [`../${library}/${each}/*`]],
      [`${each}/*`, [`../${library}/${each}/*`]],
    ]),
  );
  const withPaths = { ...compilerOptions, paths: Object.fromEntries(paths) };
  write(path.join(SOURCES, name, 'tsconfig.json'), JSON.stringify({ compilerOptions: withPaths }));
  write(path.join(SOURCES, name, 'tsconfig.typings.json'), JSON.stringify({ compilerOptions }));
}
