// ESLint keeps a file's reports for as long as its text and its config stay the same. This key joins
// the config, and changes with all that a report takes from other files.
import path from 'node:path';
import type { Use } from '../cli/changes/member-uses';
import { realPathOf } from '../cli/changes/module-keys';
import {
  isClass,
  isVisibleOutside,
  NameGraph,
  reachableFrom,
  type Script,
  type Value,
} from '../cli/changes/name-graph';
import { type Outline, outlineOf } from '../cli/changes/outline';
import { misspellingsIn, overridesIn } from '../cli/changes/overrides';
import { filesUnder, isScriptName, isSetupFile, rootAround } from '../cli/changes/project-files';
import { MODULE } from '../cli/changes/references';
import { ANY_MEMBER, useForbiddenBy } from '../cli/changes/restricted-members';
import {
  digestOf,
  type FactTable,
  factTable,
  foldersAbove,
  readUnwatched,
  statsOf,
} from '../program';
import { append, remember } from '../util';
import { PACKAGE_FOLDER } from './package-folder';

/** What package managers write when they install. A lock file changes before that. */
const INSTALLS = [
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-integrity',
  'node_modules/.yarn-state.yml',
  '.pnp.cjs',
];

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./][^/]*/;

const outlinesByRoot = new Map<string, FactTable<Outline>>();
let latestKey: string | undefined;

/** ESLint asks once for each distinct config, all in one go. */
export function cacheKey(): string {
  if (latestKey === undefined) queueMicrotask(() => (latestKey = undefined));
  return (latestKey ??= digestOf(rootsInUse().map(cacheKeyOf)));
}

/** ESLint does not pass its `cwd`, so the project that has installed the plugin counts as well. */
function rootsInUse(): string[] {
  const [installer = '', ...installed] = PACKAGE_FOLDER.split(`${path.sep}node_modules${path.sep}`);
  const isElsewhere = installed.length > 0 && path.relative(installer, '').startsWith('..');
  const isProject = isElsewhere && statsOf(path.join(installer, 'package.json'));
  return [...new Set([process.cwd(), ...(isProject ? [installer] : [])].map(rootAround))];
}

export function cacheKeyOf(root: string): string {
  // A base may be generated or built, so what git ignores counts too.
  const files = filesUnder(root);
  const outlines = remember(outlinesByRoot, root, () =>
    factTable(root, 'outlines for the cache key', outlineOf),
  );
  const graph = new NameGraph(files, outlines);
  graph.load(graph.files);
  outlines.save();
  const setup = files.filter(isSetupFile);
  const installs = [
    ...new Set([...foldersAbove(path.join(root, '*')), ...setup.map((file) => path.dirname(file))]),
  ].flatMap((folder) => INSTALLS.map((name) => path.join(folder, name)));
  const inherited = inheritedValuesIn(graph);
  const facts = [
    ...[...setup, ...installs].map((file) => [file, digestOf(readUnwatched(file) ?? '')]),
    ...packagesOfBasesIn(graph),
    ...inherited.map(describe),
    ...barrelsExporting(inherited, graph),
    ...graph.throwingHelpers,
    ...restrictionsIn(graph),
    ...overridesAndTheirUsesIn(graph),
  ];
  return digestOf([...new Set(facts.map((fact) => JSON.stringify(fact)))].sort());
}

/** An import's digest is only its module, so the imported name is added. */
function describe({ script, statement, binding }: Value): unknown {
  return [script.file, statement.digest, statement.from === undefined ? [] : binding];
}

/**
 * All that subclasses take from other files: their ancestors, the names on the way to those, and the
 * types, constants and helpers of their members. ESLint itself sees a change within a file.
 */
function inheritedValuesIn(graph: NameGraph): Value[] {
  const fromOtherFiles = (link: 'bases' | 'signatures'): Value[] =>
    graph.scripts.flatMap((script) => {
      const named = script.statements.flatMap((each) => (each.bases && each[link]) ?? []);
      const own = reachableFrom(graph.resolve(script, named), (value) =>
        value.script === script ? graph.originsOf(value, 'sources') : [],
      );
      return [...own].filter((value) => value.script !== script);
    });
  const ancestors = graph.withOrigins(fromOtherFiles('bases'), 'sources');
  // A base's methods may call the functions beside it, and read the constants.
  const withLocals = reachableFrom(ancestors, ({ script, statement }) =>
    graph.resolve(script, statement.locals).filter((each) => !isClass(each)),
  );
  const ofAncestors = [...ancestors].flatMap(({ script, statement }) =>
    graph.resolve(script, statement.signatures),
  );
  const inSignatures = graph.withOrigins(
    [...fromOtherFiles('signatures'), ...ofAncestors],
    'aliases',
  );
  return [...withLocals, ...[...inSignatures].filter((value) => !isClass(value))];
}

