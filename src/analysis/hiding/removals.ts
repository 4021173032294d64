import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, MemberDeclaration } from '../../classes';
import { isInLibrary } from '../../program';
import { cached, wordsOf } from '../../util';
import { isAbstractClass } from '../effects/abstract-classes';
import { type Body, type BodyRole, bodyRolesOf, ownBodyOf, runtimeBaseOf } from '../effects/bodies';
import { bodyKindOf } from '../effects/body-kinds';
import { throwsIn } from '../effects/summary';
import {
  everyPathFails,
  isRejection,
  lastCallsOf,
  onlyThrows,
  saysNotImplemented,
} from '../effects/throwing';
import { descendantsOf } from '../uses/descendants';

const ABOUT_AN_ERROR =
  /^(?:error|exception|fail|failed|failure|fatal|problem|violation|warn|warning)$/;
const NAMES_AN_ERROR = /^(?:cause|diagnostic|err|errors?|exception|failure|issue|problem|warning)$/;
const NAMES_A_MESSAGE = /^(?:description|e|message|msg|reason|text)$/;
const ERROR_STORAGE_VERB = /^(?:clear|get|has|is|last|remove|reset|set)$/;

/** A declaration that takes working inherited behaviour away. */
export interface Removal {
  how: 'blanked' | 'never' | 'throws';
  role: BodyRole;
  member: Member;
  base: Member;
}

/** What `howDisabled` can tell of a declaration without looking anything up. */
export function mayDisable({ node, content, getter, setter }: MemberDeclaration): boolean {
  return (
    (ts.isPropertyDeclaration(node) && isNeverType(node.type)) ||
    ast.isNullish(content) ||
    [content, getter, setter].map(ast.asFunction).some((fn) => fn && lastCallsOf(fn))
  );
}

/** How a declaration makes a member unusable, whatever the base was like. */
export function howDisabled(member: Member, role: BodyRole): Removal['how'] | undefined {
  const { node, value } = member;
  if (ts.isPropertyDeclaration(node) && isNeverType(node.type)) return 'never';
  if (ast.isNullish(value)) return isPatched(member, node.getSourceFile()) ? undefined : 'blanked';
  const body = ownBodyOf(member, role);
  const throws = !!body && onlyThrows(body) && !classes.isTaggedAbstract(member);
  return throws && !isErrorHook(member, body) ? 'throws' : undefined;
}

/** A method that is given an error is meant to throw: its argument, or an error made from it. */
function isErrorHook({ name }: Member, body: Body): boolean {
  const { fn } = body;
  const words = wordsOf(name);
  if (ABOUT_AN_ERROR.test(words.at(-1) ?? '') && !ERROR_STORAGE_VERB.test(words[0] ?? ''))
    return true;
  const thrown = throwsIn(body).map(({ expression }) => ast.unwrap(expression));
  return [...thrown, ...(lastCallsOf(fn) ?? [])].some((error) => {
    // `send(message)` may quote its message in an error, but would not use it as the whole text.
    const [whole] = ts.isNewExpression(error) ? (error.arguments ?? []).map(ast.unwrap) : [];
    return ast
      .findAll(error, ts.isIdentifier)
      .filter((each) => ast.parameterNamedBy(each, fn))
      .some((each) => {
        const word = wordsOf(each.text).at(-1) ?? '';
        return (
          each === error ||
          NAMES_AN_ERROR.test(word) ||
          (each === whole && NAMES_A_MESSAGE.test(word))
        );
      });
  });
}

export function isNeverType(type: ts.TypeNode | undefined): boolean {
  return type?.kind === ts.SyntaxKind.NeverKeyword || type?.kind === ts.SyntaxKind.UndefinedKeyword;
}

/** Whether a file also patches a member with a real value, which a blank or a delete then undoes. */
export function isPatched(member: Member, source: ts.SourceFile): boolean {
  const { key, owner, declarations } = member;
  return ast.writesIn(source).some(({ node, name, value, receiver }) => {
    if (
      ast.isNullish(value) ||
      declarations.includes(node) ||
      classes.keyOf(name, owner.codebase) !== key
    )
      return false;
    const patched = classes.namedReceiver(receiver, owner.codebase)?.cls;
    // `Base.prototype.m = function () {}` beside its constructor declares a method.
    const isDeclaration = [...classes.chainOf(owner), ...classes.chainOf(patched)]
      .map((cls) => classes.ownMember(cls, member))
      .some((each) => each?.origin === 'attached' && each.node === node);
    return !isDeclaration && (!patched || classes.areInOneChain(patched, owner));
  });
}

