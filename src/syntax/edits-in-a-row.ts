// An editor makes a new program for each change to a file.
import type ts from 'typescript';
import { cached, remember } from './cache';

export type Files = readonly ts.SourceFile[];

/** The programs that follow one another while one file alone is edited. It serves as a cache key. */
export interface RunOfEdits {
  fileName: string;
}

/** A key that a project's programs share, and that goes when the project is closed. */
export function anchorOf(program: ts.Program): object {
  return program.getSourceFiles()[0] ?? program;
}

const comparisonsOf = cached<Files, WeakMap<Files, [number, ts.SourceFile][]>>(() => new WeakMap());

/** The files that stand where another stood before. */
export function changesBetween(before: Files, after: Files): [number, ts.SourceFile][] {
  return remember(comparisonsOf(after), before, () => {
    const changes: [number, ts.SourceFile][] = [];
    after.forEach((file, index) => {
      // Unlike `!==`, this reads neither file from memory.
      if (!Object.is(file, before[index])) changes.push([index, file]);
    });
    return changes;
  });
}

const latest = new WeakMap<
  object,
  { files: Files; options: ts.CompilerOptions; run: RunOfEdits | undefined }
>();

/** Undefined unless a program differs from the one before in exactly one file. */
export const runOfEditsOf = cached((program: ts.Program): RunOfEdits | undefined => {
  const [files, options] = [program.getSourceFiles(), program.getCompilerOptions()];
  const before = latest.get(anchorOf(program));
  const isSameProject = before?.options === options && before.files.length === files.length;
  const [change, ...others] = isSameProject ? changesBetween(before.files, files) : [];
  const fileName = others.length === 0 ? change?.[1].fileName : undefined;
  const begun = fileName === undefined ? undefined : { fileName };
  const run = before?.run?.fileName === fileName ? before?.run : begun;
  latest.set(anchorOf(program), { files, options, run });
  return run;
});
