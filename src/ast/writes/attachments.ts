import ts from 'typescript';
import { cached, remember } from '../../util';
import { bindingNamesOf } from '../syntax/classes';
import {
  accessedName,
  isAccess,
  isPlainAssignment,
  lastNameOf,
  objectOf,
  operandsOf,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import { nameBeforeImport } from '../syntax/imports';
import { prototypeCopyBy } from './prototype-copies';
import {
  entryValue,
  type PropertyWrite,
  propertyWritesOf,
  prototypeChangeOf,
  writesOfDescriptor,
  writesOfDescriptors,
  writesOfLiteral,
} from './writes';

/** What the statements beside a class or constructor function add to it. */
interface Attachments {
  /** The parents of a constructor function, set by `util.inherits` or through its prototype. */
  parents: ts.Expression[];
  writes: { write: PropertyWrite; isStatic: boolean }[];
  /** Objects and classes whose members are copied onto the prototype. */
  mixedIn: ts.Expression[];
}

type Table = Map<string, Attachments>;

/** `util.inherits`, and what TypeScript, Babel and SWC call their helpers for `extends`. */
const INHERITS = /^_*(?:inherits(?:_?loose)?|extends)(?:\$?\d+)?$/i;
const COPIES = /^_*(?:assign|extend)$/;
const CREATES_CLASS = /^_*create_?class(?:\$?\d+)?$/i;
const APPLIES_MIXINS = /^apply_?mixins?$/i;

const NONE: Attachments = { parents: [], writes: [], mixedIn: [] };

const tablesIn = cached<ts.SourceFile, Map<ts.Node, Table>>(() => new Map());

export const attachmentsOf = cached((declaration: ts.Node): Attachments => {
  const block = ts.findAncestor(declaration.parent, isStatementList);
  const tables = tablesIn(declaration.getSourceFile());
  const table = block && remember(tables, block, () => new AttachmentReader(block).table);
  if (!table?.size) return NONE;
  const found = [...new Set(bindingNamesOf(declaration))].flatMap((name) => table.get(name) ?? []);
  if (found.length === 0) return NONE;
  return {
    parents: found.flatMap(({ parents }) => parents),
    writes: found.flatMap(({ writes }) => writes),
    mixedIn: found.flatMap(({ mixedIn }) => mixedIn),
  };
});

export function hasAttachments(declaration: ts.Node): boolean {
  return attachmentsOf(declaration) !== NONE;
}

function isStatementList(node: ts.Node): node is ts.Block | ts.ModuleBlock | ts.SourceFile {
  return ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node);
}

/** Reads a list of statements once, and groups what they attach by the name of the class. */
class AttachmentReader {
  readonly table: Table = new Map();
  /** `proto` after `var proto = Name.prototype`. */
  readonly #prototypeAliases = new Map<string, string>();

  constructor({ statements }: { statements: readonly ts.Statement[] }) {
    for (const statement of statements) {
      if (ts.isVariableStatement(statement)) {
        statement.declarationList.declarations.forEach((each) => {
          this.#readAlias(each);
        });
      } else if (ts.isExpressionStatement(statement) || ts.isReturnStatement(statement)) {
        const steps = statement.expression
          ? operandsOf(statement.expression, ts.SyntaxKind.CommaToken)
          : [];
        for (const step of steps) this.#read(step);
      } else if (ts.isForOfStatement(statement)) this.#readCopy(statement);
    }
  }

