// How TypeScript gets a project's files.
import ts from 'typescript';
import type { Disk } from '../files/disk';
import { canonicalName, inFolder } from '../files/paths';
import { isComponent, type ScriptText, SCRIPT_INFIX } from './components';
import { configAt } from './config-files';
import { LIB_FOLDER, parseScript, savedSource, scriptExists } from './sources';

/** TypeScript documents this hook on its watch host, which hands it on to the compiler's. */
type Host = ts.CompilerHost &
  Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

/** Gives what is on disk, but for `script`. */
export function createHost(
  options: ts.CompilerOptions,
  folder: string,
  disk: Disk,
  script?: ScriptText,
): Host {
  const givenName = script && canonicalName(script.fileName);
  const resolutions = ts.createModuleResolutionCache(folder, canonicalName, options);
  const host: Host = {
    getSourceFile: (fileName, parseOptions) =>
      script && canonicalName(fileName) === givenName
        ? parseScript({ fileName, text: script.text }, parseOptions)
        : savedSource(fileName, parseOptions, options, disk),
    resolveModuleNameLiterals: (literals, from, reference, _options, source) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(
          source,
          literal,
          reference?.commandLine.options ?? options,
        );
        return resolveImport(literal.text, from, options, host, reference, mode);
      }),
    getModuleResolutionCache: () => resolutions,
    fileExists: (name) => canonicalName(name) === givenName || scriptExists(name, disk),
    readFile: disk.readFile,
    directoryExists: disk.directoryExists,
    getDirectories: disk.getDirectories,
    realpath: disk.realpath,
    getParsedCommandLine: (fileName) => configAt(disk, fileName).commandLine,
    // As in an editor, a referenced project is read from its sources, built or not.
    useSourceOfProjectReferenceRedirect: () => true,
    // The rules read comments themselves. TypeScript has this option since 5.3.
    jsDocParsingMode: (ts as Partial<typeof ts>).JSDocParsingMode?.ParseForTypeInfo,
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: () => inFolder(LIB_FOLDER, ts.getDefaultLibFileName(options)),
    getDefaultLibLocation: () => LIB_FOLDER,
    getCanonicalFileName: canonicalName,
    useCaseSensitiveFileNames: () => disk.useCaseSensitiveFileNames,
    getNewLine: () => '\n',
    writeFile: () => undefined,
  };
  return host;
}

export function resolveImport(
  specifier: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.CompilerHost,
  reference: ts.ResolvedProjectReference | undefined,
  mode: ts.ResolutionMode,
): ts.ResolvedModuleWithFailedLookupLocations {
  const cache = host.getModuleResolutionCache?.();
  const resolve = (name: string): ts.ResolvedModuleWithFailedLookupLocations =>
    ts.resolveModuleName(name, from, options, host, cache, reference, mode);
  // `./X.svelte` is the component, where TypeScript would take a real `X.svelte.ts`.
  const component = isComponent(specifier) ? resolve(`${specifier}${SCRIPT_INFIX}.js`) : undefined;
  return component?.resolvedModule ? component : resolve(specifier);
}
