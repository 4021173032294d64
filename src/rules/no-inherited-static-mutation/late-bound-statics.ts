// A static method that keeps state on `this`, and so sees the base's state when called on a subclass.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member } from '../../classes';
import type { Finding } from '../../eslint';
import { isFallback, keepsInherited } from './assignments';
import { mayHaveOwnValue } from './own-values';

type InheritedState = Finding<'fillsInherited' | 'findsInherited'>;

/** Few static methods use `this`, so filtering by name spares most lookups. */
const staticsThatUseThis = classes.nameIndex(
  (source) =>
    (source.isDeclarationFile ? [] : ast.classesIn(source))
      .flatMap(classes.ownDeclarationsOf)
      .filter(({ isStatic, node }) => isStatic && ast.mentionsThis(node))
      .map(({ nameNode }) => ({ name: nameNode })),
  'statics that use this',
);

export function inheritedStatesIn(source: ts.SourceFile, codebase: Codebase): InheritedState[] {
  return [...ast.getFileIndex(source).accessesByName].flatMap(([key, accesses]) =>
    (staticsThatUseThis(key, codebase).length > 0 ? accesses : []).flatMap((access) => {
      const receiver = classes.namedReceiver(access.expression, codebase);
      if (!receiver?.isStatic) return [];
      const { cls } = receiver;
      const method = classes.findMember(cls, { key, isStatic: true });
      const isInherited =
        method && method.owner !== cls && classes.hasKnownChainTo(cls, method.owner);
      return (isInherited && inheritedStateAt(access, cls, method)) || [];
    }),
  );
}

function inheritedStateAt(
  access: Access,
  subclass: ClassModel,
  method: Member,
): InheritedState | undefined {
  const start = analysis.ownBodyOf(method, ast.callOf(access) ? 'method' : 'get');
  const bodies = start ? analysis.withHelpers(start, subclass) : [];
  if (bodies.some(testsOwnership)) return undefined;
  const uses = bodies.flatMap(analysis.possibleUsesOf).filter(({ isOnParent }) => !isOnParent);
  for (const key of new Set(uses.map((use) => use.key))) {
    const ref = { key, isStatic: true };
    const state = classes.findMember(subclass, ref);
    if (
      classes.isPrivateName(ref) ||
      (state && (state.kind !== 'field' || state.owner === subclass))
    )
      continue;
    const own = uses.filter((use) => use.key === key);
    const writes = own.filter((use) => use.writes);
    if (!writes.every((write) => isLazy(write, own))) continue;
    const isFilled = own.some(isFilledAt);
    // A cache that is the same for every class may be shared on purpose.
    if (!isFilled && (writes.length === 0 || !bodies.some((body) => dependsOnClass(body, key))))
      continue;
    const startsFilled = isFilled && !!state?.value && isCollectionLiteral(state.value);
    const base = startsFilled ? state.owner : writes.length > 0 && ancestorUsing(method, subclass);
    if (!base || (startsFilled && mayHaveOwnValue({ access, subclass, member: state }))) continue;
    const data = {
      name: classes.nameOfKey(key),
      method: method.name,
      base: base.name,
      subclass: subclass.name,
    };
    return { node: access, messageId: isFilled ? 'fillsInherited' : 'findsInherited', data };
  }
  return undefined;
}

/** `Object.hasOwn(this, …)`, or another test of which class `this` is. */
function testsOwnership({ code }: Body): boolean {
  return (
    /\b(?:hasOwn|getOwnProperty|getPrototypeOf)/.test(ast.identifiersAndStrings(code)) ||
    analysis.testsThis(code)
  );
}

/** `this.x ??= …`, `this.x = this.x || …`, or a write after a test of `this.x`. */
function isLazy({ node }: SelfUse, uses: SelfUse[]): boolean {
  const { parent: write } = ast.outermostWrapper(node);
  return (
    isFallback(write) ||
    keepsInherited(write) ||
    uses.some((use) => use.node.end <= write.pos && analysis.isTestedForPresence(use.node))
  );
}

function isFilledAt({ node }: SelfUse): boolean {
  const { parent } = ast.outermostWrapper(node);
  return !!ast.addingCallOn(isFallback(parent) || ast.isPlainAssignment(parent) ? parent : node);
}

function isCollectionLiteral(value: ts.Expression): boolean {
  return ast.isEmptyCollection(value) || ts.isArrayLiteralExpression(ast.unwrap(value));
}

/** Whether a body uses `this` for more than to keep its state. */
function dependsOnClass({ code }: Body, key: string): boolean {
  return ast.findAll(code, ts.isExpression).some((each) => {
    const isSelf =
      each === ast.unwrap(each) &&
      ast.isThis(each, code) &&
      !ts.isVariableDeclaration(ast.outermostWrapper(each).parent);
    const access = isSelf ? ast.accessOn(each) : undefined;
    return isSelf && (!access || ast.accessedName(access) !== key);
  });
}

/** An ancestor on which the project also calls the method, so that it may be initialized first. */
function ancestorUsing({ key, owner }: Member, subclass: ClassModel): ClassModel | undefined {
  const { codebase } = subclass;
  return analysis
    .usesOfKey(codebase, key)
    .flatMap((use) => analysis.objectOfUse(use) ?? [])
    .filter((object) => !ast.isThis(object))
    .flatMap((object) => classes.classNamedBy(object, codebase) ?? [])
    .find(
      (cls) =>
        cls !== subclass && classes.isOrExtends(subclass, cls) && classes.isOrExtends(cls, owner),
    );
}
