// A list that a class replaces, after an ancestor's construction has put something in it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import type { Finding } from '../../eslint';
import { excerptOf } from '../../util';

export function replacedListsIn(cls: ClassModel): Finding<'replacesFilledList'>[] {
  const candidates = newListsOf(cls).flatMap((list) => {
    const field = analysis.findRuntimeMember(classes.parentOf(cls), { ...list, isStatic: false });
    return field?.kind === 'field' ? { ...list, field } : [];
  });
  const steps = candidates.length > 0 ? analysis.inheritedConstructionOf(cls).steps : [];
  return candidates.flatMap(({ name, key, field }) => {
    const last = steps.findLast(
      ({ use }) => use.key === key && (use.writes || ast.addingCallOn(use.node)),
    );
    const filling = last && ast.addingCallOn(last.use.node);
    if (!filling || last.frame.cls === cls) return [];
    // A class in between may have replaced the list already.
    const { building } = last.frame.start;
    const isGone =
      field.owner !== building &&
      classes.isOrExtends(field.owner, building) &&
      !classes.isTypeOnly(field);
    const data = {
      name: classes.nameOfKey(key),
      base: last.frame.cls.name,
      filling: excerptOf(filling),
    };
    return isGone ? [] : { node: name, messageId: 'replacesFilledList', data };
  });
}

/** The fields that get a new collection before the class's construction has read the old one. */
function newListsOf(cls: ClassModel): { key: string; name: ts.Node }[] {
  const fields = classes
    .membersOf(cls)
    .filter(
      ({ isStatic, node, value }) =>
        !isStatic && ts.isPropertyDeclaration(node) && isNewList(value),
    )
    .map(({ nameNode, key }) => ({ name: nameNode, key }));
  const assigned = classes
    .constructorWritesOf(cls.declaration)
    .filter(({ value }) => isNewList(value));
  const constructor = assigned.length > 0 ? analysis.constructorBodyOf(cls) : undefined;
  const uses = constructor ? analysis.ownConstructionOf(cls).steps.map(({ use }) => use) : [];
  const firstUses = uses.filter(
    (use) =>
      assigned.some(({ name }) => name === use.name) &&
      uses.find(({ key }) => key === use.key) === use &&
      !fields.some(({ key }) => key === use.key),
  );
  return [...fields, ...firstUses.map(({ name, key }) => ({ name, key }))];
}

function isNewList(value: ts.Node | undefined): boolean {
  const list = ast.unwrap(value);
  if (list && ts.isArrayLiteralExpression(list)) return !list.elements.some(ts.isSpreadElement);
  return !!list && ast.isEmptyCollection(list);
}
