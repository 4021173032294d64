import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { currentDisk } from '../files/disk';
import { CODE_ENDINGS } from '../projects/components';
import { scriptsWithDescendants } from './descendants';
import { Imports } from './imports';
import { isGlobalScript } from './names';
import { Repository } from './repository';
import { ANY_MEMBER, restrictedMembersIn } from './restricted-members';
import { isScriptName, Script } from './script';

const LARGEST_SOURCE = 1_000_000;
const SMALLEST_BUNDLE = 10_000;
const LONGEST_MEAN_LINE = 500;
const DECLARES_GLOBALS = /\bdeclare\s+(?:global|module)\b/;

/** The other files that a change to the given ones can break, sorted, as whole paths. */
export function filesAffectedBy(names: string[], folder: string): string[] {
  const repository = new Repository(folder);
  const given = new Set(
    [...names.map((name) => fileNamed(name, folder)), ...repository.stagedDeletions()].filter(
      isScriptName,
    ),
  );
  if (given.size === 0) return [];

  const files = repository.files([...CODE_ENDINGS, '.json', '.jsonc']);
  const scripts = new Map<string, Script>();
  for (const file of new Set([...files.filter(isScriptName), ...given])) {
    const text = currentDisk().readFile(file);
    if (text !== undefined) scripts.set(file, new Script(file, isBundle(text) ? '' : text));
  }
  const all = [...scripts.values()];
  const imports = new Imports(all, files);
  const changed = [...given].flatMap((file) => scripts.get(file) ?? []);
  const deleted = [...given]
    .filter((file) => !scripts.has(file))
    .map((file) => {
      const text = repository.lastTextOf(file);
      if (text !== undefined || imports.of(file).length > 0) return new Script(file, text ?? '');
      throw new Error(
        `${path.relative(folder, file)} does not exist, and neither git nor an import knows it.`,
      );
    });

  const affected = [
    ...scriptsWithDescendants([...changed, ...deleted], all, imports),
    ...changed.flatMap((script) => usersOfRestrictedMembers(script, all, imports)),
    ...deleted.flatMap(({ file }) => imports.of(file).map(({ script }) => script)),
  ];
  return [...new Set(affected.map(({ file }) => file))].filter((file) => !given.has(file)).sort();
}

/** A bundle holds its own copy of each base, under names that would lead everywhere. */
function isBundle(text: string): boolean {
  return (
    text.length > LARGEST_SOURCE ||
    (text.length > SMALLEST_BUNDLE && text.length > LONGEST_MEAN_LINE * text.split('\n').length)
  );
}

function fileNamed(name: string, folder: string): string {
  const file = path.resolve(folder, name);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${name} is a folder. Name the files that changed.`);
  return stats ? fs.realpathSync(file) : file;
}

/** An instance can reach a file that never names its class, but only by imports or as a global. */
function usersOfRestrictedMembers(script: Script, all: Script[], imports: Imports): Script[] {
  const members = restrictedMembersIn(script);
  if (members.length === 0) return [];
  const dependents = [...imports.dependentsOf(script)];
  const classes = script.nodes.filter(ts.isClassLike).flatMap(({ name }) => name?.text ?? []);
  const declaresGlobal = (user: Script): boolean =>
    DECLARES_GLOBALS.test(user.text) && classes.some((name) => user.mentions(name));
  const isGlobal = isGlobalScript(script) || dependents.some(declaresGlobal);
  return (isGlobal ? all : dependents).filter((user) =>
    members.some((name) => name === ANY_MEMBER || user.mayUseMember(name)),
  );
}
