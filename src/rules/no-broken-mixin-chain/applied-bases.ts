import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

/**
 * A class that the program applies a mixin to, and whose constructor takes arguments. The loss is
 * harmless where every such class is seen to take none, as a custom element never does.
 */
export function effectOfDroppedArguments(mixin: ClassModel): {
  hurt?: ClassModel;
  isHarmless: boolean;
} {
  const { codebase, declaration } = mixin;
  const links = analysis
    .appliedMixinsOf(codebase)
    .concat(analysis.descendantsOf(mixin).flatMap(classes.ancestorsOf))
    // Another mixin that applies it is judged where that one is applied.
    .filter(
      (link) =>
        link.declaration === declaration &&
        ![...classes.chainOf(link)].some(classes.extendsParameter),
    );
  const hurt = links.find(takesArguments);
  if (hurt) return { hurt: classes.parentOf(hurt), isHarmless: false };
  const isElement = classes.ancestorsOf(mixin).some(({ name }) => name === 'HTMLElement');
  return { isHarmless: isElement || (links.length > 0 && links.every(classes.hasCompleteChain)) };
}

/** Whether the constructors under a link are seen to take arguments. */
function takesArguments(link: ClassModel): boolean {
  for (const cls of classes.ancestorsOf(link)) {
    if (cls.type && cls.name === 'Object') return false;
    const body = analysis.constructorBodyOf(cls);
    if (body && !onlyPassesOn(body))
      return ast.parametersOf(body.fn).length > 0 || ast.usesArguments(body.fn);
    if (!ast.isAmbient(cls.declaration)) continue;
    return classes.constructSignaturesOf(cls).some(({ parameters }) => parameters.length > 0);
  }
  return false;
}

/** `constructor(...args) { super(...args); }`, as other mixins are written. */
function onlyPassesOn(body: Body): boolean {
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
