import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, RequiredCall } from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import { swapsParameters } from '../../eslint';

/** Whether an override has evidently forgotten its super call, so that `--fix` may add it. */
export function hasForgottenCall(required: RequiredCall, override: Body): boolean {
  const { member, base, role, contract } = required;
  const inherited = analysis.bodyOf(analysis.runtimeBaseOf(member), role);
  const baseName = classes.ownerNameOf(base);
  if (
    analysis.commentMentionsBase(member.node, baseName) ||
    classes.replacesOnPurpose(member) ||
    analysis.isTestDouble(member.owner) ||
    swapsParameters(override.fn, base) ||
    analysis.mistakenSuperCall(member, override) ||
    analysis.isBaseCalledElsewhere(member) ||
    analysis.isUnsafeToCall(inherited, override, member.key)
  )
    return false;
  if (contract) return true;
  return (
    !!inherited &&
    !analysis.mayExplainMissingCall(member.node, baseName) &&
    analysis.hasWorkOfItsOwn(override) &&
    !analysis.isCalledOnThis(member) &&
    !(
      analysis.isTeardown(member.key) &&
      (analysis.keepsObjectAlive(override) || destroysArgument(member.key, inherited))
    ) &&
    keepsParameterNames(override.fn, inherited.fn) &&
    !replacesEveryReader(inherited, override)
  );
}

/** A class that has replaced all code that reads what the base sets is another implementation. */
function replacesEveryReader(inherited: Body, { cls, isStatic }: Body): boolean {
  const skipped = analysis.withHelpers(inherited);
  const written = skipped.flatMap(analysis.selfUsesOf).filter(({ writes }) => writes);
  const isReader = (body: Body): boolean =>
    body.isStatic === isStatic &&
    !skipped.some(({ fn }) => fn === body.fn) &&
    analysis
      .selfUsesOf(body)
      .some(({ key, reads }) => reads && written.some((use) => use.key === key));
  const readers = [...analysis.runtimeChainOf(cls)]
    .flatMap(classes.membersOf)
    .filter((each) => analysis.ownBodiesOf(each).some(isReader));
  return (
    // A teardown without its super call is as likely to be the same oversight.
    readers.some(({ key }) => !analysis.isTeardown(key)) &&
    readers.every((reader) => {
      const running = analysis.findRuntimeMember(cls, reader);
      return !!running && running.node !== reader.node && !analysis.callsBase(running);
    })
  );
}

/** Without types, only the names show that two parameters mean the same. */
function keepsParameterNames(fn: FunctionWithBody, inherited: FunctionWithBody): boolean {
  const theirs = ast.parameterNamesOf(inherited);
  return (
    !ast.isJavaScript(fn) ||
    ast
      .parameterNamesOf(fn)
      .every((name, index) => index >= theirs.length || theirs[index] === name)
  );
}

/** `destroy(id) { this.rows.delete(id) }` destroys a record, and not the object itself. */
function destroysArgument(key: string, inherited: Body): boolean {
  const [first] = ast.parametersOf(inherited.fn);
  const isActedOn = (reference: ts.Node): boolean =>
    analysis
      .callsIn(inherited)
      .some((call) => ast.contains(call, reference) && ast.lastNameOf(call.expression) !== key) ||
    ts.isElementAccessExpression(reference.parent);
  return !!first && ast.referencesToParameter(first).some(isActedOn);
}
