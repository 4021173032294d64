// Questions about all files of a program. One that loads on demand has the answers in an index.
import type ts from 'typescript';
import { cached } from './cache';

export interface Question<Fact = unknown> {
  name: string;
  /** All that the answer depends on, beside a file's text and the settings. */
  variant: string;
  factOf: (source: ts.SourceFile) => Fact | undefined;
}

export interface Answers {
  factsFor<Fact>(question: Question<Fact>): ReadonlyMap<string, Fact>;
  conclude<Result>(fileName: string, key: string, work: (program: ts.Program) => Result): Result;
}

/** Has an entry for each program that loads on demand. */
export const indexedAnswers = new WeakMap<ts.Program, Answers>();

/** What was asked of a whole program, and so is worth keeping in the index. */
export const questionsAskedOf = cached<ts.Program, Set<Question>>(() => new Set());

/**
 * Like `acrossFiles`, for a fact that is plain JSON, by the name of its file. Unlike that, it does
 * not need the whole program.
 */
export function indexedFacts<Fact>(
  name: string,
  compute: (source: ts.SourceFile) => Fact | undefined,
  variant = '',
): (program: ts.Program) => ReadonlyMap<string, Fact> {
  const question = { name, variant, factOf: cached(compute) };
  return cached(
    (program: ts.Program) =>
      indexedAnswers.get(program)?.factsFor(question) ?? factsInWhole(program, question),
  );
}

export function factsInWhole<Fact>(
  program: ts.Program,
  question: Question<Fact>,
): Map<string, Fact> {
  questionsAskedOf(program).add(question);
  const facts = new Map<string, Fact>();
  for (const source of program.getSourceFiles()) {
    const fact = question.factOf(source);
    if (fact !== undefined) facts.set(source.fileName, fact);
  }
  return facts;
}

/**
 * What `work` finds out about a file with the help of other files, as JSON. The index keeps it
 * until one of those changes. `key` names the work, and all it uses but the program it is given.
 */
export function indexedConclusion<Result>(
  program: ts.Program,
  fileName: string,
  key: string,
  work: (program: ts.Program) => Result,
): Result {
  const answers = indexedAnswers.get(program);
  return answers ? answers.conclude(fileName, key, work) : work(program);
}
