import type ts from 'typescript';
import { acrossFiles } from '../syntax/across-files';
import { append, cached } from '../syntax/cache';
import { keyOf } from './keys';
import type { Codebase } from './model';

/** Something that a file says of a member's name. */
export interface Named {
  name: ts.Node;
}

/** Looks up by key what `collect` finds in the files of a program. An unchanged file is not read again. */
export function nameIndex<Entry extends Named>(
  collect: (source: ts.SourceFile) => Entry[],
): (key: string, codebase: Codebase) => readonly Entry[] {
  const entriesIn = acrossFiles(collect);
  const tableOf = cached((codebase: Codebase) => {
    const byKey = new Map<string | undefined, Entry[]>();
    for (const entry of entriesIn(codebase.program).flat())
      append(byKey, keyOf(entry.name, codebase), entry);
    return byKey;
  });
  return (key, codebase) => tableOf(codebase).get(key) ?? [];
}
