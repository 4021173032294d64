import ts from 'typescript';
import { describeContract } from '../contracts/contract';
import {
  type Body,
  constructorBodyOf,
  type Half,
  halvesOf,
  ownBodyOf,
  runningBaseOf,
} from '../effects/bodies';
import { addParentheses } from '../fixes/add-parentheses';
import { superText } from '../fixes/style';
import { extendsNull, parentOf } from '../hierarchy/ancestors';
import { nameOfKey } from '../hierarchy/keys';
import { baseOf, ownerNameOf } from '../hierarchy/member-traits';
import { ownMember } from '../hierarchy/members';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { REPORT_HAZARDS } from '../linting/hazard-option';
import { type LintedFile, remedyOf } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { useOfClearedField } from '../super-calls/cleared-fields';
import { isTeardown } from '../super-calls/lifecycle-names';
import { mistakenSuperCall } from '../super-calls/mistaken-calls';
import { lossWithout, type RequiredCall, requiredCallOf } from '../super-calls/required-calls';
import { isNeverCalled, parentConstructorCalls, superUsesIn } from '../super-calls/super-uses';
import { excerptOf } from '../syntax/excerpt';
import { isInLoop } from '../syntax/functions';
import { isJavaScript } from '../syntax/modifiers';
import { citeUse, type Harm, harmTo } from '../uses/reaching-uses';
import { statementsAfter, workBeside } from './valid-super-call/call-order';
import { type CallSite, callSitesOf, directCallSitesOf } from './valid-super-call/call-sites';
import {
  ignoredParameterOf,
  inheritedConstructorOf,
} from './valid-super-call/constructor-arguments';
import { droppedArgumentOf, passesArgument } from './valid-super-call/dropped-arguments';
import {
  droppedGetterValueOf,
  droppedResultOf,
  isRacedBy,
  takesResult,
} from './valid-super-call/dropped-results';
import { extraArgumentOf } from './valid-super-call/extra-arguments';
import { moveCall } from './valid-super-call/move-call';
import { type OwnSuperCall, ownSuperCallsOf } from './valid-super-call/own-calls';
import { repeatedCalls } from './valid-super-call/repeated-calls';
import { appendArgument, callOwnName, forwardArguments } from './valid-super-call/rewrite-call';
import { fieldsReadThroughSuper } from './valid-super-call/super-fields';
import { awaitCall, delegateTo, prefixCall, returnResult } from './valid-super-call/take-result';

type MessageId =
  | 'addParentheses'
  | 'afterTeardown'
  | 'awaitIt'
  | 'callOwn'
  | 'droppedArgument'
  | 'extraArgument'
  | 'floatingPromise'
  | 'forwardIt'
  | 'idleGenerator'
  | 'ignoredParameter'
  | 'iterateIt'
  | 'lostResult'
  | 'moveIt'
  | 'noParentheses'
  | 'nullParent'
  | 'outOfOrder'
  | 'returnIt'
  | 'runsTwice'
  | 'superField'
  | 'voidIt'
  | 'wrongHook';
type File = LintedFile<MessageId>;

/** A method that replaces an inherited one, with the words that its messages share. */
interface Override {
  member: Member;
  base: Member;
  body: Body;
  data: { name: string; call: string; base: string };
  reportHazards: boolean;
}

/** For a message: the use that is hurt, nothing where none is in sight, or undefined for no harm. */
function evidenceOf(
  harm: Harm | undefined,
  action: string,
  isReportedAnyway: boolean,
): string | undefined {
  if (harm?.use) return `: ${citeUse(harm.use, action)}`;
  return harm || isReportedAnyway ? '' : undefined;
}

function checkName(file: File, { member, body, data }: Override): void {
  const mistake = mistakenSuperCall(member, body);
  if (mistake) {
    file.report({
      node: mistake.access,
      messageId: 'wrongHook',
      data: { ...data, called: superText(nameOfKey(mistake.key)) },
      suggest: [{ messageId: 'callOwn', data, fix: callOwnName(mistake, member) }],
    });
  }
  const uncalled = superUsesIn(body).find((use) => use.key === member.key && isNeverCalled(use));
  if (!uncalled || baseOf(member)?.kind !== 'method') return;
  const required = requiredCallOf(member, 'method');
  // Where the call is required, require-super-init reports that it is missing.
  if (required && lossWithout(required, body)) return;
  const suggest = [{ messageId: 'addParentheses' as const, fix: addParentheses(uncalled, member) }];
  file.report({ node: uncalled.node, messageId: 'noParentheses', data, suggest });
}

