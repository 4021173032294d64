// Each message completes "expected …", in the error for a setting that is wrong.
import * as v from 'valibot';
import { isJsonObject } from '../../util';
import { PRESETS } from './presets';

function strictObjectOf<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.LazySchema<
  v.NeverSchema<string> | v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>>
> {
  const keys = Object.keys(entries).join(', ');
  const object = v.strictObject(entries, ({ expected }) =>
    expected === 'never' ? `one of the keys ${keys}` : 'this required key',
  );
  // valibot takes an array for an object.
  return v.lazy((input) => (isJsonObject(input) ? object : v.never('an object')));
}

function oneOf<const Value extends string>(...values: Value[]): v.GenericSchema<Value> {
  return v.picklist(values, `one of ${values.map((value) => `"${value}"`).join(', ')}`);
}

function booleanOrList<Item>(
  item: v.GenericSchema<Item, unknown>,
  items: string,
): v.GenericSchema<boolean | Item[], unknown> {
  const expected = `true, false or a list of ${items}`;
  return v.lazy((input) => (Array.isArray(input) ? v.array(item) : v.boolean(expected)));
}

const flag = v.optional(v.boolean('true or false'));
const name: v.GenericSchema<string> = v.pipe(v.string('a name'), v.nonEmpty('a name'));
const tagName: v.GenericSchema<string> = v.pipe(
  v.string('a tag name'),
  v.regex(/^@?[a-z][\w-]*$/i, 'a tag name'),
);
const tagNames = v.optional(v.array(tagName, 'a list of tag names'));

const detailedMember = strictObjectOf({
  name,
  static: flag,
  /** For `callSuper`: where in the override the call belongs. */
  order: v.optional(oneOf('first', 'last')),
  /** For `callSuper`: whether every path must make the call (the default), or just one. */
  paths: v.optional(oneOf('every', 'some')),
});
export const memberSchema = v.lazy((input) => (isJsonObject(input) ? detailedMember : name));
const members = v.optional(v.array(memberSchema, 'a list of members'));

const PATTERN = 'a name with one * or {name}';
const pattern: v.GenericSchema<string> = v.pipe(
  v.string(PATTERN),
  v.regex(/^[^*{]*(?:\*|\{name\})[^*{]*$/, PATTERN),
);
export const accessorNamesSchema = strictObjectOf({
  /** For each static that lists names, the accessors made of each: `{ values: ['*Value'] }`. */
  statics: v.optional(v.record(name, v.array(pattern, 'a list of names'), 'an object')),
  /** The decorators that make an accessor of a field. */
  decorators: v.optional(v.array(name, 'a list of names')),
});

export const contractSchema = strictObjectOf({
  /** The package that declares the class. Without it, any class of that name matches. */
  package: v.optional(name),
  class: name,
  /** `true` for the class itself, or a list of members. */
  final: v.optional(booleanOrList(memberSchema, 'members')),
  callSuper: members,
  mustOverride: members,
  hide: members,
  replaces: members,
  replaceable: members,
  /** Methods that an override must call where an ancestor's version does work. */
  lifecycle: members,
  /** The class installs accessors at run time, which a subclass's field would hide. */
  runtimeAccessors: v.optional(
    v.lazy((input) =>
      isJsonObject(input) ? accessorNamesSchema : v.boolean('true, false or an object'),
    ),
  ),
});

export const settingsSchema = strictObjectOf({
  /** More names for the built-in tags. */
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
  /** The contracts of classes that cannot carry tags themselves. */
  contracts: v.optional(v.array(contractSchema, 'a list of contracts')),
  /** Built-in contracts for known frameworks: all, none, or those named. */
  presets: v.optional(booleanOrList(oneOf(...Object.keys(PRESETS)), 'preset names')),
  /** Whether to read the JavaScript that ships beside a package's typings. */
  readLibraries: flag,
  /** Whether to open a file's project where the parser gives no types. */
  openProjects: flag,
  /**
   * What turns TypeScript into JavaScript: a compiler that follows the tsconfig, Babel 7, which erases
   * a field without an initializer, or a tool that removes the types and keeps every field.
   */
  build: v.optional(oneOf('tsc', 'babel', 'strip-types')),
});
