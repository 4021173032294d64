// Which classes can be constructed, and so must have every member that their ancestors ask for.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, MemberRef } from '../../classes';
import { isAbstractClass } from '../effects/abstract-classes';

/** Whether a class implements a member itself, or through a mixin in its own `extends` clause. */
export function suppliesMember(cls: ClassModel, ref: MemberRef): boolean {
  const member = classes.findMember(cls, ref);
  if (!member || classes.isTypeOnly(member)) return false;
  const [application, clause] = [
    classes.applicationOf(member.owner),
    classes.parentExpressionOf(cls),
  ];
  const isMixedIn = !!application && !!clause && ast.contains(clause, application);
  const isImposing = classes.contractsOnMember(member).some(({ kind }) => kind === 'mustOverride');
  return member.owner === cls || (isMixedIn && !isImposing);
}

/** Not abstract, not ambient, and not just a base: a mixin's class, or one written in `extends`. */
export function isConcrete(cls: ClassModel): boolean {
  const { declaration } = cls;
  const isPart =
    (!!ast.enclosingFunction(declaration) &&
      [...classes.chainOf(cls)].some(classes.extendsParameter)) ||
    !!ts.findAncestor(declaration.parent, (outer) =>
      ts.isClassLike(outer) ? 'quit' : ts.isHeritageClause(outer),
    );
  return !isPart && !isAbstractClass(cls) && !ast.isAmbient(declaration);
}
