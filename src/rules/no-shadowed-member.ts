import type ts from 'typescript';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Member } from '../classes';
import { createRule, type Finding } from '../eslint';
import { append } from '../util';
import { resetsPrototypeValue } from './no-shadowed-member/bare-fields';
import { lockedWritesIn } from './no-shadowed-member/locked-instances';
import { type Fault, type MessageId, messages } from './no-shadowed-member/messages';
import { failingWritesIn } from './no-shadowed-member/read-only-members';
import { replacedListsIn } from './no-shadowed-member/replaced-lists';
import { faultAgainstBase, faultOf, firstFault } from './no-shadowed-member/table';

export default createRule<[], MessageId>({
  name: 'no-shadowed-member',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow members that silently disable an inherited one, or are disabled by it',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  check(file) {
    const { source, codebase } = file;
    const found = new Map<ts.Node, Finding<MessageId>[]>();
    const report = (finding: Finding<MessageId>): void => {
      append(found, finding.node, finding);
    };
    const reportAt = ({ nameNode }: Member, fault: Fault | undefined): void => {
      if (fault) report({ ...fault, node: nameNode });
    };

    if (file.subclasses.length > 0) failingWritesIn(source, codebase).forEach(report);
    for (const member of file.subclassMembers) reportAt(member, faultOf(member));
    for (const cls of file.subclasses) {
      [...lockedWritesIn(cls), ...replacedListsIn(cls)].forEach(report);
    }

    const patched = file.classes.filter(
      ({ declaration }) => ast.hasAttachments(declaration) && !ast.isAmbient(declaration),
    );
    for (const member of patched.flatMap(classes.membersOf))
      reportAt(member, resetsPrototypeValue(member));
    for (const findings of found.values()) {
      const finding = firstFault(findings);
      if (finding) file.report(finding);
    }

    const inMixins = classes.problemsInAppliedMixins(source, codebase, faultAgainstBase);
    for (const { call, fault } of inMixins) {
      // The mixin is not in this file, and fixing it would change every other use of it.
      const { messageId, data, isHazard } = fault;
      const node = ast.reportNodeOfExpression(call.expression);
      file.report({ node, messageId, data, isHazard });
    }
  },
});
