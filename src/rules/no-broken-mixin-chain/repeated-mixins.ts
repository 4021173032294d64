import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

/** Whether a mixin is applied to a class that already has it, and only repeats its work. */
export function repeatsMixin(link: ClassModel): boolean {
  const repeats = (view: ClassModel): boolean =>
    classes.ancestorsOf(view).some(({ declaration }) => declaration === view.declaration);
  return (
    repeats(link) &&
    hasEffectWhenRepeated(link) &&
    !maySkipItself(link) &&
    !isConfigurable(link) &&
    !classes.linksInOuterMixins(link).some(repeats)
  );
}

/** Its constructor or a method that calls `super` runs twice, or it undoes an override in between. */
function hasEffectWhenRepeated(link: ClassModel): boolean {
  return (
    analysis.ownStagesOf(link).some((stage) => analysis.effectsOf(stage).length > 0) ||
    analysis.bodiesOfClass(link).some((body) => analysis.superUsesOf(body).length > 0) ||
    classes
      .membersOf(link)
      .some((member) => (classes.overriddenBy(member) ?? member).node !== member.node)
  );
}

/** A mixin that deduplicates has a second `return`, besides the one that makes the class. */
function maySkipItself({ scope }: ClassModel): boolean {
  return classes
    .callStackOf(scope)
    .some(
      ({ call }) =>
        !!call && ast.returnedExpressions(call.callee).flatMap(ast.branchesOf).length > 1,
    );
}

/** A mixin with further parameters can make a different class each time. */
function isConfigurable({ declaration }: ClassModel): boolean {
  const parents = ast
    .identifiersAndStrings(ast.extendsClauseOf(declaration) ?? declaration)
    .split(' ');
  for (let fn = ast.enclosingFunction(declaration); fn; fn = ast.enclosingFunction(fn)) {
    const { body } = fn;
    const names = ast.parametersOf(fn).flatMap(({ name }) => ast.findAll(name, ts.isIdentifier));
    if (
      names.some(({ text }) => !parents.includes(text) && ast.referencesTo(text, body).length > 0)
    )
      return true;
  }
  return false;
}
