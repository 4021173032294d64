// A list that a class starts anew, after an ancestor's construction has put something in it.
import ts from 'typescript';
import { fillingCallOn } from '../../construction/collections';
import { inheritedConstructionOf, ownConstructionOf } from '../../construction/construction-order';
import { constructorBodyOf, findRuntimeMember } from '../../effects/bodies';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { constructorWritesOf } from '../../members/declared-members';
import { isTypeOnly } from '../../members/member-traits';
import { membersOf } from '../../members/members';
import { excerptOf } from '../../support/excerpt';
import { nameOfKey } from '../../symbols/keys';
import { isEmptyCollection, unwrap } from '../../syntax/expressions';

export function replacedListsIn(cls: ClassModel): Finding<'replacesFilledList'>[] {
  const candidates = newListsOf(cls).flatMap((list) => {
    const field = findRuntimeMember(parentOf(cls), { key: list.key, isStatic: false });
    return field?.kind === 'field' ? { ...list, field } : [];
  });
  const steps = candidates.length > 0 ? inheritedConstructionOf(cls).steps : [];
  return candidates.flatMap(({ name, key, field }) => {
    const last = steps.findLast(
      ({ use }) => use.key === key && (use.writes || fillingCallOn(use.node)),
    );
    const filling = last && fillingCallOn(last.use.node);
    if (!filling || last.frame.cls === cls) return [];
    // A class in between may have replaced the list already.
    const { building } = last.frame.start;
    const isGone =
      field.owner !== building && isOrExtends(field.owner, building) && !isTypeOnly(field);
    const data = { name: nameOfKey(key), base: last.frame.cls.name, filling: excerptOf(filling) };
    return isGone ? [] : { node: name, messageId: 'replacesFilledList', data };
  });
}

/** The fields that get a new collection before the class's construction has read the old one. */
function newListsOf(cls: ClassModel): { key: string; name: ts.Node }[] {
  const fields = membersOf(cls)
    .filter(
      ({ isStatic, node, value }) =>
        !isStatic && ts.isPropertyDeclaration(node) && isNewList(value),
    )
    .map(({ nameNode, key }) => ({ name: nameNode, key }));
  const assigned = constructorWritesOf(cls.declaration).filter(({ value }) => isNewList(value));
  const constructor = assigned.length > 0 ? constructorBodyOf(cls) : undefined;
  const uses = constructor ? ownConstructionOf(cls).steps.map(({ use }) => use) : [];
  const firstUses = uses.filter(
    (use) =>
      assigned.some(({ name }) => name === use.name) &&
      uses.find(({ key }) => key === use.key) === use &&
      !fields.some(({ key }) => key === use.key),
  );
  return [...fields, ...firstUses.map(({ name, key }) => ({ name, key }))];
}

function isNewList(value: ts.Node | undefined): boolean {
  const list = unwrap(value);
  if (list && ts.isArrayLiteralExpression(list)) return !list.elements.some(ts.isSpreadElement);
  return !!list && isEmptyCollection(list);
}
