import ts from 'typescript';
import { describeContract } from '../contracts/contract';
import { boundPatchesIn } from '../contracts/patches';
import { type Body, constructorBodyOf, halvesOf, ownBodyOf } from '../effects/bodies';
import { describeLostWork } from '../effects/lost-work';
import { superUsesOfKey } from '../effects/summary';
import { parentNameOf } from '../fixes/type-text';
import { parentOf } from '../hierarchy/ancestors';
import { extendsNull } from '../hierarchy/heritage';
import { createRule } from '../linting/create-rule';
import { fixOrSuggest, type LintedFile } from '../linting/linted-file';
import { missingParentheses, PARENTHESES_MESSAGES } from '../linting/missing-parentheses';
import { booleanOption, schemaOf } from '../linting/options';
import { withTypes } from '../linting/with-types';
import { mistakenSuperCall } from '../super-calls/mistaken-calls';
import { dropsReplacedMethod } from '../super-calls/replaced-methods';
import {
  type Inference,
  isUserContract,
  lossWithout,
  type RequiredCall,
  requiredCallOf,
} from '../super-calls/required-calls';
import { skipsOnSomePath } from '../super-calls/skipping-paths';
import { callsSuperSomewhere, superCallsOf } from '../super-calls/super-calls';
import { isNeverCalled } from '../super-calls/super-uses';
import { headOf } from '../syntax/classes';
import { addConstructorCall } from './require-super-init/add-constructor-call';
import { addSuperCall, parentCallText } from './require-super-init/add-super-call';
import { isSafeToAutofix } from './require-super-init/autofix-evidence';
import { chosenPathsOf, isLeftOutOnPurpose } from './require-super-init/intent';
import { nativeParentOf } from './require-super-init/native-parents';
import { hookEvidenceFor } from './require-super-init/own-hooks';
import { lostParentWork, swallowsSuperFailure } from './require-super-init/parent-constructor';
import { releasesNothingHeld } from './require-super-init/unheld-resources';

const messages = {
  constructorMissing: 'The constructor of `{{name}}` never calls `super()`, so `new` throws.',
  constructorSometimes:
    'The constructor of `{{name}}` can finish without calling `super()`, and then `new` throws. Call it on every path.',
  swallowedFailure:
    'The constructor of `{{name}}` catches a failure of `super()` and goes on without a `this`, so `new` throws a ReferenceError that hides the cause. Rethrow the error.',
  nullParent:
    '`{{name}}` extends `null`, so it gets no `this`, and `new` throws unless its constructor returns an object. Remove `extends null`, or return one.',
  ...PARENTHESES_MESSAGES,
  functionMissing:
    "`{{name}}` never calls `{{base}}.call(this)`, so `{{base}}`'s `{{lost}}` does not run.",
  functionSometimes:
    "`{{name}}` can return without calling `{{base}}.call(this)`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
  nativeParent:
    '`{{name}}` never runs the constructor of `{{base}}`, which sets up what the inherited methods need. {{advice}}',
  contractMissing: '`{{name}}` never calls `{{call}}`, which `{{base}}` requires ({{contract}}).',
  contractSometimes:
    '`{{name}}` can return without calling `{{call}}`, which `{{base}}` requires ({{contract}}). Call it on every path.',
  patchMissing:
    'This replaces `{{name}}` and never runs it, which `{{base}}` requires ({{contract}}). Keep the old method in a variable, and call it.',
  workMissing: "`{{name}}` never calls `{{call}}`, so `{{base}}`'s `{{lost}}` does not run.",
  workSometimes:
    "`{{name}}` can return without calling `{{call}}`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
  hookMissing:
    "`{{name}}` never calls `{{call}}`, so `{{base}}`'s `{{lost}}` does not run. It is named like a lifecycle hook, and {{reason}}.",
  hookSometimes:
    "`{{name}}` can return without calling `{{call}}`, and then `{{base}}`'s `{{lost}}` does not run. It is named like a lifecycle hook, and {{reason}}.",
  habitMissing:
    "`{{name}}` never calls `{{call}}`, although {{reason}}, so `{{base}}`'s `{{lost}}` does not run.",

  addCall: "Add the call of the parent's implementation.",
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
    node: headOf(body.fn),
    messageId: 'nativeParent',
    data: { name: body.cls.name, base, advice },
    suggest: isCallable ? [{ messageId: 'addCall', fix: addConstructorCall(body)?.edits }] : [],
  });
}

