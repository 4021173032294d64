// Spares resolving a class for each of its one-line methods: few names in a program ever only throw.
import type ts from 'typescript';
import { type Body, bodyIn } from '../../effects/bodies';
import { followCalls } from '../../effects/helpers';
import { isDeclaredNever, lastCallsOf, neverReturns } from '../../effects/throwing';
import { isLibraryFile } from '../../libraries/installation';
import { keyOf, nameIndex } from '../../symbols/keys';
import { classesIn } from '../../syntax/classes';
import { nameNodeOf, targetOf } from '../../syntax/expressions';
import { asFunction } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { findNearText } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';

const throwersNamed = nameIndex((source) => {
  const declared = findNearText(source, /\bnever\b/g, (node): node is ts.Node =>
    isDeclaredNever(node),
  );
  const written = (isLibraryFile(source) ? [] : classesIn(source)).flatMap(
    ({ members }) => members,
  );
  return [...declared, ...written].flatMap((node) => {
    const { name, initializer = node } = node as Partial<ts.PropertyDeclaration>;
    const fn = asFunction(initializer);
    return name && (isDeclaredNever(node) || (fn && lastCallsOf(fn))) ? { name, node, fn } : [];
  });
});

/** False where `onlyThrows` is. A method of `this` is known by its name alone, in any class. */
export function mayOnlyThrow(body: Body, follow = followCalls<boolean>()): boolean {
  const { codebase } = body.cls;
  return !!lastCallsOf(body.fn)?.every((call) => {
    const callee = targetOf(call);
    // JavaScript may attach a method anywhere.
    if (!isThisAccess(callee) || isJavaScript(callee)) return neverReturns(call, body);
    return throwersNamed(keyOf(nameNodeOf(callee), codebase) ?? '', codebase).some(
      ({ node, fn }) =>
        isDeclaredNever(node) || (fn && follow(fn, () => mayOnlyThrow(bodyIn(body, fn), follow))),
    );
  });
}
