import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Contract, ContractKind, Member, TypedCodebase } from '../../classes';
import { typoBetween } from '../../util';

const CLASS_KINDS: ContractKind[] = ['final', 'hide', 'inheritOnly'];

/** A contract that can have no effect, or that no subclass could obey. */
export type IneffectiveContract = { contract: Contract } & (
  | { fault: 'misplaced'; place: string }
  | { fault: 'missingLink' | 'notInherited'; name: string; meant?: string }
  | { fault: 'finalAbstract'; member: string }
  | { fault: 'pointless' | 'unkeepable'; why: string }
);

export function ineffectiveContractsIn(
  cls: ClassModel,
  codebase: TypedCodebase,
): IneffectiveContract[] {
  const members = classes.unmergedMembersOf(cls);
  const lists = analysis.listContractsOf(cls);
  const { declaration } = cls;
  const hiding = [...lists, ...members.flatMap((each) => analysis.hideContractOf(each) ?? [])];
  return [
    ...classes
      .contractsOnClass(cls)
      .filter(({ kind }) => !CLASS_KINDS.includes(kind))
      .map(misplaced),
    ...(ts.isClassLike(declaration) ? declaration.members : [])
      .filter(ts.isConstructorDeclaration)
      .flatMap((node) => classes.contractsWrittenOn(node, cls, cls.name))
      // Documentation tools use `@hide` and `@hidden` to leave a constructor out.
      .filter(({ kind }) => kind !== 'hide')
      .map(misplaced),
    ...classes.finalContractsOf(cls).flatMap(openMemberUnder),
    ...members.flatMap((member) =>
      classes
        .contractsOnMember(member)
        .flatMap((contract) => faultOnMember(contract, member) ?? []),
    ),
    ...lists.flatMap((contract) => uninheritedNamesIn(contract, codebase)),
    ...hiding.flatMap((contract) => brokenLinksIn(contract, codebase)),
  ].filter(({ contract }) => !namesPredecessor(contract));
}

function misplaced(contract: Contract): IneffectiveContract {
  const place = CLASS_KINDS.includes(contract.kind) ? 'the class' : 'a member of the class';
  return { contract, fault: 'misplaced', place };
}

function isUnimplemented(member: Member): boolean {
  return (
    classes.isAbstract(member) ||
    (classes.isTaggedAbstract(member) && analysis.bodyKindOf(member) === 'fails')
  );
}

const openMembersAlong = analysis.unimplementedMembersBy(isUnimplemented);

/** A final class that needs a subclass. `@sealed` may allow those of its own package. */
function openMemberUnder(contract: Contract): IneffectiveContract[] {
  const { owner, tag } = contract;
  const open = (tag === 'sealed' ? [] : openMembersAlong(owner)).find(
    (member) => member.owner === owner || analysis.isAbstractClass(owner),
  );
  return open ? [{ contract, fault: 'finalAbstract', member: open.name }] : [];
}

/** `@replaces oldName` documents what an API supersedes, and is not our tag. */
function namesPredecessor({ kind, reason = '' }: Contract): boolean {
  return kind === 'replaces' && /^\S+$/.test(reason);
}

function faultOnMember(contract: Contract, member: Member): IneffectiveContract | undefined {
  if (contract.kind === 'inheritOnly') return misplaced(contract);
  const obstacle = obstacleTo(contract, member);
  if (obstacle !== undefined) return { contract, fault: 'unkeepable', why: obstacle };
  const why = whyPointless(contract, member);
  return why === undefined ? undefined : { contract, fault: 'pointless', why };
}

function whyPointless({ kind }: Contract, member: Member): string | undefined {
  const { owner } = member;
  if (kind === 'replaces') {
    const mayOverride =
      !!classes.overriddenBy(member) ||
      member.key in Object.prototype ||
      !classes.hasCompleteChain(owner) ||
      classes.extendsParameter(owner) ||
      !!analysis.findRuntimeMember(classes.parentOf(owner), member);
    return mayOverride ? undefined : 'it overrides nothing';
  }
  if (kind !== 'replaceable') return undefined;
  if (classes.isAbstract(member)) return 'it is abstract, so there is nothing to replace';
  if (classes.isPrivate(member) || classes.isFinal(member)) return 'no subclass may override it';
  const [contract] = classes.contractsFrom(owner, member, 'callSuper');
  return contract && `overrides must call it all the same (${contract.source})`;
}

