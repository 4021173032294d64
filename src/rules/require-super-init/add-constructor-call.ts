import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { placeFor } from '../../fixes/call-place';
import type { Repair } from '../../fixes/edits';
import { argumentText } from '../../fixes/parameters';
import { insertStatement } from '../../fixes/statements';
import { parentNameOf } from '../../fixes/type-text';
import { chainOf, hasExactParent, parentExpressionOf, parentOf } from '../../hierarchy/ancestors';
import { constructorOf } from '../../hierarchy/declared-members';
import type { ClassModel } from '../../hierarchy/model';
import { type TypedParameter, typedParametersOf } from '../../hierarchy/signatures';
import { extendsClauseOf } from '../../syntax/classes';
import { isOptional, parameterName, parametersOf, usesArguments } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';

type Wanted = Pick<TypedParameter, 'isOptional' | 'isRest' | 'name'> & { type?: ts.Type };

/** Adds the missing call of the parent's constructor, with arguments matched by name. */
export function addConstructorCall(body: Body): Repair | undefined {
  const { fn, cls } = body;
  const place = placeFor('first', body);
  const parent = ts.isConstructorDeclaration(fn) ? 'super' : parentNameOf(cls);
  if (!place || parent === undefined) return undefined;
  const matches = parameterListsOf(cls).map((wanted) => match(wanted, body));
  const best = matches
    .toSorted((one, other) => other.matched - one.matched)
    .find(({ compiles }) => compiles);
  const chosen =
    best ?? (isJavaScript(fn) ? (matches[0] ?? { args: [], isCertain: false }) : undefined);
  if (!chosen) return undefined;
  const { args, isCertain } = chosen;
  const hints = args.filter((each) => each.startsWith('/*')).join(' ');
  const list = [
    ...(parent === 'super' ? [] : ['this']),
    ...args.filter((each) => !each.startsWith('/*')),
  ];
  const code = `${parent === 'super' ? parent : `${parent}.call`}(${[list.join(', '), hints].join(' ').trim()})`;
  const block = ts.isBlock(fn.body) ? fn.body : place.block;
  // Nothing may read `this` before `super()`, so that call goes ahead of a guard too.
  const index =
    block === place.block && !block.statements.slice(0, place.index).some(ts.isIfStatement)
      ? place.index
      : 0;
  return { edits: [insertStatement(block, index, code)], isCertain };
}

/** The parameters of each way to call the parent. None where the parent is unknown. */
function parameterListsOf(cls: ClassModel): Wanted[][] {
  const { checker } = cls.codebase;
  for (const link of chainOf(cls)) {
    const constructor = link === cls ? undefined : constructorOf(link.declaration);
    if (constructor && isJavaScript(constructor)) {
      const wanted = parametersOf(constructor).map((parameter) => ({
        name: parameterName(parameter) ?? 'options',
        isOptional: isOptional(parameter),
        isRest: !!parameter.dotDotDotToken,
      }));
      const takesAny = usesArguments(constructor)
        ? [{ name: 'args', isOptional: true, isRest: true }]
        : [];
      return [[...wanted, ...takesAny]];
    }
    if (constructor ?? (!hasExactParent(link) || !isJavaScript(link.declaration))) break;
    if (!parentOf(link)) return [[]];
  }
  const expression = extendsClauseOf(cls.declaration)?.expression ?? parentExpressionOf(cls);
  if (!checker || !expression) return [];
  const signatures = checker.getTypeAtLocation(expression).getConstructSignatures();
  return signatures.map((signature) => typedParametersOf(signature, checker));
}

interface Match {
  args: string[];
  matched: number;
  compiles: boolean;
  isCertain: boolean;
}

function match(wanted: Wanted[], { fn, cls }: Body): Match {
  const { checker } = cls.codebase;
  const own = parametersOf(fn);
  const [only] = own.length === 1 ? own : [];
  const passesAll =
    only?.dotDotDotToken && wanted.length > 0 && (isJavaScript(fn) || wanted[0]?.isRest);
  const rest = passesAll ? argumentText(only) : undefined;
  if (rest) return { args: [rest], matched: 1, compiles: true, isCertain: true };
  const found = wanted.map(({ name, isRest, type }) =>
    own.find(
      (parameter) =>
        parameterName(parameter) === name &&
        !!parameter.dotDotDotToken === isRest &&
        (!type || !checker || isJavaScript(fn) || fits(parameter, type, checker)),
    ),
  );
  const matched = found.filter(Boolean).length;
  const lastFound = found.findLastIndex(Boolean);
  const needed =
    Math.max(
      lastFound,
      wanted.findLastIndex((each) => !each.isOptional),
    ) + 1;
  const args = wanted.slice(0, needed).map(({ name }, index) => {
    const parameter = found[index];
    if (parameter) return argumentText(parameter) ?? name;
    return index < lastFound ? `undefined /* ${name} */` : `/* ${name} */`;
  });
  const compiles = wanted
    .slice(0, needed)
    .every((each, index) => !!found[index] || each.isOptional);
  // With no name in common, an optional parameter may well be meant for one of ours.
  const mayBeRenamed =
    matched === 0 && wanted.length > 0 && (own.length > 0 || !!wanted[0]?.isRest);
  return { args, matched, compiles, isCertain: matched === needed && !mayBeRenamed };
}

function fits(
  parameter: ts.ParameterDeclaration,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const type = checker.getTypeAtLocation(parameter.name);
  const bound = checker.getBaseConstraintOfType(target);
  if (target.isTypeParameter()) return !bound || checker.isTypeAssignableTo(type, bound);
  return checker.isTypeAssignableTo(type, target);
}
