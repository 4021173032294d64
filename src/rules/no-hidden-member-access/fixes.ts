import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Hiding, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { Contract, Member, Receiver, TypedCodebase } from '../../classes';
import { type Edit, insertAt, isIdentifierText, type Repair, replace } from '../../eslint';
import { isInLibrary } from '../../program';

/** Rewrites a use of a hidden member to the one that its tag links to, where that fits. */
export function useReplacement(
  use: MemberUse,
  receiver: Receiver,
  contract: Contract,
  codebase: TypedCodebase,
): Repair | undefined {
  const [link, ...otherLinks] = contract.links ?? [];
  const linked =
    link && otherLinks.length === 0 ? classes.linkedMemberOf(link, contract.owner) : undefined;
  const replacement = linked && classes.findMember(receiver.cls, { ...receiver, key: linked.key });
  const hidden = classes.findMember(receiver.cls, { ...receiver, key: use.key });
  const object = analysis.objectOfUse(use);
  if (
    !replacement ||
    !hidden ||
    ![hidden, replacement].every(({ owner }) => classes.isTyped(owner.codebase)) ||
    !object ||
    ast.isSuper(object) ||
    !isIdentifierText(replacement.key) ||
    analysis.reasonsHidden(receiver.cls, replacement).length > 0 ||
    !isAccessible(replacement, object, codebase) ||
    !fitsUse(use, object, hidden, replacement, codebase.checker) ||
    mayLeadTo(use.node, replacement, receiver, codebase)
  ) {
    return undefined;
  }
  const edits = renameUse(use, replacement.key);
  return edits && { edits, isSafe: meansTheSame(use, hidden, replacement) };
}

/** Types cannot tell `copy(from, to)` from `copyTo(to, from)`, so the names must agree too. */
function meansTheSame({ node }: MemberUse, hidden: Member, replacement: Member): boolean {
  const args = ast.callOf(node)?.arguments;
  const count = args?.some(ts.isSpreadElement) ? undefined : args?.length;
  // One of `...items` is an `item`.
  const [before = [], after = []] = [hidden, replacement].map((member) =>
    classes.signaturesOf(member).map((each) =>
      ast
        .parameterNamesOf(each)
        .slice(0, count)
        .map((name) => name?.replace(/s$/, '')),
    ),
  );
  return after.every((ours) =>
    before.some((theirs) => theirs.every((name, index) => name === (ours[index] ?? ours.at(-1)))),
  );
}

/** Whether a member may reach a node, directly or through helpers, so that the fix would recurse. */
function mayLeadTo(
  node: ts.Node,
  member: Member,
  { cls, isStatic }: Receiver,
  codebase: TypedCodebase,
): boolean {
  const follow = analysis.followCalls<boolean>();
  // Any object may be this one, so every declaration of a name counts.
  const declarationsNamedBy = (access: Access): ts.Node[] => {
    const key = classes.keyOfAccess(access, codebase) ?? '';
    return [...classes.chainOf(cls)].flatMap(
      (link) => classes.ownMember(link, { key, isStatic })?.declarations ?? [],
    );
  };
  const calleesOf = (code: ts.Node): ts.Node[] => [
    ...ast.findAll(code, ast.isAccess).flatMap(declarationsNamedBy),
    ...ast
      .findAll(code, ts.isCallExpression)
      .flatMap(
        (call) => classes.symbolOf(ast.targetOf(call), codebase.checker)?.declarations ?? [],
      ),
  ];
  const leadsThere = (code: ts.Node): boolean =>
    ast.contains(code, node) ||
    (!isInLibrary(code) && !!follow(code, () => calleesOf(code).some(leadsThere), true));
  return member.declarations.some(leadsThere);
}

function isAccessible(member: Member, object: ts.Expression, codebase: TypedCodebase): boolean {
  const visibility = classes.visibilityOfMember(member);
  if (visibility === 'public') return true;
  const self = ast.isThis(object) ? classes.thisAt(object, codebase) : undefined;
  return (
    !!self &&
    (visibility === 'private'
      ? self.cls === member.owner
      : classes.isOrExtends(self.cls, member.owner))
  );
}

