// What extends a class. Each function reads the whole program, so call it last.
import type ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member } from '../../classes';
import { append, cached } from '../../util';
import { ownFilesOf } from './class-uses';

/** The project's classes, as written, that inherit from a class at any depth. */
export function descendantsOf(cls: ClassModel, codebase = cls.codebase): readonly ClassModel[] {
  return subclassesByAncestor(codebase).get(cls.declaration) ?? [];
}

/** Like `descendantsOf`, but includes a class for each application of a mixin. */
export function descendantsWithMixinsOf({
  declaration,
  codebase,
}: ClassModel): readonly ClassModel[] {
  return linksByAncestor(codebase).get(declaration) ?? [];
}

const subclassesByAncestor = cached((codebase: Codebase) =>
  groupByAncestor(ownSubclassesOf(codebase)),
);
const linksByAncestor = cached((codebase: Codebase) => groupByAncestor(allLinksOf(codebase)));

/** A parent may be imported under any name, so every `extends` clause has to be resolved. */
function groupByAncestor(subclasses: ClassModel[]): Map<ts.Node, ClassModel[]> {
  const byAncestor = new Map<ts.Node, ClassModel[]>();
  for (const cls of subclasses) {
    for (const ancestor of new Set(classes.ancestorsOf(cls).map((link) => link.declaration)))
      append(byAncestor, ancestor, cls);
  }
  return byAncestor;
}

function ownSubclassesOf(codebase: Codebase): ClassModel[] {
  return ownFilesOf(codebase)
    .flatMap(classes.subclassesIn)
    .map((node) => classes.classOf(node, codebase));
}

/** Each class that the project creates by calling a mixin. */
export const appliedMixinsOf = cached((codebase: Codebase) =>
  ownFilesOf(codebase).flatMap((source) =>
    classes.mixinLinksIn(codebase, source).map(({ link }) => link),
  ),
);

/** The project's subclasses, applied mixins and ancestors that have code, in a stable order. */
export const allLinksOf = cached((codebase: Codebase): ClassModel[] => {
  const links = new Set<ClassModel>();
  for (const start of [...ownSubclassesOf(codebase), ...appliedMixinsOf(codebase)]) {
    for (const link of classes.chainOf(start)) {
      if (links.has(link)) break;
      links.add(link);
    }
  }
  const fileOf = ({ declaration }: ClassModel): string => declaration.getSourceFile().fileName;
  return [...links]
    .filter(({ declaration, type }) => !type && !ast.isAmbient(declaration))
    .sort(
      (one, other) =>
        fileOf(one).localeCompare(fileOf(other), 'en') ||
        one.declaration.pos - other.declaration.pos,
    );
});

/** The subclasses that inherit a method without overriding it. */
export function inheritorsOf(member: Member): ClassModel[] {
  return descendantsOf(member.owner).filter(
    (cls) => classes.findMember(cls, member)?.node === member.node,
  );
}
