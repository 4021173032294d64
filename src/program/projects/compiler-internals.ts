// All that the plugin uses of TypeScript beyond its public API.
//
// The public way to a checker is `createProgram`, which first parses every file and all of `lib`.
// That alone takes several times as long as an untyped lint, while the checker itself asks for
// imports and globals only as it needs them. 6.0 is the last TypeScript written in JavaScript, so
// no later version can move what is used here, and any version without a test never gets here.
import ts from 'typescript';
import { append } from '../../util';

/** Those that tests/integration/quick-path.test.ts runs. */
export const HAS_KNOWN_INTERNALS = ['5.9', '6.0'].includes(ts.versionMajorMinor);

type SymbolTable = Map<string, ts.Symbol>;

interface BoundFile extends ts.SourceFile {
  path: string;
  locals: SymbolTable;
  symbol?: ts.Symbol;
  identifiers: Map<string, string>;
  imports: ts.StringLiteralLike[];
  moduleAugmentations: (ts.ModuleName & { parent: { symbol: ts.Symbol } })[];
  jsGlobalAugmentations?: SymbolTable;
  patternAmbientModules?: unknown[];
  redirectInfo?: { redirectTarget: ts.SourceFile };
}

interface IncludeReason {
  kind: number;
  /** The path of the file that asks for another, and the position among its imports. */
  file?: string;
  index?: number;
}

const internals = ts as unknown as {
  bindSourceFile(source: ts.SourceFile, options: ts.CompilerOptions): void;
  createTypeChecker(host: object): ts.TypeChecker;
  isExternalOrCommonJsModule(source: ts.SourceFile): boolean;
  FileIncludeKind: Record<'Import' | 'RootFile', number>;
};

/** For a tree that a program has seen, which collects its imports. */
export function bind(source: ts.SourceFile, options: ts.CompilerOptions): void {
  internals.bindSourceFile(source, options);
}

/** Binds typings that import nothing, and gives what they declare. */
export function bindGlobals(source: ts.SourceFile, options: ts.CompilerOptions): SymbolTable {
  bind(
    Object.assign(source, { path: source.fileName, imports: [], moduleAugmentations: [] }),
    options,
  );
  return (source as BoundFile).locals;
}

/** Where a bound file's declarations go, other than into its own module. */
interface Contributions {
  isModule: boolean;
  /** As the checker spells them: an ambient module in quotes, and `__a` as `___a`. */
  globals: string[];
  /** Each `declare global`, and each `declare module` that adds to a module. */
  augmentations: { block: ts.ModuleDeclaration; names: string[] }[];
  /** It has a `declare module '*.css'`. */
  hasPattern: boolean;
}

export function contributionsOf(source: ts.SourceFile): Contributions {
  const file = source as BoundFile;
  const isModule = internals.isExternalOrCommonJsModule(source);
  const tables = [
    isModule ? undefined : file.locals,
    file.jsGlobalAugmentations,
    file.symbol?.globalExports as SymbolTable | undefined,
  ];
  return {
    isModule,
    globals: tables.flatMap((table) => [...(table?.keys() ?? [])]),
    augmentations: file.moduleAugmentations.map(({ parent }) => ({
      block: parent as ts.Node as ts.ModuleDeclaration,
      names: [...((parent.symbol.exports as SymbolTable | undefined)?.keys() ?? [])],
    })),
    hasPattern: !!file.patternAmbientModules?.length,
  };
}

/** `name` is spelled as in `Contributions`. */
export function hasIdentifier(source: ts.SourceFile, name: string): boolean {
  return (source as BoundFile).identifiers.has(name.replace(/^___/, '__'));
}

export function specifiersIn(source: ts.SourceFile): string[] {
  return (source as BoundFile).imports.map(({ text }) => text);
}

/** Of a package that is installed twice in one version, a program reads only the first copy. */
export function originalOf(source: ts.SourceFile): ts.SourceFile | undefined {
  return (source as BoundFile).redirectInfo?.redirectTarget;
}

/**
 * The files that each file brings into a program, in the order in which they are read. Under
 * `undefined` are those that the options bring in, such as `lib` and `types`.
 */
export function dependenciesIn(program: ts.Program): Map<ts.SourceFile | undefined, string[]> {
  const { Import, RootFile } = internals.FileIncludeKind;
  const reasons = (
    program as unknown as { getFileIncludeReasons(): Map<string, IncludeReason[]> }
  ).getFileIncludeReasons();
  const rankOf = ({ kind }: IncludeReason): number => (kind === Import ? Infinity : kind);
  const edges = program
    .getSourceFiles()
    .flatMap((to) => (reasons.get((to as BoundFile).path) ?? []).map((reason) => ({ to, reason })))
    .filter(({ reason }) => reason.kind !== RootFile)
    .sort(
      ({ reason: one }, { reason: other }) =>
        rankOf(one) - rankOf(other) || (one.index ?? 0) - (other.index ?? 0),
    );
  const dependencies = new Map<ts.SourceFile | undefined, string[]>();
  for (const { to, reason } of edges) {
    const from =
      reason.file === undefined ? undefined : program.getSourceFileByPath(reason.file as ts.Path);
    append(dependencies, from, to.fileName);
  }
  return dependencies;
}

interface CheckerHost {
  /** A program of any one file, which answers what follows from the options alone. */
  base: ts.Program;
  options: ts.CompilerOptions;
  /** The files whose globals and augmentations are merged. That happens once, at the start. */
  merged: ts.SourceFile[];
  load: (fileName: string) => ts.SourceFile | undefined;
  isLib: (source: ts.SourceFile) => boolean;
  resolve: (from: ts.SourceFile, specifier: string, mode: ts.ResolutionMode) => object;
  /** Runs before each lookup of a global after the start, and may supply it. */
  onGlobal: (name: string) => ts.Symbol | undefined;
  /** Runs before the checker lists all globals, as for `typeof globalThis`. */
  onAllGlobals: () => never;
}

export function createChecker(host: CheckerHost): ts.TypeChecker {
  const checker = internals.createTypeChecker({
    ...host.base,
    getCompilerOptions: () => host.options,
    getSourceFiles: () => host.merged,
    getSourceFile: host.load,
    isSourceFileDefaultLibrary: host.isLib,
    getResolvedModule(from: BoundFile, specifier: string, mode: ts.ResolutionMode) {
      // A program resolves only these, and so no relative import inside an ambient module.
      const names = [...from.imports, ...from.moduleAugmentations];
      const isListed = names.some(({ text }) => text === specifier);
      return isListed ? host.resolve(from, specifier, mode) : undefined;
    },
  });
  const globals = checker.resolveName('globalThis', undefined, ts.SymbolFlags.Module, false)
    ?.exports as unknown as SymbolTable;
  const lookUp = globals.get.bind(globals);
  const get = (name: string): ts.Symbol | undefined => {
    const supplied = host.onGlobal(name);
    if (supplied) globals.set(name, supplied);
    return lookUp(name);
  };
  // `entries` and `values` serve only to print a type.
  Object.assign(globals, {
    get,
    has: (name: string) => !!get(name),
    forEach: host.onAllGlobals,
    [Symbol.iterator]: host.onAllGlobals,
  });
  return checker;
}
