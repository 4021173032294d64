import { js, testRule } from '../../support/rule-tester';

const ORDER = `
        class Order {
          get total() {
            return this.lines.length;
          }
        }`;
const NODE = {
  files: {
    'node_modules/@types/node/package.json': { name: '@types/node', types: 'index.d.ts' },
    'node_modules/@types/node/index.d.ts': `
      declare module 'stream' {
        export class Readable {
          readonly closed: boolean;
          readonly readable: boolean;
        }
      }`,
  },
  compilerOptions: { types: ['node'], useDefineForClassFields: false },
};
const DOM = { lib: ['es2022', 'dom'] };

testRule('no-shadowed-member', {
  valid: {
    'a subclass that adds the setter': js(`${ORDER}
        class Quote extends Order {
          get total() {
            return this.fixed;
          }
          set total(next) {
            this.fixed = next;
          }
          settle() {
            this.total = 0;
          }
        }`),
    'a class whose subclasses all add the setter': js(`${ORDER}
        class Offer extends Order {
          settle() {
            this.total = 0;
          }
        }
        class Quote extends Offer {
          get total() {
            return this.fixed;
          }
          set total(next) {
            this.fixed = next;
          }
        }`),
    'a property that is defined in front of the getter': js(`${ORDER}
        class Quote extends Order {
          settle() {
            Object.defineProperty(this, 'total', { value: 1, writable: true });
            this.total = 0;
          }
        }`),
    "what Node's typings call readonly, and has a setter": js({
      code: `
        import { Readable } from 'stream';
        class Feed extends Readable {
          stop() {
            this.readable = false;
          }
        }`,
      ...NODE,
    }),
    'a DOM property that forwards the assignment': js({
      code: `
        class Badge extends HTMLElement {
          highlight() {
            this.part = 'lit';
          }
        }`,
      compilerOptions: DOM,
    }),
  },
  invalid: {
    'every spelling of a write': js({
      code: `${ORDER}
        class Quote extends Order {
          settle() {
            this.«total» = 0;
            this.«total»++;
            Object.assign(this, { «total»: 0 });
            [this.«total»] = [0];
            const self = this;
            setTimeout(function () {
              self.«total» += 1;
            });
          }
        }`,
      id: 'assignsGetter',
      data: { name: 'total', base: 'Order' },
    }),
    'a getter of Node': js({
      code: `
        import { Readable } from 'stream';
        class Feed extends Readable {
          stop() {
            this.«closed» = true;
          }
        }`,
      ...NODE,
      id: 'assignsGetter',
    }),
    'a field that is assigned to a getter of Node': {
      code: `
        import { Readable } from 'stream';
        class Feed extends Readable {
          «closed» = false;
        }`,
      ...NODE,
      id: 'assignsGetter',
    },
    'a getter of the DOM': js({
      code: `
        class Tree extends HTMLElement {
          constructor() {
            super();
            this.«children» = [];
          }
        }`,
      compilerOptions: DOM,
      id: 'assignsGetter',
    }),
  },
});
