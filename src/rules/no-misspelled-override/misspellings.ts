import ts from 'typescript';
import { ownBodiesOf } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { hasCompleteChain, parentOf } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { ownerNameOf, parameterListOf, visibilityOfMember } from '../../members/member-traits';
import {
  allMembersOf,
  findMember,
  memberDataOf,
  membersOf,
  overriddenBy,
  ownMember,
} from '../../members/members';
import { isHook } from '../../super-calls/hooks';
import { lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import { cachedAlongChain, remember } from '../../support/cache';
import { type Typo, typoBetween, wordAt, wordsOf } from '../../support/spelling';
import type { TypedCodebase } from '../../symbols/codebase';
import { isPrivateName, nameOfKey } from '../../symbols/keys';
import { constructorOf, implementsClausesOf, ownNameOf } from '../../syntax/classes';
import { isAccess, isSuper } from '../../syntax/expressions';
import { isDecorated, isJavaScript } from '../../syntax/modifiers';
import { contains, findAll } from '../../syntax/walk';
import { usesOfKeyIn } from '../../uses/member-uses';
import { meantElementHookOf } from './element-hooks';
import { renameMember, renameToConstructor, renameToHook } from './rename';

const SHORTEST_NAME = 4;
/** In shorter words, a typo too often makes another word: `paint` and `point`. */
const SHORTEST_WORD = { added: 5, dropped: 5, replaced: 6, swapped: 3 };

/** The names of methods, by their length. A family of classes shares one table. */
const methodNamesAlong = cachedAlongChain<ClassModel, Map<number, Set<string>>>(
  parentOf,
  (cls, names = new Map()) => {
    for (const { key } of memberDataOf(cls).filter(({ kind }) => kind === 'method')) {
      remember(names, key.length, () => new Set()).add(key);
    }
    return names;
  },
);

export type Misspelling = Finding<'nearConstructor' | 'nearElementHook' | 'nearHook' | 'rename'>;

export function misspellingsIn(cls: ClassModel, codebase: TypedCodebase): Misspelling[] {
  if (!parentExpressionOf(cls) && !mayMisspellConstructor(cls.declaration)) return [];
  return membersOf(cls).flatMap((member): Misspelling[] => {
    const isCandidate =
      (!!member.fn || member.isStatic) &&
      member.key.length >= SHORTEST_NAME &&
      !isPrivateName(member) &&
      !overriddenBy(member);
    if (!isCandidate) return [];
    const callback = meantElementHookOf(member);
    const hook = !callback && member.fn ? meantHookOf(member) : undefined;
    const meant = callback ?? hook?.key ?? (member.fn && meantConstructorOf(member));
    if (!meant || isAliasOf(meant, member) || hasPurpose(member, codebase)) return [];
    const [messageId, fix] = hook
      ? (['nearHook', renameToHook(member, hook)] as const)
      : callback
        ? (['nearElementHook', renameMember(member, meant)] as const)
        : (['nearConstructor', renameToConstructor(member)] as const);
    const data = {
      name: member.name,
      meant: nameOfKey(meant),
      base: hook ? ownerNameOf(hook) : '',
    };
    return [
      { node: member.nameNode, messageId, data, suggest: [{ messageId: 'rename', data, fix }] },
    ];
  });
}

function mayMisspellConstructor(declaration: ts.Node): boolean {
  return (
    ts.isClassLike(declaration) &&
    declaration.members.some((each) => typoBetween(ownNameOf(each)?.text ?? '', 'constructor'))
  );
}

function meantConstructorOf({ key, owner, isStatic, node }: Member): 'constructor' | undefined {
  const typo = !isStatic && ts.isMethodDeclaration(node) && typoBetween(key, 'constructor');
  return typo && looksAccidental(typo, key, 'constructor') && !constructorOf(owner.declaration)
    ? 'constructor'
    : undefined;
}

/** A method that calls the hook on `this` is another name for it. */
function isAliasOf(key: string, member: Member): boolean {
  const uses = key === 'constructor' ? [] : ownBodiesOf(member).flatMap(selfUsesOf);
  return uses.some((use) => use.key === key && !use.isOnParent);
}

function meantHookOf(member: Member): Member | undefined {
  const { key, owner, isStatic, node } = member;
  const parent = parentOf(owner);
  // In JavaScript, an ancestor that cannot be seen may well have the name.
  if (!parent || (isJavaScript(node) && !hasCompleteChain(owner))) return undefined;
  const isNear = (name: string): boolean => !!typoBetween(key, name);
  return [-1, 0, 1]
    .flatMap((more) => [...(methodNamesAlong(parent).get(key.length + more) ?? [])].filter(isNear))
    .sort()
    .flatMap((name) => findMember(parent, { key: name, isStatic }) ?? [])
    .find((hook) => {
      const typo = typoBetween(key, hook.key);
      return (
        !!typo &&
        !ownMember(owner, hook) &&
        (looksAccidental(typo, key, hook.key) || lostFirstLetter(typo, member, hook)) &&
        isHook(hook) &&
        !spellsKnownWord(typo, member, hook)
      );
    });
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
  if (lifecyclePhaseOf(meant) && wordsOf(meant).length > 1 && meant.length > 7) {
    return !(isEnding && word.endsWith('s') && kind === 'added');
  }
  return at > start && word.length >= SHORTEST_WORD[kind] && !(isEnding && /[dnrsy]$/.test(word));
}

/** A first letter often makes another word, so the method must also be declared just as the hook is. */
function lostFirstLetter({ kind, at }: Typo, member: Member, hook: Member): boolean {
  if (kind !== 'dropped' || at > 0 || wordAt(hook.key, 0).word.length < SHORTEST_WORD.dropped)
    return false;
  const [own, inherited] = [member, hook].map(parameterListOf);
  return (
    /^\p{L}/u.test(hook.key) &&
    !!own &&
    own === inherited &&
    visibilityOfMember(member) === visibilityOfMember(hook)
  );
}

/** Whether the odd word is in use in other names too, which makes it a word and no typo. */
function spellsKnownWord({ kind, at }: Typo, member: Member, hook: Member): boolean {
  if (kind === 'case' || lifecyclePhaseOf(hook.key)) return false;
  const { word } = wordAt(member.key, at);
  const names = [
    ...findAll(member.node.getSourceFile(), ts.isIdentifier).map(({ text }) => text),
    ...allMembersOf(hook.owner).map(({ name }) => name),
  ];
  return names.some(
    (name) => name !== member.key && name !== hook.key && wordsOf(name).includes(word),
  );
}

/** Something refers to the name: code, a string, a decorator, or an interface of the class. */
function hasPurpose({ key, node, nameNode, owner }: Member, codebase: TypedCodebase): boolean {
  const source = node.getSourceFile();

  return (
    isDecorated(node) ||
    usesOfKeyIn(source, key, codebase).some(
      (use) => use.name !== nameNode && !callsOnlyParent(use.node, node),
    ) ||
    findAll(source, ts.isStringLiteralLike).some(
      (literal) => literal.text === key && literal !== nameNode && !contains(node, literal),
    ) ||
    implementsClausesOf(owner.declaration).some((type) =>
      codebase.checker.getTypeAtLocation(type).getProperty(key),
    )
  );
}

/** A misspelled override that chains repeats its typo in `super.name()`. */
function callsOnlyParent(use: ts.Node, declaration: ts.Node): boolean {
  return isAccess(use) && isSuper(use.expression) && contains(declaration, use);
}
