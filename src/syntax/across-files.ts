import type ts from 'typescript';
import { cached } from './cache';

/** Collects a fact from each file of a program that has one. An unchanged file is not read again. */
export function acrossFiles<Fact>(
  compute: (source: ts.SourceFile) => Fact | undefined,
): (program: ts.Program) => readonly Fact[] {
  const factOf = cached(compute);
  return cached((program: ts.Program) =>
    program
      .getSourceFiles()
      .map((source) => factOf(source))
      .filter((fact) => fact !== undefined),
  );
}
