// The declarations that decide which class an `extends` clause means.
import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../ast';
import { cachedWithin } from '../util';

/** The imports, re-exports, constants and modules through which a class names its base. */
export const wayToBase = cachedWithin((checker: ts.TypeChecker, cls: ts.Node): ts.Node[] => {
  const symbols = new Set<ts.Symbol | undefined>();
  const follow = (code: ts.Node | undefined): void => {
    for (const name of code ? ast.findAll(code, isNameOrSpecifier, ast.isDeferredCode) : [])
      symbols.add(checker.getSymbolAtLocation(name));
  };
  if (ts.isClassLike(cls)) follow(ast.extendsClauseOf(cls)?.expression);
  else ast.attachmentsOf(cls).parents.forEach(follow);
  const way: ts.Node[] = [];
  for (const symbol of symbols) {
    if (symbol && isSymbolFlagSet(symbol, ts.SymbolFlags.Alias))
      symbols.add(checker.getImmediateAliasedSymbol(symbol));
    for (const declaration of symbol?.declarations ?? []) {
      way.push(declaration);
      if (ts.isSourceFile(declaration))
        for (const barrel of barrelsBehind(checker, declaration)) symbols.add(barrel);
      const { initializer } = declaration as Partial<ts.VariableDeclaration>;
      if (initializer && !ast.isDeferredCode(initializer)) follow(initializer);
      follow(ast.moduleSpecifierOf(declaration));
    }
  }
  return way;
});

function isNameOrSpecifier(node: ts.Node): node is ts.Identifier | ts.StringLiteral {
  return ts.isIdentifier(node) || ts.isStringLiteral(node);
}

/** The checker resolves a name past any `export *`, so the modules that have one are added. */
const barrelsBehind = cachedWithin((checker: ts.TypeChecker, source: ts.SourceFile) =>
  starExportsOf(source)
    .map((specifier) => checker.getSymbolAtLocation(specifier))
    .filter((symbol) =>
      symbol?.declarations?.some((each) => ts.isSourceFile(each) && starExportsOf(each).length > 0),
    ),
);

function starExportsOf({ statements }: ts.SourceFile): ts.Expression[] {
  return statements.flatMap((each) =>
    ts.isExportDeclaration(each) && !each.exportClause ? (each.moduleSpecifier ?? []) : [],
  );
}
