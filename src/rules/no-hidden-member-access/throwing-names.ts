// A filter by name, which spares resolving the callee of every one-line method. It uses syntax only,
// so that it can be indexed. `neverReturns` decides about the few calls that pass it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import { isInLibrary, requiredBy } from '../../program';
import { append, indexedFacts } from '../../util';

/** A function, or another name for one. */
interface Declared {
  name: string;
  node: ts.Node;
  value: ts.Node | undefined;
}

/** `module.exports = …` counts as the default export. */
function exportedName(name: string): string {
  return name === 'exports' ? 'default' : name;
}

/** The name of a callee or an aliased value, as it was declared. A nested function has none. */
function declaredNamesOf(value: ts.Node): string[] {
  const [declaration, name] = [ast.declarationOf(value), ast.lastNameOf(value)];
  if (name === undefined || (declaration && ast.enclosingFunction(declaration))) return [];
  if (declaration && ts.isImportClause(declaration)) return ['default'];
  return [ast.nameBeforeImport(exportedName(name), value.getSourceFile())];
}

/** The names that must all throw for a function to only throw. Undefined where it cannot. */
export function namesNeededToThrow(fn: FunctionWithBody): string[] | undefined {
  const callees = analysis.lastCallsOf(fn)?.map(ast.targetOf);
  const isResolvable = (callee: ts.Expression): boolean =>
    ast.isThisAccess(callee) ||
    (ts.isIdentifier(ast.rootOf(callee)) && !ast.isDeclaredIn(fn, ast.rootOf(callee)));
  return callees?.every(isResolvable) ? callees.flatMap(declaredNamesOf) : undefined;
}

function needsOf({ node, value }: Declared): string[] | undefined {
  const { propertyName } = node as Partial<ts.BindingElement>;
  if (analysis.isDeclaredNever(node)) return [];
  if (ast.hasBody(value)) return namesNeededToThrow(value);
  if (propertyName) return [ast.identifiersAndStrings(propertyName)];
  if (requiredBy(value)) return ['default'];
  return value && ast.lastNameOf(value) ? declaredNamesOf(value) : undefined;
}

function declaredAt(node: ts.Node): Declared[] {
  const { name, initializer = node } = node as Partial<ts.BindingElement>;
  if (ts.isExportAssignment(node))
    return [{ name: 'default', node, value: ast.unwrap(node.expression) }];
  const named =
    name && !ast.isAccess(node) ? [{ name, value: initializer }] : ast.propertyWritesOf(node);
  const found = named.map((each) => ({
    name: exportedName(ast.textOfName(each.name)),
    node,
    value: ast.unwrap(each.value),
  }));
  return ast.hasModifier(node, ts.SyntaxKind.DefaultKeyword)
    ? [...found, { name: 'default', node, value: node }]
    : found;
}

function declaredIn(source: ts.SourceFile): Declared[] {
  const isNever = (node: ts.Node): node is ts.Node => analysis.isDeclaredNever(node);
  const declared = ast.findNearText(source, /\bnever\b/g, isNever).flatMap(declaredAt);
  if (isInLibrary(source)) return declared;
  ast.walkBranches(source, (node) => {
    const { initializer } = node as Partial<ts.PropertyAssignment>;
    if (!initializer || !(ast.isConstant(initializer) || ast.makesObject(initializer)))
      declared.push(...declaredAt(node));
    return !ast.isTypeOrImport(node) && (!ast.hasBody(node) || !!ast.callOf(node));
  });
  return declared;
}

/** The name of a function that only throws, provided that the functions in `needs` do. */
type Thrower = [name: string, ...needs: string[]];

const throwersByFile = indexedFacts('throwers', (source) => {
  const throwers = declaredIn(source).flatMap((declared): Thrower[] => {
    const needs = needsOf(declared);
    return needs && !needs.includes(declared.name) ? [[declared.name, ...needs]] : [];
  });
  return throwers.length > 0 ? throwers : undefined;
});

/** The names under which a program may have a function that only throws. */
export function throwingNamesIn(program: ts.Program): Set<string> {
  const throwing = new Set<string>();
  const waiting = new Map<string, Thrower[]>();
  const consider = (thrower: Thrower): void => {
    const missing = thrower.find((name, at) => at > 0 && !throwing.has(name));
    if (missing === undefined) throwing.add(thrower[0]);
    else append(waiting, missing, thrower);
  };
  for (const throwers of throwersByFile(program).values()) throwers.forEach(consider);
  for (const name of throwing) waiting.get(name)?.forEach(consider);
  return throwing;
}
