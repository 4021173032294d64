// Packages that ship two builds pick one by `process.env.NODE_ENV`.
import ts from 'typescript';
import * as ast from '../../ast';

export type NodeEnv = 'development' | 'production';

/** Whether a comparison of `NODE_ENV` with a string holds in a build. Any other has no answer. */
export function holdsInBuild(condition: ts.Expression, build: NodeEnv): boolean | undefined {
  const test = ast.equalityIn(ast.unwrap(condition));
  if (!test) return undefined;
  const sides = [test.left, test.right];
  const literal = sides.find(ts.isStringLiteralLike);
  if (!literal || !sides.some((side) => ast.lastNameOf(side) === 'NODE_ENV')) return undefined;
  return (literal.text === build) === test.isEqual;
}

/** The statements that run in a build, with each `if` on `NODE_ENV` replaced by its branch. */
export function statementsInBuild(
  statements: readonly ts.Statement[],
  build: NodeEnv,
): ts.Statement[] {
  return statements.flatMap((statement) => {
    if (ts.isBlock(statement)) return statementsInBuild(statement.statements, build);
    if (!ts.isIfStatement(statement)) return statement;
    const holds = holdsInBuild(statement.expression, build);
    if (holds === undefined) return statement;
    const branch = holds ? statement.thenStatement : statement.elseStatement;
    return branch ? statementsInBuild([branch], build) : [];
  });
}
