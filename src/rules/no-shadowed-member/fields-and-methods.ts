// An instance's own property shadows the prototype's method or accessor, whichever class declares it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { isInLibrary } from '../../program';
import { type Fault, namesOf } from './messages';

export function dataHidesMethod(member: Member, base: Member): Fault | undefined {
  if (!putsDataOver(member, base)) return undefined;
  // Backbone types `events` as a method but accepts data too, so only a call proves that it is one.
  const isUnproven =
    classes.isOnlyInTypings(base.owner) && (!!member.getter || !analysis.bodyOf(base));
  if (isUnproven && !analysis.findAffectedUse(member, ({ node }) => !!ast.callOf(node))?.use)
    return undefined;
  const kind = member.getter ? 'getter' : 'field';
  return { messageId: 'fieldOverMethod', data: { ...namesOf(member, base), kind } };
}

/** By a getter's results, an initializer or, where a field's type says nothing, what is assigned. */
function putsDataOver(member: Member, base: Member): boolean {
  const { kind, node, fn, getter, value, nameNode, owner, key, origin } = member;
  const isRealMethod = base.kind === 'method' && !classes.isOptionalWithoutBody(base);
  if (!isRealMethod || fn || ast.isAmbient(owner.declaration)) return false;
  if (kind !== 'field') {
    const results =
      ast.hasBody(getter) && !ast.isDecorated(getter) ? ast.returnedExpressions(getter) : [];
    return results.length > 0 && results.every((result) => isData(result, member));
  }
  if (origin === 'merged' && classes.isTypeOnly(member)) return false;
  if (value) return isData(value, member);
  if (ts.isParameter(node)) return isData(node.initializer ?? nameNode, member);
  const isDeclared = ast.hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  const { type } = node as ts.PropertyDeclaration;
  if (isDeclared && type?.kind !== ts.SyntaxKind.AnyKeyword) return false;
  return analysis
    .bodiesOfClass(owner)
    .flatMap(analysis.effectsOf)
    .some(
      ({ node: write }) =>
        ast.isPlainAssignment(write) &&
        ast.dottedPathOf(write.left) === `this.${key}` &&
        isData(write.right, member),
    );
}

/** Whether a value is certainly neither a function nor nullish. */
function isData(value: ts.Node, { owner }: Member): boolean {
  if (ts.isExpression(value) && ast.isConstant(value)) return !ast.isNullish(value);
  const { checker } = owner.codebase;
  const given = checker?.getNonNullableType(checker.getTypeAtLocation(value));
  const type = given && (checker?.getBaseConstraintOfType(given) ?? given);
  return !!type && !classes.mayBeFunction(type);
}

export function isUnderField(member: Member, base: Member): Fault | undefined {
  // A decorator may turn a field into an accessor.
  if (member.isStatic || ast.isDecorated(base.node)) return undefined;
  const isMethod = member.kind === 'method';
  const initializations = analysis.initializationsOf(base);
  // A constructor that wraps the method still runs the override.
  const [first] = initializations;
  if (first && isMethod && analysis.usesPreviousValue(first, base)) return undefined;
  const data = namesOf(member, base);
  if (!initializations.some(({ defines }) => defines)) {
    const isAssigned = initializations.some(
      (each) => each.isCertain && !analysis.usesPreviousValue(each, base),
    );
    // The assignment calls an accessor's setter, but shadows a method.
    if (!isAssigned || member.setter || ts.isPropertyDeclaration(member.node)) return undefined;
    if (!isMethod) return { messageId: 'getterUnderAssignment', data };
  }
  return { messageId: 'underField', data: { ...data, advice: adviceOnField(member, base) } };
}

function adviceOnField(member: Member, base: Member): string {
  const holdsFunction = !!base.fn || !!classes.ownTypeOf(base)?.getCallSignatures().length;
  if (holdsFunction !== (member.kind === 'method')) return 'Rename it.';
  if (!isInLibrary(base.node)) return 'Declare it the same way in both classes.';
  return holdsFunction ? 'Make it a field here too.' : 'Assign that property instead.';
}
