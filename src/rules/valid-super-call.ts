import { describeContract } from '../contracts/contract';
import { type Body, constructorBodyOf, halvesOf, ownBodyOf } from '../effects/bodies';
import { superText } from '../fixes/style';
import { nameOfKey } from '../hierarchy/keys';
import { baseOf, ownerNameOf } from '../hierarchy/member-traits';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import type { LintedFile } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { mistakenSuperCall } from '../super-calls/hooks';
import { type RequiredCall, requiredCallOf } from '../super-calls/required-calls';
import { excerptOf } from '../syntax/excerpt';
import { enclosingFunction, isAsync, isInLoop } from '../syntax/functions';
import { workBeside } from './valid-super-call/call-order';
import { type CallSite, callSitesOf, directCallSitesOf } from './valid-super-call/call-sites';
import { droppedArgumentOf } from './valid-super-call/dropped-arguments';
import { droppedResultOf } from './valid-super-call/dropped-results';
import {
  awaitInNewAsync,
  callOwnName,
  forwardArguments,
  moveCall,
  prefixCall,
  returnResult,
} from './valid-super-call/fixes';
import { ownSuperCallsOf } from './valid-super-call/own-calls';
import { repeatedCalls } from './valid-super-call/repeated-calls';

type MessageId =
  | 'awaitIt'
  | 'callOwn'
  | 'droppedArgument'
  | 'floatingPromise'
  | 'forwardIt'
  | 'lostResult'
  | 'moveIt'
  | 'outOfOrder'
  | 'returnIt'
  | 'runsTwice'
  | 'voidIt'
  | 'wrongHook';

type File = LintedFile<MessageId>;

function checkCalls(file: File, member: Member, base: Member, body: Body): void {
  const data = { name: member.name, call: superText(member.name), base: ownerNameOf(base) };
  const calls = ownSuperCallsOf(member, body);
  if (!calls[0]) {
    const mistake = mistakenSuperCall(member, body);
    if (!mistake) return;
    file.report({
      node: mistake.access,
      messageId: 'wrongHook',
      data: { ...data, called: superText(nameOfKey(mistake.key)) },
      suggest: [{ messageId: 'callOwn', data, fix: callOwnName(mistake, member) }],
    });
    return;
  }
  const dropped = droppedArgumentOf(base, body, calls);
  if (dropped) {
    const fix = forwardArguments(dropped, calls, member, base);
    file.report({
      node: calls[0].node,
      messageId: 'droppedArgument',
      data: { ...data, argument: dropped.name },
      suggest: [{ messageId: 'forwardIt', data: { argument: dropped.name }, fix }],
    });
  }
  for (const use of calls) {
    const { node, invocation } = use;
    const droppedResult = droppedResultOf(use, member, base);
    if (droppedResult === 'result') {
      const suggest = [
        { messageId: 'returnIt' as const, fix: returnResult(invocation.call, body) },
      ];
      file.report({ node, messageId: 'lostResult', data, suggest });
    } else if (droppedResult === 'promise') {
      const { call } = invocation;
      const remedy = isAsync(enclosingFunction(call) ?? call)
        ? { fix: prefixCall(call, 'await') }
        : {
            suggest: [
              { messageId: 'awaitIt' as const, fix: awaitInNewAsync(call, body) },
              { messageId: 'voidIt' as const, fix: prefixCall(call, 'void') },
            ],
          };
      file.report({ node, messageId: 'floatingPromise', data, ...remedy });
    }
  }
}

function checkRepeats(file: File, runs: CallSite[], what: string): void {
  if (runs.length < 2 && !runs.some(({ node }) => isInLoop(node))) return;
  file.withCodePaths((paths) => {
    for (const { callee } of repeatedCalls(runs, paths)) {
      file.report({ node: callee, messageId: 'runsTwice', data: { what } });
    }
  });
}

function checkOrder(file: File, { member, half, contract }: RequiredCall, body: Body): void {
  const order = contract?.order;
  if (!contract || !order) return;
  const target = { key: member.key, half };
  const runs = directCallSitesOf(body, target);
  const work = workBeside(callSitesOf(body, target), body);
  file.withCodePaths((paths) => {
    for (const run of runs) {
      const intruder = work.find((each) =>
        order === 'first' ? paths.canFollow(each, run.node) : paths.canFollow(run.node, each),
      );
      if (!intruder) continue;
      const fix = runs.length === 1 ? moveCall(run, order, body) : undefined;
      file.report({
        node: run.callee,
        messageId: 'outOfOrder',
        data: {
          order,
          base: contract.ownerName,
          contract: describeContract(contract),
          work: excerptOf(intruder),
          when: order === 'first' ? 'before' : 'after',
        },
        suggest: [{ messageId: 'moveIt', data: { order }, fix }],
      });
    }
  });
}

export default createRule<[], MessageId>({
  name: 'valid-super-call',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow super calls that are present but wrong',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      wrongHook:
        '`{{name}}` calls `{{called}}()` and never `{{call}}()`, so the wrong hook of its base runs.',
      droppedArgument:
        "`{{base}}`'s `{{name}}` uses `{{argument}}`, but what callers pass for it never gets there. Accept it and pass it on.",
      floatingPromise:
        "`{{base}}`'s `{{name}}` returns a promise that nothing waits for, so this override can finish first, and a failure goes unhandled. Await it or return it.",
      lostResult:
        "`{{base}}`'s `{{name}}` returns a result, but this override drops it, so callers get `undefined`. Return it.",
      runsTwice: 'This can run {{what}} a second time on one path. Run it once.',
      outOfOrder:
        '`{{base}}` requires this call to come {{order}} ({{contract}}), but `{{work}}` runs {{when}} it.',
      callOwn: 'Call `{{call}}` instead.',
      forwardIt: 'Pass `{{argument}}` on.',
      awaitIt: 'Make the method async and await the call.',
      voidIt: 'Mark the promise as ignored with `void`.',
      returnIt: 'Return the result.',
      moveIt: 'Make the call {{order}}.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const body of file.subclasses.flatMap((cls) => constructorBodyOf(cls) ?? [])) {
        checkRepeats(file, callSitesOf(body, 'constructor'), "the parent's constructor");
      }
      for (const member of file.subclassMembers) {
        const base = baseOf(member);
        for (const half of base ? halvesOf(member) : []) {
          const body = ownBodyOf(member, half);
          if (!base || !body || half === 'get') continue;
          if (half === 'method') checkCalls(file, member, base, body);
          const required = requiredCallOf(member, half);
          if (!required) continue;
          const what = `\`${ownerNameOf(base)}\`'s \`${member.name}\``;
          checkRepeats(file, callSitesOf(body, { key: member.key, half }), what);
          checkOrder(file, required, body);
        }
      }
    }),
});
