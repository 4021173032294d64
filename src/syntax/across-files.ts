import type ts from 'typescript';
import { cached } from './cache';
import { anchorOf, changesBetween, type Files } from './edits-in-a-row';

interface Answer<Fact> {
  files: Files;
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
  const answerOf = (files: Files, byFile: (Fact | undefined)[]): Answer<Fact> => ({
    files,
    byFile,
    facts: byFile.filter((fact) => fact !== undefined),
  });
  const patched = (known: Answer<Fact>, files: Files): Answer<Fact> =>
    changesBetween(known.files, files).every(([at, file]) => factOf(file) === known.byFile[at])
      ? { ...known, files }
      : answerOf(
          files,
          files.map((file, at) => (file === known.files[at] ? known.byFile[at] : factOf(file))),
        );
  const last = new WeakMap<object, Answer<Fact>>();
  return cached((program: ts.Program) => {
    const files = program.getSourceFiles();
    const anchor = anchorOf(program);
    const known = last.get(anchor);
    const answer =
      known?.files.length === files.length
        ? patched(known, files)
        : answerOf(files, files.map(factOf));
    last.set(anchor, answer);
    return answer.facts;
  });
}
