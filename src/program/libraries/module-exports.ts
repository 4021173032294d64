import { isImportExpression } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import { cachedWithin } from '../../util';
import { type NodeEnv, statementsInBuild } from './builds';

/** What a script exports, in either module format. */
interface ModuleExports {
  /** A declaration, an expression or an export specifier for each name. */
  named: Map<string, ts.Node>;
  /** The value of `module.exports = …`. */
  whole?: ts.Expression;
  /** The modules that it re-exports with `export *` or its CommonJS equivalent. */
  passedOn: string[];
}

/** What compilers wrap around `require` to make it look like `import`. */
const IMPORT_HELPER =
  /^_*(?:importStar|importDefault|toESM|interop_?(?:require_?)?(?:default|wildcard|namespace))/i;

/** `x` for `require('x')` and `import('x')`. */
export function requiredBy(given: ts.Node | undefined): string | undefined {
  const call = ast.unwrap(given);
  if (!call || !ts.isCallExpression(call)) return undefined;
  const [argument] = call.arguments;
  if (IMPORT_HELPER.test(ast.lastNameOf(call.expression) ?? '')) return requiredBy(argument);
  const loads = ast.isNamed(call.expression, 'require') || isImportExpression(call.expression);
  return loads && argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

function isModuleExports(expression: ts.Expression): boolean {
  return ast.isNamed(ast.objectOf(expression, 'exports'), 'module');
}

export function isExportsObject(expression: ts.Expression): boolean {
  return ast.isNamed(expression, 'exports') || isModuleExports(expression);
}

/** `a` for the getter `() => a`. */
export function valueOfGetter(getter: FunctionWithBody | undefined): ts.Expression | undefined {
  return getter?.parameters.length === 0 ? ast.onlyResultOf(getter) : undefined;
}

export const exportsOf = cachedWithin((source: ts.SourceFile, build: NodeEnv): ModuleExports => {
  const found: ModuleExports = { named: new Map(), passedOn: [] };
  const steps = statementsInBuild(source.statements, build).flatMap(expressionsRunBy);
  for (const statement of source.statements) readEsModule(statement, found);
  for (const step of steps) readCommonJs(step, found);
  // `module.exports = Kit` exports `Kit.Part = …` too.
  const holder = found.whole && ast.lastNameOf(found.whole);
  for (const { receiver, name, value } of holder ? steps.flatMap(ast.propertyWritesOf) : []) {
    const isOnWhole =
      ast.isNamed(receiver, holder) && ts.isIdentifier(name) && name.text !== 'prototype';
    if (isOnWhole && value) found.named.set(name.text, value);
  }
  return found;
});

function expressionsRunBy(statement: ts.Statement): ts.Expression[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? []);
  }
  return ts.isExpressionStatement(statement)
    ? ast.operandsOf(statement.expression, ts.SyntaxKind.CommaToken)
    : [];
}

function readEsModule(statement: ts.Statement, { named, passedOn }: ModuleExports): void {
  if (ts.isExportAssignment(statement)) named.set('default', statement.expression);
  else if (ts.isExportDeclaration(statement)) {
    const { exportClause: clause, moduleSpecifier: from } = statement;
    if (!clause && from && ts.isStringLiteral(from)) passedOn.push(from.text);
    const exported = clause && ts.isNamedExports(clause) ? clause.elements : [clause];
    for (const each of exported) if (each) named.set(each.name.text, each);
  } else if (ast.hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    named.set('default', statement);
  else if (ast.hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.flatMap((each): readonly ts.Node[] =>
          ts.isObjectBindingPattern(each.name) ? each.name.elements : [each],
        )
      : [statement];
    for (const each of declarations) named.set(ast.ownNameOf(each)?.text ?? '', each);
  }
}

function readCommonJs(expression: ts.Expression, found: ModuleExports): void {
  let step = expression;
  for (; ast.isPlainAssignment(step); step = ast.unwrap(step.right)) {
    const target = ast.unwrap(step.left);
    const name =
      ast.isAccess(target) && isExportsObject(target.expression)
        ? ast.accessedName(target)
        : undefined;
    if (isModuleExports(target)) readWhole(step.right, found);
    else if (name !== undefined && !isUndefinedPlaceholder(step.right))
      found.named.set(name, step.right);
  }
  if (!ts.isCallExpression(step)) return;
  if (/^_+(?:export_?star|export|reExport)$/i.test(ast.lastNameOf(step.expression) ?? '')) {
    found.passedOn.push(...step.arguments.flatMap((each) => requiredBy(each) ?? []));
  }
  for (const { receiver, name, value, getter } of ast.propertyWritesOf(step)) {
    const exported = value ?? valueOfGetter(getter);
    if (isExportsObject(receiver) && exported && 'text' in name)
      found.named.set(String(name.text), exported);
  }
}

/** Compilers announce every export as `exports.a = exports.b = void 0`. */
function isUndefinedPlaceholder(value: ts.Expression): boolean {
  let last = value;
  while (ast.isPlainAssignment(last)) last = last.right;
  return ast.isUndefined(last);
}

function readWhole(value: ts.Expression, found: ModuleExports): void {
  found.whole = value;
  for (const { name, value: entry, getter } of ast.writesOfLiteral(value, value)) {
    const exported = entry ?? valueOfGetter(getter);
    if (exported && 'text' in name) found.named.set(String(name.text), exported);
  }
}
