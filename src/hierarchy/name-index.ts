import type ts from 'typescript';
import { acrossFiles } from '../syntax/across-files';
import { append, cached } from '../syntax/cache';
import { keyOf, spelledKeyOf } from './keys';
import type { Codebase } from './model';

const NONE: readonly never[] = [];

/** Something that a file says of a member's name. */
export interface Named {
  name: ts.Node;
}

/**
 * Looks up by key what `collect` finds in the files of a program. It asks for no type, and after an
 * edit only the file that changed is read again.
 */
export function nameIndex<Entry extends Named>(
  collect: (source: ts.SourceFile) => Entry[],
): (key: string, codebase: Codebase) => readonly Entry[] {
  const entriesIn = acrossFiles((source) => {
    const entries = collect(source);
    return entries.length > 0 ? entries : undefined;
  });
  const bySpelling = cached((files: readonly Entry[][]) =>
    groupByKey(files.flat(), ({ name }) => spelledKeyOf(name)),
  );
  const tablesOf = cached((codebase: Codebase) => {
    const spelled = bySpelling(entriesIn(codebase.program));
    const computed = spelled.get(undefined) ?? [];
    return { spelled, resolved: groupByKey(computed, ({ name }) => keyOf(name, codebase)) };
  });
  return (key, codebase) => {
    const { spelled, resolved } = tablesOf(codebase);
    const [plain = NONE, computed] = [spelled.get(key), resolved.get(key)];
    return computed ? [...plain, ...computed] : plain;
  };
}

function groupByKey<Entry>(
  entries: Entry[],
  keyFor: (entry: Entry) => string | undefined,
): Map<string | undefined, Entry[]> {
  const groups = new Map<string | undefined, Entry[]>();
  for (const entry of entries) append(groups, keyFor(entry), entry);
  return groups;
}
