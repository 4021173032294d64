import type { TSESLint } from '@typescript-eslint/utils';

export type Context<MessageId extends string = string> = Readonly<
  TSESLint.RuleContext<MessageId, readonly unknown[]>
>;

/** The messages that a rule's options leave out. Wrapping each context instead slows every file. */
export const skippedMessages = new WeakMap<object, readonly string[]>();
