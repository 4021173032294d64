import type ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member } from '../../classes';
import { type Finding, superText } from '../../eslint';

/** The reads of `super.x` in a file, where `x` is a field and so is not on the prototype. */
export function superFieldFindingsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): Finding<'superField'>[] {
  return ast.getFileIndex(source).superAccesses.flatMap((node) => {
    const { cls, isStatic } = (ast.allowsSuper(node) && classes.thisAt(node, codebase)) || {};
    if (!cls || isStatic || !ast.usageOf(node).reads) return [];
    const key = classes.keyOfAccess(node, codebase);
    if (key === undefined) return [];
    const field = classes.findMember(classes.parentOf(cls), { key, isStatic: false });
    if (!field || !isOnlyOnInstances(field, cls)) return [];
    const own = classes.ownMember(cls, field);
    // no-shadowed-member reports a method or an accessor that the field hides.
    if (own && own.kind !== 'field' && hides(field, own)) return [];
    const [name, base] = [field.name, classes.ownerNameOf(field)];
    const advice = own ? `Make it a method or a getter in \`${base}\`.` : 'Read it from `this`.';
    return { node, messageId: 'superField', data: { name, call: superText(name), base, advice } };
  });
}

function hides(field: Member, { setter }: Member): boolean {
  return analysis
    .initializationsOf(field)
    .some(
      (each) =>
        (each.defines || (each.isCertain && !setter)) && !analysis.usesPreviousValue(each, field),
    );
}

function isOnlyOnInstances(field: Member, cls: ClassModel): boolean {
  for (let each: Member | undefined = field; each; each = classes.overriddenBy(each)) {
    const { kind, origin, node, owner } = each;
    // A decorator or a framework may put an accessor behind what is written as a field.
    const isPlain =
      origin === 'written'
        ? !ast.isAmbient(node) && !owner.type && !classes.isAbstract(each) && !ast.isDecorated(node)
        : origin === 'assigned' &&
          !classes.ancestorsOf(cls).some(({ declaration }) => ast.isAmbient(declaration));
    const isAttached = ast
      .attachmentsOf(owner.declaration)
      .writes.some(({ write }) => classes.keyOf(write.name, owner.codebase) === field.key);
    if (kind !== 'field' || !isPlain || isAttached) return false;
  }
  return classes.hasCompleteChain(cls) && !analysis.mayListAccessors(cls);
}
