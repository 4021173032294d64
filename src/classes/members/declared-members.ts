import ts from 'typescript';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import { isInstalled, libraryCacheKey } from '../../program';
import { cached, remember } from '../../util';
import { parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Member, MemberOrigin } from '../hierarchy/model';
import { isClassOrBuiltIn } from '../hierarchy/typed-classes';
import { type Codebase, isBuiltIn, isTyped, type TypedCodebase } from '../symbols/codebase';
import { valueBehindVariables } from '../symbols/constants';
import { keyOf, nameOfKey, memberId, spelledKeyOf } from '../symbols/keys';
import { symbolOf } from '../symbols/symbols';

/** One declaration of a member. Overloads, getters and setters are merged afterwards. */
export type MemberDeclaration = Pick<
  Member,
  'getter' | 'isStatic' | 'kind' | 'nameNode' | 'node' | 'origin' | 'setter'
> & {
  content?: ts.Node;
};

/** A member without its owner, so that all applications of a mixin can share it. */
export type MemberData = Omit<Member, 'owner'>;

/** The members of classes that depend on no other file, which stay valid when those change. */
const fileLocalMembers = new WeakMap<ts.Node, MemberData[]>();

/** A library's classes have hundreds of members, which no edit of the project changes. */
const libraryMembers = cached<object, WeakMap<ts.Node, MemberData[]>>(() => new WeakMap());

/** Everything that a class itself puts on its instances, its prototype and itself. */
export function declaredMembersOf(cls: ClassModel): readonly MemberData[] {
  const { codebase, declaration, type } = cls;
  const compute = (): MemberData[] =>
    type && isTyped(codebase)
      ? mergeByKey(declarationsOfType(cls, type, codebase), codebase)
      : collectMembers(declaration, codebase);
  const isLibrary = type
    ? !cls.over && type.isClassOrInterface() && isBuiltIn(declaration, codebase)
    : isInstalled(declaration);
  return isLibrary
    ? remember(libraryMembers(libraryCacheKey(codebase.program)), declaration, compute)
    : compute();
}

function collectMembers(declaration: ts.Node, codebase: Codebase): MemberData[] {
  const foreign = [
    ...ast
      .attachmentsOf(declaration)
      .mixedIn.toReversed()
      .flatMap((source) => copiedDeclarations(source, codebase)),
    ...(isTyped(codebase) ? interfaceDeclarations(declaration, codebase) : []),
  ];
  const known = foreign.length === 0 ? fileLocalMembers.get(declaration) : undefined;
  if (known) return known;
  const own = ownDeclarationsOf(declaration);
  const isAssigned = ({ origin }: MemberDeclaration): boolean => origin === 'assigned';
  const parts = [...own.filter((each) => !isAssigned(each)), ...foreign, ...own.filter(isAssigned)];
  const collected = mergeByKey(parts, codebase);
  if (foreign.length === 0 && parts.every(({ nameNode }) => spelledKeyOf(nameNode) !== undefined)) {
    fileLocalMembers.set(declaration, collected);
  }
  return collected;
}

/** The declarations that a class's own file shows, which takes no lookup. */
export const ownDeclarationsOf = cached((declaration: ts.Node): MemberDeclaration[] => [
  ...classBodyDeclarations(declaration),
  ...ast
    .attachmentsOf(declaration)
    .writes.map(({ write, isStatic }) => fromWrite(write, 'attached', isStatic)),
  ...constructorWritesOf(declaration).map((write) => fromWrite(write, 'assigned', false)),
]);

/** Each `this.x = …` that a constructor makes itself. */
export const constructorWritesOf = cached((declaration: ts.Node): PropertyWrite[] => {
  const constructor = ast.constructorOf(declaration);
  if (!constructor) return [];
  return ast
    .findAll(constructor.body, ast.isPlainAssignment, ast.isDeferredCode)
    .flatMap(ast.propertyWritesOf)
    .filter(({ receiver }) => ast.isThis(receiver));
});

function classBodyDeclarations(declaration: ts.Node): MemberDeclaration[] {
  const parts: MemberDeclaration[] = [];
  for (const element of ts.isClassLike(declaration) ? declaration.members : []) {
    const nodes = ts.isConstructorDeclaration(element)
      ? element.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, element))
      : [element];
    for (const node of nodes) parts.push(...fromNode(node, 'written'));
  }
  return parts;
}

function fromNode(
  node: ts.Node,
  origin: MemberOrigin,
  isStatic = ast.isStaticElement(node),
): MemberDeclaration[] {
  const nameNode = (node as ts.NamedDeclaration).name;
  if (!nameNode) return [];
  const getter = ts.isGetAccessor(node) ? node : undefined;
  const setter = ts.isSetAccessor(node) ? node : undefined;
  const isAccessor = !!(getter ?? setter) || ast.hasModifier(node, ts.SyntaxKind.AccessorKeyword);
  const kind = isAccessor ? 'accessor' : ts.isFunctionLike(node) ? 'method' : 'field';
  const method = kind === 'method' ? node : undefined;
  const content = ts.isPropertyDeclaration(node) ? node.initializer : method;
  return [{ node, nameNode, origin, isStatic, kind, content, getter, setter }];
}

