// A field without an initializer resets its property to `undefined`, where fields are defined.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Code, Effect } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { cached, excerptOf } from '../../util';
import { builtInPropertyFor } from './built-in-properties';
import { inheritedValueFits, mayResetOnPurpose, withBareFieldRepair } from './fixes';
import type { Fault } from './messages';

const COPIES_PROPERTIES = /^_*(?:assign|assignIn|extend|merge|defaults)$/;

/** Whether construction ends with `undefined` in a bare field, whatever the object held before. */
function staysUndefined(member: Member): boolean {
  return (
    classes.isBareField(member) &&
    !classes.isTypeOnly(member) &&
    !classes.isPrivateName(member) &&
    !analysis.isNeverType((member.node as ts.PropertyDeclaration).type) &&
    !analysis
      .initializationsOf(member)
      .some(
        (each) =>
          each.by === 'constructor' && each.isCertain && !analysis.usesPreviousValue(each, member),
      )
  );
}

export function resetsInheritedValue(member: Member, base: Member): Fault | undefined {
  return losesValue(member, base) ? resetFaultOver(member, base) : undefined;
}

export function resetFaultOver(member: Member, base: Member): Fault {
  const lost = `what it inherits from \`${classes.ownerNameOf(base)}\``;
  return resetFault(
    member,
    lost,
    !mayResetOnPurpose(member, base) && inheritedValueFits(member, base),
  );
}

function resetFault(member: Member, lost: string, isUnintended = true): Fault {
  const data = { name: member.name, subclass: member.owner.name, lost };
  return withBareFieldRepair(member, { messageId: 'resetsValue', data }, isUnintended);
}

function losesValue(member: Member, base: Member): boolean {
  // A decorator may supply the field's value.
  if (!staysUndefined(member) || ast.isDecorated(member.node)) return false;
  if (base.kind === 'method') return !classes.isOptionalWithoutBody(base);
  if (ast.isAmbient(base.node)) {
    const isSet = classes.isBuiltInMember(base)
      ? builtInPropertyFor(member)?.isSet !== 'never'
      : !classes.isOptionalMember(base);
    if (isSet) return true;
  }
  const nearest = classes.overriddenBy(member) ?? base;
  if (
    base.origin === 'attached' ||
    [nearest, base].flatMap(analysis.initializationsOf).some(analysis.givesValue)
  ) {
    return true;
  }
  return (
    !member.isStatic &&
    analysis
      .inheritedConstructionOf(member.owner)
      .steps.some(
        ({ use, frame }) => use.key === member.key && use.writes && frame.cls !== member.owner,
      )
  );
}

/** A bare field hides what a statement beside its class puts on the prototype. */
export function resetsPrototypeValue(member: Member): Fault | undefined {
  const { owner, key } = member;
  if (member.isStatic || !classes.isBareField(member) || ast.isDecorated(member.node))
    return undefined;
  const { writes, mixedIn } = ast.attachmentsOf(owner.declaration);
  const found =
    writes.find(
      ({ write: { name, value }, isStatic }) =>
        !isStatic && classes.keyOf(name, owner.codebase) === key && !ast.isNullish(value),
    )?.write.node ??
    mixedIn.find((source) =>
      classes.membersCopiedFrom(source, owner).some((each) => each.key === key),
    );
  if (!found || !staysUndefined(member)) return undefined;
  return resetFault(member, `the value from \`${excerptOf(found)}\``);
}

/** Code that copies the properties of an argument onto the object under construction. */
interface PropertyCopy {
  node: ts.Node;
  cls: ClassModel;
}

/** A bare field resets what an ancestor's constructor may have copied onto the object. */
export function resetsCopiedValue(member: Member): Fault | undefined {
  const { owner, node, isStatic } = member;
  const isOpen =
    classes.visibilityOfMember(member) === 'public' &&
    !(ast.isJavaScript(node) && ast.isDecorated(node));
  if (isStatic || !isOpen || !staysUndefined(member)) return undefined;
  const { whole, byKey } = inheritedCopiesOf(owner);
  const copy = whole && mayBePassedToParent(member) ? whole : byKey.get(member.key);
  return (
    copy && resetFault(member, `what \`${copy.cls.name}\` copies with \`${excerptOf(copy.node)}\``)
  );
}

