import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, Effect, MemberUse, RequiredCall, SuperUse } from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import {
  accessText,
  canPassAt,
  forwardingTo,
  insertAt,
  insertStatement,
  parentNameOf,
  placeFor,
  type Repair,
  swapsParameters,
} from '../../eslint';
import { conventionalPlaceOf } from './conventional-place';

const { BooleanLike, NumberLike, StringLike, Unknown, Void } = ts.TypeFlags;
const NO_OBJECTS = [BooleanLike, NumberLike, StringLike, Unknown, Void];

/** Adds the missing call of the inherited method or setter. */
export function addSuperCall(required: RequiredCall, body: Body): Repair | undefined {
  const wanted = conventionalPlaceOf(required, body);
  const place = placeFor(wanted, body);
  const call =
    place && (required.role === 'method' ? methodCall(required, body) : setterCall(required, body));
  if (!place || !call) return undefined;
  const names = ast.parametersOf(body.fn).flatMap((each) => ast.parameterName(each) ?? []);
  if (names.some((name) => ast.isShadowedAt(place.block, name, body.fn))) return undefined;

  return {
    edits: [...call.edits, insertStatement(place.block, place.index, call.code)],
    isSafe: call.isSafe && place.isAsWanted && !changesArguments(body, wanted === 'last'),
  };
}

/** `name = …`, `options.depth++` or `args.shift()`. Other calls count only if they precede `super`. */
function changesArguments(body: Body, isCalledLast: boolean): boolean {
  const parameters = ast.parametersOf(body.fn);
  const changes = (effect: Effect): boolean => {
    const { node } = effect;
    const [merged] =
      ast.staticCallName(node) === 'Object.assign' ? (node as ts.CallExpression).arguments : [];
    const { root } = ast.accessPathOf(merged ?? ast.targetOf(node), body.code);
    const parameter = parameters.find((each) =>
      ast.isNamed(root, ast.parameterName(each) ?? 'arguments'),
    );
    const counts =
      isCalledLast || !!merged || !ts.isCallExpression(node) || !!parameter?.dotDotDotToken;
    return !!parameter && counts && !analysis.isHarmless(effect, body);
  };
  return (
    parameters.some(
      (each) =>
        ast.reassignmentsOf(each).length > 0 ||
        ast.isRedeclared(ast.parameterName(each) ?? '', body.fn),
    ) || analysis.effectsOf(body).some(changes)
  );
}

type Call = Repair & { code: string };

function setterCall({ member, base, role }: RequiredCall, { fn }: Body): Call | undefined {
  const [parameter] = ast.parametersOf(fn);
  const value =
    role === 'set' && parameter && ast.allowsSuper(fn) ? ast.parameterName(parameter) : undefined;
  if (!parameter || value === undefined || !setterTakes(base, parameter)) return undefined;
  return { code: `super${accessText(member.nameNode)} = ${value}`, edits: [], isSafe: true };
}

/** An override's setter may accept more than its base's. */
function setterTakes({ setter, owner }: Member, parameter: ts.ParameterDeclaration): boolean {
  const { checker } = owner.codebase;
  const [theirs] = setter ? ast.parametersOf(setter) : [];
  if (!checker || !theirs || ast.isJavaScript(parameter)) return true;
  return classes.fitsParameter(parameter, checker.getTypeAtLocation(theirs), checker);
}

/**
 * An override that leaves out a parameter may be called without it, unless a contract or a framework
 * defines the method's signature. A use in the project that may leave it out rules the autofix out.
 */
function mayGainParameters(
  { member, base, contract }: RequiredCall,
  fn: FunctionWithBody,
): boolean {
  const [theirs = []] = classes.signaturesOf(base).map(ast.parametersOf);
  const needed = theirs.findLastIndex((each) => !ast.isOptional(each)) + 1;
  if (needed <= ast.parametersOf(fn).length) return true;
  const passesTooFew = ({ node }: MemberUse): boolean => {
    const args = ast.invocationOf(node)?.args;
    if (!args) return analysis.passesMethodAsValue(node);
    return args.length < needed && !args.some(ts.isSpreadElement);
  };
  return (
    !!(contract ?? analysis.frameworkOf(member.key)) &&
    !analysis.findAffectedUse(member, passesTooFew)?.use
  );
}

