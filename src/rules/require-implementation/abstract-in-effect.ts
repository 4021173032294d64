import ts from 'typescript';
import { subjectOf } from '../../flow/conditions';
import { constructorOf } from '../../hierarchy/declared-members';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel } from '../../hierarchy/model';
import { isLibraryFile } from '../../libraries/installation';
import { runsLater, statementsOf } from '../../syntax/functions';
import { findAll, findNearText } from '../../syntax/walk';
import { descendantsOf } from '../../uses/descendants';

/** `if (new.target === Name) throw …`, which is how JavaScript says `abstract`. */
export function refusesConstruction(cls: ClassModel): boolean {
  const constructor = constructorOf(cls.declaration);
  return (constructor ? statementsOf(constructor) : []).some(
    (statement) =>
      ts.isIfStatement(statement) &&
      /\bnew\.target\b|\bthis\.constructor\b/.test(statement.expression.getText()) &&
      statement.expression.getText().includes(cls.name) &&
      subjectOf(statement.expression).whenSet &&
      !/!==?/.test(statement.expression.getText()) &&
      findAll(statement.thenStatement, ts.isThrowStatement, runsLater).length > 0,
  );
}

/** Whether a class has subclasses, and the program never constructs the class itself. */
export function isOnlyExtended(cls: ClassModel): boolean {
  const { codebase, declaration, name } = cls;
  const constructs = (source: ts.SourceFile): boolean =>
    !isLibraryFile(source) &&
    source.text.includes(name) &&
    findNearText(source, /\bnew\b/g, ts.isNewExpression).some(
      ({ expression }) => classNamedBy(expression, codebase)?.declaration === declaration,
    );
  return descendantsOf(cls).length > 0 && !codebase.program.getSourceFiles().some(constructs);
}
