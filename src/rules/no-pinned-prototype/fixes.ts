import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, TypedCodebase } from '../../classes';
import { addMembers, type Edit, indentOf, insertStatement, replace, styleOf } from '../../eslint';

const REPAIR = 'Object.setPrototypeOf(this, new.target.prototype)';
const LIB_WITH_SET_PROTOTYPE_OF = /\blib\.es(?:6|next|20\d\d|2015\.core)\.d\.ts$/;

/** A function has no `new.target` when a subclass runs it with `call`. */
export function unpin(prototype: ts.Expression): Edit[] | undefined {
  const fn = ast.enclosingFunction(prototype);
  return fn && ts.isConstructorDeclaration(fn)
    ? [replace(prototype, 'new.target.prototype')]
    : undefined;
}

/** Sets the prototype right after `super()`, in a constructor that is added if there is none. */
export function setOwnPrototype(cls: ClassModel, codebase: TypedCodebase): Edit[] | undefined {
  if (!ast.isJavaScript(cls.declaration) && !knowsSetPrototypeOf(cls)) return undefined;
  const constructor = analysis.constructorBodyOf(cls);
  if (!constructor) return addConstructor(cls, codebase);
  const [call, ...others] = analysis.parentConstructorCalls(constructor);
  const statement = call && others.length === 0 ? ast.statementOf(call) : undefined;
  if (!statement || !ts.isBlock(statement.parent)) return undefined;
  const { parent: block } = statement;
  return [insertStatement(block, block.statements.indexOf(statement) + 1, REPAIR)];
}

/** Typings may bring in more of `lib`, but that shows only in the program of the file's own config. */
function knowsSetPrototypeOf({ declaration, codebase }: ClassModel): boolean {
  const { program } = codebase;
  const options = classes.compilerOptionsOf(declaration, codebase);
  const libs =
    options === program.getCompilerOptions()
      ? program.getSourceFiles().map(({ fileName }) => fileName)
      : (options.lib ?? []);
  return libs.some((name) => LIB_WITH_SET_PROTOTYPE_OF.test(name));
}

function addConstructor(
  { declaration }: ClassModel,
  { checker }: TypedCodebase,
): Edit[] | undefined {
  const clause = ast.extendsClauseOf(declaration);
  if (!clause || !ts.isClassLike(declaration)) return undefined;
  let annotation = '';
  if (!ast.isJavaScript(declaration)) {
    const [only, ...overloads] = checker
      .getTypeAtLocation(clause.expression)
      .getConstructSignatures();
    // `ConstructorParameters` keeps one overload, no type argument, and needs a public constructor.
    const isPlain = only && overloads.length === 0 && !only.typeParameters;
    const isPublic = !only?.declaration || ast.visibilityOf(only.declaration) === 'public';
    if (!isPlain || !isPublic || !ts.isIdentifier(clause.expression)) return undefined;
    annotation = `: ConstructorParameters<typeof ${clause.expression.text}>`;
  }
  const { newline, indentUnit, semicolon } = styleOf(declaration.getSourceFile());
  const nextLine = `${semicolon}${newline}${indentOf(declaration)}${indentUnit.repeat(2)}`;
  const head = `constructor(...args${annotation})`;
  const lastField = declaration.members.findLast(ts.isPropertyDeclaration);
  return [
    addMembers(declaration, lastField, [{ head, body: `super(...args)${nextLine}${REPAIR}` }]),
  ];
}
