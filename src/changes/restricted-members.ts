// The members that a file's classes may hide or make final, told from that file alone.
import ts from 'typescript';
import { knownTagsOf } from '../contracts/known-tags';
import { failsBy, isDeclaredNever, lastCallsOf } from '../effects/throwing';
import { digestOf } from '../files/cache-file';
import { isNeverType } from '../hiding/removals';
import { subclassesIn } from '../hierarchy/subclasses';
import { readSettings } from '../settings/read-settings';
import { extendsClauseOf } from '../syntax/classes';
import { docTagsOn, hasDocTag, normalizeTagName } from '../syntax/doc-tags';
import { isAccess, isNullish, lastNameOf, objectOf, targetOf, unwrap } from '../syntax/expressions';
import { enclosingFunction, hasBody } from '../syntax/functions';
import { nameBeforeImport } from '../syntax/imports';
import { decoratorsOf, nameOfDecorator, visibilityOf } from '../syntax/modifiers';
import { findAll, patternOfName } from '../syntax/walk';
import { isThisAccess } from '../variables/aliases';
import { declarationOf, isDeclaredIn } from '../variables/declared-names';
import { textOfName, wordingOf } from '../variables/same-code';
import { deletionOf, type PropertyWrite, propertyWritesOf } from '../writes/writes';

export interface Restriction {
  /** A member's name, or `ANY_MEMBER`. */
  name: string;
  /** Of the code or the tag that restricts it, which a report may quote. */
  digest: string;
  /** It is a stub only if all these functions throw. */
  helpers: string[];
  /** It may still be read and called. */
  isFinal?: boolean;
}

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
export const ANY_MEMBER = '*';

/** These bind subclasses alone. */
const UNRESTRICTING = ['callSuper', 'mustOverride', 'replaceable', 'replaces'];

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
    .filter(({ kind }) => !UNRESTRICTING.includes(kind ?? ''));
}

/** The helpers that must throw for a function to only throw. A member's name has a dot before it. */
export function helpersNeededToThrow(fn: ts.SignatureDeclaration): string[] | undefined {
  if (isDeclaredNever(fn)) return [];
  if (!hasBody(fn)) return undefined;
  const isHelper = (call: ts.Expression): boolean => {
    const callee = targetOf(call);
    const holder = isAccess(callee) ? unwrap(callee.expression) : callee;
    if (!ts.isCallExpression(call) || !ts.isIdentifier(holder)) return isThisAccess(callee);
    // `items.add(x)` on a collection of the file is no helper, whatever else is called `add`.
    const { initializer } = (declarationOf(holder) ?? {}) as Partial<ts.VariableDeclaration>;
    const isObject = !!initializer && ts.isNewExpression(initializer);
    return !isObject && !isDeclaredIn(fn, holder) && !(holder.text in globalThis);
  };
  if (!failsBy(fn, isHelper)) return undefined;
  return lastCallsOf(fn)
    ?.map(targetOf)
    .map((callee) => {
      const name = lastNameOf(callee) ?? '';
      return isAccess(callee) ? `.${name}` : nameBeforeImport(name, fn.getSourceFile());
    });
}

/** Undefined unless a member's declaration, or a value that is assigned to it, may take it away. */
function helpersOfStub(node: ts.Node): string[] | undefined {
  const { type, initializer = node } = node as Partial<ts.PropertyDeclaration>;
  const value = unwrap(initializer);
  if (!ts.isFunctionLike(value)) return isNeverType(type) || isNullish(value) ? [] : undefined;
  return hasDocTag([node], 'abstract') ? undefined : helpersNeededToThrow(value);
}

/** A stub on a prototype, or in a subclass's constructor. */
function helpersOfWrite(write: PropertyWrite): string[] | undefined {
  const { node, receiver, name, value, getter, setter } = write;
  const [fn, source] = [enclosingFunction(node), node.getSourceFile()];
  const isInSubclass = fn && ts.isConstructorDeclaration(fn) && extendsClauseOf(fn.parent);
  if (!isInSubclass && !objectOf(receiver, 'prototype')) return undefined;
  const helpers = [value, getter, setter].map((each) => each && helpersOfStub(each)).find(Boolean);
  if (!helpers || subclassesIn(source).length === 0) return undefined;
  // A property that the file goes on to use is its own state.
  const pattern = patternOfName(textOfName(name).replace(/[^\w$]/g, ''));
  return isInSubclass && source.text.match(pattern)?.length !== 1 ? undefined : helpers;
}

function restrictionOf(name: string, node: ts.Node, stub: string[] | undefined): Restriction[] {
  const tags = restrictingTagsOf(node);
  const helpers = tags.length > 0 ? [] : stub;
  if (!helpers) return [];
  const isFinal = !stub && tags.every(({ kind }) => kind === 'final');
  return [{ name, digest: digestOf(isFinal ? '' : node.getFullText().trim()), helpers, isFinal }];
}

/** A tag on a class can only hide what the class inherits. */
function restrictionsOfClass(cls: ts.ClassLikeDeclaration): Restriction[] {
  return restrictingTagsOf(cls).flatMap(({ kind, text }) => {
    const listed = kind === 'final' ? [] : (LIST_OF_NAMES.exec(text)?.[0].match(MEMBER_NAME) ?? []);
    const names = kind === 'inheritOnly' ? [ANY_MEMBER] : listed;
    return names.map((name) => ({ name, digest: digestOf(text), helpers: [] }));
  });
}

export function restrictionsAt(node: ts.Node): Restriction[] {
  if (ts.isClassLike(node)) return extendsClauseOf(node) ? restrictionsOfClass(node) : [];
  const deletion = deletionOf(node);
  if (deletion && objectOf(deletion.receiver, 'prototype'))
    return restrictionOf(textOfName(deletion.name), node, []);
  const writes = propertyWritesOf(node);
  if (writes.length > 0) {
    return writes.flatMap((write) =>
      restrictionOf(textOfName(write.name), write.node, helpersOfWrite(write)),
    );
  }
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));
  if (!isMember || !node.name || ts.isPrivateIdentifier(node.name)) return [];
  // Only descendants can use these.
  if (visibilityOf(node) !== 'public') return [];
  // `iterator` for `[Symbol.iterator]`.
  const name = node.name.getText().match(MEMBER_NAME)?.at(-1) ?? '';
  return restrictionOf(name, node, extendsClauseOf(node.parent) && helpersOfStub(node));
}
