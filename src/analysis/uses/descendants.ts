import type ts from 'typescript';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import { isInLibrary } from '../../program';
import { acrossFiles, append, cached } from '../../util';
import { ownFilesOf } from './class-uses';

const subclassesByFile = acrossFiles((source) => {
  const found = isInLibrary(source) ? [] : classes.subclassesIn(source);
  return found.length > 0 ? found : undefined;
});

/** A parent may be imported under any name, so every `extends` clause has to be resolved. */
const descendantsByAncestor = cached((codebase: Codebase) => {
  const byAncestor = new Map<ts.Node, ClassModel[]>();
  for (const declaration of subclassesByFile(codebase.program).flat()) {
    const cls = classes.classOf(declaration, codebase);
    for (const ancestor of new Set(classes.ancestorsOf(cls).map((link) => link.declaration))) {
      append(byAncestor, ancestor, cls);
    }
  }
  return byAncestor;
});

/** The project's classes, as written, that inherit from a class at any depth. */
export function descendantsOf(cls: ClassModel, codebase = cls.codebase): readonly ClassModel[] {
  return descendantsByAncestor(codebase).get(cls.declaration) ?? [];
}

/** Each class that the project creates by calling a mixin. */
export const appliedMixinsOf = cached((codebase: Codebase) =>
  ownFilesOf(codebase).flatMap((source) =>
    classes.mixinLinksIn(codebase, source).map(({ link }) => link),
  ),
);
