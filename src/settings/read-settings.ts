import * as v from 'valibot';
import { remember } from '../support/cache';
import { isJsonObject } from '../support/json';
import { PRESETS } from './presets';
import type { InheritanceSettings, Settings } from './types';

type Schema = v.GenericSchema;

function strictObjectOf(entries: Record<string, Schema>): Schema {
  const keys = Object.keys(entries).join(', ');
  return v.pipe(
    v.custom(isJsonObject, 'an object'),
    v.strictObject(entries, ({ expected }) =>
      expected === 'never' ? `one of the keys ${keys}` : 'this required key',
    ),
  );
}

function oneOf(...values: string[]): Schema {
  return v.picklist(values, `one of ${values.map((value) => `"${value}"`).join(', ')}`);
}

function booleanOrList(item: Schema, items: string): Schema {
  const expected = `true, false or a list of ${items}`;
  return v.lazy((input) => (Array.isArray(input) ? v.array(item) : v.boolean(expected)));
}

const flag = v.optional(v.boolean('true or false'));
const name = v.pipe(v.string('a name'), v.nonEmpty('a name'));
const tagName = v.pipe(v.string('a tag name'), v.regex(/^@?[a-z][\w-]*$/i, 'a tag name'));
const tagNames = v.optional(v.array(tagName, 'a list of tag names'));
const detailedMember = strictObjectOf({
  name,
  static: flag,
  order: v.optional(oneOf('first', 'last')),
  paths: v.optional(oneOf('every', 'some')),
});
const member = v.lazy((input) => (isJsonObject(input) ? detailedMember : name));
const members = v.optional(v.array(member, 'a list of members'));
const pattern = v.pipe(
  v.string('a name with one *'),
  v.regex(/^[^*]*\*[^*]*$/, 'a name with one *'),
);
const accessorNames = strictObjectOf({
  statics: v.optional(v.record(name, v.array(pattern, 'a list of names'), 'an object')),
  decorators: v.optional(v.array(name, 'a list of names')),
});
const contract = strictObjectOf({
  package: v.optional(name),
  class: name,
  final: v.optional(booleanOrList(member, 'members')),
  callSuper: members,
  mustOverride: members,
  hide: members,
  replaces: members,
  replaceable: members,
  lifecycle: members,
  runtimeAccessors: v.optional(
    v.lazy((input) =>
      isJsonObject(input) ? accessorNames : v.boolean('true, false or an object'),
    ),
  ),
});
const schema = strictObjectOf({
  tags: v.optional(
    strictObjectOf({
      final: tagNames,
      callSuper: tagNames,
      mustOverride: tagNames,
      hide: tagNames,
      replaces: tagNames,
      replaceable: tagNames,
    }),
  ),
  contracts: v.optional(v.array(contract, 'a list of contracts')),
  presets: v.optional(booleanOrList(oneOf(...Object.keys(PRESETS)), 'preset names')),
  readLibraries: flag,
  openProjects: flag,
  build: v.optional(oneOf('tsc', 'babel', 'strip-types')),
});

function assertValid(input: unknown): asserts input is InheritanceSettings {
  const issue = v.safeParse(schema, input, { abortEarly: true }).issues?.[0];
  if (!issue) return;
  const path = (issue.path ?? [])
    .map(({ key }) => (typeof key === 'number' ? `[${String(key)}]` : `.${String(key)}`))
    .join('');
  throw new Error(
    `Invalid \`settings.inheritance${path}\`: expected ${issue.message}, got ${issue.received}.`,
  );
}

const byText = new Map<string, Settings>();

/** Equal settings give the same object, so files under different configs share one analysis. */
export function readSettings(input: unknown = {}): Settings {
  return remember(byText, JSON.stringify(input), () => {
    assertValid(input);
    const {
      tags = {},
      contracts = [],
      presets = true,
      readLibraries = true,
      openProjects = true,
      build,
    } = input;
    const fromPresets = Object.entries(PRESETS)
      .filter(([preset]) => (Array.isArray(presets) ? presets.includes(preset) : presets))
      .flatMap(([preset, entries]) => entries.map(({ contract }) => ({ ...contract, preset })));
    return { tags, contracts: [...contracts, ...fromPresets], readLibraries, openProjects, build };
  });
}
