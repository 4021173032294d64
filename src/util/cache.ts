import type ts from 'typescript';

/** Computes once per key. The result is freed when the key is garbage-collected. */
export function cached<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const answers = new WeakMap<Key, Value>();
  return (key) => answers.get(key) ?? remember(answers, key, () => compute(key));
}

/** Like `cached`, for a result that is valid only within a scope, such as one program. */
export function cachedWithin<Scope extends object, Key, Value>(
  compute: (scope: Scope, key: Key) => Value,
): (scope: Scope, key: Key) => Value {
  const answersIn = cached<Scope, Map<Key, Value>>(() => new Map());
  return (scope, key) => remember(answersIn(scope), key, () => compute(scope, key));
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function remember<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: () => Value,
): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute();
  store.set(key, value);
  return value;
}

export function append<Key, Item>(groups: Store<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/**
 * A cached value that each link of a chain derives from the next link's value. It loops where
 * recursion would be natural, so that a chain of any length fits on the stack.
 */
export function cachedAlongChain<Link extends object, Value>(
  next: (link: Link) => Link | undefined,
  derive: (link: Link, fromNext: Value | undefined) => Value,
): (link: Link) => Value {
  const answers = new WeakMap<Link, Value>();
  return (start) => {
    const pending: Link[] = [];
    let link: Link | undefined = start;
    for (; link && !answers.has(link); link = next(link)) pending.push(link);
    let value = link && answers.get(link);
    for (const each of pending.reverse()) {
      value = derive(each, value);
      answers.set(each, value);
    }
    return value as Value;
  };
}

/** Collects a fact from each file of a program that has one. An unchanged file is not read again. */
export function acrossFiles<Fact>(
  compute: (source: ts.SourceFile) => Fact | undefined,
): (program: ts.Program) => readonly Fact[] {
  const factOf = cached(compute);
  return cached((program: ts.Program) =>
    program
      .getSourceFiles()
      .map((source) => factOf(source))
      .filter((fact) => fact !== undefined),
  );
}
