import type ts from 'typescript';

/** The file under lint within a program, whoever built that. */
export interface TypedSource {
  program: ts.Program;
  source: ts.SourceFile;
  /** What to add to TypeScript's offsets at a node to get ESLint's. They differ in a component. */
  shiftAt: (node: ts.Node) => number;
}
