import * as analysis from '../../analysis';
import * as classes from '../../classes';
import type { Finding } from '../../eslint';
import { excerptOf } from '../../util';
import { moveCall } from './move-call';
import type { Override, OwnSuperCall } from './overrides';

export function teardownFindingsOf(
  { member, body, data }: Override,
  { node, invocation: { call } }: OwnSuperCall,
): Finding<'afterTeardown' | 'moveIt'>[] {
  const use =
    analysis.isTeardown(member.key) &&
    analysis.useOfClearedField(analysis.statementsAfter(call), member);
  if (!use) return [];
  const fix = moveCall({ node: call, callee: node }, 'last', body);
  return [
    {
      node,
      messageId: 'afterTeardown',
      data: { ...data, field: classes.nameOfKey(use.key), use: excerptOf(use.node) },
      suggest: [{ messageId: 'moveIt', data: { order: 'last' }, fix }],
    },
  ];
}
