import ts from 'typescript';
import type { Package } from '../hierarchy/packages';

const TYPED_FILE = /\.[cm]?tsx?$/;
const SCRIPT = /\.[cm]?jsx?$/;

/** Bundler resolution takes both module formats, and `require` serves packages that only offer that. */
const OPTIONS: ts.CompilerOptions[] = [[], ['node', 'require']].map((customConditions) => ({
  allowJs: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions,
}));

type Wanted = 'script' | 'typings';

/** TypeScript prefers typings, so to find the script it is told that there are none. */
function resolve(
  specifier: string,
  from: string,
  wanted: Wanted,
  toReal = (fileName: string): string => fileName,
): string | undefined {
  const host: ts.ModuleResolutionHost = {
    fileExists: (name) =>
      (wanted === 'typings' || !TYPED_FILE.test(name)) && ts.sys.fileExists(toReal(name)),
    readFile: (name) => ts.sys.readFile(toReal(name)),
    realpath: (name) => ts.sys.realpath?.(toReal(name)) ?? toReal(name),
  };
  for (const options of OPTIONS) {
    const found = ts.resolveModuleName(specifier, from, options, host).resolvedModule
      ?.resolvedFileName;
    if (found !== undefined && SCRIPT.test(found) === (wanted === 'script')) return toReal(found);
  }
  return undefined;
}

/** The JavaScript file that an import or a `require` loads. */
export function resolveScript(specifier: string, from: string): string | undefined {
  return resolve(specifier, from, 'script');
}

/**
 * Resolves `.` or `./subpath` in one very package. The package is made to appear in a
 * `node_modules` of its own, so it does not matter where or under which name it is installed.
 */
export function resolveInPackage(
  { folder }: Package,
  subpath: string,
  wanted: Wanted,
): string | undefined {
  const name = 'package-being-read';
  const pretended = `${folder}/node_modules/${name}`;
  const toReal = (fileName: string): string =>
    fileName.startsWith(pretended) ? folder + fileName.slice(pretended.length) : fileName;
  return resolve(name + subpath.slice(1), `${folder}/index.js`, wanted, toReal);
}
