// Tells a typo from a name that differs on purpose.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Typo, typoBetween, wordAt, wordsOf } from '../../util';

/** In shorter words, a typo too often makes another word: `paint` and `point`. */
const MIN_WORD_LENGTH = { added: 5, dropped: 5, replaced: 6, swapped: 3 };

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
  if (kind === 'swapped') return word.length >= MIN_WORD_LENGTH.swapped;
  const isEnding = kind !== 'replaced' && at === start + word.length - 1;
  // A name this close to a framework's long hook name is hardly ever intended.
  if (analysis.lifecyclePhaseOf(meant) && wordsOf(meant).length > 1 && meant.length > 7) {
    return !(isEnding && word.endsWith('s') && kind === 'added');
  }
  return at > start && word.length >= MIN_WORD_LENGTH[kind] && !(isEnding && /[dnrsy]$/.test(word));
}

/**
 * Dropping a first letter often makes another word, so the two signatures must match too. For `enderIcon`:
 * https://github.com/eclipse-theia/theia/commit/a2c8289e957cfa60b9ef3c44e64dbe2be7ba16dd
 */
function lostFirstLetter({ kind, at }: Typo, member: Member, meant: Member): boolean {
  if (kind !== 'dropped' || at > 0 || wordAt(meant.key, 0).word.length < MIN_WORD_LENGTH.dropped)
    return false;
  const [own, inherited] = [member, meant].map(classes.parameterListOf);
  return (
    /^\p{L}/u.test(meant.key) &&
    !!own &&
    own === inherited &&
    classes.visibilityOfMember(member) === classes.visibilityOfMember(meant)
  );
}

/** Whether other names use the differing word too, which suggests that it is a real word. */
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
