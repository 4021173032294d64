import * as analysis from '../analysis';
import type { Body, BodyRole, CallSite, RequiredCall } from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import {
  createRule,
  type Finding,
  type LintedFile,
  parentCallText,
  REPLACES_MESSAGES,
  suggestReplaces,
} from '../eslint';
import { excerptOf } from '../util';
import { constructorFindingOf } from './valid-super-call/constructor-arguments';
import { argumentFindingsOf } from './valid-super-call/dropped-arguments';
import { getterFindingsOf, resultFindingsOf } from './valid-super-call/dropped-results';
import { recursionFindingsOf } from './valid-super-call/endless-recursion';
import { moveCall } from './valid-super-call/move-call';
import { type Override, ownSuperCallsOf, withCalledAncestor } from './valid-super-call/overrides';
import { superFieldFindingsIn } from './valid-super-call/super-fields';
import { teardownFindingsOf } from './valid-super-call/use-after-teardown';
import { nameFindingsOf } from './valid-super-call/wrong-names';

const messages = {
  wrongHook:
    '`{{name}}` calls `{{called}}` and never `{{call}}`, so the wrong inherited method runs. Call `{{call}}` instead.',
  callsItself:
    "`{{name}}` runs itself again on every path, so it overflows the stack. Use `{{call}}` to reach `{{base}}`'s version.",
  superField:
    '`{{call}}` is `undefined`: `{{name}}` is a field of `{{base}}`, and `super` only finds methods and accessors. {{advice}}',
  nullParent:
    '`{{name}}` extends `null`, so there is no constructor to call, and `super()` throws. Extend a class, or return an object in place of the call.',
  droppedArgument:
    "`{{base}}`'s `{{name}}` uses the argument `{{argument}}`, but this override drops it{{evidence}}. Pass it on to `{{call}}`.",
  ignoredParameter:
    'This constructor accepts `{{argument}}` and then ignores it, although `{{base}}` takes it. Pass it on to `{{call}}`.',
  unpassedOptions:
    'This constructor keeps `{{argument}}` to itself, although `{{base}}` takes such options too and now gets none. Pass them on to `{{call}}`.',
  extraArgument:
    '{{callee}} has no parameter for this argument, so its value is lost. Remove it, or add the parameter.',
  unspreadRest:
    '`{{argument}}` is passed on as one array, so the parent gets a single argument in place of each. Write `...{{argument}}`.',
  callForApply:
    '`call` passes `arguments` on as one object, so the parent gets a single argument in place of each. Use `apply`.',
  floatingPromise:
    "Nothing waits for the promise of `{{call}}`, so `{{name}}` can finish before `{{base}}`'s work does{{evidence}}. Await it or return it.",
  promiseAsValue:
    "`{{base}}`'s `{{name}}` returns a promise, which is used here as if it were the result. Wait for it first.",
  lostResult:
    "`{{base}}`'s `{{name}}` returns a result, but this override drops it, so callers get `undefined`{{evidence}}. Return it.",
  idleGenerator:
    "`{{base}}`'s `{{name}}` is a generator, so none of it runs until its result is iterated. Use `yield*`, or return it.",
  afterTeardown:
    '`{{call}}` clears `{{field}}`, which `{{use}}` needs afterwards. Call `{{call}}` last.',
  runsTwice: 'This can run {{what}} a second time. Call it once.',
  outOfOrder:
    '`{{base}}` requires this call to come {{order}} ({{contract}}), but `{{work}}` runs {{when}} it. Make the call {{order}}.',
  callOwn: 'Call `{{call}}` instead.',
  forwardIt: 'Pass `{{argument}}` on.',
  spreadIt: 'Spread `{{argument}}`.',
  useApply: 'Use `apply`.',
  iterateIt: 'Pass on what it yields.',
  awaitIt: 'Await the call.',
  voidIt: 'Mark the promise as ignored with `void`.',
  returnIt: 'Return the result.',
  moveIt: 'Make the call {{order}}.',
  ...REPLACES_MESSAGES,
};

type MessageId = keyof typeof messages;
type File = LintedFile<MessageId>;

