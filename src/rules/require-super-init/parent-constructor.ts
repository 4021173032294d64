import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, Branch } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import { MUTATING_METHODS } from '../../util';

/** Whether a `catch` lets a constructor go on after `super()` has thrown, with no `this`. */
export function swallowsSuperFailure(body: Body): boolean {
  const calls = ts.isConstructorDeclaration(body.fn) ? analysis.parentConstructorCalls(body) : [];
  return (
    calls.some(analysis.isCaught) &&
    ast.findAll(body.code, ts.isTryStatement, ast.isDeferredCode).some(
      ({ tryBlock, catchClause }) =>
        catchClause &&
        calls.every((call) => ast.contains(tryBlock, call)) &&
        analysis
          .exitsWithout(catchClause.block, [], {
            neverReturns: (call) => analysis.neverReturns(call, body),
          })
          .has('end'),
    )
  );
}

/** A constructor function's parent, unless `Child.prototype = new Parent()` has already run it. */
export function unconstructedParentOf(cls: ClassModel): ts.Expression | undefined {
  const link = classes.parentExpressionOf(cls);
  return link && !ts.isNewExpression(ast.outermostWrapper(link).parent)
    ? ast.unwrap(link)
    : undefined;
}

/** What a constructor function misses by not calling its parent. */
export function lostParentWork(body: Body): ts.Node | undefined {
  const inherited = linkedConstructorOf(body.cls);
  if (!inherited) return undefined;
  const ignores = (branch: Branch): boolean => isForCallWithoutNew(branch, body.cls);
  const reached = new Set(analysis.immediateNodesOnAnyPath(inherited.code, { ignores }));
  return analysis.mainLostEffect(inherited, body, ({ node }) => reached.has(node))?.node;
}

/**
 * The parent's assignment that each instance needs, where only `Child.prototype = new Parent()` runs
 * it. It makes an object that is there to be changed, or stores an argument that the child drops.
 */
export function sharedParentWork(body: Body): ts.Node | undefined {
  const { cls, fn } = body;
  const parent = unconstructedParentOf(cls) ? undefined : classes.parentOf(cls);
  const inherited =
    parent && !ts.isClassLike(parent.declaration) && analysis.constructorBodyOf(parent);
  if (!inherited) return undefined;
  const effects = [cls, parent].flatMap(analysis.bodiesOfClass).flatMap(analysis.effectsOf);
  const ownUses = [
    ...analysis.selfUsesInClass(cls),
    ...analysis.withHelpers(body).flatMap(analysis.selfUsesOf),
  ];
  const dropped = ast
    .parametersOf(fn)
    .filter((each) => !ast.usesParameter(each))
    .map(ast.parameterName);
  return analysis.effectsOf(inherited).find(({ node, member, isDeferred }) => {
    if (isDeferred || !ast.isPlainAssignment(node) || !ast.isThisAccess(node.left)) return false;
    if (ownUses.some(({ key, writes }) => writes && key === member)) return false;
    const others = effects
      .filter((each) => each.member === member && each.node !== node)
      .map((each) => each.node);
    const isReplaced = (each: ts.Expression): boolean => ast.isThisAccess(ast.targetOf(each));
    const changes = (each: ts.Expression): boolean =>
      ts.isCallExpression(each)
        ? MUTATING_METHODS.includes(ast.lastNameOf(each.expression) ?? '')
        : !isReplaced(each);
    return (
      (ast.makesObject(node.right) && others.some(changes)) ||
      (ast.isEmptyCollection(node.right) && !others.some(isReplaced)) ||
      ast
        .findAll(node.right, ts.isIdentifier)
        .some((name) => dropped.includes(name.text) && ast.parameterNamedBy(name, inherited.fn))
    );
  })?.node;
}

/** The side of `this instanceof Parent` that `Parent.call(this)` never takes. */
function isForCallWithoutNew({ test, outcome }: Branch, cls: ClassModel): boolean {
  if (ts.isSwitchStatement(test)) return false;
  const { subject, whenSet } = analysis.subjectOf(test);
  if (!ast.isBinary(subject, ts.SyntaxKind.InstanceOfKeyword) || !ast.isThis(subject.left))
    return false;
  const name = ast.lastNameOf(subject.right);
  return (
    outcome !== whenSet && [...analysis.runtimeChainOf(cls)].some((link) => link.name === name)
  );
}

export function linkedConstructorOf(cls: ClassModel): Body | undefined {
  const link = unconstructedParentOf(cls);
  const parent = link && parentFunctionOf(cls, link);
  return parent && !ts.isClassLike(parent.declaration)
    ? analysis.constructorBodyOf(parent)
    : undefined;
}

/** Typings may describe a constructor function by a variable and an interface, which are no class. */
function parentFunctionOf(cls: ClassModel, link: ts.Expression): ClassModel | undefined {
  const { codebase } = cls;
  const parent = analysis.runtimeParentOf(cls);
  if (parent && !ast.isAmbient(parent.declaration)) return parent;
  const found = classes.isTyped(codebase) ? classes.implementationOf(link, codebase) : undefined;
  return found && classes.classDefinedBy(found.node, found.codebase);
}
