import type { TSESLint } from '@typescript-eslint/utils';

export type Context<MessageId extends string = string> = Readonly<
  TSESLint.RuleContext<MessageId, readonly unknown[]>
>;
