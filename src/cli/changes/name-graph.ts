// Links the values in a repository's scripts by their names, and in doubt links too many. A script
// is loaded only once its text shows that it may bear on a question.
import { isBuiltin } from 'node:module';
import type { FactTable } from '../../program';
import { append, remember } from '../../util';
import { type ImportKeys, importKeysUnder, keysOfFile } from './module-keys';
import type { Binding, Outline, Statement } from './outline';
import { isScriptName } from './project-files';
import { LOCAL, MEMBER, MODULE, NEW_CLASS, PROPERTY, type Reference } from './references';
import type { Restriction } from './restricted-members';
import { TextSearch } from './text-search';

export interface Script extends Outline {
  file: string;
  /** An import with one of these keys may lead to it. */
  keys: string[];
}

/** A reference that means the same in every file. */
export type Name = string;

/** A binding, with the statement and the script that it is in. */
export interface Value {
  script: Script;
  statement: Statement;
  binding: Binding;
  names: Name[];
}

/** How a value can be made from another. `contents` also goes through the members of a class. */
const LINKS = ['aliases', 'sources', 'contents'] as const;
type Link = (typeof LINKS)[number];

type SearchKind =
  | 'declaring'
  | 'declaringFunction'
  | 'declaringGlobal'
  | 'importing'
  | 'importingInCode'
  | 'importingName'
  | 'usingExport'
  | 'usingGlobal';

export function isClass({ binding: [, aliases] }: Value): boolean {
  return aliases.includes(NEW_CLASS);
}

/** Whether other files can name it. */
export function isVisibleOutside({ binding: [names] }: Value): boolean {
  return names.some((name) => !name.startsWith(LOCAL));
}

/** Neither a module nor a name that is local to the script. */
function isPlainName(name: Name, { file }: Script): boolean {
  return !name.startsWith(MODULE) && !name.startsWith(file + LOCAL);
}

function referencesOf(
  { statement, binding: [, aliases, sources] }: Value,
  link: Link,
): Reference[] {
  if (link === 'aliases') return aliases;
  const contents = link === 'contents' ? statement.contents : undefined;
  return contents ? [...sources, ...contents.flatMap(([, held]) => held)] : sources;
}

/** All that can be reached from a start, the start included. */
export function reachableFrom<Item>(
  start: Iterable<Item>,
  next: (item: Item) => Item[],
): Set<Item> {
  const found = new Set(start);
  for (const item of found) for (const each of next(item)) found.add(each);
  return found;
}

export class NameGraph {
  /** Those that are loaded so far. */
  readonly scripts: Script[] = [];
  readonly files: string[];
  readonly #outlines: FactTable<Outline>;
  readonly #importKeys: ImportKeys;
  readonly #loaded = new Map<string, Script | undefined>();
  readonly #filesByKey = new Map<string, string[]>();
  readonly #importers = new Map<string, Script[]>();
  readonly #valuesIn = new Map<Script, Value[]>();
  readonly #valuesNamed = new Map<Name, Value[]>();
  readonly #derived = new Map(LINKS.map((link) => [link, new Map<Name, Value[]>()]));
  /** The names that some script gives to a value of its own. */
  readonly #declared = new Set<string>();
  /** For each function of a name, the helpers that must throw for it to only throw. */
  readonly #helpersOf = new Map<string, string[][]>();
  readonly #onlyThrows = new Map<string, boolean>();
  readonly #searchResults = new Map<string, string[]>();
  readonly #imported = new Map<string, Set<string>>();
  readonly #deepImports = new Map<Set<string>, Set<string>>();
  readonly #declaring = new Map<Set<string>, Map<Name, string[]>>();
  #search: TextSearch | undefined;

