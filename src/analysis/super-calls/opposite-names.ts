import { OPPOSITE_VERBS, wordsOf } from '../../util';

function areOppositeWords(one: string, other: string): boolean {
  return (
    ['de', 'dis', 'un'].some((prefix) => other === prefix + one) ||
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
