import ts from 'typescript';
import { isNeverType } from '../behavior/removals';
import { isLibraryFile } from '../hierarchy/codebase';
import type { Settings } from '../settings/types';
import { cached, remember } from '../syntax/cache';
import { classesIn, extendsClauseOf } from '../syntax/classes';
import { docTagsOn } from '../syntax/doc-tags';
import { castsOf, isAccess, isNullish, isSuper, withoutAwait } from '../syntax/expressions';
import { asFunction } from '../syntax/functions';
import { decoratorsOf, isJavaScript } from '../syntax/modifiers';
import { findNearText } from '../syntax/walk';
import { propertyWritesOf } from '../syntax/writes';
import { mayHaveTags } from './marks';
import { vocabularyOf } from './vocabulary';

/** A member that may be hidden or final, by the look of its declaration alone. */
export interface Suspect {
  name: ts.Node;
  /** The declaration or assignment. */
  node: ts.Node;
}

export interface Suspects {
  members: Suspect[];
  /** Classes that may hide members that they do not declare. */
  classes: ts.ClassLikeDeclaration[];
}

const NONE: Suspects = { members: [], classes: [] };
const BLANKS_OR_ATTACHES = /\.prototype\b|=\s*(?:null|undefined|void)\b/g;
const bySettings = cached<ts.SourceFile, Map<Settings, Suspects>>(() => new Map());

/** Needs no checker, so after an edit only the file that changed is read again. */
export function suspectsIn(source: ts.SourceFile, settings: Settings): Suspects {
  return remember(bySettings(source), settings, () => {
    const isTagged = mayHaveTags(source, settings);
    const isLibrary = isLibraryFile(source);
    if (isLibrary && !isTagged) return NONE;
    const suspects: Suspects = { members: [], classes: [] };
    if (isTagged) addTagged(source, settings, suspects);
    if (!isLibrary) addUntagged(source, suspects);
    return suspects;
  });
}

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
    if (isMember && name && isTagged(node)) members.push({ name, node });
    else if (ts.isBinaryExpression(node) && isTagged(node)) members.push(...propertyWritesOf(node));
  }
  classes.push(...classesIn(source).filter(isTagged));
}

function addUntagged(source: ts.SourceFile, { members, classes }: Suspects): void {
  let hasSubclass = false;
  for (const declaration of classesIn(source)) {
    const clause = extendsClauseOf(declaration);
    hasSubclass ||= !!clause;
    if (clause && decoratorsOf(declaration).length + castsOf(clause.expression).length > 0) {
      classes.push(declaration);
    }
    for (const node of declaration.members) {
      const isSuspect = decoratorsOf(node).length > 0 || (!!clause && mayDisable(node));
      if (isSuspect && node.name) members.push({ name: node.name, node });
    }
  }
  if (!hasSubclass && !isJavaScript(source)) return;
  const isWrite = (node: ts.Node): node is ts.Node =>
    ts.isBinaryExpression(node) || ts.isCallExpression(node);
  for (const write of findNearText(source, BLANKS_OR_ATTACHES, isWrite).flatMap(propertyWritesOf)) {
    if ([write.value, write.getter, write.setter].some((part) => part && mayDisable(part))) {
      members.push(write);
    }
  }
}

/** A blank, a `never`, or a body that ends in a throw or in a call that might be one. */
function mayDisable(node: ts.Node): boolean {
  if (ts.isPropertyDeclaration(node)) {
    return isNeverType(node.type) || (!!node.initializer && mayDisable(node.initializer));
  }
  const body = asFunction(node)?.body;
  if (!body) return ts.isExpression(node) && isNullish(node);
  if (ts.isBlock(body) && body.statements.some(ts.isThrowStatement)) return true;
  const last = ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const isStep = last && (ts.isExpressionStatement(last) || ts.isReturnStatement(last));
  const result = ts.isBlock(body) ? (isStep ? last.expression : undefined) : body;
  const call = result && withoutAwait(result);
  if (!call || !ts.isCallExpression(call)) return false;
  return !isAccess(call.expression) || !isSuper(call.expression.expression);
}
