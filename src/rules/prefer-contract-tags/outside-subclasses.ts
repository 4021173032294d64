// Subclasses that are not in the base's program, such as fakes in a test folder that the tsconfig
// leaves out, or another package's. They are found by name, which may give too many and needs no types.
import path from 'node:path';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import {
  currentDisk,
  Disk,
  foldersAbove,
  inFolder,
  isTypingsName,
  listOwnScripts,
  packageFolderOf,
  readManifest,
  readUnwatched,
  SCRIPT_ENDINGS,
} from '../../program';
import { append, cached, cachedWithin, remember } from '../../util';

/** What is kept of a subclass. The trees of a whole workspace would not fit in memory. */
interface Summary {
  fileName: string;
  /** Among the subclasses of its file. */
  index: number;
  names: string[];
  parentNames: string[];
}

export interface OutsideSubclass {
  /** It has no parent and no types. */
  cls: ClassModel;
  /** The class that it extends, in the program or outside. */
  parent: ClassModel | OutsideSubclass;
}

/** The subclasses of a class in its package or workspace that are not in its program. */
export function outsideSubclassesOf(base: ClassModel): OutsideSubclass[] {
  const { codebase, declaration } = base;
  const root = workspaceFolderOf(declaration.getSourceFile().fileName);
  const byParent = root === undefined ? undefined : summariesByParentName(codebase, root);
  if (!byParent?.size) return [];
  const found = new Map<Summary, OutsideSubclass>();
  const pending = [base, ...analysis.descendantsWithMixinsOf(base)].map(
    (link): [string[], OutsideSubclass['parent']] => [namesOf(link.declaration), link],
  );
  for (const [names, parent] of pending) {
    for (const summary of names.flatMap((name) => byParent.get(name) ?? [])) {
      const node = found.has(summary) ? undefined : declarationFor(summary);
      if (!node) continue;
      const subclass = { cls: classes.classOf(node, withoutTypes(codebase)), parent };
      found.set(summary, subclass);
      pending.push([summary.names, subclass]);
    }
  }
  return [...found.values()];
}

const withoutTypes = cached(({ program, settings }: Codebase): Codebase => ({
  program,
  settings,
  checker: undefined,
  definitionOf: () => undefined,
}));

function workspaceFolderOf(fileName: string): string | undefined {
  const disk = currentDisk();
  const isWorkspace = (folder: string): boolean =>
    disk.fileExists(inFolder(folder, 'pnpm-workspace.yaml')) ||
    !!readManifest(inFolder(folder, 'package.json'))?.workspaces;
  return [...foldersAbove(fileName)].find(isWorkspace) ?? packageFolderOf(fileName, disk);
}

function scriptsIn(root: string, disk: Disk): string[] {
  return disk.answer(`scripts of the workspace ${root}`, () => {
    const manifests = disk.readDirectory(root, ['.json'], undefined, ['**/package.json']);
    return [...new Set([root, ...manifests.map((name) => path.posix.dirname(name))])]
      .flatMap((folder) => [...listOwnScripts(folder, SCRIPT_ENDINGS).keys()])
      .filter((name) => !isTypingsName(name))
      .sort();
  });
}

const tablesOf = cached<Codebase, Map<string, Map<string, Summary[]>>>(() => new Map());

function summariesByParentName(codebase: Codebase, root: string): Map<string, Summary[]> {
  const disk = currentDisk();
  return remember(tablesOf(codebase), `${String(disk.revision)} ${root}`, () => {
    const byName = new Map<string, Summary[]>();
    const outside = scriptsIn(root, disk).filter((name) => !codebase.program.getSourceFile(name));
    for (const summary of outside.flatMap(summariesIn))
      for (const name of summary.parentNames) append(byName, name, summary);
    return byName;
  });
}

/** Computes once for each version of a file. */
function cachedByFile<Value>(compute: (fileName: string) => Value): (fileName: string) => Value {
  const slotFor = cachedWithin<Disk, string, { version?: string; value?: Value }>(() => ({}));
  return (fileName) => {
    const disk = currentDisk();
    const [slot, version] = [slotFor(disk, fileName), disk.versionOfSource(fileName)];
    if (slot.value === undefined || slot.version !== version)
      Object.assign(slot, { version, value: compute(fileName) });
    return slot.value as Value;
  };
}

function readSubclasses(fileName: string): ts.Node[] {
  const text = readUnwatched(fileName) ?? '';
  const source =
    /\b(?:extends|inherits|prototype)\b/.test(text) &&
    ast.parseUnlessTooDeep(fileName, text, ts.ScriptTarget.Latest);
  return source ? classes.subclassesIn(source) : [];
}

const summariesIn = cachedByFile((fileName) =>
  readSubclasses(fileName).map((node, index): Summary => {
    const parent = ast.extendsClauseOf(node)?.expression ?? ast.attachmentsOf(node).parents.at(-1);
    const parentNames = parent ? [...new Set(namesIn(parent))] : [];
    return { fileName, index, names: namesOf(node), parentNames };
  }),
);

const subclassesInFile = cachedByFile(readSubclasses);

function declarationFor({ fileName, index }: Summary): ts.Node | undefined {
  return subclassesInFile(fileName)[index];
}

/** A default import may have any name, so the class is also matched by its file's name. */
function namesOf(declaration: ts.Node): string[] {
  return [...ast.bindingNamesOf(declaration), moduleNameOf(declaration.getSourceFile().fileName)];
}

function moduleNameOf(fileName: string): string {
  return `./${path.posix.basename(fileName.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, ''))}`;
}

/** The names that may be the parent in `kit.Base`, `mixin(Base)` or a variable that holds one. */
function namesIn(expression: ts.Node, seen = new Set<ts.Node>()): string[] {
  if (seen.has(expression)) return [];
  seen.add(expression);
  const isName = (node: ts.Node): node is ts.Identifier | ts.StringLiteral =>
    ts.isIdentifier(node) || ts.isStringLiteral(node);
  return ast.findAll(expression, isName, ts.isBlock).flatMap((name) => {
    if (ts.isStringLiteral(name)) return moduleNameOf(name.text);
    const declaration = ast.declarationOf(name);
    const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
    const module =
      declaration && ts.isImportClause(declaration) && ast.moduleSpecifierOf(declaration);
    const source = value || module;
    return [
      ast.nameBeforeImport(name.text, name.getSourceFile()),
      ...(source ? namesIn(source, seen) : []),
    ];
  });
}
