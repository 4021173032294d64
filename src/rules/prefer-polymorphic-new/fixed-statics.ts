import ts from 'typescript';
import { ownBodiesOf } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isBareField, visibilityOfMember } from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { parameterName, rebindsThis, thisContainerOf } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import {
  mayBeAssigned,
  type OwnStaticUse,
  ownStaticUsesIn,
  replacementsOf,
} from '../../uses/own-statics';
import { isThis } from '../../variables/aliases';
import { wordingOf } from '../../variables/same-code';
import { resultsOf } from './factories';

/** A static method's use of a member through its class's name, which skips a subclass's override. */
export interface FixedStatic extends OwnStaticUse {
  method: Member;
  subclass: ClassModel;
}

export function fixedStaticsIn(classes: readonly ClassModel[]): FixedStatic[] {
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
    return subclass && !(member.origin === 'written' && mayBeAssigned(use))
      ? { ...use, method, subclass }
      : [];
  });
}

/** Each `new ThatClass(…)` that a method returns, although its `this` parameter promises the caller's class. */
export function constructionsAgainstSignature(member: Member): ts.NewExpression[] {
  const { fn, owner, isStatic } = member;
  const [first] = fn?.parameters ?? [];
  if (!fn?.type || !isStatic || !first?.type || parameterName(first) !== 'this') return [];
  const [given = [], returned = []] = [first.type, fn.type].map((type) =>
    findAll(type, ts.isTypeReferenceNode).map(({ typeName }) => wordingOf(typeName)),
  );
  const promises = fn.typeParameters?.some(
    ({ name }) => given.includes(name.text) && returned.includes(name.text),
  );
  const made = promises ? findAll(fn.body, ts.isNewExpression, rebindsThis) : [];
  // Beside `new this(…)`, it is a shortcut for the class itself.
  if (made.length === 0 || made.some(({ expression }) => isThis(expression))) return [];
  const results = resultsOf(fn, member);
  return made.filter(
    (node) => results.includes(node) && classNamedBy(node.expression, owner.codebase) === owner,
  );
}
