import ts from 'typescript';
import { bodiesOfClass } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { combine, type Edit, replace } from '../../fixes/edits';
import { isIdentifierText } from '../../fixes/style';
import { parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { parameterListOf, visibilityOfMember } from '../../members/member-traits';
import { allMembersOf, ownMember } from '../../members/members';
import { typoBetween, wordsOf } from '../../support/spelling';
import { isBuiltIn } from '../../symbols/codebase';
import { isPrivateName, nameOfKey, spelledKeyOf } from '../../symbols/keys';
import { isAccess, nameNodeOf } from '../../syntax/expressions';
import { invocationOf } from '../../syntax/invocations';
import { isJavaScript } from '../../syntax/modifiers';
import type { Orphan } from './orphans';

/** The one inherited member that is nearest by spelling, else by words, else by parameters. */
export function likelyMemberFor(orphan: Orphan): Member | undefined {
  const { owner, key, isStatic, node } = orphan;
  const own = ownMember(owner, orphan);
  const isMethod = own ? own.kind === 'method' : !!invocationOf(node);
  const inherited = allMembersOf(parentOf(owner)).filter(
    (member) =>
      member.isStatic === isStatic &&
      (member.kind === 'method') === isMethod &&
      visibilityOfMember(member) !== 'private' &&
      !isPrivateName(member) &&
      !(own && ownMember(owner, member)),
  );
  // Among a built-in's hundreds of members, one is always alike.
  const written = inherited.filter((member) => !isBuiltIn(member.node, member.owner.codebase));
  const parameters = own && parameterListOf(own);
  return [
    inherited.filter((member) => typoBetween(key, member.key)),
    written.filter((member) => sharesMostWords(key, member.key)),
    written.filter((member) => parameters && parameters === parameterListOf(member)),
  ].find((found) => found.length === 1)?.[0];
}

function sharesMostWords(one: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(nameOfKey(one)), wordsOf(nameOfKey(other))];
  const shared = words.filter((word) => otherWords.includes(word));
  return shared.length > 0 && shared.length * 2 >= Math.max(words.length, otherWords.length);
}

/** Renames the member and its uses in the class. In TypeScript, the result may not compile. */
export function renameOrphan(orphan: Orphan, meant: Member): Edit[] | undefined {
  const { owner, key, node } = orphan;
  const own = ownMember(owner, orphan);
  if (!isJavaScript(node) || !isIdentifierText(meant.key)) return undefined;
  const names = own
    ? [
        own.nameNode,
        ...bodiesOfClass(owner)
          .filter(({ isStatic }) => isStatic === own.isStatic)
          .flatMap(selfUsesOf)
          .filter((use) => use.key === key)
          .map(({ name }) => name),
      ]
    : [isAccess(node) ? nameNodeOf(node) : node];
  const isPlain = (name: ts.Node): boolean =>
    spelledKeyOf(name) === key && ts.isIdentifier(name) && !ts.isBindingElement(name.parent);
  return names.every(isPlain) && (own?.declarations.length ?? 1) === 1
    ? combine(names.map((name) => replace(name, meant.key)))
    : undefined;
}
