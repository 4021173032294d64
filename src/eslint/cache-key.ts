// ESLint keeps a file's reports for as long as its text and its config stay the same. This key joins
// the config, and changes with all that a report takes from other files.
import path from 'node:path';
import type { Use } from '../cli/changes/member-uses';
import { realPathOf } from '../cli/changes/module-keys';
import {
  isClass,
  isScriptName,
  isShared,
  NameGraph,
  reach,
  type Script,
  type Value,
} from '../cli/changes/name-graph';
import { type Outline, outlineOf } from '../cli/changes/outline';
import { overridesIn } from '../cli/changes/overrides';
import { filesUnder, isSetupFile, rootAround } from '../cli/changes/project-files';
import { MODULE } from '../cli/changes/references';
import { ANY_MEMBER } from '../cli/changes/restricted-members';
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

/** ESLint does not tell its `cwd` here. Where a program sets another, the plugin is installed there. */
function rootsInUse(): string[] {
  const [user = '', ...installed] = PACKAGE_FOLDER.split(`${path.sep}node_modules${path.sep}`);
  const isElsewhere = installed.length > 0 && path.relative(user, '').startsWith('..');
  const isProject = isElsewhere && statsOf(path.join(user, 'package.json'));
  return [...new Set([process.cwd(), ...(isProject ? [user] : [])].map(rootAround))];
}

export function cacheKeyOf(root: string): string {
  // A base may be generated or built, so what git ignores counts too.
  const files = filesUnder(root);
  const outlines = remember(outlinesByRoot, root, () =>
    factTable(root, 'outlines for the cache key', outlineOf),
  );
  const graph = new NameGraph(files, outlines);
  const setup = files.filter(isSetupFile);
  const installs = [
    ...new Set([...foldersAbove(path.join(root, '*')), ...setup.map((file) => path.dirname(file))]),
  ].flatMap((folder) => INSTALLS.map((name) => path.join(folder, name)));
  const inherited = inheritedValuesIn(graph);
  const facts = [
    ...[...setup, ...installs].map((file) => [file, digestOf(readUnwatched(file) ?? '')]),
    ...packagesOfBasesIn(graph),
    ...inherited.map(describe),
    ...barrelsOver(inherited, graph),
    ...graph.throwingHelpers,
    ...restrictionsIn(graph),
    ...overridesAndTheirUsesIn(graph),
  ];
  return digestOf([...new Set(facts.map((fact) => JSON.stringify(fact)))].sort());
}

/** An import's statement is told by its module, and a name from it by what it stands for. */
function describe({ script, statement, binding }: Value): unknown {
  return [script.file, statement.digest, statement.from === undefined ? [] : binding];
}

/**
 * All that subclasses take from other files: their ancestors, the names on the way to those, and the
 * types, constants and helpers of their members. What a file takes from itself, ESLint sees.
 */
function inheritedValuesIn(graph: NameGraph): Value[] {
  const fromOtherFiles = (link: 'bases' | 'signatures'): Value[] =>
    graph.scripts.flatMap((script) => {
      const named = script.statements.flatMap((each) => (each.bases && each[link]) ?? []);
      const own = reach(graph.resolve(script, named), (value) =>
        value.script === script ? graph.originsOf(value, 'sources') : [],
      );
      return [...own].filter((value) => value.script !== script);
    });
  const ancestors = graph.withOrigins(fromOtherFiles('bases'), 'sources');
  // A base's methods may call the functions beside it, and read the constants.
  const withLocals = reach(ancestors, ({ script, statement }) =>
    graph.resolve(script, statement.locals).filter((each) => !isClass(each)),
  );
  const ofAncestors = [...ancestors].flatMap(({ script, statement }) =>
    graph.resolve(script, statement.signatures),
  );
  const inHeads = graph.withOrigins([...fromOtherFiles('signatures'), ...ofAncestors], 'aliases');
  return [...withLocals, ...[...inHeads].filter((value) => !isClass(value))];
}

/** An `export *` decides which file a name comes from. */
function barrelsOver(values: Value[], graph: NameGraph): unknown[] {
  return [...new Set(values.map(({ script }) => script.file))]
    .flatMap((file) => graph.importsOf(file))
    .filter(({ statement }) => statement.passesAll)
    .map(({ script, statement }) => [script.file, statement.from]);
}

/** A patch or a link changes a package without an install. Times would differ with each install. */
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
      const restrictions = graph.restrictionsOf(statement).flatMap(({ name, digest, isFinal }) => {
        const isUsed = users.get(isFinal ? `${name}/write` : name)?.some((each) => each !== script);
        return isUsed === true || name === ANY_MEMBER ? [[script.file, name, digest]] : [];
      });
      if (restrictions.length === 0) return [];
      facts.push(restrictions);
      return graph.valuesIn(script).filter((value) => value.statement === statement);
    }),
  );
  const carriers = graph.withProducts(classes, 'contents');
  for (const value of carriers) {
    const origins = graph.originsOf(value, 'contents').filter((each) => carriers.has(each));
    if (value.statement.from === undefined || isShared(value))
      facts.push([value.script.file, value.binding[0], origins.map(({ binding }) => binding[0])]);
  }
  return facts;
}

/** A report may rest on what extends a class, on what constructs it, and on how an override is used. */
function overridesAndTheirUsesIn(graph: NameGraph): unknown[] {
  const facts: unknown[] = [];
  const [overridden, harmful] = [new Set<string>(), new Set<Use>()];
  for (const script of graph.scripts) {
    for (const { name, failsOn } of overridesIn(script, graph)) {
      overridden.add(name).add(`${name}/super`);
      for (const use of failsOn) harmful.add(use);
      facts.push([script.file, name, script.uses.includes(`${name}/super`)]);
    }
    for (const { statement, binding } of graph.valuesIn(script).filter(isClass)) {
      if (!statement.bases) continue;
      for (const name of binding[0]) overridden.add(`${name}/new`);
      const named = graph.resolve(script, statement.bases);
      const ancestors = [...graph.withOrigins(named, 'sources')].filter(isClass);
      if (ancestors.some((each) => each.script !== script)) facts.push([script.file, binding]);
    }
  }
  for (const { file, uses } of graph.scripts) {
    for (const use of uses) {
      if (harmful.has(use)) facts.push([file, use]);
      else if (overridden.has(use)) facts.push(use);
    }
  }
  return facts;
}
