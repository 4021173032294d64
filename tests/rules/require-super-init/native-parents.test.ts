import { js, testRule } from '../../support/rule-tester';

const NODE = {
  compilerOptions: { types: ['node'] },
  files: {
    'node_modules/@types/node/package.json': { name: '@types/node', types: 'index.d.ts' },
    'node_modules/@types/node/index.d.ts': `
      declare module 'node:events' { export class EventEmitter { emit(): void } }
      declare module 'node:async_hooks' { export class AsyncResource { asyncId(): number } }
      declare module 'node:stream' {
        export class Stream { pipe(): void }
        export class Writable extends Stream { constructor(options?: object); write(): void }
      }`,
  },
};
const linked = (head, parent, name = 'Tally', call = '') => `
  ${head}
  function ${name}(options) {${call}
    this.bytes = 0;
  }
  Object.setPrototypeOf(Tally.prototype, ${parent}.prototype);`;
const imported = (name, module) => `import { ${name} } from 'node:${module}';`;
const calling = (call) => ({ addCall: ['this.bytes', `${call};\n  this.bytes`] });
const untyped = (head, parent) =>
  js({
    code: linked(head, parent, '«Tally»'),
    id: 'nativeParent',
    data: { name: 'Tally', base: 'Writable', advice: 'Call `Writable.call(this)`.' },
    suggest: calling(`${parent}.call(this)`),
  });

testRule('require-super-init', {
  valid: {
    'a stream that is called': js({
      ...NODE,
      code: linked(imported('Writable', 'stream'), 'Writable', 'Tally', ' Writable.call(this);'),
    }),
    EventEmitter: js({ ...NODE, code: linked(imported('EventEmitter', 'events'), 'EventEmitter') }),
    'the legacy Stream': js({ ...NODE, code: linked(imported('Stream', 'stream'), 'Stream') }),
    Error: js(linked('', 'Error')),
    Array: js(linked('', 'Array')),
    'a polyfill': js(`${linked('', 'Map')} Tally.prototype.get = function () { return 1; };`),
    'a namesake from elsewhere': js(linked("import { Writable } from 'other';", 'Writable')),
  },
  invalid: {
    "Node's Writable": js({
      ...NODE,
      code: linked(imported('Writable', 'stream'), 'Writable', '«Tally»'),
      id: 'nativeParent',
      suggest: calling('Writable.call(this, options)'),
    }),
    'a class of Node, which cannot be called': js({
      ...NODE,
      code: linked(imported('AsyncResource', 'async_hooks'), 'AsyncResource', '«Tally»'),
      id: 'nativeParent',
    }),
    Map: js({ code: linked('', 'Map', '«Tally»'), id: 'nativeParent' }),
    'an import without typings': untyped(imported('Writable as Sink', 'stream'), 'Sink'),
    'a required module': untyped("const stream = require('stream');", 'stream.Writable'),
    'a required member': untyped("var Sink = require('stream').Writable;", 'Sink'),
    'a destructured member': untyped("const { Writable } = require('stream');", 'Writable'),
    'a function that typings describe by an interface': js({
      files: {
        'node_modules/kit/package.json': { name: 'kit' },
        'node_modules/kit/index.d.ts': `
          interface Shelf { put(): void }
          export declare const Store: { new (): Shelf };`,
        'node_modules/kit/index.js': 'function Store() { this.items = []; } exports.Store = Store;',
      },
      code: linked("import { Store } from 'kit';", 'Store', '«Tally»'),
      id: 'functionMissing',
      data: { name: 'Tally', base: 'Store', lost: 'this.items = []' },
      fix: ['this.bytes', 'Store.call(this);\n  this.bytes'],
    }),
  },
});
