import { js, testRule } from '../../support/rule-tester';

const base = (code) => `class A { step() { return true; } async run() { ${code} } }`;
const SUB = 'class B extends A { async step() { this.data = await fetch(); } }';
const reported = (code, id) => js({ code: `${base(code)} ${SUB.replace('step', '«step»')}`, id });

testRule('no-incompatible-override', {
  valid: {
    'an awaited result': js(`${base('if (await this.step()) go();')} ${SUB}`),
    'a result that may be a promise': js(
      `${base('const r = this.step(); if (r && r.then) await r;')} ${SUB}`,
    ),
    'a result that is handed back': js(`${base('return this.step();')} ${SUB}`),
    'a hook that nothing depends on': js(`${base('this.step(); go();')} ${SUB}`),
    'an effect before the first await': js(
      `${base('this.step(); this.data.go();')} class B extends A { async step() { this.data = {}; await 0; } }`,
    ),
    'a caller that is replaced too': js(
      `${base('if (this.step()) go();')} class B extends A { async step() {} async run() {} }`,
    ),
  },
  invalid: {
    'a tested result': reported('if (this.step()) go();', 'asyncResult'),
    'a result in a variable': reported('const r = this.step(); go(r.size);', 'asyncResult'),
    'an effect': reported('this.step(); this.data.go();', 'asyncEffect'),
  },
});
