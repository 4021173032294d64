import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Contract, Member } from '../../classes';
import {
  type Body,
  type BodyRole,
  bodyRoleOf,
  runtimeBaseOf,
  runtimeMemberOf,
} from '../effects/bodies';
import { bodyKindOf, callsOwnSuper, workingBaseBodyOf } from '../effects/body-kinds';
import { describeLostWork, mainLostEffect } from '../effects/lost-work';
import { carriesValue, resultOf } from '../effects/results';
import { hideContractOf } from '../hiding/hidden-members';
import { isLifecycleVerb, lifecyclePhaseOf } from './lifecycle-names';

export interface Inference {
  infer: 'all' | 'hooks' | 'lifecycle' | 'none';
  methods: readonly string[];
}

/** Why an override may have to call `super`. Without a contract, it must also lose some work. */
export interface RequiredCall {
  member: Member;
  base: Member;
  role: BodyRole;
  contract?: Contract;
  /** The user lists its name in `methods`. */
  isListed: boolean;
  /** It has no contract and no known lifecycle name, so it must be shown to be a hook. */
  isOnlyHook: boolean;
}

/**
 * Reads no body, so that it can be asked of every override. Without `infer`, only contracts and
 * the known lifecycle names count.
 */
export function requiredCallOf(
  member: Member,
  role: BodyRole,
  inference: Partial<Inference> = {},
): RequiredCall | undefined {
  const base = classes.baseOf(member);
  if (!base || !isReachableBySuper(base, role)) return undefined;
  const { infer, methods = [] } = inference;
  const bindsRole = ({ declaration: on }: Contract): boolean =>
    !on || !ts.isAccessor(on) || bodyRoleOf(on) === role;
  const contracts = classes.inheritedContracts(member, 'callSuper').filter(bindsRole);
  const contract = contracts.find(({ order }) => order) ?? contracts[0];
  const isListed = methods.some((name) => classes.keyOfText(name) === member.key);
  const isLifecycle =
    isListed ||
    classes.isConfiguredHook(member) ||
    (!!lifecyclePhaseOf(member.key) && infer !== 'none');
  const mayBeHook =
    infer === 'all' || infer === 'hooks' || (infer === 'lifecycle' && isLifecycleVerb(member.key));
  if (!contract && (role !== 'method' || !(isLifecycle || mayBeHook))) return undefined;
  // A stub with `@hide` is meant not to run its base.
  if (!contract && hideContractOf(member)) return undefined;
  return { member, base, role, contract, isListed, isOnlyHook: !contract && !isLifecycle };
}

/** Whether the project itself asks for the call, by a tag or a setting. */
export function isUserContract({ contract }: RequiredCall): boolean {
  return !!contract && !contract.isPreset;
}

/** `super` sees the prototype, on which fields and abstract members put nothing. */
export function isReachableBySuper(base: Member, role: BodyRole): boolean {
  if (classes.isAbstract(base) || classes.isPrivate(base)) return false;
  if (role !== 'method') return !!(role === 'get' ? base.getter : base.setter);
  // Typings of mixins declare methods as properties.
  return base.kind === 'method' || base.isStatic || ts.isPropertySignature(base.node);
}

/** Why it matters that an override does not run its base, in the words of a message. */
export type Loss = { base: string } & ({ contract: string } | { lost: string });

/** What is lost when `override` does not run its base, or undefined where nothing is. */
export function workLostWithoutCall(required: RequiredCall, override: Body): Loss | undefined {
  const { member, base, role, contract, isListed } = required;
  if (contract) {
    return bodyKindOf(runtimeBaseOf(member) ?? base, role) === 'fails'
      ? undefined
      : classes.messageDataOf(contract);
  }

  if (classes.replacesOnPurpose(member)) return undefined;
  // A method that computes a result is there to be replaced, even below an override without one.
  const computes = isListed
    ? carriesValue(resultOf(base)) && !returnsOnlyThis(base)
    : [base, classes.firstDeclarationOf(base)].some((each) => carriesValue(resultOf(each)));
  if (computes && !classes.isConfiguredHook(member)) return undefined;
  const inherited = workingBaseBodyOf(member);
  const effect = inherited && mainLostEffect(inherited, override);
  if (!effect) return undefined;
  // A shipped class may have a minified name.
  const isNamed = effect.cls !== inherited.cls && !!effect.cls.codebase.checker;
  return {
    base: isNamed ? effect.cls.name : classes.ownerNameOf(base),
    lost: describeLostWork(effect.node, member.name),
  };
}

/** Whether a method returns `this` for chaining, directly or through its super call. */
function returnsOnlyThis(method: Member): boolean {
  for (let each = runtimeMemberOf(method); each?.fn; each = runtimeBaseOf(each)) {
    const member = each;
    const others = ast
      .returnedExpressions(each.fn)
      .map(ast.withoutAwait)
      .filter((value) => !ast.isThis(value));
    if (others.length === 0) return true;
    if (!others.every((value) => callsOwnSuper(value, member))) break;
  }
  return false;
}
