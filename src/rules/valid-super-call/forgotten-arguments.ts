// Whether `--fix` may pass a dropped argument on.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { swapsParameters } from '../../eslint';
import { isExplained, type Override, type OwnSuperCall } from './overrides';

/** `isPassed` says that some caller is seen to pass the argument. */
export function isForgotten(override: Override, calls: OwnSuperCall[], isPassed: boolean): boolean {
  const { member, base, body, data } = override;
  const [theirs = []] = classes.signaturesOf(base).map(ast.parametersOf);
  const own = ast.parametersOf(body.fn);
  const omitted = ast.restParameterOf(body.fn) ? [] : theirs.slice(own.length);
  const isUnusedByMistake = (parameter: ts.ParameterDeclaration, index: number): boolean => {
    const name = ast.parameterName(parameter) ?? '_';
    const counterpart = theirs[index];
    if (!counterpart) return true;
    // Without types, only the names show that two parameters mean the same.
    const isSame =
      !ast.isJavaScript(body.fn) ||
      !!parameter.dotDotDotToken ||
      ast.parameterName(counterpart) === name;
    return (
      !name.startsWith('_') &&
      !ast.usesParameter(parameter) &&
      !analysis.commentMentionsBase(member.node, name) &&
      isSame
    );
  };
  return (
    calls.length > 0 &&
    !swapsParameters(body.fn, base) &&
    !analysis.commentMentionsBase(member.node, data.base) &&
    calls.every(
      ({ node, invocation: { args } }) =>
        !isExplained(node) &&
        own.every((each, index) => index < args.length || isUnusedByMistake(each, index)),
    ) &&
    (omitted.length === 0 || (isPassed && mayAddParameters(omitted, override, calls)))
  );
}

/** An override that does nothing else, or that names the argument, may exist to drop it. */
function mayAddParameters(
  omitted: ts.ParameterDeclaration[],
  { member, body, data }: Override,
  calls: OwnSuperCall[],
): boolean {
  const names = new Set(ast.findAll(body.fn, ts.isIdentifier).map(({ text }) => text));
  const isOverlooked = (parameter: ts.ParameterDeclaration): boolean => {
    const name = ast.parameterName(parameter) ?? 'options';
    return (
      (ast.isJavaScript(body.fn) || ast.isOptional(parameter)) &&
      !names.has(name) &&
      !analysis.commentMentionsBase(member.node, name)
    );
  };
  return (
    omitted.every(isOverlooked) &&
    calls.every(({ invocation }) => ast.passesParameters(invocation, body.fn)) &&
    !analysis.mayExplainMissingCall(member.node, data.base) &&
    !analysis.isTestDouble(member.owner) &&
    analysis.hasWorkOfItsOwn(body) &&
    // As a listener or a callback, it would start to get an event or an index.
    !analysis.findAffectedUse(
      member,
      ({ node }) => !ast.invocationOf(node) && analysis.passesMethodAsValue(node),
    )?.use
  );
}
