import ts from 'typescript';
import * as ast from '../../ast';
import type { ClassModel } from '../../classes';
import { isInLibrary } from '../../program';
import { ADDING_METHODS, excerptOf, outlineOf, TEARDOWN_VERBS } from '../../util';
import { isValueUsed } from '../flow/value-uses';
import type { Body } from './bodies';
import { bodyKindOf, isEmpty } from './body-kinds';
import { followCalls, helperBodyOf, memberUsedBy, withHelpers } from './helpers';
import { logLevelOf } from './logging';
import { callsIn, type Effect, effectsOf } from './summary';
import { fingerprintOfEffect, workOf } from './work';

interface LostEffect {
  node: ts.Node;
  /** The class whose code contains it. */
  cls: ClassModel;
}

/**
 * The most important effect of `base` that `override` does not repeat. `runs` picks the effects of
 * `base` that a call would reach.
 */
export function mainLostEffect(
  base: Body,
  override: Body,
  runs: (step: Effect) => boolean = () => true,
): LostEffect | undefined {
  const own = withHelpers(override, override.cls, base).flatMap((body) =>
    effectsOf(body)
      // A call of the base on some other path does not count as repeating its work.
      .filter((effect) => helperBodyOf(effect, body)?.fn !== base.fn)
      .map((effect) => ({ effect, body })),
  );
  const targets = new Set(own.map(({ effect }) => targetPathOf(effect)));
  if (isRewrittenWith(targets, base)) return undefined;
  const repeated = new Set(own.map(({ effect, body }) => fingerprintOfEffect(effect, body)));
  const follow = followCalls<LostEffect | undefined>();
  const lostIn = (body: Body): LostEffect | undefined => {
    for (const effect of byImportance(workOf(body))) {
      if ((body === base && !runs(effect)) || repeated.has(fingerprintOfEffect(effect, body)))
        continue;
      const helper = helperBodyOf(effect, body);
      const lost = { node: effect.node, cls: body.cls };
      if (!helper && effect.helper?.isOnParent) {
        const inherited = memberUsedBy(effect.helper, body);
        // A parent that is unknown, or only has typings, may well do nothing.
        if (!inherited || bodyKindOf(inherited) === 'unknown') continue;
      }
      if (!helper) return lost;
      // `this.register(b)` does not replace `this.register(a)`, although both run the same code.
      if (!effect.helper?.isOnParent && collectsArgument(helper)) return lost;
      const inner = follow(helper.fn, () => lostIn(helper), lost);
      if (effect.helper?.isOnParent) {
        if (inner) return inner;
        // An empty method of `this` is a hook, which a subclass may have filled in.
      } else if (inner || isEmpty(helper.fn)) return lost;
    }
    return undefined;
  };
  return follow(base.fn, () => lostIn(base));
}

function collectsArgument(helper: Body): boolean {
  return callsIn(helper).some(
    ({ expression, arguments: args }) =>
      ADDING_METHODS.includes(ast.lastNameOf(expression) ?? '') &&
      args.length === 1 &&
      args.some((each) => ast.parameterNamedBy(each, helper.fn)),
  );
}

/** A log line counts only in a body that does nothing else. */
function byImportance(work: Effect[]): Effect[] {
  const besideLogs = work.filter(({ node }) => !logLevelOf(node));
  return (besideLogs.length > 0 ? besideLogs : work).toSorted((a, b) => rankOf(a) - rankOf(b));
}

function rankOf({ node, member }: Effect): number {
  if (!ast.isAssignment(node) && !ast.isIncrement(node) && isValueUsed(node)) return 3;
  if (ast.isPlainAssignment(node) && ast.isBooleanLiteral(node.right)) return 2;
  return member === undefined ? 1 : 0;
}

/** What an effect writes or calls, whatever the values. `closeAsync()` does what `close()` does. */
function targetPathOf({ node }: Effect): string {
  const target = ast.targetOf(node);
  // `const handle = await this.handle` is that field too.
  const held = ast.isAccess(target) && ast.valueInSameFile(target.expression);
  const field = held && ast.withoutAwait(held);
  const path =
    field && ast.isAccess(field)
      ? `${ast.dottedPathOf(field)}.${ast.lastNameOf(target) ?? '[]'}`
      : ast.dottedPathOf(target);
  return ts.isCallExpression(node) ? `${path.replace(/(?:Sync|Async)$/, '')}()` : path;
}

/** `handle.close()` or `handle.close(callback)`, which does the same whatever its arguments. */
function closesObject({ node }: Effect): boolean {
  return (
    ts.isCallExpression(node) &&
    TEARDOWN_VERBS.includes(ast.lastNameOf(node.expression) ?? '') &&
    node.arguments.every(ts.isFunctionLike)
  );
}

/**
 * Whether an override with these targets sets and calls all that the base does. A single call with
 * other arguments, as in `this.listen(a)` and `this.listen(b)`, may be an addition instead.
 */
function isRewrittenWith(targets: Set<string>, base: Body): boolean {
  const steps = byImportance(workOf(base)).filter((effect) => rankOf(effect) < 3);
  const isConclusive =
    new Set(steps.map(targetPathOf)).size > 1 ||
    steps.some((step) => ast.isPlainAssignment(step.node) || closesObject(step));
  return isConclusive && steps.every((effect) => targets.has(targetPathOf(effect)));
}

/** Quotes lost work for a message. For a super call or compiled code, it gives `otherwise`. */
export function describeLostWork(node: ts.Node, otherwise: string): string {
  const target = ts.isExpression(node) ? ast.targetOf(node) : node;
  const callsParent = ast
    .findAll(target, ts.isExpression)
    .some(
      (each) =>
        ast.isSuper(each) || (ts.isCallExpression(node) && !!ast.objectOf(each, 'prototype')),
    );
  if (callsParent) return otherwise;
  if (!isInLibrary(node) || !looksCompiled(node)) return excerptOf(node);
  return (looksCompiled(target) ? undefined : outlineOf(node)) ?? otherwise;
}

const MINIFIED_MEMBER = /^[_$#]*.$|^[_$#]+..$|^_\$/;
const COMPILED_VARIABLE = /^_|^.$|[_$]\d+$/;

/** `_this`, `__awaiter`, `utils_1`, `e`, `this._a`, `void 0`, `!0` or `(0, f)`. */
function looksCompiled(code: ts.Node): boolean {
  return ast.findAll(code, ts.isExpression).some((each) => {
    if (ts.isPropertyAccessExpression(each)) return MINIFIED_MEMBER.test(each.name.text);
    if (ts.isIdentifier(each)) return ast.isReference(each) && COMPILED_VARIABLE.test(each.text);
    return (
      ts.isVoidExpression(each) ||
      ast.isBinary(each, ts.SyntaxKind.CommaToken) ||
      (ast.isNegation(each) && ts.isNumericLiteral(each.operand))
    );
  });
}
