import type ts from 'typescript';
import * as analysis from '../analysis';
import * as classes from '../classes';
import { createRule, describeUse } from '../eslint';
import { shorten } from '../util';
import { type UnawaitedUse, unawaitedUseOf } from './no-incompatible-override/async-overrides';
import {
  type Narrowing,
  narrowingBy,
  passesRejectedArgument,
} from './no-incompatible-override/narrowed-parameters';

export default createRule<[], UnawaitedUse['messageId'] | Narrowing['kind']>({
  name: 'no-incompatible-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow overrides that accept less, or finish later, than their base promises',
      recommended: 'strict',
    },
    schema: [],
    messages: {
      narrowed:
        "`{{name}}` accepts only `{{accepted}}` for `{{parameter}}`, but `{{base}}`'s signature lets callers pass `{{promised}}`{{evidence}}. Handle that too, or narrow the type in `{{base}}`.",
      required:
        "`{{name}}` needs `{{parameter}}`, but `{{base}}`'s signature lets callers leave it out{{evidence}}. Make it optional here too, and handle its absence.",
      extra:
        "`{{name}}` needs `{{parameter}}`, which `{{base}}`'s signature does not have, so callers can leave it out{{evidence}}. Give it a default.",
      asyncResult:
        '`{{name}}` is `async`, but inherited code uses its result at once ({{place}}), and gets a promise. Make it synchronous, or await it there.',
      asyncEffect:
        '`{{name}}` sets `{{field}}` after an `await`, but inherited code reads it right after the call ({{place}}). Make it synchronous, or await it there.',
    },
  },
  check(file) {
    const textOf = (type: ts.Type): string => shorten(file.codebase.checker.typeToString(type));
    for (const member of file.subclassMembers) {
      const unawaited = unawaitedUseOf(member);
      if (unawaited) file.report(unawaited);
      const narrowing = narrowingBy(member);
      if (!narrowing) continue;
      const affected = analysis.findAffectedUse(member, (use) =>
        passesRejectedArgument(use, narrowing, file.codebase.checker),
      );
      if (!affected) continue;
      const evidence = affected.use ? `, and ${describeUse(affected.use, 'does')}` : '';
      const { kind, base, parameter } = narrowing;
      const types = kind === 'narrowed' && {
        accepted: textOf(narrowing.accepted),
        promised: textOf(narrowing.promised),
      };
      const data = {
        name: member.name,
        base: classes.ownerNameOf(base),
        parameter,
        evidence,
        ...types,
      };
      file.report({ node: member.nameNode, messageId: kind, data });
    }
  },
});
