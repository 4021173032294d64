// Which values a variable is given, by the scopes of its own file.
import ts from 'typescript';
import { append, cached } from '../../util';
import {
  isBinary,
  isNamed,
  isPlainAssignment,
  lastNameOf,
  outermostWrapper,
  unwrap,
} from '../syntax/expressions';
import { isDeferredCode, writtenBy } from '../syntax/functions';
import { walkBranches } from '../syntax/walk';
import { declarationOf, declaredNameOf } from './declared-names';

/** The limit on following `const b = a` from one variable to the next. */
export const LONGEST_ALIAS_CHAIN = 20;

type Variable = ts.BindingElement | ts.ParameterDeclaration | ts.VariableDeclaration;

const changesByName = cached((scope: ts.Node) => {
  const byName = new Map<string, { name: ts.Identifier; change: ts.Node }[]>();
  walkBranches(scope, (change) => {
    for (const name of writtenBy(change)) {
      if (ts.isIdentifier(name)) append(byName, name.text, { name, change });
    }
    return true;
  });
  return byName;
});

export function isConst(variable: Variable): boolean {
  return (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) !== 0;
}

/** The expressions that give a variable or parameter another value after its declaration. */
export const reassignmentsOf = cached((variable: Variable): ts.Node[] => {
  if (isConst(variable) || !ts.isIdentifier(variable.name)) return [];
  const scope = ts.findAncestor(variable, isDeferredCode) ?? variable.getSourceFile();
  if (ts.isSourceFile(scope) && scope.isDeclarationFile) return [];
  return (changesByName(scope).get(variable.name.text) ?? [])
    .filter(({ name }) => declaredNameOf(name) === variable.name)
    .map(({ change }) => change)
    .filter(
      (change) =>
        !isPlainAssignment(change) || !(appliesDecorators(change.right) || opensNamespace(change)),
    );
});

/** Compilers merge a namespace into a class with `Name || (Name = {})`. */
function opensNamespace(assignment: ts.BinaryExpression): boolean {
  const { parent } = outermostWrapper(assignment);
  return (
    isBinary(parent, ts.SyntaxKind.BarBarToken) &&
    isNamed(parent.left, lastNameOf(assignment.left) ?? '')
  );
}

/** Compilers apply class decorators as `Name = __decorate([…], Name)`. */
function appliesDecorators(value: ts.Expression): boolean {
  if (isPlainAssignment(value)) return appliesDecorators(value.right);
  return (
    ts.isCallExpression(value) && /^_+(?:ts_)?decorate/.test(lastNameOf(value.expression) ?? '')
  );
}

/** Every value assigned to a variable. An unknown one, as from `+=` or a loop, is `undefined`. */
export function valuesOf(variable: ts.VariableDeclaration): (ts.Expression | undefined)[] {
  const assigned = reassignmentsOf(variable).map((change) =>
    isPlainAssignment(change) && ts.isIdentifier(change.left) ? change.right : undefined,
  );
  const startsEmpty = !variable.initializer && ts.isVariableStatement(variable.parent.parent);
  return startsEmpty ? assigned : [variable.initializer, ...assigned];
}

/** The value of a variable that is assigned exactly once. Code that follows variables uses this. */
export function onlyValueOf(variable: ts.Node | undefined): ts.Expression | undefined {
  const values = variable && ts.isVariableDeclaration(variable) ? valuesOf(variable) : [];
  return values.length === 1 ? values[0] : undefined;
}

/** One step from the use of such a variable to its value. It follows no import or `require`. */
export function valueInSameFile(use: ts.Expression): ts.Expression | undefined {
  return onlyValueOf(declarationOf(unwrap(use)));
}
