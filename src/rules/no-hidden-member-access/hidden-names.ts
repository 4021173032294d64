// Which names a program hides at all, so that no other name is worth asking the checker about.
import ts from 'typescript';
import { refOfSetting } from '../../contracts/configured';
import { type TagFilter, tagFilterOf } from '../../contracts/decorator-names';
import { knownTagsOf } from '../../contracts/known-tags';
import { type Candidate, contractCandidatesUnder, hasContractDecorator, hasContractTag, memberOfCandidate } from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { hiddenByClass, listContractsOf, ownHidingsOf } from '../../hiding/hidden-members';
import { mayDisable } from '../../hiding/removals';
import type { Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { subclassesIn } from '../../hierarchy/subclasses';
import { isInLibrary } from '../../libraries/installation';
import { type MemberDeclaration, ownDeclarationsOf } from '../../members/declared-members';
import { ownMember } from '../../members/members';
import type { Settings } from '../../settings/types';
import { append, cached, remember } from '../../support/cache';
import { indexedConclusion, indexedFacts } from '../../support/indexed';
import { codebaseOf, type TypedCodebase } from '../../symbols/codebase';
import { keyOf, spelledKeyOf } from '../../symbols/keys';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { docTagsOn } from '../../syntax/doc-tags';
import { castsOf } from '../../syntax/expressions';
import { asFunction } from '../../syntax/functions';
import { decoratorsOf, isAmbient, isStaticElement } from '../../syntax/modifiers';
import { mentionsKeyword } from '../../syntax/walk';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import { namesNeededToThrow, throwingNamesIn } from './throwing-names';

/** What the syntax of a file shows. It stays the same across edits of other files. */
interface Candidates {
  classes: ts.ClassLikeDeclaration[];
  tagged: Candidate[];
  stubs: Stub[];
  /** Set to `null`, or tagged `@hidden`: mostly harmless, so looked into once the name is used. */
  doubtful: { key: string; member: (codebase: TypedCodebase) => Member | undefined }[];
}

const candidatesUnder = cached((filter: TagFilter) =>
  cached((source: ts.SourceFile): Candidates => {
    const found: Candidates = { classes: [], tagged: [], stubs: [], doubtful: [] };
    const { settings, mayBeTag } = filter;
    const isOwnCode = !isInLibrary(source);
    if (!isOwnCode && !mayHaveTags(source, settings)) return found;
    const mayHideInherited = (node: ts.ClassLikeDeclaration): boolean =>
      (hasContractTag(node, settings) && hidingTagsOn(node, settings).some(isSureTag)) ||
      decoratorsOf(node).some(mayBeTag) ||
      hasCastParent(node);
    found.classes = classesIn(source).filter(
      (node) =>
        (extendsClauseOf(node) && mayHideInherited(node)) || node.members.some(isPrivateStatic),
    );
    for (const candidate of contractCandidatesUnder(filter)(source)) {
      const tags = hidingTagsOn(candidate.node, settings);
      const isDecorated = decoratorsOf(candidate.node).some(mayBeTag);
      if (tags.length === 0 && !isDecorated) continue;
      const key = isDecorated || tags.some(isSureTag) ? undefined : spelledKeyOf(candidate.name);
      if (key === undefined) found.tagged.push(candidate);
      else
        found.doubtful.push({ key, member: (codebase) => memberOfCandidate(candidate, codebase) });
    }
    for (const stub of (isOwnCode ? subclassesIn(source) : []).flatMap(stubsOf)) {
      const key = stub.isNull ? spelledKeyOf(stub.part.nameNode) : undefined;
      if (key === undefined) found.stubs.push(stub);
      else found.doubtful.push({ key, member: (codebase) => memberOfStub(stub, codebase) });
    }
    return found;
  }),
);

/** As much of the candidates as it takes to tell whether a file is worth reading. */
const outlinesUnder = cached((filter: TagFilter) =>
  indexedFacts(
    'hiding candidates',
    (source) => {
      const { classes, tagged, stubs, doubtful } = candidatesUnder(filter)(source);
      const isMarked = classes.length + tagged.length > 0;
      if (!isMarked && stubs.length + doubtful.length === 0) return undefined;
      return {
        isMarked,
        needs: stubs.map(({ needs }) => needs),
        doubtful: doubtful.map(({ key }) => key),
      };
    },
    filter.name,
  ),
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

function memberOfStub({ declaration, part }: Stub, codebase: TypedCodebase): Member | undefined {
  const key = keyOf(part.nameNode, codebase);
  if (key === undefined) return undefined;
  return ownMember(classOf(declaration, codebase), { key, isStatic: part.isStatic });
}

export const hiddenNamesIn = cached((codebase: TypedCodebase) => new HiddenNames(codebase));

export class HiddenNames {
  /** Hidden by a contract, a throw or a type. */
  readonly certain = new Set<string>();
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  readonly failing = new Set<string>();
  /** A name may also stand behind a constant, which is worth resolving once something is hidden. */
  readonly needsConstants: boolean;
  readonly codebase: TypedCodebase;
  /** Confirmed, among those that are `null` or `@hidden` under a computed name. */
  readonly #computed = new Set<string>();
  readonly #filesInDoubt = new Map<string, string[]>();
  readonly #answers = new Map<string, boolean>();

  constructor(codebase: TypedCodebase) {
    this.codebase = codebase;
    const { settings, program } = codebase;
    for (const setting of settings.contracts.flatMap(({ hide = [] }) => hide)) {
      this.certain.add(refOfSetting(setting).key);
    }
    let throwing: Set<string> | undefined;
    const throws = (name: string): boolean => (throwing ??= throwingNamesIn(program)).has(name);
    for (const [fileName, outline] of outlinesUnder(tagFilterOf(codebase))(program)) {
      for (const key of new Set(outline.doubtful)) append(this.#filesInDoubt, key, fileName);
      const mayThrow = outline.needs.map((needs) => needs.every(throws));
      if (!outline.isMarked && !mayThrow.includes(true)) continue;
      const found = this.#conclude(fileName, `hides ${mayThrow.join()}`, (candidates, within) =>
        keysHiddenBy(
          { ...candidates, stubs: candidates.stubs.filter((_, at) => mayThrow[at]) },
          within,
        ),
      );
      for (const key of found.certain) this.certain.add(key);
      for (const key of found.failing) this.failing.add(key);
      for (const key of found.computed) this.#computed.add(key);
    }
    this.needsConstants =
      this.certain.size > 0 ||
      [...this.#computed, ...this.#filesInDoubt.keys()].some((key) => key.startsWith('['));
  }

  has(key: string): boolean {
    if (this.certain.has(key) || this.#computed.has(key)) return true;
    const files = this.#filesInDoubt.get(key);
    const hides = (fileName: string): boolean =>
      this.#conclude(fileName, `hides the doubtful ${key}`, ({ doubtful }, within) =>
        doubtful.some((each) => each.key === key && isHiding(each.member(within))),
      );
    return !!files && remember(this.#answers, key, () => files.some(hides));
  }

  #conclude<Result>(
    fileName: string,
    key: string,
    work: (candidates: Candidates, codebase: TypedCodebase) => Result,
  ): Result {
    return indexedConclusion(this.codebase.program, fileName, key, (program) => {
      const codebase = codebaseOf(program, this.codebase.settings);
      const source = program.getSourceFile(fileName) as ts.SourceFile;
      return work(candidatesUnder(tagFilterOf(codebase))(source), codebase);
    });
  }
}

function keysHiddenBy(
  { classes, tagged, stubs }: Candidates,
  codebase: TypedCodebase,
): Record<'certain' | 'computed' | 'failing', string[]> {
  const [certain, computed, failing]: [string[], string[], string[]] = [[], [], []];
  const confirm = (member: Member | undefined, isDoubtful: boolean): void => {
    if (!member || !isHiding(member)) return;
    (isDoubtful ? computed : certain).push(member.key);
    if (!isDoubtful) failing.push(...keysThatFailThrough(member));
  };
  for (const node of classes) {
    const cls = classOf(node, codebase);
    if (extendsClauseOf(node) && (hasCastParent(node) || listContractsOf(cls).length > 0))
      for (const { key } of hiddenByClass(cls).values()) certain.push(key);
    if (node.members.some(isPrivateStatic)) failing.push(...keysThatNeedOwnClass(cls));
  }
  for (const candidate of tagged) {
    const { node, name } = candidate;
    const tags = hidingTagsOn(node, codebase.settings);
    const isSure = tags.some(isSureTag) || hasContractDecorator(node, codebase);
    const key = isSure || tags.length > 0 ? keyOf(name, codebase) : undefined;
    if (key === undefined) continue;
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    if (isSure && !ts.isClassLike(node.parent)) certain.push(key);
    else confirm(memberOfCandidate(candidate, codebase), !isSure);
  }
  for (const stub of stubs) confirm(memberOfStub(stub, codebase), stub.isNull);
  return { certain, computed, failing };
}

function hidingTagsOn(node: ts.Node, settings: Settings): string[] {
  const { tags } = knownTagsOf(settings);
  return docTagsOn(node)
    .map(({ name }) => name)
    .filter((name) =>
      ['hide', 'inheritOnly', 'notInheritable'].includes(tags.get(name)?.kind ?? ''),
    );
}

/** `@hidden` mostly means "not in the docs". */
function isSureTag(name: string): boolean {
  return name !== 'hidden';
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