function checkConstructor(file: File, body: Body): void {
  const { cls, fn } = body;
  const superCalls = superCallsOf(body, 'constructor');
  const isSwallowed = swallowsSuperFailure(body);
  if (!isSwallowed && !skipsOnSomePath(superCalls)) return;
  const isClass = ts.isConstructorDeclaration(fn);
  const lost = isClass ? undefined : lostParentWork(body);
  const node = headOf(fn);
  if (!isClass && !lost) {
    if (!callsSuperSomewhere(superCalls)) checkNativeParent(file, body);
    return;
  }
  const data = {
    name: cls.name,
    ...(lost && {
      base: parentNameOf(cls) ?? parentOf(cls)?.name ?? '',
      lost: describeLostWork(lost, 'constructor'),
    }),
  };
  const subject = isClass ? 'constructor' : 'function';
  if (isSwallowed) file.report({ node, messageId: 'swallowedFailure', data });
  else if (extendsNull(cls)) {
    if (!callsSuperSomewhere(superCalls)) file.report({ node, messageId: 'nullParent', data });
  } else if (callsSuperSomewhere(superCalls)) {
    file.report({ node, messageId: `${subject}Sometimes`, data });
  } else {
    const remedy = fixOrSuggest(addConstructorCall(body), 'addCall');
    file.report({ node, messageId: `${subject}Missing`, data, ...remedy });
  }
}

function checkOverride(file: File, required: RequiredCall, body: Body, options: Options): void {
  const { member, half, contract } = required;
  const superCalls = superCallsOf(body, { key: member.key, half });
  const hasCall = callsSuperSomewhere(superCalls);
  const skips = (): boolean => skipsOnSomePath(superCalls, chosenPathsOf(required));
  // With a call, the paths mostly settle it. Without one, the base mostly does.
  if (hasCall && (contract?.paths === 'some' || !skips())) return;
  const loss = lossWithout(required, body);
  if (!loss || (!hasCall && !skips()) || isLeftOutOnPurpose(required, superCalls)) return;
  // valid-super-call reports that one, and can name the mistake.
  if (!isUserContract(required) && mistakenSuperCall(member, body)) return;

  if (!contract && !options.reportHazards && releasesNothingHeld(member)) return;
  const evidence = required.isOnlyHook ? hookEvidenceFor(required, body, options.infer) : undefined;
  if (required.isOnlyHook && !evidence) return;
  const { name } = member;
  const node = (half === 'method' ? undefined : body.fn.name) ?? member.nameNode;
  const data = {
    name,
    call: parentCallText(member, body, half),
    reason: evidence?.reason ?? '',
    ...loss,
  };
  const subject = contract ? 'contract' : (evidence?.kind ?? 'work');
  const uncalled = superUsesOfKey(body, member.key).find(isNeverCalled);
  if (hasCall) {
    // A call on some paths already follows the habit.
    if (subject !== 'habit') file.report({ node, messageId: `${subject}Sometimes`, data });
  } else if (uncalled && half === 'method') {
    // valid-super-call knows no hooks of the project's own, and so reports this itself.
    if (required.isOnlyHook) return;
    file.report(missingParentheses(node, uncalled, member));
  } else {
    const added = addSuperCall(required, body);
    const repair = added && {
      ...added,
      isSafe: added.isSafe && !evidence?.reason && isSafeToAutofix(required, body),
    };
    file.report({ node, messageId: `${subject}Missing`, data, ...fixOrSuggest(repair, 'addCall') });
  }
}

function checkPatches(file: File): void {
  for (const patch of boundPatchesIn(file.source, 'callSuper', file.codebase)) {
    const contract = patch.contracts.find(({ isPreset }) => !isPreset);
    if (!contract || !dropsReplacedMethod(patch, file.codebase)) continue;
    const data = {
      name: patch.member.name,
      base: contract.ownerName,
      contract: describeContract(contract),
    };
    file.report({ node: patch.write.name, messageId: 'patchMissing', data });
  }
}

export default createRule<[Options], MessageId>({
  name: 'require-super-init',
  meta: {
    type: 'problem',
    docs: {
      description: "Require initializers and teardowns to run their parent's on every path",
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
        enum: ['none', 'lifecycle', 'hooks'],
        description: 'Which methods must chain without a tag.',
      },
      methods: {
        type: 'array',
        items: { type: 'string', minLength: 1 },
        uniqueItems: true,
        description: 'More lifecycle method names.',
      },
    }),
    defaultOptions: [
      { checkConstructors: true, infer: 'lifecycle', methods: [], reportHazards: false },
    ],
    messages,
  },
  create: (context, [options]) =>
    withTypes(context, (file) => {
      for (const cls of options.checkConstructors ? file.subclasses : []) {
        const body = constructorBodyOf(cls);
        if (body) checkConstructor(file, body);
      }
      for (const member of file.subclassMembers) {
        for (const half of halvesOf(member)) {
          const body = ownBodyOf(member, half);
          const required = body && requiredCallOf(member, half, options);
          if (required) checkOverride(file, required, body, options);
        }
      }
      checkPatches(file);
    }),
});
