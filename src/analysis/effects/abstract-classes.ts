// Whether a class is abstract, also where JavaScript has no keyword for it.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import type { Branch } from '../flow/graph';
import { alwaysRuns } from '../flow/paths';
import { constructorBodyOf, ownBodiesOf } from './bodies';
import { unimplementedMembersBy } from './stubs';
import { asksForImplementation, onlyFails } from './throwing';

/** By the keyword, by the tag, or by a constructor that throws for the class itself. */
export function isAbstractClass(cls: ClassModel): boolean {
  const { declaration } = cls;
  return (
    ast.hasModifier(declaration, ts.SyntaxKind.AbstractKeyword) ||
    ast.hasDocTag([declaration], 'abstract') ||
    refusesConstruction(cls)
  );
}

/** `if (new.target === Name) throw …`, which is how JavaScript says `abstract`. */
function refusesConstruction(cls: ClassModel): boolean {
  const constructor = constructorBodyOf(cls);
  const isBuiltClass = (side: ts.Expression): boolean => {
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
    return equality?.isEqual !== outcome && sides.some(isBuiltClass) && sides.some(isThisClass);
  };
  return !!constructor && alwaysRuns(constructor.code, [], { ignores: isOtherClass });
}

/** The members that a class and its ancestors leave to subclasses by a "not implemented" stub. */
const stubsAlong = unimplementedMembersBy(isNotImplemented);

/** Whether a member's own code only fails, and is tagged `@abstract` or says that it is missing. */
function isNotImplemented(member: Member): boolean {
  return ownBodiesOf(member).some(
    (body) => onlyFails(body) && (classes.isTaggedAbstract(member) || asksForImplementation(body)),
  );
}

/** Whether a class is abstract, or would be if it said so: it has a stub that nothing implements. */
export function isAbstractInEffect(cls: ClassModel): boolean {
  return isAbstractClass(cls) || stubsAlong(cls).length > 0;
}
