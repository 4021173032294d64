import ts from 'typescript';
import type { TypedCodebase } from '../hierarchy/codebase';
import { keyOf, spelledKeyOf } from '../hierarchy/keys';
import { membersOf } from '../hierarchy/members';
import type { ClassModel, Member } from '../hierarchy/model';
import { namedReceiver } from '../hierarchy/receivers';
import { classOf } from '../hierarchy/scopes';
import { append, cached, remember } from '../syntax/cache';
import { hasDocTag } from '../syntax/doc-tags';
import { propertyWritesOf } from '../syntax/writes';
import { refOfSetting } from './configured';
import { contractsOnMember } from './contracts';
import { keysHiddenByClass, ownHidingsOf } from './hiding';
import { type Suspect, type Suspects, suspectsUnder } from './suspects';
import { type ContractKind, vocabularyOf } from './vocabulary';

const indexOf = cached((files: readonly Suspects[]) => {
  const byName = new Map<string, Suspect[]>();
  const computed: Suspect[] = [];
  for (const suspect of files.flatMap(({ members }) => members)) {
    const key = spelledKeyOf(suspect.name);
    if (key === undefined) computed.push(suspect);
    else append(byName, key, suspect);
  }
  return { byName, computed, classes: files.flatMap(({ classes }) => classes) };
});

const suspectsIn = cached((codebase: TypedCodebase) => {
  const { byName, computed, classes } = indexOf(suspectsUnder(codebase.settings)(codebase.program));
  const resolved = new Map<string, Suspect[]>();
  for (const suspect of computed) {
    const key = keyOf(suspect.name, codebase);
    if (key !== undefined) append(resolved, key, suspect);
  }
  const named = (key: string): Suspect[] | undefined => {
    const more = resolved.get(key);
    return more ? [...(byName.get(key) ?? []), ...more] : byName.get(key);
  };
  return { named, classes };
});

function ownerOf(node: ts.Node, codebase: TypedCodebase): ClassModel | undefined {
  const holder = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (ts.isClassLike(holder)) return classOf(holder, codebase);
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) {
    const write = propertyWritesOf(outer).find((each) => each.node === node);
    if (write) return namedReceiver(write.receiver, codebase)?.cls;
  }
  return undefined;
}

function memberOf({ node }: Suspect, codebase: TypedCodebase): Member | undefined {
  const cls = ownerOf(node, codebase);
  return cls && membersOf(cls).find(({ declarations }) => declarations.includes(node));
}

/**
 * A test of whether any class in the program has a member of some name that `confirm` accepts. It
 * looks into the suspects of a name only when it is first asked about that name.
 */
function nameTest(
  codebase: TypedCodebase,
  kind: ContractKind & ('final' | 'hide'),
  certain: string[],
  confirm: (member: Member) => boolean,
): (key: string) => boolean {
  const { settings } = codebase;
  const { named } = suspectsIn(codebase);
  const configured = settings.contracts.flatMap((entry) => {
    const members = entry[kind];
    return Array.isArray(members) ? members.map((setting) => refOfSetting(setting).key) : [];
  });
  const answers = new Map([...certain, ...configured].map((key) => [key, true]));
  const tagNames = [...vocabularyOf(settings).tags.keys()];
  const isConfirmed = (suspect: Suspect): boolean => {
    if (kind === 'final' && !suspect.isMarked) return false;
    const member = memberOf(suspect, codebase);
    // A tag in an interface or an object literal reaches a class only by way of a mixin.
    return member
      ? confirm(member)
      : hasDocTag([suspect.node], ...tagNames.filter((name) => name !== 'hidden'));
  };
  return (key) => {
    const candidates = named(key);
    if (!candidates) return answers.has(key);
    return remember(answers, key, () => candidates.some(isConfirmed));
  };
}

/** Whether a name is hidden anywhere in the program, so that a use of it is worth a type. */
export const hiddenNameTest = cached((codebase: TypedCodebase) => {
  const byClass = suspectsIn(codebase).classes.flatMap((node) =>
    keysHiddenByClass(classOf(node, codebase)),
  );
  return nameTest(codebase, 'hide', byClass, (member) => ownHidingsOf(member).length > 0);
});

export const finalNameTest = cached((codebase: TypedCodebase) =>
  nameTest(codebase, 'final', [], (member) =>
    contractsOnMember(member).some(({ kind }) => kind === 'final'),
  ),
);
