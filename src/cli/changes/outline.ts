// What other files can notice of a file, and what it takes from them. It is kept on disk as JSON.
import ts from 'typescript';
import * as ast from '../../ast';
import { digestOf, isComponent, requiredBy, scriptOfComponent } from '../../program';
import { namesGivenBy, ownerOfStatic } from './bindings';
import { type MemberOutline, memberOutlinesOf, type Use, usesAt } from './member-uses';
import { aliasesOf, LOCAL, NEW_CLASS, type Reference, sourcesOf } from './references';
import { helpersNeededToThrow, type Restriction, restrictionsAt } from './restricted-members';

/** A value's names, what it may be another name for, all that it may be made from, and a static's class. */
export type Binding = [
  names: Reference[],
  aliases: Reference[],
  sources: Reference[],
  owner?: Reference,
];

/** A statement at the top of a file. Empty lists are left out. */
export interface Statement {
  /** Of its text, with its comments. */
  digest: string;
  /** The module that it takes names from. */
  from?: string;
  /** It is `export * from`. */
  exportsAll?: true;
  bindings?: Binding[];
  /** What its classes extend or have mixed in. */
  bases?: Reference[];
  /** What each of their members may hold or return. */
  contents?: [member: string, sources: Reference[]][];
  /** What their members' keys, decorators and parameters name, and the helpers that get `this`. */
  signatures?: Reference[];
  /** All that it names of its own file. */
  locals?: Reference[];
  members?: MemberOutline[];
  restrictions?: Restriction[];
}

export interface Outline {
  statements: Statement[];
  imports: string[];
  /** What it calls or passes to a call, as it would to apply a mixin. */
  calls: Reference[];
  /** What it calls with `new`, or takes the prototype of. */
  constructs: Reference[];
  uses: Use[];
  /** The functions that only throw, provided that the named helpers do. */
  throwers: [name: string, helpers: string[]][];
  /** It is no module, or declares globals. */
  isGlobal: boolean;
}

type Lists = Required<Omit<Statement, 'digest' | 'from' | 'exportsAll'>>;

