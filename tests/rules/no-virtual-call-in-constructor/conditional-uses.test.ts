import { js, testRule, withHazards } from '../../support/rule-tester';

const BASE = 'class A { constructor(o) { if (o?.on) this.start(); } start() {} }';
const sub = (code, more = '') => `class B extends A { list = []; ${more} start() { ${code} } }`;

testRule('no-virtual-call-in-constructor', {
  valid: {
    'without the option': js(`${BASE} ${sub('this.list.push(1);')}`),
    ...withHazards({
      'a test of the field': js(`${BASE} ${sub('if (!this.list) return; this.list.push(1);')}`),
      "the subclass's flag": js(
        `${BASE} ${sub('if (this.ready) this.list.push(1);', 'ready = true;')}`,
      ),
      "the base's flag": js(
        `class A { constructor() { if (this.ready) this.start(); this.ready = true; } start() {} } ${sub('this.list.push(1);')}`,
      ),
      'an argument that is left out': js(
        `${BASE} ${sub('this.list.push(1);', 'constructor() { super(); }')}`,
      ),
      'an argument that the call of the method leaves out': js(
        `class A { constructor(name) { this.all(); } all(key) { this.start(key); } start() {} }
         class B extends A { list = []; start(key) { if (key === 'list') this.list.push(1); } }`,
      ),
      'a flag as a minifier writes it': js(
        `class A { constructor() { this.ready = !1; this.start(); } start() {} } ${sub('if (this.ready) this.list.push(1);')}`,
      ),
      'a use after an await': js(
        `${BASE} class B extends A { list = []; async start() { await 0; this.list.push(1); } }`,
      ),
      'a callback': js(`${BASE} ${sub('setTimeout(() => this.list.push(1));')}`),
    }),
  },
  invalid: withHazards({
    'a condition in the base': js({
      code: `${BASE} ${sub('this.«list».push(1);')}`,
      id: 'mayBeUnset',
    }),
    'a loop in the override': js({
      code: `class A { constructor(o) { this.start(o); } start() {} } ${sub('for (const each of arguments) this.«list».push(each);')}`,
      id: 'mayBeUnset',
    }),
    'a value made on first use': js({
      code: `${BASE} ${sub('if (!this.list) this.«list» = []; this.list.push(1);')}`,
      id: 'mayBeReset',
    }),
    'an argument that the call of the method passes': js({
      code: `class A { constructor(name) { this.start(name); } start() {} }
         class B extends A { list = []; start(key) { if (key === 'list') this.«list».push(1); } }`,
      id: 'mayBeUnset',
    }),
    'a way through a minified script': {
      files: {
        'node_modules/kit/package.json': { name: 'kit', type: 'module', main: 'index.js' },
        'node_modules/kit/index.d.ts': 'export declare class View { draw(): void }',
        'node_modules/kit/index.js':
          'class t{constructor(){this._a()}_a(){this.draw()}draw(){}}export{t as View}',
      },
      code: "import { View } from 'kit'; class B extends View { n = 0; draw() { this.«n».toFixed(); } }",
      id: 'unset',
      data: { name: 'n', subclass: 'B', trail: '`View` constructor → `draw`' },
    },
    'a certain use': js({
      code: `class A { constructor() { this.start(); } start() {} } ${sub('this.«list».push(1);')}`,
      id: 'unset',
    }),
  }),
});