  /** `files` are the scripts and the configs that give them aliases. */
  constructor(files: string[], outlines: FactTable<Outline>) {
    this.files = files.filter(isScriptName);
    this.#outlines = outlines;
    this.#importKeys = importKeysUnder(files);
    for (const file of this.files)
      for (const key of keysOfFile(file)) append(this.#filesByKey, key, file);
  }

  get search(): TextSearch {
    return (this.#search ??= new TextSearch(this.files, this.#importKeys));
  }

  load(files: string[]): Script[] {
    return files.flatMap((file) => remember(this.#loaded, file, () => this.#add(file)) ?? []);
  }

  /** Once all scripts are loaded, no text is read. */
  get #isComplete(): boolean {
    return this.#loaded.size === this.files.length;
  }

  /** What a search finds among the files that are not loaded yet. */
  #unloaded(kind: SearchKind, name: string): string[] {
    if (this.#isComplete) return [];
    const files = remember(this.#searchResults, `${kind} ${name}`, () => this.search[kind](name));
    return files.filter((file) => !this.#loaded.has(file));
  }

  #add(file: string): Script | undefined {
    const outline = this.#outlines.of(file);
    if (!outline) return undefined;
    const script = { ...outline, file, keys: keysOfFile(file) };
    this.scripts.push(script);
    for (const specifier of script.imports)
      for (const key of this.#importKeys(specifier, file)) append(this.#importers, key, script);
    for (const [name, helpers] of script.throwers) append(this.#helpersOf, name, helpers);
    for (const statement of script.statements) {
      for (const binding of statement.bindings ?? []) {
        const value = { script, statement, binding, names: this.#namesOf(script, binding[0]) };
        append(this.#valuesIn, script, value);
        const isImport =
          statement.from !== undefined || binding[1].some((each) => each.startsWith(MODULE));
        if (!isImport) for (const name of binding[0]) this.#declared.add(name.replace(LOCAL, ''));
        for (const name of value.names) append(this.#valuesNamed, name, value);
        for (const [link, derived] of this.#derived)
          for (const name of this.#namesOf(script, referencesOf(value, link)))
            append(derived, name, value);
      }
    }
    return script;
  }

  #namesOf({ file, keys: ownKeys }: Script, references: Reference[] = []): Name[] {
    const names: Name[] = [];
    for (const reference of references) {
      if (reference.startsWith(LOCAL)) names.push(file + reference);
      else if (reference.startsWith(MODULE)) {
        const specifier = reference.slice(MODULE.length);
        const keys = specifier === '' ? ownKeys : this.#importKeys(specifier, file);
        for (const key of keys) names.push(MODULE + key);
      } else if (reference !== NEW_CLASS && !reference.startsWith(MEMBER)) names.push(reference);
    }
    return names;
  }

  valuesIn(script: Script): Value[] {
    return this.#valuesIn.get(script) ?? [];
  }

  /** The values that some references of a script may stand for. `from` is their import's module. */
  resolve(script: Script, references: Reference[] = [], from?: string): Value[] {
    return this.#namesOf(script, references).flatMap((name) => {
      if (name.startsWith(MODULE)) this.load(this.#filesWith([name.slice(MODULE.length)]));
      if (!isPlainName(name, script)) return this.#valuesNamed.get(name) ?? [];
      this.#loadHomesOf(name, script, from);
      const isInReach = this.#filesInReach(script, name, from);
      return (this.#valuesNamed.get(name) ?? []).filter(
        ({ script: home }) => home === script || home.isGlobal || isInReach(home.keys),
      );
    });
  }

  /** Whether a reference may stand for one of some values. It loads less than `resolve` does. */
  refersTo(values: Iterable<Value>): (script: Script, references?: Reference[]) => boolean {
    const byName = new Map<Name, Value[]>();
    for (const value of values) for (const name of value.names) append(byName, name, value);
    return (script, references) =>
      this.#namesOf(script, references).some((name) =>
        byName.get(name)?.some((value) => this.#mayMean(script, name, value)),
      );
  }

  #mayMean(script: Script, name: Name, { script: home }: Value, from?: string): boolean {
    if (!isPlainName(name, script) || home === script || home.isGlobal) return true;
    // Typings that import nothing can only mean globals.
    if (script.imports.length === 0 && script.file.endsWith('.d.ts')) return false;
    return this.#filesInReach(script, name, from)(home.keys);
  }

  /**
   * Tells by a file's keys whether a script may take a name from it. A declaration in the module
   * `from`, or else in one of the script's imports, hides those in other files.
   */
  #filesInReach(script: Script, name: Name, from?: string): (keys: string[]) => boolean {
    const imported = this.#importedBy(script, from);
    if (this.#isDeclaredIn(imported, name)) return (keys) => keys.some((key) => imported.has(key));
    // Only a bundler's alias can lead to a module that no known import does.
    return (keys) => from !== undefined || this.hasImporters(keys);
  }

  /** The keys of the module `from`, or else of all that a script imports. */
  #importedBy({ file, imports }: Script, from?: string): Set<string> {
    return remember(this.#imported, `${file} ${from ?? ''}`, () => {
      const specifiers = from === undefined ? imports : [from];
      return new Set(specifiers.flatMap((each) => this.#importKeys(each, file)));
    });
  }

  #filesWith(keys: Iterable<string>): string[] {
    return [...keys].flatMap((key) => this.#filesByKey.get(key) ?? []);
  }

  #isDeclaredIn(keys: Set<string>, name: Name): boolean {
    const isKnown = () =>
      this.#valuesNamed.get(name)?.some(({ script }) => script.keys.some((key) => keys.has(key)));
    // In doubt more files count, so a large one is not parsed just to rule those out.
    if (!isKnown() && !this.#isComplete)
      this.load(this.#declaringIn(keys, name).filter((file) => !this.search.isLarge(file)));
    return !!isKnown();
  }

  /** A name is a global, or comes from an import, perhaps by way of barrels. */
  #loadHomesOf(name: Name, script: Script, from?: string): void {
    if (this.#isComplete) return;
    this.load(this.#unloaded('declaringGlobal', name));
    const imported = this.#importedBy(script, from);
    this.load(this.#declaringIn(imported, name));
    if (this.#isDeclaredIn(imported, name)) return;
    // An import that leads nowhere may be a bundler's alias for any file.
    if (from !== undefined && this.#filesWith(imported).length === 0)
      this.load(this.#unloaded('declaring', name));
    // `util` would lead to each file of that name.
    const importsOf = (key: string): string[] =>
      isBuiltin(key) && key !== from
        ? []
        : this.#filesWith([key]).flatMap((file) => this.search.passedOnBy(file));
    const deep = remember(this.#deepImports, imported, () => reachableFrom(imported, importsOf));
    this.load(this.#declaringIn(deep, name));
  }

  #declaringIn(keys: Set<string>, name: Name): string[] {
    const answers = remember(this.#declaring, keys, () => new Map<Name, string[]>());
    return remember(answers, name, () => this.search.declaring(name, this.#filesWith(keys)));
  }

  hasImporters(keys: string[]): boolean {
    return keys.some(
      (key) => this.#importers.has(key) || this.#unloaded('importing', key).length > 0,
    );
  }

  /** What a value is directly made from. */
  originsOf(value: Value, link: Link): Value[] {
    return this.resolve(value.script, referencesOf(value, link), value.statement.from);
  }

  /** Some values, and all that they are made from. */
  withOrigins(values: Iterable<Value>, link: Link): Set<Value> {
    return reachableFrom(values, (value) => this.originsOf(value, link));
  }

  /**
   * Some values, and all that are made from them. It loads each script that may name one of these,
   * if it `matters`.
   */
  withDerived(
    values: Iterable<Value>,
    link: Link,
    matters?: (file: string) => boolean,
  ): Set<Value> {
    const found = new Set(values);
    const searched = new Set<Value>();
    for (let loaded = -1; loaded < this.scripts.length;) {
      loaded = this.scripts.length;
      for (const value of found)
        for (const each of this.#madeFrom(value, link, found)) found.add(each);
      if (!matters) continue;
      for (const value of [...found].filter((each) => !searched.has(each))) {
        searched.add(value);
        for (const name of this.#isHeld(value, found) ? [] : value.names)
          this.load(this.#unloadedUsersOf(name, value.script).filter(matters));
      }
    }
    return found;
  }

  /** Those of some files whose text may name one of some values. */
  mayName(values: Iterable<Value>, files: Set<string>): string[] {
    const names = new Set(
      [...values].flatMap(({ names, script }) =>
        names.filter((name) => !name.startsWith(script.file)),
      ),
    );
    return [...(files.size > 0 ? names : [])].flatMap((name) =>
      name.startsWith(MODULE)
        ? this.#unloaded('importingInCode', name.slice(MODULE.length)).filter((file) =>
            files.has(file),
          )
        : this.search.naming(name, files),
    );
  }

  #madeFrom(value: Value, link: Link, known: Set<Value>): Value[] {
    return value.names.flatMap((name) =>
      (this.#derived.get(link)?.get(name) ?? []).filter(
        (each) => !known.has(each) && this.#mayMean(each.script, name, value, each.statement.from),
      ),
    );
  }

  /** Code gets to a property by way of its object or class, whose name is far rarer. */
  #isHeld({ script, names, binding: [, , , owner] }: Value, found: Set<Value>): boolean {
    if (owner !== undefined)
      return this.resolve(script, [owner]).some((each) => isClass(each) && found.has(each));
    const holders = this.#derived.get('sources');
    return names.some((name) => name.startsWith(script.file + PROPERTY) && holders?.has(name));
  }

  #unloadedUsersOf(name: Name, home: Script): string[] {
    if (name.startsWith(MODULE))
      return this.#unloaded('importingInCode', name.slice(MODULE.length));
    if (!isPlainName(name, home)) return [];
    if (home.isGlobal) return this.#unloaded('usingGlobal', name);
    return this.#unloaded(this.hasImporters(home.keys) ? 'usingExport' : 'importingName', name);
  }

  importersOf(file: string): Script[] {
    return keysOfFile(file).flatMap((key) => {
      this.load(this.#unloaded('importing', key));
      return this.#importers.get(key) ?? [];
    });
  }

  /** The statements that take names from a file, also by way of `export *`. */
  importsOf(file: string): { script: Script; statement: Statement }[] {
    const found: { script: Script; statement: Statement }[] = [];
    reachableFrom([file], (each) => {
      const keys = keysOfFile(each);
      return [...new Set(this.importersOf(each))].flatMap((script) => {
        const statements = script.statements.filter(
          ({ from }) =>
            from !== undefined &&
            this.#importKeys(from, script.file).some((key) => keys.includes(key)),
        );
        for (const statement of statements) found.push({ script, statement });
        return statements.some(({ exportsAll }) => exportsAll) ? script.file : [];
      });
    });
    return found;
  }

  /** A statement's restrictions, but for those whose helpers do not throw. */
  restrictionsOf({ restrictions = [] }: Statement): Restriction[] {
    return restrictions.filter(({ helpers }) => helpers.every((each) => this.#throws(each)));
  }

  /** The functions that only throw, and that another function ends in. */
  get throwingHelpers(): string[] {
    const helpers = [...this.#helpersOf.values()].flat(2);
    return helpers.filter((helper) => this.#isThrower(helper.replace('.', '')));
  }

  /** A function that no script declares may throw. Most such methods are a library's, and work. */
  #throws(helper: string): boolean {
    if (helper.startsWith('.')) return this.#isThrower(helper.slice(1));
    return this.#isThrower(helper) || !this.#declared.has(helper);
  }

  /** Helpers may call each other in a circle, so all that one depends on are settled together. */
  #isThrower(start: string): boolean {
    if (this.#onlyThrows.has(start)) return this.#onlyThrows.get(start) === true;
    const open = reachableFrom([start], (name) => {
      this.#onlyThrows.set(name, false);
      this.load(this.#unloaded('declaringFunction', name));
      const helpers = this.#helpersOf.get(name)?.flat() ?? [];
      return helpers
        .map((each) => each.replace('.', ''))
        .filter((each) => !this.#onlyThrows.has(each));
    });
    for (let size = -1; size !== open.size;) {
      size = open.size;
      for (const name of open) {
        if (!this.#helpersOf.get(name)?.some((all) => all.every((each) => this.#throws(each))))
          continue;
        this.#onlyThrows.set(name, true);
        open.delete(name);
      }
    }
    return this.#isThrower(start);
  }
}
