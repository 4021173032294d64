// What the ancestors' construction may run, on the branches that nothing in sight rules out.
import ts from 'typescript';
import { inheritedConstructionOf, type Stage } from '../../construction/construction-order';
import { initializationsOf, storedExpressionOf } from '../../construction/field-initializations';
import {
  type Body,
  type Code,
  constructorBodyOf,
  findRuntimeMember,
  runtimeChainOf,
} from '../../effects/bodies';
import type { Frame, Run } from '../../effects/helpers';
import { memberOfThisIn, possibleUsesOf, usesAmong } from '../../effects/summary';
import { subjectOf } from '../../flow/conditions';
import { immediateNodesOnAnyPath } from '../../flow/paths';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { findMember } from '../../members/members';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import {
  isBooleanLiteral,
  isConstant,
  isNullish,
  rootOf,
  truthOf,
  unwrap,
} from '../../syntax/expressions';
import { hasBody, parametersOf } from '../../syntax/functions';
import { asInvocation, type Invocation } from '../../syntax/invocations';
import { declarationOf } from '../../variables/declared-names';
import { reassignmentsOf } from '../../variables/variable-values';

export function conditionalConstructionOf(cls: ClassModel): Run<Stage> {
  return inheritedConstructionOf(cls, (code) => {
    const uses = possibleUsesOf(code);
    if (uses.length === 0) return [];
    const nodes = immediateNodesOnAnyPath(code.code, {
      ignores: ({ test, outcome }) => {
        if (ts.isSwitchStatement(test)) return outcome && isLeftOut(test.expression, code, cls);
        const { subject, whenSet } = subjectOf(test);
        return (
          whenSet === outcome && (isUnsetFlag(subject, code, cls) || isLeftOut(subject, code, cls))
        );
      },
    });
    return usesAmong(nodes, code);
  });
}

/** `this.ready`, where no ancestor's construction gives it a value that may be truthy. */
function isUnsetFlag(subject: ts.Expression, code: Code, cls: ClassModel): boolean {
  const key = memberOfThisIn(subject, code.code, code.cls.codebase);
  if (key === undefined) return false;
  const field = findRuntimeMember(parentOf(cls), { key, isStatic: false });
  if (!field) return findMember(cls, { key, isStatic: false })?.kind !== 'method';
  if (field.kind !== 'field') return field.kind === 'accessor';
  // A flag that is raised at the end of construction is the usual guard.
  return initializationsOf(field).every((each) => {
    const value = storedExpressionOf(each);
    return value ? isNullish(value) || isBooleanLiteral(value) : !each.value;
  });
}

type Caller = Code & Pick<Frame<Stage>, 'entry'>;

/** A parameter, or a part of one, for which the caller passes nothing. */
function isLeftOut(subject: ts.Expression, frame: Caller, cls: ClassModel): boolean {
  const root = rootOf(subject);
  const fn = frame.code.parent;
  const parameters = ts.isIdentifier(root) && hasBody(fn) ? parametersOf(fn) : [];
  const position = parameters.findIndex((each) => each === declarationOf(root));
  const parameter = parameters[position];
  if (!parameter || parameter.dotDotDotToken || reassignmentsOf(parameter).length > 0) return false;
  const { entry } = frame;
  const calls = entry ? [entry.use.invocation ?? []].flat() : constructorCallsOf(frame, cls);
  const leavesOut = ({ args, form }: Invocation): boolean => {
    if (form === 'apply' || args.some(ts.isSpreadElement)) return false;
    const value = args[position] ?? parameter.initializer;
    if (!value || truthOf(value) === false || (root !== subject && isConstant(value))) return true;
    return !!entry && !parameter.initializer && isLeftOut(unwrap(value), entry.frame, cls);
  };
  return calls.length > 0 && calls.every(leavesOut);
}

/** The `super(…)` calls by which the class below reaches an ancestor's constructor. */
function constructorCallsOf({ code, cls: owner }: Code, cls: ClassModel): Invocation[] {
  if (constructorBodyOf(owner)?.code !== code) return [];
  let caller: Body | undefined;
  for (const link of runtimeChainOf(cls)) {
    if (link === owner) break;
    caller = constructorBodyOf(link) ?? caller;
  }
  const isClass = caller && ts.isConstructorDeclaration(caller.fn);
  return isClass ? parentConstructorCalls(caller).map(asInvocation) : [];
}