function obstacleTo({ kind }: Contract, member: Member): string | undefined {
  if (kind === 'final') {
    return isUnimplemented(member) ? 'it is abstract, so a subclass has to override it' : undefined;
  }
  if (kind === 'callSuper') {
    if (isUnimplemented(member)) return 'it is abstract, so there is nothing to call';
    const isOnInstance =
      member.kind === 'field' && !member.isStatic && member.origin !== 'attached';
    return isOnInstance ? 'it is a field, which `super` cannot reach' : undefined;
  }
  if (kind !== 'mustOverride') return undefined;
  if (classes.isPrivate(member)) return 'it is private, so no subclass can override it';
  return classes.isFinal(member) ? 'it is final, so no subclass may override it' : undefined;
}

function nearestName(name: string, cls: ClassModel | undefined): string | undefined {
  return classes.allMembersOf(cls).find((member) => typoBetween(name, member.name))?.name;
}

/** The names in a class-level list that the class does not inherit. */
function uninheritedNamesIn(contract: Contract, { checker }: TypedCodebase): IneffectiveContract[] {
  const { owner, names = [], reason = '', isSpaced = false } = contract;
  const parent = classes.parentOf(owner);
  const clause = ast.extendsClauseOf(owner.declaration);
  if (clause && !classes.hasCompleteChain(owner)) return [];
  const unknownNames = names.filter(
    (name) =>
      !(name in Object.prototype) &&
      ![false, true].some((isStatic) =>
        classes.findMember(parent, { key: classes.keyOfText(name), isStatic }),
      ) &&
      !(clause && checker.getTypeAtLocation(clause).getProperty(name)),
  );
  const found = unknownNames.map((name) => ({
    contract,
    fault: 'notInherited' as const,
    name,
    meant: nearestName(name, parent),
  }));
  // Documentation tools have a `@hide` too, after which a sentence may follow.
  const isProse =
    contract.kind === 'hide' &&
    unknownNames.length === names.length &&
    found.every(({ meant }) => meant === undefined) &&
    (isSpaced || /^\p{Ll}/u.test(reason) || /^\p{Lu}\p{Ll}*$/u.test(names[0] ?? ''));
  return isProse ? [] : found;
}

function brokenLinksIn(contract: Contract, { checker }: TypedCodebase): IneffectiveContract[] {
  const { owner, links = [], declaration } = contract;
  if (!declaration || !classes.hasCompleteChain(owner)) return [];
  return links.flatMap((link) => {
    const name = classes.memberNameOfLink(link, owner);
    if (name === undefined || classes.linkedMemberOf(link, owner)) return [];
    const { Alias, Type, Value } = ts.SymbolFlags;
    // A bare name may also be a function in scope, or a class that the file does not import.
    const isOtherThing =
      link.startsWith(name) &&
      (/^\p{Lu}/u.test(name) ||
        checker
          .getSymbolsInScope(declaration, Alias | Type | Value)
          .some((each) => each.name === name));
    const isUndeclared = !!checker.getTypeAtLocation(owner.declaration).getProperty(name);
    return isOtherThing || isUndeclared
      ? []
      : [{ contract, fault: 'missingLink', name, meant: nearestName(name, owner) }];
  });
}

/** The range of a name in the text after a contract's tag, or else that of the tag. */
export function rangeOfName(
  { declaration, range }: Contract,
  name: string,
): ts.TextRange | undefined {
  if (!declaration || !range) return range;
  const text = declaration.getSourceFile().text.slice(range.end, declaration.end);
  const word = Array.from(text.matchAll(/[\p{ID_Continue}$]+/gu)).find(([each]) => each === name);
  return word ? { pos: range.end + word.index, end: range.end + word.index + name.length } : range;
}
