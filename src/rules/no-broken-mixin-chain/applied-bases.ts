import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

/**
 * Finds a class that the mixin is applied to, and whose constructor takes arguments. Dropping them is
 * harmless if every base is known to take none, as is true of any custom element.
 */
export function effectOfDroppedArguments(mixin: ClassModel): {
  affectedBase?: ClassModel;
  isHarmless: boolean;
} {
  const { codebase, declaration } = mixin;
  const links = analysis
    .appliedMixinsOf(codebase)
    .concat(analysis.descendantsOf(mixin).flatMap(classes.ancestorsOf))
    // Inside another mixin, the base is only known where that mixin is applied.
    .filter(
      (link) =>
        link.declaration === declaration &&
        ![...classes.chainOf(link)].some(classes.extendsParameter),
    );
  const affectedBase = links.find(takesArguments);
  if (affectedBase) return { affectedBase: classes.parentOf(affectedBase), isHarmless: false };
  const isElement = classes.ancestorsOf(mixin).some(({ name }) => name === 'HTMLElement');
  return { isHarmless: isElement || (links.length > 0 && links.every(classes.hasCompleteChain)) };
}

/** Whether the constructor that an applied mixin inherits is known to take arguments. */
function takesArguments(link: ClassModel): boolean {
  for (const cls of classes.ancestorsOf(link)) {
    if (cls.type && cls.name === 'Object') return false;
    const body = analysis.constructorBodyOf(cls);
    if (body && !onlyForwardsArguments(body))
      return ast.parametersOf(body.fn).length > 0 || ast.usesArguments(body.fn);
    if (!ast.isAmbient(cls.declaration)) continue;
    return classes.constructSignaturesOf(cls).some(({ parameters }) => parameters.length > 0);
  }
  return false;
}

/** `constructor(...args) { super(...args); }`, as other mixins are written. */
function onlyForwardsArguments(body: Body): boolean {
  const [first] = ast.parametersOf(body.fn);
  const calls = analysis
    .parentConstructorCalls(body)
    .filter((call) => ast.passesParameters(ast.asInvocation(call), body.fn));
  return (
    !!first?.dotDotDotToken &&
    calls.length > 0 &&
    ast.referencesToParameter(first).length === calls.length
  );
}
