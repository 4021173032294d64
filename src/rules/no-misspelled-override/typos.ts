// Tells a typo from a name that differs on purpose.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Typo, typoBetween, wordAt, wordsOf } from '../../util';

/** In shorter words, a typo too often makes another word: `paint` and `point`. */
const SHORTEST_WORD = { added: 5, dropped: 5, replaced: 6, swapped: 3 };

export function isTypoOfName(typed: string, meant: string): boolean {
  const typo = typoBetween(typed, meant);
  return !!typo && looksAccidental(typo, typed, meant);
}

export function isTypoOfMethod(member: Member, meant: Member): boolean {
  const typo = typoBetween(member.key, meant.key);
  return (
    !!typo &&
    (looksAccidental(typo, member.key, meant.key) || lostFirstLetter(typo, member, meant)) &&
    !spellsKnownWord(typo, member, meant)
  );
}

/** Names also differ on purpose: by `_`, a digit, a first letter, a plural or a tense. */
function looksAccidental({ kind, at }: Typo, typed: string, meant: string): boolean {
  if (kind === 'case') return true;
  const differing =
    kind === 'added' ? [typed[at]] : kind === 'dropped' ? [meant[at]] : [typed[at], meant[at]];
  if (kind === 'doubled') return /\p{L}/u.test(typed.charAt(at - 1));
  if (!differing.every((letter = '') => /\p{L}/u.test(letter))) return false;
  const { word, start } = wordAt(kind === 'added' ? typed : meant, at);
  if (kind === 'swapped') return word.length >= SHORTEST_WORD.swapped;
  const isEnding = kind !== 'replaced' && at === start + word.length - 1;
  // No one coins a name this close to a framework's long one.
  if (analysis.lifecyclePhaseOf(meant) && wordsOf(meant).length > 1 && meant.length > 7) {
    return !(isEnding && word.endsWith('s') && kind === 'added');
  }
  return at > start && word.length >= SHORTEST_WORD[kind] && !(isEnding && /[dnrsy]$/.test(word));
}

/** A first letter often makes another word, so the method must also be declared just as the other is. */
function lostFirstLetter({ kind, at }: Typo, member: Member, meant: Member): boolean {
  if (kind !== 'dropped' || at > 0 || wordAt(meant.key, 0).word.length < SHORTEST_WORD.dropped)
    return false;
  const [own, inherited] = [member, meant].map(classes.parameterListOf);
  return (
    /^\p{L}/u.test(meant.key) &&
    !!own &&
    own === inherited &&
    classes.visibilityOfMember(member) === classes.visibilityOfMember(meant)
  );
}

/** Whether the odd word is in use in other names too, which makes it a word and no typo. */
function spellsKnownWord({ kind, at }: Typo, member: Member, meant: Member): boolean {
  if (kind === 'case' || analysis.lifecyclePhaseOf(meant.key)) return false;
  const { word } = wordAt(member.key, at);
  const names = [
    ...ast.findAll(member.node.getSourceFile(), ts.isIdentifier).map(({ text }) => text),
    ...classes.allMembersOf(meant.owner).map(({ name }) => name),
  ];
  return names.some(
    (name) => name !== member.key && name !== meant.key && wordsOf(name).includes(word),
  );
}
