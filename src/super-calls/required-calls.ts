import ts from 'typescript';
import { isConfiguredHook } from '../contracts/configured';
import { type Contract, describeContract } from '../contracts/contract';
import { inheritedContracts } from '../contracts/lookup';
import { type Body, bodyOf, type Half, ownBodyOf, runtimeBaseOf } from '../effects/bodies';
import { bodyKindOf } from '../effects/body-kinds';
import { mainLostEffect } from '../effects/lost-work';
import { carriesValue, resultOf } from '../effects/results';
import { superUsesOf } from '../effects/summary';
import { hideContractOf } from '../hiding/hidden-members';
import type { Member } from '../hierarchy/model';
import { baseOf, isAbstract, ownerNameOf, visibilityOfMember } from '../members/member-traits';
import { firstDeclarationOf, membersOf } from '../members/members';
import { excerptOf } from '../support/excerpt';
import { keyOfText } from '../symbols/keys';
import { lifecyclePhaseOf } from './lifecycle-names';
import { areOppositeNames } from './opposite-names';

export interface Inference {
  infer: 'hooks' | 'lifecycle' | 'none';
  methods: readonly string[];
}

const DEFAULT_INFERENCE: Inference = { infer: 'lifecycle', methods: [] };

/** A reason why an override may have to run its base. Without a contract it needs evidence too. */
export interface RequiredCall {
  member: Member;
  base: Member;
  half: Half;
  contract?: Contract;
  /** Nothing but the `hooks` inference speaks for it. */
  isOnlyHook: boolean;
}

/** Reads no body, so that it can be asked of every override. */
export function requiredCallOf(
  member: Member,
  half: Half,
  { infer, methods }: Inference = DEFAULT_INFERENCE,
): RequiredCall | undefined {
  const base = baseOf(member);
  if (!base || !isReachableBySuper(base, half)) return undefined;
  const contracts = inheritedContracts(member, 'callSuper').filter((each) => bindsHalf(each, half));
  const contract = contracts.find(({ order }) => order) ?? contracts[0];
  const isAdded =
    methods.some((name) => keyOfText(name) === member.key) || isConfiguredHook(member);
  const isLifecycle = isAdded || (!!lifecyclePhaseOf(member.key) && infer !== 'none');
  if (!contract && (half !== 'method' || (!isLifecycle && infer !== 'hooks'))) return undefined;
  // A stub that is declared hidden is meant to cut its base off.
  if (!contract && hideContractOf(member)) return undefined;
  return { member, base, half, contract, isOnlyHook: !contract && !isLifecycle };
}

/** Whether the project itself asks for the call, by a tag or a setting. */
export function isUserContract({ contract }: RequiredCall): boolean {
  return !!contract && !contract.isPreset;
}

/** `super` sees the prototype, on which fields and abstract members put nothing. */
function isReachableBySuper(base: Member, half: Half): boolean {
  if (isAbstract(base) || visibilityOfMember(base) === 'private') return false;
  if (half !== 'method') return !!(half === 'get' ? base.getter : base.setter);
  // Typings of mixins spell methods as properties.
  return base.kind === 'method' || base.isStatic || ts.isPropertySignature(base.node);
}

function bindsHalf({ declaration }: Contract, half: Half): boolean {
  if (!declaration || !ts.isAccessor(declaration)) return true;
  return half === (ts.isGetAccessor(declaration) ? 'get' : 'set');
}

/** Why it matters that an override does not run its base, in the words of a message. */
export type Loss = { base: string } & ({ contract: string } | { lost: string });

/** What is lost when `override` does not run its base, or undefined where nothing is. */
export function lossWithout(required: RequiredCall, override: Body): Loss | undefined {
  const { member, base, half, contract, isOnlyHook } = required;
  if (contract) {
    return bodyKindOf(runtimeBaseOf(member) ?? base, half) === 'fails'
      ? undefined
      : { base: contract.ownerName, contract: describeContract(contract) };
  }
  const first = firstDeclarationOf(base);
  const isFilledHook = first !== base && bodyKindOf(first) === 'empty';
  if (isOnlyHook && !isFilledHook && !chainsOpposite(member)) return undefined;
  // A method that computes a result is there to be replaced, even below an override without one.
  const computes = [base, first].some((each) => carriesValue(resultOf(each)));
  if (computes && !isConfiguredHook(member)) return undefined;
  const running = runtimeBaseOf(member);
  if (!running || bodyKindOf(running) !== 'works') return undefined;
  const inherited = bodyOf(running);
  if (!inherited) return undefined;
  const effect = mainLostEffect(inherited, override);
  if (!effect) return undefined;
  // A shipped class may have a minified name.
  const isNamed = effect.cls !== inherited.cls && !!effect.cls.codebase.checker;
  return { base: isNamed ? effect.cls.name : ownerNameOf(base), lost: excerptOf(effect.node) };
}

/** Whether the class extends the other half of a pair: `takeSnapshot` for `restoreSnapshot`. */
function chainsOpposite({ owner, key, isStatic }: Member): boolean {
  return membersOf(owner).some((other) => {
    const body =
      other.isStatic === isStatic && areOppositeNames(key, other.key) && ownBodyOf(other);
    return !!body && superUsesOf(body).some((use) => use.key === other.key);
  });
}