function fromWrite(
  write: PropertyWrite,
  origin: MemberOrigin,
  isStatic: boolean,
): MemberDeclaration {
  const { node, name: nameNode, value: content, getter, setter } = write;
  const isMethod = origin !== 'assigned' && !!ast.asFunction(content);
  const kind = (getter ?? setter) ? 'accessor' : isMethod ? 'method' : 'field';
  return { node, nameNode, origin, isStatic, kind, content, getter, setter };
}

/** `Object.assign(Name.prototype, source)` and `applyMixins(Name, [source])`. */
function copiedDeclarations(source: ts.Expression, codebase: Codebase): MemberDeclaration[] {
  const sourceClass = classNamedBy(ast.objectOf(source, 'prototype') ?? source, codebase);
  if (sourceClass) return prototypeDeclarationsOf(sourceClass.declaration);
  return ast
    .writesOfLiteral(source, valueBehindVariables(source, codebase))
    .map((write) => fromWrite(write, 'merged', false));
}

/** The members that one source of `Object.assign` or `applyMixins` copies onto a prototype. */
export function membersCopiedFrom(source: ts.Expression, owner: ClassModel): Member[] {
  const { codebase } = owner;
  return mergeByKey(copiedDeclarations(source, codebase), codebase).map((data) => ({
    owner,
    ...data,
  }));
}

function prototypeDeclarationsOf(declaration: ts.Node): MemberDeclaration[] {
  return ownDeclarationsOf(declaration)
    .filter(({ isStatic, kind }) => !isStatic && kind !== 'field')
    .map((part) => ({ ...part, origin: 'merged' }));
}

/** What `interface Name extends Other { … }` adds to `class Name`. */
function interfaceDeclarations(
  declaration: ts.Node,
  { checker }: TypedCodebase,
): MemberDeclaration[] {
  const name = ts.isClassDeclaration(declaration) ? declaration.name : undefined;
  const interfaces =
    name && symbolOf(name, checker)?.declarations?.filter(ts.isInterfaceDeclaration);
  return (interfaces ?? [])
    .flatMap(({ members, heritageClauses }) => [
      ...members,
      ...(heritageClauses ?? [])
        .flatMap(({ types }) => types)
        .flatMap((base) => checker.getTypeAtLocation(base).getProperties())
        .flatMap(({ declarations }) => declarations ?? []),
    ])
    .flatMap((node) => fromNode(node, 'merged'));
}

function declarationsOfType(
  cls: ClassModel,
  type: ts.Type,
  { checker }: TypedCodebase,
): MemberDeclaration[] {
  const parent = parentOf(cls);
  const inherited = parent?.type ?? parent?.codebase.checker?.getTypeAtLocation(parent.declaration);
  const own = type
    .getProperties()
    .filter(
      ({ name, declarations }) =>
        inherited?.getProperty(name)?.declarations?.[0] !== declarations?.[0],
    );
  const symbol = isClassOrBuiltIn(cls) && !cls.over ? type.getSymbol() : undefined;
  const statics = symbol ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  const partsOf = (symbols: ts.Symbol[], isStatic: boolean): MemberDeclaration[] =>
    symbols
      .filter(({ name }) => name !== 'prototype')
      .flatMap(({ declarations }) => declarations ?? [])
      .flatMap((node) => fromNode(node, 'written', isStatic));
  return [...partsOf(own, false), ...partsOf(statics, true)];
}

/** Merges declarations by key. If they differ in origin, the first wins: the class body. */
function mergeByKey(parts: MemberDeclaration[], codebase: Codebase): MemberData[] {
  const groups = new Map<string, { key: string; all: MemberDeclaration[] }>();
  for (const part of parts) {
    const key = keyOf(part.nameNode, codebase);
    if (key === undefined || (key === 'constructor' && !part.isStatic)) continue;
    const id = memberId({ key, isStatic: part.isStatic });
    remember(groups, id, () => ({ key, all: [] })).all.push(part);
  }
  const collected: MemberData[] = [];
  for (const { key, all } of groups.values()) {
    const group = all.length > 1 ? survivingDeclarations(all) : all;
    const main = group.find(({ node }) => ast.hasBody(node)) ?? group[0];
    if (!main) continue;
    const { isStatic, kind, origin, node, nameNode, content } = main;
    collected.push({
      key,
      isStatic,
      name: nameOfKey(key),
      kind,
      origin,
      declarations: group.map((part) => part.node),
      node,
      nameNode,
      fn: ast.asFunction(content),
      getter: group.find(({ getter }) => getter)?.getter,
      setter: group.find(({ setter }) => setter)?.setter,
      value: content && ts.isExpression(content) ? content : undefined,
    });
  }
  return collected;
}

/** Keeps all overloads, and a getter with its setter. Of several assignments, it keeps one. */
function survivingDeclarations(all: MemberDeclaration[]): MemberDeclaration[] {
  const [first] = all;
  const sameOrigin = all.filter(({ origin }) => origin === first?.origin);
  if (first?.origin === 'assigned') return [first];
  const last = sameOrigin.at(-1);
  if (first?.origin === 'attached' && last && last.kind !== 'accessor') return [last];
  return sameOrigin.filter(({ kind }) => kind === first?.kind);
}
