import ts from 'typescript';
import { acrossFiles } from './across-files';
import { cached } from './cache';
import { bindingNamesOf, classesIn, extendsClauseOf } from './classes';
import { nameBeforeImport } from './imports';
import { hasModifier } from './modifiers';

/** The words in each file's `extends` clauses. As text, they outlast most edits of that file. */
const wordsByFile = acrossFiles((source) => {
  const words = (source.isDeclarationFile ? [] : classesIn(source))
    .flatMap(
      (node) =>
        extendsClauseOf(node)
          ?.expression.getText()
          .match(/[\p{ID_Continue}$]+/gu) ?? [],
    )
    .map((word) => nameBeforeImport(word, source));
  return words.length > 0 ? words.join() : undefined;
});

const namesFrom = cached((files: readonly string[]) => new Set(files.join().split(',')));

/** False where no `extends` clause of the program names a class. It asks for no type. */
export function mayBeExtended(cls: ts.ClassLikeDeclaration, program: ts.Program): boolean {
  if (hasModifier(cls, ts.SyntaxKind.DefaultKeyword)) return true;
  const names = namesFrom(wordsByFile(program));
  return bindingNamesOf(cls).some((name) => names.has(name));
}
