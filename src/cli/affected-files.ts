import { lstatSync } from 'node:fs';
import path from 'node:path';
import { factTable, statsOf } from '../program';
import { keysOfFile, realPathOf } from './changes/module-keys';
import {
  isClass,
  isVisibleOutside,
  NameGraph,
  reachableFrom,
  type Script,
  type Value,
} from './changes/name-graph';
import { outlineOf } from './changes/outline';
import { overridesIn } from './changes/overrides';
import { filesUnder, isCompilerConfig, isScriptName, isSetupFile } from './changes/project-files';
import { ANY_MEMBER } from './changes/restricted-members';
import type { Repository } from './repository';

/** The other scripts that a change to some files, links and submodules can break. */
export function filesAffectedBy(given: string[], repository: Repository): string[] {
  const { root } = repository;
  const submodules = given.filter((file) => statsOf(file)?.isDirectory());
  if (submodules.length === 0 && !given.some((file) => isScriptName(file) || isSetupFile(file)))
    return [];
  const files = [...new Set([...repository.files(), ...given, ...submodules.flatMap(filesUnder)])];
  const outlines = factTable(root, 'outlines for the command', outlineOf);
  const graph = new NameGraph(files, outlines);
  const isGiven = new Set(given);
  // The folders whose setup has changed. Any tsconfig may extend a changed one.
  const reconfigured = given
    .filter(isSetupFile)
    .map((file) => (isCompilerConfig(file) ? root : path.dirname(file)));
  const folders = [...reconfigured, ...submodules];
  const isChanged = (file: string): boolean => isGiven.has(file) || isInAny(file, folders);
  const isLink = (file: string) => lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  const changed = graph.load(
    graph.files.filter((file) => isChanged(file) || (isLink(file) && isChanged(realPathOf(file)))),
  );
  const deleted = given.filter((file) => !statsOf(file));

  // What a deleted file or an `export *` stood for shows only in the imports of it.
  const barrels = changed.filter(({ statements }) => statements.some((each) => each.exportsAll));
  const imported = [...deleted, ...barrels.map(({ file }) => file)]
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
    ...deleted.flatMap((file) => graph.importersOf(file)),
    ...changed.filter((script) => isInAny(script.file, reconfigured) && hasSubclass(script)),
  ];
  outlines.save();
  return [...new Set(affected.map(({ file }) => file))].filter((file) => !isGiven.has(file));
}

function isInAny(file: string, folders: string[]): boolean {
  return folders.some((folder) => file.startsWith(path.join(folder, path.sep)));
}

function hasSubclass({ statements }: Script): boolean {
  return statements.some(({ bases }) => bases);
}

/** The scripts that extend one of some values, apply it as a mixin, or name it in a member's signature. */
function descendantsOf(values: Value[], graph: NameGraph): Script[] {
  const { search } = graph;
  // What a CommonJS module makes of a value goes nowhere unless something imports that module.
  const leadsToSubclass = (file: string): boolean =>
    search.mayHaveSubclass(file) ||
    search.mayHaveGlobals(file) ||
    search.mayHaveEsExports(file) ||
    graph.hasImporters(keysOfFile(file));
  const derived = graph.withDerived(values, 'sources', leadsToSubclass);
  const classes = graph.withDerived([...derived].filter(isClass), 'aliases');
  const aliases = graph.withDerived(values, 'aliases', leadsToSubclass);
  const namesDerived = graph.refersTo(derived);
  const namesClass = graph.refersTo(classes);
  const namesOtherValue = graph.refersTo([...aliases].filter((value) => !classes.has(value)));
  return graph.scripts.filter(
    (script) =>
      namesClass(script, script.calls) ||
      script.statements.some(
        ({ bases, signatures }) =>
          bases && (namesDerived(script, bases) || namesOtherValue(script, signatures)),
      ),
  );
}

/** What the changed exports may return or hold, also by way of other classes' members that they use. */
function valuesHandedOutBy(changed: Script[], values: Value[], graph: NameGraph): Set<Value> {
  const used = new Set(changed.flatMap(({ uses }) => uses));
  const own = new Set(changed);
  return reachableFrom(values.filter(isVisibleOutside), (value) => {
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
  const { search } = graph;
  const dependents = reachableFrom(
    changed.map(({ file }) => file),
    (file) => keysOfFile(file).flatMap((key) => search.importing(key)),
  );
  const isGlobal = graph
    .load([...dependents].filter((file) => search.mayHaveGlobals(file)))
    .some(
      (script) =>
        script.isGlobal &&
        (changed.includes(script) || script.statements.some(({ from }) => from !== undefined)),
    );
  if (uses.has(ANY_MEMBER)) return graph.load(isGlobal ? graph.files : [...dependents]);
  const mentioning = new Set(
    [...uses].flatMap((use) => search.mentioning(use.replace('/write', ''))),
  );
  return graph
    .load([...mentioning].filter((file) => isGlobal || dependents.has(file)))
    .filter((user) => user.uses.some((use) => uses.has(use)));
}

/** A new use can cause a report on an override, as a call does that passes an argument it drops. */
function overridesCalledIn(changed: Script[], graph: NameGraph): Script[] {
  const uses = new Set(changed.flatMap((script) => script.uses));
  const fails = ({ failsOn }: { failsOn: string[] }): boolean =>
    failsOn.some((use) => uses.has(use));
  const namesUsed = (way: RegExp): string[] => [...uses].flatMap((use) => way.exec(use)?.[1] ?? []);
  const files = graph.search.overriding(
    namesUsed(/(.*)\/(?:1|result)$/),
    namesUsed(/(.*)\/write$/),
  );
  return graph
    .load(files)
    .filter(
      (script) =>
        script.statements.some(({ bases, members }) => bases && members?.some(fails)) &&
        overridesIn(script, graph).some(fails),
    );
}
