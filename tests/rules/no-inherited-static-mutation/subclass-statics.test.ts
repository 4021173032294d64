import { js, testRule } from '../../support/rule-tester';

const deck = (more = '') =>
  `class A { static list: string[]; m() { return A.list.length; } ${more} } class B extends A { static list = ['b']; }`;
const SINGLETON = 'class A { static get() { return (this.only ??= new this()); } }';
const USED = 'class B extends A {} A.get(); B.get();';

testRule('no-inherited-static-mutation', {
  valid: {
    'a static that is set later': `${deck()} A.list = [];`,
    'a static that a method may set': deck('static init() { this.list = []; }'),
    'a static that may be copied in': `${deck()} Object.assign(A, JSON.parse(''));`,
    'a static that no subclass sets':
      'class A { static list: string[]; m() { return A.list.length; } }',
    'a read that allows for nothing':
      "class A { static list?: string[]; m() { return A.list ?? []; } } class B extends A { static list = ['b']; }",
    'a singleton that the base never gets': js(`${SINGLETON} class B extends A {} B.get();`),
    'a singleton of its own': js(
      `${SINGLETON} class B extends A { static only = null; } A.get(); B.get();`,
    ),
    'a test for an own value': js(
      `class A { static get() { if (!this.only || !Object.hasOwn(this, 'only')) this.only = new this(); return this.only; } } ${USED}`,
    ),
    'a cache that is the same for all': js(
      `class A { static get() { return (this.cache ??= new Date()); } } ${USED}`,
    ),
    'a list that is copied first': js(
      `class A { static list = []; static get() { this.list = [...this.list]; this.list.push(1); } } ${USED}`,
    ),
  },
  invalid: {
    'a singleton whose classes are members of a namespace import': js({
      files: {
        'clocks.js':
          'export class A { static get() { return (this.only ??= new this()); } } export class B extends A {}',
      },
      code: "import * as clocks from './clocks.js'; clocks.A.get(); «clocks.B.get»();",
      id: 'findsInherited',
    }),
    'a singleton whose base is a member of a namespace import': js({
      files: {
        'clocks.js': 'export class A { static get() { return (this.only ??= new this()); } }',
      },
      code: "import * as clocks from './clocks.js'; class B extends clocks.A {} clocks.A.get(); «B.get»();",
      id: 'findsInherited',
    }),
    'a static that only a subclass sets': {
      code: deck().replace('A.list', '«A.list»'),
      id: 'unsetStatic',
      data: { name: 'list', base: 'A', subclass: 'B', own: 'this.constructor' },
    },
    'an undeclared static': js({
      code: 'class A { static m() { return `${«A.path»}/`; } } class B extends A {} B.path = "b";',
      id: 'unsetStatic',
    }),
    'a singleton': js({
      code: `${SINGLETON} class B extends A {} A.get(); «B.get»();`,
      id: 'findsInherited',
    }),
    'a flag': js({
      code: 'class A { static init() { if (this.done) return; this.done = true; console.log(this.tag); } } class B extends A {} A.init(); «B.init»();',
      id: 'findsInherited',
    }),
    'a list made on first use': js({
      code: 'class A { static on(f) { (this.hooks ||= []).push(f); } } class B extends A {} A.on(1); «B.on»(2);',
      id: 'fillsInherited',
    }),
    "the base's list": js({
      code: 'class A { static hooks = []; static on(f) { this.hooks.push(f); } } class B extends A { static { «this.on»(2); } }',
      id: 'fillsInherited',
    }),
  },
});
