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
import type { Run } from '../../effects/helpers';
import { memberOfThisIn, possibleUsesOf, usesAmong } from '../../effects/summary';
import { subjectOf } from '../../flow/conditions';
import { immediateNodesOnAnyPath } from '../../flow/paths';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { findMember } from '../../members/members';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { isBooleanLiteral, isConstant, isNullish, rootOf, truthOf } from '../../syntax/expressions';
import { parametersOf } from '../../syntax/functions';
import { declarationOf } from '../../variables/declared-names';

export function conditionalConstructionOf(cls: ClassModel): Run<Stage> {
  return inheritedConstructionOf(cls, (code) => {
    const uses = possibleUsesOf(code);
    if (uses.length === 0) return [];
    const nodes = immediateNodesOnAnyPath(code.code, {
      ignores: ({ test, outcome }) => {
        if (!ts.isExpression(test)) return false;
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

/** A parameter of an ancestor's constructor, or a part of one, for which the class below passes nothing. */
function isLeftOut(subject: ts.Expression, { code, cls: owner }: Code, cls: ClassModel): boolean {
  const constructor = constructorBodyOf(owner);
  const root = rootOf(subject);
  if (constructor?.code !== code || !ts.isIdentifier(root)) return false;
  const parameters = parametersOf(constructor.fn);
  const position = parameters.findIndex((each) => each === declarationOf(root));
  let caller: Body | undefined;
  for (const link of runtimeChainOf(cls)) {
    if (link === owner) break;
    caller = constructorBodyOf(link) ?? caller;
  }
  if (position < 0 || !caller || !ts.isConstructorDeclaration(caller.fn)) return false;
  return parentConstructorCalls(caller).every(({ arguments: args }) => {
    const value = args[position] ?? parameters[position]?.initializer;
    if (args.some(ts.isSpreadElement)) return false;
    return !value || truthOf(value) === false || (root !== subject && isConstant(value));
  });
}
