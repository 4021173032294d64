import { statementsAfter } from '../../flow/value-uses';
import type { Finding } from '../../linting/linted-file';
import { useOfClearedField } from '../../super-calls/cleared-fields';
import { isTeardown } from '../../super-calls/lifecycle-names';
import { excerptOf } from '../../support/excerpt';
import { nameOfKey } from '../../symbols/keys';
import { moveCall } from './move-call';
import type { Override, OwnSuperCall } from './overrides';

export function teardownFindingsOf(
  { member, body, data }: Override,
  { node, invocation: { call } }: OwnSuperCall,
): Finding<'afterTeardown' | 'moveIt'>[] {
  const use = isTeardown(member.key) && useOfClearedField(statementsAfter(call), member);
  if (!use) return [];
  const fix = moveCall({ node: call, callee: node }, 'last', body);
  return [
    {
      node,
      messageId: 'afterTeardown',
      data: { ...data, field: nameOfKey(use.key), use: excerptOf(use.node) },
      suggest: [{ messageId: 'moveIt', data: { order: 'last' }, fix }],
    },
  ];
}
