import ts from 'typescript';
import * as ast from '../../ast';
import { cached, cachedWithin, indexedFacts } from '../../util';
import { chainOf, hasKnownChainTo, isDeduplicated, parentOf } from '../hierarchy/ancestors';
import { classNamedBy, evaluateClassExpression, isReduction } from '../hierarchy/evaluate';
import type { ClassModel, Member } from '../hierarchy/model';
import { applicationOf, callStackOf, classOf, topScopeOf } from '../hierarchy/scopes';
import type { Codebase } from '../symbols/codebase';
import { membersCopiedFrom } from './declared-members';
import { membersOf, overriddenBy, ownMember } from './members';

/** A class that a call of a mixin adds to a chain. */
interface MixinLink {
  link: ClassModel;
  call: ts.CallExpression;
}

/** These drop, await, test or print the value that they are given. */
const NON_CLASS_CONTEXTS = new Set([
  ts.SyntaxKind.AwaitExpression,
  ts.SyntaxKind.ExpressionStatement,
  ts.SyntaxKind.IfStatement,
  ts.SyntaxKind.PrefixUnaryExpression,
  ts.SyntaxKind.TemplateSpan,
]);

/** Most programs have no class that extends a local variable or `this`, so no call is evaluated. */
const filesWithMixins = indexedFacts(
  'mixins',
  (source) =>
    (source.isDeclarationFile ? [] : ast.classesIn(source)).some((node) => {
      const clause = ast.enclosingFunction(node) && ast.extendsClauseOf(node);
      return (
        clause &&
        (ast.mentionsThis(clause) ||
          ast.findAll(clause.expression, ts.isIdentifier).some((name) => {
            const variable = ast.declarationOf(name);
            return variable && !ts.isClassLike(variable) && ast.enclosingFunction(variable);
          }))
      );
    }) || undefined,
);

/** Every application of a mixin in a file that can be resolved without types. */
export const mixinLinksIn = cachedWithin((codebase: Codebase, source: ts.SourceFile): MixinLink[] =>
  (filesWithMixins(codebase.program).size > 0 ? ast.getFileIndex(source).calls : [])
    .filter((call) => mayApplyMixin(call, codebase))
    .flatMap((call) => linksAddedBy(call, codebase).map((link) => ({ link, call }))),
);

function linksAddedBy(call: ts.CallExpression, codebase: Codebase): ClassModel[] {
  const links: ClassModel[] = [];
  for (const link of chainOf(classNamedBy(call, codebase))) {
    // A class expression written as an argument belongs to no application.
    if (applicationOf(link) !== call || ast.contains(call, link.declaration)) break;
    if (link.codebase.checker && !isDeduplicated(link)) links.push(link);
  }
  return links;
}

/**
 * The same class as it looks inside each outer mixin that applies it. A problem that shows there is
 * reported there, and not again at every use of the outer mixin.
 */
export function linksInOuterMixins(link: ClassModel): ClassModel[] {
  return callStackOf(link.scope)
    .flatMap(({ call }) =>
      call?.caller.call && mayApplyMixin(call.node, link.codebase) ? call.node : [],
    )
    .flatMap((call) => linksAddedBy(call, link.codebase))
    .filter(({ declaration }) => declaration === link.declaration);
}

/**
 * What `faultOf` finds in the members of the mixins that a file applies, except for problems that
 * already show in the mixin itself.
 */
export function problemsInAppliedMixins<Fault>(
  source: ts.SourceFile,
  codebase: Codebase,
  faultOf: (member: Member) => Fault | undefined,
): { call: ts.CallExpression; member: Member; fault: Fault }[] {
  const plainFaultOf = (member: Member | undefined): Fault | undefined => {
    const base = member && overriddenBy(member);
    return base && hasKnownChainTo(member.owner, base.owner) ? faultOf(member) : undefined;
  };
  return mixinLinksIn(codebase, source).flatMap(({ link, call }) =>
    membersOf(link).flatMap((member) => {
      const fault = plainFaultOf(member);
      if (fault === undefined) return [];
      const asWritten = ownMember(classOf(link.declaration, codebase), member);
      const showsInMixin =
        (!!asWritten && faultOf(asWritten) !== undefined) ||
        linksInOuterMixins(link).some(
          (view) => plainFaultOf(ownMember(view, member)) !== undefined,
        );
      return showsInMixin ? [] : [{ call, member, fault }];
    }),
  );
}

/** Evaluating every call is slow: it must be in `extends`, or its callee must create a class. */
function mayApplyMixin(call: ts.CallExpression, codebase: Codebase): boolean {
  let outer = ast.outermostWrapper(call);
  while (ts.isCallExpression(outer.parent) && outer.parent.expression !== outer)
    outer = ast.outermostWrapper(outer.parent);
  if (ts.isHeritageClause(outer.parent)) return true;
  const mayBeClass = (value: ts.Expression): boolean =>
    ts.isIdentifier(ast.rootOf(value)) || ts.isCallExpression(value) || ts.isClassExpression(value);
  return (
    !NON_CLASS_CONTEXTS.has(outer.parent.kind) &&
    call.arguments.map(ast.unwrap).some(mayBeClass) &&
    mayMakeClass(call, codebase)
  );
}

/** Whether the callee declares a class, or returns a call of such a function or of a parameter. */
function mayMakeClass(call: ts.CallExpression, codebase: Codebase, isResult = false): boolean {
  if (isReduction(call)) return true;
  const { expression } = call;
  const callee = evaluateClassExpression(expression, topScopeOf(codebase));
  if (callee.kind !== 'function') return isResult && !!ast.declarationOf(expression);
  const { fn } = callee;
  const known = classFactoriesIn(codebase);
  if (!known.has(fn)) {
    // Assume that it does while the answer is pending, so that recursion ends.
    known.set(fn, true);
    const declares = ast.classesIn(fn.getSourceFile()).some((each) => ast.contains(fn, each));
    known.set(
      fn,
      declares ||
        ast
          .possibleResultsOf(fn)
          .some((each) => ts.isCallExpression(each) && mayMakeClass(each, codebase, true)),
    );
  }
  return known.get(fn) ?? true;
}

const classFactoriesIn = cached<Codebase, Map<ts.Node, boolean>>(() => new Map());

/**
 * The members that `applyMixins` or `Object.assign` copies onto a class. Each gets an owner whose
 * parent has the member that the copy replaces, so that rules treat it as any override.
 */
export function copiedMembersOf(cls: ClassModel): { source: ts.Expression; member: Member }[] {
  return ast.attachmentsOf(cls.declaration).mixedIn.flatMap((source) => {
    const name = ast.lastNameOf(ast.objectOf(source, 'prototype') ?? source) ?? cls.name;
    return membersCopiedFrom(source, cls).flatMap((member) => {
      const over = ownMember(cls, member)?.origin === 'merged' ? parentOf(cls) : cls;
      return over ? [{ source, member: { ...member, owner: { ...cls, name, over } } }] : [];
    });
  });
}
