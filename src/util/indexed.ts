// Questions about all files of a program. One that loads on demand has the answers in an index.
import type ts from 'typescript';
import { cached } from './cache';

export interface Question<Fact = unknown> {
  name: string;
  /** Given where `factOf` depends on more than a file's text. It names all of that but the settings. */
  variant?: string;
  factOf: (source: ts.SourceFile) => Fact | undefined;
}

export interface Answers {
  factsFor<Fact>(question: Question<Fact>): ReadonlyMap<string, Fact>;
  conclude<Result>(fileName: string, key: string, work: (program: ts.Program) => Result): Result;
}

/** Has an entry for each program that loads on demand. */
export const indexedAnswers = new WeakMap<ts.Program, Answers>();

/** Those without a variant. An index answers them all, because the next file may ask any. */
export const standingQuestions: Question[] = [];

/** What was asked of a whole program, and so is worth keeping in the index. */
export const questionsAskedOf = cached<ts.Program, Question[]>(() => []);

/**
 * Like `acrossFiles`, for a fact that is plain JSON, by the name of its file. Unlike that, it does
 * not need the whole program.
 */
export function indexedFacts<Fact>(
  name: string,
  compute: (source: ts.SourceFile) => Fact | undefined,
  variant?: string,
): (program: ts.Program) => ReadonlyMap<string, Fact> {
  const question = { name, variant, factOf: cached(compute) };
  if (variant === undefined) standingQuestions.push(question);
  return cached((program: ts.Program) => {
    const answers = indexedAnswers.get(program);
    if (answers) return answers.factsFor(question);
    questionsAskedOf(program).push(question);
    return factsInWhole(program, question);
  });
}

export function factsInWhole<Fact>(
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
