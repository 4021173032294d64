// Finds the uses of one name across a program, from its text and without a type.
import type ts from 'typescript';
import { keyOf, nameOfKey, spelledKeyOf } from '../hierarchy/keys';
import type { Codebase } from '../hierarchy/model';
import { isLibraryFile } from '../libraries/installation';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { patternOfName } from '../syntax/walk';
import type { MemberUse } from './member-uses';
import { namesNearText } from './uses-near-text';

/** The word that any use of a key spells out: `dispose` for `[Symbol.dispose]`. */
function lastWordOf(key: string): string {
  return /[\p{ID_Continue}$]+(?=[^\p{ID_Continue}$]*$)/u.exec(nameOfKey(key))?.[0] ?? '';
}

type Collection<Fact> = (program: ts.Program) => readonly Fact[];

function collectionFor<Fact>(
  key: string,
  derive: (use: MemberUse) => Fact | undefined,
): Collection<Fact> {
  const word = lastWordOf(key);
  const pattern = patternOfName(word);
  const byFile = acrossFiles((source) => {
    if (word === '' || isLibraryFile(source) || !source.text.includes(word)) return undefined;
    const facts = namesNearText(source, pattern)
      .filter(({ name }) => (spelledKeyOf(name) ?? key) === key)
      .flatMap((use) => derive({ ...use, key }) ?? []);
    return facts.length > 0 ? { fileName: source.fileName, facts } : undefined;
  });
  const inOrder = cached((files: ReturnType<typeof byFile>) =>
    files
      .toSorted((one, other) => (one.fileName < other.fileName ? -1 : 1))
      .flatMap(({ facts }) => facts),
  );
  return (program) => inOrder(byFile(program));
}

/**
 * Looks up by key what `derive` makes of its uses in the project's files, in an order that no
 * config changes. After an edit only the file that changed is read again, so a name that stands
 * behind a constant is not resolved: `isOfItsKey` does that.
 */
export function useIndex<Fact>(
  derive: (use: MemberUse) => Fact | undefined,
): (key: string, program: ts.Program) => readonly Fact[] {
  const collections = cached<object, Map<string, Collection<Fact>>>(() => new Map());
  return (key, program) =>
    remember(collections(program.getCompilerOptions()), key, () => collectionFor(key, derive))(
      program,
    );
}

export function isOfItsKey({ name, key }: MemberUse, codebase: Codebase): boolean {
  return keyOf(name, codebase) === key;
}

const possibleUsesOf = useIndex((use) => use);

const usesByKey = cached<Codebase, Map<string, MemberUse[]>>(() => new Map());

/** The uses of a key on any object in the project's files. */
export function usesOfKey(key: string, codebase: Codebase): readonly MemberUse[] {
  return remember(usesByKey(codebase), key, () =>
    possibleUsesOf(key, codebase.program).filter((use) => isOfItsKey(use, codebase)),
  );
}
