// Collects the names that a program hides anywhere, so that the checker is only asked about those.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Candidate, Member, MemberDeclaration, TagFilter, TypedCodebase } from '../../classes';
import { isInLibrary, type Settings } from '../../program';
import { append, cached, indexedResult, indexedFacts, remember } from '../../util';
import { keysThatFailThrough, keysThatNeedOwnClass } from './failing-calls';
import { namesNeededToThrow, throwingNamesIn } from './throwing-names';

/** What the syntax of a file shows. It stays the same across edits of other files. */
interface Candidates {
  hidingClasses: ts.Node[];
  tagged: Candidate[];
  stubs: Stub[];
  /** Set to `null`, or tagged `@hidden`: usually harmless, so only checked once the name is used. */
  doubtful: { key: string; member: (codebase: TypedCodebase) => Member | undefined }[];
}

const hidingCandidatesByFile = cached((filter: TagFilter) =>
  cached((source: ts.SourceFile): Candidates => {
    const found: Candidates = { hidingClasses: [], tagged: [], stubs: [], doubtful: [] };
    const { settings, mayBeTag } = filter;
    const isOwnCode = !isInLibrary(source);
    if (!isOwnCode && !classes.mayHaveTags(source, settings)) return found;
    const mayHideInherited = (node: ts.Node): boolean =>
      (classes.hasContractTag(node, settings) &&
        hidingTagsOn(node, settings).some(isUnambiguousTag)) ||
      ast.decoratorsOf(node).some(mayBeTag) ||
      hasCastParent(node);
    found.hidingClasses = [
      ...classes.subclassesIn(source).filter(mayHideInherited),
      ...ast.classesIn(source).filter(hasPrivateStatic),
    ];
    for (const candidate of classes.taggedMembersByFile(filter)(source)) {
      const tags = hidingTagsOn(candidate.node, settings);
      const isDecorated = ast.decoratorsOf(candidate.node).some(mayBeTag);
      if (tags.length === 0 && !isDecorated) continue;
      const key =
        isDecorated || tags.some(isUnambiguousTag)
          ? undefined
          : classes.spelledKeyOf(candidate.name);
      if (key === undefined) found.tagged.push(candidate);
      else
        found.doubtful.push({
          key,
          member: (codebase) => classes.memberOfCandidate(candidate, codebase),
        });
    }
    for (const stub of (isOwnCode ? classes.subclassesIn(source) : []).flatMap(stubsOf)) {
      const key = stub.isNull ? classes.spelledKeyOf(stub.part.nameNode) : undefined;
      if (key === undefined) found.stubs.push(stub);
      else found.doubtful.push({ key, member: (codebase) => memberOfStub(stub, codebase) });
    }
    return found;
  }),
);

