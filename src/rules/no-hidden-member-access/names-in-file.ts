// Follows up one file's signs of hiding, as far as it takes to know the names.
import ts from 'typescript';
import { knownTagsOf } from '../../contracts/known-tags';
import {
  type Candidate,
  hasContractDecorator,
  memberOfCandidate,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { keysHiddenByClass, ownHidingsOf } from '../../hiding/hidden-members';
import { parentOf } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { findMember } from '../../hierarchy/members';
import { classOf } from '../../hierarchy/scopes';
import type { Settings } from '../../settings/types';
import { extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { isStaticElement } from '../../syntax/modifiers';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import type { Signs } from './hiding-signs';

export interface NamesInFile {
  /** Hidden by a contract, or by a stub that is one at first sight. */
  plain: string[];
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  failing: string[];
  /** Stubs that are only worth a look once their name is used. */
  doubtful: [string, Candidate][];
}

export function namesBehind(
  { hidingClasses, withPrivateStatics, tagged, stubs }: Signs,
  codebase: TypedCodebase,
): NamesInFile {
  const names: NamesInFile = { plain: [], failing: [], doubtful: [] };
  const confirm = (candidate: Candidate, key: string): void => {
    const member = memberOfCandidate(candidate, codebase);
    if (member && ownHidingsOf(member).length > 0) {
      names.plain.push(key);
      names.failing.push(...keysThatFailThrough(member));
    } else if (isTaggedOutsideClass(candidate.node, codebase.settings)) names.plain.push(key);
  };
  // Most members that only throw are abstract ones, which the parent shows at the least cost.
  const mayOverride = ({ node }: Candidate, key: string): boolean =>
    !ts.isClassLike(node.parent) ||
    !!findMember(parentOf(classOf(node.parent, codebase)), {
      key,
      isStatic: isStaticElement(node),
    });

  for (const node of hidingClasses.filter((each) => mayHideList(each, codebase))) {
    names.plain.push(...keysHiddenByClass(classOf(node, codebase)));
  }
  for (const node of withPrivateStatics)
    names.failing.push(...keysThatNeedOwnClass(classOf(node, codebase)));
  for (const candidate of tagged) {
    const tags = hidingTagsOn(candidate.node, codebase);
    const key = tags.length > 0 ? keyOf(candidate.name, codebase) : undefined;
    if (key === undefined) continue;
    if (tags.some((tag) => tag !== 'hidden')) confirm(candidate, key);
    else names.doubtful.push([key, candidate]);
  }
  for (const stub of stubs) {
    const key = keyOf(stub.name, codebase);
    if (key === undefined) continue;
    if (!stub.isPlain) names.doubtful.push([key, stub]);
    else if (mayOverride(stub, key)) confirm(stub, key);
  }
  return names;
}

/** Whether a doubtful candidate does hide a member. */
export function hides(candidate: Candidate, codebase: TypedCodebase): boolean {
  const member = memberOfCandidate(candidate, codebase);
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
