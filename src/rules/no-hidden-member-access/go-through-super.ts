import type ts from 'typescript';
import { type Edit, replace } from '../../fixes/edits';
import { type Hiding, hidingsOf } from '../../hiding/hidden-members';
import { parentOf } from '../../hierarchy/ancestors';
import { effectiveMember } from '../../members/member-traits';
import { findMember, ownMember } from '../../members/members';
import { thisAt } from '../../members/receivers';
import { acceptsArguments, inheritedTypeOf, ownTypeOf } from '../../members/signatures';
import { isReachableBySuper } from '../../super-calls/required-calls';
import type { TypedCodebase } from '../../symbols/codebase';
import { callOf, isAccess } from '../../syntax/expressions';
import { allowsSuper } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { type MemberUse, usageOfUse } from '../../uses/member-uses';
import { isThisKeyword } from '../../variables/aliases';

/** `super.m` for `this.m` inside the class that hides `m`. */
export function goThroughSuper(
  use: MemberUse,
  hiding: Hiding,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { node, key } = use;
  if (!isAccess(node) || !isThisKeyword(node.expression) || node.questionDotToken) return undefined;
  const self = thisAt(node, codebase);
  const parent =
    self?.cls === hiding.by && hiding.cause !== 'omitted' ? parentOf(self.cls) : undefined;
  if (!self || !parent || !allowsSuper(node)) return undefined;
  const ref = { key, isStatic: self.isStatic };
  const inherited = findMember(parent, ref);
  const base = inherited && effectiveMember(inherited);
  const half = usageOfUse(use).writes ? 'set' : base?.kind === 'accessor' ? 'get' : 'method';
  if (!base || !isReachableBySuper(base, half) || hidingsOf(parent, ref).length > 0)
    return undefined;
  // The stub may take fewer arguments than the real method needs.
  const own = ownMember(self.cls, ref);
  const [stubType, type] = [own && ownTypeOf(own), inheritedTypeOf(self.cls, base)];
  const args = callOf(node)?.arguments;
  const takesCall = (signature: ts.Signature): boolean =>
    acceptsArguments(signature, args ?? [], codebase.checker);
  const compiles =
    isJavaScript(node) || !stubType || !args || !!type?.getCallSignatures().some(takesCall);
  return compiles ? [replace(node.expression, 'super')] : undefined;
}
