// Facts about all files of a program. One that loads files on demand reads them from an index.
import type ts from 'typescript';
import { cached } from './cache';

export interface Question<Fact = unknown> {
  name: string;
  /** Set if `factOf` depends on more than the file's text and the settings, to name that input. */
  variant?: string;
  factOf: (source: ts.SourceFile) => Fact | undefined;
}

export interface Answers {
  factsFor<Fact>(question: Question<Fact>): ReadonlyMap<string, Fact>;
  conclude<Result>(fileName: string, key: string, work: (program: ts.Program) => Result): Result;
}

/** Has an entry for each program that loads on demand. */
export const indexedAnswers = new WeakMap<ts.Program, Answers>();

/** The questions without a variant. The index stores all, as the next file may ask any. */
export const alwaysIndexedQuestions: Question[] = [];

/** The questions asked of a fully loaded program, which are worth storing in the index. */
export const questionsAskedOf = cached<ts.Program, Question[]>(() => []);

/**
 * Like `acrossFiles`, but keyed by file name and limited to plain JSON, so that the index can
 * answer without loading the whole program.
 */
export function indexedFacts<Fact>(
  name: string,
  compute: (source: ts.SourceFile) => Fact | undefined,
  variant?: string,
): (program: ts.Program) => ReadonlyMap<string, Fact> {
  const question = { name, variant, factOf: cached(compute) };
  if (variant === undefined) alwaysIndexedQuestions.push(question);
  return cached((program: ts.Program) => {
    const answers = indexedAnswers.get(program);
    if (answers) return answers.factsFor(question);
    questionsAskedOf(program).push(question);
    return factsInAllFiles(program, question);
  });
}

export function factsInAllFiles<Fact>(
  program: ts.Program,
  question: Question<Fact>,
): Map<string, Fact> {
  const facts = new Map<string, Fact>();
  for (const source of program.getSourceFiles()) {
    const fact = question.factOf(source);
    if (fact !== undefined) facts.set(source.fileName, fact);
  }
  return facts;
}

/**
 * Caches a JSON result about a file in the index, until a file that `work` read changes. `key` must
 * identify the work and all its inputs other than the program.
 */
export function indexedResult<Result>(
  program: ts.Program,
  fileName: string,
  key: string,
  work: (program: ts.Program) => Result,
): Result {
  const answers = indexedAnswers.get(program);
  return answers ? answers.conclude(fileName, key, work) : work(program);
}
