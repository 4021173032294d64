import ts from 'typescript';
import { combine, type Edit, insertAt, removeToken, type Repair, replace } from '../../fixes/edits';
import { addMembers } from '../../fixes/members';
import { accessText } from '../../fixes/style';
import type { Member } from '../../hierarchy/model';
import { constructorWritesOf } from '../../members/declared-members';
import { isBareField, isOptionalMember } from '../../members/member-traits';
import { inheritedTypeFits } from '../../members/signatures';
import { isCommented } from '../../syntax/comments';
import { isConstant, makesObject } from '../../syntax/expressions';
import { decoratorsOf, findModifier, isJavaScript, modifiersOf } from '../../syntax/modifiers';
import { mentionsKeyword } from '../../syntax/walk';
import { isSameCode, textOfName } from '../../variables/same-code';

/** Turns a bare field into a `declare` field, which states its type and defines nothing. */
export function declareField(member: Member): Repair | undefined {
  const { node } = member;
  if (!ts.isPropertyDeclaration(node) || !isBareField(member)) return undefined;
  const lastDecorator = decoratorsOf(node).at(-1);
  const { experimentalDecorators } = member.owner.codebase.program.getCompilerOptions();
  if (isJavaScript(node) || (lastDecorator && !experimentalDecorators)) return undefined;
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
  const [own, inherited] = [member, base].map(({ node }) => (node as ts.PropertyDeclaration).type);
  const mayBeUnset =
    isOptionalMember(member) || mentionsKeyword(own, ts.SyntaxKind.UndefinedKeyword);
  const narrows = own !== undefined && inherited !== undefined && !isSameCode(own, inherited);
  return mayBeUnset && (member.isStatic || isCommented(member.node) || (!!base.value && !narrows));
}

/** Whether each value that the base itself makes for a field is of the type that the subclass states. */
export function inheritedValueFits({ node, key, owner }: Member, base: Member): boolean {
  const { checker } = owner.codebase;
  if (!checker || !base.owner.codebase.checker) return true;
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
  const { target: language = ts.ScriptTarget.Latest } = owner.codebase.program.getCompilerOptions();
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
