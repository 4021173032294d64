import fs from 'node:fs';
import path from 'node:path';
import { statsOf } from '../program';
import { filesAffectedBy } from './affected-files';
import { realPathOf } from './changes/module-keys';
import { isScriptName } from './changes/project-files';
import { Repository } from './repository';

/** What the named files affect, and with `since` also what changed. Sorted, as whole paths. */
export function filesToLint(names: string[], folder: string, since?: string): string[] {
  const repository = new Repository(folder);
  const named = names.map((name) => fileNamed(name, folder, repository));
  const changed = since === undefined ? [] : repository.changesSince(since);
  const given = [...named, ...changed, ...repository.stagedDeletions()];
  const affected = filesAffectedBy([...new Set([...given, ...given.map(realPathOf)])], repository);
  const scripts = changed.filter((file) => isScriptName(file) && statsOf(file)?.isFile());
  return [...new Set([...scripts, ...affected])].sort();
}

function fileNamed(name: string, folder: string, { hasGit }: Repository): string {
  const file = path.resolve(folder, name);
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  const entries = stats?.isDirectory() ? fs.readdirSync(file) : [];
  // A submodule has a `.git`, or is empty until it is checked out.
  if (entries.length > 0 && !entries.includes('.git'))
    throw new Error(`${name} is a folder. Name the files that changed.`);
  if (!stats && isScriptName(file)) {
    if (!hasGit) throw new Error(`${name} does not exist.`);
    console.error(`inheritance-affected: ${name} does not exist, and counts as deleted.`);
  }
  return file;
}
