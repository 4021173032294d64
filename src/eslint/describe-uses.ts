// How a message points at code in another place.
import path from 'node:path';
import ts from 'typescript';
import type { AffectedUse, MemberUse } from '../analysis';
import * as ast from '../ast';

/** `app.ts:88`. */
export function fileAndLineOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return `${path.posix.basename(source.fileName)}:${String(line + 1)}`;
}

/** For a message: "`closeAll` passes it (app.ts:88)". A method of the member's name gets its class. */
export function describeUse({ name }: Pick<MemberUse, 'name'>, action: string): string {
  const place = fileAndLineOf(name);
  for (let fn = ast.enclosingFunction(name); fn; fn = ast.enclosingFunction(fn)) {
    const [user] = ts.isConstructorDeclaration(fn) ? ['constructor'] : ast.bindingNamesOf(fn);
    if (user === undefined) continue;
    if (user !== ast.textOfName(name)) return `\`${user}\` ${action} (${place})`;
    const [cls] = ast.bindingNamesOf(ts.findAncestor(fn, ts.isClassLike) ?? fn.getSourceFile());
    if (cls === undefined) break;
    return `\`${cls}\`'s \`${user}\` ${action} (${place})`;
  }
  return `${place} ${action}`;
}

/** For the end of a message's first sentence: the affected use, if one was found. */
export function evidenceOf(affected: AffectedUse | undefined, action: string): string {
  return affected?.use ? `: ${describeUse(affected.use, action)}` : '';
}