function checkArguments(file: File, override: Override, calls: OwnSuperCall[]): void {
  const { member, base, body, data, reportHazards } = override;
  for (const { invocation } of isJavaScript(body.fn) ? calls : []) {
    const running = invocation.form === 'apply' ? undefined : runningBaseOf(member);
    const node = extraArgumentOf(invocation.args, body.fn, running?.fn);
    const callee = `\`${data.base}\`'s \`${data.name}\``;
    if (node) file.report({ node, messageId: 'extraArgument', data: { callee } });
  }
  const dropped = droppedArgumentOf(base, body, calls);
  if (!dropped || !calls[0]) return;
  const { name: argument, position, isAccepted } = dropped;
  const harm = harmTo(member, (use) => passesArgument(use, position));
  const evidence = evidenceOf(harm, 'passes it', reportHazards || isAccepted);
  if (evidence === undefined) return;
  const fix = forwardArguments(dropped, calls, member, base);
  file.report({
    node: calls[0].node,
    messageId: 'droppedArgument',
    data: { ...data, argument, evidence },
    suggest: [{ messageId: 'forwardIt', data: { argument }, fix }],
  });
}

function checkResult(file: File, override: Override, call: OwnSuperCall): void {
  const { member, base, body, data, reportHazards } = override;
  const dropped = droppedResultOf(call, member, base);
  if (!dropped) return;
  const { kind, expression } = dropped;
  if (kind === 'idleGenerator') {
    const suggest = [{ messageId: 'iterateIt' as const, fix: delegateTo(expression, body) }];
    file.report({ node: call.node, messageId: kind, data, suggest });
    return;
  }
  const harm = harmTo(member, (use) => takesResult(use, kind));
  const action = kind === 'lostResult' ? 'uses it' : 'relies on it';
  const evidence = evidenceOf(harm, action, reportHazards || isRacedBy(dropped));
  if (evidence === undefined) return;
  const finding = { node: call.node, messageId: kind, data: { ...data, evidence } };
  if (kind === 'lostResult') {
    file.report({
      ...finding,
      suggest: [{ messageId: 'returnIt', fix: returnResult(expression, body) }],
    });
    return;
  }
  const { fix, suggest = [] } = remedyOf(awaitCall(expression, base, body), 'awaitIt');
  const ignore = { messageId: 'voidIt' as const, fix: prefixCall(expression, 'void') };
  file.report({ ...finding, fix, suggest: fix ? [] : [...suggest, ignore] });
}

function checkGetter(file: File, { member, body, data }: Override): void {
  const node = droppedGetterValueOf(member, body)?.node;
  if (!node) return;
  const suggest = [{ messageId: 'returnIt' as const, fix: returnResult(node, body) }];
  file.report({ node, messageId: 'lostResult', data: { ...data, evidence: '' }, suggest });
}

function checkTeardown(file: File, { member, body, data }: Override, call: OwnSuperCall): void {
  const use = useOfClearedField(statementsAfter(call.invocation.call), member);
  if (!use) return;
  const fix = moveCall({ node: call.invocation.call, callee: call.node }, 'last', body);
  file.report({
    node: call.node,
    messageId: 'afterTeardown',
    data: { ...data, field: nameOfKey(use.key), use: excerptOf(use.node) },
    suggest: [{ messageId: 'moveIt', data: { order: 'last' }, fix }],
  });
}

function checkConstructor(file: File, body: Body): void {
  const { cls, fn } = body;
  checkRepeats(file, callSitesOf(body, 'constructor'), "the parent's constructor", true);
  for (const call of ts.isConstructorDeclaration(fn) ? parentConstructorCalls(body) : []) {
    const node = call.expression;
    if (extendsNull(cls)) file.report({ node, messageId: 'nullParent', data: { name: cls.name } });
    const base = parentOf(cls)?.name;
    if (base === undefined) continue;
    const ignored = ignoredParameterOf(call, body);
    if (ignored) {
      const data = { base, argument: ignored.name };
      const fix = ignored.isNext ? appendArgument(call, ignored.name) : undefined;
      file.report({
        node,
        messageId: 'ignoredParameter',
        data,
        suggest: [{ messageId: 'forwardIt', data, fix }],
      });
    }
    const extra =
      isJavaScript(fn) && extraArgumentOf(call.arguments, fn, inheritedConstructorOf(cls));
    const callee = `The constructor of \`${base}\``;
    if (extra) file.report({ node: extra, messageId: 'extraArgument', data: { callee } });
  }
}

