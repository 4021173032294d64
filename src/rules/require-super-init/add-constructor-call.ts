import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, ParentParameter } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { insertStatement, parentNameOf, placeFor, type Repair } from '../../eslint';
import { listOf } from '../../util';
import { linkedConstructorOf } from './parent-constructor';

/** Adds the missing call of the parent's constructor, with arguments matched by name. */
export function addConstructorCall(body: Body): Repair | undefined {
  const { fn, cls } = body;
  const place = placeFor('first', body);
  const parent = ts.isConstructorDeclaration(fn) ? 'super' : parentNameOf(cls);
  if (!place || parent === undefined || classes.extendsNull(cls)) return undefined;
  const matches = analysis.parentParametersOf(cls).map((wanted) => match(wanted, body));
  const best = matches
    .toSorted((one, other) => other.matched - one.matched)
    .find(({ compiles }) => compiles);
  const chosen =
    best ?? (ast.isJavaScript(fn) ? (matches[0] ?? { args: [], isSafe: false }) : undefined);
  if (!chosen) return undefined;
  const { args, isSafe } = chosen;
  const hints = args.filter((each) => each.startsWith('/*')).join(' ');
  const list = [
    ...(parent === 'super' ? [] : ['this']),
    ...args.filter((each) => !each.startsWith('/*')),
  ];
  const code = `${parent === 'super' ? parent : `${parent}.call`}(${[list.join(', '), hints].join(' ').trim()})`;
  const block = ts.isBlock(fn.body) ? fn.body : place.block;
  // Nothing may read `this` before `super()`, so that call goes ahead of a guard too.
  const isBehindGuard =
    block !== place.block || block.statements.slice(0, place.index).some(ts.isIfStatement);
  const index = block !== place.block || (parent === 'super' && isBehindGuard) ? 0 : place.index;
  const inherited = parent === 'super' ? undefined : linkedConstructorOf(cls);
  // A class cannot do without the call, but a constructor function may leave it out on purpose.
  const isWanted = inherited
    ? !analysis.mayExplainMissingCall(fn, parent) &&
      analysis.hasWorkOfItsOwn(body) &&
      !analysis.overlapsWith(inherited, body, 'constructor')
    : parent === 'super';
  return { edits: [insertStatement(block, index, code)], isSafe: isSafe && isWanted };
}

/** What to do about a missing `super()`, for a message. */
export function adviceOnSuperCall({ cls }: Body): string {
  if (classes.extendsNull(cls)) return 'Return an object from it, or remove `extends null`.';
  const [required = []] = analysis
    .parentParametersOf(cls)
    .map((each) => each.filter(({ isOptional, isRest }) => !isOptional && !isRest))
    .toSorted((one, other) => one.length - other.length);
  const names = required.map(({ name }) => name);
  return names.length > 0 ? `Call it first, with the parent's ${listOf(names)}.` : 'Call it first.';
}

interface Match {
  args: string[];
  matched: number;
  compiles: boolean;
  isSafe: boolean;
}

function match(wanted: ParentParameter[], { fn, cls }: Body): Match {
  const own = ast.parametersOf(fn);
  const [only] = own.length === 1 ? own : [];
  const passesAll =
    only?.dotDotDotToken && wanted.length > 0 && (ast.isJavaScript(fn) || wanted[0]?.isRest);
  const rest = passesAll ? ast.argumentText(only) : undefined;
  if (rest) return { args: [rest], matched: 1, compiles: true, isSafe: true };
  const found = wanted.map((theirs) =>
    own.find(
      (parameter) =>
        ast.parameterName(parameter) === theirs.name &&
        !!parameter.dotDotDotToken === theirs.isRest &&
        analysis.fitsParentParameter(parameter, theirs, cls),
    ),
  );
  const matched = found.filter(Boolean).length;
  const lastFound = found.findLastIndex(Boolean);
  const lastRequired = wanted.findLastIndex((each) => !each.isOptional);
  const needed = Math.max(lastFound, lastRequired) + 1;
  const args = wanted.slice(0, needed).map(({ name }, index) => {
    const parameter = found[index];
    if (parameter) return ast.argumentText(parameter) ?? name;
    return index < lastFound ? `undefined /* ${name} */` : `/* ${name} */`;
  });
  const compiles = wanted
    .slice(0, needed)
    .every((each, index) => !!found[index] || each.isOptional);
  // With no name in common, an optional parameter may be one of ours under another name.
  const mayBeRenamed =
    matched === 0 && wanted.length > 0 && (own.length > 0 || !!wanted[0]?.isRest);
  return { args, matched, compiles, isSafe: matched === needed && !mayBeRenamed };
}
