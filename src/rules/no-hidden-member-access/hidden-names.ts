// Which names a program hides at all, so that no other name is worth asking the checker about.
import ts from 'typescript';
import { refOfSetting } from '../../contracts/configured';
import { type TagFilter, tagFilterOf } from '../../contracts/decorator-names';
import { knownTagsOf } from '../../contracts/known-tags';
import {
  type Candidate,
  contractCandidatesUnder,
  hasContractDecorator,
  hasContractTag,
  memberOfCandidate,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { hiddenByClass, listContractsOf, ownHidingsOf } from '../../hiding/hidden-members';
import { mayDisable } from '../../hiding/removals';
import type { Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isInLibrary } from '../../libraries/installation';
import { type MemberDeclaration, ownDeclarationsOf } from '../../members/declared-members';
import { ownMember } from '../../members/members';
import { acrossFiles, append, cached, remember } from '../../support/cache';
import type { TypedCodebase } from '../../symbols/codebase';
import { keyOf } from '../../symbols/keys';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { asFunction } from '../../syntax/functions';
import { decoratorsOf, isAmbient, isStaticElement } from '../../syntax/modifiers';
import { mentionsKeyword } from '../../syntax/walk';
import { subclassesIn } from '../../writes/attachments';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import { namesNeededToThrow, throwingNamesAmong } from './throwing-names';

/** Finding a member resolves its class, which is put off until it is needed. */
type LazyMember = () => Member | undefined;

/** What the syntax of each file shows. It stays the same across edits of other files. */
const signsUnder = cached((filter: TagFilter) =>
  acrossFiles((source) => {
    const isOwnCode = !isInLibrary(source);
    if (!isOwnCode && !mayHaveTags(source, filter.settings)) return undefined;
    const mayHide = (node: ts.ClassLikeDeclaration): boolean =>
      hasContractTag(node, filter.settings) ||
      decoratorsOf(node).some(filter.mayBeTag) ||
      hasCastParent(node) ||
      node.members.some(isPrivateStatic);
    return {
      classes: classesIn(source).filter(mayHide),
      tagged: contractCandidatesUnder(filter)(source),
      stubs: (isOwnCode ? subclassesIn(source) : []).flatMap(stubsOf),
    };
  }),
);

/** A declaration in a subclass that may take a member away with no tag to say so. */
interface Stub {
  declaration: ts.Node;
  part: MemberDeclaration;
  /** It does so only if these are the names of functions that throw. */
  needs: string[];
  isNull: boolean;
}

function stubsOf(declaration: ts.Node): Stub[] {
  return ownDeclarationsOf(declaration)
    .filter(mayDisable)
    .flatMap((part) => {
      const { node, content, getter, setter } = part;
      const functions = [content, getter, setter].flatMap((each) => asFunction(each) ?? []);
      const [needs] =
        functions.length > 0 ? functions.map(namesNeededToThrow).filter(Boolean) : [[]];
      const isNull =
        functions.length === 0 && !!content && !mentionsKeyword(node, ts.SyntaxKind.NeverKeyword);
      return needs ? { declaration, part, needs, isNull } : [];
    });
}

export const hiddenNamesIn = cached((codebase: TypedCodebase) => new HiddenNames(codebase));

export class HiddenNames {
  /** Hidden by a contract, a throw or a type. */
  readonly certain = new Set<string>();
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  readonly failing = new Set<string>();
  /** Set to `null`, or tagged `@hidden`: mostly harmless, so looked into once the name is used. */
  readonly #doubtful = new Map<string, LazyMember[]>();
  readonly #answers = new Map<string, boolean>();
  /** A name may also stand behind a constant, which is worth resolving once something is hidden. */
  readonly needsConstants: boolean;
  readonly codebase: TypedCodebase;

  constructor(codebase: TypedCodebase) {
    this.codebase = codebase;
    const { settings, program } = codebase;
    for (const setting of settings.contracts.flatMap(({ hide = [] }) => hide)) {
      this.certain.add(refOfSetting(setting).key);
    }
    const signs = signsUnder(tagFilterOf(codebase))(program);
    const callees = signs.flatMap(({ stubs }) => stubs.flatMap(({ needs }) => needs));
    const throwing = throwingNamesAmong(callees, program);
    for (const { classes, tagged, stubs } of signs) {
      for (const node of classes) this.#addClass(node);
      for (const candidate of tagged) this.#addTagged(candidate);
      for (const stub of stubs)
        if (stub.needs.every((name) => throwing.has(name))) this.#addStub(stub);
    }
    this.needsConstants =
      this.certain.size > 0 || [...this.#doubtful.keys()].some((key) => key.startsWith('['));
  }

  has(key: string): boolean {
    const doubtful = this.#doubtful.get(key);
    if (this.certain.has(key) || !doubtful) return this.certain.has(key);
    return remember(this.#answers, key, () => doubtful.some((member) => isHiding(member())));
  }

  #confirm(member: Member | undefined): void {
    if (!member || !isHiding(member)) return;
    this.certain.add(member.key);
    for (const key of keysThatFailThrough(member)) this.failing.add(key);
  }

  #addClass(node: ts.ClassLikeDeclaration): void {
    const cls = classOf(node, this.codebase);
    if (extendsClauseOf(node) && (hasCastParent(node) || listContractsOf(cls).length > 0)) {
      for (const { key } of hiddenByClass(cls).values()) this.certain.add(key);
    }
    if (node.members.some(isPrivateStatic))
      for (const key of keysThatNeedOwnClass(cls)) this.failing.add(key);
  }

  #addTagged(candidate: Candidate): void {
    const { codebase } = this;
    const { node, name } = candidate;
    const { tags } = knownTagsOf(codebase.settings);
    const hiding = docTagsOn(node).filter((tag) =>
      ['hide', 'notInheritable'].includes(tags.get(tag.name)?.kind ?? ''),
    );
    const hasDecorator = hasContractDecorator(node, codebase);
    const key = hiding.length > 0 || hasDecorator ? keyOf(name, codebase) : undefined;
    const member: LazyMember = () => memberOfCandidate(candidate, codebase);
    if (key === undefined) return;
    if (!hasDecorator && hiding.every((tag) => tag.name === 'hidden'))
      append(this.#doubtful, key, member);
    else if (ts.isClassLike(node.parent)) this.#confirm(member());
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    else this.certain.add(key);
  }

  #addStub({ declaration, part: { nameNode, isStatic }, isNull }: Stub): void {
    const key = keyOf(nameNode, this.codebase);
    if (key === undefined) return;
    const member: LazyMember = () =>
      ownMember(classOf(declaration, this.codebase), { key, isStatic });
    if (isNull) append(this.#doubtful, key, member);
    else this.#confirm(member());
  }
}

function hasCastParent(node: ts.Node): boolean {
  const clause = extendsClauseOf(node);
  return !!clause && !isAmbient(node) && castsOf(clause.expression).length > 0;
}

function isPrivateStatic(element: ts.ClassElement): boolean {
  return !!element.name && ts.isPrivateIdentifier(element.name) && isStaticElement(element);
}

function isHiding(member: Member | undefined): boolean {
  return !!member && ownHidingsOf(member).length > 0;
}
