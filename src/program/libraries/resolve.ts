import ts from 'typescript';
import { cached, remember } from '../../util';
import { currentDisk } from '../files/disk';
import { isJavaScriptName } from '../files/paths';
import { isNodeModule } from '../files/tsconfig';
import { libraryCacheKey } from './installation';
import { type Package, readManifest } from './packages';

const TYPED_FILE = /\.[cm]?tsx?$/;

/** For packages that offer nothing under the project's own conditions. */
const FALLBACK_CONDITIONS = ['node', 'require', 'browser', 'development'];

type Wanted = 'script' | 'typings';

const toRealPath = (name: string): string => currentDisk().realpath(name);

/** TypeScript prefers typings, so to find the script it is told that there are none. */
const HOSTS: Record<Wanted, ts.ModuleResolutionHost> = {
  script: {
    fileExists: (name) => !TYPED_FILE.test(name) && currentDisk().fileExists(name),
    readFile: manifestForScripts,
    realpath: toRealPath,
  },
  typings: {
    fileExists: (name) => currentDisk().fileExists(name),
    readFile: (name) => currentDisk().readFile(name),
    realpath: toRealPath,
  },
};

/** A `package.json` as a bundler reads it: nothing in it leads to typings, and `module` counts. */
function manifestForScripts(fileName: string): string {
  const { name, type, main, module, exports, imports } = readManifest(fileName) ?? {};
  const manifest = { name, type, main: main ?? module, exports, imports };
  return JSON.stringify(manifest, (key, value: unknown) =>
    /^types(?:@|$)/.test(key) ? undefined : value,
  );
}

/** The export conditions that a project runs under, beside `import` and `default`. */
export const conditionsOf = cached((program: ts.Program): string[] => {
  const { customConditions = [], module } = program.getCompilerOptions();
  return isNodeModule(module) ? [...customConditions, 'node'] : customConditions;
});

type Resolver = (specifier: string, from: string) => string | undefined;

const resolversOf = cached<object, Map<string, Resolver>>(() => new Map());

/** Each has a cache of its own, because a large package has hundreds of subpaths to try. */
function resolverFor(program: ts.Program, wanted: Wanted, customConditions: string[]): Resolver {
  const key = [wanted, ...customConditions].join();
  return remember(resolversOf(libraryCacheKey(program)), key, () =>
    createResolver(
      { ...program.getCompilerOptions(), customConditions },
      program.getCurrentDirectory(),
      wanted,
    ),
  );
}

/** The resolver outlives the program, so it must not keep a reference to it. */
function createResolver(given: ts.CompilerOptions, folder: string, wanted: Wanted): Resolver {
  // Bundler resolution takes both module formats. The project's `paths` still apply.
  const options: ts.CompilerOptions = {
    ...given,
    allowJs: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    traceResolution: false,
  };
  const host = { ...HOSTS[wanted], getCurrentDirectory: () => folder };
  const cache = ts.createModuleResolutionCache(folder, (name) => name, options);
  const answers = new Map<string, string | undefined>();
  return (specifier, from) =>
    remember(
      answers,
      `${from}\0${specifier}`,
      () =>
        ts.resolveModuleName(specifier, from, options, host, cache).resolvedModule
          ?.resolvedFileName,
    );
}

function resolve(
  specifier: string,
  from: string,
  wanted: Wanted,
  program: ts.Program,
  conditions = conditionsOf(program),
): string | undefined {
  for (const each of [conditions, [...conditions, ...FALLBACK_CONDITIONS]]) {
    const found = resolverFor(program, wanted, each)(specifier, from);
    if (found !== undefined && isJavaScriptName(found) === (wanted === 'script')) return found;
  }
  return undefined;
}

/** The JavaScript file that an import or a `require` loads. */
export function resolveScript(
  specifier: string,
  from: string,
  program: ts.Program,
): string | undefined {
  return resolve(specifier, from, 'script', program);
}

/**
 * Resolves `.` or `./subpath` in a given package, as the package itself would. That needs no
 * `node_modules`, so it does not matter where, how or under which name it is installed.
 */
export function resolveInPackage(
  { name, folder, manifest }: Package,
  subpath: string,
  wanted: Wanted,
  program: ts.Program,
  conditions?: string[],
): string | undefined {
  const specifier = manifest.exports ? name + subpath.slice(1) : subpath;
  return resolve(specifier, `${folder}/index.js`, wanted, program, conditions);
}
