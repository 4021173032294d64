// The members of subclasses that override something, as far as names tell.
import type { MemberOutline } from './member-uses';
import type { NameGraph, Script } from './name-graph';

/** A base from a package is not read, so there `override` or a super call must tell. */
export function overridesIn(script: Script, graph: NameGraph): MemberOutline[] {
  return script.statements.flatMap(({ bases, members }) => {
    if (!bases || !members) return [];
    const ancestors = graph.withOrigins(graph.resolve(script, bases), 'sources');
    const inherited = new Set(
      [...ancestors]
        .flatMap(({ statement }) =>
          statement.members === members ? [] : (statement.members ?? []),
        )
        .map(({ name }) => name),
    );
    return members.filter(
      ({ name, saysOverride }) =>
        saysOverride ?? (inherited.has(name) || script.uses.includes(`${name}/super`)),
    );
  });
}
