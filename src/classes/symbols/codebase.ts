import type ts from 'typescript';
import { cachedUntilDiskChanges, isShipped, type Settings } from '../../program';
import { remember } from '../../util';
import { definitionOf } from './symbols';

/** A body of code in which names can be looked up: a program, or the JavaScript that packages ship. */
export interface Codebase {
  readonly program: ts.Program;
  readonly settings: Settings;
  /** Absent for shipped JavaScript, which is read without types. */
  readonly checker: ts.TypeChecker | undefined;
  /** The node that gives a name, or `namespace.name`, its value. It follows imports. */
  definitionOf(reference: ts.Node): ts.Node | undefined;
}

export interface TypedCodebase extends Codebase {
  readonly checker: ts.TypeChecker;
}

const codebasesOf = cachedUntilDiskChanges<ts.Program, Map<Settings, TypedCodebase>>(
  () => new Map(),
);

/** Everything that depends on the checker is cached under this object, and goes with the program. */
export function codebaseOf(program: ts.Program, settings: Settings): TypedCodebase {
  return remember(codebasesOf(program), settings, () => {
    const checker = withUntypedScripts(program.getTypeChecker());
    return {
      program,
      settings,
      checker,
      definitionOf: (node) => definitionOf(node, checker, program),
    };
  });
}

/**
 * A chain may mix classes from a package's JavaScript with the project's. The checker would crash
 * on nodes that are not in its program, so they get the type `any` and no symbol.
 */
function withUntypedScripts(checker: ts.TypeChecker): ts.TypeChecker {
  const any = (): ts.Type => checker.getAnyType();
  const nothing = (): undefined => undefined;
  const answers = {
    getConstantValue: nothing,
    getContextualType: nothing,
    getResolvedSignature: nothing,
    getShorthandAssignmentValueSymbol: nothing,
    getSignatureFromDeclaration: nothing,
    getSymbolAtLocation: nothing,
    getSymbolsInScope: (): ts.Symbol[] => [],
    getTypeAtLocation: any,
    getTypeFromTypeNode: any,
  } satisfies Partial<ts.TypeChecker>;
  const guarded = Object.entries(answers).map(([name, answer]) => {
    const ask = Reflect.get(checker, name) as (node?: ts.Node, flags?: unknown) => unknown;
    const value: typeof ask = (node, flags) =>
      node && isShipped(node) ? answer() : ask.call(checker, node, flags);
    return [name, { value }] as const;
  });
  return Object.create(checker, Object.fromEntries(guarded)) as ts.TypeChecker;
}

/** Whether the language or the platform's `lib` declares a node. */
export function isBuiltIn(node: ts.Node, { program }: Codebase): boolean {
  // TypeScript 7's backend throws on a file that is not in its program.
  return !isShipped(node) && program.isSourceFileDefaultLibrary(node.getSourceFile());
}

export function isTyped(codebase: Codebase): codebase is TypedCodebase {
  return codebase.checker !== undefined;
}
