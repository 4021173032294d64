import type ts from 'typescript';
import { type Edit, replace } from '../../fixes/edits';
import { type Access, accessedName, accessOn } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';
import { isJavaScript, isStaticElement } from '../../syntax/modifiers';

/** Each `super.constructor` in static code, where it is `Function` and not the parent class. */
export function staticSuperConstructorsIn(source: ts.SourceFile): Access[] {
  return indexOf(source).superAccesses.filter((access) => {
    const container = accessedName(access) === 'constructor' ? thisContainerOf(access) : undefined;
    return !!container && isStaticElement(container);
  });
}

/** Turns `super.constructor.x` into `super.x`. `super` cannot stand alone. */
export function dropConstructor(access: Access): Edit[] | undefined {
  const outer = accessOn(access);
  const isPlain = outer?.expression === access && !outer.questionDotToken;
  return isPlain && isJavaScript(access) ? [replace(access, 'super')] : undefined;
}
