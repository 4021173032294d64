import ts from 'typescript';
import { branchesOf, classNamedBy } from '../../hierarchy/evaluate';
import { visibilityOfMember } from '../../hierarchy/member-traits';
import type { Member } from '../../hierarchy/model';
import { throughVariables } from '../../hierarchy/variables';
import { bindingNamesOf, ownNameOf } from '../../syntax/classes';
import {
  isAccess,
  isPlainAssignment,
  isThisAccess,
  lastNameOf,
  unwrap,
  withoutAwait,
} from '../../syntax/expressions';
import {
  parameterName,
  referencesTo,
  returnedExpressions,
  runsLater,
} from '../../syntax/functions';
import { wordsOf } from '../../syntax/spelling';
import { contains, findAll } from '../../syntax/walk';

const COPYING_WORDS = new Set(['clone', 'copy', 'duplicate', 'with']);
/** Methods that fill an object in and return it, as in `new Point().copy(this)`. */
const FILLS_IN = /^(?:copy|set|from|init)/;

/** Each `new ThatClass(…)` that a static factory or a copying method returns. */
export function fixedConstructionsIn(member: Member): ts.NewExpression[] {
  const { fn, owner, kind, isStatic, key } = member;
  if (!fn || kind !== 'method' || visibilityOfMember(member) === 'private') return [];
  const made = findAll(fn.body, ts.isNewExpression, runsLater).filter(
    ({ expression }) =>
      bindingNamesOf(owner.declaration).includes(lastNameOf(expression) ?? '') &&
      classNamedBy(expression, owner.codebase) === owner,
  );
  // A `this` parameter says that the method is called apart from its class.
  if (made.length === 0 || fn.parameters.some((each) => parameterName(each) === 'this')) return [];
  const results = returnedExpressions(fn)
    .flatMap(branchesOf)
    .map((each) => originOf(each, member));
  const isNamedCopy = wordsOf(key).some((word) => COPYING_WORDS.has(word));
  return made.filter(
    (node) =>
      results.includes(node) &&
      !isKept(node, member) &&
      (isStatic || isNamedCopy || findAll(node, isThisAccess).length > 0),
  );
}

function originOf(result: ts.Expression, { fn, owner }: Member): ts.Expression {
  let origin = withoutAwait(result);
  while (
    ts.isCallExpression(origin) &&
    isAccess(origin.expression) &&
    FILLS_IN.test(lastNameOf(origin.expression) ?? '')
  ) {
    origin = unwrap(origin.expression.expression);
  }
  const value = throughVariables(origin, owner.codebase);
  return fn && contains(fn, value) ? value : origin;
}

/** An instance that is also stored elsewhere is a singleton or a cache entry, shared by all. */
function isKept({ parent }: ts.NewExpression, { fn }: Member): boolean {
  const name = ts.isVariableDeclaration(parent) ? ownNameOf(parent)?.text : undefined;
  if (name === undefined || !fn) return false;
  return referencesTo(name, fn.body).some(
    (use) => isPlainAssignment(use.parent) && use.parent.right === use,
  );
}
