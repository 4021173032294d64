import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';
import type { Settings } from '../settings/types';
import { holdsInBuild, type NodeEnv } from './builds';
import { exportsOf, isExportsObject, requiredBy } from './module-exports';
import { resolveScript } from './resolve';
import { readScript } from './scripts';

const MAX_HOPS = 50;

interface ProgramWithSettings {
  readonly program: ts.Program;
  readonly settings: Settings;
}

/**
 * The JavaScript that a program's packages ship. It has no checker: a program of its own would load
 * and bind every file that an entry point imports, where a rule needs only a few.
 */
export class ShippedCode {
  readonly checker = undefined;
  readonly program: ts.Program;
  readonly settings: Settings;
  readonly #build: NodeEnv;

  constructor({ program, settings }: ProgramWithSettings, build: NodeEnv) {
    this.program = program;
    this.settings = settings;
    this.#build = build;
  }

  /** The script with the actual code, where an entry point only re-exports one of its builds. */
  scriptBehind(fileName: string): ts.SourceFile | undefined {
    const entry = readScript(fileName);
    return (entry && this.#modulePassedOnBy(entry, 0)) ?? entry;
  }

  #modulePassedOnBy(source: ts.SourceFile, hops: number): ts.SourceFile | undefined {
    const { whole } = exportsOf(source, this.#build);
    return whole && this.#moduleIn(whole, hops + 1);
  }

  /** The module that an expression loads, or picks by `NODE_ENV`. */
  #moduleIn(given: ts.Expression, hops: number): ts.SourceFile | undefined {
    const value = ast.withoutAwait(given);
    if (hops > MAX_HOPS) return undefined;
    if (ts.isConditionalExpression(value)) {
      const holds = holdsInBuild(value.condition, this.#build);
      if (holds === undefined) return undefined;
      return this.#moduleIn(holds ? value.whenTrue : value.whenFalse, hops + 1);
    }
    const required = requiredBy(value);
    if (required !== undefined) return this.#imported(required, value);
    const named = ts.isIdentifier(value) ? this.#follow(value, hops + 1) : undefined;
    return named && ts.isSourceFile(named) ? named : undefined;
  }

  definitionOf(reference: ts.Node): ts.Node | undefined {
    return this.#asValue(this.#follow(reference, 0));
  }

  /** `module.exports = class {}` makes a module and a class one thing. */
  #asValue(given: ts.Node | undefined): ts.Node | undefined {
    let node = given;
    for (let hops = 0; node && ts.isSourceFile(node) && hops < MAX_HOPS; hops++) {
      const { whole } = exportsOf(node, this.#build);
      node = whole && this.#follow(whole, 0);
    }
    return node;
  }

  exportedValue(source: ts.SourceFile, name: string): ts.Node | undefined {
    return this.#asValue(this.#exported(source, name, 0));
  }

  /** What a script exports under a name. */
  #exported(source: ts.SourceFile, name: string, hops: number): ts.Node | undefined {
    const modules = new Set([source]);
    for (const module of modules) {
      const { named, whole, passedOn } = exportsOf(module, this.#build);
      const node = named.get(name) ?? (name === 'default' && module === source ? whole : undefined);
      if (node) return this.#follow(node, hops + 1);
      const others = passedOn.map((each) => this.#imported(each, module));
      for (const next of [...others, this.#modulePassedOnBy(module, hops)]) {
        if (next) modules.add(next);
      }
    }
    return undefined;
  }

  #imported(text: string, from: ts.Node): ts.SourceFile | undefined {
    const fileName = resolveScript(text, from.getSourceFile().fileName, this.program);
    return fileName === undefined ? undefined : readScript(fileName);
  }

  /** Resolves a name through imports and `require`, as the checker does in the project. */
  #follow(given: ts.Node, hops: number): ts.Node | undefined {
    const node = ast.unwrap(given);
    if (hops > MAX_HOPS) return undefined;
    if (ts.isIdentifier(node)) {
      const declaration = ast.declarationOf(node);
      return declaration && this.#follow(declaration, hops + 1);
    }
    if (ast.isAccess(node)) return this.#property(node.expression, ast.accessedName(node), hops);
    if (ts.isVariableDeclaration(node) || ts.isExpression(node)) {
      const value = ts.isVariableDeclaration(node) ? node.initializer : node;
      return (value && this.#moduleIn(value, hops)) ?? node;
    }
    if (ts.isBindingElement(node)) {
      const name = node.propertyName ?? node.name;
      const object = ast.destructuredObjectOf(node);
      return object && ts.isIdentifier(name) ? this.#property(object, name.text, hops) : node;
    }
    return this.#throughImport(node, hops);
  }

  #property(object: ts.Expression, name: string | undefined, hops: number): ts.Node | undefined {
    const holder = isExportsObject(object)
      ? object.getSourceFile()
      : this.#follow(object, hops + 1);
    if (!holder || name === undefined) return undefined;
    return ts.isSourceFile(holder) ? this.#exported(holder, name, hops) : undefined;
  }

  #throughImport(node: ts.Node, hops: number): ts.Node | undefined {
    const isNamespace = ts.isNamespaceImport(node) || ts.isNamespaceExport(node);
    const isSpecifier = ts.isImportSpecifier(node) || ts.isExportSpecifier(node);
    if (!isNamespace && !isSpecifier && !ts.isImportClause(node)) return node;
    const from = ast.moduleSpecifierOf(node);
    const name = isSpecifier ? (node.propertyName ?? node.name) : undefined;
    if (!from) return name && this.#follow(name, hops + 1);
    const module = this.#imported(from.text, node);
    return module && (isNamespace ? module : this.#exported(module, name?.text ?? 'default', hops));
  }
}

/** Reads the development build, which keeps its names and its `throw` statements. */
export const shippedCodeOf = cached(
  (project: ProgramWithSettings) => new ShippedCode(project, 'development'),
);

export const productionCodeOf = cached(
  (project: ProgramWithSettings) => new ShippedCode(project, 'production'),
);
