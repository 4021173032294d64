// Which names a program hides at all, so that no other name is worth asking the checker about.
import ts from 'typescript';
import { refOfSetting } from '../../contracts/configured';
import { mayStandForTag, type TagNaming, tagNamingOf } from '../../contracts/decorator-names';
import { knownTagsOf } from '../../contracts/known-tags';
import {
  type Candidate,
  contractCandidatesIn,
  hasContractDecorator,
  hasContractTag,
  memberOfCandidate,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { keysHiddenByClass, ownHidingsOf } from '../../hiding/hidden-members';
import { parentOf } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { keyOf, nameOfKey } from '../../hierarchy/keys';
import { findMember } from '../../hierarchy/members';
import type { Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isLibraryFile } from '../../libraries/installation';
import type { Settings } from '../../settings/types';
import { acrossFiles } from '../../syntax/across-files';
import { append, cached, remember } from '../../syntax/cache';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { decoratorsOf, isStaticElement } from '../../syntax/modifiers';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import { type Stub, stubsIn } from './stub-shapes';

const COMPUTED_KEY = /\[\s*[A-Za-z_$][\w$.]*\s*\]/;

/** What the syntax of one file shows. It outlasts edits to other files. */
interface Signs {
  /** Classes that may hide members which they do not declare. */
  hidingClasses: ts.ClassLikeDeclaration[];
  withPrivateStatics: ts.ClassLikeDeclaration[];
  tagged: Candidate[];
  stubs: Stub[];
}

function signsIn(source: ts.SourceFile, naming: TagNaming): Signs | undefined {
  const { settings } = naming;
  const [hasTags, isOwnCode] = [mayHaveTags(source, settings), !isLibraryFile(source)];
  if (!hasTags && !isOwnCode) return undefined;
  const mayBeContract = (decorator: ts.Decorator): boolean => mayStandForTag(decorator, naming);
  const classes = classesIn(source);
  const signs: Signs = {
    hidingClasses: classes.filter((declaration) => {
      if (hasTags && hasContractTag(declaration, settings)) return true;
      const clause = isOwnCode && extendsClauseOf(declaration);
      return (
        !!clause &&
        (castsOf(clause.expression).length > 0 || decoratorsOf(declaration).some(mayBeContract))
      );
    }),
    withPrivateStatics: (isOwnCode && source.text.includes('this.#') ? classes : []).filter(
      ({ members }) =>
        members.some(
          (each) => each.name && ts.isPrivateIdentifier(each.name) && isStaticElement(each),
        ),
    ),
    tagged: contractCandidatesIn(source, naming),
    stubs: isOwnCode ? stubsIn(source) : [],
  };
  return Object.values(signs).some((list: unknown[]) => list.length > 0) ? signs : undefined;
}

const signsUnder = cached((naming: TagNaming) => acrossFiles((source) => signsIn(source, naming)));

export interface HiddenNames {
  /** Hidden by a contract, or by a stub that is one at first sight. */
  plain: Set<string>;
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  failing: Set<string>;
  /** Also knows the stubs that are only worth a look once their name is used. */
  has(key: string): boolean;
  /** Matches wherever code may use one of the names. Undefined where there are none. */
  pattern: RegExp | undefined;
}

export const hiddenNamesOf = cached((codebase: TypedCodebase): HiddenNames => {
  const { settings, program } = codebase;
  const files = signsUnder(tagNamingOf(codebase))(program);
  const hider = (candidate: Candidate): Member | undefined => {
    const member = memberOfCandidate(candidate, codebase);
    return member && ownHidingsOf(member).length > 0 ? member : undefined;
  };
  const plain = new Set(
    settings.contracts.flatMap(({ hide = [] }) => hide.map((each) => refOfSetting(each).key)),
  );
  const failing = new Set<string>();
  const doubtful = new Map<string, Candidate[]>();
  const consider = (candidate: Candidate, isPlain: boolean): void => {
    const key = keyOf(candidate.name, codebase);
    if (key === undefined) return;
    const member = isPlain ? hider(candidate) : undefined;
    if (!isPlain) append(doubtful, key, candidate);
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    else if (member ?? isTaggedOutsideClass(candidate.node, settings)) plain.add(key);
    for (const each of member ? keysThatFailThrough(member) : []) failing.add(each);
  };

  for (const { hidingClasses, withPrivateStatics, tagged, stubs } of files) {
    for (const node of hidingClasses.filter((each) => mayHideList(each, codebase))) {
      for (const key of keysHiddenByClass(classOf(node, codebase))) plain.add(key);
    }
    for (const node of withPrivateStatics) {
      for (const key of keysThatNeedOwnClass(classOf(node, codebase))) failing.add(key);
    }
    for (const candidate of tagged) {
      const tags = hidingTagsOn(candidate.node, codebase);
      if (tags.length > 0)
        consider(
          candidate,
          tags.some((tag) => tag !== 'hidden'),
        );
    }
    for (const stub of stubs) {
      if (!stub.isPlain || mayOverride(stub, codebase)) consider(stub, stub.isPlain);
    }
  }

  const answers = new Map<string, boolean>();
  return {
    plain,
    failing,
    pattern: patternFor([...plain, ...failing, ...doubtful.keys()], plain.size > 0),
    has: (key) =>
      plain.has(key) ||
      (doubtful.has(key) && remember(answers, key, () => doubtful.get(key)?.some(hider) ?? false)),
  };
});

/** Most members that only throw are abstract ones, which the parent shows at the least cost. */
function mayOverride({ node, name }: Candidate, codebase: TypedCodebase): boolean {
  const key = keyOf(name, codebase);
  if (key === undefined || !ts.isClassLike(node.parent)) return true;
  const parent = parentOf(classOf(node.parent, codebase));
  return !!findMember(parent, { key, isStatic: isStaticElement(node) });
}

/** A name may also stand behind a constant, which is worth resolving once something is hidden. */
function patternFor(keys: string[], withConstants: boolean): RegExp | undefined {
  const words = new Set(keys.flatMap((key) => nameOfKey(key).match(/\w+/g)?.at(-1) ?? []));
  const isSpelled = keys.every((key) => /\w/.test(nameOfKey(key)));
  const parts = [
    ...(words.size > 0 ? [`\\b(?:${[...words].join('|')})\\b`] : []),
    ...(withConstants ? [COMPUTED_KEY.source] : []),
    ...(isSpelled ? [] : ['[.[]']),
  ];
  return parts.length > 0 ? new RegExp(parts.join('|'), 'g') : undefined;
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
