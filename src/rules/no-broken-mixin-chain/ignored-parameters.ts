import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';

/** A parameter that a mixin's method neither uses nor passes on, although its base uses it. */
export function ignoredParameterOf(member: Member): string | undefined {
  const body = analysis.ownBodyOf(member);
  const inherited = body && analysis.inheritedBodyOf(member);
  if (!inherited || ast.usesArguments(body.fn) || classes.replacesOnPurpose(member))
    return undefined;
  const calls = analysis
    .superUsesOfKey(body, member.key)
    .flatMap(({ invocation }) => invocation ?? []);
  if (calls.some(({ form, args }) => form === 'apply' || args.some(ts.isSpreadElement)))
    return undefined;
  const next = Math.max(-1, ...calls.map(({ args }) => args.length));
  const [own, theirs] = [body, inherited].map(({ fn }) => ast.parametersOf(fn)[next]);
  const name =
    own && theirs && ast.usesParameter(theirs) && !ast.usesParameter(own) && ast.parameterName(own);
  return name && !name.startsWith('_') ? name : undefined;
}
