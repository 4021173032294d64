import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { type Finding, replace } from '../../eslint';
import { returnedConstructionsOf } from './factories';

/** A static method's use of a member through its class's name, which skips a subclass's override. */
export function fixedStaticsIn(fileClasses: ClassModel[]): Finding<'fixedStatic' | 'useThis'>[] {
  return analysis.ownStaticUsesIn(fileClasses).flatMap((use) => {
    const { cls, access, key } = use;
    const container = ast.thisContainerOf(access);
    if (!container || !ts.isFunctionLike(container) || !ast.isStaticElement(container)) return [];
    const method = classes
      .membersOf(cls)
      .find(({ declarations }) => declarations.includes(container));
    const member = classes.findMember(cls, use);
    if (!method || !member || classes.isBareField(member) || classes.isPrivate(method)) return [];
    // Code that also reads `this.name` tells the two apart on purpose, and so does a chain of
    // super calls to which each class adds its own part.
    const isDeliberate = analysis
      .ownBodiesOf(method)
      .flatMap(analysis.selfUsesOf)
      .some((each) => each.key === (each.isOnParent ? method.key : key));
    if (isDeliberate || classes.isPrivate(member)) return [];
    const subclass = analysis
      .staticRedeclarationsOf(use)
      .find(({ owner }) => classes.findMember(owner, method)?.node === method.node)?.owner;
    if (!subclass || (member.origin === 'written' && analysis.mayAssignStatic(use.cls, use.key)))
      return [];
    const data = { name: method.name, owner: cls.name, member: key, subclass: subclass.name };
    const fix = [replace(access.expression, 'this')];
    return {
      node: access,
      messageId: 'fixedStatic',
      data,
      suggest: [{ messageId: 'useThis', data, fix }],
    };
  });
}

/** Each `new ThatClass(…)` that a method returns, although its `this` parameter promises the caller's class. */
export function constructionsAgainstSignature(member: Member): ts.NewExpression[] {
  const { fn, isStatic } = member;
  const self = fn && ast.thisParameterOf(fn);
  if (!fn?.type || !isStatic || !self?.type) return [];
  const [given = [], returned = []] = [self.type, fn.type].map((type) =>
    ast
      .findAll(type, ts.isTypeReferenceNode)
      .map(({ typeName }) => ast.identifiersAndStrings(typeName)),
  );
  const promises = fn.typeParameters?.some(
    ({ name }) => given.includes(name.text) && returned.includes(name.text),
  );
  const made = promises ? ast.findAll(fn.body, ts.isNewExpression, ast.rebindsThis) : [];
  // Beside `new this(…)`, it is a shortcut for the class itself.
  const isShortcut = made.some(({ expression }) => ast.isThis(expression));
  return promises && !isShortcut ? returnedConstructionsOf(member) : [];
}
