import type ts from 'typescript';
import { cached } from './cache';
import { isAccess, isAssignment, isIncrement, nameNodeOf, unwrap } from './expressions';
import { callsOfMembersIn, indexOf, isPattern } from './file-index';
import { usageOf } from './functions';
import { findAll } from './walk';
import { type PropertyWrite, propertyWritesOf, WRITING_FUNCTIONS } from './writes';

export const writesIn = cached((source: ts.SourceFile): PropertyWrite[] => {
  const writes: PropertyWrite[] = [];
  for (const node of [...indexOf(source).changes, ...callsOfMembersIn(source, WRITING_FUNCTIONS)]) {
    writes.push(...propertyWritesOf(node));
  }
  return writes;
});

/** The members that a file assigns with any operator, or counts up or down. */
export function memberChangesIn(
  source: ts.SourceFile,
): Pick<PropertyWrite, 'name' | 'node' | 'receiver'>[] {
  return indexOf(source).changes.flatMap((node) => {
    const written = isAssignment(node) ? node.left : isIncrement(node) ? node.operand : undefined;
    const target = written && unwrap(written);
    if (!target) return [];
    const targets = isPattern(target)
      ? findAll(target, isAccess).filter((each) => usageOf(each).writes)
      : [target];
    return targets
      .filter(isAccess)
      .map((access) => ({ node, receiver: access.expression, name: nameNodeOf(access) }));
  });
}
