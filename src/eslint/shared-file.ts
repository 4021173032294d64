import type ts from 'typescript';
import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel, Member, TypedCodebase } from '../classes';
import type { Settings } from '../program';

/** The file under lint within a program, whoever built that. */
export interface TypedSource {
  program: ts.Program;
  source: ts.SourceFile;
  /** What to add to TypeScript's offsets at a node to get ESLint's. They differ in a component. */
  shiftAt: (node: ts.Node) => number;
}

/** What all rules start from in one file, worked out once for them all. */
export interface SharedFile extends TypedSource {
  codebase: TypedCodebase;
  classes: ClassModel[];
  /** Classes with an `extends` clause, and constructor functions that are linked to a parent. */
  subclasses: ClassModel[];
  /** The members that the subclasses define. Those that only describe code are left out. */
  subclassMembers: Member[];
}

/** The ways to get a `SharedFile`, for as long as the rules lint it. */
export interface OpenFile {
  /** Whether `check` comes to its end without the whole program. It may run more than once. */
  passesQuickly?(check: (file: SharedFile) => void): boolean;
  /** The file in the whole program, from which every report comes. */
  whole(): SharedFile | undefined;
  close?(): void;
}

export function readSharedFile(types: TypedSource, settings: Settings): SharedFile {
  const codebase = classes.codebaseOf(types.program, settings);
  const all = ast.classesIn(types.source).map((node) => classes.classOf(node, codebase));
  const subclasses = classes
    .subclassesIn(types.source)
    .map((node) => classes.classOf(node, codebase));
  const subclassMembers = subclasses
    .filter(({ declaration }) => !ast.isAmbient(declaration))
    .flatMap((cls) => classes.unmergedMembersOf(cls));
  return { ...types, codebase, classes: all, subclasses, subclassMembers };
}
