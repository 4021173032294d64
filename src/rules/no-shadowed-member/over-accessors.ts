// What a subclass declares over an inherited accessor.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { BodyRole } from '../../analysis';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { evidenceOf } from '../../eslint';
import { resetFaultOver } from './bare-fields';
import { addMissingAccessor } from './fixes';
import { type Fault, namesOf } from './messages';
import { getterOnlyOn } from './read-only-members';

function has(accessor: Member, half: 'getter' | 'setter'): boolean {
  return !!accessor[half] || ts.isPropertyDeclaration(accessor.node);
}

function isStubBody(accessor: Member, half: BodyRole): boolean {
  return ['abstract', 'empty', 'fails'].includes(analysis.bodyKindOf(accessor, half));
}

function isPlaceholder(accessor: Member): boolean {
  return !has(accessor, 'setter') && isStubBody(accessor, 'get');
}

export function losesGetterOrSetter(member: Member, base: Member): Fault | undefined {
  const loses = (half: 'get' | 'set'): boolean =>
    has(base, `${half}ter`) && !has(member, `${half}ter`) && !isStubBody(base, half);
  const isSetter = loses('set');
  if (!isSetter && !loses('get')) return undefined;
  const affected = analysis.findAffectedUse(
    member,
    (use) => analysis.usageOfUse(use)[isSetter ? 'writes' : 'reads'],
  );
  // In typed code, an `any` object that has a property of this name is no evidence.
  const isHarmful =
    !!affected &&
    (!!affected.use ||
      ast.isJavaScript(member.node) ||
      !!analysis.findAffectedUse(member, () => false));
  const evidence = evidenceOf(affected, isSetter ? 'assigns it' : 'reads it');
  const data = { half: isSetter ? 'setter' : 'getter' };
  return {
    messageId: isSetter ? 'lostSetter' : 'lostGetter',
    data: { ...namesOf(member, base), evidence },
    suggest: [{ messageId: 'addHalf', data, fix: addMissingAccessor(member, base) }],
    isHazard: !isHarmful,
  };
}

export function methodHidesAccessor(member: Member, base: Member): Fault | undefined {
  if (isPlaceholder(base)) return undefined;
  return { messageId: 'methodOverAccessor', data: namesOf(member, base) };
}

/** Where fields are not defined, an initializer is an assignment, which needs a setter. */
export function fieldAssignsGetter(member: Member): Fault | undefined {
  const { origin, node, owner, key, isStatic } = member;
  const isAssigned = origin === 'written' && !classes.definesBareFields(node, owner.codebase);
  const cls = isAssigned && !ast.isDecorated(node) ? classes.parentOf(owner) : undefined;
  const getter = cls && getterOnlyOn({ cls, isStatic }, key);
  return getter && { messageId: 'assignsGetter', data: namesOf(member, getter) };
}

export function fieldHidesAccessor(member: Member, base: Member): Fault | undefined {
  const { node, origin, owner, key, isStatic } = member;
  if (
    origin === 'assigned' ||
    !classes.definesBareFields(node, owner.codebase) ||
    isPlaceholder(base)
  )
    return undefined;
  // `static list = [...super.list, 'more']` runs the accessor, and keeps what it gives.
  const readsInherited = (each: Access): boolean =>
    ast.accessedName(each) === key && !ast.isThis(each.expression);
  if (isStatic && ast.findAll(node, ast.isAccess).some(readsInherited)) return undefined;
  if (classes.isBareField(member))
    return ast.isDecorated(node) ? undefined : resetFaultOver(member, base);
  const data = namesOf(member, base);
  if (has(base, 'setter')) return { messageId: 'fieldOverAccessor', data };
  return onlyGivesDefault(base) ? undefined : { messageId: 'fieldOverGetter', data };
}

/** A getter that reads no state is a default, which a field replaces as well as a getter would. */
function onlyGivesDefault(getter: Member): boolean {
  const first = classes.firstDeclarationOf(getter);
  if (first.kind === 'field' && !classes.isAbstract(first)) return true;
  const body = analysis.bodyOf(getter, 'get');
  return !!body && !ast.mentionsThis(body.code);
}
