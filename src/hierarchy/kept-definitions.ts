// Each edit brings a new checker, which would follow every import through its barrels again.
import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { editingSpanOf } from '../libraries/installation';
import { isShipped } from '../libraries/scripts';
import { cached } from '../syntax/cache';
import { runOfEditsOf } from '../syntax/edits-in-a-row';
import type { Codebase } from './model';
import { behindAlias, symbolOf } from './symbols';

type Resolve = Codebase['definitionOf'];

const definitionsIn = cached<object, Map<ts.Node | string, ts.Node>>(() => new Map());

/** While one file is edited, keeps the answers of `resolve` that this file has no part in. */
export function keepingDefinitions(program: ts.Program, resolve: Resolve): Resolve {
  const span = editingSpanOf(program);
  const edited = span && program.getSourceFile(runOfEditsOf(program)?.fileName ?? '');
  if (!span || !edited) return resolve;
  const [checker, definitions] = [program.getTypeChecker(), definitionsIn(span)];
  let isDeadEnd: boolean | undefined;
  return (reference) => {
    const root = ts.isPropertyAccessExpression(reference) ? reference.expression : reference;
    if (!ts.isIdentifier(root) || isShipped(root)) return resolve(reference);
    const key = root.getSourceFile() === edited ? spellingOf(reference, root, checker) : reference;
    const kept = key && definitions.get(key);
    if (kept) return kept;
    const definition = resolve(reference);
    const source = definition?.getSourceFile();
    if (!key || !definition || !source || source === edited) return definition;
    // What is in a module follows from its exports, where what is in an object follows from types.
    const isByName = root === reference || isMereModule(root, checker);
    if (isByName && (isDeadEnd ??= exportsOnlyItsOwn(edited, checker)))
      definitions.set(key, definition);
    return definition;
  };
}

/** An imported name with its import, as text: the edited file's nodes are new each time. */
function spellingOf(
  reference: ts.Node,
  root: ts.Identifier,
  checker: ts.TypeChecker,
): string | undefined {
  const [only, another] = checker.getSymbolAtLocation(root)?.declarations ?? [];
  const statement = another ? undefined : ts.findAncestor(only, ts.isImportDeclaration);
  return statement && `${reference.getText()}\0${statement.getText()}`;
}

function isMereModule(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  const symbol = symbolOf(name, checker);
  const { Class, Function, Module, Variable } = ts.SymbolFlags;
  return (
    !!symbol &&
    isSymbolFlagSet(symbol, Module) &&
    !isSymbolFlagSet(symbol, Class | Function | Variable)
  );
}

/** Whether every import that leads into a file ends there. */
function exportsOnlyItsOwn(source: ts.SourceFile, checker: ts.TypeChecker): boolean {
  const module = ts.isExternalModule(source) && checker.getSymbolAtLocation(source);
  const isOpaque = (each: ts.Node): boolean => ts.isExportAssignment(each) && !!each.isExportEquals;
  if (!module || source.statements.some(isOpaque)) return false;
  return checker
    .getExportsOfModule(module)
    .every((symbol) =>
      behindAlias(symbol, checker).declarations?.every((each) => each.getSourceFile() === source),
    );
}
