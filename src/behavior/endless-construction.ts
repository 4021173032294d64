import ts from 'typescript';
import { isOrExtends, parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Codebase } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { acrossFiles } from '../syntax/across-files';
import { bindingNamesOf, classesIn, extendsClauseOf } from '../syntax/classes';
import { append, cached } from '../syntax/cache';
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

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): EndlessConstruction[] {
  return indexOf(source).constructions.flatMap((node) => {
    const container = thisContainerOf(node);
    const holder = container?.parent;
    const name = lastNameOf(node.expression) ?? '';
    if (
      !container ||
      !holder ||
      !ts.isClassLike(holder) ||
      !namedInConstruction(holder).has(container)
    )
      return [];
    const subclass = mayBeOwnSubclass(name, source, codebase)
      ? classNamedBy(node.expression, codebase)
      : undefined;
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

/** The members of a class that its constructor and fields name, and those that these name in turn. */
const namedInConstruction = cached(({ members }: ts.ClassLikeDeclaration): Set<ts.Node> => {
  const byName = new Map<string | undefined, ts.Node[]>();
  for (const each of members) append(byName, (each.name as ts.Identifier | undefined)?.text, each);
  const reached = new Set<ts.Node>(
    members.filter((each) => ts.isConstructorDeclaration(each) || ts.isPropertyDeclaration(each)),
  );
  for (const member of reached) {
    for (const name of member.getText().match(/(?<=\bthis\.)#?[\w$]+/g) ?? []) {
      for (const each of byName.get(name) ?? []) reached.add(each);
    }
  }
  return reached;
});

const subclassNamesIn = acrossFiles((source) => {
  const names = source.isDeclarationFile
    ? []
    : classesIn(source).filter(extendsClauseOf).flatMap(bindingNamesOf);
  return names.length > 0 ? names : undefined;
});

const allSubclassNames = cached((program: ts.Program) => new Set(subclassNamesIn(program).flat()));

/** Resolving an import is slow, and a package cannot extend a class of the code that uses it. */
function mayBeOwnSubclass(name: string, source: ts.SourceFile, { program }: Codebase): boolean {
  const isFromPackage = source.statements.some(
    (each) =>
      ts.isImportDeclaration(each) &&
      !/^.[.]/.test(each.moduleSpecifier.getText()) &&
      !!each.importClause?.getText().split(/\W+/).includes(name),
  );
  return !isFromPackage && allSubclassNames(program).has(name);
}
