import { js, testRule } from '../../support/rule-tester';

const HABIT = `
  export class Store {
    keys = new Set();
    «purge»() { this.keys.clear(); }
  }
  class Photos extends Store { purge() { super.purge(); console.log(1); } }
  class Videos extends Store { purge() { super.purge(); console.log(2); } }`;
const TAGGED = ['  purge() { this.keys', '  /** @callSuper */\n  purge() { this.keys'];
const fixed = (files, code = HABIT) => ({ code, files, id: 'habit', fix: TAGGED });
const suggested = (files, code = HABIT) => ({
  code,
  files,
  id: 'habit',
  suggest: { addTag: TAGGED },
});
const fake = (code) => ({ 'test/fake.ts': code });
const IMPORT = "import { Store } from '../case';";
const PUBLISHED = { name: 'kit', main: 'dist/case.js' };

testRule('prefer-contract-tags', {
  valid: {
    'a habit under a replaceable method': HABIT.replace('«purge»', '/** @replaceable */ purge'),
    'a stub in TypeScript whose override is inherited': `
      class A { /** Subclasses must implement this. */ m() { throw new Error(); } }
      class B extends A { m() {} }
      class C extends B {}`,
  },
  invalid: {
    'a fake outside the project': {
      ...suggested(fake(`${IMPORT}\nclass Fake extends Store { purge() {} }`)),
      data: {
        name: 'purge',
        evidence: '`Photos` and `Videos`',
        advice:
          'But `Fake` (fake.ts:2), which seems to be a subclass outside this project, never calls it, which may be a bug. Settle that, and tag it `@callSuper`.',
      },
    },
    'a fake under a renamed import, a mixin and a class in between': suggested(
      fake(`
        import { Store as Real } from '../case';
        const Logged = logged(Real);
        class Quiet extends Logged {}
        class Fake extends Quiet { purge() {} }`),
    ),
    'a fake under a default import': suggested(
      fake("import Real from '../case.js'; class Fake extends Real { purge() {} }"),
    ),
    'a subclass in another package of the workspace': suggested({
      'package.json': { name: 'app', workspaces: ['packages/*'] },
      'packages/admin/package.json': { name: 'admin' },
      'packages/admin/index.js':
        "import { Store } from 'app'; class Mine extends Store { purge() {} }",
    }),
    'a subclass outside that chains, and an unrelated class': fixed(
      fake(
        `${IMPORT} class Spy extends Store { purge() { super.purge(); } } class Other extends Map { purge() {} }`,
      ),
    ),
    'a class that a published package exports': suggested({ 'package.json': PUBLISHED }),
    'a published class by way of its subclass': suggested(
      { 'package.json': PUBLISHED },
      `${HABIT.replace('export ', '')} export { Photos };`,
    ),
    'a class of a private package': fixed({ 'package.json': { ...PUBLISHED, private: true } }),
    'a final method that is overridden outside': {
      code: 'export class Store {\n  /** Do not override. */\n  «purge»() {}\n}',
      files: fake(`${IMPORT} class Fake extends Store { purge() {} }`),
      id: 'prose',
      suggest: {
        addTag: ['/** Do not override. */', '/**\n   * Do not override.\n   * @final\n   */'],
      },
    },
    'a final class that is extended outside': {
      code: '/** Do not extend. */\nexport class «Store» {}',
      files: fake(`${IMPORT} class Fake extends Store {}`),
      id: 'prose',
      suggest: { addTag: ['/** Do not extend. */', '/**\n * Do not extend.\n * @final\n */'] },
    },
    'a stub that is inherited outside': js({
      code: "export class Store {\n  «purge»() { throw new Error('Not implemented'); }\n}",
      files: fake(`${IMPORT} class Fake extends Store {}`),
      id: 'stub',
      suggest: { addTag: ['  purge', '  /** @abstract */\n  purge'] },
    }),
  },
});
