import type ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import { type Edit, replace } from '../../eslint';

/** Each `super.constructor` in static code, where it is `Function` and not the parent class. */
export function staticSuperConstructorsIn(source: ts.SourceFile): Access[] {
  return ast.getFileIndex(source).superAccesses.filter((access) => {
    const container =
      ast.accessedName(access) === 'constructor' ? ast.thisContainerOf(access) : undefined;
    return !!container && ast.isStaticElement(container);
  });
}

/** Turns `super.constructor.x` into `super.x`. `super` cannot stand alone. */
export function dropConstructor(access: Access): Edit[] | undefined {
  const outer = ast.accessOn(access);
  const isPlain = outer?.expression === access && !outer.questionDotToken;
  return isPlain && ast.isJavaScript(access) ? [replace(access, 'super')] : undefined;
}
