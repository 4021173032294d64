import { NO_NEGATION, OPPOSITE_VERBS } from './words';

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;

/** `is`, `disposed` for `_isDisposed`. */
export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** The word of a name in which an offset lies. */
export function wordAt(name: string, offset: number): { word: string; start: number } {
  const match = Array.from(name.matchAll(WORD)).findLast(({ index }) => index <= offset);
  return { word: match?.[0].toLowerCase() ?? '', start: match?.index ?? 0 };
}

/** The single edit that turns the intended name into the typed one, ignoring case. */
export interface Typo {
  kind: 'added' | 'case' | 'doubled' | 'dropped' | 'replaced' | 'swapped';
  at: number;
}

export function typoBetween(typedName: string, meantName: string): Typo | undefined {
  if (Math.abs(typedName.length - meantName.length) > 1) return undefined;
  const [typed, meant] = [typedName.toLowerCase(), meantName.toLowerCase()];
  if (typed === meant) return typedName === meantName ? undefined : { kind: 'case', at: 0 };
  let at = 0;
  while (typed[at] === meant[at]) at++;
  if (typed.length !== meant.length) {
    const [longer, shorter] = typed.length > meant.length ? [typed, meant] : [meant, typed];
    if (longer.slice(at + 1) !== shorter.slice(at)) return undefined;
    if (longer[at] === longer[at - 1]) return { kind: 'doubled', at };
    return { kind: longer === typed ? 'added' : 'dropped', at };
  }
  if (typed.slice(at + 1) === meant.slice(at + 1)) return { kind: 'replaced', at };
  const unswapped = typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return unswapped === meant.slice(at) ? { kind: 'swapped', at } : undefined;
}

function areOppositeWords(one: string, other: string): boolean {
  return (
    (['de', 'dis', 'un'].some((prefix) => other === prefix + one) && !NO_NEGATION.test(other)) ||
    OPPOSITE_VERBS.some(([left, right]) => left?.includes(one) && right?.includes(other))
  );
}

/** `addTopic` and `removeTopic`, `serialize` and `deserialize`, `getState` and `restoreFromState`. */
export function areOppositeNames(one: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(one), wordsOf(other)];
  return words.some((word) =>
    otherWords.some((otherWord) => {
      if (!areOppositeWords(word, otherWord) && !areOppositeWords(otherWord, word)) return false;
      const rest = words.filter((each) => each !== word);
      const otherRest = otherWords.filter((each) => each !== otherWord);
      const shared = rest.filter((each) => otherRest.includes(each));
      const longest = Math.max(rest.length, otherRest.length);
      return longest === 0 || shared.length * 2 > longest;
    }),
  );
}
