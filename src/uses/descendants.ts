import type ts from 'typescript';
import { ancestorsOf } from '../hierarchy/ancestors';
import type { ClassModel } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { subclassesIn } from '../hierarchy/subclasses';
import { isInLibrary } from '../libraries/installation';
import { mixinLinksIn } from '../members/mixins';
import { acrossFiles, append, cached } from '../support/cache';
import type { Codebase } from '../symbols/codebase';
import { ownFilesOf } from './class-uses';

const subclassesByFile = acrossFiles((source) => {
  const found = isInLibrary(source) ? [] : subclassesIn(source);
  return found.length > 0 ? found : undefined;
});

/** A parent may be imported under any name, so every `extends` clause has to be resolved. */
const descendantsByAncestor = cached((codebase: Codebase) => {
  const byAncestor = new Map<ts.Node, ClassModel[]>();
  for (const declaration of subclassesByFile(codebase.program).flat()) {
    const cls = classOf(declaration, codebase);
    for (const ancestor of new Set(ancestorsOf(cls).map((link) => link.declaration))) {
      append(byAncestor, ancestor, cls);
    }
  }
  return byAncestor;
});

/** The project's classes that inherit from a class. It reads the whole program, so ask it last. */
export function descendantsOf(cls: ClassModel, codebase = cls.codebase): readonly ClassModel[] {
  return descendantsByAncestor(codebase).get(cls.declaration) ?? [];
}

/** Each link that the project makes by a call of a mixin. */
export const appliedMixinsOf = cached((codebase: Codebase) =>
  ownFilesOf(codebase).flatMap((source) => mixinLinksIn(codebase, source).map(({ link }) => link)),
);
