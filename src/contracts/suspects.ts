import ts from 'typescript';
import { mayDeclare, mayDisable } from '../behavior/stub-shapes';
import { isLibraryFile } from '../hierarchy/codebase';
import type { Settings } from '../settings/types';
import { acrossFiles } from '../syntax/across-files';
import { cached } from '../syntax/cache';
import { classesIn, extendsClauseOf } from '../syntax/classes';
import { docTagsOn, normalizeTagName } from '../syntax/doc-tags';
import { castsOf, lastNameOf } from '../syntax/expressions';
import { decoratorsOf, isJavaScript, visibilityOf } from '../syntax/modifiers';
import { findNearText } from '../syntax/walk';
import { propertyWritesOf } from '../syntax/writes';
import { mayHaveTags } from './marks';
import { vocabularyOf } from './vocabulary';

/** A member that may be hidden or final, by the look of its declaration alone. */
export interface Suspect {
  name: ts.Node;
  /** The declaration or assignment. */
  node: ts.Node;
  /** By a tag or a decorator, without which nothing is final. */
  isMarked: boolean;
}

export interface Suspects {
  members: Suspect[];
  /** Classes that may hide members that they do not declare. */
  classes: ts.ClassLikeDeclaration[];
}

const BLANKS_OR_ATTACHES = /\.prototype\b|=\s*(?:null|undefined|void)\b/g;

/** Needs no checker, so after an edit only the file that changed is read again. */
export const suspectsUnder = cached((settings: Settings) =>
  acrossFiles((source): Suspects | undefined => {
    const suspects: Suspects = { members: [], classes: [] };
    if (mayHaveTags(source, settings)) addTagged(source, settings, suspects);
    if (!isLibraryFile(source)) addUntagged(source, settings, suspects);
    return suspects.members.length + suspects.classes.length > 0 ? suspects : undefined;
  }),
);

function addTagged(
  source: ts.SourceFile,
  settings: Settings,
  { members, classes }: Suspects,
): void {
  const { tags, pattern } = vocabularyOf(settings);
  const isTagged = (node: ts.Node): boolean => docTagsOn(node).some(({ name }) => tags.has(name));
  const isAny = (node: ts.Node): node is ts.Node => !ts.isSourceFile(node);
  for (const node of findNearText(source, new RegExp(pattern, 'gi'), isAny)) {
    const { name } = node as ts.NamedDeclaration;
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isParameter(node);
    if (isMember && name && isTagged(node)) members.push({ name, node, isMarked: true });
    else if (ts.isBinaryExpression(node) && isTagged(node))
      members.push(...propertyWritesOf(node).map((write) => ({ ...write, isMarked: true })));
  }
  classes.push(...classesIn(source).filter(isTagged));
}

function addUntagged(source: ts.SourceFile, settings: Settings, suspects: Suspects): void {
  const { members, classes } = suspects;
  const mayBeContract = decoratorTestFor(source, settings);
  let hasSubclass = false;
  for (const declaration of classesIn(source)) {
    const clause = extendsClauseOf(declaration);
    hasSubclass ||= !!clause;
    if (
      clause &&
      (castsOf(clause.expression).length > 0 || decoratorsOf(declaration).some(mayBeContract))
    ) {
      classes.push(declaration);
    }
    for (const node of declaration.members) {
      const isMarked = decoratorsOf(node).some(mayBeContract);
      const mayOverride = !!clause && visibilityOf(node) !== 'private';
      if (node.name && (isMarked || (mayOverride && mayDisable(node))))
        members.push({ name: node.name, node, isMarked });
    }
  }
  if (!hasSubclass && !isJavaScript(source)) return;
  const isWrite = (node: ts.Node): node is ts.Node =>
    ts.isBinaryExpression(node) || ts.isCallExpression(node);
  for (const write of findNearText(source, BLANKS_OR_ATTACHES, isWrite).flatMap(propertyWritesOf)) {
    if (
      mayDeclare(write) &&
      [write.value, write.getter, write.setter].some((part) => part && mayDisable(part))
    ) {
      members.push({ ...write, isMarked: false });
    }
  }
}

/** A decorator can be a contract by its own name, or by one that an import does not show. */
function decoratorTestFor(
  source: ts.SourceFile,
  settings: Settings,
): (decorator: ts.Decorator) => boolean {
  const { tags } = vocabularyOf(settings);
  const isTag = (name = ''): boolean => tags.has(normalizeTagName(name));
  const mayRename = (
    { importClause, moduleSpecifier }: ts.ImportDeclaration,
    name: string,
  ): boolean => {
    const bindings = importClause?.namedBindings;
    const named =
      bindings && ts.isNamedImports(bindings)
        ? bindings.elements.find((each) => each.name.text === name)
        : undefined;
    // The project's own index file may export it under another name.
    const isOwnModule = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text.startsWith('.');
    return (
      importClause?.name?.text === name ||
      (!!named && (isOwnModule || isTag(named.propertyName?.text)))
    );
  };
  return ({ expression }) => {
    const name =
      lastNameOf(ts.isCallExpression(expression) ? expression.expression : expression) ?? '';
    return (
      isTag(name) ||
      source.statements.some((each) => ts.isImportDeclaration(each) && mayRename(each, name))
    );
  };
}
