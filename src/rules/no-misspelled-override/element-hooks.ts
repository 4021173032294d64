// Typos of a custom element's callbacks, which `HTMLElement` does not declare.
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { ELEMENT_CALLBACKS, ELEMENT_STATICS, typoBetween } from '../../util';

/** The callback or static that a member of a custom element is a typo of. */
export function meantElementHookOf({ key, owner, isStatic, fn }: Member): string | undefined {
  const near = (isStatic ? ELEMENT_STATICS : fn ? ELEMENT_CALLBACKS : []).find((name) =>
    typoBetween(key, name),
  );
  // `_connectedCallback` and `connectedCallback2` differ on purpose.
  const meant = near !== undefined && /^\p{L}+$/u.test(key) ? near : undefined;
  // Without the DOM's typings, the name after `extends` is all there is.
  const isElement = (cls: ClassModel): boolean => {
    const parent = classes.parentExpressionOf(cls);
    return [
      cls.name,
      parent && ast.lastNameOf(classes.valueBehindVariables(parent, cls.codebase)),
    ].some((name = '') => /^HTML\w*Element$/.test(name));
  };
  return meant !== undefined &&
    !classes.findMember(owner, { key: meant, isStatic }) &&
    [...classes.chainOf(owner)].some(isElement)
    ? meant
    : undefined;
}
