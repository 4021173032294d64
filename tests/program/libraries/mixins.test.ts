import { describe, expect, it } from 'vitest';
import { ancestorsOf } from '../../../src/classes/hierarchy/ancestors';
import { lint, summarize } from '../../support/lint';
import { leafOf } from '../../support/model';
import { folderWith } from '../../support/project';

const CONSTRUCTOR = 'type Constructor<T = object> = new (...args: any[]) => T;';
const SAME_TYPE = `${CONSTRUCTOR} export declare function Pooled<T extends Constructor>(base: T): T;`;
const WITH_HOST = `
  ${CONSTRUCTOR}
  export declare class Host {
    dispose(): void;
  }
  export declare function Pooled<T extends Constructor>(base: T): T & Constructor<Host>;`;
const POOLED = `
  export const Pooled = (base) =>
    class extends base {
      dispose() {
        this.pool.clear();
      }
    };`;
const USER = `
  import { Pooled } from 'kit';
  class Base {
    init() {
      this.ready = true;
    }
  }
  class Leaf extends Pooled(Base) {
    init() {
      console.log();
    }
    dispose() {
      console.log();
    }
  }`;
const BOTH = ['8 require-super-init', '11 require-super-init'];

const kit = (files) =>
  folderWith(
    Object.fromEntries(
      Object.entries({ 'package.json': { name: 'kit' }, ...files }).map(([name, text]) => [
        `node_modules/kit/${name}`,
        text,
      ]),
    ),
  );
const reportsWith = (files, setup, code = USER) =>
  summarize(lint(code, { file: 'case.js', folder: kit(files), ...setup }));
const chainOf = (code, files = {}) =>
  ancestorsOf(leafOf(code, { file: 'case.js', folder: kit(files) })).map(({ name }) => name);

describe("a package's mixin", () => {
  it.each(
    Object.entries({
      'typings that add nothing': { 'index.d.ts': SAME_TYPE },
      'typings that declare its members': { 'index.d.ts': WITH_HOST },
      'typings that say any': { 'index.d.ts': 'export declare const Pooled: any;' },
      'no typings': {},
    }),
  )('is read under %s', (_, typings) => {
    expect(reportsWith({ ...typings, 'index.js': POOLED })).toEqual(BOTH);
  });

  it('is read where a factory makes it', () => {
    const files = {
      'index.d.ts': 'export default function (): <T>(base: T) => T;',
      'index.js': `module.exports = () => ${POOLED.replace('export const Pooled =', '')}`,
    };
    const code = USER.replace('{ Pooled }', 'pooled').replace('Pooled(', 'pooled()(');
    expect(reportsWith(files, {}, code)).toEqual(BOTH);
    expect(chainOf(code, files)).toEqual(['pooled', 'Base']);
  });

  it("is read in a list that the package's builder applies", () => {
    const files = {
      'index.js': `${POOLED}
        class Builder {
          constructor(base) { this.base = base; }
          with(...all) { return all.reduce((below, mixin) => mixin(below), this.base); }
        }
        export const mix = (base) => new Builder(base);`,
    };
    const code = USER.replace('{ Pooled', '{ mix, Pooled').replace(
      'Pooled(Base)',
      'mix(Base).with(Pooled)',
    );
    expect(reportsWith(files, {}, code)).toEqual(BOTH);
  });

  it("is read in a list that the project's code applies", () => {
    const code = USER.replace(
      'Pooled(Base)',
      '[Pooled].reduce((below, mixin) => mixin(below), Base)',
    );
    expect(reportsWith({ 'index.d.ts': SAME_TYPE, 'index.js': POOLED }, {}, code)).toEqual(BOTH);
  });

  it('is not read with readLibraries off', () => {
    const files = { 'index.d.ts': WITH_HOST, 'index.js': POOLED };
    expect(reportsWith(files, { settings: { readLibraries: false } })).toEqual([BOTH[0]]);
  });

  it('keeps the tags of its typings', () => {
    const files = {
      'index.d.ts': WITH_HOST.replace('dispose', '/** @final */\ndispose'),
      'index.js': POOLED,
    };
    expect(reportsWith(files)).toContain('11 no-override-final');
  });

  it.each(
    Object.entries({
      'has no script': {},
      'builds its parent out of sight': {
        'index.js': 'export const Pooled = (base) => class extends globalThis.wrap(base) {};',
      },
    }),
  )("leaves the project's mixins in the chain where it %s", (_, script) => {
    const code = `
      import { Pooled } from 'kit';
      const Timed = (base) => class extends base {};
      class Base {}
      class Leaf extends Pooled(Timed(Base)) {}`;
    expect(chainOf(code, { 'index.d.ts': WITH_HOST, ...script }).slice(-2)).toEqual([
      'Timed',
      'Base',
    ]);
  });

  it('does not make a parent of a class that it only copies from', () => {
    const files = {
      'index.d.ts': 'export declare function Pooled(source: Function): new () => object;',
      'index.js': 'export const Pooled = (source) => class Copy {};',
    };
    expect(reportsWith(files)).toEqual([]);
  });

  it('does not hide that a final class is extended', () => {
    const code = `
      import { Pooled } from 'kit';
      /** @final */
      class Money {}
      class Euro extends Pooled(Money) {}`;
    expect(reportsWith({ 'index.d.ts': WITH_HOST, 'index.js': POOLED }, {}, code)).toEqual([
      '4 no-override-final',
    ]);
  });

  it('may be applied to its own result', () => {
    const code = `
      import { Pooled } from 'kit';
      const Loop = Pooled(Loop);
      class Leaf extends Loop {}
      class Self extends Pooled(Self) {}`;
    expect(reportsWith({ 'index.d.ts': WITH_HOST, 'index.js': POOLED }, {}, code)).toEqual([]);
  });

  it.each(['case.js', 'case.ts'])(
    "never hands its code to the project's checker, in %s",
    (file) => {
      const files = {
        'index.d.ts': SAME_TYPE,
        'index.js': `
        export const Pooled = (base) =>
          class extends base {
            static sizes = [1];
            static create(size) { return new this(size); }
            limit = this.measure(1);
            constructor(options, parent) { super(); this.items = new Map(); this.parent = parent; }
            get size() { return this.items.size; }
            set size(size) { this.limit = size; }
            measure(unit) { return unit * this.size; }
            async drain(reason, force) { await this.items.flush(reason, force); }
            *entries() { yield this; }
            resize() { throw new Error('Not implemented'); }
            release(item) { this.items.delete(item); }
          };`,
      };
      const code = `
      import { Pooled } from 'kit';
      export class Leaf extends Pooled(class {}) {
        static create() { Leaf.sizes.push(2); return new Leaf(); }
        limit;
        entries = 1;
        constructor() { super(1, 2, 3); this.items = 'none'; }
        get size() { return 1; }
        measure(unit) { return super.measure(unit); }
        drain(reason) { super.drain(reason); }
        relaese(item) { console.log(item); }
        release() { throw new Error('Not supported'); }
      }
      new Leaf().release();`;
      expect(reportsWith(files, { file, config: 'strict' }, code)).toContain('9 valid-super-call');
    },
  );
});

