// Other packages learn of a contract through the typings, from which tsc leaves some comments out.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { DocTag } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Contract, Member } from '../../classes';
import { addPublishedTag, combine, type Edit } from '../../eslint';

interface UnpublishedTag {
  messageId: 'onImplementation' | 'removedComments';
  node: ts.Node;
  tag: DocTag;
  fix?: Edit[];
}

/** The tags of a file's classes that will be missing from its typings. `removeComments` counts once. */
export function unpublishedTagsIn(fileClasses: readonly ClassModel[]): UnpublishedTag[] {
  const found = fileClasses.flatMap((cls) => {
    const lost = emitsTypings(cls) ? tagsLostFrom(cls) : [];
    return lost.length > 0 && analysis.isExported(cls) ? lost : [];
  });
  return found[0]?.messageId === 'removedComments' ? [found[0]] : found;
}

/** An application may emit typings too, which nobody reads. */
function emitsTypings(cls: ClassModel): boolean {
  const { declaration, composite, noEmit } = classes.compilerOptionsOfClass(cls);
  if (!(declaration ?? composite) || noEmit || ast.isAmbient(cls.declaration)) return false;
  const { isPrivate, hasEntry } = analysis.packagingOf(cls);
  return hasEntry || !isPrivate;
}

function tagsLostFrom(cls: ClassModel): UnpublishedTag[] {
  const members = classes
    .membersOf(cls)
    .filter((member) => member.origin !== 'merged' && !classes.isPrivate(member));
  if (!classes.compilerOptionsOfClass(cls).removeComments)
    return members.flatMap(tagsOnImplementationOf);
  return [...classes.contractsOnClass(cls), ...members.flatMap(classes.contractsOnMember)]
    .flatMap(tagForOthers)
    .map((found) => ({ ...found, messageId: 'removedComments' }));
}

/** The doc tag that states a contract. `@replaces` is local to its class, and `@hidden` is usually TypeDoc's. */
function tagForOthers({
  kind,
  declaration: node,
  range,
}: Contract): { node: ts.Node; tag: DocTag }[] {
  const tag = node && ast.docTagsOn(node).find(({ pos }) => pos === range?.pos);
  return tag && kind !== 'replaces' && tag.name !== 'hidden' ? [{ node, tag }] : [];
}

function tagsOnImplementationOf(member: Member): UnpublishedTag[] {
  const [first] = member.declarations;
  if (member.kind !== 'method' || !first || !ts.isMethodDeclaration(first) || ast.hasBody(first))
    return [];
  const contracts = classes.contractsOnMember(member);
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
  const removals = ast
    .commentsOn(from)
    .filter((comment) => ast.withoutDelimiters(comment.text).trim().replace(/\s+/g, ' ') === text)
    .map(({ pos, end }) => ({ start: pos, end: after(end), text: '' }));
  return combine([...addPublishedTag(to, text), ...removals]);
}
