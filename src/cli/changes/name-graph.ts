// Joins the outlines of a repository's scripts by their names. Where it is in doubt, it joins.
import { CODE_ENDINGS, type FactTable } from '../../program';
import { append, remember } from '../../util';
import { importKeysUnder, keysOfFile } from './module-keys';
import type { Binding, Outline, Statement } from './outline';
import { LOCAL, MODULE, NEW_CLASS, type Reference } from './references';
import type { Restriction } from './restricted-members';

export interface Script extends Outline {
  file: string;
  /** Those of the imports that may lead to it. */
  keys: string[];
}

/** A reference that means the same in every file. */
export type Name = string;

/** A binding, with where it stands. */
export interface Value {
  script: Script;
  statement: Statement;
  binding: Binding;
  names: Name[];
}

/** How a value can be made from another. `contents` also goes through the members of a class. */
type Link = 'aliases' | 'sources' | 'contents';

export function isScriptName(file: string): boolean {
  return CODE_ENDINGS.some((ending) => file.endsWith(ending));
}

export function isClass({ binding: [, aliases] }: Value): boolean {
  return aliases.includes(NEW_CLASS);
}

/** Whether other files can name it. */
export function isShared({ binding: [names] }: Value): boolean {
  return names.some((name) => !name.startsWith(LOCAL));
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
export function reach<Item>(start: Iterable<Item>, next: (item: Item) => Item[]): Set<Item> {
  const found = new Set(start);
  for (const item of found) for (const each of next(item)) found.add(each);
  return found;
}

export class NameGraph {
  readonly scripts: Script[] = [];
  readonly #importKeys: (specifier: string, from: string) => string[];
  readonly #importers = new Map<string, Script[]>();
  readonly #valuesIn = new Map<Script, Value[]>();
  readonly #valuesNamed = new Map<Name, Value[]>();
  readonly #products = new Map<Link, Map<Name, Value[]>>();
  /** The names that some script gives to a value of its own. */
  readonly #declared = new Set<string>();
  readonly #throwers = new Set<string>();

  /** `files` are the scripts and the configs that give them aliases. */
  constructor(files: string[], outlines: FactTable<Outline>) {
    this.#importKeys = importKeysUnder(files);
    for (const file of files.filter(isScriptName)) {
      const outline = outlines.of(file);
      if (outline) this.#add({ ...outline, file, keys: keysOfFile(file) });
    }
    outlines.save();
    const throwers = this.scripts.flatMap((script) => script.throwers);
    for (let size = -1; size < this.#throwers.size;) {
      size = this.#throwers.size;
      for (const [name, helpers] of throwers)
        if (helpers.every((each) => this.#throws(each))) this.#throwers.add(name);
    }
  }

  #add(script: Script): void {
    this.scripts.push(script);
    for (const specifier of script.imports)
      for (const key of this.#importKeys(specifier, script.file))
        append(this.#importers, key, script);
    for (const statement of script.statements) {
      for (const binding of statement.bindings ?? []) {
        const value = { script, statement, binding, names: this.namesOf(script, binding[0]) };
        append(this.#valuesIn, script, value);
        const isImport =
          statement.from !== undefined || binding[1].some((each) => each.startsWith(MODULE));
        if (!isImport) for (const name of binding[0]) this.#declared.add(name.replace(LOCAL, ''));
        for (const name of value.names) append(this.#valuesNamed, name, value);
      }
    }
  }

  namesOf({ file, keys: ownKeys }: Script, references: Reference[] = []): Name[] {
    const names: Name[] = [];
    for (const reference of references) {
      if (reference.startsWith(LOCAL)) names.push(file + reference);
      else if (reference.startsWith(MODULE)) {
        const specifier = reference.slice(MODULE.length);
        const keys = specifier === '' ? ownKeys : this.#importKeys(specifier, file);
        for (const key of keys) names.push(MODULE + key);
      } else if (reference !== NEW_CLASS) names.push(reference);
    }
    return names;
  }

  valuesIn(script: Script): Value[] {
    return this.#valuesIn.get(script) ?? [];
  }

  /**
   * The values that some references of a script may stand for. Of several with one name, those in the
   * module `from`, or else in the script and its imports, hide the rest.
   */
  resolve(script: Script, references: Reference[] = [], from?: string): Value[] {
    return this.namesOf(script, references).flatMap((name) =>
      this.#resolveName(script, name, from),
    );
  }

  #resolveName(script: Script, name: Name, from: string | undefined): Value[] {
    const values = this.#valuesNamed.get(name) ?? [];
    if (name.startsWith(MODULE) || values.every((each) => each.script === script)) return values;
    const specifiers = from === undefined ? script.imports : [from];
    const keys = new Set(specifiers.flatMap((each) => this.#importKeys(each, script.file)));
    const isImported = (home: Script): boolean => home.keys.some((key) => keys.has(key));
    const isNear = values.some((each) => isImported(each.script));
    // Only a bundler's alias can lead to a module that no known import does.
    const mayBeReached = (home: Script): boolean =>
      from !== undefined || home.keys.some((key) => this.#importers.has(key));
    return values.filter(
      ({ script: home }) =>
        home === script || home.isGlobal || (isNear ? isImported(home) : mayBeReached(home)),
    );
  }

  /** What a value is directly made from. */
  originsOf(value: Value, link: Link): Value[] {
    return this.resolve(value.script, referencesOf(value, link), value.statement.from);
  }

  /** Some values, and all that they are made from. */
  withOrigins(values: Iterable<Value>, link: Link): Set<Value> {
    return reach(values, (value) => this.originsOf(value, link));
  }

  /** Some values, and all that are made from them. */
  withProducts(values: Iterable<Value>, link: Link): Set<Value> {
    const products = remember(this.#products, link, () => {
      const byName = new Map<Name, Value[]>();
      for (const value of [...this.#valuesIn.values()].flat())
        for (const name of this.namesOf(value.script, referencesOf(value, link)))
          append(byName, name, value);
      return byName;
    });
    const found = new Set(values);
    for (const value of found) {
      for (const name of value.names) {
        for (const product of products.get(name) ?? []) {
          const { script, statement } = product;
          if (
            !found.has(product) &&
            this.#resolveName(script, name, statement.from).includes(value)
          )
            found.add(product);
        }
      }
    }
    return found;
  }

  importersOf(file: string): Script[] {
    return keysOfFile(file).flatMap((key) => this.#importers.get(key) ?? []);
  }

  /** The statements that take names from a file, also by way of `export *`. */
  importsOf(file: string): { script: Script; statement: Statement }[] {
    const found: { script: Script; statement: Statement }[] = [];
    reach([file], (each) => {
      const keys = keysOfFile(each);
      return [...new Set(this.importersOf(each))].flatMap((script) => {
        const statements = script.statements.filter(
          ({ from }) =>
            from !== undefined &&
            this.#importKeys(from, script.file).some((key) => keys.includes(key)),
        );
        for (const statement of statements) found.push({ script, statement });
        return statements.some(({ passesAll }) => passesAll) ? script.file : [];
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
    return this.scripts.flatMap(({ throwers }) =>
      throwers
        .flatMap(([, helpers]) => helpers)
        .filter((helper) => this.#throwers.has(helper.replace('.', ''))),
    );
  }

  /** A function that no script declares may throw. Most such methods are a library's, and work. */
  #throws(helper: string): boolean {
    if (helper.startsWith('.')) return this.#throwers.has(helper.slice(1));
    return this.#throwers.has(helper) || !this.#declared.has(helper);
  }
}
