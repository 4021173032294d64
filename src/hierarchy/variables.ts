import { isNodeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { append, cached } from '../syntax/cache';
import {
  isAssignment,
  isBinary,
  isNamed,
  isPlainAssignment,
  lastNameOf,
  unwrap,
  wrapped,
} from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import type { Codebase } from './model';

const LONGEST_ALIAS_CHAIN = 20;

const assignmentsIn = cached((source: ts.SourceFile) => {
  const byName = new Map<string, ts.BinaryExpression[]>();
  for (const change of indexOf(source).changes) {
    if (isAssignment(change) && ts.isIdentifier(change.left)) {
      append(byName, change.left.text, change);
    }
  }
  return byName;
});

export function isConst(variable: ts.VariableDeclaration): boolean {
  return isNodeFlagSet(variable.parent, ts.NodeFlags.Const);
}

/** The assignments that give a variable or parameter another value after its declaration. */
export function reassignmentsOf(
  variable: ts.ParameterDeclaration | ts.VariableDeclaration,
  codebase: Codebase,
): ts.BinaryExpression[] {
  if (!ts.isIdentifier(variable.name)) return [];
  const namesakes = assignmentsIn(variable.getSourceFile()).get(variable.name.text) ?? [];
  return namesakes.filter(
    (assignment) =>
      codebase.definitionOf(assignment.left) === variable &&
      !appliesDecorators(assignment.right) &&
      !opensNamespace(assignment),
  );
}

/** Compilers merge a namespace into a class with `Name || (Name = {})`. */
function opensNamespace(assignment: ts.BinaryExpression): boolean {
  const { parent } = wrapped(assignment);
  return (
    isBinary(parent, ts.SyntaxKind.BarBarToken) && isNamed(parent.left, assignment.left.getText())
  );
}

/** Compilers apply class decorators as `Name = __decorate([…], Name)`. */
function appliesDecorators(value: ts.Expression): boolean {
  if (isPlainAssignment(value)) return appliesDecorators(value.right);
  return (
    ts.isCallExpression(value) && /^_+(?:ts_)?decorate/.test(lastNameOf(value.expression) ?? '')
  );
}

/** The one value that a variable ever holds. */
export function onlyValueOf(
  variable: ts.VariableDeclaration,
  codebase: Codebase,
): ts.Expression | undefined {
  if (isConst(variable)) return variable.initializer;
  const [first, ...more] = reassignmentsOf(variable, codebase);
  if (variable.initializer) return first ? undefined : variable.initializer;
  return first && more.length === 0 && isPlainAssignment(first) ? first.right : undefined;
}

/** What an expression stands for once variables that never change are replaced by their values. */
export function throughVariables(expression: ts.Expression, codebase: Codebase): ts.Expression {
  let current = unwrap(expression);
  for (let step = 0; step < LONGEST_ALIAS_CHAIN && ts.isIdentifier(current); step++) {
    const definition = codebase.definitionOf(current);
    const value =
      definition && ts.isVariableDeclaration(definition) && onlyValueOf(definition, codebase);
    if (!value) break;
    current = unwrap(value);
  }
  return current;
}
