// The members that a file's classes may hide or make final, told from that file alone.
import ts from 'typescript';
import { knownTagsOf } from '../contracts/known-tags';
import { readSettings } from '../settings/read-settings';
import { normalizeTagName } from '../syntax/doc-tags';
import { isDeclarationName, isPrototype } from './names';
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

const MEMBER_NAME = /[\p{ID_Continue}$]+/gu;
/** A decorator's arguments, or a tag's first line with those that a comma continues it on. */
const LIST_OF_NAMES = /^\([^)]*\)|^(?:,\s*|(?!\*\/).)*/;

/** A contract may hide members without naming them. */
export const ANY_MEMBER = Symbol('any member');

type Name = string | typeof ANY_MEMBER;

interface Tag {
  kind: string | undefined;
  text: string;
}

/** Tags in comments, and decorators with their arguments. */
function restrictingTagsOf(node: ts.Node, script: Script): Tag[] {
  const { tags } = knownTagsOf(readSettings());
  const source = node.getSourceFile();
  const comments = source.text.slice(
    node.pos,
    ((node as ts.NamedDeclaration).name ?? node).getStart(),
  );
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  const firstDecorator = decorators[0]?.getStart() ?? Infinity;
  return Array.from(comments.matchAll(/(?<![\w{])@(?:\w+\.)*([\w-]+)(?=([^@]*))/g)).flatMap(
    ({ 1: name = '', 2: text = '', index }) => {
      const imported = script
        .identifiers(name)
        .map(({ parent }) => parent)
        .find(ts.isImportSpecifier);
      const tag = normalizeTagName(imported?.propertyName?.text ?? name);
      const kind = tags.get(tag)?.kind;
      const mayRestrict = kind
        ? kind !== 'callSuper' && kind !== 'mustOverride'
        : !DOCUMENTING_TAGS.has(tag) && node.pos + index < firstDecorator;
      return mayRestrict ? [{ kind, text }] : [];
    },
  );
}

function isNullOrUndefined(value: ts.Node): boolean {
  if (ts.isAsExpression(value) || ts.isNonNullExpression(value))
    return isNullOrUndefined(value.expression);
  return (
    value.kind === ts.SyntaxKind.NullKeyword ||
    ts.isVoidExpression(value) ||
    (ts.isIdentifier(value) && value.text === 'undefined')
  );
}

/** Code that throws, or only calls a helper that is not seen to return. */
function mayOnlyThrow(code: ts.Node, script: Script): boolean {
  if (ts.isBlock(code)) {
    const [only, second] = code.statements;
    return throws(code) || (!!only && !second && mayOnlyThrow(only, script));
  }
  if (ts.isExpressionStatement(code) || ts.isReturnStatement(code)) {
    return !!code.expression && mayOnlyThrow(code.expression, script);
  }
  // Such a helper is told a name or a reason, and is not handed work.
  if (
    !ts.isCallExpression(code) ||
    code.arguments.some((each) => ts.isCallExpression(each) || ts.isFunctionLike(each))
  )
    return false;
  const callee = code.expression;
  const [holder, name] = ts.isPropertyAccessExpression(callee)
    ? [callee.expression, callee.name]
    : [callee, callee];
  const isHelper = ts.isIdentifier(holder) || holder.kind === ts.SyntaxKind.ThisKeyword;
  if (!isHelper || !ts.isMemberName(name)) return false;
  const bodies = script
    .identifiers(name.text)
    .filter(isDeclarationName)
    .flatMap(({ parent }) => codeOfDeclaration(parent) ?? []);
  return bodies.length === 0 || bodies.some(throws);
}

function throws(body: ts.Node): boolean {
  return ts.isBlock(body) && body.statements.some(ts.isThrowStatement);
}

function codeOfDeclaration(node: ts.Node): ts.Node | undefined {
  const { body, initializer } = node as { body?: ts.Node; initializer?: ts.Node };
  return body ?? (initializer && codeOfDeclaration(initializer));
}

/** Whether a member's declaration, or a value that is assigned to it, may take it away. */
function mayBeStub(node: ts.Node, script: Script): boolean {
  const { type, initializer = node } = node as { type?: ts.Node; initializer?: ts.Node };
  const body = codeOfDeclaration(node);
  return (
    type?.kind === ts.SyntaxKind.NeverKeyword ||
    isNullOrUndefined(initializer) ||
    (!!body && mayOnlyThrow(body, script))
  );
}

function isSubclass(node: ts.Node): boolean {
  const clauses = (ts.isClassLike(node) && node.heritageClauses) || [];
  return clauses.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
}

/** The member that a statement tags, blanks or deletes, on a prototype or in a constructor. */
function restrictedByStatement(statement: ts.ExpressionStatement, script: Script): Name[] {
  const { expression } = statement;
  const [target, value] = ts.isBinaryExpression(expression)
    ? [expression.left, expression.right]
    : [ts.isDeleteExpression(expression) ? expression.expression : undefined];
  if (!target || !ts.isPropertyAccessExpression(target)) return [];
  const fn = ts.findAncestor(statement, ts.isFunctionLike);
  // A property that the file goes on to use is its own state.
  const isInSubclass =
    !!fn &&
    ts.isConstructorDeclaration(fn) &&
    isSubclass(fn.parent) &&
    script.identifiers(target.name.text).length === 1;
  const mayRemove = isInSubclass || isPrototype(target.expression);
  const isRestricted =
    restrictingTagsOf(statement, script).length > 0 ||
    (mayRemove && (!value || mayBeStub(value, script)));
  return isRestricted ? [target.name.text] : [];
}

function restrictedByClass(cls: ts.ClassLikeDeclaration, script: Script): Name[] {
  const tagged = ts.isClassExpression(cls)
    ? [cls, ts.findAncestor(cls, ts.isStatement) ?? cls]
    : [cls];
  return tagged
    .flatMap((node) => restrictingTagsOf(node, script))
    .flatMap(({ kind, text }): Name[] => {
      if (kind === 'inheritOnly') return [ANY_MEMBER];
      return kind === 'final' ? [] : (LIST_OF_NAMES.exec(text)?.[0].match(MEMBER_NAME) ?? []);
    });
}

function restrictedBy(node: ts.Node, script: Script): Name[] {
  if (ts.isClassLike(node)) return restrictedByClass(node, script);
  if (ts.isExpressionStatement(node)) return restrictedByStatement(node, script);
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));
  if (!isMember || !node.name || ts.isPrivateIdentifier(node.name)) return [];
  // Only descendants can use these.
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return [];
  const isRestricted =
    restrictingTagsOf(node, script).length > 0 ||
    (isSubclass(node.parent) && mayBeStub(node, script));
  // `iterator` for `[Symbol.iterator]`.
  return isRestricted ? (node.name.getText().match(MEMBER_NAME)?.slice(-1) ?? []) : [];
}

export function restrictedMembersIn(script: Script): Name[] {
  return [...new Set(script.nodes.flatMap((node) => restrictedBy(node, script)))];
}
