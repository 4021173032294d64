import ts from 'typescript';
import * as analysis from '../analysis';
import type { Body, BodyRole, Inference } from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Member } from '../classes';
import {
  booleanOption,
  createRule,
  type LintedFile,
  parentNameOf,
  REPLACES_MESSAGES,
  schemaOf,
  suggestReplaces,
} from '../eslint';
import { addConstructorCall, adviceOnSuperCall } from './require-super-init/add-constructor-call';
import { addOrCorrectCall } from './require-super-init/detached-calls';
import {
  missingCallIn,
  missingParenthesesIn,
  unmarkedReplacementIn,
} from './require-super-init/missing-calls';
import { callOfClassIn, nativeParentOf } from './require-super-init/native-parents';
import {
  lostParentWork,
  sharedParentWork,
  swallowsSuperFailure,
} from './require-super-init/parent-constructor';

const messages = {
  constructorMissing:
    'The constructor of `{{name}}` never calls `super()`, so `new` throws. {{advice}}',
  constructorSometimes:
    'The constructor of `{{name}}` can finish without calling `super()`, and then `new` throws. Call it on every path.',
  swallowedFailure:
    'The constructor of `{{name}}` catches a failure of `super()` and goes on without a `this`, so `new` throws a ReferenceError that hides the cause. Rethrow the error.',
  noParentheses:
    '`{{name}}` names `{{call}}` but never calls it, so the inherited method does not run. Add the parentheses.',
  functionMissing:
    "`{{name}}` never calls `{{base}}.call(this)`, so `{{base}}`'s `{{lost}}` does not run. Add the call.",
  functionSometimes:
    "`{{name}}` can return without calling `{{base}}.call(this)`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
  functionShared:
    "`{{name}}` never calls `{{base}}.call(this)`, so `{{base}}`'s `{{lost}}` runs only for the prototype, and all instances share that value. Add the call.",
  classCalled:
    '`{{base}}` is a class and cannot be called without `new`, so `new {{name}}()` throws. Make `{{name}}` a class that extends it.',
  nativeParent:
    '`{{name}}` never runs the constructor of `{{base}}`, which sets up what the inherited methods need. {{advice}}',
  contractMissing:
    '`{{name}}` never calls `{{call}}`, which `{{base}}` requires ({{contract}}). Add the call.',
  contractSometimes:
    '`{{name}}` can return without calling `{{call}}`, which `{{base}}` requires ({{contract}}). Call it on every path.',
  patchMissing:
    'This replaces `{{name}}` and never runs it, which `{{base}}` requires ({{contract}}). Keep the old method in a variable, and call it.',
  workMissing:
    "`{{name}}` never calls `{{call}}`, so `{{base}}`'s `{{lost}}` does not run. Add the call.",
  workSometimes:
    "`{{name}}` can return without calling `{{call}}`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
  hookMissing:
    "`{{name}}` never calls `{{call}}`, so `{{base}}`'s `{{lost}}` does not run. It is named like a lifecycle hook, and {{reason}}. Add the call, or tag the override `@replaces`.",
  hookSometimes:
    "`{{name}}` can return without calling `{{call}}`, and then `{{base}}`'s `{{lost}}` does not run. It is named like a lifecycle hook, and {{reason}}. Call it on every path.",
  unmarkedReplacement:
    "`{{name}}` replaces `{{base}}`'s version and never calls `{{call}}`. Call it, or tag the override `@replaces`.",

  addCall: "Add the call of the parent's implementation.",
  addParentheses: 'Call it.',
  callOnThis: 'Make the existing call run on `this`.',
  ...REPLACES_MESSAGES,
};

type MessageId = keyof typeof messages;
type File = LintedFile<MessageId>;
type Options = Inference & { checkConstructors: boolean };

function checkNativeParent(file: File, body: Body): void {
  const parent = nativeParentOf(body.cls);
  if (!parent) return;
  const { name: base, isCallable } = parent;
  const advice = isCallable ? `Call \`${base}.call(this)\`.` : 'Make it a class that extends it.';
  file.report({
    node: ast.reportNodeOf(body.fn),
    messageId: 'nativeParent',
    data: { name: body.cls.name, base, advice },
    suggest: isCallable ? [{ messageId: 'addCall', fix: addConstructorCall(body)?.edits }] : [],
  });
}

