import * as analysis from '../../analysis';
import type { Loss } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Contract, Member } from '../../classes';

/** What a mixin's member breaks: a final member, a required super call, or that call's arguments. */
export type BrokenChain = { final: Contract } | { loss: Loss } | { argument: string; base: string };

export function brokenChainAt(member: Member): BrokenChain | undefined {
  const [final] = classes.finalContractsBrokenBy(member);
  if (final) return { final };
  for (const role of analysis.bodyRolesOf(member)) {
    const body = analysis.ownBodyOf(member, role);
    const required = body && analysis.requiredCallOf(member, role);
    if (
      !required ||
      analysis.onlyFails(body) ||
      (!analysis.isUserContract(required) && analysis.isOnlyComment(body.fn)) ||
      analysis.callsSuperSomewhere(analysis.superCallsOf(body, { ...member, role }))
    )
      continue;
    const loss = analysis.workLostWithoutCall(required, body);
    if (loss) return { loss };
  }
  const [argument, base] = [ignoredParameterOf(member), classes.baseOf(member)];
  return argument && base ? { argument, base: classes.ownerNameOf(base) } : undefined;
}

/** A parameter that a mixin's method neither uses nor passes on, although its base uses it. */
function ignoredParameterOf(member: Member): string | undefined {
  const body = analysis.ownBodyOf(member);
  const inherited = body && analysis.inheritedBodyOf(member);
  if (!inherited || ast.usesArguments(body.fn) || classes.replacesOnPurpose(member))
    return undefined;
  const calls = analysis
    .superUsesOfKey(body, member.key)
    .flatMap(({ invocation }) => invocation ?? []);
  if (calls.some(ast.spreadsArguments)) return undefined;
  const next = Math.max(-1, ...calls.map(({ args }) => args.length));
  const [own, theirs] = [body, inherited].map(({ fn }) => ast.parametersOf(fn)[next]);
  const name =
    own && theirs && ast.usesParameter(theirs) && !ast.usesParameter(own) && ast.parameterName(own);
  return name && !name.startsWith('_') ? name : undefined;
}
