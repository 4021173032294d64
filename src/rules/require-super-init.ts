import { type Body, constructorBodyOf, halvesOf, ownBodyOf } from '../effects/bodies';
import type { Repair } from '../fixes/edits';
import { superText } from '../fixes/style';
import { parentOf } from '../hierarchy/ancestors';
import { createRule } from '../linting/create-rule';
import { type Finding, type LintedFile, remedyOf } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import {
  type Inference,
  lossWithout,
  type RequiredCall,
  requiredCallOf,
} from '../super-calls/required-calls';
import { callsSuperSomewhere, type SuperCalls, superCallsOf } from '../super-calls/super-calls';
import { headOf } from '../syntax/classes';
import { excerptOf } from '../syntax/excerpt';
import { addConstructorCall } from './require-super-init/add-constructor-call';
import { addSuperCall } from './require-super-init/add-super-call';
import { addedCallNeedsReview } from './require-super-init/autofix-evidence';
import { lostParentWork, needsSuperCall } from './require-super-init/parent-constructor';
import { plainlyCallsSuper, skipsOnSomePath } from './require-super-init/skipping-paths';

type MessageId =
  | 'addCall'
  | 'constructorMissing'
  | 'constructorSometimes'
  | 'contractMissing'
  | 'contractSometimes'
  | 'functionMissing'
  | 'functionSometimes'
  | 'workMissing'
  | 'workSometimes';

type File = LintedFile<MessageId>;
type Subject = 'constructor' | 'contract' | 'function' | 'work';
type Gap = Pick<Finding<MessageId>, 'data' | 'node'> & {
  subject: Subject;
  repair: () => Repair | undefined;
};

/** Reports a call that is missing at once, and one that may be skipped when the paths are known. */
function reportGap(file: File, superCalls: SuperCalls, describe: () => Gap | undefined): void {
  if (callsSuperSomewhere(superCalls)) {
    file.withCodePaths((paths) => {
      const gap = skipsOnSomePath(superCalls, paths) ? describe() : undefined;
      if (gap) file.report({ ...gap, messageId: `${gap.subject}Sometimes` });
    });
    return;
  }
  const gap = describe();
  if (!gap) return;
  file.withCodePaths((paths) => {
    if (!skipsOnSomePath(superCalls, paths)) return;
    const remedy = remedyOf(gap.repair(), 'addCall');
    file.report({ ...gap, ...remedy, messageId: `${gap.subject}Missing` });
  });
}

function checkConstructor(file: File, body: Body): void {
  const { cls, fn } = body;
  const superCalls = superCallsOf(body, 'constructor');
  if (plainlyCallsSuper(superCalls)) return;
  reportGap(file, superCalls, () => {
    const lost = lostParentWork(body);
    if (!lost && !needsSuperCall(cls)) return undefined;
    return {
      node: headOf(fn),
      subject: lost ? 'function' : 'constructor',
      data: {
        name: cls.name,
        ...(lost && { base: parentOf(cls)?.name ?? '', lost: excerptOf(lost) }),
      },
      repair: () => addConstructorCall(body),
    };
  });
}

function checkOverride(file: File, required: RequiredCall, body: Body): void {
  const { member, half, contract } = required;
  const superCalls = superCallsOf(body, { key: member.key, half });
  if (
    plainlyCallsSuper(superCalls) ||
    (contract?.paths === 'some' && callsSuperSomewhere(superCalls))
  )
    return;
  reportGap(file, superCalls, () => {
    const loss = lossWithout(required, body);
    if (!loss) return undefined;
    const { name } = member;
    const call = superText(name) + (half === 'method' ? '()' : '');
    return {
      node: (half === 'method' ? undefined : body.fn.name) ?? member.nameNode,
      subject: contract ? 'contract' : 'work',
      data: { name, call, ...loss },
      repair: () => {
        const repair = addSuperCall(required, body);
        return (
          repair && {
            ...repair,
            isCertain: repair.isCertain && !addedCallNeedsReview(required, body),
          }
        );
      },
    };
  });
}

export default createRule<[Inference & { checkConstructors: boolean }], MessageId>({
  name: 'require-super-init',
  meta: {
    type: 'problem',
    docs: {
      description: "Require initializers and teardowns to run their parent's on every path",
      recommended: 'recommended',
      strictOptions: { infer: 'hooks' },
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          checkConstructors: {
            type: 'boolean',
            description: 'Whether to check derived constructors and linked constructor functions.',
          },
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
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ checkConstructors: true, infer: 'lifecycle', methods: [] }],
    messages: {
      constructorMissing: 'The constructor of `{{name}}` never calls `super()`, so `new` throws.',
      constructorSometimes:
        'The constructor of `{{name}}` can finish without calling `super()`, and then `new` throws. Call it on every path.',
      functionMissing:
        "`{{name}}` never calls `{{base}}.call(this)`, so `{{base}}`'s `{{lost}}` does not run.",
      functionSometimes:
        "`{{name}}` can return without calling `{{base}}.call(this)`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
      contractMissing:
        '`{{name}}` never calls `{{call}}`, which `{{base}}` requires ({{contract}}).',
      contractSometimes:
        '`{{name}}` can return without calling `{{call}}`, which `{{base}}` requires ({{contract}}). Call it on every path.',
      workMissing: "`{{name}}` never calls `{{call}}`, so `{{base}}`'s `{{lost}}` does not run.",
      workSometimes:
        "`{{name}}` can return without calling `{{call}}`, and then `{{base}}`'s `{{lost}}` does not run. Call it on every path.",
      addCall: "Add the call of the parent's implementation.",
    },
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
          if (required) checkOverride(file, required, body);
        }
      }
    }),
});
