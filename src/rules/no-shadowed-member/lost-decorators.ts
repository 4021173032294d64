// A field that redeclares a decorated one, without the decorator.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Fault, namesOf } from './messages';

/** The decorators of Lit, Ember and MobX that work by putting an accessor in the field's place. */
const MAKES_ACCESSOR = /^(?:attr|observable|property|state|tracked)$/;

export function losesDecorator(member: Member): Fault | undefined {
  const { node, owner } = member;
  // The decorated field may itself be a `declare` one, over the field that has the value.
  const base = classes.overriddenBy(member);
  if (!base || !ts.isPropertyDeclaration(node) || member.isStatic || ast.isDecorated(node))
    return undefined;
  const names = ast.decoratorsOf(base.node).map(ast.nameOfDecorator);
  const known = names.find((name) => MAKES_ACCESSOR.test(name));
  // A field that is assigned works, until a compiler defines it.
  const isDefined = classes.definesBareFields(node, owner.codebase);
  // Most decorators only record the field. On a `declare` field, one probably installs an accessor.
  const mayMakeAccessor = isDefined && (classes.isTypeOnly(base) || classes.isBareField(member));
  const decorator = known ?? (mayMakeAccessor ? names[0] : undefined);
  if (decorator === undefined) return undefined;
  const data = { ...namesOf(member, base), decorator };
  return {
    messageId: isDefined ? 'lostDecorator' : 'mayLoseDecorator',
    data,
    isHazard: !isDefined,
  };
}
