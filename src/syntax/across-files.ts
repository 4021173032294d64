import type ts from 'typescript';
import { cached } from './cache';

interface Answer<Fact> {
  files: readonly ts.SourceFile[];
  byFile: (Fact | undefined)[];
  facts: readonly Fact[];
}

/**
 * Collects a fact from each file of a program that has one. After an edit, an editor's next program
 * lists the same files in the same order but for one, so the last answer is patched, not rebuilt.
 * Where no fact changed it is the very same list, and what is cached under it holds too.
 */
export function acrossFiles<Fact>(
  compute: (source: ts.SourceFile) => Fact | undefined,
): (program: ts.Program) => readonly Fact[] {
  const factOf = cached(compute);
  // Kept under a file of the program, so that it goes when the project is closed.
  const last = new WeakMap<object, Answer<Fact>>();
  return cached((program: ts.Program) => {
    const files = program.getSourceFiles();
    const anchor = files[0] ?? program;
    const known = last.get(anchor);
    const byFile = files.map((file, index) =>
      known?.files[index] === file ? known.byFile[index] : factOf(file),
    );
    const isUnchanged =
      known?.byFile.length === byFile.length &&
      byFile.every((fact, index) => fact === known.byFile[index]);
    const facts = isUnchanged ? known.facts : byFile.filter((fact) => fact !== undefined);
    last.set(anchor, { files, byFile, facts });
    return facts;
  });
}
