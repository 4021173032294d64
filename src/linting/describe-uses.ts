// How a message points at code in another place.
import path from 'node:path';
import ts from 'typescript';
import { bindingNamesOf } from '../syntax/classes';
import { enclosingFunction } from '../syntax/functions';
import type { MemberUse } from '../uses/member-uses';
import { textOfName } from '../variables/same-code';

/** `app.ts:88`. */
export function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return `${path.posix.basename(source.fileName)}:${String(line + 1)}`;
}

/** For a message: "`closeAll` passes it (app.ts:88)". A method of the member's name gets its class. */
export function citeUse({ name }: Pick<MemberUse, 'name'>, action: string): string {
  const place = placeOf(name);
  for (let fn = enclosingFunction(name); fn; fn = enclosingFunction(fn)) {
    const [user] = ts.isConstructorDeclaration(fn) ? ['constructor'] : bindingNamesOf(fn);
    if (user === undefined) continue;
    if (user !== textOfName(name)) return `\`${user}\` ${action} (${place})`;
    const [cls] = bindingNamesOf(ts.findAncestor(fn, ts.isClassLike) ?? fn.getSourceFile());
    if (cls === undefined) break;
    return `\`${cls}\`'s \`${user}\` ${action} (${place})`;
  }
  return `${place} ${action}`;
}

