import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Hiding, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Receiver, TypedCodebase } from '../../classes';
import { type FailingUse, failureOfUse } from './failing-calls';
import { hiddenNamesIn } from './hidden-names';
import { mappedReceiversOf, receiversThroughMappings } from './mapped-types';

export interface HiddenUse {
  use: MemberUse;
  receiver: Receiver;
  hiding: Hiding;
  /** The object's type names no other class. */
  isOnlyReceiver: boolean;
}

/** The uses in a file of members that the object's type hides, or that fail on it. */
export function hiddenUsesIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): (FailingUse | HiddenUse)[] {
  const names = hiddenNamesIn(codebase);

  const isWanted = (key: string): boolean => names.failing.has(key) || names.has(key);
  const uses = analysis.memberUsesIn(source, codebase, isWanted, names.needsConstants);
  return uses.flatMap((use): (FailingUse | HiddenUse)[] => {
    const { reads, writes } = analysis.usageOfUse(use);
    if ((!reads && !writes) || setsToNull(use)) return [];
    const receivers = receiversFor(use, codebase);
    const hidden = receivers.flatMap((receiver) =>
      hidingsAt(use, receiver, codebase)
        .filter((hiding) => appliesTo(hiding, use) && !isTemplateMethodCall(hiding, use))
        .map((hiding) => ({ use, receiver, hiding, isOnlyReceiver: receivers.length === 1 })),
    );
    const mayFail =
      hidden.length === 0 && names.failing.has(use.key) && !analysis.isCaught(use.node);
    const failures = mayFail ? receivers.flatMap((each) => failureOfUse(use, each) ?? []) : [];
    return [...hidden, ...failures].slice(0, 1);
  });
}

export function receiversFor(use: MemberUse, codebase: TypedCodebase): Receiver[] {
  const object = analysis.objectOfUse(use);
  if (object) return receiversThroughMappings(object, use.key, codebase);
  const pattern = use.node.parent;
  const mapped = ts.isObjectBindingPattern(pattern)
    ? mappedReceiversOf(codebase.checker.getTypeAtLocation(pattern), use.key, codebase)
    : [];
  return [...analysis.receiversOfUse(use, codebase), ...mapped];
}

/** Whether the use is a hidden kind of access (read or write), outside the class that may still use it. */
export function appliesTo(hiding: Hiding, use: MemberUse): boolean {
  const { reads, writes } = analysis.usageOfUse(use);
  const isHiddenAccess =
    hiding.only === 'read' ? reads : hiding.only === 'write' ? writes : reads || writes;
  return isHiddenAccess && (!hiding.isOwn || !isInHidingClass(hiding, use));
}

/** A class may call its own throwing stub, if a subclass implements it. */
function isTemplateMethodCall(hiding: Hiding, use: MemberUse): boolean {
  if (
    hiding.cause !== 'throws' ||
    !ast.isThis(analysis.objectOfUse(use)) ||
    !isInHidingClass(hiding, use)
  )
    return false;
  const isStatic = classes.thisAt(use.node, hiding.by.codebase)?.isStatic ?? false;
  return analysis
    .descendantsOf(hiding.by)
    .some((cls) => analysis.reasonsHidden(cls, { key: use.key, isStatic }).length === 0);
}

function hidingsAt(use: MemberUse, { cls, isStatic }: Receiver, codebase: TypedCodebase): Hiding[] {
  const ref = { key: use.key, isStatic };
  const member = classes.findMember(cls, ref);
  // The assignment that declares a member does not count as a use.
  if (member?.nameNode === use.name) return [];
  const object = analysis.objectOfUse(use);
  const self = object && ast.isSuper(object) ? classes.thisAt(object, codebase) : undefined;
  // `super.m` runs on an instance of the subclass.
  const notInherited =
    self && member && classes.isOrExtends(self.cls, member.owner)
      ? analysis.reasonsHiddenByDeclaration(member).filter(analysis.isNotInheritable)
      : [];
  return [...analysis.reasonsHidden(cls, ref), ...notInherited];
}

function isInHidingClass({ by }: Hiding, { node }: MemberUse): boolean {
  return ast.contains(by.declaration, node) || classes.thisAt(node, by.codebase)?.cls === by;
}

/** `this.m = null` is the hiding itself. */
export function setsToNull({ node }: MemberUse): boolean {
  const target = ast.outermostWrapper(node);
  const { parent } = target;
  return ast.isPlainAssignment(parent) && parent.left === target && ast.isNullish(parent.right);
}
