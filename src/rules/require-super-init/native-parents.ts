// The parents of a constructor function whose code is part of Node or the engine, and out of sight.
import ts from 'typescript';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { requiredBy } from '../../libraries/module-exports';
import { packageNamesOf } from '../../libraries/packages';
import { membersOf, overriddenBy } from '../../members/members';
import { isBuiltIn } from '../../symbols/codebase';
import { accessedName, isAccess, unwrap } from '../../syntax/expressions';
import { moduleSpecifierOf } from '../../syntax/imports';
import { destructuredObjectOf } from '../../variables/aliases';
import { declarationOf } from '../../variables/declared-names';
import { onlyValueOf } from '../../variables/variable-values';
import { unconstructedParentOf } from './parent-constructor';

export interface NativeParent {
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
  const parent = parentOf(cls);
  if (!parent) {
    // Without Node's typings, only the import tells.
    const name = streamExportNamedBy(link);
    return name !== undefined && STREAMS.includes(name) ? { name, isCallable: true } : undefined;
  }
  const { name, declaration, codebase } = parent;
  if (isBuiltIn(declaration, codebase)) {
    // A polyfill borrows the prototype for `instanceof`, and brings its own methods.
    const isPolyfill = membersOf(cls).some(overriddenBy);
    return WITH_INTERNAL_SLOTS.includes(name) && !isPolyfill
      ? { name, isCallable: false }
      : undefined;
  }
  if (!packageNamesOf(declaration, codebase).includes('@types/node')) return undefined;
  const chain = [...chainOf(parent)].map((each) => each.name);
  return NEED_NO_CONSTRUCTOR.includes(name) || chain.includes('Error')
    ? undefined
    : { name, isCallable: chain.some((each) => STREAMS.includes(each)) };
}

/** `Writable` for an expression that imports or requires it from `node:stream`. */
function streamExportNamedBy(reference: ts.Expression): string | undefined {
  const value = valueInSameFile(reference);
  if (isAccess(value)) return isStreamModule(value.expression) ? accessedName(value) : undefined;
  const binding = declarationOf(value);
  if (!binding || !(ts.isImportSpecifier(binding) || ts.isBindingElement(binding)))
    return undefined;
  const holder = destructuredObjectOf(binding);
  const isExport = holder ? isStreamModule(holder) : isStreamModule(value);
  const name = binding.propertyName ?? binding.name;
  return isExport && ts.isIdentifier(name) ? name.text : undefined;
}

function isStreamModule(reference: ts.Expression): boolean {
  const value = valueInSameFile(reference);
  const specifier = moduleSpecifierOf(declarationOf(value) ?? value)?.text ?? requiredBy(value);
  return specifier === 'stream' || specifier === 'node:stream';
}

/** Unlike `throughVariables`, it stops at a `require`, which is the evidence here. */
function valueInSameFile(reference: ts.Expression): ts.Expression {
  return unwrap(onlyValueOf(declarationOf(unwrap(reference))) ?? reference);
}
