import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import type { Edit } from '../../eslint';
import {
  cachedAlongChain,
  ELEMENT_CALLBACKS,
  ELEMENT_STATICS,
  remember,
  typoBetween,
} from '../../util';
import { isReferencedElsewhere, isReferencedInFile } from './references';
import { renameMember, renameToConstructor, renameToOverride } from './rename';
import { isTypoOfMethod, isTypoOfName } from './typos';

const MIN_NAME_LENGTH = 4;
/** The methods of `Object` that are there to be overridden. */
const OBJECT_METHODS = ['toLocaleString', 'toString', 'valueOf'];

export interface Misspelling {
  member: Member;
  messageId: 'nearConstructor' | 'nearElementHook' | 'nearHook' | 'nearMethod';
  /** The key that was meant, and the name of the class that has it. */
  meant: string;
  base?: string;
  rename: Edit[] | undefined;
}

/** The names of methods and accessors, by their length. All classes of one hierarchy share a table. */
const methodNamesAlong = cachedAlongChain<ClassModel, Map<number, Set<string>>>(
  classes.parentOf,
  (cls, names = new Map()) => {
    for (const { key } of classes.memberDataOf(cls).filter(({ kind }) => kind !== 'field')) {
      remember(names, key.length, () => new Set()).add(key);
    }
    return names;
  },
);

export function misspellingsIn(cls: ClassModel, codebase: TypedCodebase): Misspelling[] {
  if (!classes.parentExpressionOf(cls) && !mayMisspellWithoutParent(cls.declaration)) return [];
  return classes
    .membersOf(cls)
    .filter(
      (member) =>
        (!!kindOfOverride(member) || member.isStatic) &&
        member.key.length >= MIN_NAME_LENGTH &&
        !classes.isPrivateName(member) &&
        !classes.overriddenBy(member),
    )
    .flatMap(
      (member) =>
        nearElementHook(member) ??
        nearInherited(member) ??
        nearConstructor(member) ??
        nearObjectMethod(member) ??
        [],
    )
    .filter(
      ({ member, meant, messageId }) =>
        !isAliasOf(meant, member) &&
        !isReferencedInFile(member, codebase) &&
        !(messageId === 'nearMethod' && isReferencedElsewhere(member, codebase)),
    );
}

function mayMisspellWithoutParent(declaration: ts.Node): boolean {
  const isNear = (name = ''): boolean =>
    ['constructor', ...OBJECT_METHODS].some((meant) => typoBetween(name, meant));
  return (
    ts.isClassLike(declaration) &&
    declaration.members.some((each) => isNear(ast.ownNameOf(each)?.text))
  );
}

function nearElementHook(member: Member): Misspelling | undefined {
  const meant = meantElementHookOf(member);
  if (meant === undefined) return undefined;
  return { member, messageId: 'nearElementHook', meant, rename: renameMember(member, meant) };
}

/** What a member could override. A function in a field stands for a method. */
function kindOfOverride({ fn, getter, setter }: Member): Member['kind'] | undefined {
  return (getter ?? setter) ? 'accessor' : fn && 'method';
}

function nearInherited(member: Member): Misspelling | undefined {
  const { key, owner, isStatic, node } = member;
  const kind = kindOfOverride(member);
  const parent = classes.parentOf(owner);
  // In JavaScript, an unknown ancestor may have a member of this name.
  if (!kind || !parent || (ast.isJavaScript(node) && !classes.hasCompleteChain(owner)))
    return undefined;
  const isNear = (name: string): boolean => !!typoBetween(key, name);
  const near = [-1, 0, 1]
    .flatMap((more) => [...(methodNamesAlong(parent).get(key.length + more) ?? [])].filter(isNear))
    .sort()
    .flatMap((name) => classes.findMember(parent, { key: name, isStatic }) ?? [])
    .filter(
      (method) =>
        method.kind === kind &&
        !classes.isPrivate(method) &&
        !classes.ownMember(owner, method) &&
        isTypoOfMethod(member, method),
    );
  const hook = near.find(analysis.isHook);
  const method = hook ?? near[0];
  return (
    method && {
      member,
      messageId: hook ? 'nearHook' : 'nearMethod',
      meant: method.key,
      base: classes.ownerNameOf(method),
      rename: renameToOverride(member, method),
    }
  );
}

function nearConstructor(member: Member): Misspelling | undefined {
  const { key, owner, isStatic, node } = member;
  const meant = 'constructor';
  if (isStatic || !ts.isMethodDeclaration(node) || !isTypoOfName(key, meant)) return undefined;
  return ast.constructorOf(owner.declaration)
    ? undefined
    : { member, messageId: 'nearConstructor', meant, rename: renameToConstructor(member) };
}

function nearObjectMethod(member: Member): Misspelling | undefined {
  const { key, owner, isStatic, fn } = member;
  const meant = OBJECT_METHODS.find((name) => isTypoOfName(key, name));
  if (meant === undefined || isStatic || fn?.parameters.length !== 0) return undefined;
  if (classes.findMember(owner, { key: meant, isStatic })) return undefined;
  const rename = renameMember(member, meant);
  return { member, messageId: 'nearMethod', meant, base: 'Object', rename };
}

/** A method that calls the other on `this` is an alias of it. */
function isAliasOf(key: string, member: Member): boolean {
  const uses =
    key === 'constructor' ? [] : analysis.ownBodiesOf(member).flatMap(analysis.selfUsesOf);
  return uses.some((use) => use.key === key && !use.isOnParent);
}

/** The custom element's callback or static that a member is a typo of. `HTMLElement` declares none. */
function meantElementHookOf({ key, owner, isStatic, fn }: Member): string | undefined {
  const near = (isStatic ? ELEMENT_STATICS : fn ? ELEMENT_CALLBACKS : []).find((name) =>
    typoBetween(key, name),
  );
  // `_connectedCallback` and `connectedCallback2` differ on purpose.
  const meant = near !== undefined && /^\p{L}+$/u.test(key) ? near : undefined;
  // Without the DOM's typings, the name after `extends` is all there is.
  const isElement = (cls: ClassModel): boolean => {
    const parent = classes.parentExpressionOf(cls);
    return [
      cls.name,
      parent && ast.lastNameOf(classes.valueBehindVariables(parent, cls.codebase)),
    ].some((name = '') => /^HTML\w*Element$/.test(name));
  };
  if (meant === undefined || classes.findMember(owner, { key: meant, isStatic })) return undefined;
  return [...classes.chainOf(owner)].some(isElement) ? meant : undefined;
}
