// The program of typed linting, where there is one that the plugin can read.
import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cachedUntilDiskChanges, currentDisk, packageDefaultsFor, readSettings } from '../program';
import { cached } from '../util';
import type { Context } from './context';
import type { TypedSource } from './shared-file';

const OUR_SOURCE_FILES: unknown = Object.getPrototypeOf(
  ts.createSourceFile('empty.ts', '', ts.ScriptTarget.Latest),
);

export function typesFromParser(context: Context): TypedSource | undefined {
  const { ast, text, parserServices } = context.sourceCode;
  const {
    program,
    esTreeNodeToTSNodeMap: toTs,
    tsNodeToESTreeNodeMap: toEs,
  } = parserServices ?? {};
  // The parser falls back on a program without imports when a single run meets a file twice.
  if (!program || !toTs || !toEs || program.getCompilerOptions().noResolve) return undefined;
  const mapped = toTs.has(ast) ? ast : scriptStatementsOf(ast).find((node) => toTs.has(node));
  const source = mapped && toTs.get(mapped).getSourceFile();
  if (!source || !(isOurs(source, program) || isNativeBackend(context, source))) return undefined;
  if (lacksPackageDefaults(program) && readSettings(context.settings.inheritance).openProjects)
    return undefined;
  if (source.text === text) return { program, source, shiftAt: () => 0 };
  const shiftAt = (node: ts.Node): number => {
    // Smaller nodes may end elsewhere in the two trees: ESLint's identifier includes its type.
    const anchor = ts.findAncestor(
      node,
      (outer) => (ts.isStatement(outer) || ts.isClassElement(outer)) && toEs.has(outer),
    );
    return anchor ? toEs.get(anchor).range[1] - anchor.end : 0;
  };
  return { program, source, shiftAt };
}

/** The parser's TypeScript 6 loads no `@types` unasked, where a package's own TypeScript 5 does. */
const lacksPackageDefaults = cachedUntilDiskChanges((program: ts.Program): boolean => {
  const { types = [] } = packageDefaultsFor(program.getCompilerOptions(), currentDisk());
  return types.length > 0;
});

/** Svelte's parser makes a root of its own, with the statements inside its script elements. */
function scriptStatementsOf(ast: TSESTree.Program): TSESTree.Node[] {
  const elements: { type: string; body?: unknown }[] = ast.body;
  return elements.flatMap(({ body }) => (Array.isArray(body) ? (body as TSESTree.Node[]) : []));
}

/** Each version of TypeScript numbers its kinds and flags differently, so another is misread. */
function isOurs(source: ts.SourceFile, program: ts.Program): boolean {
  return Object.getPrototypeOf(source) === OUR_SOURCE_FILES || versionOf(program) === ts.version;
}

/** A program does not tell its version, but its `lib` files lie in the package that built it. */
const versionOf = cached((program: ts.Program): string | undefined => {
  const lib = program.getSourceFiles().find((file) => program.isSourceFileDefaultLibrary(file));
  const manifest = lib && currentDisk().readFile(path.join(lib.fileName, '../../package.json'));
  return manifest && /"version":\s*"([^"]+)"/.exec(manifest)?.[1];
});

/** typescript-eslint dresses TypeScript 7's nodes as those of the `typescript` that it loads. */
function isNativeBackend({ languageOptions }: Context, { kind }: ts.Node): boolean {
  const service = languageOptions.parserOptions.projectService;
  const isChosen =
    process.env.TYPESCRIPT_ESLINT_EXPERIMENTAL_BACKEND === 'tsgo' ||
    (typeof service === 'object' && 'EXPERIMENTAL_backend' in service);
  return isChosen && kind === ts.SyntaxKind.SourceFile;
}