const LARGEST_SOURCE = 1_000_000;
const SMALLEST_BUNDLE = 10_000;
const LONGEST_MEAN_LINE = 500;
export const COMMON_JS = /\brequire\s*\(|\bexports\s*[.=[]/;
/** A type in JSDoc may come from a file that no code imports. */
const DOC_IMPORT = /(?:\bimport\(|@import\s[^'"]*)\s*['"]([^'"\n]+)/g;

export function outlineOf(fileName: string, text: string): Outline {
  const script = isComponent(fileName) ? scriptOfComponent(fileName, text) : { fileName, text };
  const source = isBundle(text)
    ? undefined
    : ast.parseUnlessTooDeep(script.fileName, script.text, {
        languageVersion: ts.ScriptTarget.Latest,
        jsDocParsingMode: (ts as Partial<typeof ts>).JSDocParsingMode?.ParseNone,
      });
  const outline: Outline = {
    statements: [],
    imports: [],
    calls: [],
    constructs: [],
    uses: [],
    throwers: [],
    isGlobal: false,
  };
  if (!source) return outline;
  const isScript = !ts.isExternalModule(source) && !COMMON_JS.test(text);
  const read = source.statements.map(
    (node) => [node, readStatement(node, isScript, outline)] as const,
  );
  const declared = new Set(
    read.flatMap(([, { bindings }]) => bindings.flatMap(([names]) => names)),
  );
  for (const [node, lists] of read) {
    lists.locals = lists.locals.filter((name) => declared.has(name));
    const from = ast.moduleSpecifierOf(node)?.text;
    if (from !== undefined) outline.imports.push(from);
    const { bindings, bases, restrictions } = lists;
    if (from === undefined && bindings.length + bases.length + restrictions.length === 0) continue;
    const filled = Object.entries<unknown[]>(lists).filter(([, list]) => list.length > 0);
    outline.statements.push({
      // An import's text is left out, so that adding one name changes nothing for the others.
      digest: from ?? digestOf(node.getFullText().trim()).slice(0, 12),
      from,
      exportsAll: (ts.isExportDeclaration(node) && !node.exportClause) || undefined,
      ...Object.fromEntries(filled.map(([key, list]) => [key, [...new Set(list)]])),
    });
  }
  const inComments = Array.from(text.matchAll(DOC_IMPORT), ([, specifier = '']) => specifier);
  return {
    ...outline,
    imports: [...new Set([...outline.imports, ...inComments])],
    calls: [...new Set(outline.calls)],
    constructs: [...new Set(outline.constructs)],
    uses: [...new Set(outline.uses)].sort(),
    isGlobal: isScript || source.statements.some(declaresGlobals),
  };
}

function declaresGlobals(statement: ts.Statement): boolean {
  return (
    ts.isModuleDeclaration(statement) &&
    (ts.isStringLiteral(statement.name) || statement.name.text === 'global')
  );
}

/** A bundle holds its own copy of each base, under names that would lead everywhere. */
export function isBundle(text: string): boolean {
  return (
    text.length > LARGEST_SOURCE ||
    (text.length > SMALLEST_BUNDLE && text.length > LONGEST_MEAN_LINE * text.split('\n').length)
  );
}

/** Reads one statement, and adds to the outline what counts for the file as a whole. */
function readStatement(statement: ts.Statement, isScript: boolean, outline: Outline): Lists {
  const lists: Lists = {
    ...{ bindings: attachmentsBy(statement), bases: [], contents: [], signatures: [] },
    ...{ locals: [], members: [], restrictions: [] },
  };
  const identifiers = new Set<string>();
  ast.walk(statement, (node) => {
    if (ts.isIdentifier(node)) {
      identifiers.add(node.text);
      return false;
    }
    const names = namesGivenBy(node, isScript);
    if (names.length > 0) addBinding(names, node, lists);
    if (ts.isClassLike(node)) readClass(node, lists);
    if (ts.isClassLike(node) || ast.hasBody(node)) readAttachments(node, isScript, lists);
    if (ts.isCallExpression(node)) readCall(node, lists, outline);
    const constructed = ts.isNewExpression(node)
      ? node.expression
      : ast.objectOf(node, 'prototype');
    if (constructed) outline.constructs.push(...aliasesOf(constructed));
    if (ast.isPlainAssignment(node) && ast.isThisKeyword(ast.rootOf(node.left)))
      addContents(ast.lastNameOf(node.left), sourcesOf(node), lists);
    if (ts.isFunctionLike(node)) {
      for (const name of ast.bindingNamesOf(node)) {
        const helpers = helpersNeededToThrow(node);
        if (helpers) outline.throwers.push([name, helpers]);
      }
    }
    for (const use of usesAt(node)) outline.uses.push(use);
    for (const each of restrictionsAt(node)) lists.restrictions.push(each);
    return true;
  });
  return { ...lists, locals: [...identifiers].map((name) => LOCAL + name) };
}

function addBinding(names: Reference[], node: ts.Node, { bindings }: Lists): void {
  const [sources, owner] = [sourcesOf(node), ownerOfStatic(node)];
  // Most properties hold plain data, which their object's name stands for well enough.
  if (sources.length === 0 && ts.isObjectLiteralElement(node)) return;
  const binding: Binding = [names, aliasesOf(node), sources];
  if (owner !== undefined) binding.push(owner);
  bindings.push(binding);
}

function readClass(cls: ts.ClassLikeDeclaration, lists: Lists): void {
  const base = ast.extendsClauseOf(cls)?.expression;
  // A built-in or unknown base still makes the statement a subclass.
  if (base) lists.bases.push(NEW_CLASS, ...sourcesOf(base));
  for (const member of memberOutlinesOf(cls)) lists.members.push(member);
  for (const holder of [cls, ...cls.members]) {
    for (const { expression } of ast.decoratorsOf(holder))
      lists.signatures.push(...aliasesOf(ast.targetOf(expression)));
  }
  for (const member of cls.members) {
    const { name, parameters = [] } = member as Partial<ts.MethodDeclaration>;
    if (name && ts.isComputedPropertyName(name))
      lists.signatures.push(...sourcesOf(name), ...sourcesOf(ast.rootOf(name.expression)));
    addContents(name && ast.textOfName(name), sourcesOf(member), lists);
    for (const parameter of parameters) {
      const types = parameter.type ? sourcesOf(parameter.type) : [];
      if (ts.isConstructorDeclaration(member))
        addContents(ast.textOfName(parameter.name), types, lists);
      else if (ast.visibilityOf(member) !== 'private') lists.signatures.push(...types);
    }
  }
}

function addContents(member: string | undefined, sources: Reference[], { contents }: Lists): void {
  if (member !== undefined && sources.length > 0) contents.push([member, sources]);
}

/** Makes a class of a constructor function, and bases of what is linked or copied to a prototype. */
function readAttachments(node: ts.Node, isScript: boolean, lists: Lists): void {
  if (ts.isArrowFunction(node) || ts.isClassElement(node) || !ast.hasAttachments(node)) return;
  const { parents, mixedIn, writes } = ast.attachmentsOf(node);
  const bases = [...parents, ...mixedIn].flatMap(sourcesOf);
  const methods = writes.filter(({ isStatic }) => !isStatic);
  if (bases.length + methods.length === 0) return;
  const names = ast.bindingNamesOf(node).flatMap((name) => [LOCAL + name, name]);
  lists.bindings.push([[...names, ...namesGivenBy(node, isScript)], [NEW_CLASS], bases]);
  lists.bases.push(...bases);
  for (const { write } of methods)
    lists.members.push({ name: ast.textOfName(write.name), failsOn: [] });
}

function readCall(call: ts.CallExpression, lists: Lists, { imports, calls }: Outline): void {
  const required = requiredBy(call);
  if (required !== undefined) return void imports.push(required);
  for (const part of [call.expression, ...call.arguments])
    if (!ts.isFunctionLike(part)) calls.push(...aliasesOf(part));
  if (call.arguments.some(ast.isThisKeyword)) lists.signatures.push(...aliasesOf(call.expression));
}

/** `Base.prototype.run = …` and `inherits(Base, …)` are a part of what `Base` is. */
function attachmentsBy(statement: ts.Statement): Binding[] {
  const step = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const target = step && (ts.isCallExpression(step) ? step.arguments[0] : ast.targetOf(step));
  const root = target && ast.rootOf(target);
  const isDeclared = root && ts.isIdentifier(root) && ast.declarationOf(root);
  return isDeclared ? [[[LOCAL + root.text], [], []]] : [];
}
