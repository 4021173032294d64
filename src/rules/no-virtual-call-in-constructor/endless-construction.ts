import ts from 'typescript';
import { followConstruction, inheritedFramesOf } from '../../construction/construction-order';
import { immediateNodes } from '../../flow/unconditional';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Codebase } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { acrossFiles } from '../../syntax/across-files';
import { append, cached } from '../../syntax/cache';
import { bindingNamesOf, classesIn, extendsClauseOf } from '../../syntax/classes';
import { lastNameOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';

export interface EndlessConstruction {
  node: ts.NewExpression;
  subclass: ClassModel;
  trail: string[];
}

/** A line for each subclass: its name, then those in its `extends`. As text, it outlasts edits. */
const heritageLinesIn = acrossFiles((source) => {
  const lines = (source.isDeclarationFile ? [] : classesIn(source)).flatMap((node) => {
    const words = extendsClauseOf(node)
      ?.expression.getText()
      .split(/[^\p{ID_Continue}$]+/u);
    return words ? bindingNamesOf(node).map((name) => [name, ...words].join(' ')) : [];
  });
  return lines.length > 0 ? lines.join('\n') : undefined;
});

const parentNamesFrom = cached((files: readonly string[]) => {
  const byName = new Map<string, string[]>();
  for (const line of files.flatMap((lines) => lines.split('\n'))) {
    const [name = '', ...words] = line.split(' ');
    for (const word of words) append(byName, name, word);
  }
  return byName;
});

/** Resolving the class of every `new` would be slow, so `extends` is first followed by name. */
function mayDescendFrom(name: string, ancestor: ts.Node, program: ts.Program): boolean {
  const wanted = bindingNamesOf(ancestor);
  const parentNames = parentNamesFrom(heritageLinesIn(program));
  const names = new Set([name]);
  for (const each of names) {
    for (const parent of parentNames.get(each) ?? []) {
      if (wanted.includes(parent)) return true;
      names.add(parent);
    }
  }
  return false;
}

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): EndlessConstruction[] {
  return indexOf(source).constructions.flatMap((node) => {
    const holder = thisContainerOf(node)?.parent;
    if (!holder || !ts.isClassLike(holder)) return [];
    if (!mayDescendFrom(lastNameOf(node.expression) ?? '', holder, codebase.program)) return [];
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
