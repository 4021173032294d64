// Where a program may hide something, told from its syntax.
import ts from 'typescript';
import { mayStandForTag, type TagNaming } from '../../contracts/decorator-names';
import {
  type Candidate,
  contractCandidatesIn,
  hasContractTag,
} from '../../contracts/tagged-members';
import { mayHaveTags } from '../../contracts/tags-and-decorators';
import { mayDisable } from '../../hiding/removals';
import { ownPartsOf, type Part } from '../../hierarchy/declared-members';
import { isLibraryFile } from '../../libraries/installation';
import { acrossFiles } from '../../syntax/across-files';
import { cached } from '../../syntax/cache';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { castsOf } from '../../syntax/expressions';
import { decoratorsOf, isStaticElement } from '../../syntax/modifiers';
import { subclassesIn } from '../../syntax/subclasses';

/** What the syntax of one file shows. It stays the same across edits of other files. */
export interface Signs {
  /** Classes that may hide members which they do not declare. */
  hidingClasses: ts.ClassLikeDeclaration[];
  withPrivateStatics: ts.ClassLikeDeclaration[];
  tagged: Candidate[];
  /** The declarations in subclasses that may take a member away with no tag to say so. */
  stubs: { declaration: ts.Node; part: Part }[];
}

function signsIn(source: ts.SourceFile, naming: TagNaming): Signs | undefined {
  const { settings } = naming;
  const [hasTags, isOwnCode] = [mayHaveTags(source, settings), !isLibraryFile(source)];
  if (!hasTags && !isOwnCode) return undefined;
  const mayBeContract = (decorator: ts.Decorator): boolean => mayStandForTag(decorator, naming);
  const classes = classesIn(source);
  const signs: Signs = {
    hidingClasses: classes.filter((declaration) => {
      if (hasTags && hasContractTag(declaration, settings)) return true;
      const clause = isOwnCode && extendsClauseOf(declaration);
      return (
        !!clause &&
        (castsOf(clause.expression).length > 0 || decoratorsOf(declaration).some(mayBeContract))
      );
    }),
    withPrivateStatics: (isOwnCode ? classes : []).filter(({ members }) =>
      members.some(
        (each) => each.name && ts.isPrivateIdentifier(each.name) && isStaticElement(each),
      ),
    ),
    tagged: contractCandidatesIn(source, naming),
    stubs: (isOwnCode ? subclassesIn(source) : []).flatMap((declaration) =>
      ownPartsOf(declaration)
        .filter(mayDisable)
        .map((part) => ({ declaration, part })),
    ),
  };
  return Object.values(signs).some((list: unknown[]) => list.length > 0) ? signs : undefined;
}

export const signsUnder = cached((naming: TagNaming) =>
  acrossFiles((source) => signsIn(source, naming)),
);