function methodCall(required: RequiredCall, { fn, cls, isStatic }: Body): Call | undefined {
  const { member, base } = required;
  const parent = ast.allowsSuper(fn) ? 'super' : parentNameOf(cls);
  if (parent === undefined || base.fn?.asteriskToken) return undefined;
  const holder = parent === 'super' || isStatic ? parent : `${parent}.prototype`;
  const method = holder + accessText(member.nameNode);
  const optional = classes.isOptionalWithoutBody(base) ? '?.' : '';
  const callWith = (args: string[]): string =>
    parent === 'super'
      ? `${method}${optional}(${args.join(', ')})`
      : `${method}${optional || '.'}call(${['this', ...args].join(', ')})`;
  const forwarding = forwardingTo(base, member, fn);
  if (!forwarding && (ts.isArrowFunction(fn) || (optional && !ast.isJavaScript(fn))))
    return undefined;
  const asGiven = ast.isJavaScript(fn)
    ? callWith(['...arguments'])
    : `Reflect.apply(${method}, this, arguments)`;
  const result = analysis.resultOf(base);
  const prefix = analysis.isPromise(result) ? (ast.isAsync(fn) ? 'await ' : 'void ') : '';
  return {
    code: prefix + (forwarding ? callWith(forwarding.args) : asGiven),
    edits: forwarding?.edits ?? [],
    isSafe:
      !!forwarding &&
      (forwarding.edits.length === 0 || mayGainParameters(required, fn)) &&
      !fn.asteriskToken &&
      result !== 'unknown' &&
      !analysis.carriesValue(result) &&
      prefix !== 'void ',
  };
}

/** Turns `super.m` into a call. `return super.m` may be meant to return the method itself. */
export function addParentheses(
  { node }: SuperUse,
  member: Member,
  base: Member,
  body: Body,
): Repair | undefined {
  const forwarding = forwardingTo(base, member, body.fn);
  if (!forwarding || !canPassAt(node, forwarding.args, body.fn)) return undefined;
  const { parent } = ast.outermostWrapper(node);
  const returnsNoObject = (signature: ts.Signature): boolean =>
    NO_OBJECTS.some((flag) => isTypeFlagSet(signature.getReturnType(), flag));
  if (
    ts.isSpreadAssignment(parent) &&
    classes.inheritedSignaturesOf(member.owner, base).some(returnsNoObject)
  )
    return undefined;
  const statement = ast.statementOf(analysis.withAwait(node));
  const isPending =
    analysis.isPromise(analysis.resultOf(base)) && analysis.withAwait(node) === node;
  const floats = isPending && analysis.isDiscarded(node);
  const needsValue = isPending && !floats && !ts.isReturnStatement(parent);
  const canAwait = ast.isAsync(body.fn) && ast.enclosingFunction(node) === body.fn;
  if (needsValue && !canAwait) return undefined;
  const awaits = needsValue || (floats && canAwait && statement?.parent === body.code);

  return {
    edits: [
      ...forwarding.edits,
      ...(awaits ? [insertAt(node.getStart(), 'await ')] : []),
      insertAt(node.end, `(${forwarding.args.join(', ')})`),
    ],
    isSafe:
      !!statement &&
      analysis.explanatoryCommentsOn(statement).length === 0 &&
      !analysis.commentMentionsBase(member.node, classes.ownerNameOf(base)) &&
      forwarding.edits.length === 0 &&
      !swapsParameters(body.fn, base) &&
      floats === awaits &&
      !analysis.isUnsafeToCall(analysis.inheritedBodyOf(member), body, member.key),
  };
}
