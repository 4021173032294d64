import { chainOf } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import type { ClassModel } from '../../hierarchy/model';
import { cached } from '../../syntax/cache';
import type { RunOfEdits } from '../../syntax/edits-in-a-row';

interface Answer<Value> {
  /** It outlasts its program, so it holds no type and no model. */
  value: Value;
  /** The classes from whose code and ancestors it follows. */
  resolved: ClassModel[];
}

/** While one file is edited, a class that does not inherit from it hides what it did before. */
export function keptDuringEdits<Key extends object, Value>(
  compute: (key: Key, codebase: TypedCodebase) => Answer<Value>,
): (key: Key, codebase: TypedCodebase, run: RunOfEdits | undefined) => Value {
  const keptIn = cached<RunOfEdits, WeakMap<Key, Value>>(() => new WeakMap());
  return (key, codebase, run) => {
    const kept = run && keptIn(run).get(key);
    if (kept !== undefined) return kept;
    const { value, resolved } = compute(key, codebase);
    if (run && !resolved.some((cls) => inheritsFromFile(cls, run.fileName))) {
      keptIn(run).set(key, value);
    }
    return value;
  };
}

function inheritsFromFile(cls: ClassModel, fileName: string): boolean {
  return [...chainOf(cls)].some(
    ({ declaration }) => declaration.getSourceFile().fileName === fileName,
  );
}
