import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';

/**
 * Whether the inherited teardown only releases fields that this class never fills: a method that
 * the program calls on other subclasses fills them, and nothing else does.
 */
export function releasesOnlyUnsetFields(member: Member): boolean {
  const base = analysis.isTeardown(member.key) ? analysis.runtimeBaseOf(member) : undefined;
  const inherited =
    base?.owner.codebase === member.owner.codebase ? analysis.bodyOf(base) : undefined;
  if (!inherited) return false;
  const fields = analysis
    .workOf(inherited)
    .map((effect) => (effect.helper ? undefined : effect.member));
  return fields.every((key) => key !== undefined && isNeverFilled(key, inherited, member));
}

function isNeverFilled(key: string, teardown: Body, { owner, isStatic }: Member): boolean {
  const field = classes.findMember(owner, { key, isStatic });
  if (field?.kind !== 'field' || !classes.isBareField(field) || ast.isDecorated(field.node))
    return false;
  const writes = analysis
    .usesOfKey(owner.codebase, key)
    .filter((use) => analysis.usageOfUse(use).writes && !ast.contains(teardown.fn, use.node));
  const fillers = writes.map(({ node }) =>
    classes
      .membersOf(field.owner)
      .find(({ fn }) => fn && ast.contains(fn, node) && ast.isThisAccess(node)),
  );
  return (
    fillers.length > 0 &&
    fillers.every(
      (filler) =>
        // A template or a framework may call a public method or a hook.
        !!filler &&
        classes.visibilityOfMember(filler) !== 'public' &&
        !analysis.lifecyclePhaseOf(filler.key) &&
        !analysis.findAffectedUse({ ...filler, owner }, () => true),
    )
  );
}
