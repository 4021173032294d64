import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, RequiredCall } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Member } from '../../classes';
import { cachedWithin } from '../../util';

type Order = 'first' | 'last';

/** By these frameworks' conventions, a teardown calls `super` first. Other teardowns call it last. */
const TEARS_DOWN_FIRST = new Set(['angular', 'elements', 'ember']);

const FINISHING_CALL = /^(?:dispatchEvent|emit|fire|freeze|preventExtensions|seal|trigger)$/;

/** Follows the contract, the class's other hooks, its framework or other overrides, in that order. */
export function conventionalPlaceOf({ member, base, contract }: RequiredCall, body: Body): Order {
  if (contract?.order) return contract.order;
  const tearsDown = analysis.isTeardown(member.key);
  if (tearsDown && analysis.useOfClearedField(ast.statementsOf(body.fn), member)) return 'last';
  if (!tearsDown && setsFieldsBeforeFinish(member, body)) return 'last';
  const alike = classes
    .membersOf(member.owner)
    .filter(({ key }) => analysis.lifecyclePhaseOf(key) && analysis.isTeardown(key) === tearsDown);
  const inClass = usualOrderOf(alike);
  if (inClass) return inClass;
  if (!tearsDown || TEARS_DOWN_FIRST.has(analysis.frameworkOf(member.key) ?? '')) return 'first';
  return usualOrderBelow(body.cls.codebase, classes.firstDeclarationOf(base)) ?? 'last';
}

/** A base that ends in `this.emit('ready')` goes after an override that needs nothing from it. */
function setsFieldsBeforeFinish(member: Member, body: Body): boolean {
  const inherited = analysis.inheritedBodyOf(member);
  const last = inherited && analysis.workOf(inherited).at(-1);
  return (
    !!last &&
    FINISHING_CALL.test(ast.lastNameOf(ast.targetOf(last.node)) ?? '') &&
    analysis.callsIn(body).length === 0 &&
    analysis.selfUsesOf(body).every(({ reads }) => !reads) &&
    analysis
      .workOf(body)
      .every(({ node }) => ast.isPlainAssignment(node) && !ast.mentionsThis(node.right))
  );
}

const usualOrderBelow = cachedWithin((codebase: Codebase, first: Member) =>
  usualOrderOf(analysis.overridesOf(first, codebase)),
);

function usualOrderOf(overrides: readonly Member[]): Order | undefined {
  const places = overrides.map(placeOfCallIn);
  const [first = 0, last = 0] = ['first', 'last'].map(
    (place) => places.filter((each) => each === place).length,
  );
  if (first === last) return undefined;
  return first > last ? 'first' : 'last';
}

function placeOfCallIn(override: Member): Order | undefined {
  const body = analysis.ownBodyOf(override);
  const statements = body ? ast.statementsOf(body.fn) : [];
  const index = statements.findIndex(
    (each) =>
      ts.isExpressionStatement(each) &&
      analysis.callsOwnSuper(ast.withoutAwait(each.expression), override),
  );
  if (statements.length < 2) return undefined;
  if (index === 0) return 'first';
  return index === statements.length - 1 ? 'last' : undefined;
}