  #readAlias({ name, initializer }: ts.VariableDeclaration): void {
    const owner = initializer && this.#prototypeOwner(initializer);
    if (owner !== undefined && ts.isIdentifier(name)) this.#prototypeAliases.set(name.text, owner);
  }

  #readCopy(step: ts.Expression | ts.ForOfStatement): void {
    const copy = prototypeCopyBy(step);
    if (copy) this.#of(this.#prototypeOwner(copy.target)).mixedIn.push(copy.source);
  }

  #read(step: ts.Expression): void {
    this.#readCopy(step);
    const change = prototypeChangeOf(step);
    if (change) this.#link(this.#prototypeOwner(change.object), change.prototype);
    else if (isPlainAssignment(step) && accessedName(unwrap(step.left)) === 'prototype') {
      this.#readNewPrototype(step.left, step.right);
    } else if (!ts.isCallExpression(step) || !this.#readHelper(step)) {
      this.#attach(propertyWritesOf(step));
    }
  }

  #readNewPrototype(target: ts.Expression, value: ts.Expression): void {
    const owner = this.#prototypeOwner(target);
    const created = unwrap(value);
    if (ts.isNewExpression(created)) this.#of(owner).parents.push(created.expression);
    else if (!ts.isCallExpression(created)) {
      this.#link(owner, entryValue(created, '__proto__'));
      this.#attach(writesOfLiteral(target, created));
    } else if (staticCallName(created) === 'Object.create') {
      const [prototype, descriptors] = created.arguments;
      this.#link(owner, prototype);
      if (descriptors) this.#attach(writesOfDescriptors(target, descriptors));
    } else if (staticCallName(created) === 'Object.assign') {
      for (const part of created.arguments) this.#readNewPrototype(target, part);
    }
  }

  #readHelper(call: ts.CallExpression): boolean {
    const helper = nameBeforeImport(lastNameOf(call.expression) ?? '', call.getSourceFile());
    const [target, ...rest] = call.arguments;
    if (!target) return false;
    const prototypeOwner = this.#prototypeOwner(target);
    if (COPIES.test(helper) && prototypeOwner !== undefined) {
      for (const source of rest) {
        if (!ts.isObjectLiteralExpression(unwrap(source))) {
          this.#of(prototypeOwner).mixedIn.push(source);
        } else this.#attach(writesOfLiteral(target, source));
      }
      return true;
    }
    const owner = lastNameOf(target);
    if (INHERITS.test(helper)) this.#of(owner).parents.push(...rest.slice(0, 1));
    else if (APPLIES_MIXINS.test(helper)) this.#of(owner).mixedIn.push(...rest.flatMap(elementsOf));
    else if (CREATES_CLASS.test(helper)) {
      rest.forEach((list, index) => {
        for (const write of elementsOf(list).flatMap((each) => keyedDescriptor(target, each))) {
          this.#of(owner).writes.push({ write, isStatic: index > 0 });
        }
      });
    } else return false;
    return true;
  }

  #link(owner: string | undefined, prototype: ts.Node | undefined): void {
    const parent = objectOf(prototype, 'prototype');
    if (parent) this.#of(owner).parents.push(parent);
  }

  #attach(writes: PropertyWrite[]): void {
    for (const write of writes) {
      const owner = this.#prototypeOwner(write.receiver);
      const receiver = unwrap(write.receiver);
      if (owner !== undefined) this.#of(owner).writes.push({ write, isStatic: false });
      else if (!isAccess(receiver)) {
        this.#of(lastNameOf(receiver)).writes.push({ write, isStatic: true });
      }
    }
  }

  #prototypeOwner(expression: ts.Expression): string | undefined {
    const inner = unwrap(expression);
    if (ts.isIdentifier(inner)) return this.#prototypeAliases.get(inner.text);
    const owner = objectOf(inner, 'prototype');
    return owner && lastNameOf(owner);
  }

  #of(name = ''): Attachments {
    return remember(this.table, name, () => ({ parents: [], writes: [], mixedIn: [] }));
  }
}

function elementsOf(expression: ts.Expression): readonly ts.Expression[] {
  const list = unwrap(expression);
  return ts.isArrayLiteralExpression(list) ? list.elements : [];
}

/** Babel's `{ key: 'name', value: function () {} }`. */
function keyedDescriptor(owner: ts.Expression, descriptor: ts.Expression): PropertyWrite[] {
  const key = entryValue(descriptor, 'key');
  return key ? writesOfDescriptor(descriptor, owner, key, descriptor) : [];
}
