import ts from 'typescript';
import { isConfiguredHook } from '../contracts/configured';
import { type Contract, describeContract } from '../contracts/contract';
import { inheritedContracts } from '../contracts/lookup';
import { replacesOnPurpose } from '../contracts/replacements';
import {
  type Body,
  bodyOf,
  type Half,
  halfOf,
  runtimeBaseOf,
  runtimeMemberOf,
} from '../effects/bodies';
import { bodyKindOf, callsOwnSuper } from '../effects/body-kinds';
import { describeLostWork, mainLostEffect } from '../effects/lost-work';
import { carriesValue, resultOf } from '../effects/results';
import { hideContractOf } from '../hiding/hidden-members';
import type { Member } from '../hierarchy/model';
import { baseOf, isAbstract, ownerNameOf, visibilityOfMember } from '../members/member-traits';
import { firstDeclarationOf } from '../members/members';
import { keyOfText } from '../symbols/keys';
import { withoutAwait } from '../syntax/expressions';
import { returnedExpressions } from '../syntax/functions';
import { isThis } from '../variables/aliases';
import { isLifecycleVerb, lifecyclePhaseOf } from './lifecycle-names';

export interface Inference {
  infer: 'all' | 'hooks' | 'lifecycle' | 'none';
  methods: readonly string[];
}

/** A reason why an override may have to run its base. Without a contract it needs evidence too. */
export interface RequiredCall {
  member: Member;
  base: Member;
  half: Half;
  contract?: Contract;
  /** The user lists its name in `methods`. */
  isListed: boolean;
  /** Neither a contract nor a known name speaks for it, so it must be shown to be a hook. */
  isOnlyHook: boolean;
}

/**
 * Reads no body, so that it can be asked of every override. Without `infer`, only contracts and
 * the known lifecycle names count.
 */
export function requiredCallOf(
  member: Member,
  half: Half,
  inference: Partial<Inference> = {},
): RequiredCall | undefined {
  const base = baseOf(member);
  if (!base || !isReachableBySuper(base, half)) return undefined;
  const { infer, methods = [] } = inference;
  const bindsHalf = ({ declaration: on }: Contract): boolean =>
    !on || !ts.isAccessor(on) || halfOf(on) === half;
  const contracts = inheritedContracts(member, 'callSuper').filter(bindsHalf);
  const contract = contracts.find(({ order }) => order) ?? contracts[0];
  const isListed = methods.some((name) => keyOfText(name) === member.key);
  const isLifecycle =
    isListed || isConfiguredHook(member) || (!!lifecyclePhaseOf(member.key) && infer !== 'none');
  const mayBeHook =
    infer === 'all' || infer === 'hooks' || (infer === 'lifecycle' && isLifecycleVerb(member.key));
  if (!contract && (half !== 'method' || !(isLifecycle || mayBeHook))) return undefined;
  // A stub that is declared hidden is meant to cut its base off.
  if (!contract && hideContractOf(member)) return undefined;
  return { member, base, half, contract, isListed, isOnlyHook: !contract && !isLifecycle };
}

/** Whether the project itself asks for the call, by a tag or a setting. */
export function isUserContract({ contract }: RequiredCall): boolean {
  return !!contract && !contract.isPreset;
}

/** `super` sees the prototype, on which fields and abstract members put nothing. */
export function isReachableBySuper(base: Member, half: Half): boolean {
  if (isAbstract(base) || visibilityOfMember(base) === 'private') return false;
  if (half !== 'method') return !!(half === 'get' ? base.getter : base.setter);
  // Typings of mixins spell methods as properties.
  return base.kind === 'method' || base.isStatic || ts.isPropertySignature(base.node);
}

/** Why it matters that an override does not run its base, in the words of a message. */
export type Loss = { base: string } & ({ contract: string } | { lost: string });

/** What is lost when `override` does not run its base, or undefined where nothing is. */
export function lossWithout(required: RequiredCall, override: Body): Loss | undefined {
  const { member, base, half, contract, isListed } = required;
  if (contract) {
    return bodyKindOf(runtimeBaseOf(member) ?? base, half) === 'fails'
      ? undefined
      : { base: contract.ownerName, contract: describeContract(contract) };
  }

  if (replacesOnPurpose(member)) return undefined;
  // A method that computes a result is there to be replaced, even below an override without one.
  const computes = isListed
    ? carriesValue(resultOf(base)) && !returnsOnlyThis(base)
    : [base, firstDeclarationOf(base)].some((each) => carriesValue(resultOf(each)));
  if (computes && !isConfiguredHook(member)) return undefined;
  const running = runtimeBaseOf(member);
  if (!running || bodyKindOf(running) !== 'works') return undefined;
  const inherited = bodyOf(running);
  const effect = inherited && mainLostEffect(inherited, override);
  if (!effect) return undefined;
  // A shipped class may have a minified name.
  const isNamed = effect.cls !== inherited.cls && !!effect.cls.codebase.checker;
  return {
    base: isNamed ? effect.cls.name : ownerNameOf(base),
    lost: describeLostWork(effect.node, member.name),
  };
}

/** Whether a method returns `this` for chaining: itself, or by way of its own base. */
function returnsOnlyThis(method: Member): boolean {
  for (let each = runtimeMemberOf(method); each?.fn; each = runtimeBaseOf(each)) {
    const member = each;
    const others = returnedExpressions(each.fn)
      .map(withoutAwait)
      .filter((value) => !isThis(value));
    if (others.length === 0) return true;
    if (!others.every((value) => callsOwnSuper(value, member))) break;
  }
  return false;
}
