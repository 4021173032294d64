// Whether a class is abstract, also where JavaScript has no keyword for it.
import ts from 'typescript';
import type { Branch } from '../flow/graph';
import { alwaysRuns } from '../flow/paths';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Member } from '../hierarchy/model';
import { isAbstractClass, isTaggedAbstract } from '../members/member-traits';
import { equalityIn, objectOf } from '../syntax/expressions';
import { accessPathOf, isThis } from '../variables/aliases';
import { textOfName } from '../variables/same-code';
import { constructorBodyOf, ownBodiesOf } from './bodies';
import { openMembersAlong } from './stubs';
import { asksForImplementation, onlyFails } from './throwing';

/** `if (new.target === Name) throw …`, which is how JavaScript says `abstract`. */
export function refusesConstruction(cls: ClassModel): boolean {
  const constructor = constructorBodyOf(cls);
  const isBuiltClass = (side: ts.Expression): boolean => {
    const { root, names } = accessPathOf(side);
    return (
      ts.isMetaProperty(root) ||
      (isThis(root) && names.slice(0, 1).map(textOfName).includes('constructor'))
    );
  };
  const isThisClass = (side: ts.Expression): boolean =>
    ts.isStringLiteralLike(side)
      ? side.text === cls.name
      : classNamedBy(objectOf(side, 'name') ?? side, cls.codebase) === cls;
  const isOtherClass = ({ test, outcome }: Branch): boolean => {
    const equality = equalityIn(test);
    const sides = equality ? [equality.left, equality.right] : [];
    return equality?.isEqual !== outcome && sides.some(isBuiltClass) && sides.some(isThisClass);
  };
  return !!constructor && alwaysRuns(constructor.code, [], { ignores: isOtherClass });
}

/** The members that a class and its ancestors leave to subclasses by a "not implemented" stub. */
const stubsAlong = openMembersAlong(isNotImplemented);

/** Whether a member's own code only fails, and is tagged `@abstract` or says that it is missing. */
function isNotImplemented(member: Member): boolean {
  return ownBodiesOf(member).some(
    (body) => onlyFails(body) && (isTaggedAbstract(member) || asksForImplementation(body)),
  );
}

export function isAbstractInEffect(cls: ClassModel): boolean {
  return isAbstractClass(cls) || refusesConstruction(cls) || stubsAlong(cls).length > 0;
}
