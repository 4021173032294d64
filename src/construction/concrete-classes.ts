// Which classes can be constructed, and so must have every member that their ancestors ask for.
import ts from 'typescript';
import { contractsOnMember } from '../contracts/lookup';
import { isAbstractClass } from '../effects/abstract-classes';
import { chainOf, extendsParameter } from '../hierarchy/ancestors';
import { parentExpressionOf } from '../hierarchy/heritage';
import type { ClassModel } from '../hierarchy/model';
import { applicationOf } from '../hierarchy/scopes';
import { isTypeOnly } from '../members/member-traits';
import { findMember } from '../members/members';
import type { MemberRef } from '../symbols/keys';
import { enclosingFunction } from '../syntax/functions';
import { isAmbient } from '../syntax/modifiers';
import { contains } from '../syntax/walk';

/** A mixin in the class's own `extends` clause supplies a member on its behalf. */
export function suppliesMember(cls: ClassModel, ref: MemberRef): boolean {
  const member = findMember(cls, ref);
  if (!member || isTypeOnly(member)) return false;
  const [application, clause] = [applicationOf(member.owner), parentExpressionOf(cls)];
  const isMixedIn = !!application && !!clause && contains(clause, application);
  const isImposing = contractsOnMember(member).some(({ kind }) => kind === 'mustOverride');
  return member.owner === cls || (isMixedIn && !isImposing);
}

/** A mixin's class is a part of other classes, and so is a class written in an `extends` clause. */
export function isConcrete(cls: ClassModel): boolean {
  const { declaration } = cls;
  const isPart =
    (!!enclosingFunction(declaration) && [...chainOf(cls)].some(extendsParameter)) ||
    !!ts.findAncestor(declaration.parent, (outer) =>
      ts.isClassLike(outer) ? 'quit' : ts.isHeritageClause(outer),
    );
  return !isPart && !isAbstractClass(cls) && !isAmbient(declaration);
}
