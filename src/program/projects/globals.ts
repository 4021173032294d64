// Which files the checker must have merged before it may look up a global.
import ts from 'typescript';
import * as ast from '../../ast';
import { contributionsOf, specifiersIn } from './compiler-internals';

/** Stands for what cannot be told by name, and so is always merged. */
const ALWAYS = '*';

/** What the checker looks up as it starts, before it can be watched. */
export const FIRST_GLOBALS = [
  ...[ALWAYS, 'globalThis', 'undefined', 'IArguments', 'ThisType', 'Array', 'ReadonlyArray'],
  ...['Object', 'Function', 'CallableFunction', 'NewableFunction'],
  ...['String', 'Number', 'Boolean', 'RegExp'],
];

/**
 * Goes before a name that a file adds to another module. It is treated like a global, and counts
 * as looked up once any loaded file has that name.
 */
export const AUGMENTED = '+';

/** Where `lib` declares a global. */
export type Declaration = [name: string, start: number, end: number];

function isGlobalBlock({ flags }: ts.ModuleDeclaration): boolean {
  return !!(flags & ts.NodeFlags.GlobalAugmentation);
}

const quoted = (specifier: string): string => `"${specifier}"`;

/** The globals and ambient modules that a bound file declares or adds to. */
export function globalsDeclaredIn(source: ts.SourceFile): string[] {
  const { globals, augmentations, hasPattern } = contributionsOf(source);
  const isNameless = (name: string): boolean => /^(?:default|export=|__export)$/.test(name);
  const added = augmentations.flatMap(({ block, names }) =>
    isGlobalBlock(block)
      ? names
      : [
          quoted(block.name.text),
          ...names.map((name) => (isNameless(name) ? ALWAYS : AUGMENTED + name)),
        ],
  );
  return [...new Set([...globals, ...added, ...(hasPattern ? [ALWAYS] : [])])];
}

/** The statements of a `lib` file, if each can be read alone. All of `lib` takes long to parse. */
export function declarationsInLib(source: ts.SourceFile): Declaration[] | undefined {
  if (contributionsOf(source).isModule) return undefined;
  const declarations: Declaration[] = [];
  for (const statement of source.statements) {
    const [only, other] = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement];
    const { name } = only as ts.NamedDeclaration;
    if (other || !name || !ts.isIdentifier(name)) return undefined;
    declarations.push([name.escapedText as string, statement.getStart(source), statement.end]);
  }
  return declarations;
}

/** The modules that a file adds to, as the names that they have if they are ambient. */
export function modulesAugmentedBy(source: ts.SourceFile): string[] {
  return contributionsOf(source)
    .augmentations.filter(({ block }) => !isGlobalBlock(block))
    .map(({ block }) => quoted(block.name.text));
}

/**
 * Inside `declare global`, the checker finds the block's own names, and those of an ambient module
 * around it, without asking for a global. Other files may add to them all the same.
 */
export function globalsReachedDirectlyIn(source: ts.SourceFile): string[] {
  const { globals, augmentations } = contributionsOf(source);
  const blocks = augmentations.filter(({ block }) => isGlobalBlock(block));
  const isUse = (name: ts.Identifier): boolean =>
    ts.isClassDeclaration(name.parent) || (name.parent as ts.NamedDeclaration).name !== name;
  const used = new Set(
    blocks
      .flatMap(({ block }) => ast.findAll(block, ts.isIdentifier).filter(isUse))
      .map(({ escapedText }) => escapedText as string),
  );
  return blocks.flatMap(({ block, names }) => [
    ...names.filter((name) => used.has(name)),
    ...(ts.isSourceFile(block.parent) ? [] : globals.filter((name) => name.startsWith('"'))),
  ]);
}

/** What the checker may look up to list a module's exports: `export *`, and `export =`. */
export function globalsBehindExportsOf(source: ts.SourceFile): string[] {
  const assigned = ast
    .findAll(source, ts.isExportAssignment, (node) => !mayHoldExports(node))
    .map(({ expression }) => ast.rootOf(expression))
    .filter(ts.isIdentifier);
  return [
    ...specifiersIn(source).map(quoted),
    ...assigned.map(({ escapedText }) => escapedText as string),
  ];
}

function mayHoldExports(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) || ts.isModuleBlock(node);
}
