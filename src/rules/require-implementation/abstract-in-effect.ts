import ts from 'typescript';
import { constructorBodyOf } from '../../effects/bodies';
import { equalityIn } from '../../flow/conditions';
import type { Branch } from '../../flow/graph';
import { alwaysRuns } from '../../flow/paths';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel } from '../../hierarchy/model';
import { objectOf } from '../../syntax/expressions';
import { constructionsOf } from '../../uses/class-uses';
import { descendantsOf } from '../../uses/descendants';
import { accessPathOf, isThis } from '../../variables/aliases';
import { textOfName } from '../../variables/same-code';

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

/** Whether a class has subclasses, and the program never constructs the class itself. */
export function isOnlyExtended(cls: ClassModel): boolean {
  return descendantsOf(cls).length > 0 && constructionsOf(cls).length === 0;
}