function checkConstructor(file: File, body: Body): void {
  const { cls, fn } = body;
  const base = parentNameOf(cls) ?? classes.parentOf(cls)?.name ?? '';
  const failing = callOfClassIn(body);
  if (failing) {
    const data = { name: cls.name, base };
    file.report({ node: ast.asInvocation(failing).callee, messageId: 'classCalled', data });
    return;
  }
  const superCalls = analysis.superCallsOf(body, 'constructor');
  const isSwallowed = swallowsSuperFailure(body);
  if (!isSwallowed && !analysis.skipsOnSomePath(superCalls)) return;
  const isClass = ts.isConstructorDeclaration(fn);
  const shared =
    isClass || analysis.callsSuperSomewhere(superCalls) ? undefined : sharedParentWork(body);
  const lost = isClass ? undefined : (shared ?? lostParentWork(body));
  const node = ast.reportNodeOf(fn);
  if (!isClass && !lost) {
    if (!analysis.callsSuperSomewhere(superCalls)) checkNativeParent(file, body);
    return;
  }
  const data = {
    name: cls.name,
    ...(lost && { base, lost: analysis.describeLostWork(lost, 'constructor') }),
  };
  const subject = isClass ? 'constructor' : 'function';
  if (isSwallowed) file.report({ node, messageId: 'swallowedFailure', data });
  else if (analysis.callsSuperSomewhere(superCalls)) {
    // valid-super-call reports a `super()` that has nothing to call.
    if (!classes.extendsNull(cls)) file.report({ node, messageId: `${subject}Sometimes`, data });
  } else {
    file.report({
      node,
      messageId: shared ? 'functionShared' : `${subject}Missing`,
      data: { ...data, advice: adviceOnSuperCall(body) },
      ...addOrCorrectCall(addConstructorCall(body), body),
    });
  }
}

function checkOverride(file: File, member: Member, role: BodyRole, options: Options): void {
  const body = analysis.ownBodyOf(member, role);
  if (!body) return;
  const required = analysis.requiredCallOf(member, role, options);
  const uncalled = role === 'method' && missingParenthesesIn(member, body, required);
  if (uncalled) {
    file.report(uncalled);
    return;
  }
  if (!required) return;
  const missing = missingCallIn(required, body, options.infer);
  const isSettled = options.infer !== 'all' || (missing && !missing.isHazard);
  const finding = (isSettled ? undefined : unmarkedReplacementIn(required, body)) ?? missing;
  if (!finding) return;
  const optOut = required.contract ? [] : [suggestReplaces(member, file.source)];
  file.report({ ...finding, suggest: [...(finding.suggest ?? []), ...optOut] });
}

function checkPatches(file: File): void {
  for (const patch of classes.patchesWithContractsIn(file.source, 'callSuper', file.codebase)) {
    const contract = patch.contracts.find(({ isPreset }) => !isPreset);
    if (!contract || !analysis.dropsReplacedMethod(patch, file.codebase)) continue;
    const data = { name: patch.member.name, ...classes.messageDataOf(contract) };
    file.report({ node: patch.write.name, messageId: 'patchMissing', data });
  }
}

export default createRule<[Options], MessageId>({
  name: 'require-super-init',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require constructors and lifecycle methods to call `super` on every path',
      recommended: 'recommended',
      strictOptions: { infer: 'hooks' },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: schemaOf({
      checkConstructors: booleanOption(
        'Whether to check derived constructors and linked constructor functions.',
      ),
      infer: {
        type: 'string',
        enum: ['none', 'lifecycle', 'hooks', 'all'],
        description: 'Which methods must call `super` without a tag.',
      },
      methods: {
        type: 'array',
        items: { type: 'string', minLength: 1 },
        uniqueItems: true,
        description: 'More lifecycle method names.',
      },
    }),
    defaultOptions: [{ checkConstructors: true, infer: 'lifecycle', methods: [] }],
    messages,
  },
  check(file, options) {
    for (const cls of options.checkConstructors ? file.subclasses : []) {
      const body = analysis.constructorBodyOf(cls);
      if (body) checkConstructor(file, body);
    }
    for (const member of file.subclassMembers) {
      for (const role of analysis.bodyRolesOf(member)) checkOverride(file, member, role, options);
    }
    checkPatches(file);
  },
});
