import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import {
  accessText,
  addMembers,
  combine,
  type Edit,
  fixOrSuggest,
  insertAt,
  removeMember,
  removeToken,
  type Repair,
  replace,
} from '../../eslint';
import type { Fault } from './messages';

/** Adds the advice for a field that should define nothing, and the matching fix. */
export function withBareFieldRepair(member: Member, fault: Fault, isUnintended = true): Fault {
  const { node, owner } = member;
  if (ast.isJavaScript(node)) {
    const edits = removeMember(member);
    // A comment may state the field's type, and would go with it.
    const isSafe = isUnintended && !ast.isCommented(node) && !ast.isDecorated(node);
    const repair = fixOrSuggest(edits && { edits, isSafe }, 'removeField');
    return { ...fault, data: { ...fault.data, advice: 'Remove the field.' }, ...repair };
  }
  // Babel 7 refuses a `declare` field, unless an option allows it.
  const mayBeRefused = classes.mayBeBuiltByBabel(node, owner.codebase);
  const caveat = mayBeRefused ? ' Babel 7 needs `allowDeclareFields` for that.' : '';
  const advice = `Mark it \`declare\`, so that it only states a type.${caveat}`;
  const repair = declareField(member);
  const offered = repair && { ...repair, isSafe: isUnintended && !mayBeRefused && repair.isSafe };
  return { ...fault, data: { ...fault.data, advice }, ...fixOrSuggest(offered, 'declareField') };
}

/** Turns a bare field into a `declare` field, which states its type and defines nothing. */
function declareField(member: Member): Repair | undefined {
  const { node } = member;
  if (!ts.isPropertyDeclaration(node) || !classes.isBareField(member)) return undefined;
  const lastDecorator = ast.decoratorsOf(node).at(-1);
  const { experimentalDecorators } = classes.compilerOptionsOf(node, member.owner.codebase);
  if (lastDecorator && !experimentalDecorators) return undefined;
  const { exclamationToken } = node;
  // `declare` goes with neither `override` nor `!`.
  const override = ast.findModifier(node, ts.SyntaxKind.OverrideKeyword);
  const edits = combine([
    insertAt((ast.modifiersOf(node)[0] ?? node.name).getStart(), 'declare '),
    ...(override ? [removeToken(override)] : []),
    ...(exclamationToken ? [replace(exclamationToken, '')] : []),
  ]);
  return { edits, isSafe: !lastDecorator };
}

/** An optional field that does not narrow the type can only be meant to unset the inherited value. */
export function mayResetOnPurpose(member: Member, base: Member): boolean {
  // JavaScript has no `?`. There, a handler that is switched off or a test of the field shows it.
  if (ast.isJavaScript(member.node)) return member.isStatic || !!base.fn || isTestedInClass(member);
  const [own, inherited] = [member, base].map(({ node }) => (node as ts.PropertyDeclaration).type);
  const mayBeUnset =
    classes.isOptionalMember(member) || ast.mentionsKeyword(own, ts.SyntaxKind.UndefinedKeyword);
  const narrows = own !== undefined && inherited !== undefined && !ast.isSameCode(own, inherited);
  return (
    mayBeUnset && (member.isStatic || ast.isCommented(member.node) || (!!base.value && !narrows))
  );
}

function isTestedInClass({ owner, key }: Member): boolean {
  return analysis
    .selfUsesInClass(owner)
    .some((use) => use.key === key && use.reads && !analysis.isUnguardedRead(use.node));
}

/** Whether each value that the base itself makes for a field is of the type that the subclass states. */
export function inheritedValueFits({ node, key, owner }: Member, base: Member): boolean {
  const { checker } = owner.codebase;
  if (!checker || !base.owner.codebase.checker || ast.isJavaScript(node)) return true;
  // A constructor's argument may be narrower than its parameter's type, so it does not count.
  const made = classes
    .constructorWritesOf(base.owner.declaration)
    .flatMap(({ name, value }) => (classes.keyOf(name, owner.codebase) === key && value) || [])
    .filter((value) => ast.makesObject(value) || ast.isConstant(value));
  const initializer = ts.isPropertyDeclaration(base.node) ? base.value : undefined;
  return [initializer ?? [], made]
    .flat()
    .every((value) =>
      checker.isTypeAssignableTo(checker.getTypeAtLocation(value), checker.getTypeAtLocation(node)),
    );
}

/** Adds the getter or setter that an override lost, which forwards to `super`. */
export function addMissingAccessor(member: Member, base: Member): Edit[] | undefined {
  const { node, nameNode, owner, getter } = member;
  if (!ts.isAccessor(node) || !ts.isClassLike(node.parent)) return undefined;
  if (classes.isCheckedAsEs5(node, owner.codebase)) return undefined;
  const modifiers = ast
    .modifiersOf(node)
    .map((each) => `${each.getText()} `)
    .join('');
  const target = `super${accessText(nameNode)}`;
  const written = getter ? node.type : node.parameters.at(-1)?.type;
  const annotation = written ? `: ${written.getText()}` : '';
  const cast =
    written && !classes.inheritedTypeFits(member, base) ? ` as ${written.getText()}` : '';
  const half = getter
    ? { head: `set ${nameNode.getText()}(value${annotation})`, body: `${target} = value` }
    : { head: `get ${nameNode.getText()}()${annotation}`, body: `return ${target}${cast}` };
  return [addMembers(node.parent, node, [{ ...half, head: modifiers + half.head }])];
}
