// Which names a program hides at all, so that no other name is worth asking the checker about.
import type ts from 'typescript';
import { refOfSetting } from '../../contracts/configured';
import { tagNamingOf } from '../../contracts/decorator-names';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { append, cached, remember } from '../../syntax/cache';
import { signsUnder } from './hiding-signs';
import { hiddenNamesFrom, isHiding, type LazyMember } from './names-in-file';

export interface HiddenNames {
  program: ts.Program;
  plain: Set<string>;
  failing: Set<string>;
  /** Also knows the doubtful names. */
  has(key: string): boolean;
  isEmpty: boolean;
  /** A name may also stand behind a constant, which is worth resolving once something is hidden. */
  needsConstants: boolean;
}

export const hiddenNamesIn = cached((codebase: TypedCodebase): HiddenNames => {
  const { settings, program } = codebase;
  const configured = settings.contracts.flatMap(({ hide = [] }) => hide.map(refOfSetting));
  const plain = new Set(configured.map(({ key }) => key));
  const failing = new Set<string>();
  const doubtful = new Map<string, LazyMember[]>();
  for (const signs of signsUnder(tagNamingOf(codebase))(program)) {
    const names = hiddenNamesFrom(signs, codebase);
    for (const key of names.plain) plain.add(key);
    for (const key of names.failing) failing.add(key);
    for (const [key, member] of names.doubtful) append(doubtful, key, member);
  }
  const answers = new Map<string, boolean>();
  return {
    program,
    plain,
    failing,
    isEmpty: plain.size + failing.size + doubtful.size === 0,
    needsConstants: plain.size > 0 || [...doubtful.keys()].some((key) => key.startsWith('[')),
    has: (key) =>
      plain.has(key) ||
      (doubtful.has(key) &&
        remember(
          answers,
          key,
          () => doubtful.get(key)?.some((member) => isHiding(member())) ?? false,
        )),
  };
});
