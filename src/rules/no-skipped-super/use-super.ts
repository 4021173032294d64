import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { TypedCodebase } from '../../classes';
import { accessText, type Edit, parentNameOf, replace } from '../../eslint';
import type { ManualParentCall } from './manual-parent-calls';

/** Rewrites the call to use `super`, or the parent's name where `super` is not allowed. */
export function useSuper(
  parentCall: ManualParentCall,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { borrowedCall, self, method, viaSuper } = parentCall;
  const { call, callee: written, args, form, thisArgument } = borrowedCall;
  // A variable that holds the lookup would be left unused.
  if (
    method?.access !== written ||
    holdsLookup(method.holder, codebase) ||
    !isReachable(parentCall)
  )
    return undefined;
  if (!ast.allowsSuper(call)) {
    const parent = parentNameOf(self.cls);
    const holder = parent && (self.isStatic ? parent : `${parent}.prototype`);
    return holder ? [replace(method.holder, holder)] : undefined;
  }
  const [first] = args;
  const restStart = first?.getStart() ?? call.end - 1;
  if (ast.commentsWithin(call).some(({ pos }) => pos < restStart)) return undefined;
  const isOptional = ts.isCallChain(call) && !viaSuper?.fn;
  const target = `super${accessText(ast.nameNodeOf(method.access))}`;
  const head = (text: string): Edit[] => [{ start: call.getStart(), end: restStart, text }];
  const opening = `${target}${isOptional ? '?.' : ''}(`;
  const isJavaScript = ast.isJavaScript(call);
  if (form === 'call')
    return isJavaScript || compiles(parentCall, args, codebase) ? head(opening) : undefined;
  if (!first) return isJavaScript || compiles(parentCall, [], codebase) ? head(opening) : undefined;
  if (isJavaScript && isAlwaysIterable(first, codebase)) return head(`${opening}...`);
  const keepsTypes = !classes.isUntyped(codebase.checker.getTypeAtLocation(written));
  const object = thisArgument.getText();
  return head(
    isJavaScript || (keepsTypes && ast.contains(call.expression, written) && parentCall.meansSuper)
      ? `${target}${isOptional ? '?.' : '.'}apply(${object}, `
      : `Reflect.apply(${target}, ${object}, `,
  );
}

function holdsLookup(holder: ts.Expression, codebase: TypedCodebase): boolean {
  return (
    classes.valueBehindVariables(holder, codebase) !== ast.unwrap(holder) &&
    !classes.classNamedBy(holder, codebase)
  );
}

function isReachable({ viaSuper, borrowedCall }: ManualParentCall): boolean {
  if (!viaSuper) return ast.isJavaScript(borrowedCall.call);
  return viaSuper.kind === 'method' && analysis.isReachableBySuper(viaSuper, 'method');
}

/** `apply` also takes `undefined` and array-likes, which a spread does not. */
function isAlwaysIterable(list: ts.Expression, codebase: TypedCodebase): boolean {
  if (!ts.isIdentifier(list)) return ts.isArrayLiteralExpression(list);
  if (list.text === 'arguments') return true;
  const definition = codebase.definitionOf(list);
  return !!definition && ts.isParameter(definition) && !!definition.dotDotDotToken;
}

function compiles(
  { self, viaSuper, kind, borrowedCall }: ManualParentCall,
  args: readonly ts.Expression[],
  { checker }: TypedCodebase,
): boolean {
  if (kind === 'hardCoded' && !classes.isUntyped(checker.getTypeAtLocation(borrowedCall.callee)))
    return true;
  // `...args`, where `args` is typed as a method's parameter list.
  const [only] = args.length === 1 ? args.filter(ts.isSpreadElement) : [];
  const spreadsParameters = only && checker.isTupleType(checker.getTypeAtLocation(only.expression));
  const signatures = viaSuper ? classes.inheritedSignaturesOf(self.cls, viaSuper) : [];
  return signatures.some((signature) =>
    signature.typeParameters
      ? signature.parameters.length === args.length
      : classes.acceptsArguments(signature, args, checker) || spreadsParameters,
  );
}
