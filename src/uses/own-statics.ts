import ts from 'typescript';
import { isOrExtends } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Member } from '../hierarchy/model';
import { isBareField, isTypeOnly } from '../members/member-traits';
import { ownMember } from '../members/members';
import { namedReceiver } from '../members/receivers';
import { type MemberRef, spelledKeyOf } from '../symbols/keys';
import { bindingNamesOf } from '../syntax/classes';
import { type Access, rootOf, unwrap } from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import { isThis } from '../variables/aliases';
import { memberChangesIn, writesIn } from '../writes/writes';
import { ownFilesOf } from './class-uses';
import { descendantsOf } from './descendants';

/** `Shape.name`, written inside `Shape`. */
export interface OwnStaticUse extends MemberRef {
  cls: ClassModel;
  access: Access;
}

/** Where the classes of one file reach a static through their own name, which no subclass can replace. */
export function ownStaticUsesIn(classes: readonly ClassModel[]): OwnStaticUse[] {
  const source = classes[0]?.declaration.getSourceFile();
  if (!source) return [];
  const names = new Set(classes.flatMap(({ declaration }) => bindingNamesOf(declaration)));
  const found: OwnStaticUse[] = [];
  const byDeclaration = new Map(classes.map((cls) => [cls.declaration, cls]));
  for (const [key, accesses] of indexOf(source).accessesByName) {
    for (const access of accesses) {
      const holder = unwrap(access.expression);
      if (!ts.isIdentifier(holder) || !names.has(holder.text)) continue;
      const around = ts.findAncestor(access, ts.isClassLike);
      const cls = around && byDeclaration.get(around);
      if (cls && classNamedBy(holder, cls.codebase)?.declaration === around) {
        found.push({ cls, access, key, isStatic: true });
      }
    }
  }
  return found;
}

/** Whether any code may assign a static on a class. It reads the whole program. */
export function mayAssignStatic(cls: ClassModel, key: string): boolean {
  const { codebase } = cls;
  const mayBeClass = (object: ts.Expression): boolean => {
    const receiver = namedReceiver(object, codebase);
    if (!receiver?.isStatic) return !receiver;
    // In a static method, `this` is whichever subclass the method was called on.
    return isThis(rootOf(object))
      ? isOrExtends(cls, receiver.cls)
      : receiver.cls.declaration === cls.declaration;
  };
  return ownFilesOf(codebase)
    .filter(({ text }) => text.includes(key))
    .flatMap((source) => [...memberChangesIn(source), ...writesIn(source)])
    .some(({ name, receiver }) => spelledKeyOf(name) === key && mayBeClass(receiver));
}

/** The subclasses that give the static a value of their own. It reads the whole program. */
export function replacementsOf(use: OwnStaticUse): Member[] {
  return descendantsOf(use.cls)
    .flatMap((subclass) => ownMember(subclass, use) ?? [])
    .filter((member) => !isBareField(member) && !isTypeOnly(member));
}
