import { offeringReplaces } from '../../support/replaces';
import { js, testRule } from '../../support/rule-tester';

const under = (base, own) => `class A { ${base} } class B extends A { ${own} }`;
const all = (code, rest) => js({ code, options: [{ infer: 'all' }], ...rest });
const DISPOSES = 'dispose() { this.handle.close(); }';
const COPIES = 'copyTo(target) { target.mass = this.mass; }';

testRule('require-super-init', {
  valid: {
    '@replaces': js(under(DISPOSES, '/** @replaces */ dispose() { this.own = []; }')),
    '@replaces on some paths': js(
      under(DISPOSES, '/** @replaces */ dispose() { if (this.own) super.dispose(); }'),
    ),
    '@replaceable': js(under(`/** @replaceable */ ${DISPOSES}`, 'dispose() { this.own = []; }')),
    'any method, by default': js(under(COPIES, 'copyTo(target) { target.angle = 1; }')),
    'all: a call on some path': all(under(COPIES, 'copyTo(to) { if (to) super.copyTo(to); }')),
    'all: @replaces': all(under(COPIES, '/** @replaces */ copyTo() { log(); }')),
    'all: a result': all(under('label() { log(); return 1; }', 'label() { return 2; }')),
    'all: an empty base': all(under('moved() {}', 'moved() { log(); }')),
    'all: an override that only throws': all(under(COPIES, 'copyTo() { throw new Error(); }')),
    'all: a base out of sight': {
      code: 'declare class A { m(): void } class B extends A { m() { console.log(); } }',
      options: [{ infer: 'all' }],
    },
  },
  invalid: offeringReplaces({
    '@replaces under a contract': js({
      code: under(`/** @callSuper */ ${DISPOSES}`, '/** @replaces */ «dispose»() { log(); }'),
      id: 'contractMissing',
      suggest: { addCall: ['log();', 'log(); super.dispose();'] },
    }),
    'all: any method': all(under(COPIES, '«copyTo»(target) { target.angle = 1; }'), {
      id: 'unmarkedReplacement',
      data: { name: 'copyTo', base: 'A', call: 'super.copyTo()' },
      suggest: { addCall: ['target.angle', 'super.copyTo(target); target.angle'] },
    }),
    'all: the same field, with another value': all(
      under('reset() { this.n = 0; }', '«reset»() { this.n = 1; }'),
      { id: 'unmarkedReplacement', suggest: { addCall: ['this.n', 'super.reset(); this.n'] } },
    ),
    'all: a lifecycle method keeps its autofix': all(under(DISPOSES, '«dispose»() { stop(); }'), {
      id: 'workMissing',
      fix: ['stop();', 'stop(); super.dispose();'],
    }),
    'no parentheses, with nothing inferred': js({
      code: under(DISPOSES, 'dispose() { «super.dispose»; }'),
      options: [{ infer: 'none' }],
      id: 'noParentheses',
      fix: ['super.dispose', 'super.dispose()'],
    }),
    'no parentheses, in a listed method': js({
      code: under(
        'async prepare(size) { await load(size); }',
        'async «prepare»(size) { super.prepare; }',
      ),
      options: [{ methods: ['prepare'] }],
      id: 'noParentheses',
      fix: ['super.prepare', 'await super.prepare(size)'],
    }),
    'no parentheses, on what is returned': js({
      code: under('label() { return 1; }', 'label() { return «super.label»; }'),
      id: 'noParentheses',
      suggest: { addParentheses: ['super.label', 'super.label()'] },
    }),
  }),
});
