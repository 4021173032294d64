// Other packages learn of a contract through the typings, from which tsc leaves some comments out.
import ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { contractsOnClass, contractsOnMember } from '../../contracts/lookup';
import { addPublishedTag } from '../../fixes/add-tag';
import { combine, type Edit } from '../../fixes/edits';
import type { ClassModel, Member } from '../../hierarchy/model';
import { visibilityOfMember } from '../../members/member-traits';
import { membersOf } from '../../members/members';
import { compilerOptionsOf } from '../../symbols/compiler-options';
import { commentsOn } from '../../syntax/comments';
import { type DocTag, docTagsOn, withoutDelimiters } from '../../syntax/doc-tags';
import { hasBody } from '../../syntax/functions';
import { isAmbient } from '../../syntax/modifiers';
import { isExported, packagingOf } from '../../uses/publication';

export interface UnpublishedTag {
  messageId: 'onImplementation' | 'removedComments';
  node: ts.Node;
  tag: DocTag;
  fix?: Edit[];
}

/** The tags of a file's classes that will be missing from its typings. `removeComments` counts once. */
export function unpublishedTagsIn(classes: readonly ClassModel[]): UnpublishedTag[] {
  const found = classes.flatMap((cls) => {
    const lost = emitsTypings(cls) ? tagsLostFrom(cls) : [];
    return lost.length > 0 && isExported(cls) ? lost : [];
  });
  return found[0]?.messageId === 'removedComments' ? [found[0]] : found;
}

/** An application may emit typings too, which nobody reads. */
function emitsTypings(cls: ClassModel): boolean {
  const { declaration, composite, noEmit } = compilerOptionsOf(cls.declaration, cls.codebase);
  if (!(declaration ?? composite) || noEmit || isAmbient(cls.declaration)) return false;
  const { isPrivate, hasEntry } = packagingOf(cls);
  return hasEntry || !isPrivate;
}

function tagsLostFrom(cls: ClassModel): UnpublishedTag[] {
  const members = membersOf(cls).filter(
    (member) => member.origin !== 'merged' && visibilityOfMember(member) !== 'private',
  );
  if (!compilerOptionsOf(cls.declaration, cls.codebase).removeComments)
    return members.flatMap(tagsOnImplementationOf);
  return [...contractsOnClass(cls), ...members.flatMap(contractsOnMember)]
    .flatMap(tagForOthers)
    .map((found) => ({ ...found, messageId: 'removedComments' }));
}

/** The doc tag that states a contract. `@replaces` binds nobody else, and `@hidden` is mostly TypeDoc's. */
function tagForOthers({
  kind,
  declaration: node,
  range,
}: Contract): { node: ts.Node; tag: DocTag }[] {
  const tag = node && docTagsOn(node).find(({ pos }) => pos === range?.pos);
  return tag && kind !== 'replaces' && tag.name !== 'hidden' ? [{ node, tag }] : [];
}

function tagsOnImplementationOf(member: Member): UnpublishedTag[] {
  const [first] = member.declarations;
  if (member.kind !== 'method' || !first || !ts.isMethodDeclaration(first) || hasBody(first))
    return [];
  const contracts = contractsOnMember(member);
  const isOnOverload = ({ kind }: Contract): boolean =>
    contracts.some((each) => each.kind === kind && each.declaration !== member.fn);
  return contracts
    .filter((contract) => !isOnOverload(contract))
    .flatMap(tagForOthers)
    .map(({ node, tag }) => ({
      messageId: 'onImplementation',
      node,
      tag,
      fix: copyTag(tag, node, first),
    }));
}

/** Writes a tag on another declaration, and removes the old comment where it holds nothing else. */
function copyTag(tag: DocTag, from: ts.Node, to: ts.Node): Edit[] {
  const text = `@${tag.written}${tag.text}`.replace(/\s+/g, ' ');
  const after = (end: number): number => end + from.getSourceFile().text.slice(end).search(/\S/);
  const removals = commentsOn(from)
    .filter((comment) => withoutDelimiters(comment.text).trim().replace(/\s+/g, ' ') === text)
    .map(({ pos, end }) => ({ start: pos, end: after(end), text: '' }));
  return combine([...addPublishedTag(to, text), ...removals]);
}
