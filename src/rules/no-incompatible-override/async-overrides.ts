// An `async` override of a step that an ancestor's code does not wait for.
import { isThenableType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { ownStagesOf } from '../../construction/construction-order';
import { type Body, type Code, findRuntimeMember, ownBodiesOf, ownBodyOf, runtimeBaseOf, runtimeChainOf, runtimeParentOf } from '../../effects/bodies';
import { isPromise, resultOf } from '../../effects/results';
import { possibleUsesOf, type SelfUse, selfUsesOf, summaryOf } from '../../effects/summary';
import { conditionOf } from '../../flow/conditions';
import { canFollow } from '../../flow/paths';
import { failureOnUndefined, unguardedReadsOf } from '../../flow/unguarded-reads';
import { isDiscarded } from '../../flow/value-uses';
import type { Member } from '../../hierarchy/model';
import { placeOf } from '../../linting/describe-uses';
import type { Finding } from '../../linting/linted-file';
import { signaturesOf } from '../../members/member-traits';
import { membersOf } from '../../members/members';
import { isPrivateName, nameOfKey } from '../../symbols/keys';
import { ownNameOf } from '../../syntax/classes';
import { accessedName, accessOn, isAssignment, isBinary, pauses, shortCircuits, wrapped } from '../../syntax/expressions';
import { enclosingFunction, isAsync, referencesTo } from '../../syntax/functions';
import { dottedPathOf } from '../../variables/same-code';

export type UnawaitedUse = Finding<'asyncEffect' | 'asyncResult'>;

export function unawaitedUseOf(member: Member): UnawaitedUse | undefined {
  const body = ownBodyOf(member);
  const base = body && isAsync(body.fn) && !body.fn.asteriskToken && runtimeBaseOf(member);
  if (!base || base.kind !== 'method' || mayPromise(base)) return undefined;
  const citing = (messageId: UnawaitedUse['messageId'], { key, name }: SelfUse): UnawaitedUse => {
    const data = { name: member.name, field: nameOfKey(key), place: placeOf(name) };
    return { node: member.nameNode, messageId, data };
  };
  const late = keysSetAfterPause(body);
  for (const caller of inheritedCodeOf(member)) {
    const uses = selfUsesOf(caller);
    for (const call of uses.filter(({ key, isCalled }) => key === member.key && isCalled)) {
      const node = call.invocation?.call;
      if (!node || call.isOnParent) continue;
      if (isUsedAtOnce(node)) return citing('asyncResult', call);
      const read =
        isDiscarded(node) &&
        uses.find(
          (use) =>
            late.has(use.key) &&
            use.reads &&
            !use.isDeferred &&
            canFollow(caller.code, node, use.node) &&
            unguardedReadsOf(use.node).length > 0,
        );
      if (read) return citing('asyncEffect', read);
    }
  }
  return undefined;
}

function mayPromise(base: Member): boolean {
  const { checker } = base.owner.codebase;
  const type = signaturesOf(base)[0]?.type;
  const parts = checker && type ? unionConstituents(checker.getTypeFromTypeNode(type)) : [];
  return (
    isPromise(resultOf(base)) ||
    parts.some((part) => !!checker && !!type && isThenableType(checker, type, part))
  );
}

function keysSetAfterPause(body: Body): Set<string> {
  const pause = summaryOf(body).interruptions.find(pauses);
  const writes = possibleUsesOf(body).filter(({ writes }) => writes);
  const isLate = ({ node }: SelfUse): boolean => !!pause && wrapped(node).parent.end >= pause.end;
  const early = new Set(writes.filter((use) => !isLate(use)).map(({ key }) => key));
  return new Set(writes.map(({ key }) => key).filter((key) => !early.has(key)));
}

/** The ancestors' constructors, and those of their members that the class does not replace. */
function inheritedCodeOf({ owner, isStatic }: Member): Code[] {
  const code: Code[] = [];
  for (const link of runtimeChainOf(runtimeParentOf(owner))) {
    const inherited = membersOf(link).filter(
      (each) =>
        each.isStatic === isStatic &&
        (isPrivateName(each) || findRuntimeMember(owner, each)?.node === each.node),
    );
    code.push(...(isStatic ? [] : ownStagesOf(link)), ...inherited.flatMap(ownBodiesOf));
  }
  return code;
}

/** Whether code tests a result, computes with it or looks into it, and never treats it as a promise. */
function isUsedAtOnce(call: ts.CallExpression): boolean {
  const { parent } = wrapped(call);
  const variable = ts.isVariableDeclaration(parent) ? ownNameOf(parent) : undefined;
  const scope = variable && enclosingFunction(call)?.body;
  const reads = scope ? referencesTo(variable.text, scope) : [call];
  return reads.some(readsAsPlainValue) && !reads.some(allowsPromise);
}

function readsAsPlainValue(read: ts.Node): boolean {
  const node = wrapped(read);
  const { parent } = node;
  const computes =
    ts.isBinaryExpression(parent) &&
    !isAssignment(parent) &&
    !shortCircuits(parent) &&
    !isBinary(parent, ts.SyntaxKind.CommaToken);
  return (
    computes ||
    conditionOf(parent) === node ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isSpreadAssignment(parent) ||
    (shortCircuits(parent) && readsAsPlainValue(parent)) ||
    !!failureOnUndefined(read)
  );
}

function allowsPromise(read: ts.Node): boolean {
  let node = wrapped(read);
  while (shortCircuits(node.parent)) node = wrapped(node.parent);
  const { parent } = node;
  const access = accessOn(read);
  return (
    ts.isAwaitExpression(parent) ||
    isBinary(parent, ts.SyntaxKind.InstanceOfKeyword) ||
    (ts.isForOfStatement(parent) && !!parent.awaitModifier) ||
    (ts.isCallExpression(parent) && /promise|thenable/i.test(dottedPathOf(parent.expression))) ||
    (!!access && ['then', 'catch', 'finally'].includes(accessedName(access) ?? ''))
  );
}