function checkRepeats(file: File, runs: CallSite[], what: string, isOncePerObject: boolean): void {
  if (runs.length < 2 && !runs.some(({ node }) => isInLoop(node))) return;
  file.withCodePaths((paths) => {
    for (const { callee } of repeatedCalls(runs, paths, isOncePerObject)) {
      file.report({ node: callee, messageId: 'runsTwice', data: { what } });
    }
  });
}

function checkOverride(file: File, override: Override, half: Half): void {
  const { member, body, data } = override;
  if (half === 'get') checkGetter(file, override);
  else if (half === 'method') {
    const calls = ownSuperCallsOf(member, body);
    if (calls.length === 0) checkName(file, override);
    else checkArguments(file, override, calls);
    for (const call of calls) {
      checkResult(file, override, call);
      if (isTeardown(member.key)) checkTeardown(file, override, call);
    }
  }
  const required = half === 'get' ? undefined : requiredCallOf(member, half);
  if (!required) return;
  const runs = callSitesOf(body, { key: member.key, half });
  checkRepeats(file, runs, `\`${data.base}\`'s \`${data.name}\``, !!required.contract);
  checkOrder(file, required, body);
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

export default createRule<[{ reportHazards: boolean }], MessageId>({
  name: 'valid-super-call',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow super calls that are present but wrong',
      recommended: 'recommended',
      strictOptions: { reportHazards: true },
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { reportHazards: REPORT_HAZARDS },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ reportHazards: false }],
    messages: {
      wrongHook:
        '`{{name}}` calls `{{called}}()` and never `{{call}}()`, so the wrong inherited method runs.',
      noParentheses:
        '`{{name}}` names `{{call}}` but never calls it, so the inherited method does not run. Add the parentheses.',
      superField:
        '`{{call}}` is `undefined`: `{{name}}` is a field of `{{base}}`, and `super` only finds methods and accessors. {{advice}}',
      nullParent:
        '`{{name}}` extends `null`, so there is no constructor to call, and `super()` throws.',
      droppedArgument:
        "`{{base}}`'s `{{name}}` uses the argument `{{argument}}`, but this override drops it{{evidence}}. Pass it on to `{{call}}()`.",
      ignoredParameter:
        'This constructor accepts `{{argument}}` and then ignores it, although `{{base}}` takes it. Pass it on to `super()`.',
      extraArgument: '{{callee}} has no parameter for this argument, so its value is lost.',
      floatingPromise:
        "Nothing waits for the promise of `{{call}}()`, so `{{name}}` can finish before `{{base}}`'s work does{{evidence}}. Await it or return it.",
      lostResult:
        "`{{base}}`'s `{{name}}` returns a result, but this override drops it, so callers get `undefined`{{evidence}}. Return it.",
      idleGenerator:
        "`{{base}}`'s `{{name}}` is a generator, so none of it runs until its result is iterated. Use `yield*`, or return it.",
      afterTeardown:
        '`{{call}}()` clears `{{field}}`, which `{{use}}` needs afterwards. Call `{{call}}()` last.',
      runsTwice: 'This can run {{what}} a second time. Call it once.',
      outOfOrder:
        '`{{base}}` requires this call to come {{order}} ({{contract}}), but `{{work}}` runs {{when}} it.',
      callOwn: 'Call `{{call}}` instead.',
      forwardIt: 'Pass `{{argument}}` on.',
      addParentheses: 'Call it.',
      iterateIt: 'Hand on what it yields.',
      awaitIt: 'Await the call.',
      voidIt: 'Mark the promise as ignored with `void`.',
      returnIt: 'Return the result.',
      moveIt: 'Make the call {{order}}.',
    },
  },
  create: (context, [{ reportHazards }]) =>
    withTypes(context, (file) => {
      for (const cls of file.subclasses) {
        const body = constructorBodyOf(cls);
        if (body) checkConstructor(file, body);
        for (const { node, field } of fieldsReadThroughSuper(cls)) {
          const { name } = field;
          const base = ownerNameOf(field);
          const advice = ownMember(cls, field)
            ? `Make it a method or a getter in \`${base}\`.`
            : 'Read it from `this`.';
          file.report({
            node,
            messageId: 'superField',
            data: { name, call: superText(name), base, advice },
          });
        }
      }
      for (const member of file.subclassMembers) {
        const base = baseOf(member);
        if (!base) continue;
        const data = { name: member.name, call: superText(member.name), base: ownerNameOf(base) };
        for (const half of halvesOf(member)) {
          const body = ownBodyOf(member, half);
          if (body) checkOverride(file, { member, base, body, data, reportHazards }, half);
        }
      }
    }),
});
