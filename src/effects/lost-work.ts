import ts from 'typescript';
import type { ClassModel } from '../hierarchy/model';
import { isAssignment, isIncrement, isPlainAssignment } from '../syntax/expressions';
import type { Body } from './bodies';
import { isEmpty } from './body-kinds';
import {
  DEEPEST_HELPER,
  type Effect,
  effectsOf,
  fingerprintOf,
  helperBodyOf,
  pathOf,
  targetOf,
  withHelpers,
} from './effects';
import { logLevelOf } from './logging';
import { isValueUsed, workOf } from './work';

export interface LostEffect {
  node: ts.Node;
  /** The class in whose code it stands. */
  cls: ClassModel;
}

/** The thing that matters most of those that `base` does and `override` does not do itself. */
export function mainLostEffect(base: Body, override: Body): LostEffect | undefined {
  const own = withHelpers(override, override.cls, base).flatMap((body) =>
    effectsOf(body)
      // A call of the base on some other path is no repeat of its work.
      .filter((effect) => helperBodyOf(effect, body)?.fn !== base.fn)
      .map((effect) => ({ effect, body })),
  );
  const shapes = new Set(own.map(({ effect }) => shapeOf(effect)));
  if (isRewrittenWith(shapes, base)) return undefined;
  const repeated = new Set(own.map(({ effect, body }) => fingerprintOf(effect, body)));
  const visited = new Set<ts.Node>();
  const lostIn = (body: Body, depth: number): LostEffect | undefined => {
    if (visited.has(body.fn)) return undefined;
    visited.add(body.fn);
    for (const effect of byImportance(workOf(body))) {
      if (repeated.has(fingerprintOf(effect, body))) continue;
      const helper = depth < DEEPEST_HELPER ? helperBodyOf(effect, body) : undefined;
      const lost = { node: effect.node, cls: body.cls };
      if (!helper) return lost;
      const inner = lostIn(helper, depth + 1);
      if (effect.helper?.onSuper) {
        if (inner) return inner;
        // An empty method of `this` is a hook, which a subclass may have filled in.
      } else if (inner || isEmpty(helper.fn)) return lost;
    }
    return undefined;
  };
  return lostIn(base, 0);
}

/** A log line counts only in a body that does nothing else. */
function byImportance(work: Effect[]): Effect[] {
  const besideLogs = work.filter(({ node }) => !logLevelOf(node));
  return (besideLogs.length > 0 ? besideLogs : work).toSorted((a, b) => rankOf(a) - rankOf(b));
}

function rankOf({ node, member }: Effect): number {
  if (!isAssignment(node) && !isIncrement(node) && isValueUsed(node)) return 3;
  if (isPlainAssignment(node) && /^(?:true|false)$/.test(node.right.getText())) return 2;
  return member === undefined ? 1 : 0;
}

/** What an effect writes or calls, whatever the values. */
function shapeOf({ node }: Effect): string {
  return pathOf(targetOf(node)) + (ts.isCallExpression(node) ? '()' : '');
}

/**
 * Whether an override with these shapes sets and calls all that the base does. One call with other
 * arguments, as in `this.listen(a)` and `this.listen(b)`, may just as well add to it.
 */
function isRewrittenWith(shapes: Set<string>, base: Body): boolean {
  const steps = byImportance(workOf(base)).filter((effect) => rankOf(effect) < 3);
  const isTelling =
    new Set(steps.map(shapeOf)).size > 1 || steps.some(({ node }) => isPlainAssignment(node));
  return isTelling && steps.every((effect) => shapes.has(shapeOf(effect)));
}
