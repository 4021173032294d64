import { js, testRule } from '../support/rule-tester';

const options = [{ checkInheritedNew: true }];
const species = (name, modifiers = 'static') => ({
  addSpecies: [
    '  }\n}',
    `  }\n\n  ${modifiers} get [Symbol.species]() {\n    return ${name};\n  }\n}`,
  ],
});
const SHAPE = `
  export class Shape {
    clone() {
      return new this.constructor();
    }
    static from(size) {
      return new this(size);
    }
  }`;
const shaped = (code) => js({ options, files: { 'shape.js': SHAPE }, code });

testRule('no-incompatible-constructor', {
  valid: {
    'an executor that is passed on': `
      class Task<T> extends Promise<T> {
        constructor(executor: ConstructorParameters<typeof Promise<T>>[0], readonly label = '') {
          super(executor);
        }
      }`,
    'an executor that is wrapped': js(`
      class Cancellable extends Promise {
        constructor(executor) {
          super((resolve, reject) => executor(resolve, reject, () => {}));
        }
      }`),
    'an executor that a helper runs': js(`
      const guard = (executor) => (resolve, reject) => executor(resolve, reject);
      class Guarded extends Promise {
        constructor(executor) {
          super(guard(executor));
        }
      }`),
    'a value or an executor': js(`
      class Ready extends Promise {
        constructor(value) {
          super(typeof value === 'function' ? value : (resolve) => resolve(value));
        }
      }`),
    'a species in an ancestor': js(`
      class Plain extends Promise {
        static get [Symbol.species]() {
          return Promise;
        }
      }
      class Ready extends Plain {
        constructor(value) {
          super((resolve) => resolve(value));
        }
      }`),
    'a replaced constructor property': js(`
      class Ready extends Promise {
        constructor(value) {
          super((resolve) => resolve(value));
        }
      }
      Ready.prototype.constructor = Promise;`),
    'a lazy promise with a then of its own': js(`
      class Lazy extends Promise {
        constructor(load) {
          super((resolve) => resolve());
          this.load = load;
        }
        then(onValue, onError) {
          return this.load().then(onValue, onError);
        }
      }`),
    'an array that passes its arguments on': js(`
      class Stack extends Array {
        constructor(...items) {
          super(...items);
        }
      }`),
    'an array that tests for a length': js(`
      class Stack extends Array {
        constructor(items) {
          super();
          if (Array.isArray(items)) this.push(...items);
        }
      }`),
    'an array with a label': js(`
      class Page extends Array {
        constructor(label) {
          super();
          this.label = label;
          this.size = label.length;
        }
      }`),
    'a map, which never constructs its subclass': js(`
      class Registry extends Map {
        constructor(options) {
          super();
          this.limit = options.limit;
        }
      }`),
    'an inherited new, without the option': {
      ...shaped(`
        import { Shape } from './shape.js';
        class Ring extends Shape {
          constructor(spec) {
            super();
            this.radius = spec.radius;
          }
        }`),
      options: [],
    },
    'an argument with a default': shaped(`
      import { Shape } from './shape.js';
      class Ring extends Shape {
        constructor({ radius } = {}) {
          super();
          this.radius = radius;
        }
      }`),
    'an argument that is only stored, or read with care': shaped(`
      import { Shape } from './shape.js';
      class Ring extends Shape {
        constructor(radius, spec) {
          super();
          this.radius = radius;
          this.color = spec?.color;
        }
      }`),
    'an overridden clone, and a factory that passes enough': shaped(`
      import { Shape } from './shape.js';
      class Ring extends Shape {
        constructor(spec) {
          super();
          this.radius = spec.radius;
        }
        clone() {
          return new Ring(this);
        }
      }`),
  },
  invalid: {
    'a promise of a value': {
      compilerOptions: { noImplicitOverride: true },
      code: `
        class Ready extends Promise<string> {
          «constructor»(value: string) {
            super((resolve) => resolve(value));
          }
        }`,
      id: 'ignoresExecutor',
      data: { name: 'Ready', base: 'Promise' },
      suggest: species('Promise', 'static override'),
    },
    'a delay, in JavaScript': js({
      compilerOptions: { lib: ['es2022', 'dom'] },
      code: `
        class Delay extends Promise {
          «constructor»(time) {
            super((resolve) => setTimeout(resolve, time));
            this.time = time;
          }
        }`,
      id: 'ignoresExecutor',
      suggest: species('Promise'),
    }),
    'a deferred whose then calls the inherited one': js({
      code: `
        class Deferred extends Promise {
          then(...handlers) {
            return super.then(...handlers);
          }
          «constructor»() {
            super(() => {});
          }
        }`,
      id: 'ignoresExecutor',
      suggest: species('Promise'),
    }),
    'a promise that needs a second argument': js({
      code: `
        class Task extends Promise {
          «constructor»(executor, options) {
            super(executor);
            this.signal = options.signal;
          }
        }`,
      id: 'throwsOnArguments',
      data: {
        name: 'Task',
        base: 'Promise',
        method: 'then',
        arguments: 'executor',
        use: 'options.signal',
      },
      suggest: species('Promise'),
    }),
    'an array that spreads its argument': {
      code: `
        class Stack extends Array<number> {
          «constructor»(items: number[]) {
            super(...items);
          }
        }`,
      id: 'throwsOnArguments',
      data: {
        name: 'Stack',
        base: 'Array',
        method: 'filter',
        arguments: 'length',
        use: '...items',
      },
      suggest: species('Array'),
    },
    'an array that pushes its arguments': js({
      code: `
        class Stack extends Array {
          «constructor»(...items) {
            super();
            this.push(...items);
          }
        }`,
      id: 'storesLength',
      suggest: species('Array'),
    }),
    'a typed array that calls a method of its argument': {
      code: `
        class Digest extends Uint8Array {
          «constructor»(text: string) {
            super(text.split(',').map(Number));
          }
        }`,
      id: 'throwsOnArguments',
      suggest: species('Uint8Array'),
    },
    'an inherited clone': {
      ...shaped(`
        import { Shape } from './shape.js';
        class Ring extends Shape {
          «constructor»(spec) {
            super();
            const { radius } = spec;
            this.radius = radius;
          }
        }
        class Halo extends Ring {
          constructor(spec) {
            super(spec);
          }
        }`),
      id: 'omittedArgument',
      data: {
        name: 'Ring',
        base: 'Shape',
        method: 'clone',
        call: 'new this.constructor()',
        parameter: 'spec',
        use: '{ radius } = spec',
      },
    },
    'an inherited factory': {
      ...shaped(`
        import { Shape } from './shape.js';
        class Ring extends Shape {
          «constructor»(size, { color }) {
            super();
            this.color = color;
          }
          clone() {
            return new Ring(1, this);
          }
        }`),
      id: 'omittedArgument',
    },
    "a package's clone, behind a super call": {
      options,
      files: {
        'node_modules/shapes/index.d.ts': 'export declare class Shape { clone(): this; }',
        'node_modules/shapes/index.js': SHAPE,
      },
      code: `
        import { Shape } from 'shapes';
        class Ring extends Shape {
          «constructor»(onChange: () => void) {
            super();
            onChange();
          }
          override clone(): this {
            return super.clone();
          }
        }`,
      id: 'omittedArgument',
    },
  },
});
