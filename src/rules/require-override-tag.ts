import type ts from 'typescript';
import { finalsReplacedBy } from '../contracts/finality';
import { addPublishedTag } from '../fixes/add-tag';
import type { Member } from '../hierarchy/model';
import { isSamePackage } from '../libraries/packages';
import { createRule } from '../linting/create-rule';
import { fixOrSuggest } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import {
  isAbstract,
  ownerNameOf,
  signaturesOf,
  visibilityOfMember,
} from '../members/member-traits';
import { overriddenBy } from '../members/members';
import { callsBase } from '../super-calls/super-calls';
import type { TypedCodebase } from '../symbols/codebase';
import { compilerOptionsOf } from '../symbols/compiler-options';
import { extendsClauseOf } from '../syntax/classes';
import { commentsAt } from '../syntax/comments';
import { hasDocTag } from '../syntax/doc-tags';
import { parameterNamesOf } from '../syntax/functions';
import { isJavaScript } from '../syntax/modifiers';

type MessageId = 'addTag' | 'mayCollide' | 'untagged';

/** A constructor's `this.x = …` and a statement's `Sub.x = …` set a value more than they declare. */
function isDeclared({ origin, kind }: Member): boolean {
  return origin === 'written' || (origin === 'attached' && kind !== 'field');
}

/** `_unused` is `unused`, and a pattern has no name to differ by. */
function haveSameParameters(one: ts.SignatureDeclaration, other: ts.SignatureDeclaration): boolean {
  const [own, theirs] = [parameterNamesOf(one), parameterNamesOf(other)];
  return (
    own.length === theirs.length &&
    own.every((name, index) => !name || !theirs[index] || name === theirs[index])
  );
}

/** Whether the author must have known of the base. */
function isEvidentOverride(member: Member, base: Member): boolean {
  if (finalsReplacedBy(member).length > 0 || visibilityOfMember(base) === 'private') return false;
  if (callsBase(member)) return true;
  // The tag would silence no-shadowed-member's report on a clash with a package's internals.
  const isInternal =
    hasDocTag(base.declarations, 'internal', 'ignore') &&
    !isSamePackage(member.node, base.node, member.owner.codebase);
  if (isInternal || member.kind !== base.kind) return false;
  const { fn } = member;
  return fn
    ? signaturesOf(base).some((signature) => haveSameParameters(fn, signature))
    : member.kind === 'accessor';
}

/** With `checkJs`, the tag is an error on a member that the parent's type lacks. */
function compilerRejectsTag(
  { owner, key, isStatic, origin }: Member,
  codebase: TypedCodebase,
): boolean {
  const clause = extendsClauseOf(owner.declaration);
  const source = owner.declaration.getSourceFile();
  const isChecked =
    !!compilerOptionsOf(source, codebase).checkJs ||
    commentsAt(source, 0).some(({ text }) => text.includes('@ts-check'));
  if (!isChecked || !clause || origin !== 'written' || key.startsWith('[')) return false;
  return !codebase.checker
    .getTypeAtLocation(isStatic ? clause.expression : clause)
    .getProperty(key);
}

export default createRule<[], MessageId>({
  name: 'require-override-tag',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `@override` on the overrides in JavaScript files',
      recommended: 'explicit',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      untagged: "`{{name}}` overrides `{{base}}`'s. Say so with `@override`.",
      mayCollide:
        "`{{name}}` replaces `{{base}}`'s, with no sign that it is meant to. If it is, say so with `@override`. If not, rename it.",
      addTag: 'Add `@override`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const member of isJavaScript(file.source) ? file.subclassMembers : []) {
        const base = isDeclared(member) ? overriddenBy(member) : undefined;
        // As for tsc, to implement an `abstract` member overrides nothing.
        if (!base || isAbstract(base) || hasDocTag(member.declarations, 'override')) continue;
        if (compilerRejectsTag(member, file.codebase)) continue;
        const isSafe = isEvidentOverride(member, base);
        const edits = member.declarations.flatMap((each) => addPublishedTag(each, '@override'));
        file.report({
          node: member.nameNode,
          messageId: isSafe ? 'untagged' : 'mayCollide',
          data: { name: member.name, base: ownerNameOf(base) },
          ...fixOrSuggest({ edits, isSafe }, 'addTag'),
        });
      }
    }),
});
