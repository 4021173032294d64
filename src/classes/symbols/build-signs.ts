// Guesses which tool compiles a file, from its compiler options and the files of its package.
import path from 'node:path';
import ts from 'typescript';
import { type Build, currentDisk, type Disk, readManifest } from '../../program';
import { cachedWithin } from '../../util';

/** Vite follows the tsconfig like tsc, but assumes an old `target` where none is set. */
export type DetectedBuild = Build | 'vite';

interface Tools {
  /** The range of each package that the nearest `package.json` with dependencies lists. */
  dependencies: Record<string, unknown>;
  scripts: string;
  /** The text of the nearest Babel config, which may be code and so is never run. */
  babelConfig: string | undefined;
  hasDenoConfig: boolean;
}

const BABEL_CONFIGS = ['.babelrc', 'babel.config'].flatMap((name) =>
  ['', '.json', '.js', '.cjs', '.mjs', '.cts', '.ts'].map((ending) => name + ending),
);
const BABEL_READS_TYPESCRIPT =
  /@babel\/(?:preset-|(?:plugin-)?transform-)?typescript|babel-preset-expo|react-native[/-]babel-preset/;
const BABEL_KEEPS_FIELDS = /\ballowDeclareFields["']?\s*:\s*true\b|next\/babel/;

const NO_TOOLS: Tools = {
  dependencies: {},
  scripts: '',
  babelConfig: undefined,
  hasDenoConfig: false,
};

const toolsIn = cachedWithin((disk: Disk, folder: string): Tools => {
  const parent = path.dirname(folder);
  const above = parent === folder ? NO_TOOLS : toolsIn(disk, parent);
  // An installed package's own tools do not build it here.
  if (folder.includes('/node_modules/')) return above;
  const manifest = readManifest(`${folder}/package.json`) ?? {};
  const dependencies = { ...(manifest.dependencies ?? {}), ...(manifest.devDependencies ?? {}) };
  const has = (name: string): boolean => disk.fileExists(`${folder}/${name}`);
  const babelFile = BABEL_CONFIGS.find(has);
  const babelConfig = babelFile
    ? disk.readFile(`${folder}/${babelFile}`)
    : (JSON.stringify(manifest.babel) as string | undefined);
  return {
    ...above,
    ...(Object.keys(dependencies).length > 0 && {
      dependencies,
      scripts: JSON.stringify(manifest.scripts ?? {}),
    }),
    babelConfig: babelConfig ?? above.babelConfig,
    hasDenoConfig: has('deno.json') || has('deno.jsonc') || above.hasDenoConfig,
  };
});

/** `NaN` for a range such as `latest`, and for no range. */
function majorOf(range: unknown): number {
  return Number(typeof range === 'string' ? /^\W*(\d+)/.exec(range)?.[1] : undefined);
}

export function emitsJavaScript(options: ts.CompilerOptions): boolean {
  const { noEmit, emitDeclarationOnly, outDir, outFile } = options;
  return !noEmit && !emitDeclarationOnly && (outDir ?? outFile) !== undefined;
}

function isReactNative(options: ts.CompilerOptions, { dependencies }: Tools): boolean {
  return (
    options.jsx === ts.JsxEmit.ReactNative ||
    !!options.customConditions?.includes('react-native') ||
    'expo' in dependencies ||
    'react-native' in dependencies
  );
}

function isNext({ plugins }: ts.CompilerOptions, { dependencies }: Tools): boolean {
  const isListed =
    Array.isArray(plugins) &&
    (plugins as (ts.PluginImport | null)[]).some((plugin) => plugin?.name === 'next');
  return isListed || 'next' in dependencies;
}

/** Turbopack is the default from Next 16 on. */
function usesTurbopack({ dependencies, scripts }: Tools): boolean {
  return majorOf(dependencies.next) < 16
    ? /\bnext [^"&|;]*--turbo/.test(scripts)
    : !/\bnext build[^"&|;]*--webpack/.test(scripts);
}

function runsTypeScriptDirectly(options: ts.CompilerOptions, tools: Tools): boolean {
  return (
    !!options.erasableSyntaxOnly ||
    tools.hasDenoConfig ||
    ['@types/bun', 'bun-types'].some((name) => name in tools.dependencies) ||
    ['bun', 'bun-types', 'deno'].some((name) => options.types?.includes(name))
  );
}

/** Whether Babel compiles a file at all, if only for the tests. */
export function usesBabel(source: ts.SourceFile, options: ts.CompilerOptions): boolean {
  const tools = toolsIn(currentDisk(), path.dirname(source.fileName));
  return (
    isReactNative(options, tools) ||
    tools.babelConfig !== undefined ||
    '@babel/preset-typescript' in tools.dependencies
  );
}

/** A bundler takes precedence over Babel and Node, which may run only tests and scripts. */
export function detectBuild(source: ts.SourceFile, options: ts.CompilerOptions): DetectedBuild {
  if (emitsJavaScript(options)) return 'tsc';
  const tools = toolsIn(currentDisk(), path.dirname(source.fileName));
  const { dependencies, babelConfig = '' } = tools;
  // Nobody sets this option if their build ignores it.
  const standard = options.useDefineForClassFields === false ? 'tsc' : 'strip-types';
  const babelKeepsFields =
    BABEL_KEEPS_FIELDS.test(babelConfig) || majorOf(dependencies['@babel/core']) >= 8;
  const babel = babelKeepsFields ? standard : 'babel';
  if (isReactNative(options, tools)) return babel;
  if (isNext(options, tools)) return usesTurbopack(tools) ? standard : 'tsc';
  if ('vite' in dependencies || options.types?.includes('vite/client')) return 'vite';
  if (BABEL_READS_TYPESCRIPT.test(babelConfig)) return babel;
  if ('@babel/preset-typescript' in dependencies && options.noEmit) return babel;
  return runsTypeScriptDirectly(options, tools) ? standard : 'tsc';
}
