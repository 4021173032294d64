// Which names a program hides at all, so that no other name is worth asking the checker about.
import ts from 'typescript';
import { refOfSetting } from '../../contracts/configured';
import { knownTagsOf } from '../../contracts/known-tags';
import {
  type Candidate,
  contractCandidatesUnder,
  hasContractDecorator,
  hasContractTag,
  memberOfCandidate,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { bodyIn } from '../../effects/bodies';
import { onlyThrows } from '../../effects/throwing';
import { hiddenByClass, listContractsOf, ownHidingsOf } from '../../hiding/hidden-members';
import { mayDisable } from '../../hiding/removals';
import type { Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isLibraryFile } from '../../libraries/installation';
import { type MemberDeclaration, ownDeclarationsOf } from '../../members/declared-members';
import { ownMember } from '../../members/members';
import type { Settings } from '../../settings/types';
import { acrossFiles, append, cached, remember } from '../../support/cache';
import type { TypedCodebase } from '../../symbols/codebase';
import { keyOf } from '../../symbols/keys';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { asFunction, type FunctionWithBody } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { subclassesIn } from '../../writes/attachments';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import { mayOnlyThrow } from './throwing-names';

/** Finding a member resolves its class, which is put off until it is needed. */
type LazyMember = () => Member | undefined;

/** What the syntax of each file shows. It stays the same across edits of other files. */
const signsUnder = cached((settings: Settings) =>
  acrossFiles((source) => {
    const isOwnCode = !isLibraryFile(source);
    if (!isOwnCode && !mayHaveTags(source, settings)) return undefined;
    return {
      classes: classesIn(source).filter(
        (node) =>
          hasContractTag(node, settings) ||
          (isOwnCode && (extendsClauseOf(node) ?? node.members.some(isPrivateStatic))),
      ),
      tagged: contractCandidatesUnder(settings)(source),
      stubs: (isOwnCode ? subclassesIn(source) : []).flatMap((declaration) =>
        ownDeclarationsOf(declaration)
          .filter(mayDisable)
          .map((part) => ({ declaration, part })),
      ),
    };
  }),
);

export const hiddenNamesIn = cached((codebase: TypedCodebase) => new HiddenNames(codebase));

export class HiddenNames {
  /** Hidden by a contract, a throw or a type. */
  readonly certain = new Set<string>();
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  readonly failing = new Set<string>();
  /** Set to `null`, or tagged `@hidden`: mostly harmless, so looked into once the name is used. */
  readonly #doubtful = new Map<string, LazyMember[]>();
  readonly #answers = new Map<string, boolean>();
  readonly codebase: TypedCodebase;

  constructor(codebase: TypedCodebase) {
    this.codebase = codebase;
    const { settings, program } = codebase;
    for (const setting of settings.contracts.flatMap(({ hide = [] }) => hide)) {
      this.certain.add(refOfSetting(setting).key);
    }
    for (const { classes, tagged, stubs } of signsUnder(settings)(program)) {
      for (const node of classes) this.#addClass(node);
      for (const candidate of tagged) this.#addTagged(candidate);
      for (const { declaration, part } of stubs) this.#addStub(part, declaration);
    }
  }

  /** A name may also stand behind a constant, which is worth resolving once something is hidden. */
  get needsConstants(): boolean {
    return this.certain.size > 0 || [...this.#doubtful.keys()].some((key) => key.startsWith('['));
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
    const { codebase } = this;
    const clause = extendsClauseOf(node);
    const isMarked =
      hasContractTag(node, codebase.settings) || hasContractDecorator(node, codebase);
    if (
      clause &&
      (castsOf(clause.expression).length > 0 ||
        (isMarked && listContractsOf(classOf(node, codebase)).length > 0))
    ) {
      for (const { key } of hiddenByClass(classOf(node, codebase)).values()) this.certain.add(key);
    }
    if (node.members.some(isPrivateStatic))
      for (const key of keysThatNeedOwnClass(classOf(node, codebase))) this.failing.add(key);
  }

  #addTagged(candidate: Candidate): void {
    const { codebase } = this;
    const { node, name } = candidate;
    const { tags } = knownTagsOf(codebase.settings);
    const hiding = (hasContractTag(node, codebase.settings) ? docTagsOn(node) : []).filter((tag) =>
      ['hide', 'notInheritable'].includes(tags.get(tag.name)?.kind ?? ''),
    );
    const isDecorated = hasContractDecorator(node, codebase);
    const key = hiding.length > 0 || isDecorated ? keyOf(name, codebase) : undefined;
    const member: LazyMember = () => memberOfCandidate(candidate, codebase);
    if (key === undefined) return;
    if (!isDecorated && hiding.every((tag) => tag.name === 'hidden'))
      append(this.#doubtful, key, member);
    else if (ts.isClassLike(node.parent)) this.#confirm(member());
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    else this.certain.add(key);
  }

  #addStub(
    { nameNode, node, content, getter, setter, isStatic }: MemberDeclaration,
    declaration: ts.Node,
  ): void {
    const key = keyOf(nameNode, this.codebase);
    if (key === undefined) return;
    const member: LazyMember = () =>
      ownMember(classOf(declaration, this.codebase), { key, isStatic });
    const functions = [content, getter, setter].flatMap((each) => asFunction(each) ?? []);
    if (functions.length > 0) {
      const throws = (fn: FunctionWithBody): boolean =>
        mayOnlyThrow(fn, this.codebase) &&
        onlyThrows(bodyIn({ cls: classOf(declaration, this.codebase), isStatic }, fn));
      if (functions.some(throws)) this.#confirm(member());
    } else if (
      content &&
      !findAll(node, ts.isTypeNode).some(({ kind }) => kind === ts.SyntaxKind.NeverKeyword)
    ) {
      append(this.#doubtful, key, member);
    } else this.#confirm(member());
  }
}

function isPrivateStatic(element: ts.ClassElement): boolean {
  return !!element.name && ts.isPrivateIdentifier(element.name) && isStaticElement(element);
}

function isHiding(member: Member | undefined): boolean {
  return !!member && ownHidingsOf(member).length > 0;
}
