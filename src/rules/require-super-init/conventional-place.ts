import ts from 'typescript';
import { type Body, ownBodyOf } from '../../effects/bodies';
import { callsOwnSuper } from '../../effects/body-kinds';
import type { Member } from '../../hierarchy/model';
import { firstDeclarationOf, membersOf } from '../../members/members';
import { useOfClearedField } from '../../super-calls/cleared-fields';
import { frameworkOf, isTeardown, lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import type { RequiredCall } from '../../super-calls/required-calls';
import { cachedWithin } from '../../support/cache';
import type { Codebase } from '../../symbols/codebase';
import { withoutAwait } from '../../syntax/expressions';
import { statementsOf } from '../../syntax/functions';
import { overridesOf } from '../../uses/overrides';

type Order = 'first' | 'last';

/** Their docs and their users chain these teardowns first. Other teardowns chain last. */
const TEARS_DOWN_FIRST = new Set(['angular', 'elements', 'ember']);

/** Where the contract, the class, its framework or its relatives put the call, in that order. */
export function conventionalPlaceOf({ member, base, contract }: RequiredCall, body: Body): Order {
  if (contract?.order) return contract.order;
  const tearsDown = isTeardown(member.key);
  if (tearsDown && useOfClearedField(statementsOf(body.fn), member)) return 'last';
  const alike = membersOf(member.owner).filter(
    ({ key }) => lifecyclePhaseOf(key) && isTeardown(key) === tearsDown,
  );
  const byFramework = TEARS_DOWN_FIRST.has(frameworkOf(member.key) ?? '') ? 'first' : undefined;
  if (!tearsDown) return usualOrderOf(alike) ?? 'first';
  return (
    usualOrderOf(alike) ??
    byFramework ??
    usualOrderBelow(body.cls.codebase, firstDeclarationOf(base)) ??
    'last'
  );
}

const usualOrderBelow = cachedWithin((codebase: Codebase, first: Member) =>
  usualOrderOf(overridesOf(first, codebase)),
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
  const body = ownBodyOf(override);
  const statements = body ? statementsOf(body.fn) : [];
  const index = statements.findIndex(
    (each) =>
      ts.isExpressionStatement(each) && callsOwnSuper(withoutAwait(each.expression), override),
  );
  if (statements.length < 2) return undefined;
  if (index === 0) return 'first';
  return index === statements.length - 1 ? 'last' : undefined;
}
