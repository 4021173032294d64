import type ts from 'typescript';
import { cached } from './cache';

/**
 * Collects a fact from each file of a program that has one. After an edit, an editor's next program
 * lists the same files in the same order but for one, so the last answer is patched, not rebuilt.
 */
export function acrossFiles<Fact>(
  compute: (source: ts.SourceFile) => Fact | undefined,
): (program: ts.Program) => Fact[] {
  const factOf = cached(compute);
  // Kept under a file of the program, so that it goes when the project is closed.
  const last = new WeakMap<
    object,
    { files: readonly ts.SourceFile[]; facts: (Fact | undefined)[] }
  >();
  return cached((program: ts.Program) => {
    const files = program.getSourceFiles();
    const anchor = files[0] ?? program;
    const known = last.get(anchor);
    const facts = files.map((file, index) =>
      known?.files[index] === file ? known.facts[index] : factOf(file),
    );
    last.set(anchor, { files, facts });
    return facts.filter((fact) => fact !== undefined);
  });
}
