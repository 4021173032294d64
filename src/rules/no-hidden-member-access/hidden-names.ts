import ts from 'typescript';
import {
  type Candidate,
  decoratorTestFor,
  hasContractTag,
  isKeyUnderContract,
  memberOfCandidate,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { keysHiddenByClass, ownHidingsOf } from '../../hiding/hidden-members';
import { isLibraryFile, type TypedCodebase } from '../../hierarchy/codebase';
import type { Member } from '../../hierarchy/model';
import { nameIndex } from '../../hierarchy/name-index';
import { classOf } from '../../hierarchy/scopes';
import type { Settings } from '../../settings/types';
import { acrossFiles } from '../../syntax/across-files';
import { cached, remember } from '../../syntax/cache';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { castsOf } from '../../syntax/expressions';
import { decoratorsOf, isJavaScript, visibilityOf } from '../../syntax/modifiers';
import { findNearText } from '../../syntax/walk';
import { propertyWritesOf } from '../../syntax/writes';
import { mayDeclare, mayDisable } from './stub-shapes';

const BLANKS_OR_ATTACHES = /\.prototype\b|=\s*(?:null|undefined|void)\b/g;

/** The members that look as if they took something away, with no tag to say so. */
const stubsNamed = nameIndex((source): Candidate[] => {
  if (isLibraryFile(source)) return [];
  const subclasses = classesIn(source).filter(extendsClauseOf);
  const declared = subclasses
    .flatMap(({ members }) => members)
    .flatMap((node) =>
      node.name && visibilityOf(node) !== 'private' && mayDisable(node)
        ? { name: node.name, node }
        : [],
    );
  if (subclasses.length === 0 && !isJavaScript(source)) return [];
  const isWrite = (node: ts.Node): node is ts.Node =>
    ts.isBinaryExpression(node) || ts.isCallExpression(node);
  const written = findNearText(source, BLANKS_OR_ATTACHES, isWrite)
    .flatMap(propertyWritesOf)
    .filter(
      (write) =>
        mayDeclare(write) &&
        [write.value, write.getter, write.setter].some((part) => part && mayDisable(part)),
    );
  return [...declared, ...written];
});

/** The classes that may hide members which they do not declare. */
const hidingClassesUnder = cached((settings: Settings) =>
  acrossFiles((source) => {
    const [hasTags, isOwnCode] = [mayHaveTags(source, settings), !isLibraryFile(source)];
    const mayBeContract = decoratorTestFor(source, settings);
    const classes = (hasTags || isOwnCode ? classesIn(source) : []).filter((declaration) => {
      if (hasTags && hasContractTag(declaration, settings)) return true;
      const clause = isOwnCode && extendsClauseOf(declaration);
      return (
        !!clause &&
        (castsOf(clause.expression).length > 0 || decoratorsOf(declaration).some(mayBeContract))
      );
    });
    return classes.length > 0 ? classes : undefined;
  }),
);

/** Whether a name is hidden anywhere in the program, so that a use of it is worth a type. */
export const hiddenNameTest = cached((codebase: TypedCodebase): ((key: string) => boolean) => {
  const byClass = hidingClassesUnder(codebase.settings)(codebase.program)
    .flat()
    .flatMap((node) => keysHiddenByClass(classOf(node, codebase)));
  const answers = new Map(byClass.map((key) => [key, true]));
  const hides = (member: Member | undefined): boolean =>
    !!member && ownHidingsOf(member).length > 0;
  return (key) =>
    remember(
      answers,
      key,
      () =>
        isKeyUnderContract(key, 'hide', codebase, hides) ||
        stubsNamed(key, codebase).some((stub) => hides(memberOfCandidate(stub, codebase))),
    );
});
