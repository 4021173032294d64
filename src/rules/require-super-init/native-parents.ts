// The parents of a constructor function whose code is part of Node or the engine, and cannot be read.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import { packageNamesOf, requiredBy } from '../../program';
import { unconstructedParentOf } from './parent-constructor';

interface NativeParent {
  name: string;
  /** Whether `Parent.call(this)` is known to work. A class throws on it. */
  isCallable: boolean;
}

const STREAMS = ['Duplex', 'PassThrough', 'Readable', 'Transform', 'Writable'];

/** They set themselves up on first use. */
const NEED_NO_CONSTRUCTOR = ['EventEmitter', 'Stream'];

/** Their methods throw on an object that their constructor did not make. */
const WITH_INTERNAL_SLOTS = ['Date', 'EventTarget', 'Map', 'Promise', 'Set', 'WeakMap', 'WeakSet'];

/** The parent, if its methods fail on an object that it has not set up. */
export function nativeParentOf(cls: ClassModel): NativeParent | undefined {
  const link = unconstructedParentOf(cls);
  if (!link) return undefined;
  const parent = classes.parentOf(cls);
  if (!parent) {
    // Without Node's typings, only the import tells.
    const name = streamExportNamedBy(link);
    return name !== undefined && STREAMS.includes(name) ? { name, isCallable: true } : undefined;
  }
  const { name, declaration, codebase } = parent;
  if (classes.isBuiltIn(declaration, codebase)) {
    // A polyfill borrows the prototype for `instanceof`, and brings its own methods.
    const isPolyfill = classes.membersOf(cls).some(classes.overriddenBy);
    return WITH_INTERNAL_SLOTS.includes(name) && !isPolyfill
      ? { name, isCallable: false }
      : undefined;
  }
  if (!packageNamesOf(declaration, codebase).includes('@types/node')) return undefined;
  const chain = [...classes.chainOf(parent)].map((each) => each.name);
  return NEED_NO_CONSTRUCTOR.includes(name) || chain.includes('Error')
    ? undefined
    : { name, isCallable: chain.some((each) => STREAMS.includes(each)) };
}

/** `Parent.call(this)`, where the parent certainly needs `new` at run time. */
export function callOfClassIn(body: Body): ts.CallExpression | undefined {
  const parent = classes.parentOf(body.cls);
  if (!parent || ts.isConstructorDeclaration(body.fn)) return undefined;
  const { name, declaration, codebase } = parent;
  const needsNew = classes.isBuiltIn(declaration, codebase)
    ? name !== 'Date' && WITH_INTERNAL_SLOTS.includes(name)
    : classes.isClassAtRunTime(declaration, codebase);
  return (needsNew ? analysis.parentConstructorCalls(body) : []).find(
    (call) =>
      ast.isSameCode(ast.asInvocation(call).callee, classes.parentExpressionOf(body.cls)) &&
      analysis.conditionsAround(call).length === 0 &&
      !analysis.isCaught(call),
  );
}

/** `Writable` for an expression that imports or requires it from `node:stream`. */
function streamExportNamedBy(reference: ts.Expression): string | undefined {
  const value = ast.unwrap(ast.valueInSameFile(reference) ?? reference);
  if (ast.isAccess(value))
    return isStreamModule(value.expression) ? ast.accessedName(value) : undefined;
  const binding = ast.declarationOf(value);
  if (!binding || !(ts.isImportSpecifier(binding) || ts.isBindingElement(binding)))
    return undefined;
  const holder = ast.destructuredObjectOf(binding);
  const isExport = holder ? isStreamModule(holder) : isStreamModule(value);
  const name = binding.propertyName ?? binding.name;
  return isExport && ts.isIdentifier(name) ? name.text : undefined;
}

function isStreamModule(reference: ts.Expression): boolean {
  const value = ast.unwrap(ast.valueInSameFile(reference) ?? reference);
  const specifier =
    ast.moduleSpecifierOf(ast.declarationOf(value) ?? value)?.text ?? requiredBy(value);
  return specifier === 'stream' || specifier === 'node:stream';
}
