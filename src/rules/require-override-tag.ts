import type ts from 'typescript';
import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Member, TypedCodebase } from '../classes';
import { addPublishedTag, createRule, fixOrSuggest } from '../eslint';
import { isSamePackage } from '../program';

type MessageId = 'addTag' | 'mayCollide' | 'untagged';

/** A constructor's `this.x = …` and a statement's `Sub.x = …` set a value more than they declare. */
function isDeclared({ origin, kind }: Member): boolean {
  return origin === 'written' || (origin === 'attached' && kind !== 'field');
}

/** `_unused` is `unused`, and a destructuring pattern matches any name. */
function haveSameParameters(one: ts.SignatureDeclaration, other: ts.SignatureDeclaration): boolean {
  const [own, theirs] = [ast.parameterNamesOf(one), ast.parameterNamesOf(other)];
  return (
    own.length === theirs.length &&
    own.every((name, index) => !name || !theirs[index] || name === theirs[index])
  );
}

/** Whether the author must have known of the base. */
function isEvidentOverride(member: Member, base: Member): boolean {
  if (classes.finalContractsBrokenBy(member).length > 0 || classes.isPrivate(base)) return false;
  if (analysis.callsBase(member)) return true;
  // The tag would silence no-shadowed-member's report on a clash with a package's internals.
  const isInternal =
    ast.hasDocTag(base.declarations, 'internal', 'ignore') &&
    !isSamePackage(member.node, base.node, member.owner.codebase);
  if (isInternal || member.kind !== base.kind) return false;
  const { fn } = member;
  return fn
    ? classes.signaturesOf(base).some((signature) => haveSameParameters(fn, signature))
    : member.kind === 'accessor';
}

/** With `checkJs`, the tag is an error on a member that the parent's type lacks. */
function compilerRejectsTag(
  { owner, key, isStatic, origin }: Member,
  codebase: TypedCodebase,
): boolean {
  const clause = ast.extendsClauseOf(owner.declaration);
  const source = owner.declaration.getSourceFile();
  const isChecked =
    !!classes.compilerOptionsOf(source, codebase).checkJs ||
    ast.commentsAt(source, 0).some(({ text }) => text.includes('@ts-check'));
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
  check(file) {
    for (const member of ast.isJavaScript(file.source) ? file.subclassMembers : []) {
      const base = isDeclared(member) ? classes.overriddenBy(member) : undefined;
      // As for tsc, to implement an `abstract` member overrides nothing.
      if (!base || classes.isAbstract(base) || ast.hasDocTag(member.declarations, 'override'))
        continue;
      if (compilerRejectsTag(member, file.codebase)) continue;
      const isSafe = isEvidentOverride(member, base);
      const edits = member.declarations.flatMap((each) => addPublishedTag(each, '@override'));
      file.report({
        node: member.nameNode,
        messageId: isSafe ? 'untagged' : 'mayCollide',
        data: { name: member.name, base: classes.ownerNameOf(base) },
        ...fixOrSuggest({ edits, isSafe }, 'addTag'),
      });
    }
  },
});
