// Whether a patch, such as `handler.close = () => …`, runs the method that it replaces.
import ts from 'typescript';
import type { Patch } from '../contracts/patches';
import { bodyKindOf } from '../effects/body-kinds';
import type { Codebase, TypedCodebase } from '../symbols/codebase';
import { functionBehind, throughVariables } from '../symbols/constants';
import { ownNameOf } from '../syntax/classes';
import { callOf, isAccess, isAssignment, lastNameOf, objectOf } from '../syntax/expressions';
import { asFunction, type FunctionWithBody, isReference } from '../syntax/functions';
import { borrowedCallsIn } from '../syntax/invocations';
import { contains, findAll } from '../syntax/walk';
import { isOnPrototype, objectOfUse, usageOfUse, usesOfKeyIn } from '../uses/member-uses';
import { isThis } from '../variables/aliases';
import { isSameCode } from '../variables/same-code';
import type { PropertyWrite } from '../writes/writes';

/** Only a function that can be read is judged: a spy or a wrapper may well call through. */
export function dropsReplacedMethod({ write, member }: Patch, codebase: TypedCodebase): boolean {
  const { value } = write;
  const given = value && ts.isExpression(value) ? throughVariables(value, codebase) : undefined;
  // `x.close = Base.prototype.close` puts a version of the method back.
  if (objectOf(given, member.key)) return false;
  const patch = given ? functionBehind(given, codebase) : asFunction(value);
  if (!patch || member.kind !== 'method' || bodyKindOf(member) === 'fails') return false;
  const reached = new Set([patch]);
  for (const fn of reached) {
    if (mayRunOriginal(fn, write, member.key, codebase)) return false;
    for (const name of findAll(fn.body, ts.isIdentifier).filter(isReference)) {
      const helper = functionBehind(name, codebase);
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
  const savedAs = reads.flatMap(({ node }) => (callOf(node) ? [] : (holderNameOf(node) ?? [])));
  const isSaved = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? isReference(node) && savedAs.includes(node.text)
      : isAccess(node) &&
        savedAs.includes(lastNameOf(node) ?? '') &&
        !reads.some((use) => use.node === node && isPatched(objectOfUse(use)));
  const isPatched = (object: ts.Expression | undefined): boolean =>
    isThis(object) || isSameCode(object, write.receiver);
  return (
    reads.some((use) => contains(fn, use.node) && isOnPrototype(use)) ||
    findAll(fn.body, ts.isExpression).some(isSaved) ||
    // Whatever is run on the patched object may be the original, wherever it was kept.
    borrowedCallsIn(source).some(
      ({ call, thisArgument }) => contains(fn, call) && isPatched(thisArgument),
    )
  );
}

/** `saved` in `const saved = x.m.bind(x)`, `this.saved = x.m` and `const { m: saved } = x`. */
function holderNameOf(read: ts.Node): string | undefined {
  const holder = ts.findAncestor(read, (outer) =>
    ts.isStatement(outer)
      ? 'quit'
      : isAssignment(outer) ||
        ts.isBindingElement(outer) ||
        ts.isVariableDeclaration(outer) ||
        ts.isPropertyAssignment(outer) ||
        ts.isPropertyDeclaration(outer),
  );
  return holder && (isAssignment(holder) ? lastNameOf(holder.left) : ownNameOf(holder)?.text);
}
