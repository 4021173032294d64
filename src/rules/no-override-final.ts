import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Contract, Member } from '../classes';
import { createRule, fixOrSuggest, removeMemberAndImports, schemaOf } from '../eslint';
import {
  finalInForceAt,
  finalsExtendedBy,
  hookInsteadOf,
  type Options,
} from './no-override-final/broken-finals';
import { removeOverride } from './no-override-final/remove-override';

type MessageId = 'extendsFinal' | 'overridesFinal' | 'patchesFinal' | 'removeOverride';

function dataOfContract(contract: Contract): Record<string, string> {
  return { owner: contract.ownerName, contract: classes.describeContract(contract) };
}

function adviceOn(member: Member, contract: Contract, isRedundant: boolean): string {
  if (isRedundant) return 'This override only calls it, so remove the override.';
  const hook = hookInsteadOf(member, contract);
  if (hook) return `Override \`${hook.name}\` instead.`;
  return `Remove this ${member.kind}, or give it another name.`;
}

export default createRule<[Options], MessageId>({
  name: 'no-override-final',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow extending a final class and replacing a final member',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: schemaOf({
      sealedScope: {
        type: 'string',
        enum: ['everywhere', 'package'],
        description: 'Whether `@sealed` also binds the package that declares it.',
      },
    }),
    defaultOptions: [{ sealedScope: 'everywhere' }],
    messages: {
      extendsFinal:
        '`{{owner}}` is final ({{contract}}) and must not be extended. Use composition: keep an instance of `{{owner}}` in a field.{{hint}}',
      overridesFinal:
        '`{{name}}` is final in `{{owner}}` ({{contract}}) and must not be overridden. {{advice}}',
      patchesFinal:
        '`{{name}}` is final in `{{owner}}` ({{contract}}) and must not be replaced. Write a function that calls it instead.',
      removeOverride: 'Remove the override of `{{name}}`.',
    },
  },
  check(file, options) {
    const { source, codebase } = file;
    const extensions = [
      ...file.subclasses.map((link) => ({ link, at: classes.parentExpressionOf(link) })),
      ...classes.mixinLinksIn(codebase, source).map(({ link, call }) => ({ link, at: call })),
    ];
    for (const { link, at } of extensions) {
      const contract = finalInForceAt(source, finalsExtendedBy(link), options);
      if (!at || !contract) continue;
      const hint = finalInForceAt(source, [contract], { ...options, sealedScope: 'package' })
        ? ''
        : " If `@sealed` is meant for other packages only, set `sealedScope: 'package'`.";
      file.report({
        node: ast.reportNodeOfExpression(at),
        messageId: 'extendsFinal',
        data: { ...dataOfContract(contract), hint },
      });
    }

    for (const member of file.subclassMembers) {
      const contract = finalInForceAt(source, classes.finalContractsBrokenBy(member), options);
      if (!contract) continue;
      const { name } = member;
      const isRedundant = analysis.isRedundantOverride(member);
      const edits = isRedundant ? removeMemberAndImports(member) : removeOverride(member, codebase);
      file.report({
        node: member.nameNode,
        messageId: 'overridesFinal',
        data: {
          name,
          advice: adviceOn(member, contract, isRedundant),
          ...dataOfContract(contract),
        },
        ...fixOrSuggest(edits && { edits, isSafe: isRedundant }, 'removeOverride', { name }),
      });
    }

    const patches = classes.patchesWithContractsIn(source, 'final', codebase);
    for (const { write, member, contracts } of patches) {
      const contract = finalInForceAt(source, contracts, options);
      if (!contract) continue;
      const data = { name: member.name, ...dataOfContract(contract) };
      file.report({ node: write.name, messageId: 'patchesFinal', data });
    }
  },
});
