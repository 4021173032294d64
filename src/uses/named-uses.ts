// Finds the uses of one name across a program, from its text and without a type.
import type ts from 'typescript';
import { nameOfKey } from '../hierarchy/keys';
import type { Codebase } from '../hierarchy/model';
import { isLibraryFile } from '../libraries/installation';
import { cached, remember } from '../syntax/cache';
import type { MemberUse } from './member-uses';
import { usesNearText } from './uses-near-text';

/** The word that any use of a key spells out: `dispose` for `[Symbol.dispose]`. */
function lastWordOf(key: string): string {
  return /[\p{ID_Continue}$]+(?=[^\p{ID_Continue}$]*$)/u.exec(nameOfKey(key))?.[0] ?? '';
}

function usesInFile(source: ts.SourceFile, key: string, codebase: Codebase): MemberUse[] {
  const word = lastWordOf(key);
  if (word === '' || isLibraryFile(source) || !source.text.includes(word)) return [];
  const pattern = new RegExp(`(?<![\\w$])${word.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
  return usesNearText(source, pattern, codebase).filter((use) => use.key === key);
}

const usesByKey = cached<Codebase, Map<string, MemberUse[]>>(() => new Map());

/** The uses of a key on any object in the project's files, in an order that no config changes. */
export function usesOfKey(key: string, codebase: Codebase): readonly MemberUse[] {
  return remember(usesByKey(codebase), key, () =>
    codebase.program
      .getSourceFiles()
      .toSorted((one, other) => (one.fileName < other.fileName ? -1 : 1))
      .flatMap((source) => usesInFile(source, key, codebase)),
  );
}
