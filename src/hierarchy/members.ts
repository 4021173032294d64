import ts from 'typescript';
import { append, cachedAlongChain } from '../syntax/cache';
import { extendsClauseOf } from '../syntax/classes';
import { statementOf } from '../syntax/expressions';
import { isJavaScript } from '../syntax/modifiers';
import { bindsItself } from '../syntax/writes';
import { chainOf, parentOf } from './ancestors';
import { declaredMembersOf } from './declared-members';
import { isPrivateName, slotOf } from './keys';
import type { ClassModel, Member, MemberRef } from './model';

const LINKS_PER_STEP = 100;

/**
 * A stretch of a chain without forks shares one table, so that a lookup costs the same in a chain
 * of ten classes as in one of a thousand.
 */
interface Stretch {
  entries: Map<string, { depth: number; member: Member }[]>;
  deepest: number;
  forksFrom: Place | undefined;
}

interface Place {
  stretch: Stretch;
  depth: number;
  members: Member[];
  own: Map<string, Member>;
}

const placeOf = cachedAlongChain<ClassModel, Place>(parentOf, (cls, above) => {
  const depth = above ? above.depth + 1 : 0;
  if (depth > 0 && depth % LINKS_PER_STEP === 0) resolveInChecker(cls);
  const members = declaredMembersOf(cls).filter(
    (member) => member.origin === 'written' || isOwnMember(member, lookUp(above, slotOf(member))),
  );
  const stretch: Stretch =
    above && above.stretch.deepest === above.depth
      ? above.stretch
      : { entries: new Map(), deepest: depth, forksFrom: above };
  stretch.deepest = depth;
  const own = new Map<string, Member>();
  for (const member of members) {
    const slot = slotOf(member);
    own.set(slot, member);
    if (!isPrivateName(member)) append(stretch.entries, slot, { depth, member });
  }
  return { stretch, depth, members, own };
});

/** The checker recurses through a chain when first asked, so it is led down a long one in steps. */
function resolveInChecker({ declaration, codebase }: ClassModel): void {
  const clause = extendsClauseOf(declaration);
  if (clause) codebase.checker?.getTypeAtLocation(clause);
}

function lookUp(start: Place | undefined, slot: string): Member | undefined {
  for (let place = start; place; place = place.stretch.forksFrom) {
    const entries = place.stretch.entries.get(slot) ?? [];
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((entries[middle]?.depth ?? 0) <= place.depth) low = middle + 1;
      else high = middle;
    }
    if (low > 0) return entries[low - 1]?.member;
  }
  return undefined;
}

/** An assignment declares nothing where it calls a setter, binds a method, or fills a typed field. */
function isOwnMember(member: Member, inherited: Member | undefined): boolean {
  const { origin, node, value, nameNode } = member;
  // A merged interface may restate the parent: `interface Leaf extends Base, Extras {}`.
  if (origin === 'merged') return inherited?.node !== node;
  if (inherited?.kind === 'accessor' && ts.isBinaryExpression(node)) return false;
  if (origin === 'attached') return true;
  if (inherited?.kind !== 'method') return isJavaScript(node) && !bindsItself(value, nameNode);
  const block = statementOf(node)?.parent;
  return !!block && ts.isFunctionLike(block.parent) && !bindsItself(value, nameNode);
}

export function membersOf(cls: ClassModel): readonly Member[] {
  return placeOf(cls).members;
}

export function ownMember(cls: ClassModel, ref: MemberRef): Member | undefined {
  return placeOf(cls).own.get(slotOf(ref));
}

/** The nearest declaration of a member, in the class or above it. */
export function findMember(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  if (!cls) return undefined;
  return isPrivateName(ref) ? ownMember(cls, ref) : lookUp(placeOf(cls), slotOf(ref));
}

/** The declaration that a member replaces. */
export function overriddenBy(member: Member): Member | undefined {
  return isPrivateName(member) ? undefined : findMember(parentOf(member.owner), member);
}

/** The topmost declaration of a member. */
export const firstDeclarationOf = cachedAlongChain<Member, Member>(
  overriddenBy,
  (member, first) => first ?? member,
);

/** The nearest declaration of every member that a class has or inherits. */
export function allMembersOf(cls: ClassModel | undefined): Member[] {
  const nearest = new Map<string, Member>();
  for (const link of chainOf(cls)) {
    for (const [slot, member] of placeOf(link).own) {
      if (!nearest.has(slot) && (link === cls || !isPrivateName(member))) nearest.set(slot, member);
    }
  }
  return [...nearest.values()];
}
