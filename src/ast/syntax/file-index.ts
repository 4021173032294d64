import ts from 'typescript';
import { append, cached } from '../../util';
import {
  type Access,
  accessedName,
  callOf,
  isAccess,
  isAssignment,
  isIncrement,
  isSuper,
  nameNodeOf,
} from './expressions';
import { usageOf } from './functions';
import { isTypeOrImport, walkBranches } from './walk';

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
interface FileIndex {
  /** `a.name` and `a['name']` by name, so that a rule reads only the names that it needs. */
  accessesByName: Map<string, Access[]>;
  /** The accesses by a computed key or a private name. */
  otherAccesses: Access[];
  superAccesses: Access[];
  calls: ts.CallExpression[];
  constructions: ts.NewExpression[];

  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** The object patterns of declarations, assignments and loops. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

export const getFileIndex = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    accessesByName: new Map(),
    otherAccesses: [],
    superAccesses: [],
    calls: [],
    constructions: [],

    changes: [],
    patterns: [],
  };
  walkBranches(source, (node) => {
    if (isAccess(node)) {
      const name = ts.isPrivateIdentifier(nameNodeOf(node)) ? undefined : accessedName(node);
      if (name === undefined) index.otherAccesses.push(node);
      else append(index.accessesByName, name, node);
      if (isSuper(node.expression)) index.superAccesses.push(node);
    } else if (ts.isCallExpression(node)) index.calls.push(node);
    else if (ts.isNewExpression(node)) index.constructions.push(node);
    else if (isAssignment(node) || isIncrement(node) || ts.isDeleteExpression(node))
      index.changes.push(node);
    else if (
      ts.isObjectBindingPattern(node) ||
      (ts.isObjectLiteralExpression(node) && usageOf(node).writes)
    )
      index.patterns.push(node);
    else return !isTypeOrImport(node);
    return true;
  });
  return index;
});

/** The calls in a file of members of some names, in source order. */
export function methodCallsIn(source: ts.SourceFile, names: string[]): ts.CallExpression[] {
  const { accessesByName } = getFileIndex(source);
  return names
    .flatMap((name) => accessesByName.get(name) ?? [])
    .flatMap((access) => callOf(access) ?? [])
    .sort((one, other) => one.pos - other.pos);
}
