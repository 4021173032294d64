// An `async` override of a method that inherited code calls without `await`.
import { isThenableType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, Code, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { fileAndLineOf, type Finding } from '../../eslint';

export type UnawaitedUse = Finding<'asyncEffect' | 'asyncResult'>;

export function unawaitedUseOf(member: Member): UnawaitedUse | undefined {
  const body = analysis.ownBodyOf(member);
  const base =
    body && ast.isAsync(body.fn) && !body.fn.asteriskToken && analysis.runtimeBaseOf(member);
  if (!base || base.kind !== 'method' || mayReturnPromise(base)) return undefined;
  const findingFor = (
    messageId: UnawaitedUse['messageId'],
    { key, name }: SelfUse,
  ): UnawaitedUse => {
    const data = { name: member.name, field: classes.nameOfKey(key), place: fileAndLineOf(name) };
    return { node: member.nameNode, messageId, data };
  };
  const late = keysSetAfterAwait(body);
  for (const caller of inheritedCodeOf(member)) {
    const uses = analysis.selfUsesOf(caller);
    for (const call of uses.filter(({ key, isCalled }) => key === member.key && isCalled)) {
      const node = call.invocation?.call;
      if (!node || call.isOnParent) continue;
      if (isUsedAtOnce(node)) return findingFor('asyncResult', call);
      const read =
        analysis.isDiscarded(node) &&
        uses.find(
          (use) =>
            late.has(use.key) &&
            use.reads &&
            !use.isDeferred &&
            analysis.canFollow(caller.code, node, use.node) &&
            analysis.isUnguardedRead(use.node),
        );
      if (read) return findingFor('asyncEffect', read);
    }
  }
  return undefined;
}

function mayReturnPromise(base: Member): boolean {
  const { checker } = base.owner.codebase;
  const type = classes.signaturesOf(base)[0]?.type;
  const parts = checker && type ? unionConstituents(checker.getTypeFromTypeNode(type)) : [];
  return (
    analysis.isPromise(analysis.resultOf(base)) ||
    parts.some((part) => !!checker && !!type && isThenableType(checker, type, part))
  );
}

function keysSetAfterAwait(body: Body): Set<string> {
  const firstAwait = analysis.summaryOf(body).interruptions.find(ast.isAwaiting);
  const writes = analysis.possibleUsesOf(body).filter(({ writes }) => writes);
  const isLate = ({ node }: SelfUse): boolean =>
    !!firstAwait && ast.outermostWrapper(node).parent.end >= firstAwait.end;
  const early = new Set(writes.filter((use) => !isLate(use)).map(({ key }) => key));
  return new Set(writes.map(({ key }) => key).filter((key) => !early.has(key)));
}

/** The ancestors' constructors, and those of their members that the class does not replace. */
function inheritedCodeOf({ owner, isStatic }: Member): Code[] {
  const code: Code[] = [];
  for (const link of analysis.runtimeAncestorsOf(owner)) {
    const inherited = classes
      .membersOf(link)
      .filter(
        (each) =>
          each.isStatic === isStatic &&
          (classes.isPrivateName(each) ||
            analysis.findRuntimeMember(owner, each)?.node === each.node),
      );
    code.push(
      ...(isStatic ? [] : analysis.ownStagesOf(link)),
      ...inherited.flatMap(analysis.ownBodiesOf),
    );
  }
  return code;
}

/** Whether code tests, computes with or reads from a result, and never treats it as a promise. */
function isUsedAtOnce(call: ts.CallExpression): boolean {
  const { parent } = ast.outermostWrapper(call);
  const variable = ts.isVariableDeclaration(parent) ? ast.ownNameOf(parent) : undefined;
  const scope = variable && ast.enclosingFunction(call)?.body;
  const reads = scope ? ast.referencesTo(variable.text, scope) : [call];
  return reads.some(readsAsPlainValue) && !reads.some(allowsPromise);
}

function readsAsPlainValue(read: ts.Node): boolean {
  const node = ast.outermostWrapper(read);
  const { parent } = node;
  const computes =
    ts.isBinaryExpression(parent) &&
    !ast.isAssignment(parent) &&
    !ast.shortCircuits(parent) &&
    !ast.isBinary(parent, ts.SyntaxKind.CommaToken);
  return (
    computes ||
    analysis.conditionOf(parent) === node ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ast.shortCircuits(parent) && readsAsPlainValue(parent)) ||
    !!analysis.failureOnUndefined(read)
  );
}

function allowsPromise(read: ts.Node): boolean {
  let node = ast.outermostWrapper(read);
  while (ast.shortCircuits(node.parent)) node = ast.outermostWrapper(node.parent);
  const { parent } = node;
  const access = ast.accessOn(read);
  return (
    ts.isAwaitExpression(parent) ||
    ast.isBinary(parent, ts.SyntaxKind.InstanceOfKeyword) ||
    (ts.isForOfStatement(parent) && !!parent.awaitModifier) ||
    (ts.isCallExpression(parent) &&
      /promise|thenable/i.test(ast.dottedPathOf(parent.expression))) ||
    (!!access && ['then', 'catch', 'finally'].includes(ast.accessedName(access) ?? ''))
  );
}
