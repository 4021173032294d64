// Finds the uses of one name across a program, from its text and without a type.
import ts from 'typescript';
import { keyOf, nameOfKey, spelledKeyOf } from '../hierarchy/keys';
import type { Codebase } from '../hierarchy/model';
import { isLibraryFile } from '../libraries/installation';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { isAccess, nameNodeOf } from '../syntax/expressions';
import { usageOf } from '../syntax/functions';
import { findNearText, patternOfName } from '../syntax/walk';
import type { MemberUse } from './member-uses';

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

const { BindingElement, PropertyAssignment, ShorthandPropertyAssignment } = ts.SyntaxKind;

function isUse(node: ts.Node): node is MemberUse['node'] {
  if (node.kind === BindingElement) {
    return !(node as ts.BindingElement).dotDotDotToken && ts.isObjectBindingPattern(node.parent);
  }
  const isEntry = node.kind === PropertyAssignment || node.kind === ShorthandPropertyAssignment;
  return isEntry ? usageOf(node.parent).writes : isAccess(node);
}

function nameOfUse(node: MemberUse['node']): ts.Node | undefined {
  if (isAccess(node)) return nameNodeOf(node);
  return ts.isBindingElement(node) ? (node.propertyName ?? node.name) : node.name;
}

/** The uses of members around the matches of a pattern. A file without a match is not walked. */
function namesNearText(source: ts.SourceFile, pattern: RegExp): Omit<MemberUse, 'key'>[] {
  return findNearText(source, pattern, isUse).flatMap((node) => {
    const name = nameOfUse(node);
    return name ? { name, node } : [];
  });
}
