import { lstatSync } from 'node:fs';
import path from 'node:path';
import { factTable, statsOf } from '../program';
import { memberAtStartOf, type Use } from './changes/member-uses';
import { keysOfFile, realPathOf } from './changes/module-keys';
import {
  isClass,
  isVisibleOutside,
  NameGraph,
  reachableFrom,
  type Script,
  type Value,
} from './changes/name-graph';
import { outlineOf, type Statement } from './changes/outline';
import { overridesIn } from './changes/overrides';
import { filesUnder, isCompilerConfig, isScriptName, isSetupFile } from './changes/project-files';
import { MEMBER, MODULE, PROPERTY, type Reference } from './changes/references';
import { ANY_MEMBER, type Restriction, useForbiddenBy } from './changes/restricted-members';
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

  const restrictionsIn = (statements: Statement[]): Restriction[] =>
    statements.flatMap((each) => graph.restrictionsOf(each));
  const own = restrictionsIn(changed.flatMap(({ statements }) => statements));
  const handedOut = restrictionsIn(
    [...valuesHandedOutBy(changed, values, graph)].map(({ statement }) => statement),
  );
  const abstract = [...own, ...handedOut].flatMap(({ name, isAbstract }) =>
    isAbstract ? name : [],
  );
  const forbidden = [
    ...own.flatMap(({ name, isAbstract }) => (isAbstract ? [] : name)),
    ...handedOut.flatMap((each) => (each.isAbstract ? [] : useForbiddenBy(each))),
  ];

  const scripts = [
    ...descendantsOf(values, new Set(abstract), graph),
    ...deleted.flatMap((file) => graph.importersOf(file)),
    ...changed.filter((script) => isInAny(script.file, reconfigured) && hasSubclass(script)),
  ];
  const affected = new Set([
    ...scripts.map(({ file }) => file),
    ...usersOfRestrictedMembers(changed, new Set(forbidden), graph),
    ...overridesCalledIn(
      changed.filter(({ file }) => isGiven.has(file)),
      graph,
    ),
  ]);
  outlines.save();
  return [...affected].filter((file) => !isGiven.has(file));
}

function isInAny(file: string, folders: string[]): boolean {
  return folders.some((folder) => file.startsWith(path.join(folder, path.sep)));
}

function hasSubclass({ statements }: Script): boolean {
  return statements.some(({ bases }) => bases);
}

/**
 * The scripts that extend one of some values, apply it as a mixin, name it in a member's signature,
 * or construct it and use an `abstract` member.
 */
function descendantsOf(values: Value[], abstract: Set<Use>, graph: NameGraph): Script[] {
  const { search } = graph;
  // What a CommonJS module makes of a value goes nowhere unless something imports that module.
  const leadsToSubclass = (file: string): boolean =>
    search.mayHaveSubclass(file) ||
    search.mayHaveGlobals(file) ||
    search.mayHaveEsExports(file) ||
    graph.hasImporters(keysOfFile(file));
  const passedOver = new Set<string>();
  const derived = graph.withDerived(values, 'sources', (file) => {
    if (!leadsToSubclass(file)) passedOver.add(file);
    return !passedOver.has(file);
  });
  const findClasses = () => graph.withDerived([...derived].filter(isClass), 'aliases');
  // The scripts that were passed over may still apply a mixin.
  graph.load(graph.mayName(findClasses(), passedOver));
  const classes = findClasses();
  const aliases = graph.withDerived(values, 'aliases');
  const namesDerived = graph.refersTo(derived);
  const namesClass = graph.refersTo(classes);
  const namesOtherValue = graph.refersTo([...aliases].filter((value) => !classes.has(value)));
  return graph.scripts.filter(
    (script) =>
      namesClass(script, script.calls) ||
      (namesClass(script, script.constructs) && script.uses.some((use) => abstract.has(use))) ||
      script.statements.some(
        ({ bases, signatures }) =>
          bases && (namesDerived(script, bases) || namesOtherValue(script, signatures)),
      ),
  );
}

/**
 * What the changed exports may return or hold. The members of another file's class, and the modules
 * in another file's object, count only if one is taken on the way, as in `return store.get()`.
 */
function valuesHandedOutBy(changed: Script[], values: Value[], graph: NameGraph): Set<Value> {
  const own = new Set(changed);
  const taken = new Set<string>();
  const originsOf = ({ script, statement, binding: [, , sources] }: Value): Value[] => {
    const counts = (member: string): boolean => own.has(script) || taken.has(member);
    const isModule = (property: Reference): boolean =>
      graph
        .resolve(script, [property])
        .every(({ binding: [, aliases] }) => aliases[0]?.startsWith(MODULE));
    const direct = sources.filter(
      (each) =>
        !each.startsWith(PROPERTY) || counts(each.slice(PROPERTY.length)) || !isModule(each),
    );
    const held = statement.contents?.flatMap(([member, all]) => (counts(member) ? all : [])) ?? [];
    for (const each of [...direct, ...(own.has(script) ? held : [])])
      taken.add(each.startsWith(MEMBER) ? each.slice(MEMBER.length) : each);
    return graph.resolve(script, [...direct, ...held], statement.from);
  };
  let found = new Set(values.filter(isVisibleOutside));
  for (let size = -1; size < taken.size;) {
    size = taken.size;
    found = reachableFrom(found, originsOf);
  }
  return found;
}

/** An instance can reach a file that never names its class, but only by imports or as a global. */
function usersOfRestrictedMembers(changed: Script[], uses: Set<Use>, graph: NameGraph): string[] {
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
  const users = uses.has(ANY_MEMBER)
    ? graph.files
    : [...uses].flatMap((use) => search.usingMember(use));
  return users.filter((file) => isGlobal || dependents.has(file));
}

/** A new use can cause a report on an override, as a call does that passes an argument it drops. */
function overridesCalledIn(changed: Script[], graph: NameGraph): string[] {
  const uses = new Set(changed.flatMap((script) => script.uses));
  const fails = ({ failsOn }: { failsOn: string[] }): boolean =>
    failsOn.some((use) => uses.has(use));
  const names = new Set(
    [...uses].flatMap((use) => /(.*)\/(?:1|result|write)$/.exec(use)?.[1] ?? []),
  );
  // The start of a member mostly shows that it serves these uses, which spares parsing its file.
  const files = new Set<string>();
  for (const { file, text } of graph.search.membersNamed([...names]))
    if (!files.has(file) && memberAtStartOf(text, file).some(fails)) files.add(file);
  const overrides = (script: Script): boolean => overridesIn(script, graph).some(fails);
  // A large file is listed without asking whether that member overrides anything.
  return [...files].filter(
    (file) => graph.search.isLarge(file) || graph.load([file]).some(overrides),
  );
}
