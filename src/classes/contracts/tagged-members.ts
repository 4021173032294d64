// Finds the members of a program that may have a contract, by syntax alone.
import ts from 'typescript';
import * as ast from '../../ast';
import { isInLibrary, type MemberSetting, type Settings } from '../../program';
import { cached } from '../../util';
import type { ClassModel, Member } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { membersOf } from '../members/members';
import { namedReceiver } from '../members/receivers';
import type { TypedCodebase } from '../symbols/codebase';
import { type Named, nameIndex } from '../symbols/keys';
import { refOfSetting } from './configured';
import { type TagFilter, tagFilterOf, tagNameOf } from './decorator-names';
import { knownTagsOf } from './known-tags';
import { mayHaveTags } from './tags-and-decorators';

/** A declaration or an assignment that may define a member. */
export interface Candidate extends Named {
  node: ts.Node;
}

/** Whether a declaration has a contract's tag. */
export function hasContractTag(node: ts.Node, settings: Settings): boolean {
  return (
    mayHaveTags(node.getSourceFile(), settings) &&
    ast.hasDocTag([node], ...knownTagsOf(settings).tags.keys())
  );
}

function taggedIn(source: ts.SourceFile, settings: Settings): Candidate[] {
  if (!mayHaveTags(source, settings)) return [];
  const pattern = new RegExp(knownTagsOf(settings).pattern, 'gi');
  return membersNear(pattern, source, (node) => hasContractTag(node, settings));
}

/** The members of a program with some key that are tagged `@abstract`. */
export const abstractMemberIndex = nameIndex(
  (source) => membersNear(/@abstract/gi, source, (node) => ast.hasDocTag([node], 'abstract')),
  'abstract members',
);

function membersNear(
  pattern: RegExp,
  source: ts.SourceFile,
  isTagged: (node: ts.Node) => boolean,
): Candidate[] {
  const isAny = (node: ts.Node): node is ts.Node => !ts.isSourceFile(node);
  return ast.findNearText(source, pattern, isAny).flatMap((node): Candidate[] => {
    if (ts.isBinaryExpression(node)) return isTagged(node) ? ast.propertyWritesOf(node) : [];
    const { name } = node as ts.NamedDeclaration;
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isParameter(node);
    return isMember && name && isTagged(node) ? [{ name, node }] : [];
  });
}

function decoratedIn(source: ts.SourceFile, { mayBeTag }: TagFilter): Candidate[] {
  return (isInLibrary(source) ? [] : ast.classesIn(source))
    .flatMap(({ members }) => members)
    .flatMap((node) =>
      node.name && ast.decoratorsOf(node).some(mayBeTag) ? { name: node.name, node } : [],
    );
}

/** The members of a file that have a tag, or a decorator that may stand for one. */
export const taggedMembersByFile = cached((filter: TagFilter) =>
  cached((source: ts.SourceFile) => [
    ...taggedIn(source, filter.settings),
    ...decoratedIn(source, filter),
  ]),
);

const taggedMemberIndex = cached((filter: TagFilter) =>
  nameIndex(taggedMembersByFile(filter), 'tagged members', filter.name),
);

export function hasContractDecorator(node: ts.Node, codebase: TypedCodebase): boolean {
  return ast.decoratorsOf(node).some((each) => tagNameOf(each, codebase) !== undefined);
}

function ownerOf(node: ts.Node, codebase: TypedCodebase): ClassModel | undefined {
  const holder = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (ts.isClassLike(holder)) return classOf(holder, codebase);
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) {
    const write = ast.propertyWritesOf(outer).find((each) => each.node === node);
    if (write) return namedReceiver(write.receiver, codebase)?.cls;
  }
  return undefined;
}

/** The member that a candidate declares, where it belongs to a class. */
export function memberOfCandidate(
  { node }: Candidate,
  codebase: TypedCodebase,
): Member | undefined {
  const cls = ownerOf(node, codebase);
  return cls && membersOf(cls).find(({ declarations }) => declarations.includes(node));
}

const configuredKeysOf = cached(({ contracts }: Settings) => {
  const keysOf = (lists: (MemberSetting[] | boolean | undefined)[]): Set<string> =>
    new Set(
      lists
        .flatMap((list) => (Array.isArray(list) ? list : []))
        .map((setting) => refOfSetting(setting).key),
    );
  return {
    final: keysOf(contracts.map(({ final }) => final)),
    callSuper: keysOf(contracts.map(({ callSuper, preset }) => !preset && callSuper)),
  };
});

/**
 * Whether a setting or a tag may put a contract on a key anywhere in the program. It asks for no
 * type. A preset's `callSuper` is about subclasses alone, and does not count.
 */
export function mayHaveContract(
  key: string,
  kind: 'callSuper' | 'final',
  codebase: TypedCodebase,
): boolean {
  const { settings } = codebase;
  const { tags } = knownTagsOf(settings);
  const isOfKind = (name = ''): boolean => tags.get(ast.normalizeTagName(name))?.kind === kind;
  return (
    configuredKeysOf(settings)[kind].has(key) ||
    taggedMemberIndex(tagFilterOf(codebase))(key, codebase).some(
      ({ node }) =>
        ast.docTagsOn(node).some(({ name }) => isOfKind(name)) ||
        ast.decoratorsOf(node).some((each) => isOfKind(tagNameOf(each, codebase))),
    )
  );
}
