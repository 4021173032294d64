import * as analysis from '../analysis';
import type { Hiding } from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { TypedCodebase } from '../classes';
import {
  booleanOption,
  createRule,
  describeUse,
  type Finding,
  fixOrSuggest,
  schemaOf,
} from '../eslint';
import { goThroughSuper, useReplacement } from './no-hidden-member-access/fixes';
import { hiddenArgumentsIn } from './no-hidden-member-access/hidden-arguments';
import { type HiddenUse, hiddenUsesIn } from './no-hidden-member-access/hidden-uses';
import { canBeMadeProtected, privateAccessesIn } from './no-hidden-member-access/private-access';

const messages = {
  hidden:
    '`{{name}}` must not be used on `{{owner}}`, which hides it ({{why}}). Use another member, or a variable of the base type.',
  keptToOwner:
    '`{{name}}` may be used only inside `{{owner}}` ({{why}}). Go through one of its other members.',
  notInherited:
    '`{{name}}` may be used on `{{owner}}` itself, but not on a subclass ({{why}}). Use it on `{{owner}}`, or give the subclass its own.',
  takenAway:
    '`{{name}}` cannot be used here, because `{{owner}}` {{why}}. Remove this use, or use a class that supports it.',
  hiddenInArgument:
    'This argument needs `{{name}}`, but `{{owner}}` {{why}}: {{use}}. Pass an object that supports it.',
  runsRemoved:
    '`{{name}}` always fails on `{{subclass}}`, because it uses `{{culprit}}`, which `{{owner}}` disables. Remove this use, or override `{{name}}` to do without it.',
  privateStatic:
    '`{{name}}` uses `this.{{culprit}}`, which throws when `this` is `{{subclass}}`: a subclass does not inherit private statics. Call it on `{{owner}}`, or write `{{owner}}.{{culprit}}` there.',
  privateInBase: '`{{name}}` is private to `{{owner}}`, which may change it at any time.{{advice}}',
  useReplacement: 'Use the replacement that the tag names.',
  useSuper: 'Use the inherited `{{name}}` through `super`.',
};

type MessageId = keyof typeof messages;

const HOW_REMOVED = {
  blanked: 'sets it to `null` or `undefined`',
  never: 'gives it a type that cannot be used',
  omitted: 'omits it from the type that it extends',
  throws: 'overrides it with a body that only throws',
};

function messageForHiding(hiding: Hiding): { messageId: MessageId; why: string } {
  const { cause, isOwn, only } = hiding;
  if (typeof cause === 'string') {
    const why = only === 'write' ? 'has a setter that only throws' : HOW_REMOVED[cause];
    return { messageId: 'takenAway', why };
  }
  const messageId = analysis.isNotInheritable(hiding)
    ? 'notInherited'
    : isOwn
      ? 'keptToOwner'
      : 'hidden';
  return { messageId, why: classes.describeContract(cause) };
}

function hiddenUseFinding(
  { use, receiver, hiding, isOnlyReceiver }: HiddenUse,
  codebase: TypedCodebase,
): Finding<MessageId> {
  const name = classes.nameOfKey(use.key);
  const { messageId, why } = messageForHiding(hiding);
  const contract = isOnlyReceiver && typeof hiding.cause === 'object' ? hiding.cause : undefined;
  const { fix, suggest = [] } = fixOrSuggest(
    contract && useReplacement(use, receiver, contract, codebase),
    'useReplacement',
  );
  return {
    node: use.name,
    messageId,
    data: { name, owner: hiding.by.name, why },
    isHazard: analysis.mayBeAbstractAgain(hiding.removal),
    fix,
    suggest: [
      ...suggest,
      { messageId: 'useSuper', data: { name }, fix: goThroughSuper(use, hiding, codebase) },
    ],
  };
}

export default createRule<[{ reportAllPrivate: boolean }], MessageId>({
  name: 'no-hidden-member-access',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using a member through a type that hides it',
      recommended: 'recommended',
      strictOptions: { reportAllPrivate: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: schemaOf({
      reportAllPrivate: booleanOption(
        "Whether to also report reaching a `private` member in a test, or in a package's class.",
      ),
    }),
    defaultOptions: [{ reportAllPrivate: false }],
    messages,
  },
  check(file, { reportAllPrivate }) {
    const { source, codebase } = file;
    const hiddenUses = hiddenUsesIn(source, codebase).map((found) =>
      'hiding' in found ? hiddenUseFinding(found, codebase) : found,
    );
    hiddenUses.forEach(file.report);

    for (const { argument, use, hiding } of hiddenArgumentsIn(source, codebase)) {
      const name = classes.nameOfKey(use.key);
      const { messageId, why } = messageForHiding(hiding);
      const how = messageId === 'takenAway' ? why : `hides it (${why})`;
      const data = {
        name,
        owner: hiding.by.name,
        why: how,
        use: describeUse(use, 'always uses it'),
      };
      const isHazard = analysis.mayBeAbstractAgain(hiding.removal);
      const node = ast.reportNodeOfExpression(argument);
      file.report({ node, messageId: 'hiddenInArgument', data, isHazard });
    }

    for (const access of privateAccessesIn(file.subclasses, codebase)) {
      const { use, member } = access;
      const canBeProtected = canBeMadeProtected(access);
      if (
        !(canBeProtected || reportAllPrivate) ||
        hiddenUses.some((each) => each.node === use.name)
      )
        continue;
      const advice = canBeProtected
        ? ' Make it `protected` if subclasses need it.'
        : ' Use a public or protected member.';
      const data = { name: member.name, owner: member.owner.name, advice };
      file.report({ node: use.name, messageId: 'privateInBase', data });
    }
  },
});
