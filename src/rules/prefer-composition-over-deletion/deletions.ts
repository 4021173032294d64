import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Effect } from '../../analysis';
import * as ast from '../../ast';
import type { Deletion } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import type { Finding } from '../../eslint';

const HAS_OWN_METHODS = /^(?:Location|Window)$|GlobalScope$/;
const BINDS_METHODS = /(?:bind\w*|assign|makeAutoObservable)$/i;

/** Each `delete` in a file of an inherited static, or of a method or accessor on a class's prototype. */
export function methodDeletionsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): Finding<'deleted' | 'deleteHasNoEffect'>[] {
  const { changes } = ast.getFileIndex(source);
  const reflective = ast.methodCallsIn(source, ['deleteProperty']);
  return [...changes.filter(ts.isDeleteExpression), ...reflective].flatMap((node) => {
    const deletion = ast.deletionOf(node);
    const key = deletion && classes.keyOf(deletion.name, codebase);
    if (!deletion || key === undefined) return [];
    const inherited = inheritedStaticDeletedBy(deletion, key, codebase);
    if (inherited) {
      const data = { name: inherited.name, holder: classes.ownerNameOf(inherited) };
      return { node: deletion.name, messageId: 'deleteHasNoEffect', data };
    }
    if (!hasEvidentClass(deletion.receiver, codebase)) return [];
    const receivers = classes.receiversOf(ast.unwrap(deletion.receiver), codebase);
    const members = receivers.map(({ cls, isStatic }) =>
      isStatic ? undefined : classes.findEffectiveMember(cls, { key, isStatic }),
    );
    const [member] = members;
    if (!member || !members.every((each) => each && livesOnPrototype(each))) return [];
    const isOnPrototype = !!ast.objectOf(deletion.receiver, 'prototype');
    if (analysis.isPatched(member, source)) return [];
    if (!isOnPrototype && receivers.some(({ cls }) => mayBeOwnProperty(member, cls, codebase)))
      return [];
    // `delete` removes own properties only, so it works on the declaring prototype alone.
    const hasEffect = isOnPrototype && receivers[0]?.cls === member.owner;
    const base = classes.ownerNameOf(member);
    const data = { name: member.name, base, holder: `${base}.prototype` };
    return { node: deletion.name, messageId: hasEffect ? 'deleted' : 'deleteHasNoEffect', data };
  });
}

/** The static that a class only inherits, where no code may give it one of its own. */
function inheritedStaticDeletedBy(
  { receiver, node }: Deletion,
  key: string,
  codebase: TypedCodebase,
): Member | undefined {
  const named = classes.namedReceiver(receiver, codebase);
  const member = named?.isStatic && classes.findEffectiveMember(named.cls, { key, isStatic: true });
  if (!member) return undefined;
  const { cls } = named;
  if (member.owner === cls || !classes.hasKnownChainTo(cls, member.owner)) return undefined;
  // Typings may leave out a static of the class's own, and a decorator may add one.
  if (ast.isAmbient(cls.declaration) || ast.isDecorated(cls.declaration)) return undefined;
  const isLateBound =
    ast.isThis(ast.rootOf(receiver)) && !ts.findAncestor(node, ts.isClassStaticBlockDeclaration);
  if (isLateBound && analysis.descendantsOf(cls).some((each) => classes.ownMember(each, member)))
    return undefined;
  return analysis.mayAssignStatic(cls, key) ? undefined : member;
}

/** `this`, a prototype, `new`, or a name with a written type. The class of any other object is a guess. */
function hasEvidentClass(given: ts.Expression, codebase: TypedCodebase): boolean {
  const object = classes.valueBehindVariables(given, codebase);
  if (ast.isThis(object) || ts.isNewExpression(object) || ast.objectOf(object, 'prototype'))
    return true;
  const name = ast.unwrap(given);
  const definition = ast.isThisAccess(name)
    ? classes.symbolOf(name, codebase.checker)?.valueDeclaration
    : ts.isIdentifier(name) && codebase.definitionOf(name);
  if (!definition || classes.isBuiltIn(definition, codebase)) return false;
  const { type, initializer } = definition as ts.VariableDeclaration;
  // A literal that is given a class's type has its methods as its own properties.
  if (ts.isObjectLiteralExpression(object)) return false;
  return (
    !!(type ?? ts.getJSDocType(definition)) || (!!initializer && ts.isNewExpression(initializer))
  );
}

/** Whether anything may have put the member on the object itself, where `delete` works. */
function mayBeOwnProperty(member: Member, cls: ClassModel, codebase: TypedCodebase): boolean {
  const { key, owner, node } = member;
  // Web IDL puts the members of a global object, and of `location`, on the object.
  if (classes.isBuiltIn(node, codebase) && HAS_OWN_METHODS.test(cls.name)) return true;
  if (ast.isDecorated(node) || analysis.findRuntimeMember(cls, member)?.kind === 'field')
    return true;
  const constructors = [...classes.chainOf(cls)].flatMap(
    (link) => analysis.constructorBodyOf(link) ?? [],
  );
  return (
    constructors.flatMap(analysis.effectsOf).some(mayBindMethods) ||
    analysis
      .usesOfKey(codebase, key)
      .some(
        (use) =>
          analysis.usageOfUse(use).writes &&
          analysis
            .receiversOfUse(use, codebase)
            .every((each) => classes.isOrExtends(each.cls, owner)) &&
          !member.declarations.includes(use.node.parent),
      ) ||
    analysis.descendantsOf(cls).some((each) => classes.ownMember(each, member)?.kind === 'field')
  );
}

/** `autoBind(this)`, `Object.assign(this, …)` or `this[name] = …`. */
function mayBindMethods({ node, member }: Effect): boolean {
  const target = ast.targetOf(node);
  if (!ts.isCallExpression(node)) return ast.isThisAccess(target) && member === undefined;
  return (
    ast.isThis(node.arguments[0]) &&
    !ast.objectOf(target, 'bind') &&
    BINDS_METHODS.test(ast.lastNameOf(target) ?? '')
  );
}

function livesOnPrototype(member: Member): boolean {
  // The platform keeps many accessors on the instance, as `window.location` is.
  const isPlatformAccessor = member.kind === 'accessor' && classes.isBuiltInMember(member);
  return (
    member.kind !== 'field' &&
    classes.isClassOrBuiltIn(member.owner) &&
    !isPlatformAccessor &&
    (analysis.hasWorkingBody(member, 'method') ||
      (member.kind === 'accessor' && analysis.hasWorkingBody(member, 'set')))
  );
}

/** Each write by which a subclass unsets an inherited method, other than those that declare it. */
export function nullAssignmentsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): Finding<'blanked'>[] {
  return ast.writesIn(source).flatMap(({ value, receiver, name }) => {
    if (!ast.isNullish(value)) return [];
    const named = ast.isSuper(receiver) ? undefined : classes.namedReceiver(receiver, codebase);
    const key = named && classes.parentOf(named.cls) && classes.keyOf(name, codebase);
    if (!named || key === undefined) return [];
    const base = classes.findEffectiveMember(named.cls, { ...named, key });
    if (base?.kind !== 'method' || base.owner === named.cls) return [];
    if (!analysis.hasWorkingBody(base, 'method') || analysis.isPatched(base, source)) return [];
    const data = { name: base.name, base: classes.ownerNameOf(base) };
    return { node: name, messageId: 'blanked', data };
  });
}
