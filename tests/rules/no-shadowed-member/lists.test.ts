import { js, testRule } from '../../support/rule-tester';

const FILLS = 'class A { constructor() { this.list = []; this.list.push(1); } }';
const ELEMENT = "class A { static observedAttributes = ['a']; attributeChangedCallback() {} }";
const INJECTED = 'class A { static needs = { log: 1, db: 2 }; m() { this.log.write(); } }';
const READS = 'export function build(Kind) { return Kind.needs; }';

testRule('no-shadowed-member', {
  valid: {
    'a default list': js('class A { list = [1]; } class B extends A { list = []; }'),
    'a list that was saved first': js(
      `${FILLS} class B extends A { constructor() { super(); this.old = this.list; this.list = []; } }`,
    ),
    'a list that is copied': js(`${FILLS} class B extends A { list = [...this.list, 2]; }`),
    'attributes that are spread': js(
      `${ELEMENT} class B extends A { static observedAttributes = [...super.observedAttributes, 'b']; }`,
    ),
    'attributes that are repeated': js(
      `${ELEMENT} const OLD = 'a'; class B extends A { static observedAttributes = [OLD, 'b']; }`,
    ),
    'attributes whose callback is replaced too': js(
      `${ELEMENT} class B extends A { static observedAttributes = ['b']; attributeChangedCallback() {} }`,
    ),
    'a list that is only a setting': js(
      "class A { static tags = ['a']; static m() { return this.tags; } } class B extends A { static tags = ['b']; }",
    ),
    'an entry that the base does not use': js(
      `${INJECTED} class B extends A { static needs = { log: 1 }; } ${READS}`,
    ),
    'maps that are merged along the chain': js(
      `${INJECTED} class B extends A { static needs = { db: 1 }; } export function all(K) { return K ? [K.needs, all(Object.getPrototypeOf(K))] : []; }`,
    ),
  },
  invalid: {
    'a constructor that starts anew': js({
      code: `${FILLS} class B extends A { constructor() { super(); this.«list» = []; } }`,
      id: 'replacesFilledList',
      data: { name: 'list', base: 'A', filling: 'this.list.push(1)' },
    }),
    'only the first field that starts anew': {
      code: 'class A { all = new Set<number>(); constructor() { this.all.add(1); } } class B extends A { «all» = new Set<number>(); } class C extends B { all = new Set<number>(); }',
      id: 'replacesFilledList',
    },
    'observed attributes': js({
      code: `${ELEMENT} class B extends A { static «observedAttributes» = ['b']; }`,
      id: 'dropsEntries',
    }),
    'a list behind the observed attributes': js({
      code: `
      class A { static get observedAttributes() { return this.names; } static get names() { return ['a']; } }
      class M extends A { static get names() { return [...super.names, 'm']; } }
      class B extends M { static get «names»() { return ['m']; } }`,
      id: 'dropsEntries',
      data: { name: 'names', base: 'A', entries: '`a`' },
    }),
    'attributes from constants that are not in sight': js({
      code: "import { NAMES } from 'names'; class A { static observedAttributes = [NAMES.A]; } class B extends A { static «observedAttributes» = [NAMES.B]; }",
      id: 'dropsEntries',
    }),
    'an injected field': js({
      code: `${INJECTED} class B extends A { static «needs» = { db: 1 }; } ${READS}`,
      id: 'dropsEntries',
    }),
  },
});
