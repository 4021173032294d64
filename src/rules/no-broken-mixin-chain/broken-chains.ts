import * as analysis from '../../analysis';
import type { Loss } from '../../analysis';
import * as classes from '../../classes';
import type { Contract, Member } from '../../classes';
import { ignoredParameterOf } from './ignored-parameters';

/** What a mixin's member breaks: a final member, a required super call, or that call's arguments. */
export type BrokenChain = { final: Contract } | { loss: Loss } | { argument: string; base: string };

export function brokenChainAt(member: Member): BrokenChain | undefined {
  const [final] = classes.finalContractsBrokenBy(member);
  if (final) return { final };
  for (const half of analysis.bodyRolesOf(member)) {
    const body = analysis.ownBodyOf(member, half);
    const required = body && analysis.requiredCallOf(member, half);
    if (
      !required ||
      analysis.onlyFails(body) ||
      (!analysis.isUserContract(required) && analysis.isOnlyComment(body.fn)) ||
      analysis.callsSuperSomewhere(analysis.superCallsOf(body, { ...member, half }))
    )
      continue;
    const loss = analysis.workLostWithoutCall(required, body);
    if (loss) return { loss };
  }
  const [argument, base] = [ignoredParameterOf(member), classes.baseOf(member)];
  return argument && base ? { argument, base: classes.ownerNameOf(base) } : undefined;
}
