import { ancestorsOf, hasCompleteChain, parentOf } from '../../hierarchy/ancestors';
import { keyOf } from '../../hierarchy/keys';
import { isAbstract } from '../../hierarchy/member-traits';
import { findMember, overriddenBy } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { superAccessesIn } from '../../super-calls/super-uses';
import { attachmentsOf } from '../../syntax/attachments';
import { type Access, nameNodeOf } from '../../syntax/expressions';
import { thisContainerOf, usageOf } from '../../syntax/functions';
import { decoratorsOf, isAmbient, isStaticElement } from '../../syntax/modifiers';

export interface FieldThroughSuper {
  node: Access;
  field: Member;
}

/** The reads of `super.x` in a class, where `x` is a field and so is not on the prototype. */
export function fieldsReadThroughSuper(cls: ClassModel): FieldThroughSuper[] {
  const { declaration, codebase } = cls;
  return superAccessesIn(declaration.getSourceFile()).flatMap((node) => {
    const container = thisContainerOf(node);
    if (container?.parent !== declaration || isStaticElement(container) || !usageOf(node).reads)
      return [];
    const key = keyOf(nameNodeOf(node), codebase);
    const field =
      key === undefined ? undefined : findMember(parentOf(cls), { key, isStatic: false });
    return field && isOnlyOnInstances(field, cls) ? { node, field } : [];
  });
}

function isOnlyOnInstances(field: Member, cls: ClassModel): boolean {
  for (let each: Member | undefined = field; each; each = overriddenBy(each)) {
    const { kind, origin, node, owner } = each;
    // A decorator or a framework may put an accessor behind what is written as a field.
    const isPlain =
      origin === 'written'
        ? !isAmbient(node) && !owner.type && !isAbstract(each) && decoratorsOf(node).length === 0
        : origin === 'assigned' &&
          !ancestorsOf(cls).some(({ declaration }) => isAmbient(declaration));
    const isAttached = attachmentsOf(owner.declaration).writes.some(
      ({ write }) => write.name.getText() === field.key,
    );
    if (kind !== 'field' || !isPlain || isAttached) return false;
  }
  return hasCompleteChain(cls) && !findMember(cls, { key: 'properties', isStatic: true });
}
