// Whether a patch, such as `handler.close = () => …`, runs the method that it replaces.
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody, PropertyWrite } from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Patch, TypedCodebase } from '../../classes';
import { bodyKindOf } from '../effects/body-kinds';
import { isOnPrototype, objectOfUse, usageOfUse, usesOfKeyIn } from '../uses/member-uses';

/** Checks only a function whose code is known: a spy or a wrapper may well call the original. */
export function dropsReplacedMethod({ write, member }: Patch, codebase: TypedCodebase): boolean {
  const { value } = write;
  const given =
    value && ts.isExpression(value) ? classes.valueBehindVariables(value, codebase) : undefined;
  // `x.close = Base.prototype.close` puts a version of the method back.
  if (ast.objectOf(given, member.key)) return false;
  const patch = given ? classes.functionBehind(given, codebase) : ast.asFunction(value);
  if (!patch || member.kind !== 'method' || bodyKindOf(member) === 'fails') return false;
  const reached = new Set([patch]);
  for (const fn of reached) {
    if (mayRunOriginal(fn, write, member.key, codebase)) return false;
    for (const name of ast.findAll(fn.body, ts.isIdentifier).filter(ast.isReference)) {
      const helper = classes.functionBehind(name, codebase);
      if (helper?.getSourceFile() === fn.getSourceFile()) reached.add(helper);
    }
  }
  return true;
}

function mayRunOriginal(
  fn: FunctionWithBody,
  write: PropertyWrite,
  key: string,
  codebase: Codebase,
): boolean {
  const source = fn.getSourceFile();
  const reads = usesOfKeyIn(source, key, codebase).filter((use) => usageOfUse(use).reads);
  const savedAs = reads.flatMap(({ node }) => (ast.callOf(node) ? [] : (holderNameOf(node) ?? [])));
  const isSaved = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? ast.isReference(node) && savedAs.includes(node.text)
      : ast.isAccess(node) &&
        savedAs.includes(ast.lastNameOf(node) ?? '') &&
        !reads.some((use) => use.node === node && isPatched(objectOfUse(use)));
  const isPatched = (object: ts.Expression | undefined): boolean =>
    ast.isThis(object) || ast.isSameCode(object, write.receiver);
  return (
    reads.some((use) => ast.contains(fn, use.node) && isOnPrototype(use)) ||
    ast.findAll(fn.body, ts.isExpression).some(isSaved) ||
    // Whatever is run on the patched object may be the original, wherever it was kept.
    ast
      .borrowedCallsIn(source)
      .some(({ call, thisArgument }) => ast.contains(fn, call) && isPatched(thisArgument))
  );
}

/** `saved` in `const saved = x.m.bind(x)`, `this.saved = x.m` and `const { m: saved } = x`. */
function holderNameOf(read: ts.Node): string | undefined {
  const holder = ts.findAncestor(read, (outer) =>
    ts.isStatement(outer)
      ? 'quit'
      : ast.isAssignment(outer) ||
        ts.isBindingElement(outer) ||
        ts.isVariableDeclaration(outer) ||
        ts.isPropertyAssignment(outer) ||
        ts.isPropertyDeclaration(outer),
  );
  return (
    holder && (ast.isAssignment(holder) ? ast.lastNameOf(holder.left) : ast.ownNameOf(holder)?.text)
  );
}
