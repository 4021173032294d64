import ts from 'typescript';
import { replacesOnPurpose } from '../../contracts/replacements';
import { type Body, bodyOf, runtimeBaseOf } from '../../effects/bodies';
import { callsIn } from '../../effects/summary';
import { mayNeverSettle } from '../../effects/waiting';
import type { Member } from '../../hierarchy/model';
import { ownerNameOf, signaturesOf } from '../../members/member-traits';
import {
  commentsOnBase,
  hasWorkOfItsOwn,
  isBaseCalledElsewhere,
  isCalledOnThis,
  isStandIn,
  keepsObjectAlive,
  mayExplainItself,
} from '../../super-calls/forgotten-calls';
import { isTeardown } from '../../super-calls/lifecycle-names';
import { mistakenSuperCall } from '../../super-calls/mistaken-calls';
import { overlapsWith } from '../../super-calls/overlaps';
import type { RequiredCall } from '../../super-calls/required-calls';
import { lastNameOf } from '../../syntax/expressions';
import {
  type FunctionWithBody,
  parameterNamesOf,
  parametersOf,
  referencesToParameter,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';

/** Whether an override has evidently forgotten its super call, so that `--fix` may add it. */
export function hasForgottenCall(required: RequiredCall, override: Body): boolean {
  const { member, base, half, contract } = required;
  const inherited = bodyOf(runtimeBaseOf(member), half);
  const baseName = ownerNameOf(base);
  if (
    commentsOnBase(member.node, baseName) ||
    replacesOnPurpose(member) ||
    isStandIn(member.owner) ||
    swapsParameters(override.fn, base) ||
    mistakenSuperCall(member, override) ||
    isBaseCalledElsewhere(member) ||
    (inherited && (mayNeverSettle(inherited) || overlapsWith(inherited, override, member.key)))
  )
    return false;
  if (contract) return true;
  return (
    !!inherited &&
    !mayExplainItself(member.node, baseName) &&
    hasWorkOfItsOwn(override) &&
    !isCalledOnThis(member) &&
    !(
      isTeardown(member.key) &&
      (keepsObjectAlive(override) || destroysArgument(member.key, inherited))
    ) &&
    keepsParameterNames(override.fn, inherited.fn)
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
  const theirs = parameterNamesOf(inherited);
  return (
    !isJavaScript(fn) ||
    parameterNamesOf(fn).every((name, index) => index >= theirs.length || theirs[index] === name)
  );
}

/** `destroy(id) { this.rows.delete(id) }` ends the life of a record, and not of the object. */
function destroysArgument(key: string, inherited: Body): boolean {
  const [first] = parametersOf(inherited.fn);
  const isActedOn = (reference: ts.Node): boolean =>
    callsIn(inherited).some(
      (call) => contains(call, reference) && lastNameOf(call.expression) !== key,
    ) || ts.isElementAccessExpression(reference.parent);
  return !!first && referencesToParameter(first).some(isActedOn);
}