/** The findings that `@replaces` silences. */
const SILENCED_BY_REPLACES: MessageId[] = ['droppedArgument', 'lostResult'];

function checkRepeats(
  file: File,
  sites: CallSite[],
  body: Body,
  what: string,
  isOncePerObject = true,
): void {
  for (const { callee } of analysis.repeatedCalls(sites, body, isOncePerObject)) {
    file.report({ node: callee, messageId: 'runsTwice', data: { what } });
  }
}

function checkSuperCalls(file: File, override: Override, role: BodyRole): void {
  const { member, body, data } = override;
  const recursion = recursionFindingsOf(override);
  recursion.forEach(file.report);
  if (recursion.length > 0) return;
  const calls = role === 'method' ? ownSuperCallsOf(member, body) : [];
  const findings: Finding<MessageId>[] = [
    ...(role === 'get' ? getterFindingsOf(override) : []),
    ...(role === 'method' && calls.length === 0 ? nameFindingsOf(override) : []),
    ...argumentFindingsOf(override, calls),
    ...calls.flatMap((call) => resultFindingsOf(withCalledAncestor(override, call), call)),
    ...calls.flatMap((call) => teardownFindingsOf(override, call)),
  ];
  for (const finding of findings) {
    const optOut = SILENCED_BY_REPLACES.includes(finding.messageId)
      ? [suggestReplaces(member, file.source)]
      : [];
    file.report({ ...finding, suggest: [...(finding.suggest ?? []), ...optOut] });
  }
  const required = role === 'get' ? undefined : analysis.requiredCallOf(member, role);
  if (!required) return;
  const what = `\`${data.base}\`'s \`${data.name}\``;
  // A call that skips the parent runs other code, and no-skipped-super reports it.
  const skipping = calls.filter(
    (call) => withCalledAncestor(override, call).base.node !== override.base.node,
  );
  const sites = analysis
    .callSitesOf(body, { ...member, role })
    .filter(({ callee }) => skipping.every(({ node }) => node !== callee));
  checkRepeats(file, sites, body, what, !!required.contract);
  checkOrder(file, required, body);
}

function checkOrder(file: File, { member, role, contract }: RequiredCall, body: Body): void {
  const order = contract?.order;
  if (!contract || !order) return;
  const target = { key: member.key, role };
  for (const { site, intruder } of analysis.callsOutOfOrder(body, target, order)) {
    const isOnlyCall = analysis.directCallSitesOf(body, target).length === 1;
    const fix = isOnlyCall ? moveCall(site, order, body) : undefined;
    const [work, when] = [excerptOf(intruder), order === 'first' ? 'before' : 'after'];
    file.report({
      node: site.callee,
      messageId: 'outOfOrder',
      data: { ...classes.messageDataOf(contract), order, work, when },
      suggest: [{ messageId: 'moveIt', data: { order }, fix }],
    });
  }
}

export default createRule<[], MessageId>({
  name: 'valid-super-call',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow super calls that are present but wrong',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  check(file) {
    for (const cls of file.subclasses) {
      const body = analysis.constructorBodyOf(cls);
      if (!body) continue;
      const sites = analysis.callSitesOf(body, 'constructor');
      checkRepeats(file, sites, body, "the parent's constructor");
      for (const call of analysis.parentConstructorCalls(body)) {
        // A constructor function may also run others than its parent.
        if (!ast.isSuper(call.expression) && !sites.some(({ node }) => node === call)) continue;
        const finding = constructorFindingOf(call, body);
        if (finding) file.report(finding);
      }
    }
    superFieldFindingsIn(file.source, file.codebase).forEach(file.report);
    for (const member of file.subclassMembers) {
      const base = classes.baseOf(member);
      if (!base) continue;
      for (const role of analysis.bodyRolesOf(member)) {
        const body = analysis.ownBodyOf(member, role);
        if (!body) continue;
        const call = parentCallText(body, body.fn, member.name);
        const data = { name: member.name, call, base: classes.ownerNameOf(base) };
        checkSuperCalls(file, { member, base, body, data }, role);
      }
    }
  },
});