/** A summary of the candidates, which tells whether a file needs to be loaded. */
const outlinesByFile = cached((filter: TagFilter) =>
  indexedFacts(
    'hiding candidates',
    (source) => {
      const { hidingClasses, tagged, stubs, doubtful } = hidingCandidatesByFile(filter)(source);
      const isMarked = hidingClasses.length + tagged.length > 0;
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

/** A declaration in a subclass that may disable an inherited member without a tag. */
interface Stub {
  declaration: ts.Node;
  part: MemberDeclaration;
  /** It does so only if these are the names of functions that throw. */
  needs: string[];
  isNull: boolean;
}

function stubsOf(declaration: ts.Node): Stub[] {
  return classes
    .ownDeclarationsOf(declaration)
    .filter(analysis.mayDisable)
    .flatMap((part) => {
      const { node, content, getter, setter } = part;
      const functions = [content, getter, setter].flatMap((each) => ast.asFunction(each) ?? []);
      const [needs] =
        functions.length > 0 ? functions.map(namesNeededToThrow).filter(Boolean) : [[]];
      const isNull =
        functions.length === 0 &&
        !!content &&
        !ast.mentionsKeyword(node, ts.SyntaxKind.NeverKeyword);
      return needs ? { declaration, part, needs, isNull } : [];
    });
}

function memberOfStub({ declaration, part }: Stub, codebase: TypedCodebase): Member | undefined {
  const key = classes.keyOf(part.nameNode, codebase);
  if (key === undefined) return undefined;
  return classes.ownMember(classes.classOf(declaration, codebase), { ...part, key });
}

export const hiddenNamesIn = cached((codebase: TypedCodebase) => new HiddenNames(codebase));

export class HiddenNames {
  /** Hidden by a contract, a throw or a type. */
  readonly certain = new Set<string>();
  /** Inherited methods that may fail on some class, though they are not hidden themselves. */
  readonly failing = new Set<string>();
  /** Whether `object[CONSTANT]` must be resolved, which only pays once something is hidden. */
  readonly needsConstants: boolean;
  readonly codebase: TypedCodebase;
  /** The members with a computed name that are hidden by `null` or `@hidden`. */
  readonly #computed = new Set<string>();
  readonly #filesInDoubt = new Map<string, string[]>();
  readonly #answers = new Map<string, boolean>();

  constructor(codebase: TypedCodebase) {
    this.codebase = codebase;
    const { settings, program } = codebase;
    for (const setting of settings.contracts.flatMap(({ hide = [] }) => hide)) {
      this.certain.add(classes.refOfSetting(setting).key);
    }
    let throwing: Set<string> | undefined;
    const throws = (name: string): boolean => (throwing ??= throwingNamesIn(program)).has(name);
    for (const [fileName, outline] of outlinesByFile(classes.tagFilterOf(codebase))(program)) {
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
    return indexedResult(this.codebase.program, fileName, key, (program) => {
      const codebase = classes.codebaseOf(program, this.codebase.settings);
      const source = program.getSourceFile(fileName) as ts.SourceFile;
      return work(hidingCandidatesByFile(classes.tagFilterOf(codebase))(source), codebase);
    });
  }
}

function keysHiddenBy(
  { hidingClasses, tagged, stubs }: Candidates,
  codebase: TypedCodebase,
): Record<'certain' | 'computed' | 'failing', string[]> {
  const [certain, computed, failing]: [string[], string[], string[]] = [[], [], []];
  const confirm = (member: Member | undefined, isDoubtful: boolean): void => {
    if (!member || !isHiding(member)) return;
    (isDoubtful ? computed : certain).push(member.key);
    if (!isDoubtful) failing.push(...keysThatFailThrough(member));
  };
  for (const node of hidingClasses) {
    const cls = classes.classOf(node, codebase);
    if (hasCastParent(node) || analysis.listContractsOf(cls).length > 0)
      for (const { key } of analysis.hiddenByClass(cls).values()) certain.push(key);
    if (hasPrivateStatic(node)) failing.push(...keysThatNeedOwnClass(cls));
  }
  for (const candidate of tagged) {
    const { node, name } = candidate;
    const tags = hidingTagsOn(node, codebase.settings);
    const isSure = tags.some(isUnambiguousTag) || classes.hasContractDecorator(node, codebase);
    const key = isSure || tags.length > 0 ? classes.keyOf(name, codebase) : undefined;
    if (key === undefined) continue;
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    if (isSure && !ts.isClassLike(node.parent)) certain.push(key);
    else confirm(classes.memberOfCandidate(candidate, codebase), !isSure);
  }
  for (const stub of stubs) confirm(memberOfStub(stub, codebase), stub.isNull);
  return { certain, computed, failing };
}

function hidingTagsOn(node: ts.Node, settings: Settings): string[] {
  const { tags } = classes.knownTagsOf(settings);
  return ast
    .docTagsOn(node)
    .map(({ name }) => name)
    .filter((name) =>
      ['hide', 'inheritOnly', 'notInheritable'].includes(tags.get(name)?.kind ?? ''),
    );
}

/** `@hidden` usually means "not in the docs". */
function isUnambiguousTag(name: string): boolean {
  return name !== 'hidden';
}

function hasCastParent(node: ts.Node): boolean {
  const clause = ast.extendsClauseOf(node);
  return !!clause && !ast.isAmbient(node) && ast.castsOf(clause.expression).length > 0;
}

function hasPrivateStatic(node: ts.Node): boolean {
  return (ts.isClassLike(node) ? node.members : []).some(
    (each) => each.name && ts.isPrivateIdentifier(each.name) && ast.isStaticElement(each),
  );
}

function isHiding(member: Member | undefined): boolean {
  return !!member && analysis.reasonsHiddenByDeclaration(member).length > 0;
}
