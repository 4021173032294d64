// The members of subclasses that override something, as far as names tell.
import { typoBetween } from '../../util';
import type { MemberOutline } from './member-uses';
import type { NameGraph, Script } from './name-graph';
import type { Statement } from './outline';

const OBJECT_METHODS = ['toLocaleString', 'toString', 'valueOf'];

/** A base from a package is not read, so there `override` or a super call must tell. */
export function overridesIn(script: Script, graph: NameGraph): MemberOutline[] {
  return script.statements.flatMap((statement) => {
    const { bases, members } = statement;
    if (!bases || !members) return [];
    const inherited = namesInheritedBy(statement, script, graph);
    return members.filter(
      ({ name, saysOverride }) =>
        saysOverride ?? (inherited.has(name) || script.uses.includes(`${name}/super`)),
    );
  });
}

/** The members whose names are one typo from an inherited one. */
export function misspellingsIn(script: Script, graph: NameGraph): MemberOutline[] {
  return script.statements.flatMap((statement) => {
    if (!statement.members) return [];
    const inherited = [...namesInheritedBy(statement, script, graph), ...OBJECT_METHODS];
    return statement.members.filter(
      ({ name }) => !inherited.includes(name) && inherited.some((each) => typoBetween(name, each)),
    );
  });
}

function namesInheritedBy(subclass: Statement, script: Script, graph: NameGraph): Set<string> {
  const ancestors = graph.withOrigins(graph.resolve(script, subclass.bases), 'sources');
  return new Set(
    [...ancestors]
      .flatMap(({ statement }) => (statement === subclass ? [] : (statement.members ?? [])))
      .map(({ name }) => name),
  );
}