/** The first copy of a whole argument, and by key each `Object.assign(this, { key: … })`. */
const inheritedCopiesOf = cached((cls: ClassModel) => {
  const { frames } = analysis.inheritedConstructionOf(cls);
  const byKey = new Map<string, PropertyCopy>();
  for (const frame of frames.filter(({ entry }) => !entry)) {
    for (const { key, call, defines, isDeferred } of analysis.writesByCallsIn(frame)) {
      if (!defines && !isDeferred) byKey.set(key, { node: call, cls: frame.cls });
    }
  }
  const [copy] = frames.flatMap(argumentCopiesIn);
  // A class that copies again, after its fields are defined, loses nothing.
  const isCopiedAgain =
    copy && analysis.ownConstructionOf(cls).frames.flatMap(argumentCopiesIn).length > 0;
  return { whole: isCopiedAgain ? undefined : copy, byKey };
});

/** `Object.assign(this, values)`, or `this[key] = …` for each key of `values`. */
const argumentCopiesIn = analysis.cachedByCode((body: Code): PropertyCopy[] => {
  const { code, cls } = body;
  const fn = code.parent;
  if (!ast.hasBody(fn)) return [];
  const mentionsParameter = (node: ts.Node): boolean =>
    ast
      .parametersOf(fn)
      .some((each) => ast.referencesTo(ast.parameterName(each) ?? '', node).length > 0);
  const isWholeParameter = (source: ts.Expression): boolean => {
    const value = ast.unwrap(source);
    return ts.isObjectLiteralExpression(value)
      ? value.properties.filter(ts.isSpreadAssignment).some(mentionsParameter)
      : mentionsParameter(value);
  };
  const copies = ({ node }: Effect): boolean => {
    if (ts.isCallExpression(node)) {
      const [target, ...sources] = node.arguments;
      const isCopying =
        ast.isThis(target, code) && COPIES_PROPERTIES.test(ast.lastNameOf(node.expression) ?? '');
      return isCopying && sources.some(isWholeParameter);
    }
    const target = ast.isPlainAssignment(node) ? ast.unwrap(node.left) : undefined;
    if (!target || !ts.isElementAccessExpression(target) || !ast.isThis(target.expression, code))
      return false;
    const list = listIteratedAround(node, code);
    return ast.accessedName(target) === undefined && !!list && mentionsParameter(list);
  };
  return analysis
    .effectsOf(body)
    .filter(copies)
    .map(({ node }) => ({ node, cls }));
});

function listIteratedAround(node: ts.Node, code: ts.Node): ts.Node | undefined {
  const loop = ts.findAncestor(node, (outer) =>
    outer === code
      ? 'quit'
      : ast.isLoop(outer) ||
        (ts.isCallExpression(outer) && ast.lastNameOf(outer.expression) === 'forEach'),
  );
  return loop && (loop as { expression?: ts.Expression }).expression;
}

/** Whether anything that the class passes to its parent's constructor may have the field's name. */
function mayBePassedToParent({ owner, key, node }: Member): boolean {
  const { checker } = owner.codebase;
  const constructor = analysis.constructorBodyOf(owner);
  if (!checker || !classes.parentExpressionOf(owner)) return false;
  const mayHaveKey = (type: ts.Type): boolean =>
    unionConstituents(checker.getBaseConstraintOfType(type) ?? type).some(
      (part) =>
        classes.isUninformativeType(part) ||
        !!part.getProperty(key) ||
        (isTypeFlagSet(part, ts.TypeFlags.Object) &&
          // A default of `{}` is all that JavaScript knows of a parameter.
          (!!part.getStringIndexType() || part.getProperties().length === 0)),
    );
  if (constructor) {
    return analysis
      .parentConstructorCalls(constructor)
      .flatMap((call) => call.arguments)
      .some((each) => !ast.isConstant(each) && mayHaveKey(checker.getTypeAtLocation(each)));
  }
  return classes
    .constructSignaturesOf(owner)
    .flatMap(({ parameters }) => parameters)
    .some((parameter) => ast.isJavaScript(node) || mayHaveKey(checker.getTypeOfSymbol(parameter)));
}
