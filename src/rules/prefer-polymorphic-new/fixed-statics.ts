import ts from 'typescript';
import { ownBodiesOf } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { replace } from '../../fixes/edits';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { isBareField, visibilityOfMember } from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { rebindsThis, thisContainerOf, thisParameterOf } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { mayAssignStatic, ownStaticUsesIn, replacementsOf } from '../../uses/own-statics';
import { isThis } from '../../variables/aliases';
import { wordingOf } from '../../variables/same-code';
import { returnedConstructionsOf } from './factories';

/** A static method's use of a member through its class's name, which skips a subclass's override. */
export function fixedStaticsIn(classes: ClassModel[]): Finding<'fixedStatic' | 'useThis'>[] {
  return ownStaticUsesIn(classes).flatMap((use) => {
    const { cls, access, key } = use;
    const container = thisContainerOf(access);
    if (!container || !ts.isFunctionLike(container) || !isStaticElement(container)) return [];
    const method = membersOf(cls).find(({ declarations }) => declarations.includes(container));
    const member = findMember(cls, use);
    if (!method || !member || isBareField(member) || visibilityOfMember(method) === 'private')
      return [];
    // Code that also reads `this.name` tells the two apart on purpose, and so does a chain of
    // super calls to which each class adds its own part.
    const isDeliberate = ownBodiesOf(method)
      .flatMap(selfUsesOf)
      .some((each) => each.key === (each.isOnParent ? method.key : key));
    if (isDeliberate || visibilityOfMember(member) === 'private') return [];
    const subclass = replacementsOf(use).find(
      ({ owner }) => findMember(owner, method)?.node === method.node,
    )?.owner;
    if (!subclass || (member.origin === 'written' && mayAssignStatic(use.cls, use.key))) return [];
    const data = { name: method.name, owner: cls.name, member: key, subclass: subclass.name };
    const fix = [replace(access.expression, 'this')];
    return {
      node: access,
      messageId: 'fixedStatic',
      data,
      suggest: [{ messageId: 'useThis', data, fix }],
    };
  });
}

/** Each `new ThatClass(…)` that a method returns, although its `this` parameter promises the caller's class. */
export function constructionsAgainstSignature(member: Member): ts.NewExpression[] {
  const { fn, isStatic } = member;
  const self = fn && thisParameterOf(fn);
  if (!fn?.type || !isStatic || !self?.type) return [];
  const [given = [], returned = []] = [self.type, fn.type].map((type) =>
    findAll(type, ts.isTypeReferenceNode).map(({ typeName }) => wordingOf(typeName)),
  );
  const promises = fn.typeParameters?.some(
    ({ name }) => given.includes(name.text) && returned.includes(name.text),
  );
  const made = promises ? findAll(fn.body, ts.isNewExpression, rebindsThis) : [];
  // Beside `new this(…)`, it is a shortcut for the class itself.
  const isShortcut = made.some(({ expression }) => isThis(expression));
  return promises && !isShortcut ? returnedConstructionsOf(member) : [];
}
