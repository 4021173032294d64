import ts from 'typescript';
import * as ast from '../../ast';
import { cached, cachedAlongChain, remember } from '../../util';
import { chainOf, parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { isPrivateName, type MemberRef, memberId } from '../symbols/keys';
import { declaredMembersOf, type MemberData } from './declared-members';
import { bindsItself } from './self-binding';

const LINKS_PER_STEP = 100;

const tableOf = cachedAlongChain<ClassModel, MemberTable>(parentOf, (cls, above) => {
  if (above && (above.depth + 1) % LINKS_PER_STEP === 0) resolveInChecker(cls);
  return new MemberTable(cls, above);
});

/** The checker resolves base classes recursively, so a long chain is resolved in steps. */
function resolveInChecker({ declaration, codebase }: ClassModel): void {
  const clause = ast.extendsClauseOf(declaration);
  if (clause) codebase.checker?.getTypeAtLocation(clause);
}

/** What a class declares, without the cost of `membersOf`. It may stay the same across edits. */
export function memberDataOf(cls: ClassModel): readonly MemberData[] {
  return tableOf(cls).allData;
}

export function membersOf(cls: ClassModel): readonly Member[] {
  return tableOf(cls).members;
}

/** The members without those that are copied from elsewhere, or added by a merged interface. */
export function unmergedMembersOf(cls: ClassModel): Member[] {
  return membersOf(cls).filter(({ origin }) => origin !== 'merged');
}

export function ownMember(cls: ClassModel, ref: MemberRef): Member | undefined {
  return tableOf(cls).own(memberId(ref));
}

/** The nearest declaration of a member, in the class or above it. */
export function findMember(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  if (!cls) return undefined;
  return isPrivateName(ref) ? ownMember(cls, ref) : tableOf(cls).find(memberId(ref));
}

/** The declaration that a member overrides. Cached, because a miss walks the whole chain. */
export const overriddenBy = cached((member: Member): Member | undefined =>
  isPrivateName(member) ? undefined : findMember(parentOf(member.owner), member),
);

/** The topmost declaration of a member. */
export const firstDeclarationOf = cachedAlongChain<Member, Member>(
  overriddenBy,
  (member, first) => first ?? member,
);

/** The nearest declaration of every member that a class has or inherits. */
export function allMembersOf(cls: ClassModel | undefined): Member[] {
  const nearest = new Map<string, Member>();
  for (const link of chainOf(cls)) {
    for (const member of membersOf(link)) {
      const id = memberId(member);
      if (!nearest.has(id) && (link === cls || !isPrivateName(member))) nearest.set(id, member);
    }
  }
  return [...nearest.values()];
}

const dataById = cached(
  (allData: readonly MemberData[]) => new Map(allData.map((data) => [memberId(data), data])),
);

/** The members of one class. Few of an ancestor's are ever needed, so each is created lazily. */
class MemberTable {
  readonly depth: number;
  readonly allData: readonly MemberData[];
  readonly #cls: ClassModel;
  readonly #above: MemberTable | undefined;
  readonly #byId: Map<string, MemberData>;
  readonly #made = new Map<MemberData, Member | undefined>();
  #members?: Member[];

  constructor(cls: ClassModel, above: MemberTable | undefined) {
    this.depth = above ? above.depth + 1 : 0;
    this.allData = declaredMembersOf(cls);
    this.#cls = cls;
    this.#above = above;
    this.#byId = dataById(this.allData);
    // These consult the ancestors. Created lazily, they would recurse through a long chain.
    for (const data of outsideClassBody(this.allData)) this.#memberFor(data);
  }

  get members(): readonly Member[] {
    return (this.#members ??= this.allData
      .map((data) => this.#memberFor(data))
      .filter((member) => member !== undefined));
  }

  own(id: string): Member | undefined {
    const data = this.#byId.get(id);
    return data && this.#memberFor(data);
  }

  /** The nearest declaration, in this class or an ancestor. */
  find(id: string): Member | undefined {
    let member = this.own(id);
    for (let table = this.#above; table && !member; table = table.#above) member = table.own(id);
    return member;
  }

  #memberFor(data: MemberData): Member | undefined {
    return remember(this.#made, data, () => {
      const member = { owner: this.#cls, ...data };
      const isOwn =
        data.origin === 'written' || isOwnMember(member, this.#above?.find(memberId(data)));
      return isOwn ? member : undefined;
    });
  }
}

const outsideClassBody = cached((allData: readonly MemberData[]) =>
  allData.filter(({ origin }) => origin !== 'written'),
);

/** An assignment declares nothing where it calls a setter, binds a method, or fills a typed field. */
function isOwnMember(member: Member, inherited: Member | undefined): boolean {
  const { origin, node, value, nameNode, owner } = member;
  // A merged interface may restate the parent: `interface Leaf extends Base, Extras {}`.
  if (origin === 'merged') return inherited?.node !== node;
  if (inherited?.kind === 'accessor' && ts.isBinaryExpression(node)) return false;
  if (origin === 'attached') return true;
  const block = ast.statementOf(node)?.parent;
  const mayDeclare =
    inherited?.kind === 'method'
      ? !!block && ts.isFunctionLike(block.parent)
      : ast.isJavaScript(node);
  return mayDeclare && !bindsItself(value, nameNode, owner.codebase);
}
