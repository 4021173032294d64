// Where a class comes from: the project, a package or the platform.
import type ts from 'typescript';
import * as ast from '../../ast';
import { isInLibrary } from '../../program';
import { isBuiltIn } from '../symbols/codebase';
import { compilerOptionsOf } from '../symbols/compiler-options';
import type { ClassModel, Member } from './model';

/** Whether a class is known only by a package's typings. */
export function isOnlyInTypings({ declaration, codebase }: ClassModel): boolean {
  return ast.isAmbient(declaration) && !isBuiltIn(declaration, codebase);
}

/** Whether a class is in the project's own code, which is linted and can be changed. */
export function isOwnClass({ declaration, codebase }: ClassModel): boolean {
  return !!codebase.checker && !isInLibrary(declaration);
}

export function isBuiltInClass({ declaration, codebase }: ClassModel): boolean {
  return isBuiltIn(declaration, codebase);
}

export function isBuiltInMember({ node, owner }: Member): boolean {
  return isBuiltIn(node, owner.codebase);
}

export function compilerOptionsOfClass({ declaration, codebase }: ClassModel): ts.CompilerOptions {
  return compilerOptionsOf(declaration, codebase);
}
