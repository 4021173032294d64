import ts from 'typescript';
import { isValueUsed } from '../flow/value-uses';
import type { ClassModel } from '../hierarchy/model';
import { isInLibrary } from '../libraries/installation';
import { excerptOf, outlineOf } from '../support/excerpt';
import { ADDING_METHODS, TEARDOWN_VERBS } from '../support/words';
import {
  isAccess,
  isAssignment,
  isBinary,
  isBooleanLiteral,
  isIncrement,
  isNegation,
  isPlainAssignment,
  isSuper,
  lastNameOf,
  objectOf,
  targetOf,
  unwrap,
  withoutAwait,
} from '../syntax/expressions';
import { isReference, parameterNamedBy } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { declarationOf } from '../variables/declared-names';
import { dottedPathOf } from '../variables/same-code';
import { onlyValueOf } from '../variables/variable-values';
import type { Body } from './bodies';
import { bodyKindOf, isEmpty } from './body-kinds';
import { followCalls, helperBodyOf, memberUsedBy, withHelpers } from './helpers';
import { logLevelOf } from './logging';
import { callsIn, type Effect, effectsOf } from './summary';
import { fingerprintOfEffect, workOf } from './work';

export interface LostEffect {
  node: ts.Node;
  /** The class in whose code it stands. */
  cls: ClassModel;
}

/**
 * The thing that matters most of those that `base` does and `override` does not do itself. `runs`
 * picks the steps of `base` that a call would get to.
 */
export function mainLostEffect(
  base: Body,
  override: Body,
  runs: (step: Effect) => boolean = () => true,
): LostEffect | undefined {
  const own = withHelpers(override, override.cls, base).flatMap((body) =>
    effectsOf(body)
      // A call of the base on some other path is no repeat of its work.
      .filter((effect) => helperBodyOf(effect, body)?.fn !== base.fn)
      .map((effect) => ({ effect, body })),
  );
  const shapes = new Set(own.map(({ effect }) => shapeOf(effect)));
  if (isRewrittenWith(shapes, base)) return undefined;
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
        // A parent that is out of sight, or only has typings, may well do nothing.
        if (!inherited || bodyKindOf(inherited) === 'unknown') continue;
      }
      if (!helper) return lost;
      // `this.register(a)` is not made up for by `this.register(b)`, although both run the same code.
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
      ADDING_METHODS.includes(lastNameOf(expression) ?? '') &&
      args.length === 1 &&
      args.some((each) => parameterNamedBy(each, helper.fn)),
  );
}

/** A log line counts only in a body that does nothing else. */
function byImportance(work: Effect[]): Effect[] {
  const besideLogs = work.filter(({ node }) => !logLevelOf(node));
  return (besideLogs.length > 0 ? besideLogs : work).toSorted((a, b) => rankOf(a) - rankOf(b));
}

function rankOf({ node, member }: Effect): number {
  if (!isAssignment(node) && !isIncrement(node) && isValueUsed(node)) return 3;
  if (isPlainAssignment(node) && isBooleanLiteral(node.right)) return 2;
  return member === undefined ? 1 : 0;
}

/** What an effect writes or calls, whatever the values. `closeAsync()` does what `close()` does. */
function shapeOf({ node }: Effect): string {
  const target = targetOf(node);
  // `const handle = await this.handle` is that field too.
  const held = isAccess(target) && onlyValueOf(declarationOf(unwrap(target.expression)));
  const field = held && withoutAwait(held);
  const path =
    field && isAccess(field)
      ? `${dottedPathOf(field)}.${lastNameOf(target) ?? '[]'}`
      : dottedPathOf(target);
  return ts.isCallExpression(node) ? `${path.replace(/(?:Sync|Async)$/, '')}()` : path;
}

/** `handle.close()` or `handle.close(callback)`, which no argument can turn into another job. */
function closesObject({ node }: Effect): boolean {
  return (
    ts.isCallExpression(node) &&
    TEARDOWN_VERBS.includes(lastNameOf(node.expression) ?? '') &&
    node.arguments.every(ts.isFunctionLike)
  );
}

/**
 * Whether an override with these shapes sets and calls all that the base does. One call with other
 * arguments, as in `this.listen(a)` and `this.listen(b)`, may just as well add to it.
 */
function isRewrittenWith(shapes: Set<string>, base: Body): boolean {
  const steps = byImportance(workOf(base)).filter((effect) => rankOf(effect) < 3);
  const isTelling =
    new Set(steps.map(shapeOf)).size > 1 ||
    steps.some((step) => isPlainAssignment(step.node) || closesObject(step));
  return isTelling && steps.every((effect) => shapes.has(shapeOf(effect)));
}

/** Lost work for a message. A super call, or what a compiler wrote, tells less than `otherwise` does. */
export function describeLostWork(node: ts.Node, otherwise: string): string {
  const target = ts.isExpression(node) ? targetOf(node) : node;
  const callsParent = findAll(target, ts.isExpression).some(
    (each) => isSuper(each) || (ts.isCallExpression(node) && !!objectOf(each, 'prototype')),
  );
  if (callsParent) return otherwise;
  if (!isInLibrary(node) || !looksCompiled(node)) return excerptOf(node);
  return (looksCompiled(target) ? undefined : outlineOf(node)) ?? otherwise;
}

const MINIFIED_MEMBER = /^[_$#]*.$|^[_$#]+..$|^_\$/;
const COMPILED_VARIABLE = /^_|^.$|[_$]\d+$/;

/** `_this`, `__awaiter`, `utils_1`, `e`, `this._a`, `void 0`, `!0` or `(0, f)`. */
function looksCompiled(code: ts.Node): boolean {
  return findAll(code, ts.isExpression).some((each) => {
    if (ts.isPropertyAccessExpression(each)) return MINIFIED_MEMBER.test(each.name.text);
    if (ts.isIdentifier(each)) return isReference(each) && COMPILED_VARIABLE.test(each.text);
    return (
      ts.isVoidExpression(each) ||
      isBinary(each, ts.SyntaxKind.CommaToken) ||
      (isNegation(each) && ts.isNumericLiteral(each.operand))
    );
  });
}
