import ts from 'typescript';
import { bodiesOfClass } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { combine, type Edit, insertAt, removeToken, type Repair, replace } from '../../fixes/edits';
import { addMembers, removeMember } from '../../fixes/members';
import { accessText } from '../../fixes/style';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import type { Member } from '../../hierarchy/model';
import { fixOrSuggest } from '../../linting/linted-file';
import { constructorWritesOf } from '../../members/declared-members';
import { isBareField, isOptionalMember } from '../../members/member-traits';
import { inheritedTypeFits } from '../../members/signatures';
import { compilerOptionsOf, mayRefuseDeclare } from '../../symbols/compiler-options';
import { isCommented } from '../../syntax/comments';
import { isConstant, makesObject } from '../../syntax/expressions';
import {
  decoratorsOf,
  findModifier,
  isDecorated,
  isJavaScript,
  modifiersOf,
} from '../../syntax/modifiers';
import { mentionsKeyword } from '../../syntax/walk';
import { isSameCode, textOfName } from '../../variables/same-code';
import type { Fault } from './messages';

/** Adds the advice for a field that should define nothing, and the repair that follows it. */
export function withBareFieldRepair(member: Member, fault: Fault, isUnintended = true): Fault {
  const { node, owner } = member;
  if (isJavaScript(node)) {
    const edits = removeMember(member);
    // A comment may state the field's type, and would go with it.
    const isSafe = isUnintended && !isCommented(node) && !isDecorated(node);
    const repair = fixOrSuggest(edits && { edits, isSafe }, 'removeField');
    return { ...fault, data: { ...fault.data, advice: 'Remove the field.' }, ...repair };
  }
  const mayBeRefused = mayRefuseDeclare(node, owner.codebase);
  const caveat = mayBeRefused ? ' Babel 7 needs `allowDeclareFields` for that.' : '';
  const advice = `Mark it \`declare\`, so that it only states a type.${caveat}`;
  const repair = declareField(member);
  const offered = repair && { ...repair, isSafe: isUnintended && !mayBeRefused && repair.isSafe };
  return { ...fault, data: { ...fault.data, advice }, ...fixOrSuggest(offered, 'declareField') };
}

/** Turns a bare field into a `declare` field, which states its type and defines nothing. */
function declareField(member: Member): Repair | undefined {
  const { node } = member;
  if (!ts.isPropertyDeclaration(node) || !isBareField(member)) return undefined;
  const lastDecorator = decoratorsOf(node).at(-1);
  const { experimentalDecorators } = compilerOptionsOf(node, member.owner.codebase);
  if (lastDecorator && !experimentalDecorators) return undefined;
  const { exclamationToken } = node;
  // `declare` goes with neither `override` nor `!`.
  const override = findModifier(node, ts.SyntaxKind.OverrideKeyword);
  const edits = combine([
    insertAt((modifiersOf(node)[0] ?? node.name).getStart(), 'declare '),
    ...(override ? [removeToken(override)] : []),
    ...(exclamationToken ? [replace(exclamationToken, '')] : []),
  ]);
  return { edits, isSafe: !lastDecorator };
}

/** An optional field that narrows no type has no use but to unset what it inherits. */
export function mayResetOnPurpose(member: Member, base: Member): boolean {
  // JavaScript has no `?`. There it shows in a handler that is switched off, or in a test.
  if (isJavaScript(member.node)) return member.isStatic || !!base.fn || isTestedInClass(member);
  const [own, inherited] = [member, base].map(({ node }) => (node as ts.PropertyDeclaration).type);
  const mayBeUnset =
    isOptionalMember(member) || mentionsKeyword(own, ts.SyntaxKind.UndefinedKeyword);
  const narrows = own !== undefined && inherited !== undefined && !isSameCode(own, inherited);
  return mayBeUnset && (member.isStatic || isCommented(member.node) || (!!base.value && !narrows));
}

function isTestedInClass({ owner, key }: Member): boolean {
  return bodiesOfClass(owner)
    .flatMap(selfUsesOf)
    .some((use) => use.key === key && use.reads && unguardedReadsOf(use.node).length === 0);
}

/** Whether each value that the base itself makes for a field is of the type that the subclass states. */
export function inheritedValueFits({ node, key, owner }: Member, base: Member): boolean {
  const { checker } = owner.codebase;
  if (!checker || !base.owner.codebase.checker || isJavaScript(node)) return true;
  // What a constructor is given may well be narrower than its parameter says.
  const made = constructorWritesOf(base.owner.declaration)
    .flatMap(({ name, value }) => (textOfName(name) === key && value) || [])
    .filter((value) => makesObject(value) || isConstant(value));
  const initializer = ts.isPropertyDeclaration(base.node) ? base.value : undefined;
  return [initializer ?? [], made]
    .flat()
    .every((value) =>
      checker.isTypeAssignableTo(checker.getTypeAtLocation(value), checker.getTypeAtLocation(node)),
    );
}

/** Adds the half of an accessor that an override lost, forwarding to the inherited one. */
export function addMissingHalf(member: Member, base: Member): Edit[] | undefined {
  const { node, nameNode, owner, getter } = member;
  if (!ts.isAccessor(node) || !ts.isClassLike(node.parent)) return undefined;
  const { target: language = ts.ScriptTarget.Latest } = compilerOptionsOf(node, owner.codebase);
  // Compiled to ES5, `super.x` runs the accessor on the prototype.
  if (language < ts.ScriptTarget.ES2015 && !isJavaScript(node)) return undefined;
  const modifiers = modifiersOf(node)
    .map((each) => `${each.getText()} `)
    .join('');
  const target = `super${accessText(nameNode)}`;
  const written = getter ? node.type : node.parameters.at(-1)?.type;
  const annotation = written ? `: ${written.getText()}` : '';
  const cast = written && !inheritedTypeFits(member, base) ? ` as ${written.getText()}` : '';
  const half = getter
    ? { head: `set ${nameNode.getText()}(value${annotation})`, body: `${target} = value` }
    : { head: `get ${nameNode.getText()}()${annotation}`, body: `return ${target}${cast}` };
  return [addMembers(node.parent, node, [{ ...half, head: modifiers + half.head }])];
}
