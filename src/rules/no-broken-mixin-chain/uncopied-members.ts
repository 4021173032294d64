// `applyMixins` copies a class's methods, and leaves behind the fields that its constructor sets.
import * as analysis from '../../analysis';
import type { MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import { describeUse, type Finding } from '../../eslint';
import { listOf } from '../../util';
import { unenumerableMixinAt } from './lost-classes';

export function uncopiedMembersOf(
  cls: ClassModel,
  codebase: TypedCodebase,
): Finding<'copiesNothing' | 'fieldsNotCopied'>[] {
  return ast.attachmentsOf(cls.declaration).mixedIn.flatMap((source) => {
    const node = ast.reportNodeOfExpression(source);
    const uncopied = unenumerableMixinAt(source, codebase);
    if (uncopied) return { node, messageId: 'copiesNothing', data: { mixin: uncopied.name } };
    const mixin = classes.classNamedBy(ast.objectOf(source, 'prototype') ?? source, codebase);
    const fields = mixin
      ? classes.membersOf(mixin).filter((member) => isUncopiedField(member, cls))
      : [];
    if (!mixin || fields.length === 0 || mayBeConstructedFor(cls, mixin)) return [];
    const reads = fields.flatMap((field) => unsetReadOf(field, cls, codebase) ?? []);
    if (!reads[0]) return [];
    const names = listOf(reads.map(({ key }) => classes.nameOfKey(key)));
    const use = describeUse(reads[0], `reads \`${classes.nameOfKey(reads[0].key)}\``);
    const data = { mixin: mixin.name, subclass: cls.name, names, use };
    return { node, messageId: 'fieldsNotCopied', data };
  });
}

function isUncopiedField(field: Member, cls: ClassModel): boolean {
  const hasOwn = (link: ClassModel): boolean => {
    const own = classes.ownMember(link, field);
    return !!own && own.node !== field.node && !classes.isTypeOnly(own);
  };
  return (
    !field.isStatic &&
    !ast.isDecorated(field.node) &&
    analysis.initializationsOf(field).some(analysis.givesValue) &&
    ![...classes.chainOf(cls)].some(hasOwn)
  );
}

/** `Mixin.call(this)`, `Object.assign(this, new Mixin())`, or a helper that is passed `this`. */
function mayBeConstructedFor(cls: ClassModel, mixin: ClassModel): boolean {
  return (
    !classes.hasCompleteChain(cls) ||
    classes.isOrExtends(cls, mixin) ||
    [analysis.inheritedConstructionOf(cls), analysis.ownConstructionOf(cls)]
      .flatMap(({ frames }) => frames.flatMap(analysis.callsIn))
      .some((call) => ast.isThis(call.arguments[0]) && !ast.objectOf(call.expression, 'bind'))
  );
}

/** A read that relies on the field, where nothing but the mixin's constructor sets it. */
function unsetReadOf(
  field: Member,
  cls: ClassModel,
  codebase: TypedCodebase,
): MemberUse | undefined {
  const initializations = analysis.initializationsOf(field).map(({ node }) => node);
  const uses = analysis
    .usesOfKey(codebase, field.key)
    .filter(({ node }) => !initializations.some((each) => ast.contains(each, node)));
  const isOnCopy = (use: MemberUse): boolean =>
    analysis
      .receiversOfUse(use, codebase)
      .some(
        (each) =>
          classes.areInOneChain(each.cls, cls) ||
          (each.cls === field.owner && ast.isThis(analysis.objectOfUse(use))),
      );
  const maySet = (use: MemberUse): boolean =>
    !analysis.usageOfUse(use).reads || ast.shortCircuits(ast.outermostWrapper(use.node).parent);
  const writes = uses.filter((use) => analysis.usageOfUse(use).writes && maySet(use));
  if (writes.some((use) => isOnCopy(use) || analysis.receiversOfUse(use, codebase).length === 0))
    return undefined;
  return uses.find(
    (use) => analysis.usageOfUse(use).reads && analysis.isUnguardedRead(use.node) && isOnCopy(use),
  );
}
