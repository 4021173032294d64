// Runs work on programs that load on demand, with the index answering for the rest of the project.
import type ts from 'typescript';
import { type Answers, indexedAnswers, type Question, remember } from '../../util';
import { digestOf } from '../files/cache-file';
import { OnDemandProgram, type ProjectFiles } from './on-demand-program';
import { type Conclusion, NeedsWholeProgram } from './project-index';

/** A run that needs more has met so many globals that the whole program is as quick. */
const MAX_RESTARTS = 40;

/**
 * A conclusion gets a program of its own, so that it depends on few files. Each takes time to
 * start, so beyond this number they share one.
 */
const MAX_SEPARATE_CONCLUSIONS = 60;

/** Keeps one program for all its work, until that proves to lack a global. */
class Runner {
  readonly #files: ProjectFiles;
  readonly #answers: Answers;
  readonly #wanted: Set<string>;
  #current?: OnDemandProgram;
  #restarts = 0;

  constructor(files: ProjectFiles, answers: Answers, wanted = new Set<string>()) {
    this.#files = files;
    this.#answers = answers;
    this.#wanted = wanted;
  }

  run<Result>(work: (program: ts.Program) => Result): { result: Result; by: OnDemandProgram } {
    for (; this.#restarts <= MAX_RESTARTS; this.#restarts++) {
      const by = this.#current ?? new OnDemandProgram(this.#files, this.#wanted);
      indexedAnswers.set(by.program, this.#answers);
      // An error leaves the checker in the middle of its work.
      this.#current = undefined;
      try {
        const result = work(by.program);
        if (by.refusal) throw by.refusal;
        if (by.missedGlobals.size === 0) return { result, by: (this.#current = by) };
      } catch (error) {
        if (by.missedGlobals.size === 0) throw error;
      }
      for (const name of by.missedGlobals) this.#wanted.add(name);
    }
    throw new NeedsWholeProgram('many globals');
  }
}

/** One state of a project's files. */
export class QuickProject implements Answers {
  readonly files: ProjectFiles;
  readonly #runner: Runner;
  readonly #facts = new Map<Question, ReadonlyMap<string, unknown>>();
  readonly #factDigests = new Map<string, string>();
  readonly #checked = new WeakSet<Conclusion>();
  #concluder?: { runner: Runner; questions: Set<string> };
  #conclusionCount = 0;

  /** `wanted` grows by the globals that the work needs, so that the next state can start with them. */
  constructor(files: ProjectFiles, wanted: Set<string>) {
    this.files = files;
    this.#runner = new Runner(files, this, wanted);
  }

  /** Gives what the work would give on the whole program, or throws. It may run more than once. */
  run<Result>(work: (program: ts.Program) => Result): Result {
    return this.files.index.recording(() => this.#runner.run(work).result);
  }

  factsFor<Fact>(question: Question<Fact>): ReadonlyMap<string, Fact> {
    const { index, trees } = this.files;
    return remember(this.#facts, question, () => {
      this.#factDigests.delete(question.name);
      return index.factsFor(question, trees);
    }) as ReadonlyMap<string, Fact>;
  }

  conclude<Result>(fileName: string, key: string, work: (program: ts.Program) => Result): Result {
    const file = this.files.index.fileNamed(fileName);
    if (!file) throw new NeedsWholeProgram('an unknown file');
    let conclusion = file.conclusions?.[key];
    if (!conclusion || !this.#holds(conclusion)) {
      conclusion = this.#workOut(work);
      this.files.index.addConclusion(file, key, conclusion);
    }
    this.#checked.add(conclusion);
    return conclusion.result as Result;
  }

  #holds(conclusion: Conclusion): boolean {
    return (
      this.#checked.has(conclusion) || conclusion.digest === this.#digestOf(conclusion.sources)
    );
  }

  #workOut(work: (program: ts.Program) => unknown): Conclusion {
    if (!this.#concluder || ++this.#conclusionCount < MAX_SEPARATE_CONCLUSIONS) {
      const questions = new Set<string>();
      const runner = new Runner(this.files, {
        factsFor: (question) => {
          questions.add(question.name);
          return this.factsFor(question);
        },
        conclude() {
          throw new NeedsWholeProgram('a conclusion from another');
        },
      });
      this.#concluder = { runner, questions };
    }
    const { result, by } = this.#concluder.runner.run(work);
    const sources = {
      files: [...by.loaded].map(({ fileName }) => fileName),
      globals: [...by.usedGlobals],
      questions: [...this.#concluder.questions],
    };
    return { result, sources, digest: this.#digestOf(sources) };
  }

  #digestOf({ files, globals, questions }: Conclusion['sources']): string {
    const { index, declarers, augmentedNames } = this.files;
    return digestOf([
      files.map((name) => index.fileNamed(name)).map((file) => [file?.version, file?.dependencies]),
      globals.map((name) => declarers.get(name)?.map(({ fileName }) => fileName)),
      augmentedNames,
      questions.map((name) =>
        remember(this.#factDigests, name, () => digestOf([index.stateOfFacts(name)])),
      ),
    ]);
  }
}
