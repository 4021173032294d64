// The abstract members that a class inherits and that nothing has implemented.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';

/** "Subclasses must implement `area`", where a mere "not implemented" may mean "not supported". */
const DEMANDS_IMPLEMENTATION = /\b(?:must|ha(?:s|ve) to|needs? to) (?:be )?(?:implement|overrid)/i;
const MAX_CLASSES_WITHOUT_IT = 2;

/** Each comes with what its declaration does, in the words of a message. */
export function unimplementedMembersOf(
  cls: ClassModel,
  inferFromStubs: boolean,
): { member: Member; fault: string }[] {
  return (inferFromStubs ? abstractMembersOrStubsAlong : abstractMembersAlong)(cls).flatMap(
    (member) => {
      const fault = faultOf(member, cls);
      const isRequired =
        fault !== undefined &&
        classes.hasKnownChainTo(cls, member.owner) &&
        (member.owner === cls || !isWaivedByPackage(member, cls)) &&
        (inferFromStubs || isRequiredAsAbstract(member) || isNeededBy(member, cls));
      return isRequired ? { member, fault } : [];
    },
  );
}

/** A field holds no code that could fail, so its value is a placeholder, unless a constructor computes it. */
function isPlaceholder({ kind, isStatic, fn, node, value }: Member): boolean {
  if (kind !== 'field' || fn) return false;
  if (isStatic) return true;
  return ts.isPropertyDeclaration(node) ? !ast.isAmbient(node) : !!value && ast.isConstant(value);
}

/**
 * Whether code other than its declaration may give a member a value on a class or its instances.
 * It reads the whole program, unless `source` shows that.
 */
export function mayBeAssigned(member: Member, cls: ClassModel, source: ts.SourceFile): boolean {
  const { codebase } = cls;
  const { key, isStatic, declarations } = member;
  const isOnClass = (object: ts.Expression): boolean => {
    const made = analysis.classMadeBy(object, codebase);
    const typed = !made && classes.isTyped(codebase) ? classes.receiversOf(object, codebase) : [];
    return (made ? [{ cls: made, isStatic: false }] : typed).some(
      (each) => each.isStatic === isStatic && classes.isOrExtends(cls, each.cls),
    );
  };
  const assigns = ({ node, name, receiver }: ast.PropertyWrite): boolean =>
    !declarations.includes(node) && classes.keyOf(name, codebase) === key && isOnClass(receiver);
  return (
    (!isStatic && [...classes.chainOf(cls)].some(copiesOntoThis)) ||
    ast.writesIn(source).some(assigns) ||
    analysis.usesOfKey(codebase, key).some((use) => {
      const object = analysis.usageOfUse(use).writes ? analysis.objectOfUse(use) : undefined;
      return !!object && use.name !== member.nameNode && isOnClass(object);
    })
  );
}

/** `Object.assign(this, options)` in a constructor may supply any member. */
function copiesOntoThis(cls: ClassModel): boolean {
  return analysis
    .callsIn(analysis.constructorBodyOf(cls))
    .some((call) => ast.staticCallName(call) === 'Object.assign' && ast.isThis(call.arguments[0]));
}

/** A method of the project that starts with `throw`, which is cheap to check. */
function isPlainStub(member: Member): boolean {
  const [first] = member.fn && classes.isOwnClass(member.owner) ? ast.statementsOf(member.fn) : [];
  return !!first && ts.isThrowStatement(first) && analysis.isUnimplementedStub(member);
}

/** A stub without a tag may be optional, unless its error says otherwise or the class's file runs it. */
function isNeededBy(stub: Member, cls: ClassModel): boolean {
  const isDemanded =
    !!stub.fn && DEMANDS_IMPLEMENTATION.test(ast.identifiersAndStrings(stub.fn.body));
  if (isDemanded && (stub.owner === cls || !isCommonlyLeftOut(stub))) return true;
  const { codebase } = cls;
  return analysis.usesOfKeyIn(cls.declaration.getSourceFile(), stub.key, codebase).some((use) => {
    const object =
      ast.callOf(use.node) && !analysis.isCaught(use.node) ? analysis.objectOfUse(use) : undefined;
    return !!object && analysis.classMadeBy(object, codebase)?.declaration === cls.declaration;
  });
}

/** Whatever its error says, a method that many classes do without is only needed for some uses. */
function isCommonlyLeftOut(stub: Member): boolean {
  const lacking = analysis
    .inheritorsOf(stub)
    .filter((cls) => analysis.descendantsOf(cls).length === 0);
  return lacking.length > MAX_CLASSES_WITHOUT_IT;
}

function isRequiredAsAbstract(member: Member): boolean {
  return classes.isAbstract(member)
    ? member.kind === 'method' && !classes.isOptionalMember(member)
    : classes.isTaggedAbstract(member);
}

const abstractMembersAlong = analysis.unimplementedMembersBy(
  (each) => isRequiredAsAbstract(each) || isPlainStub(each),
);
const abstractMembersOrStubsAlong = analysis.unimplementedMembersBy(
  (each) => isRequiredAsAbstract(each) || analysis.isUnimplementedStub(each),
);

function faultOf(member: Member, cls: ClassModel): string | undefined {
  // In TypeScript, tsc reports a missing `abstract` member.
  if (classes.isAbstract(member) && !ast.isJavaScript(cls.declaration)) return undefined;
  const running = analysis.findRuntimeMember(cls, member);
  if (classes.isAbstract(member))
    return !running || running === member ? 'has no code for it' : undefined;
  if (running !== analysis.runtimeMemberOf(member)) return undefined;
  if (!isPlaceholder(member)) return analysis.memberOnlyFails(member) ? 'only throws' : undefined;
  const source = cls.declaration.getSourceFile();
  return member.owner !== cls && mayBeAssigned(member, cls, source)
    ? undefined
    : 'asks for a value';
}

/** If a package's concrete class does not implement a member, its subclasses need not either. */
function isWaivedByPackage(member: Member, cls: ClassModel): boolean {
  const ancestors = classes.ancestorsOf(cls);
  return ancestors
    .slice(0, ancestors.indexOf(member.owner))
    .some(
      (link) =>
        classes.isOnlyInTypings(link) &&
        classes.isClassOrBuiltIn(link) &&
        !analysis.isAbstractClass(link) &&
        !classes.membersOf(link).some(classes.isTaggedAbstract),
    );
}
