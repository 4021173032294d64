import ts from 'typescript';
import { type Body, findRuntimeMember } from '../../effects/bodies';
import { helperBodyOf } from '../../effects/helpers';
import { certainUsesOf, type Effect, effectsOf, throwsIn } from '../../effects/summary';
import { isHarmless } from '../../effects/work';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import type { ClassModel, Member } from '../../hierarchy/model';
import { constructorWritesOf } from '../../members/declared-members';
import { isBuiltIn } from '../../symbols/codebase';
import {
  accessOn,
  isConstant,
  isNullish,
  makesObject,
  rootOf,
  targetOf,
} from '../../syntax/expressions';
import { decoratorsOf } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';
import { dottedPathOf, textOfName } from '../../variables/same-code';

/** Whether a body cannot throw by design, and changes nothing but `this` and what `this` made. */
export function staysInsideObject(body: Body, self: ClassModel): boolean {
  const mayFail = throwsIn(body).length > 0 || reachesIntoUnsetField(body, self);
  return !mayFail && effectsOf(body).every((effect) => isOnOwnObject(effect, body, self));
}

function isOnOwnObject(effect: Effect, body: Body, self: ClassModel): boolean {
  const { node, member, helper } = effect;
  const target = targetOf(node);
  if (isHarmless(effect, body)) return true;
  if (helper) return !!helperBodyOf(effect, body, self);
  if (member !== undefined) {
    return isThisAccess(target) || !isHandedIn(findRuntimeMember(self, { ...body, key: member }));
  }
  const { codebase } = body.cls;
  const root = rootOf(target);
  const definition = ts.isIdentifier(root) ? codebase.definitionOf(root) : undefined;
  if (!definition) return false;
  if (ts.isNewExpression(node))
    return (
      isBuiltIn(definition, codebase) &&
      /^(?:Weak)?(?:Map|Set)$|^(?:Array|Date)$/.test(dottedPathOf(root))
    );
  // The item of a loop or a callback comes from a collection, which is judged where it is read.
  const isItem = ts.isParameter(definition)
    ? definition.parent !== body.fn
    : ts.isVariableDeclaration(definition) && ts.isForOfStatement(definition.parent.parent);
  return isItem && contains(body.fn, definition);
}

/** Whether a field holds an object of someone else's, such as an injected service. */
function isHandedIn(field: Member | undefined): boolean {
  if (field?.kind !== 'field') return !!field;
  const { node, key, owner, value } = field;
  if (ts.isParameter(node) || decoratorsOf(node).length > 0) return true;
  const assigned = constructorWritesOf(owner.declaration).filter(
    ({ name }) => textOfName(name) === key,
  );
  return [value, ...assigned.map((write) => write.value)].some(
    (each) => !!each && ts.isExpression(each) && !isConstant(each) && !makesObject(each),
  );
}

/** `this.socket.close()`, where only some other method gives the field a value. */
function reachesIntoUnsetField(body: Body, self: ClassModel): boolean {
  const uses = certainUsesOf(body);
  return uses.some(({ node, key }, index) => {
    const field = findRuntimeMember(self, { ...body, key });
    if (field?.kind !== 'field' || !accessOn(node) || unguardedReadsOf(node).length === 0)
      return false;
    const isSet =
      (!!field.value && !isNullish(field.value)) ||
      uses.slice(0, index).some((each) => each.key === key && each.writes) ||
      constructorWritesOf(field.owner.declaration).some(({ name }) => textOfName(name) === key);
    return !isSet;
  });
}
