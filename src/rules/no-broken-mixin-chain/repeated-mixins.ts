import ts from 'typescript';
import { ownStagesOf } from '../../construction/construction-order';
import { bodiesOfClass } from '../../effects/bodies';
import { effectsOf, superUsesOf } from '../../effects/summary';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { callStackOf } from '../../hierarchy/scopes';
import { membersOf, overriddenBy } from '../../members/members';
import { linksInOuterMixins } from '../../members/mixins';
import { extendsClauseOf } from '../../syntax/classes';
import {
  enclosingFunction,
  parametersOf,
  referencesTo,
  returnedExpressions,
} from '../../syntax/functions';
import { findAll } from '../../syntax/walk';
import { branchesOf } from '../../variables/returned-values';
import { wordingOf } from '../../variables/same-code';

/** Whether a link repeats a mixin that lies under it, and the repeat adds nothing new. */
export function repeatsMixin(link: ClassModel): boolean {
  const repeats = (view: ClassModel): boolean =>
    [...chainOf(parentOf(view))].some(({ declaration }) => declaration === view.declaration);
  return (
    repeats(link) &&
    mattersTwice(link) &&
    !maySkipItself(link) &&
    !isConfigurable(link) &&
    !linksInOuterMixins(link).some(repeats)
  );
}

/** Its construction or a method that chains runs again, or it undoes an override in between. */
function mattersTwice(link: ClassModel): boolean {
  return (
    ownStagesOf(link).some((stage) => effectsOf(stage).length > 0) ||
    bodiesOfClass(link).some((body) => superUsesOf(body).length > 0) ||
    membersOf(link).some((member) => (overriddenBy(member) ?? member).node !== member.node)
  );
}

/** A mixin that deduplicates has a way out beside the one that makes the class. */
function maySkipItself({ scope }: ClassModel): boolean {
  return callStackOf(scope).some(
    ({ call }) => !!call && returnedExpressions(call.callee).flatMap(branchesOf).length > 1,
  );
}

/** A class factory makes another class for each of its other arguments. */
function isConfigurable({ declaration }: ClassModel): boolean {
  const parents = wordingOf(extendsClauseOf(declaration) ?? declaration).split(' ');
  for (let fn = enclosingFunction(declaration); fn; fn = enclosingFunction(fn)) {
    const { body } = fn;
    const names = parametersOf(fn).flatMap(({ name }) => findAll(name, ts.isIdentifier));
    if (names.some(({ text }) => !parents.includes(text) && referencesTo(text, body).length > 0))
      return true;
  }
  return false;
}
