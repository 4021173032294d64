import { js, testRule, withHazards } from '../../support/rule-tester';

const BASE =
  'interface O { level?: number } class A { constructor(readonly o: O = {}) {} set(o: O) {} }';
const sub = (parameter, code) =>
  `${BASE} class B extends A { constructor(${parameter}) { ${code} } }`;
const WIDER = 'c: O & { to: string }';

testRule('valid-super-call', {
  valid: {
    'without the option': sub(WIDER, 'super(); console.log(c.to);'),
    ...withHazards({
      'options that are passed': sub(WIDER, 'super(c); console.log(c.to);'),
      'fixed options': sub(WIDER, 'super({ level: 1 }); console.log(c.to);'),
      'options of another kind': sub('c: { to: string }', 'super(); console.log(c.to);'),
      'options that are applied later': sub(WIDER, 'super(); this.set(c);'),
      "a package's options of the same name": js({
        files: {
          'node_modules/kit/index.d.ts':
            'export class A { constructor(options?: { captures?: boolean }); }',
        },
        code: "import { A } from 'kit'; class B extends A { constructor(options) { super(); console.log(options.a); } }",
      }),
      'documented options of another kind': js(
        `
        class A {
          /** @param {{ a?: 1 }} [options] */
          constructor(options) { this.a = options; }
        }
        class B extends A {
          /** @param {{ b?: 1 }} options */
          constructor(options) { super(); this.b = options.b; }
        }`,
      ),
      'a parent that ignores them': js(
        'class A { constructor(options) {} } class B extends A { constructor(options) { super(); console.log(options.a); } }',
      ),
    }),
  },
  invalid: withHazards({
    'wider options': {
      code: sub(WIDER, '«super»(); console.log(c.to);'),
      id: 'unpassedOptions',
      suggest: { forwardIt: ['super()', 'super(c)'] },
    },
    'a pattern': {
      code: sub('{ to }: O & { to: string }', '«super»(); console.log(to);'),
      id: 'unpassedOptions',
    },
    'by name, without types': js({
      code: 'class A { constructor(id, options) { this.a = options; } } class B extends A { constructor(opts) { «super»(opts.id); } }',
      id: 'unpassedOptions',
      suggest: { forwardIt: ['(opts.id)', '(opts.id, opts)'] },
    }),
  }),
});
