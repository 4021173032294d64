import { expect, it } from 'vitest';
import { fix } from '../../support/lint';

function tagFor(comment, body = 'this.open = false;', file = 'case.ts') {
  const code = `class Base {\n  open = true;\n  /**\n   * ${comment.replaceAll('\n', '\n   * ')}\n   */\n  close() { ${body} }\n}`;
  const { output } = fix(code, { config: 'explicit', file });
  return /@(?:abstract|callSuper|final|mustOverride).*/.exec(output)?.[0];
}

it.each([
  ['Internal callback. Do not override!', '@final'],
  ["Closes it\nDon't override this method, use `onClose`.", '@final'],
  ['Subclasses should **not** override `close()`.', '@final'],
  ['This method is not meant to be overridden by subclasses.', '@final'],
  ['Closes the file and must never be\noverridden.', '@final'],
  ['You should not extend this method.', '@final'],
  ['@remarks Not intended to be overridden.', '@final'],
  ['Closes it. Not to be overridden in subclasses.', '@final'],
  ['It must be treated as final.', '@final'],
  ['Consider this method final.', '@final'],
  ["If you override it, it's essential to call `super.close()`.", '@callSuper'],
  ['Subclasses have to make a call to the base implementation.', '@callSuper'],
  ['Calling `super.close()` is mandatory.', '@callSuper'],
  ['Cleans up, if overridden make sure to call super.close', '@callSuper'],
  ['All reimplementations should call the superclass method.', '@callSuper'],
  ['Sub-classes should call `super` to ensure that plugins stop.', '@callSuper'],
  ["Don't forget to call the parent's implementation.", '@callSuper'],
  ['Do not override this without calling super.', '@callSuper'],
  ['When overriding, call `super.close()` before anything else.', '@callSuper first'],
  ['Subclasses must first call {@link super.close}.', '@callSuper first'],
  ['Subclasses with a `close` method should call `super.close()` at the end', '@callSuper last'],
  ['Subclasses must implement this method.', '@mustOverride'],
  ['Must be overridden by every subclass to free its files.', '@mustOverride'],
])('%j is %s', (comment, tag) => {
  expect(tagFor(comment)).toBe(tag);
});

it.each([
  "It must not override the user's value.",
  'The default should not be overridden.',
  'Subclasses that do not override this get a plain border.',
  'Do not override unless you know why.',
  'Subclasses should not typically reimplement this method.',
  'Do not override `open`.',
  'There is no need to override it.',
  'An override need not call `super.close()`.',
  'Overrides must not call super.',
  "You don't have to call super.",
  'It is not required to always call super.',
  'The result should be considered final.',
  'Copies the value so as not to be overridden.',
  'It is not necessary to call super.',
  'Calling `super.close()` is not required.',
  'Subclasses may call super.',
  'If you want the default, you must call super.',
  'Overrides must call `super.flush()`.',
  'You must call supervisor.',
  'Subclasses must implement `flush`.',
  'Subclasses do not need to implement this.',
  'Should be overridden by subclasses.',
  'Subclasses should implement this.',
  '@param force Must not be overridden.',
  '```\nDo not override.\n```',
])('%j is no contract', (comment) => {
  expect(tagFor(comment)).toBeUndefined();
});

it('takes "should implement" at its word where there is no default', () => {
  expect(tagFor('Subclasses should implement this.', '')).toBe('@mustOverride');
  expect(tagFor('Subclasses should implement this.', 'throw new Error();', 'case.js')).toBe(
    '@abstract',
  );
});

it('never writes @abstract in TypeScript, where doc linters refuse it', () => {
  expect(tagFor('Subclasses should implement this.', 'throw new Error();')).toBe('@mustOverride');
});
