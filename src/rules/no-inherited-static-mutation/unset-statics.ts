// A static that a base reads through its own name, although only its subclasses have a value for it.
// https://github.com/WoWAnalyzer/WoWAnalyzer/commit/32a25f259d346c9b777cef84ea5669d9f80e9c94
import * as analysis from '../../analysis';
import type { OwnStaticUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import type { Finding } from '../../eslint';
import { isInNamespaceOf } from './own-values';

export function unsetStaticsIn(fileClasses: readonly ClassModel[]): Finding<'unsetStatic'>[] {
  return analysis.ownStaticUsesIn(fileClasses).flatMap((use) => {
    if (!ast.usageOf(use.access).reads || !startsUnset(use)) return [];
    if (!analysis.isUnguardedRead(use.access)) return [];
    const [replacement] = analysis.staticRedeclarationsOf(use);
    const { cls, access, key } = use;
    if (
      !replacement ||
      [...classes.chainOf(cls)].some((link) => analysis.mayAssignStatic(link, key))
    )
      return [];
    // `Object.assign(Shape, defaults)` and `install(Shape)` may set any static.
    const calls = analysis.callsPassingClass(cls);
    if (calls.some((call) => !ast.objectOf(call.arguments[0], 'prototype'))) return [];
    const own = classes.thisAt(access, cls.codebase)?.isStatic ? 'this' : 'this.constructor';
    const data = { name: key, base: cls.name, subclass: replacement.owner.name, own };
    return { node: access, messageId: 'unsetStatic', data };
  });
}

function startsUnset(use: OwnStaticUse): boolean {
  const { cls, key } = use;
  if (key in Function.prototype || key === 'prototype') return false;
  const member = classes.findMember(cls, use);
  const isOnlyDeclared = (field: Member): boolean =>
    classes.isBareField(field) &&
    !ast.isAmbient(field.owner.declaration) &&
    !classes.overriddenBy(field);
  if (member && !isOnlyDeclared(member)) return false;
  return (
    ![cls.declaration, member?.node].some(ast.isDecorated) &&
    classes.hasCompleteChain(cls) &&
    !analysis.findRuntimeMember(classes.parentOf(cls), use)?.value &&
    !isInNamespaceOf(cls, use)
  );
}
