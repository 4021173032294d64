import * as ast from '../../ast';
import type { Settings } from '../../program';
import { cached, remember } from '../../util';

export type ContractKind =
  | 'callSuper'
  | 'final'
  | 'hide'
  | 'inheritOnly'
  | 'mustOverride'
  | 'notInheritable'
  | 'replaceable'
  | 'replaces';

const BUILT_IN_TAGS: Record<string, ContractKind> = {
  final: 'final',
  sealed: 'final',
  callSuper: 'callSuper',
  mustCallSuper: 'callSuper',
  mustOverride: 'mustOverride',
  hide: 'hide',
  hidden: 'hide',
  inheritOnly: 'inheritOnly',
  notInheritable: 'notInheritable',
  replaces: 'replaces',
  replaceable: 'replaceable',
};

interface KnownTags {
  /** By normalized name. */
  tags: Map<string, { kind: ContractKind; spelling: string }>;
  has: (name: string | undefined) => boolean;
  /** Finds every tag in a text, and some things that are not tags. */
  pattern: RegExp;
}

export const knownTagsOf = cached((settings: Settings): KnownTags => {
  const added = Object.entries(settings.tags).flatMap(([kind, names = []]) =>
    names.map((name) => [name.replace(/^@/, ''), kind as ContractKind] as const),
  );
  const tags = new Map(
    [...Object.entries(BUILT_IN_TAGS), ...added].map(([spelling, kind]) => [
      ast.normalizeTagName(spelling),
      { kind, spelling },
    ]),
  );
  const names = [...tags.keys()].map((name) => Array.from(name).join('[-_]*'));
  const pattern = new RegExp(`@(?:${names.join('|')})`, 'i');
  const answers = new Map<string, boolean>();
  const has = (name = ''): boolean =>
    remember(answers, name, () => tags.has(ast.normalizeTagName(name)));
  return { tags, has, pattern };
});
