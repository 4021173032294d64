import type { Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { ownerNameOf } from '../../members/member-traits';
/** A finding that is reported at the name of a member. */
export type Fault<MessageId> = Omit<Finding<MessageId>, 'node'>;

export function namesOf({ name, owner }: Member, base: Member): Record<string, string> {
  return { name, subclass: owner.name, base: ownerNameOf(base) };
}
