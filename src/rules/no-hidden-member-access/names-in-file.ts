// Follows up one file's signs of hiding, as far as it takes to know the names.
import ts from 'typescript';
import { knownTagsOf } from '../../contracts/known-tags';
import { hasContractDecorator, memberOfCandidate } from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { bodyIn } from '../../effects/bodies';
import { keysHiddenByClass, ownHidingsOf } from '../../hiding/hidden-members';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { ownMember } from '../../hierarchy/members';
import type { Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import type { Settings } from '../../settings/types';
import { extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { asFunction, runsLater } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import type { Signs } from './hiding-signs';
import { mayOnlyThrow } from './throwing-names';

/** Finding a member resolves its class, which is put off until it is needed. */
export type LazyMember = () => Member | undefined;

export interface NamesInFile {
  /** Hidden by a contract, a throw or a type. */
  plain: string[];
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  failing: string[];
  /** Set to `null`, or tagged `@hidden`: mostly harmless, so looked into only once the name is used. */
  doubtful: [string, LazyMember][];
}

export function hiddenNamesFrom(
  { hidingClasses, withPrivateStatics, tagged, stubs }: Signs,
  codebase: TypedCodebase,
): NamesInFile {
  const names: NamesInFile = { plain: [], failing: [], doubtful: [] };
  const confirm = (member: Member | undefined): void => {
    if (!member || !isHiding(member)) return;
    names.plain.push(member.key);
    names.failing.push(...keysThatFailThrough(member));
  };
  for (const node of hidingClasses.filter((each) => mayHideList(each, codebase))) {
    names.plain.push(...keysHiddenByClass(classOf(node, codebase)));
  }
  for (const node of withPrivateStatics)
    names.failing.push(...keysThatNeedOwnClass(classOf(node, codebase)));
  for (const candidate of tagged) {
    const tags = hidingTagsOn(candidate.node, codebase);
    const key = tags.length > 0 ? keyOf(candidate.name, codebase) : undefined;
    const member = (): Member | undefined => memberOfCandidate(candidate, codebase);
    if (key === undefined) continue;
    if (tags.every((tag) => tag === 'hidden')) names.doubtful.push([key, member]);
    else if (isTaggedOutsideClass(candidate.node, codebase.settings)) names.plain.push(key);
    else confirm(member());
  }
  for (const { declaration, part } of stubs) {
    const { nameNode, node, content, getter, setter, isStatic } = part;
    const key = keyOf(nameNode, codebase);
    if (key === undefined) continue;
    const cls = classOf(declaration, codebase);
    const member = (): Member | undefined => ownMember(cls, { key, isStatic });
    const functions = [content, getter, setter].flatMap((each) => asFunction(each) ?? []);
    const isNever = findAll(node, ts.isTypeNode, runsLater).some(
      ({ kind }) => kind === ts.SyntaxKind.NeverKeyword,
    );
    if (functions.length === 0 && content && !isNever) names.doubtful.push([key, member]);
    else if (
      functions.length === 0 ||
      functions.some((fn) => mayOnlyThrow(bodyIn({ cls, isStatic }, fn)))
    )
      confirm(member());
  }
  return names;
}

export function isHiding(member: Member | undefined): boolean {
  return !!member && ownHidingsOf(member).length > 0;
}

function hidingDocTagsOn(node: ts.Node, settings: Settings): string[] {
  const { tags } = knownTagsOf(settings);
  return docTagsOn(node)
    .map(({ name }) => name)
    .filter((name) =>
      ['hide', 'inheritOnly', 'notInheritable'].includes(tags.get(name)?.kind ?? ''),
    );
}

/** A decorator is looked up before its class is, which takes far longer. */
function hidingTagsOn(node: ts.Node, codebase: TypedCodebase): string[] {
  const { settings } = codebase;
  const tags = mayHaveTags(node.getSourceFile(), settings) ? hidingDocTagsOn(node, settings) : [];
  return hasContractDecorator(node, codebase) ? [...tags, 'decorator'] : tags;
}

/** A tag in an interface or an object literal reaches a class only by way of a mixin. */
function isTaggedOutsideClass(node: ts.Node, settings: Settings): boolean {
  return !ts.isClassLike(node.parent) && hidingDocTagsOn(node, settings).length > 0;
}

/** On a class, `@hidden` means "not in the docs". */
function mayHideList(declaration: ts.ClassLikeDeclaration, codebase: TypedCodebase): boolean {
  const clause = extendsClauseOf(declaration);
  return (
    !!clause &&
    (castsOf(clause.expression).length > 0 ||
      hidingTagsOn(declaration, codebase).some((tag) => tag !== 'hidden'))
  );
}
