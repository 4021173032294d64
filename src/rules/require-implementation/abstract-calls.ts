// Uses that run an `@abstract` member's throwing body, where no override can take its place.
import type ts from 'typescript';
import * as analysis from '../../analysis';
import type { MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Receiver } from '../../classes';
import type { Finding, LintedFile } from '../../eslint';
import { missingMembersOf } from './missing-members';
import { mayBeAssigned } from './unimplemented-members';

export function abstractCallsIn({
  source,
  codebase,
  reportsHazards,
}: LintedFile<'runsAbstract'>): Finding<'runsAbstract'>[] {
  const isTagged = (key: string): boolean => classes.abstractMemberIndex(key, codebase).length > 0;
  return analysis.memberUsesIn(source, codebase, isTagged, false).flatMap((use) => {
    const object = analysis.objectOfUse(use);
    const receiver = object && exactReceiverOf(object, codebase);
    const member = receiver && classes.findMember(receiver.cls, { ...receiver, key: use.key });
    if (!member || !classes.isTaggedAbstract(member)) return [];
    const { cls } = receiver;
    const fails =
      (member.kind === 'accessor' || !!ast.invocationOf(use.node)) &&
      !analysis.isCaught(use.node) &&
      classes.hasKnownChainTo(cls, member.owner) &&
      analysis.findRuntimeMember(cls, member) === analysis.runtimeMemberOf(member) &&
      analysis.memberOnlyFails(member);
    const isOnPrototype = analysis.isOnPrototype(use);
    const isHazard =
      analysis.isInTest(source, codebase) || (isOnPrototype && isFallback(use, codebase));
    if (!fails || (isHazard && !reportsHazards)) return [];
    // A concrete class that lacks the member is reported itself.
    const isMissing = missingMembersOf(cls, false).some(({ inherited }) => inherited === member);
    if (!isOnPrototype && (isMissing || mayBeAssigned(member, cls, source))) return [];
    const data = { name: member.name, owner: classes.ownerNameOf(member) };
    return { node: use.name, messageId: 'runsAbstract', data, isHazard };
  });
}

/** A type does not tell, because a `Shape` may be a `Square`. Nor does `this`, or a mixin's `super`. */
function exactReceiverOf(object: ts.Expression, codebase: Codebase): Receiver | undefined {
  const self = ast.isSuper(object) ? classes.thisAt(object, codebase) : undefined;
  if (self && !classes.heritageOf(self.cls).isExact) return undefined;
  if (ast.isThis(ast.rootOf(object)) || ast.objectOf(object, 'constructor')) return undefined;
  const cls = analysis.classMadeBy(object, codebase);
  if (!cls) return classes.namedReceiver(object, codebase);
  // Another file may complete the instance that it exports.
  if (classes.valueBehindVariables(object, codebase).getSourceFile() !== object.getSourceFile())
    return undefined;
  // A constructor may return an instance of a subclass.
  const constructor = ast.constructorOf(cls.declaration);
  const returns = !!constructor && ast.returnedExpressions(constructor).length > 0;
  return returns ? undefined : { cls, isStatic: false };
}

/** An override may leave the cases that it does not support to its parent's error. */
function isFallback({ node }: MemberUse, codebase: Codebase): boolean {
  const [fn, self] = [ast.enclosingFunction(node), classes.thisAt(node, codebase)];
  const certain = fn && self ? analysis.certainUsesOf(analysis.bodyIn(self, fn)) : undefined;
  return !certain?.some((use) => use.node === node);
}
