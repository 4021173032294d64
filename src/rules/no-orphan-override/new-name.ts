import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { combine, type Edit, isIdentifierText, replace } from '../../eslint';
import { typoBetween, wordsOf } from '../../util';
import type { Orphan } from './orphans';

/** The one inherited member that is nearest by spelling, else by words, else by parameters. */
export function likelyMemberFor(orphan: Orphan): Member | undefined {
  const { owner, key, isStatic, node } = orphan;
  const own = classes.ownMember(owner, orphan);
  const isMethod = own ? own.kind === 'method' : !!ast.invocationOf(node);
  const inherited = classes
    .allMembersOf(classes.parentOf(owner))
    .filter(
      (member) =>
        member.isStatic === isStatic &&
        (member.kind === 'method') === isMethod &&
        !classes.isPrivate(member) &&
        !(own && classes.ownMember(owner, member)),
    );
  // Among a built-in's hundreds of members, one is always similar.
  const written = inherited.filter((member) => !classes.isBuiltInMember(member));
  const parameters = own && classes.parameterListOf(own);
  return [
    inherited.filter((member) => typoBetween(key, member.key)),
    written.filter((member) => sharesMostWords(key, member.key)),
    written.filter((member) => parameters && parameters === classes.parameterListOf(member)),
  ].find((found) => found.length === 1)?.[0];
}

function sharesMostWords(one: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(classes.nameOfKey(one)), wordsOf(classes.nameOfKey(other))];
  const shared = words.filter((word) => otherWords.includes(word));
  return shared.length > 0 && shared.length * 2 >= Math.max(words.length, otherWords.length);
}

/** Renames the member and its uses in the class. In TypeScript, the result may not compile. */
export function renameOrphan(orphan: Orphan, meant: Member): Edit[] | undefined {
  const { owner, key, node } = orphan;
  const own = classes.ownMember(owner, orphan);
  if (!ast.isJavaScript(node) || !isIdentifierText(meant.key)) return undefined;
  const names = own
    ? [
        own.nameNode,
        ...analysis
          .selfUsesInClass(owner, own.isStatic)
          .filter((use) => use.key === key)
          .map(({ name }) => name),
      ]
    : [ast.isAccess(node) ? ast.nameNodeOf(node) : node];
  const isPlain = (name: ts.Node): boolean =>
    classes.spelledKeyOf(name) === key &&
    ts.isIdentifier(name) &&
    !ts.isBindingElement(name.parent);
  return names.every(isPlain) && (own?.declarations.length ?? 1) === 1
    ? combine(names.map((name) => replace(name, meant.key)))
    : undefined;
}
