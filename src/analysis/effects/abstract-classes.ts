// Whether a class is abstract, also where JavaScript has no keyword for it.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, MemberRef } from '../../classes';
import type { Branch } from '../flow/graph';
import { alwaysRuns } from '../flow/paths';
import { constructorBodyOf, ownBodiesOf } from './bodies';
import { unimplementedMembersBy } from './stubs';
import { onlyFails, saysNotImplemented } from './throwing';

/** Whether a class is declared abstract: by the keyword, the tag, or a check of `new.target`. */
export function isAbstractClass(cls: ClassModel): boolean {
  const { declaration } = cls;
  return (
    ast.hasModifier(declaration, ts.SyntaxKind.AbstractKeyword) ||
    ast.hasDocTag([declaration], 'abstract') ||
    throwsIfConstructedDirectly(cls)
  );
}

/** `if (new.target === Name) throw …`, which is how JavaScript says `abstract`. */
function throwsIfConstructedDirectly(cls: ClassModel): boolean {
  const constructor = constructorBodyOf(cls);
  const isNewTarget = (side: ts.Expression): boolean => {
    const { root, names } = ast.accessPathOf(side);
    return (
      ts.isMetaProperty(root) ||
      (ast.isThis(root) && names.slice(0, 1).map(ast.textOfName).includes('constructor'))
    );
  };
  const isThisClass = (side: ts.Expression): boolean =>
    ts.isStringLiteralLike(side)
      ? side.text === cls.name
      : classes.classNamedBy(ast.objectOf(side, 'name') ?? side, cls.codebase) === cls;
  const isOtherClass = ({ test, outcome }: Branch): boolean => {
    const equality = ast.equalityIn(test);
    const sides = equality ? [equality.left, equality.right] : [];
    return equality?.isEqual !== outcome && sides.some(isNewTarget) && sides.some(isThisClass);
  };
  return !!constructor && alwaysRuns(constructor.code, [], { ignores: isOtherClass });
}

/** The members that a class and its ancestors leave to subclasses by a "not implemented" stub. */
const stubsAlong = unimplementedMembersBy(hasNotImplementedBody);

/** Unlike `isUnimplementedStub`, it accepts an override or `@abstract`, and reads no package. */
function hasNotImplementedBody(member: Member): boolean {
  return ownBodiesOf(member).some(
    (body) => onlyFails(body) && (classes.isTaggedAbstract(member) || saysNotImplemented(body)),
  );
}

/** Like `isAbstractClass`, but an unimplemented "not implemented" stub counts too. */
export function isAbstractOrHasStubs(cls: ClassModel): boolean {
  return isAbstractClass(cls) || stubsAlong(cls).length > 0;
}

/** Whether a class implements a member itself, or through a mixin in its own `extends` clause. */
export function suppliesMember(cls: ClassModel, ref: MemberRef): boolean {
  const member = classes.findMember(cls, ref);
  if (!member || classes.isTypeOnly(member)) return false;
  const application = classes.applicationOf(member.owner);
  const clause = classes.parentExpressionOf(cls);
  const isMixedIn = !!application && !!clause && ast.contains(clause, application);
  const isImposing = classes.contractsOnMember(member).some(({ kind }) => kind === 'mustOverride');
  return member.owner === cls || (isMixedIn && !isImposing);
}

/**
 * Whether a class can be constructed, and so must have every member that its ancestors ask for. It is
 * not abstract, not ambient, and not just a base: a mixin's class, or one written in `extends`.
 */
export function isConcrete(cls: ClassModel): boolean {
  const { declaration } = cls;
  const isPart =
    (!!ast.enclosingFunction(declaration) && classes.isInUnappliedMixin(cls)) ||
    !!ts.findAncestor(declaration.parent, (outer) =>
      ts.isClassLike(outer) ? 'quit' : ts.isHeritageClause(outer),
    );
  return !isPart && !isAbstractClass(cls) && !ast.isAmbient(declaration);
}
