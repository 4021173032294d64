import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { withTypes } from '../../src/eslint/with-types';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../support/untyped';

const failing = (message) => ({
  create: (context) =>
    withTypes(context, () => {
      throw new TypeError(message);
    }),
});

function projectWith(rules) {
  return untypedProject(
    {
      'tsconfig.json': { compilerOptions: OPTIONS },
      'base.ts': BASE,
      'a.ts': subclassOf('./base'),
    },
    {
      plugins: { faulty: { rules } },
      rules: Object.fromEntries(Object.keys(rules).map((name) => [`faulty/${name}`, 'error'])),
    },
  );
}

describe('an error inside a rule', () => {
  it('is one report that names the rule and the cause, and the other rules go on', () => {
    vi.stubEnv('INHERITANCE_THROW_ERRORS', '');
    onTestFinished(() => vi.unstubAllEnvs());
    const project = projectWith({ one: failing('No {{ name }}.'), two: failing('No {{ name }}.') });
    expect(project.lint('a.ts')).toEqual(['1 one', ...FINAL]);
    expect(project.messages('base.ts').map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Internal error in `faulty\/one`.*\(TypeError: No \{\{ name \}\}\.\)/),
    ]);
  });

  it('is thrown in tests, while the rule lints and not while it loads', () => {
    expect(() => projectWith({ one: failing('No.') }).lint('a.ts')).toThrow(
      /^No\.\nOccurred while linting .*\nRule: "faulty\/one"/,
    );
  });
});
