import type ts from 'typescript';
import { cached } from './cache';
import { isAccess, nameNodeOf } from './expressions';
import { callsOfMembersIn, indexOf } from './file-index';
import { writtenBy } from './functions';
import {
  type PropertyWrite,
  propertyWritesOf,
  type PrototypeChange,
  prototypeChangeOf,
  WRITING_FUNCTIONS,
} from './writes';

export const writesIn = cached((source: ts.SourceFile): PropertyWrite[] =>
  [...indexOf(source).changes, ...callsOfMembersIn(source, WRITING_FUNCTIONS)].flatMap(
    propertyWritesOf,
  ),
);

/** The members that a file assigns with any operator, or counts up or down. */
export function memberChangesIn(
  source: ts.SourceFile,
): Pick<PropertyWrite, 'name' | 'node' | 'receiver'>[] {
  return indexOf(source).changes.flatMap((node) =>
    writtenBy(node)
      .filter(isAccess)
      .map((access) => ({ node, receiver: access.expression, name: nameNodeOf(access) })),
  );
}

export function prototypeChangesIn(source: ts.SourceFile): PrototypeChange[] {
  return [...callsOfMembersIn(source, ['setPrototypeOf']), ...indexOf(source).changes].flatMap(
    (node) => prototypeChangeOf(node) ?? [],
  );
}
