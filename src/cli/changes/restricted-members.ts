// The members that a file's classes may hide or make final, judged from that file alone.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import * as classes from '../../classes';
import { digestOf, readSettings } from '../../program';

export interface Restriction {
  /** A member's name, or `ANY_MEMBER`. */
  name: string;
  /** Of the code or the tag that restricts it, which a report may quote. */
  digest: string;
  /** It is a stub only if all these functions throw. */
  helpers: string[];
  /** It may still be read and called. */
  isFinal?: boolean;
  /** A use of it fails only where the exact class is named, as in `new Shape().area()`. */
  isAbstract?: boolean;
}

/** The ESLint config is not read, so any other tag may be a project's own name for a contract. */
const DOCUMENTING_TAGS = new Set(
  `access alpha api arg argument async attr attribute augments author beta category class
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

/** These ask nothing of the code that uses a member. */
const TAGS_FOR_SUBCLASSES = ['callSuper', 'mustOverride', 'replaceable', 'replaces'];

/** Tags in comments, and decorators with their arguments. */
function restrictingTagsOf(node: ts.Node): { name: string; kind?: string; text: string }[] {
  const { tags, has } = classes.knownTagsOf(readSettings());
  const decorators = ast
    .decoratorsOf(node)
    .filter((each) => has(ast.nameOfDecorator(each)))
    .map((each) => ({
      name: ast.normalizeTagName(ast.nameOfDecorator(each)),
      text: ast.findAll(each, ts.isStringLiteralLike).map(ast.identifiersAndStrings).join(),
    }));
  return [...ast.docTagsOn(node).filter(({ name }) => !DOCUMENTING_TAGS.has(name)), ...decorators]
    .map(({ name, text }) => ({ name, kind: tags.get(name)?.kind, text }))
    .filter(({ kind }) => !TAGS_FOR_SUBCLASSES.includes(kind ?? ''));
}

/** The helpers that must throw for a function to only throw. A member's name has a dot before it. */
export function helpersNeededToThrow(fn: ts.SignatureDeclaration): string[] | undefined {
  if (analysis.isDeclaredNever(fn)) return [];
  if (!ast.hasBody(fn)) return undefined;
  const isHelper = (call: ts.Expression): boolean => {
    const callee = ast.targetOf(call);
    const holder = ast.isAccess(callee) ? ast.unwrap(callee.expression) : callee;
    if (!ts.isCallExpression(call) || !ts.isIdentifier(holder)) return ast.isThisAccess(callee);
    // `items.add(x)` on a collection of the file is no helper, whatever else is called `add`.
    const { initializer } = (ast.declarationOf(holder) ?? {}) as Partial<ts.VariableDeclaration>;
    const isObject = !!initializer && ts.isNewExpression(initializer);
    return !isObject && !ast.isDeclaredIn(fn, holder) && !(holder.text in globalThis);
  };
  if (!analysis.everyPathFails(fn, isHelper)) return undefined;
  return analysis
    .lastCallsOf(fn)
    ?.map(ast.targetOf)
    .map((callee) => {
      const name = ast.lastNameOf(callee) ?? '';
      return ast.isAccess(callee) ? `.${name}` : ast.nameBeforeImport(name, fn.getSourceFile());
    });
}

/** Undefined unless a member's declaration, or a value that is assigned to it, may take it away. */
function helpersOfStub(node: ts.Node): string[] | undefined {
  const { type, initializer = node } = node as Partial<ts.PropertyDeclaration>;
  const value = ast.unwrap(initializer);
  if (!ts.isFunctionLike(value))
    return analysis.isNeverType(type) || ast.isNullish(value) ? [] : undefined;
  return helpersNeededToThrow(value);
}

/** A stub on a prototype, or in a subclass's constructor. */
function helpersOfWrite(write: PropertyWrite): string[] | undefined {
  const { node, receiver, name, value, getter, setter } = write;
  const [fn, source] = [ast.enclosingFunction(node), node.getSourceFile()];
  const isInSubclass = fn && ts.isConstructorDeclaration(fn) && ast.extendsClauseOf(fn.parent);
  if (!isInSubclass && !ast.objectOf(receiver, 'prototype')) return undefined;
  // An error's own fields often start out unset, which takes nothing away.
  const isError = isInSubclass && ast.isNamed(isInSubclass.expression, 'Error');
  if (isError && !(ast.textOfName(name) in Error.prototype)) return undefined;
  const helpers = [value, getter, setter].map((each) => each && helpersOfStub(each)).find(Boolean);
  if (!helpers || classes.subclassesIn(source).length === 0) return undefined;
  // A property that the file goes on to use is its own state.
  const pattern = ast.patternOfName(ast.textOfName(name).replace(/[^\w$]/g, ''));
  return isInSubclass && source.text.match(pattern)?.length !== 1 ? undefined : helpers;
}

function restrictionOf(name: string, node: ts.Node, stub: string[] | undefined): Restriction[] {
  const tags = restrictingTagsOf(node);
  const helpers = tags.length > 0 ? [] : stub;
  if (!helpers) return [];
  const isFinal = !stub && tags.every(({ kind }) => kind === 'final');
  const isAbstract =
    tags.every(({ name }) => name === 'abstract') && tags.length > 0 && !ast.isStaticElement(node);
  const digest = digestOf(isFinal ? '' : node.getFullText().trim());
  return [{ name, digest, helpers, isFinal, isAbstract }];
}

/** A tag on a class can only hide what the class inherits. */
function restrictionsOfClass(cls: ts.Node): Restriction[] {
  return restrictingTagsOf(cls).flatMap(({ kind, text }) => {
    const listed = kind === 'final' ? [] : (LIST_OF_NAMES.exec(text)?.[0].match(MEMBER_NAME) ?? []);
    const names = kind === 'inheritOnly' ? [ANY_MEMBER] : listed;
    return names.map((name) => ({ name, digest: digestOf(text), helpers: [] }));
  });
}

export function restrictionsAt(node: ts.Node): Restriction[] {
  if (ts.isClassLike(node)) return ast.extendsClauseOf(node) ? restrictionsOfClass(node) : [];
  if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node))
    return ast.attachmentsOf(node).parents.length > 0 ? restrictionsOfClass(node) : [];
  const deletion = ast.deletionOf(node);
  if (deletion && ast.objectOf(deletion.receiver, 'prototype'))
    return restrictionOf(ast.textOfName(deletion.name), node, []);
  const writes = ast.propertyWritesOf(node);
  if (writes.length > 0) {
    return writes.flatMap((write) =>
      restrictionOf(ast.textOfName(write.name), write.node, helpersOfWrite(write)),
    );
  }
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));
  if (!isMember || !node.name || ts.isPrivateIdentifier(node.name)) return [];
  // Only descendants can use these.
  if (ast.visibilityOf(node) !== 'public') return [];
  // `iterator` for `[Symbol.iterator]`.
  const name = node.name.getText().match(MEMBER_NAME)?.at(-1) ?? '';
  return restrictionOf(name, node, ast.extendsClauseOf(node.parent) && helpersOfStub(node));
}

/** The use that a restriction forbids: a write of a final member, or any use of a hidden one. */
export function useForbiddenBy({ name, isFinal }: Pick<Restriction, 'isFinal' | 'name'>): string {
  return isFinal ? `${name}/write` : name;
}
