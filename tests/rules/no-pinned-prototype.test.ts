import ts from 'typescript';
import { expect, it, onTestFinished } from 'vitest';
import { lint } from '../support/lint';
import { makeFolder, removeFolder, writeFiles } from '../support/project';
import { js, testRule } from '../support/rule-tester';

const ES5 = { target: 'es5', ignoreDeprecations: '6.0' };
const REPAIR = 'Object.setPrototypeOf(this, new.target.prototype);';
const PINNED = `
  export class HttpError extends Error {
    constructor(public status: number) {
      super();
      Object.setPrototypeOf(this, HttpError.prototype);
    }
  }`;
const imported = (code) => ({ files: { 'http.ts': PINNED }, code });
const installed = (target) => ({
  'node_modules/http/index.d.ts':
    'export declare class HttpError extends Error { constructor(status: number); }',
  'node_modules/http/index.js': ts.transpileModule(PINNED, {
    compilerOptions: { module: 'commonjs', ignoreDeprecations: '6.0', target },
  }).outputText,
});

testRule('no-pinned-prototype', {
  valid: {
    'a pin to a descendant': `
      class Failure extends Error {
        constructor() { super(); Object.setPrototypeOf(this, Crash.prototype); }
      }
      class Crash extends Failure {
        constructor() { super(); Object.setPrototypeOf(this, Crash.prototype); }
      }`,
    'a pin in a class that nothing extends': PINNED,
    'new.target in the base': `
      class AppError extends Error {
        constructor() {
          const actual = new.target.prototype;
          super();
          Object.setPrototypeOf(this, actual);
        }
      }
      class Gone extends AppError {}`,
    'a subclass that pins itself': imported(`
      import { HttpError } from './http';
      class Gone extends HttpError {
        constructor() {
          super(410);
          Object.setPrototypeOf(this, Gone.prototype);
        }
      }`),
    'a repair in between': imported(`
      import { HttpError } from './http';
      class ClientError extends HttpError {
        constructor(status: number) {
          super(status);
          Object.setPrototypeOf(this, new.target.prototype);
        }
      }
      class Gone extends ClientError {}`),
    'a repair by a helper': imported(`
      import { HttpError } from './http';
      function restore(error: Error, type: Function) {
        Object.setPrototypeOf(error, type.prototype);
      }
      class Gone extends HttpError {
        constructor() {
          super(410);
          restore(this, Gone);
        }
      }`),
    'a repair by a factory': imported(`
      import { HttpError } from './http';
      class Gone extends HttpError {
        static create(): Gone {
          return Object.setPrototypeOf(new Gone(410), Gone.prototype);
        }
      }`),
    'a pin for the base alone': js(`
      class AppError extends Error {
        constructor() {
          super();
          if (new.target === AppError) Object.setPrototypeOf(this, AppError.prototype);
        }
      }
      class Gone extends AppError {}`),
    'the class that the base is told to use': js(`
      class AppError extends Error {
        constructor(type) {
          super();
          Object.setPrototypeOf(this, type.prototype);
        }
      }
      class Gone extends AppError {
        constructor() {
          super(Gone);
        }
      }`),
    "another object's prototype": js(`
      class AppError extends Error {
        constructor(cause) {
          super();
          Object.setPrototypeOf(cause, AppError.prototype);
        }
      }
      class Gone extends AppError {}`),
    'a class that answers instanceof itself': imported(`
      import { HttpError } from './http';
      class Gone extends HttpError {
        static [Symbol.hasInstance](error: HttpError) {
          return error.status === 410;
        }
      }`),
    'a built-in under a modern target': 'class Expired extends Error {}',
    'a repair under ES5': {
      compilerOptions: ES5,
      code: `
        class Expired extends Error {
          constructor() {
            super();
            Object.setPrototypeOf(this, new.target.prototype);
          }
        }
        class LongExpired extends Expired {}`,
    },
    'a base under ES5 whose subclasses all repair themselves': {
      compilerOptions: ES5,
      code: `
        class AppError extends Error {}
        class Expired extends AppError {
          constructor() {
            super();
            Object.setPrototypeOf(this, Expired.prototype);
          }
        }`,
    },
    'ES5 in a project that another compiler builds': {
      compilerOptions: { ...ES5, isolatedModules: true },
      code: 'export class Expired extends Error {}',
    },
    'ES5 in JavaScript that runs as written': js({
      compilerOptions: ES5,
      code: 'class Expired extends Error {}',
    }),
  },
  invalid: {
    ...Object.fromEntries(
      ['Error', 'Gone'].map((other) => [
        `a class that pins itself to ${other}`,
        {
          code: `
            class Gone extends Error {}
            class «NotFound» extends Error {
              constructor() { super(); Object.setPrototypeOf(this, ${other}.prototype); }
            }`,
          id: 'pinned',
          suggest: { unpin: [`${other}.prototype`, 'new.target.prototype'] },
        },
      ]),
    ),
    'a pin in the same file, reported for the topmost subclass only': {
      code: `
        class AppError extends Error {
          constructor() {
            super();
            Object.setPrototypeOf(this, AppError.prototype);
          }
        }
        class «Gone» extends AppError {}
        class LongGone extends Gone {}`,
      id: 'pinned',
      data: { name: 'Gone', base: 'AppError', prototype: 'AppError.prototype' },
      suggest: { unpin: ['AppError.prototype', 'new.target.prototype'] },
    },
    'a pin behind a feature test': js({
      code: `
        class AppError extends Error {
          constructor() {
            super();
            if (Object.setPrototypeOf) this.__proto__ = AppError.prototype;
          }
        }
        class «Gone» extends AppError {}`,
      id: 'pinned',
      suggest: { unpin: ['AppError.prototype', 'new.target.prototype'] },
    }),
    'a repair by this.constructor, which is the base already': {
      ...imported(`
        import { HttpError } from './http';
        class «Gone» extends HttpError {
          constructor() {
            super(410);
            Object.setPrototypeOf(this, this.constructor.prototype);
          }
        }`),
      id: 'pinned',
      suggest: { setPrototype: ['super(410);', `super(410);\n    ${REPAIR}`] },
    },
    'a subclass without a constructor': {
      ...imported(`
        import { HttpError } from './http';
        class «Gone» extends HttpError {}`),
      id: 'pinned',
      suggest: {
        setPrototype: [
          '{}',
          `{\n  constructor(...args: ConstructorParameters<typeof HttpError>) {\n    super(...args);\n    ${REPAIR}\n  }\n}`,
        ],
      },
    },
    ...Object.fromEntries(
      ['es5', 'es2022'].map((target) => [
        `a pin in a package built for ${target}`,
        {
          files: installed(target),
          code: `
            import { HttpError } from 'http';
            class «Gone» extends HttpError {
              constructor() {
                super(410);
              }
            }`,
          id: 'pinnedInPackage',
          suggest: { setPrototype: ['super(410);', `super(410);\n    ${REPAIR}`] },
        },
      ]),
    ),
    'a constructor function on both sides': js({
      code: `
        function AppError() {
          Object.setPrototypeOf(this, AppError.prototype);
        }
        function «Gone»() {
          AppError.call(this);
        }
        Gone.prototype = Object.create(AppError.prototype);`,
      id: 'pinned',
    }),
    'an array under ES5': {
      compilerOptions: ES5,
      code: `
        class «Stack» extends Array<number> {
          constructor() {
            super();
          }
        }`,
      id: 'replacedInEs5',
      data: { name: 'Stack', base: 'Array' },
      suggest: { setPrototype: ['super();', `super();\n    ${REPAIR}`] },
    },
    'an error under ES5, whose lib has no setPrototypeOf to suggest': {
      compilerOptions: { ...ES5, lib: ['es5'] },
      code: 'class «Expired» extends Error {}',
      id: 'replacedInEs5',
    },
    'a map under ES5': {
      compilerOptions: ES5,
      code: 'class «Registry» extends Map<string, number> {}',
      id: 'throwsInEs5',
    },
  },
});

it.each([
  [['es5'], 0],
  [['es5', 'es2015.core'], 1],
  [['es2020'], 1],
])("goes by the lib %j of the file's own tsconfig for the suggestion", (lib, count) => {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const files = { 'main.ts': 'export {};' };
  writeFiles(folder, { ...files, 'legacy/tsconfig.json': { compilerOptions: { ...ES5, lib } } });
  const setup = { folder, files, file: 'legacy/case.ts', rule: 'no-pinned-prototype' };
  const code = 'export class Expired extends Error { constructor() { super(); } }';
  const [{ suggestions = [] }] = lint(code, setup);
  expect(suggestions).toHaveLength(count);
});
