import { type Body, constructorBodyOf } from '../../effects/bodies';
import {
  ancestorsOf,
  chainOf,
  extendsParameter,
  hasCompleteChain,
  parentOf,
} from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { constructSignaturesOf } from '../../members/signatures';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { parametersOf, referencesToParameter, usesArguments } from '../../syntax/functions';
import { asInvocation, passesParameters } from '../../syntax/invocations';
import { isAmbient } from '../../syntax/modifiers';
import { appliedMixinsOf, descendantsOf } from '../../uses/descendants';

/**
 * A class that the program applies a mixin to, and whose constructor takes arguments. The loss is
 * harmless where every such class is seen to take none, as a custom element never does.
 */
export function harmOfDroppedArguments(mixin: ClassModel): {
  hurt?: ClassModel;
  isHarmless: boolean;
} {
  const { codebase, declaration } = mixin;
  const links = appliedMixinsOf(codebase)
    .concat(descendantsOf(mixin).flatMap(ancestorsOf))
    // Another mixin that applies it is judged where that one is applied.
    .filter(
      (link) => link.declaration === declaration && ![...chainOf(link)].some(extendsParameter),
    );
  const hurt = links.find(takesArguments);
  if (hurt) return { hurt: parentOf(hurt), isHarmless: false };
  const isElement = ancestorsOf(mixin).some(({ name }) => name === 'HTMLElement');
  return { isHarmless: isElement || (links.length > 0 && links.every(hasCompleteChain)) };
}

/** Whether the constructors under a link are seen to take arguments. */
function takesArguments(link: ClassModel): boolean {
  for (const cls of ancestorsOf(link)) {
    if (cls.type && cls.name === 'Object') return false;
    const body = constructorBodyOf(cls);
    if (body && !onlyPassesOn(body))
      return parametersOf(body.fn).length > 0 || usesArguments(body.fn);
    if (!isAmbient(cls.declaration)) continue;
    return constructSignaturesOf(cls).some(({ parameters }) => parameters.length > 0);
  }
  return false;
}

/** `constructor(...args) { super(...args); }`, as other mixins are written. */
function onlyPassesOn(body: Body): boolean {
  const [first] = parametersOf(body.fn);
  const calls = parentConstructorCalls(body).filter((call) =>
    passesParameters(asInvocation(call), body.fn),
  );
  return (
    !!first?.dotDotDotToken &&
    calls.length > 0 &&
    referencesToParameter(first).length === calls.length
  );
}
