import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, MemberRef } from '../../classes';
import { ownFilesOf } from './class-uses';
import { descendantsOf } from './descendants';

/** `Shape.name`, written inside `Shape`. */
export interface OwnStaticUse extends MemberRef {
  cls: ClassModel;
  access: Access;
}

/** Where the classes of a file access a static by their own name, which bypasses any override. */
export function ownStaticUsesIn(fileClasses: readonly ClassModel[]): OwnStaticUse[] {
  const source = fileClasses[0]?.declaration.getSourceFile();
  if (!source) return [];
  const names = new Set(fileClasses.flatMap(({ declaration }) => ast.bindingNamesOf(declaration)));
  const found: OwnStaticUse[] = [];
  const byDeclaration = new Map(fileClasses.map((cls) => [cls.declaration, cls]));
  for (const [key, accesses] of ast.getFileIndex(source).accessesByName) {
    for (const access of accesses) {
      const holder = ast.unwrap(access.expression);
      if (!ts.isIdentifier(holder) || !names.has(holder.text)) continue;
      const around = ts.findAncestor(access, ts.isClassLike);
      const cls = around && byDeclaration.get(around);
      if (cls && classes.classNamedBy(holder, cls.codebase)?.declaration === around) {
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
    const receiver = classes.namedReceiver(object, codebase);
    if (!receiver?.isStatic) return !receiver;
    // In a static method, `this` is whichever subclass the method was called on.
    return ast.isThis(ast.rootOf(object))
      ? classes.isOrExtends(cls, receiver.cls)
      : receiver.cls.declaration === cls.declaration;
  };
  return ownFilesOf(codebase)
    .filter(({ text }) => text.includes(key))
    .flatMap((source) => [...ast.memberChangesIn(source), ...ast.writesIn(source)])
    .some(({ name, receiver }) => classes.spelledKeyOf(name) === key && mayBeClass(receiver));
}

/**
 * The subclasses' own values for the static. Unlike `overridesOf`, this needs no declaration in the
 * base class. It reads the whole program.
 */
export function staticRedeclarationsOf(use: OwnStaticUse): Member[] {
  return descendantsOf(use.cls)
    .flatMap((subclass) => classes.ownMember(subclass, use) ?? [])
    .filter((member) => !classes.isBareField(member) && !classes.isTypeOnly(member));
}
