// The members that a file's classes may hide or make final, told from that file alone.
import ts from 'typescript';
import { knownTagsOf } from '../contracts/known-tags';
import { followCalls } from '../effects/helpers';
import { failsBy, isDeclaredNever } from '../effects/throwing';
import { isNeverType } from '../hiding/removals';
import { readSettings } from '../settings/read-settings';
import { extendsClauseOf } from '../syntax/classes';
import { docTagsOn, hasDocTag, normalizeTagName } from '../syntax/doc-tags';
import { isAccess, isNullish, lastNameOf, objectOf, targetOf, unwrap } from '../syntax/expressions';
import { asFunction, enclosingFunction, type FunctionWithBody } from '../syntax/functions';
import { decoratorsOf, nameOfDecorator, visibilityOf } from '../syntax/modifiers';
import { findAll } from '../syntax/walk';
import { isThisKeyword } from '../variables/aliases';
import { isDeclaredIn } from '../variables/declared-names';
import { textOfName, wordingOf } from '../variables/same-code';
import { subclassesIn } from '../writes/attachments';
import { type PropertyWrite, propertyWritesOf } from '../writes/writes';
import { isDeclarationName } from './names';
import type { Script } from './script';

/** The ESLint config is not read, so any other tag may be a project's own name for a contract. */
const DOCUMENTING_TAGS = new Set(
  `abstract access alpha api arg argument async attr attribute augments author beta category class
  classdesc constructor csspart cssprop cssproperty default defaultvalue deprecated description
  element emits event example experimental extends fires function group ignore implements inheritdoc
  instance internal link linkcode member memberof method mixes mixin name note override overload
  package param private prop property protected public readonly remarks return returns satisfies see
  since slot static summary template this throws todo type typedef typeparam version virtual
  callback const constant copyright customelement enum exports file global import inner license
  module namespace requires tag tagname tsexpecterror tsignore yields`.split(/\s+/),
);

const MEMBER_NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
/** A tag's first line, with those that a comma continues it on. */
const LIST_OF_NAMES = /^(?:,\s*|.)*/;

/** A contract may hide members without naming them. */
export const ANY_MEMBER = Symbol('any member');

type Name = string | typeof ANY_MEMBER;

/** Tags in comments, and decorators with their arguments. */
function restrictingTagsOf(node: ts.Node): { kind: string | undefined; text: string }[] {
  const { tags, has } = knownTagsOf(readSettings());
  const decorators = decoratorsOf(node)
    .filter((each) => has(nameOfDecorator(each)))
    .map((each) => ({
      name: normalizeTagName(nameOfDecorator(each)),
      text: findAll(each, ts.isStringLiteralLike).map(wordingOf).join(),
    }));
  return [...docTagsOn(node).filter(({ name }) => !DOCUMENTING_TAGS.has(name)), ...decorators]
    .map(({ name, text }) => ({ kind: tags.get(name)?.kind, text }))
    .filter(({ kind }) => kind !== 'callSuper' && kind !== 'mustOverride');
}

/** Whether a function may only throw. A helper that the file does not declare may. */
function mayOnlyThrow(
  fn: FunctionWithBody,
  script: Script,
  follow = followCalls<boolean>(),
): boolean {
  const mayNeverReturn = (call: ts.Expression): boolean => {
    const callee = targetOf(call);
    const holder = isAccess(callee) ? unwrap(callee.expression) : callee;
    if (!ts.isCallExpression(call) || !(ts.isIdentifier(holder) || isThisKeyword(holder)))
      return false;
    const helpers = script
      .identifiers(lastNameOf(callee) ?? '')
      .filter(isDeclarationName)
      .flatMap(
        ({ parent }) => asFunction((parent as ts.VariableDeclaration).initializer ?? parent) ?? [],
      );
    const others = helpers.filter((each) => each !== fn);
    return (
      !isDeclaredIn(fn, holder) &&
      (others.length === 0 ||
        others.some((each) => isDeclaredNever(each) || mayOnlyThrow(each, script, follow)))
    );
  };
  return !!follow(fn, () => failsBy(fn, mayNeverReturn));
}

/** Whether a member's declaration, or a value that is assigned to it, may take it away. */
function mayBeStub(node: ts.Node, script: Script): boolean {
  const { type, initializer = node } = node as Partial<ts.PropertyDeclaration>;
  const fn = asFunction(initializer);
  if (!fn) return isNeverType(type) || isNullish(initializer);
  return !hasDocTag([node], 'abstract') && mayOnlyThrow(fn, script);
}

/** The member that code tags or blanks, on a prototype or in a subclass's constructor. */
function restrictedByWrite(
  { node, receiver, name, value, getter, setter }: PropertyWrite,
  script: Script,
): Name[] {
  const [key, fn] = [textOfName(name), enclosingFunction(node)];
  const owner = fn && ts.isConstructorDeclaration(fn) ? fn.parent : undefined;
  // A property that the file goes on to use is its own state.
  const isInSubclass = owner && extendsClauseOf(owner) && script.identifiers(key).length <= 1;
  const given = [value, getter, setter].flatMap((each) => each ?? []);
  const isStub =
    given.some((each) => mayBeStub(each, script)) && subclassesIn(node.getSourceFile()).length > 0;
  const mayRemove = (isInSubclass || objectOf(receiver, 'prototype')) && isStub;
  return mayRemove || restrictingTagsOf(node).length > 0 ? [key] : [];
}

/** A tag on a class can only hide what the class inherits. */
function restrictedByClass(cls: ts.ClassLikeDeclaration): Name[] {
  return restrictingTagsOf(cls).flatMap(({ kind, text }): Name[] => {
    if (kind === 'inheritOnly') return [ANY_MEMBER];
    return kind === 'final' ? [] : (LIST_OF_NAMES.exec(text)?.[0].match(MEMBER_NAME) ?? []);
  });
}

function restrictedBy(node: ts.Node, script: Script): Name[] {
  if (ts.isClassLike(node)) return extendsClauseOf(node) ? restrictedByClass(node) : [];
  const writes = propertyWritesOf(node);
  if (writes.length > 0) return writes.flatMap((write) => restrictedByWrite(write, script));
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));
  if (!isMember || !node.name || ts.isPrivateIdentifier(node.name)) return [];
  // Only descendants can use these.
  if (visibilityOf(node) !== 'public') return [];
  const isRestricted =
    restrictingTagsOf(node).length > 0 ||
    (!!extendsClauseOf(node.parent) && mayBeStub(node, script));
  // `iterator` for `[Symbol.iterator]`.
  return isRestricted ? (node.name.getText().match(MEMBER_NAME)?.slice(-1) ?? []) : [];
}

export function restrictedMembersIn(script: Script): Name[] {
  return [...new Set(script.nodes.flatMap((node) => restrictedBy(node, script)))];
}