/** An `export *` decides which file a name comes from. */
function barrelsExporting(values: Value[], graph: NameGraph): unknown[] {
  return [...new Set(values.map(({ script }) => script.file))]
    .flatMap((file) => graph.importsOf(file))
    .filter(({ statement }) => statement.exportsAll)
    .map(({ script, statement }) => [script.file, statement.from]);
}

/** A patch or a link changes a package without an install. Sizes show that, as times differ with each install. */
function packagesOfBasesIn(graph: NameGraph): unknown[] {
  const folders = new Set<string>();
  for (const script of graph.scripts) {
    const bases = script.statements.flatMap((statement) => statement.bases ?? []);
    for (const { statement, binding, script: home } of graph.resolve(script, bases)) {
      const required = binding[1].find((each) => each.startsWith(MODULE))?.slice(MODULE.length);
      const name = PACKAGE_NAME.exec(statement.from ?? required ?? '')?.[0];
      if (name === undefined) continue;
      for (const folder of foldersAbove(home.file)) {
        folders.add(path.join(folder, 'node_modules', name));
        folders.add(path.join(folder, 'node_modules/@types', name.replace(/^@(.*)\//, '$1__')));
      }
    }
  }
  const installed = [...new Set([...folders].filter(statsOf).map(realPathOf))];
  // A package of the workspace is among the scripts.
  const scripts = new Set(graph.scripts.map(({ file }) => file));
  return installed
    .flatMap(filesUnder)
    .filter((file) => !scripts.has(file) && (isScriptName(file) || isSetupFile(file)))
    .map((file) => [file, isScriptName(file) ? statsOf(file)?.size : readUnwatched(file)]);
}

/** The members that are hidden or final, and each value that can hand out an object that has one. */
function restrictionsIn(graph: NameGraph): unknown[] {
  const users = new Map<Use, Script[]>();
  for (const script of graph.scripts) for (const use of script.uses) append(users, use, script);
  const facts: unknown[] = [];
  const classes = graph.scripts.flatMap((script) =>
    script.statements.flatMap((statement) => {
      const restrictions = graph.restrictionsOf(statement).flatMap((restriction) => {
        const { name, digest } = restriction;
        const isUsed = users.get(useForbiddenBy(restriction))?.some((each) => each !== script);
        return isUsed === true || name === ANY_MEMBER ? [[script.file, name, digest]] : [];
      });
      if (restrictions.length === 0) return [];
      facts.push(restrictions);
      return graph.valuesIn(script).filter((value) => value.statement === statement);
    }),
  );
  const holders = graph.withDerived(classes, 'contents');
  for (const value of holders) {
    const origins = graph.originsOf(value, 'contents').filter((each) => holders.has(each));
    if (value.statement.from === undefined || isVisibleOutside(value))
      facts.push([value.script.file, value.binding[0], origins.map(({ binding }) => binding[0])]);
  }
  return facts;
}

/** A report may rest on what extends a class, on what constructs it, and on how an override is used. */
function overridesAndTheirUsesIn(graph: NameGraph): unknown[] {
  const facts: unknown[] = [];
  // For some uses it matters whether any file has them, and for others also which file does.
  const [usesAnywhere, usesByFile] = [new Set<Use>(), new Set<Use>()];
  for (const script of graph.scripts) {
    for (const { name } of misspellingsIn(script, graph)) usesByFile.add(name);
    for (const { name, failsOn } of overridesIn(script, graph)) {
      usesAnywhere.add(name).add(`${name}/super`);
      for (const use of failsOn) usesByFile.add(use);
      facts.push([script.file, name, script.uses.includes(`${name}/super`)]);
    }
    for (const { statement, binding } of graph.valuesIn(script).filter(isClass)) {
      if (!statement.bases) continue;
      for (const name of binding[0]) usesAnywhere.add(`${name}/new`);
      const named = graph.resolve(script, statement.bases);
      const ancestors = [...graph.withOrigins(named, 'sources')].filter(isClass);
      if (ancestors.some((each) => each.script !== script)) facts.push([script.file, binding]);
    }
  }
  for (const { file, uses } of graph.scripts) {
    for (const use of uses) {
      if (usesByFile.has(use)) facts.push([file, use]);
      else if (usesAnywhere.has(use)) facts.push(use);
    }
  }
  return facts;
}
