import { lstatSync } from 'node:fs';
import path from 'node:path';
import { factTable, statsOf } from '../program';
import { realPathOf } from './changes/module-keys';
import {
  isClass,
  isScriptName,
  isShared,
  NameGraph,
  reach,
  type Script,
  type Value,
} from './changes/name-graph';
import { outlineOf } from './changes/outline';
import { overridesIn } from './changes/overrides';
import { filesUnder, isCompilerConfig, isSetupFile } from './changes/project-files';
import type { Reference } from './changes/references';
import { ANY_MEMBER } from './changes/restricted-members';
import type { Repository } from './repository';

/** The other scripts that a change to some files, links and submodules can break. */
export function filesAffectedBy(given: string[], repository: Repository): string[] {
  const { root } = repository;
  const submodules = given.filter((file) => statsOf(file)?.isDirectory());
  if (submodules.length === 0 && !given.some((file) => isScriptName(file) || isSetupFile(file)))
    return [];
  const files = [...new Set([...repository.files(), ...given, ...submodules.flatMap(filesUnder)])];
  const graph = new NameGraph(files, factTable(root, 'outlines for the command', outlineOf));
  const isGiven = new Set(given);
  // Any config may extend a changed one.
  const configured = given
    .filter(isSetupFile)
    .map((file) => (isCompilerConfig(file) ? root : path.dirname(file)));
  const folders = [...configured, ...submodules];
  const isChanged = (file: string): boolean => isGiven.has(file) || isInAny(file, folders);
  const changed = graph.scripts.filter(
    ({ file }) =>
      isChanged(file) || (lstatSync(file).isSymbolicLink() && isChanged(realPathOf(file))),
  );
  const gone = given.filter((file) => !statsOf(file));

  // What a deleted file or an `export *` stood for shows only in the imports of it.
  const barrels = changed.filter(({ statements }) => statements.some((each) => each.passesAll));
  const imported = [...gone, ...barrels.map(({ file }) => file)]
    .flatMap((file) => graph.importsOf(file))
    .flatMap(({ script, statement }) =>
      graph.valuesIn(script).filter((value) => value.statement === statement),
    );
  const values = [...changed.flatMap((script) => graph.valuesIn(script)), ...imported];

  const affected = [
    ...descendantsOf(values, graph),
    ...usersOfRestrictedMembers(changed, values, graph),
    ...overridesCalledIn(
      changed.filter(({ file }) => isGiven.has(file)),
      graph,
    ),
    ...gone.flatMap((file) => graph.importersOf(file)),
    ...changed.filter((script) => isInAny(script.file, configured) && hasSubclass(script)),
  ];
  return [...new Set(affected.map(({ file }) => file))].filter((file) => !isGiven.has(file));
}

function isInAny(file: string, folders: string[]): boolean {
  return folders.some((folder) => file.startsWith(path.join(folder, path.sep)));
}

function hasSubclass({ statements }: Script): boolean {
  return statements.some(({ bases }) => bases);
}

/** The scripts that extend one of some values, apply it as a mixin, or have it in a member's head. */
function descendantsOf(values: Value[], graph: NameGraph): Script[] {
  const products = graph.withProducts(values, 'sources');
  const classes = graph.withProducts([...products].filter(isClass), 'aliases');
  const others = [...graph.withProducts(values, 'aliases')].filter((value) => !classes.has(value));
  const isExtended = namesAnyOf(products, graph);
  const isApplied = namesAnyOf(classes, graph);
  const isInHead = namesAnyOf(new Set(others), graph);
  return graph.scripts.filter(
    (script) =>
      isApplied(script, script.calls) ||
      script.statements.some(
        ({ bases, signatures }) =>
          bases && (isExtended(script, bases) || isInHead(script, signatures)),
      ),
  );
}

function namesAnyOf(
  values: Set<Value>,
  graph: NameGraph,
): (script: Script, references?: Reference[]) => boolean {
  const names = new Set([...values].flatMap((value) => value.names));
  // Comparing names first is much cheaper.
  return (script, references) =>
    graph.namesOf(script, references).some((name) => names.has(name)) &&
    graph.resolve(script, references).some((value) => values.has(value));
}

/** What factories make their results from, also by way of the members of others that they use. */
function valuesHandedOutBy(changed: Script[], values: Value[], graph: NameGraph): Set<Value> {
  const used = new Set(changed.flatMap(({ uses }) => uses));
  const own = new Set(changed);
  return reach(values.filter(isShared), (value) => {
    const { script, statement } = value;
    const members = statement.contents?.filter(([name]) => own.has(script) || used.has(name)) ?? [];
    const held = graph.resolve(
      script,
      members.flatMap(([, sources]) => sources),
    );
    return [...graph.originsOf(value, 'sources'), ...held];
  });
}

/** An instance can reach a file that never names its class, but only by imports or as a global. */
function usersOfRestrictedMembers(changed: Script[], values: Value[], graph: NameGraph): Script[] {
  const own = changed
    .flatMap(({ statements }) => statements)
    .flatMap((each) => graph.restrictionsOf(each));
  const handedOut = [...valuesHandedOutBy(changed, values, graph)].flatMap(({ statement }) =>
    graph.restrictionsOf(statement),
  );
  const uses = new Set([
    ...own.map(({ name }) => name),
    ...handedOut.map(({ name, isFinal }) => (isFinal ? `${name}/write` : name)),
  ]);
  if (uses.size === 0) return [];
  const dependents = reach(changed, ({ file }) => graph.importersOf(file));
  const isGlobal = [...dependents].some(
    (script) =>
      script.isGlobal &&
      (changed.includes(script) || script.statements.some(({ from }) => from !== undefined)),
  );
  return (isGlobal ? graph.scripts : [...dependents]).filter(
    (user) => uses.has(ANY_MEMBER) || user.uses.some((use) => uses.has(use)),
  );
}

/** A report on an override may come true by a use, such as a call that passes what it drops. */
function overridesCalledIn(changed: Script[], graph: NameGraph): Script[] {
  const uses = new Set(changed.flatMap((script) => script.uses));
  const fails = ({ failsOn }: { failsOn: string[] }): boolean =>
    failsOn.some((use) => uses.has(use));
  return graph.scripts.filter(
    (script) =>
      script.statements.some(({ bases, members }) => bases && members?.some(fails)) &&
      overridesIn(script, graph).some(fails),
  );
}
