// A static list or map that replaces the inherited one, and lacks an entry that an ancestor needs.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, MemberRef } from '../../classes';
import { excerptOf, listOf } from '../../util';
import { type Fault, namesOf } from './messages';

const OBSERVED: MemberRef = { key: 'observedAttributes', isStatic: true };
const ON_CHANGE: MemberRef = { key: 'attributeChangedCallback', isStatic: false };

interface ListEntry {
  node: ts.Node;
  /** Its name or string, where that is known. */
  key: string | undefined;
  list: Member;
}

export function dropsEntries(member: Member): Fault | undefined {
  const literal = member.isStatic ? listLiteralOf(member) : undefined;
  if (!literal || ast.partsOfLiteral(literal).some(isSpread)) return undefined;
  const base = analysis.runtimeBaseOf(member);
  if (!base || listLiteralOf(base)?.kind !== literal.kind) return dropsComputedAttributes(member);
  const dropped = neededEntriesMissingFrom(member, base);
  if (!dropped[0]) return undefined;
  const entries = listOf(dropped.map(({ key, node }) => key ?? excerptOf(node)));
  return { messageId: 'dropsEntries', data: { ...namesOf(member, dropped[0].list), entries } };
}

/** A framework's getter computes the list from the class, and Lit's also initializes the class. */
function dropsComputedAttributes(member: Member): Fault | undefined {
  const base = member.key === OBSERVED.key ? classes.overriddenBy(member) : undefined;
  if (!base?.getter || !classes.isOnlyInTypings(base.owner)) return undefined;
  // A getter that calls one of the framework's methods does that work itself.
  if (analysis.selfUsesOf(analysis.ownBodyOf(member, 'get')).some(({ isCalled }) => isCalled))
    return undefined;
  if (!isStillHandled(base, member.owner)) return undefined;
  const entries = 'the attributes that it works out';
  return { messageId: 'dropsEntries', data: { ...namesOf(member, base), entries } };
}

function neededEntriesMissingFrom(member: Member, base: Member): ListEntry[] {
  const own = entriesOfList(member);
  const dropped = inheritedEntriesOf(base).filter(
    (entry) => !own.some((each) => mayBeSame(each, entry)),
  );
  if (dropped.length === 0) return [];
  if (isObservedList(member))
    return dropped.filter((entry) => isStillHandled(entry.list, member.owner));
  const needed = dropped.filter((entry) => isOnlySourceOfField(entry, member.owner));
  return needed.length > 0 && isReadWithoutMerging(member) ? needed : [];
}

/** An entry whose value is unknown may equal any literal, but not a constant of another name. */
function mayBeSame(one: ListEntry, other: ListEntry): boolean {
  if (one.key !== undefined && other.key !== undefined) return one.key === other.key;
  const [name, otherName] = [ast.lastNameOf(one.node), ast.lastNameOf(other.node)];
  return name === undefined || otherName === undefined || name === otherName;
}

function listLiteralOf({ value, getter }: Member): ts.Expression | undefined {
  const list = ast.onlyResultOf(ast.asFunction(getter)) ?? ast.unwrap(value);
  return list && ast.makesObject(list) && !ts.isNewExpression(list) ? list : undefined;
}

function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.SpreadElement {
  return ts.isSpreadElement(node) || ts.isSpreadAssignment(node);
}

function entriesOfList(list: Member): ListEntry[] {
  return ast
    .partsOfLiteral(listLiteralOf(list))
    .filter((part) => !isSpread(part))
    .map((part) => (ts.isObjectLiteralElement(part) ? (part.name ?? part) : part))
    .map((node) => ({ node, key: classes.keyOf(node, list.owner.codebase), list }));
}

/** The entries of a list, and of the inherited lists that it spreads. */
function inheritedEntriesOf(nearest: Member): ListEntry[] {
  const lists = [nearest];
  for (const list of lists) {
    const spreadsInherited = ast
      .partsOfLiteral(listLiteralOf(list))
      .filter(isSpread)
      .some((spread) => ast.mentionsMember(spread, list.key));
    const above = spreadsInherited && analysis.runtimeBaseOf(list);
    if (above) lists.push(above);
  }
  return lists.flatMap(entriesOfList);
}

/** `observedAttributes`, or a list that its getter is made from. */
function isObservedList({ key, owner }: Member): boolean {
  if (key === OBSERVED.key) return true;
  const body = analysis.ownBodyOf(analysis.findRuntimeMember(owner, OBSERVED), 'get');
  const isRead = analysis.selfUsesOf(body).some((use) => use.key === key && !use.isOnParent);
  return isRead && !!body && !walksChain(body.code);
}

/** A class that replaces the callback as well has no use for the attributes that it handled. */
function isStillHandled(list: Member, cls: ClassModel): boolean {
  const body = analysis.ownBodyOf(classes.ownMember(cls, ON_CHANGE));
  return (
    !body || !classes.ownMember(list.owner, ON_CHANGE) || analysis.superUsesOf(body).length > 0
  );
}

/**
 * The base reads a field of the entry's name that no code sets, as with injected dependencies:
 * https://github.com/WoWAnalyzer/WoWAnalyzer/commit/00719f57ed66c0413e46d4eada83032aa1e24e8e
 */
function isOnlySourceOfField({ key, list }: ListEntry, cls: ClassModel): boolean {
  if (key === undefined) return false;
  const declared = classes.findMember(cls, { key, isStatic: false });
  if (declared && !classes.isBareField(declared)) return false;
  const usesIn = (link: ClassModel): SelfUse[] =>
    analysis.selfUsesInClass(link, false).filter((use) => use.key === key);
  return (
    usesIn(list.owner).some(({ node }) => analysis.failureOnUndefined(node)) &&
    ![...classes.chainOf(cls)].flatMap(usesIn).some(({ writes }) => writes)
  );
}

/** Many frameworks merge such lists along the chain, so only the project's own plain read counts. */
function isReadWithoutMerging({ key, owner }: Member): boolean {
  if (!classes.hasCompleteChain(owner) || classes.ancestorsOf(owner).some(classes.isOnlyInTypings))
    return false;
  const readers = analysis
    .usesOfKey(owner.codebase, key)
    .filter(
      (use) => analysis.usageOfUse(use).reads && !isSpread(ast.outermostWrapper(use.node).parent),
    )
    .map(({ node }) => ast.enclosingFunction(node) ?? node.getSourceFile());
  return readers.length > 0 && !readers.some(walksChain);
}

function walksChain(code: ts.Node): boolean {
  return ast.mentionsMember(code, 'getPrototypeOf', '__proto__');
}
