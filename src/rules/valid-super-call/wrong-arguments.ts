// Arguments that the parent cannot use: one too many, or `super(args)` for `super(...args)`.
import { isObjectType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, ParentParameter } from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody, Invocation } from '../../ast';
import * as classes from '../../classes';
import { type Finding, insertAt, replace } from '../../eslint';

export type UnspreadFinding = Finding<'callForApply' | 'spreadIt' | 'unspreadRest' | 'useApply'>;

const ALL_ARGUMENTS = /^_*(?:args|arguments|params|rest)$/;
const LIST_NAME = /(?<!option|opt|prop|setting|attribute|attr)s$|list|array|arr$|argv/i;

/** Assignability misses a generic list, such as `Iterable<T>`. */
function isList(type: ts.Type): boolean {
  return (
    isObjectType(type) && type.getProperties().some(({ name }) => name.startsWith('__@iterator'))
  );
}

/** A rest parameter that is passed on as one array, where no signature of the base asks for one. */
export function unspreadFindingOf(
  { args, call, form }: Invocation,
  caller: FunctionWithBody,
  signatures: () => ParentParameter[][],
  checker: ts.TypeChecker | undefined,
): UnspreadFinding | undefined {
  const [node, position] = [args.at(-1), args.length - 1];
  if (!node || !checker) return undefined;
  const own = ast.parameterNamedBy(node, caller);
  const isRest =
    !!own?.dotDotDotToken &&
    ast.parametersOf(caller)[position] === own &&
    ast.reassignmentsOf(own).length === 0;
  if (!isRest && !(position === 0 && ast.isNamed(node, 'arguments'))) return undefined;
  const argument = (own && ast.parameterName(own)) ?? 'arguments';
  const wantsItems = (theirs: ParentParameter[]): boolean => {
    const parameter = theirs[position] ?? theirs.find((each) => each.isRest);
    if (!parameter) return false;
    const type = parameter.isRest ? parameter.type?.getNumberIndexType() : parameter.type;
    if (type && !classes.isAnyOrUnknown(type) && !type.isTypeParameter())
      return (
        !unionConstituents(type).some(isList) &&
        !checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type)
      );
    // Without a type, go by the names: a subclass of `Set` may pass its `...items` as a list.
    return parameter.isRest || (ALL_ARGUMENTS.test(argument) && !LIST_NAME.test(parameter.name));
  };
  const all = signatures().filter((theirs) => theirs.length > 0);
  if (all.length === 0 || !all.every(wantsItems)) return undefined;
  const callee = ast.unwrap(call.expression);
  if (form === 'call' && !own && ast.isAccess(callee)) {
    const name = ast.nameNodeOf(callee);
    const fix = [replace(name, name.getText().replace('call', 'apply'))];
    return { node, messageId: 'callForApply', suggest: [{ messageId: 'useApply', fix }] };
  }
  const data = { argument };
  const fix = [insertAt(node.getStart(), '...')];
  return { node, messageId: 'unspreadRest', data, suggest: [{ messageId: 'spreadIt', data, fix }] };
}

/**
 * In JavaScript, the first argument of a super call that the inherited function has no parameter
 * for. A method that passes its own parameters on loses nothing, and neither does a constructor that
 * uses them too, or whose parent takes none at all.
 */
export function extraArgumentOf(
  args: readonly ts.Expression[],
  caller: FunctionWithBody,
  callee: Body | 'none' | undefined,
): ts.Expression | undefined {
  const parameters = callee && callee !== 'none' ? ast.parametersOf(callee.fn) : [];
  if (!callee || args.length <= parameters.length || args.some(ts.isSpreadElement))
    return undefined;
  if (callee !== 'none' && mayTakeMore(callee.fn)) return undefined;
  const mayOnlyForward = !ts.isConstructorDeclaration(caller) || parameters.length === 0;
  return args.slice(parameters.length).find((argument) => {
    const own = ast.parameterNamedBy(argument, caller);
    return own
      ? !mayOnlyForward && ast.referencesToParameter(own).length === 1
      : !ast.isNullish(argument);
  });
}

/** An empty method is a hook, whose parameters say nothing of what an override may take. */
function mayTakeMore(fn: FunctionWithBody): boolean {
  return (
    ast.takesMoreArguments(fn) ||
    ast.isDecorated(fn) ||
    (analysis.isEmpty(fn) && !ts.isConstructorDeclaration(fn))
  );
}
