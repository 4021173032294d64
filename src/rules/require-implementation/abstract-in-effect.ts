import type { ClassModel } from '../../hierarchy/model';
import { constructionsOf } from '../../uses/class-uses';
import { descendantsOf } from '../../uses/descendants';

/** Whether a class has subclasses, and the program never constructs the class itself. */
export function isOnlyExtended(cls: ClassModel): boolean {
  return descendantsOf(cls).length > 0 && constructionsOf(cls).length === 0;
}
