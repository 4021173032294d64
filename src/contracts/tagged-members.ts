// Finds the members of a program that may carry a contract, by syntax, before any type is asked for.
import ts from 'typescript';
import { isLibraryFile, type TypedCodebase } from '../hierarchy/codebase';
import { membersOf } from '../hierarchy/members';
import type { ClassModel, Member } from '../hierarchy/model';
import { type Named, nameIndex } from '../hierarchy/name-index';
import { namedReceiver } from '../hierarchy/receivers';
import { classOf } from '../hierarchy/scopes';
import type { Settings } from '../settings/types';
import { cached, remember } from '../syntax/cache';
import { classesIn } from '../syntax/classes';
import { docTagsOn, hasDocTag, normalizeTagName } from '../syntax/doc-tags';
import { lastNameOf } from '../syntax/expressions';
import { decoratorsOf } from '../syntax/modifiers';
import { findNearText } from '../syntax/walk';
import { propertyWritesOf } from '../syntax/writes';
import { refOfSetting } from './configured';
import { type ContractKind, knownTagsOf } from './known-tags';
import { isContractDecorator, mayHaveTags } from './tags-and-decorators';

/** A declaration or an assignment that may make a member of some name. */
export interface Candidate extends Named {
  node: ts.Node;
}

/** Whether a declaration has a contract's tag. */
export function hasContractTag(node: ts.Node, settings: Settings): boolean {
  const { tags } = knownTagsOf(settings);
  return docTagsOn(node).some(({ name }) => tags.has(name));
}

function taggedIn(source: ts.SourceFile, settings: Settings): Candidate[] {
  if (!mayHaveTags(source, settings)) return [];
  const pattern = new RegExp(knownTagsOf(settings).pattern, 'gi');
  const isAny = (node: ts.Node): node is ts.Node => !ts.isSourceFile(node);
  return findNearText(source, pattern, isAny).flatMap((node): Candidate[] => {
    if (ts.isBinaryExpression(node))
      return hasContractTag(node, settings) ? propertyWritesOf(node) : [];
    const { name } = node as ts.NamedDeclaration;
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isParameter(node);
    return isMember && name && hasContractTag(node, settings) ? [{ name, node }] : [];
  });
}

function decoratedIn(source: ts.SourceFile, settings: Settings): Candidate[] {
  const mayBeContract = decoratorTestFor(source, settings);
  return (isLibraryFile(source) ? [] : classesIn(source))
    .flatMap(({ members }) => members)
    .flatMap((node) =>
      node.name && decoratorsOf(node).some(mayBeContract) ? { name: node.name, node } : [],
    );
}

/** A decorator can be a contract by its own name, or by one that an import does not show. */
export function decoratorTestFor(
  source: ts.SourceFile,
  settings: Settings,
): (decorator: ts.Decorator) => boolean {
  const { tags } = knownTagsOf(settings);
  const isTag = (name = ''): boolean => tags.has(normalizeTagName(name));
  const mayBeRenamed = ({ importClause, moduleSpecifier }: ts.ImportDeclaration): string[] => {
    const bindings = importClause?.namedBindings;
    // The project's own index file may export it under another name.
    const isOwnModule = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text.startsWith('.');
    const named = (bindings && ts.isNamedImports(bindings) ? bindings.elements : []).filter(
      ({ propertyName }) => isOwnModule || (propertyName && isTag(propertyName.text)),
    );
    return [importClause, ...named].flatMap((each) => each?.name?.text ?? []);
  };
  let imported: Set<string> | undefined;
  const answers = new Map<string, boolean>();
  return ({ expression }) => {
    const name =
      lastNameOf(ts.isCallExpression(expression) ? expression.expression : expression) ?? '';
    imported ??= new Set(source.statements.filter(ts.isImportDeclaration).flatMap(mayBeRenamed));
    return imported.has(name) || remember(answers, name, () => isTag(name));
  };
}

const candidatesBySettings = cached<ts.SourceFile, Map<Settings, Candidate[]>>(() => new Map());

export function contractCandidatesIn(source: ts.SourceFile, settings: Settings): Candidate[] {
  return remember(candidatesBySettings(source), settings, () => [
    ...taggedIn(source, settings),
    ...decoratedIn(source, settings),
  ]);
}

const taggedUnder = cached((settings: Settings) =>
  nameIndex((source) => contractCandidatesIn(source, settings)),
);

function ownerOf(node: ts.Node, codebase: TypedCodebase): ClassModel | undefined {
  const holder = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (ts.isClassLike(holder)) return classOf(holder, codebase);
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) {
    const write = propertyWritesOf(outer).find((each) => each.node === node);
    if (write) return namedReceiver(write.receiver, codebase)?.cls;
  }
  return undefined;
}

/** The member that a candidate declares, where it belongs to a class. */
export function memberOfCandidate(
  { node }: Candidate,
  codebase: TypedCodebase,
): Member | undefined {
  const cls = ownerOf(node, codebase);
  return cls && membersOf(cls).find(({ declarations }) => declarations.includes(node));
}

/** Whether a setting names a key under `kind`, or a tagged member of that key passes `confirm`. */
export function isKeyUnderContract(
  key: string,
  kind: ContractKind & ('final' | 'hide'),
  codebase: TypedCodebase,
  confirm: (member: Member) => boolean,
): boolean {
  const { settings } = codebase;
  const isConfigured = settings.contracts.some(
    ({ [kind]: members }) =>
      Array.isArray(members) && members.some((setting) => refOfSetting(setting).key === key),
  );
  return (
    isConfigured ||
    taggedUnder(settings)(key, codebase).some((candidate) => {
      const { node } = candidate;
      // A decorator is looked up before its class is, which takes far longer.
      const isDecorated = decoratorsOf(node).some((each) => isContractDecorator(each, codebase));
      if (!isDecorated && !hasContractTag(node, settings)) return false;
      const member = memberOfCandidate(candidate, codebase);
      if (member) return confirm(member);
      // A tag in an interface or an object literal reaches a class only by way of a mixin.
      const tagNames = [...knownTagsOf(settings).tags.keys()].filter((name) => name !== 'hidden');
      return hasDocTag([candidate.node], ...tagNames);
    })
  );
}
