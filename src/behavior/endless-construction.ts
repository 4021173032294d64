import ts from 'typescript';
import { isOrExtends, parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Codebase } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { bindingNamesOf, classesIn, extendsClauseOf } from '../syntax/classes';
import { lastNameOf } from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import { thisContainerOf } from '../syntax/functions';
import { followConstruction, inheritedFramesOf } from './construction';
import { immediateNodes } from './unconditional';

export interface EndlessConstruction {
  node: ts.NewExpression;
  subclass: ClassModel;
  trail: string[];
}

/** For each subclass of a file, the names in its `extends` clause. */
const heritageByName = acrossFiles((source) => {
  const entries = (source.isDeclarationFile ? [] : classesIn(source)).flatMap((node) => {
    const words = extendsClauseOf(node)
      ?.expression.getText()
      .split(/[^\p{ID_Continue}$]+/u);
    return words ? bindingNamesOf(node).map((name) => [name, words] as const) : [];
  });
  return entries.length > 0 ? new Map(entries) : undefined;
});

const ancestorNamesIn = cached<ts.Program, Map<string, Set<string>>>(() => new Map());

/** Resolving the class of every `new` would be slow, so `extends` is first followed by name. */
function ancestorNamesOf(start: string, program: ts.Program): Set<string> {
  return remember(ancestorNamesIn(program), start, () => {
    const parentsOf = (name: string): string[] =>
      heritageByName(program)
        .filter((file) => file.has(name))
        .flatMap((file) => file.get(name) ?? []);
    const names = new Set(parentsOf(start));
    for (const name of names) for (const parent of parentsOf(name)) names.add(parent);
    return names;
  });
}

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): EndlessConstruction[] {
  return indexOf(source).constructions.flatMap((node) => {
    const holder = thisContainerOf(node)?.parent;
    if (!holder || !ts.isClassLike(holder)) return [];
    const ancestors = ancestorNamesOf(lastNameOf(node.expression) ?? '', codebase.program);
    if (ancestors.size === 0 || !bindingNamesOf(holder).some((name) => ancestors.has(name)))
      return [];
    const subclass = classNamedBy(node.expression, codebase);
    const parent = subclass && parentOf(subclass);
    if (!parent || !isOrExtends(parent, classOf(holder, codebase))) return [];
    const found: EndlessConstruction[] = [];
    followConstruction(subclass, inheritedFramesOf(subclass), {
      onFrame({ code, trail }) {
        if ([...immediateNodes(code)].includes(node)) found.push({ node, subclass, trail });
      },
    });
    return found;
  });
}
