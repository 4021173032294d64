import ts from 'typescript';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { classesIn, extendsClauseOf } from '../syntax/classes';
import { declaredNameOf } from '../syntax/declared-names';
import { rootOf, targetOf, unwrap, wrapped } from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import { asFunction, enclosingFunction, returnedExpressions } from '../syntax/functions';
import { isAmbient } from '../syntax/modifiers';
import { contains } from '../syntax/walk';
import { chainOf, hasKnownChainTo, isDeduplicated } from './ancestors';
import { callStackOf, classNamedBy } from './evaluate';
import { membersOf, overriddenBy, ownMember } from './members';
import type { ClassModel, Codebase, Member } from './model';
import { applicationOf, classOf } from './scopes';

/** One link that a call of a mixin adds to a chain. */
export interface MixinLink {
  link: ClassModel;
  call: ts.CallExpression;
}

/** Most programs have no function that declares a subclass, and so no call to look into. */
const mixinClassesIn = acrossFiles((source) =>
  source.isDeclarationFile
    ? undefined
    : classesIn(source).filter(extendsClauseOf).find(enclosingFunction),
);

const linksByFile = cached<Codebase, WeakMap<ts.SourceFile, MixinLink[]>>(() => new WeakMap());

/** Every application of a mixin in a file that the syntax can see through. */
export function mixinLinksIn(source: ts.SourceFile, codebase: Codebase): MixinLink[] {
  if (mixinClassesIn(codebase.program).length === 0) return [];
  return remember(linksByFile(codebase), source, () =>
    indexOf(source)
      .calls.filter((call) => mayApplyMixin(call, codebase))
      .flatMap((call) => linksAddedBy(call, codebase).map((link) => ({ link, call }))),
  );
}

function linksAddedBy(call: ts.CallExpression, codebase: Codebase): ClassModel[] {
  const links: ClassModel[] = [];
  for (const link of chainOf(classNamedBy(call, codebase))) {
    // A class expression written as an argument belongs to no application.
    if (applicationOf(link) !== call || contains(call, link.declaration)) break;
    if (link.codebase.checker && !isDeduplicated(link)) links.push(link);
  }
  return links;
}

/**
 * The same link as it looks inside each mixin that applies it on the way. What shows there is
 * reported there, and not again at every use of the outer mixin.
 */
export function innerViewsOf(link: ClassModel): ClassModel[] {
  return callStackOf(link.scope)
    .flatMap(({ call }) =>
      call?.caller.call && mayApplyMixin(call.node, link.codebase) ? call.node : [],
    )
    .flatMap((call) => linksAddedBy(call, link.codebase))
    .filter(({ declaration }) => declaration === link.declaration);
}

/**
 * What `faultOf` finds in the members of the mixins that a file applies, where it takes the
 * application to show it.
 */
export function faultsOfAppliedMembers<Fault>(
  source: ts.SourceFile,
  codebase: Codebase,
  faultOf: (member: Member) => Fault | undefined,
): { call: ts.CallExpression; member: Member; fault: Fault }[] {
  const plainFaultOf = (member: Member | undefined): Fault | undefined => {
    const base = member && overriddenBy(member);
    return base && hasKnownChainTo(member.owner, base.owner) ? faultOf(member) : undefined;
  };
  return mixinLinksIn(source, codebase).flatMap(({ link, call }) =>
    membersOf(link).flatMap((member) => {
      const fault = plainFaultOf(member);
      if (fault === undefined) return [];
      const asWritten = ownMember(classOf(link.declaration, codebase), member);
      const showsInMixin =
        (!!asWritten && faultOf(asWritten) !== undefined) ||
        innerViewsOf(link).some((view) => plainFaultOf(ownMember(view, member)) !== undefined);
      return showsInMixin ? [] : [{ call, member, fault }];
    }),
  );
}

/** Resolving every callee would be slow, so a call must be extended, or be given what may be a class. */
function mayApplyMixin(call: ts.CallExpression, codebase: Codebase): boolean {
  let outer = wrapped(call);
  while (ts.isCallExpression(outer.parent) && outer.parent.expression !== outer)
    outer = wrapped(outer.parent);
  if (ts.isHeritageClause(outer.parent)) return true;
  const callee = targetOf(call);
  return (
    !ts.isExpressionStatement(outer.parent) &&
    ts.isIdentifier(rootOf(ts.isCallExpression(callee) ? callee.expression : callee)) &&
    call.arguments.some((argument) => mayBeClassGiven(argument, codebase))
  );
}

/** A class, a call that is given one, or the parameter of a function that returns this call. */
function mayBeClassGiven(argument: ts.Expression, codebase: Codebase): boolean {
  const value = unwrap(argument);
  if (ts.isCallExpression(value))
    return value.arguments.some((each) => mayBeClassGiven(each, codebase));
  const root = rootOf(value);
  if (!ts.isIdentifier(root)) return ts.isClassExpression(value);
  const declaration = declaredNameOf(root)?.parent;
  if (declaration && ts.isParameter(declaration)) {
    const fn = root === value ? asFunction(declaration.parent) : undefined;
    return (
      !!fn &&
      returnedExpressions(fn).some(
        (each) => ts.isCallExpression(unwrap(each)) && contains(each, value),
      )
    );
  }
  // A global, such as `HTMLElement`, and a package's class may be known by their type alone.
  const definition = declaration && codebase.definitionOf(value);
  return !declaration || (!!definition && isAmbient(definition)) || !!classNamedBy(value, codebase);
}
