// An added call changes behaviour, so it needs a contract, or proof that it cannot interfere.
import { type Body, inheritedBodyOf } from '../../effects/bodies';
import { superUsesOfKey } from '../../effects/summary';
import { waitsForOthers } from '../../effects/waiting';
import type { Member } from '../../hierarchy/model';
import { isInLibrary } from '../../libraries/installation';
import { ownerNameOf, signaturesOf } from '../../members/member-traits';
import { isTeardown } from '../../super-calls/lifecycle-names';
import { mistakenSuperCall } from '../../super-calls/mistaken-calls';
import { isUserContract, type RequiredCall } from '../../super-calls/required-calls';
import { othersUseSuper } from '../../super-calls/super-calls';
import { commentsOn, commentsWithin, isDirective } from '../../syntax/comments';
import { type FunctionWithBody, parameterNamesOf, parametersOf } from '../../syntax/functions';
import { isAmbient, isJavaScript } from '../../syntax/modifiers';
import { canInterfere } from './interference';

const ABOUT_THE_BASE =
  /\b(?:super|base|parent|inherit|overrid|overwrit|skip|instead|replac|intention|deliberate|on purpose|no-?op\b)/i;

export function isSafeToAutofix(required: RequiredCall, override: Body): boolean {
  const { member, base, contract } = required;
  const isNamedAlready = superUsesOfKey(override, member.key).length > 0;
  if (isNamedAlready || mistakenSuperCall(member, override) || othersUseSuper(member.key, override))
    return false;
  if (swapsParameters(override.fn, base)) return false;
  if (isUserContract(required)) return true;
  if (commentsOnBase(member, base)) return false;
  // A preset vouches for its framework's code, and not for a class of the project in between.
  const isDemanded = (callee: Member | undefined): boolean =>
    !!contract && (!callee || isAmbient(callee.node) || isInLibrary(callee.node));
  if (isDemanded(base)) return true;
  const inherited = inheritedBodyOf(member);
  if (!inherited) return false;
  // `destroy(id)` ends the life of something else.
  const deletesRecord = isTeardown(member.key) && parametersOf(inherited.fn).length > 0;
  return (
    !deletesRecord &&
    keepsParameterNames(override.fn, inherited.fn) &&
    !waitsForOthers(inherited) &&
    !canInterfere(inherited, override, member.key, isDemanded)
  );
}

/** Arguments are forwarded by position, which is wrong where the names say otherwise. */
function swapsParameters(fn: FunctionWithBody, base: Member): boolean {
  const [theirs = []] = signaturesOf(base).map(parameterNamesOf);
  return parameterNamesOf(fn).some(
    (name, index) => theirs.includes(name) && theirs[index] !== name,
  );
}

/** Without types, only the names show that two parameters mean the same. */
function keepsParameterNames(fn: FunctionWithBody, inherited: FunctionWithBody): boolean {
  const own = parameterNamesOf(fn);
  return (
    !isJavaScript(fn) || parameterNamesOf(inherited).every((name, index) => own[index] === name)
  );
}

function commentsOnBase({ node }: Member, base: Member): boolean {
  return [...commentsOn(node), ...commentsWithin(node)].some((comment) => {
    const prose = comment.text.replace(/@[\w-]+/g, '');
    return (
      !isDirective(comment) && (ABOUT_THE_BASE.test(prose) || prose.includes(ownerNameOf(base)))
    );
  });
}
