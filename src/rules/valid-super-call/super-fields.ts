import type ts from 'typescript';
import { superText } from '../../fixes/style';
import { ancestorsOf, hasCompleteChain, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { isAbstract, ownerNameOf } from '../../members/member-traits';
import { findMember, overriddenBy, ownMember } from '../../members/members';
import { thisAt } from '../../members/receivers';
import type { Codebase } from '../../symbols/codebase';
import { keyOf } from '../../symbols/keys';
import { nameNodeOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { allowsSuper, usageOf } from '../../syntax/functions';
import { isAmbient, isDecorated } from '../../syntax/modifiers';
import { textOfName } from '../../variables/same-code';
import { attachmentsOf } from '../../writes/attachments';

/** The reads of `super.x` in a file, where `x` is a field and so is not on the prototype. */
export function superFieldFindingsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): Finding<'superField'>[] {
  return indexOf(source).superAccesses.flatMap((node) => {
    const { cls, isStatic } = (allowsSuper(node) && thisAt(node, codebase)) || {};
    if (!cls || isStatic || !usageOf(node).reads) return [];
    const key = keyOf(nameNodeOf(node), codebase);
    const field =
      key === undefined ? undefined : findMember(parentOf(cls), { key, isStatic: false });
    if (!field || !isOnlyOnInstances(field, cls)) return [];
    const [name, base] = [field.name, ownerNameOf(field)];
    const advice = ownMember(cls, field)
      ? `Make it a method or a getter in \`${base}\`.`
      : 'Read it from `this`.';
    return { node, messageId: 'superField', data: { name, call: superText(name), base, advice } };
  });
}

function isOnlyOnInstances(field: Member, cls: ClassModel): boolean {
  for (let each: Member | undefined = field; each; each = overriddenBy(each)) {
    const { kind, origin, node, owner } = each;
    // A decorator or a framework may put an accessor behind what is written as a field.
    const isPlain =
      origin === 'written'
        ? !isAmbient(node) && !owner.type && !isAbstract(each) && !isDecorated(node)
        : origin === 'assigned' &&
          !ancestorsOf(cls).some(({ declaration }) => isAmbient(declaration));
    const isAttached = attachmentsOf(owner.declaration).writes.some(
      ({ write }) => textOfName(write.name) === field.key,
    );
    if (kind !== 'field' || !isPlain || isAttached) return false;
  }
  return hasCompleteChain(cls) && !findMember(cls, { key: 'properties', isStatic: true });
}