/** Whether there is behaviour in a base to take away. */
export function hasWorkingBody(base: Member, role: BodyRole): boolean {
  if (classes.isOptionalWithoutBody(base)) return false;
  if (base.kind === 'accessor')
    return bodyKindOf(base, role === 'method' ? 'get' : role) === 'works';
  return (base.kind === 'method' || !!base.fn) && bodyKindOf(base) === 'works';
}

export const removalsBy = cached((member: Member): Removal[] => {
  if (isInLibrary(member.node)) return [];
  const base = classes.baseOf(member);
  if (!base) return [];
  return bodyRolesOf(member).flatMap((role) => {
    const how = howDisabled(member, role);
    // A function in a field may be a callback, which `null` merely leaves unset.
    const isUnsetCallback = how === 'blanked' && base.kind !== 'method';
    if (!how || isUnsetCallback) return [];
    const running = classes.isOptionalMember(base) ? base : (runtimeBaseOf(member) ?? base);
    // An instance field would shadow the accessor that throws, but a static field does not.
    const losesValue =
      how === 'throws' && member.isStatic && !!base.value && !ast.isNullish(base.value);
    return losesValue || hasWorkingBody(running, role) ? [{ how, role, member, base }] : [];
  });
});

/** A method that only returns a rejected promise. Calling it does not throw, so it hides nothing. */
export function rejectionBy(member: Member): Removal | undefined {
  const body = ownBodyOf(member);
  const base = body && everyPathFails(body.fn, isRejection) && classes.baseOf(member);
  if (!base || classes.isTaggedAbstract(member) || isErrorHook(member, body)) return undefined;
  const works = hasWorkingBody(runtimeBaseOf(member) ?? base, 'method');
  return works ? { how: 'throws', role: 'method', member, base } : undefined;
}

/** Whether a member is removed entirely: for an accessor, each of its getter and setter. */
export function isRemovedWhole(member: Member): boolean {
  return removalsBy(member).length >= member.declarations.filter(ts.isAccessor).length;
}

/**
 * Whether a throwing override may make the member abstract again, for subclasses to fill in. For a
 * static, "not implemented" is the only way to say so. It may read the whole program.
 */
export function mayBeAbstractAgain(removal: Removal | undefined): boolean {
  const body = removal?.how === 'throws' && ownBodyOf(removal.member, removal.role);
  if (!body) return false;
  const { isStatic, cls: owner } = body;
  return (
    isAbstractClass(owner) ||
    (saysNotImplemented(body) && (isStatic || descendantsOf(owner).length > 0))
  );
}

/** The working members that `extends (Base as new () => Omit<Base, …>)` drops from the type. */
export const omittedBy = cached((cls: ClassModel): Member[] => {
  const { checker } = cls.codebase;
  const clause = cls.type ? undefined : ast.extendsClauseOf(cls.declaration);
  const types = clause ? typesWrittenFor(clause.expression, cls.codebase) : [];
  if (!checker || !clause || !types.some((type) => narrowsMembers(type, checker))) return [];
  const kept = checker.getTypeAtLocation(clause);
  return classes
    .allMembersOf(classes.parentOf(cls))
    .map(classes.effectiveMember)
    .filter(
      (member) =>
        !member.isStatic &&
        member.key === member.name &&
        !member.key.startsWith('[') &&
        !kept.getProperty(member.key) &&
        classes.visibilityOfMember(member) === 'public' &&
        hasWorkingBody(member, 'method'),
    );
});

/** The casts on a base, and the casts and annotations of the constants that lead to it. */
function typesWrittenFor(base: ts.Expression, codebase: Codebase): ts.TypeNode[] {
  const steps = new Set([base]);
  return Array.from(steps.values(), (step) => {
    const name = ast.unwrap(step);
    const variable = ast.isName(name) ? codebase.definitionOf(name) : undefined;
    const value = ast.onlyValueOf(variable);
    if (value) steps.add(value);
    const annotation = value && (variable as ts.VariableDeclaration).type;
    return [...ast.castsOf(step).map(({ type }) => type), ...(annotation ? [annotation] : [])];
  }).flat();
}

/** Whether a type goes through `Omit` or `Pick`, directly or by an alias. */
function narrowsMembers(type: ts.Node, checker: ts.TypeChecker, depth = 0): boolean {
  return ast.findAll(type, ts.isTypeReferenceNode).some((reference) => {
    if (['Omit', 'Pick'].includes(ast.identifiersAndStrings(reference.typeName))) return true;
    const alias = classes
      .symbolOf(reference.typeName, checker)
      ?.declarations?.find(ts.isTypeAliasDeclaration);
    return !!alias && depth < 3 && narrowsMembers(alias.type, checker, depth + 1);
  });
}
