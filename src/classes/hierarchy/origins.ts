// Where a class comes from: the project, a package or the platform.
import * as ast from '../../ast';
import { isInLibrary } from '../../program';
import { isBuiltIn } from '../symbols/codebase';
import type { ClassModel } from './model';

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
