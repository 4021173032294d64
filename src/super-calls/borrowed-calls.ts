import type ts from 'typescript';
import { keyOf } from '../hierarchy/keys';
import type { Codebase } from '../hierarchy/model';
import { throughVariables } from '../hierarchy/variables';
import {
  type Access,
  accessedName,
  isAccess,
  nameNodeOf,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import { callsOfMembersIn } from '../syntax/file-index';
import type { Invocation } from '../syntax/functions';

/** A function run on an object of the caller's choice: `holder.m.call(object, …)`. */
export interface BorrowedCall extends Invocation {
  thisArgument: ts.Expression;
  /** The function as the call spells it, which may be a variable. */
  written: ts.Expression;
}

export function borrowedCallsIn(source: ts.SourceFile): BorrowedCall[] {
  return callsOfMembersIn(source, ['apply', 'call']).flatMap((call): BorrowedCall[] => {
    const callee = unwrap(call.expression);
    const form = accessedName(callee);
    if (!isAccess(callee) || (form !== 'call' && form !== 'apply')) return [];
    const operands: readonly ts.Expression[] =
      staticCallName(call) === 'Reflect.apply'
        ? call.arguments
        : [callee.expression, ...call.arguments];
    const [written, thisArgument, ...args] = operands;
    return written && thisArgument ? [{ call, form, written, thisArgument, args }] : [];
  });
}

/** The access that names the borrowed function, and the key in it. */
export function borrowedMemberOf(
  { written }: BorrowedCall,
  codebase: Codebase,
): { access: Access; key: string } | undefined {
  const access = throughVariables(written, codebase);
  const key = isAccess(access) ? keyOf(nameNodeOf(access), codebase) : undefined;
  return isAccess(access) && key !== undefined ? { access, key } : undefined;
}
