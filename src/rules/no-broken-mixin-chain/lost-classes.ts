// A mixin from which a class gets nothing, or through which it loses its base.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import type { Finding } from '../../eslint';

/** The calls in `extends A(B(Base))` whose mixin forgets its `extends` or its `return`. */
export function unlinkedMixinsOf(cls: ClassModel): Finding<'ignoresBase' | 'returnsNothing'>[] {
  const { codebase } = cls;
  let call = ast.unwrap(classes.parentExpressionOf(cls));
  for (; call && ts.isCallExpression(call); call = ast.unwrap(call.arguments[0])) {
    const fn = classes.functionBehind(call.expression, codebase);
    const made = fn && ast.classesIn(fn.getSourceFile()).find((each) => ast.contains(fn, each));
    if (!fn || !made) continue;
    const node = ast.reportNodeOfExpression(call.expression);
    const [mixin = 'The mixin'] = ast.bindingNamesOf(fn);
    if (ast.returnedExpressions(fn).length === 0)
      return [{ node, messageId: 'returnsNothing', data: { mixin } }];
    const [[parameter], [argument]] = [ast.parametersOf(fn), call.arguments];
    const isIgnored =
      !!parameter &&
      !ast.usesParameter(parameter) &&
      !ast.parameterName(parameter)?.startsWith('_') &&
      !ast.extendsClauseOf(made);
    const base = isIgnored && argument && classes.classNamedBy(argument, codebase);
    if (base) return [{ node, messageId: 'ignoresBase', data: { mixin, base: base.name } }];
  }
  return [];
}

/** The class in `Object.assign(target, Mixin.prototype)`, whose methods are not enumerable. */
export function unenumerableMixinAt(
  source: ts.Expression,
  codebase: Codebase,
): ClassModel | undefined {
  const isAssigned = ast.staticCallName(ast.outermostWrapper(source).parent) === 'Object.assign';
  const owner = isAssigned && ast.objectOf(source, 'prototype');
  const mixin = owner && classes.classNamedBy(owner, codebase);
  if (!mixin || !classes.isClassAtRunTime(mixin.declaration, codebase)) return undefined;
  const methods = classes
    .membersOf(mixin)
    .filter((each) => each.kind !== 'field' && !each.isStatic);
  const isUnenumerable =
    methods.length > 0 &&
    methods.every(({ origin, node }) => origin === 'written' && !ast.isDecorated(node));
  return isUnenumerable ? mixin : undefined;
}