it("a project's mixin may build on a package's", () => {
  const script = `
    export const Pooled = (base) =>
      class Pooled extends base {
        size() {}
      };`;
  const code = `
    import { Pooled } from 'kit';
    export const Timed = (base) =>
      class extends Pooled(base) {
        constructor() {
          super();
        }
      };`;
  expect(reportsWith({ 'index.js': script }, { config: 'strict' }, code)).toEqual([
    '5 no-broken-mixin-chain',
  ]);
});

describe('a wrapper around a mixin', () => {
  const user = (heritage) => `
    import { once } from 'kit';
    const Timed = once((base) => class extends base {});
    const Named = once((base) => class extends Timed(base) {});
    class Base {}
    class Leaf extends ${heritage} {}`;

  it.each(
    Object.entries({
      'its typings': { 'index.d.ts': 'export declare function once<T>(mixin: T): T;' },
      'a variable that it fills': {
        'index.js': `
          export const once = (mixin) => (base) => {
            if (base.applied.has(mixin)) return base;
            let made = cache.get(base);
            if (!made) made = mixin(base);
            return made;
          };`,
      },
      'a cache that it fills': {
        'index.js': `
          export const once = (mixin) => (base) => {
            if (base.applied.has(mixin)) return base;
            if (!cache.has(base)) cache.set(base, mixin(base));
            return cache.get(base);
          };`,
      },
      'a logical assignment': {
        'index.js': `
          export const once = (mixin) => (base) =>
            base.applied.has(mixin) ? base : (cache[base.name] ??= mixin(base));`,
      },
    }),
  )('is seen through by %s, and applies the mixin once', (_, files) => {
    expect(chainOf(user('Timed(Named(Base))'), files)).toEqual(['Named', 'Timed', 'Base']);
  });
});

describe("hand-written typings beside the project's own script", () => {
  const files = {
    'field.d.ts': `
      export declare class Field {
        /** @final */
        id(): string;
        dispose(): void;
      }`,
    'field.js': `
      export class Field {
        id() {
          return 'field';
        }
        dispose() {
          this.listeners.clear();
        }
        _changed(value, previous) {
          this.history.push(value, previous);
        }
      }`,
  };
  const code = `
    import { Field } from './field.js';
    export class Password extends Field {
      id() {
        return 'password';
      }
      dispose() {
        console.log();
      }
      _changed(value) {
        super._changed(value);
        console.log();
      }
    }`;

  it('count together with the script', () => {
    expect(summarize(lint(code, { file: 'case.js', files, folder: folderWith(files) }))).toEqual([
      '3 no-override-final',
      '6 require-super-init',
      '10 valid-super-call',
    ]);
  });
});
