// A contract in the settings has no node, so it is reported where its class is declared or extended.
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, MemberRef } from '../../classes';
import { typoBetween } from '../../util';

/** `mustOverride` may name a member that only subclasses have. */
const KINDS = ['final', 'callSuper', 'hide', 'lifecycle', 'replaces', 'replaceable'] as const;

type UnknownMember = Record<'advice' | 'kind' | 'name' | 'owner', string>;

/** The faults of a class's own contracts, and of the packages' classes that it directly builds on. */
export function unknownMembersFor(cls: ClassModel): UnknownMember[] {
  if (cls.codebase.settings.contracts.every(({ preset }) => preset !== undefined)) return [];
  const ancestors = classes.ancestorsOf(cls);
  return [cls, ...(ancestors.some(classes.isOwnClass) ? [] : ancestors)].flatMap(unknownMembersOf);
}

function unknownMembersOf(owner: ClassModel): UnknownMember[] {
  const entries = classes.contractSettingsFor(owner).filter(({ preset }) => preset === undefined);
  return entries.flatMap((entry) =>
    KINDS.flatMap((kind) => {
      const members = entry[kind];
      return (Array.isArray(members) ? members : [])
        .map(classes.refOfSetting)
        .filter((ref) => lacks(owner, ref))
        .filter(
          (ref) =>
            entry.package !== undefined ||
            classesOfSameName(owner).every((each) => lacks(each, ref)),
        )
        .map((ref) => ({
          owner: owner.name,
          kind,
          name: classes.nameOfKey(ref.key),
          advice: adviceOnName(ref, owner),
        }));
    }),
  );
}

function lacks(cls: ClassModel, ref: MemberRef): boolean {
  const isBuiltInName = ref.key in (ref.isStatic ? Function.prototype : Object.prototype);
  if (
    isBuiltInName ||
    !classes.hasCompleteChain(cls) ||
    (classes.findMember(cls, ref) ?? analysis.findRuntimeMember(cls, ref))
  ) {
    return false;
  }
  // JavaScript declares a member by assigning it in any method.
  return ![...classes.chainOf(cls)].some(
    ({ codebase, declaration }) =>
      !ref.isStatic && codebase.checker?.getTypeAtLocation(declaration).getProperty(ref.key),
  );
}

/** An entry without a package is about every class of its name, and may be meant for another. */
function classesOfSameName({ name, codebase }: ClassModel): ClassModel[] {
  return codebase.program
    .getSourceFiles()
    .filter(({ text }) => text.includes(name))
    .flatMap(ast.classesIn)
    .map((declaration) => classes.classOf(declaration, codebase))
    .filter((each) => each.name === name);
}

function adviceOnName({ key, isStatic }: MemberRef, cls: ClassModel): string {
  const otherSide = isStatic ? `'${key}'` : `{ name: '${key}', static: true }`;
  const meant = classes.findMember(cls, { key, isStatic: !isStatic })
    ? otherSide
    : classes
        .allMembersOf(cls)
        .find((each) => each.isStatic === isStatic && typoBetween(key, each.name))?.name;
  return meant === undefined ? 'Correct the name, or remove it.' : `Did you mean \`${meant}\`?`;
}
