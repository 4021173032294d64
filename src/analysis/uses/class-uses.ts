// Where the project names a class, under whatever name it has there.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import { isInLibrary, packageOf } from '../../program';
import { ACCESSOR_LIST_STATIC, append, cached, cachedWithin } from '../../util';

const TEST_FILE =
  /\/(?:__)?(?:tests?|specs?|mocks?|e2e|testing|fixtures?)(?:__)?\/|[./_-](?:test|spec|cy|mock)\.\w+$/;

/** The project's own files. */
export function ownFilesOf({ program }: Codebase): ts.SourceFile[] {
  return program.getSourceFiles().filter((source) => !isInLibrary(source));
}

const constructionsByClass = cached((codebase: Codebase) => {
  const byClass = new Map<ts.Node | undefined, ts.NewExpression[]>();
  for (const source of ownFilesOf(codebase)) {
    for (const node of ast.getFileIndex(source).constructions)
      append(byClass, classes.classNamedBy(node.expression, codebase)?.declaration, node);
  }
  return byClass;
});

/** Each `new` of exactly this class. It reads the whole program, so call it last. */
export function constructionsOf({
  declaration,
  codebase,
}: ClassModel): readonly ts.NewExpression[] {
  return constructionsByClass(codebase).get(declaration) ?? [];
}

/** The exact class of an object that `new` makes, also behind variables. */
export function classMadeBy(object: ts.Expression, codebase: Codebase): ClassModel | undefined {
  const made = classes.valueBehindVariables(object, codebase);
  return ts.isNewExpression(made) ? classes.classNamedBy(made.expression, codebase) : undefined;
}

/** Whether a file is named as a test, or is in a test folder of its package. */
export function isInTest(node: ts.Node, codebase: Codebase): boolean {
  const { fileName } = node.getSourceFile();
  const folder = packageOf(node, codebase)?.folder ?? codebase.program.getCurrentDirectory();
  return TEST_FILE.test(fileName.slice(fileName.startsWith(folder) ? folder.length : 0));
}

/** Whether a file has the class's name in its code, or imports it, perhaps renamed by a barrel. */
export function mentionsClass(
  source: ts.SourceFile,
  { name, declaration, codebase }: ClassModel,
): boolean {
  return (
    ast.identifiersNamed(name, source).length > 0 ||
    definitionsImportedBy(codebase, source).has(declaration)
  );
}

/** What a file imports by name, and what it takes from an import: `ns.Shape`, also as a type. */
const definitionsImportedBy = cachedWithin((codebase: Codebase, source: ts.SourceFile) => {
  const imported = [...ast.importedNamesIn(source), ...requiredNamesIn(source)];
  const taken = imported
    .filter((local) => isModule(codebase.definitionOf(local)))
    .flatMap(({ text }) => ast.identifiersNamed(text, source))
    .flatMap(namesAfter);
  return new Set([...imported, ...taken].map((each) => codebase.definitionOf(each)));
});

function requiredNamesIn({ statements }: ts.SourceFile): ts.Identifier[] {
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter(({ initializer }) => {
      const root = initializer && ast.rootOf(initializer);
      return root && ts.isCallExpression(root) && ast.isNamed(root.expression, 'require');
    })
    .flatMap(({ name }) => ast.findAll(name, ts.isIdentifier));
}

function isModule(definition: ts.Node | undefined): boolean {
  return !!definition && (ts.isSourceFile(definition) || ts.isModuleDeclaration(definition));
}

/** `a.b` and `a.b.c` for the `a` of `a.b.c`. In a type, each goes by its last name. */
function namesAfter(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return [parent.right, ...namesAfter(parent)];
  const access = ast.accessOn(node);
  return access ? [access, ...namesAfter(access)] : [];
}

/**
 * Whether a base may make accessors from the class's `static properties`, as Lit does. That takes a
 * package's base, or one of the project's that works on a prototype.
 */
export function mayListAccessors(cls: ClassModel): boolean {
  const mayInstall = (link: ClassModel): boolean =>
    classes.isOwnClass(link)
      ? ast.mentionsMember(link.declaration, 'prototype')
      : !classes.isBuiltInClass(link);
  return (
    !!classes.findMember(cls, { key: ACCESSOR_LIST_STATIC, isStatic: true }) &&
    classes.ancestorsOf(cls).some(mayInstall)
  );
}

/** The calls in a class's file whose first argument is it or its prototype: `install(Shape, …)`. */
export function callsPassingClass(cls: ClassModel): ts.CallExpression[] {
  return ast
    .getFileIndex(cls.declaration.getSourceFile())
    .calls.filter(
      ({ arguments: [first] }) =>
        first && isClassItself(ast.objectOf(first, 'prototype') ?? first, cls),
    );
}

export function isClassItself(expression: ts.Expression, cls: ClassModel): boolean {
  return classes.declarationOfClassNamedBy(expression, cls.codebase) === cls.declaration;
}