function fitsUse(
  use: MemberUse,
  object: ts.Expression,
  hidden: Member,
  replacement: Member,
  checker: ts.TypeChecker,
): boolean {
  const holder = checker.getNonNullableType(checker.getTypeAtLocation(object));
  const [before, after] = [hidden, replacement].map((member) =>
    classes.propertyTypeOf(holder, member),
  );
  if (!before || !after) return false;
  const call = ast.callOf(use.node);
  if (call)
    return after.getCallSignatures().some((signature) => fitsCall(signature, call, checker));
  const { reads, writes } = analysis.usageOfUse(use);
  const isWritable =
    replacement.kind === 'accessor'
      ? !!replacement.setter
      : replacement.kind === 'field' &&
        !ast.hasModifier(replacement.node, ts.SyntaxKind.ReadonlyKeyword);
  const [was, is] = [hidden, replacement].map(({ node }) => checker.getTypeAtLocation(node));
  const keepsNull = !was || !is || is === after || was !== before;
  return (
    (hidden.kind === 'method') === (replacement.kind === 'method') &&
    (!reads || (keepsNull && checker.isTypeAssignableTo(after, before))) &&
    (!writes || (isWritable && checker.isTypeAssignableTo(before, after)))
  );
}

function fitsCall(
  signature: ts.Signature,
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): boolean {
  const result = signature.getReturnType();
  // A promise in place of a plain result would be left floating.
  const keepsResult = ast.statementOf(call)
    ? !result.getProperty('then') || !!checker.getTypeAtLocation(call).getProperty('then')
    : checker.isTypeAssignableTo(result, checker.getTypeAtLocation(call));
  return (
    !call.typeArguments &&
    keepsResult &&
    classes.acceptsArguments(signature, call.arguments, checker)
  );
}

function renameUse({ node, name }: MemberUse, key: string): Edit[] | undefined {
  if (ts.isStringLiteralLike(name))
    return [{ start: name.getStart() + 1, end: name.end - 1, text: key }];
  if (ast.isAccess(node))
    return ts.isPropertyAccessExpression(node) ? [replace(name, key)] : undefined;
  if (!ts.isIdentifier(name)) return undefined;
  const isShorthand = ts.isBindingElement(node)
    ? !node.propertyName
    : ts.isShorthandPropertyAssignment(node);
  return [isShorthand ? insertAt(name.getStart(), `${key}: `) : replace(name, key)];
}

/** `super.m` for `this.m` inside the class that hides `m`. */
export function goThroughSuper(
  use: MemberUse,
  hiding: Hiding,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { node, key } = use;
  if (!ast.isAccess(node) || !ast.isThisKeyword(node.expression) || node.questionDotToken)
    return undefined;
  const self = classes.thisAt(node, codebase);
  const parent =
    self?.cls === hiding.by && hiding.cause !== 'omitted' ? classes.parentOf(self.cls) : undefined;
  if (!self || !parent || !ast.allowsSuper(node)) return undefined;
  const ref = { key, isStatic: self.isStatic };
  const base = classes.findEffectiveMember(parent, ref);
  const reading = base?.kind === 'accessor' ? 'get' : 'method';
  const role = analysis.usageOfUse(use).writes ? 'set' : reading;
  if (
    !base ||
    !analysis.isReachableBySuper(base, role) ||
    analysis.reasonsHidden(parent, ref).length > 0
  )
    return undefined;
  // The stub may take fewer arguments than the real method needs.
  const own = classes.ownMember(self.cls, ref);
  const [stubType, type] = [own && classes.ownTypeOf(own), classes.inheritedTypeOf(self.cls, base)];
  const args = ast.callOf(node)?.arguments;
  const takesCall = (signature: ts.Signature): boolean =>
    classes.acceptsArguments(signature, args ?? [], codebase.checker);
  const compiles =
    ast.isJavaScript(node) || !stubType || !args || !!type?.getCallSignatures().some(takesCall);
  return compiles ? [replace(node.expression, 'super')] : undefined;
}
