// What a custom element may declare for the browser to find.
import { chainOf } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel, Member } from '../../hierarchy/model';
import { findMember } from '../../members/members';
import { typoBetween } from '../../support/spelling';
import { ELEMENT_CALLBACKS, ELEMENT_STATICS } from '../../support/words';
import { throughVariables } from '../../symbols/constants';
import { lastNameOf } from '../../syntax/expressions';

/** The browser looks these up on a custom element, though `HTMLElement` does not declare them. */
export function meantElementHookOf({ key, owner, isStatic, fn }: Member): string | undefined {
  const near = (isStatic ? ELEMENT_STATICS : fn ? ELEMENT_CALLBACKS : []).find((name) =>
    typoBetween(key, name),
  );
  // `_connectedCallback` and `connectedCallback2` differ on purpose.
  const meant = near !== undefined && /^\p{L}+$/u.test(key) ? near : undefined;
  // Without the DOM's typings, the name after `extends` is all there is.
  const isElement = (cls: ClassModel): boolean => {
    const parent = parentExpressionOf(cls);
    return [cls.name, parent && lastNameOf(throughVariables(parent, cls.codebase))].some(
      (name = '') => /^HTML\w*Element$/.test(name),
    );
  };
  return meant !== undefined &&
    !findMember(owner, { key: meant, isStatic }) &&
    [...chainOf(owner)].some(isElement)
    ? meant
    : undefined;
}
