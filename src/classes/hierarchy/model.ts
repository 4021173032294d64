import type ts from 'typescript';
import type { FunctionWithBody } from '../../ast';
import type { Codebase } from '../symbols/codebase';
import type { MemberRef } from '../symbols/keys';

/** One function call during the evaluation of a class, or the top level of a codebase. */
export interface Scope {
  readonly codebase: Codebase;
  readonly call?: {
    node: ts.CallExpression;
    callee: FunctionWithBody;
    caller: Scope;
    /** The scope that the callee closed over. */
    closure: Scope;
    /** The callee may return its argument, as a mixin that applies only once does. */
    deduplicates: boolean;
    /** The arguments, where `node` is a `reduce` and `callee` is its callback. */
    values?: readonly Value[];
  };
  readonly values: Map<ts.Node, Value>;
  readonly classes: Map<ts.Node, ClassModel>;
}

export type Value =
  | { kind: 'class'; cls: ClassModel }
  | { kind: 'function'; fn: FunctionWithBody; scope: Scope; isWrapped?: boolean }
  /**
   * `at` is where evaluation stopped; its type may still identify the class. For a call, `result`
   * is what the callee returns, such as an object literal.
   */
  | { kind: 'unknown'; at: ts.Node; scope: Scope; result?: Value };

/**
 * One class in a prototype chain, also called a link. A mixin's class has a model for each
 * application, each with its own parent, and one more for its body as written.
 */
export interface ClassModel {
  readonly name: string;
  /** A class, a constructor function, or the interface that describes a built-in. */
  readonly declaration: ts.Node;
  readonly codebase: Codebase;
  readonly scope: Scope;
  /** Set where only a type describes the class: a built-in, or a mixin known from typings. */
  readonly type?: ts.Type;
  /** For one part of an intersection type, its parent: the chain of the remaining parts. */
  readonly over?: ClassModel;
  /** For the typings of a mixin, the ancestor that holds the mixin's code. */
  readonly implementation?: ClassModel;
}

export type MemberOrigin =
  /** `this.x = …` in a constructor. */
  | 'assigned'
  /** Put on the class or its prototype by a statement beside it. */
  | 'attached'
  /** Copied from another class or object, or added by a merged interface. */
  | 'merged'
  /** Written in the class body, or as a parameter property. */
  | 'written';

export interface Member extends MemberRef {
  readonly name: string;
  readonly owner: ClassModel;
  readonly kind: 'accessor' | 'field' | 'method';
  readonly origin: MemberOrigin;
  /** Every overload, or the getter and the setter. */
  readonly declarations: readonly ts.Node[];
  /** The declaration with the body, or else the first. */
  readonly node: ts.Node;
  readonly nameNode: ts.Node;
  /** A method's body, or the function that a field holds. */
  readonly fn?: FunctionWithBody;
  readonly getter?: ts.SignatureDeclaration;
  readonly setter?: ts.SignatureDeclaration;
  readonly value?: ts.Expression;
}

/** What a member is accessed on: an instance of a class, or the class itself. */
export interface Receiver {
  readonly cls: ClassModel;
  readonly isStatic: boolean;
}
