// What the ancestors' construction may run, on every branch that is not known to be skipped.
// https://github.com/open-telemetry/opentelemetry-js-contrib/commit/97c7f216886d331473dda34496b4be66e5ba2e52
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, CallTrace, Code, ConstructionStage, Frame } from '../../analysis';
import * as ast from '../../ast';
import type { Invocation } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

export function conditionalConstructionOf(cls: ClassModel): CallTrace<ConstructionStage> {
  return analysis.inheritedConstructionOf(cls, (code) => {
    const uses = analysis.possibleUsesOf(code);
    if (uses.length === 0) return [];
    const nodes = analysis.immediateNodesOnAnyPath(code.code, {
      ignores: ({ test, outcome }) => {
        if (ts.isSwitchStatement(test)) return outcome && isLeftOut(test.expression, code, cls);
        const { subject, whenSet } = analysis.subjectOf(test);
        return (
          whenSet === outcome && (isUnsetFlag(subject, code, cls) || isLeftOut(subject, code, cls))
        );
      },
    });
    return analysis.usesAmong(nodes, code);
  });
}

/** `this.ready`, where no ancestor's construction gives it a value that may be truthy. */
function isUnsetFlag(subject: ts.Expression, code: Code, cls: ClassModel): boolean {
  const key = analysis.memberOfThisIn(subject, code.code, code.cls.codebase);
  if (key === undefined) return false;
  const field = analysis.findRuntimeMember(classes.parentOf(cls), { key, isStatic: false });
  if (!field) return classes.findMember(cls, { key, isStatic: false })?.kind !== 'method';
  if (field.kind !== 'field') return field.kind === 'accessor';
  // A flag that is set at the end of construction is the usual guard.
  return analysis.initializationsOf(field).every((each) => {
    const value = analysis.storedExpressionOf(each);
    return value ? ast.isNullish(value) || ast.isBooleanLiteral(value) : !each.value;
  });
}

type Caller = Code & Pick<Frame<ConstructionStage>, 'entry'>;

/** A parameter, or a part of one, for which the caller passes nothing. */
function isLeftOut(subject: ts.Expression, frame: Caller, cls: ClassModel): boolean {
  const root = ast.rootOf(subject);
  const fn = frame.code.parent;
  const parameters = ts.isIdentifier(root) && ast.hasBody(fn) ? ast.parametersOf(fn) : [];
  const position = parameters.findIndex((each) => each === ast.declarationOf(root));
  const parameter = parameters[position];
  if (!parameter || parameter.dotDotDotToken || ast.reassignmentsOf(parameter).length > 0)
    return false;
  const { entry } = frame;
  const calls = entry ? [entry.use.invocation ?? []].flat() : constructorCallsOf(frame, cls);
  const leavesOut = (call: Invocation): boolean => {
    if (ast.spreadsArguments(call)) return false;
    const value = call.args[position] ?? parameter.initializer;
    if (!value || ast.truthOf(value) === false || (root !== subject && ast.isConstant(value)))
      return true;
    return !!entry && !parameter.initializer && isLeftOut(ast.unwrap(value), entry.frame, cls);
  };
  return calls.length > 0 && calls.every(leavesOut);
}

/** The `super(…)` calls by which a subclass reaches an ancestor's constructor. */
function constructorCallsOf({ code, cls: owner }: Code, cls: ClassModel): Invocation[] {
  if (analysis.constructorBodyOf(owner)?.code !== code) return [];
  let caller: Body | undefined;
  for (const link of analysis.runtimeChainOf(cls)) {
    if (link === owner) break;
    caller = analysis.constructorBodyOf(link) ?? caller;
  }
  const isClass = caller && ts.isConstructorDeclaration(caller.fn);
  return isClass ? analysis.parentConstructorCalls(caller).map(ast.asInvocation) : [];
}
