import { js, testRule } from '../../support/rule-tester';

const FORM = `class Form {
  isValid() { return Math.random() > 0; }
  async isFree() { return Math.random() > 0; }
  toJSON() { return { id: 1 }; }
  draw() { console.log(); }
}`;
const leaf = (own) => `${FORM} class Leaf extends Form { ok = true; ${own} }`;
const called = (own, name = 'isValid', prefix = '') => ({
  code: leaf(own.replace(`super.${name}`, '«$&»')),
  id: 'noParentheses',
  suggest: { addParentheses: [`super.${name}`, `${prefix}super.${name}()`] },
});
const TESTS = 'isValid() { if (!super.isValid) return false; return true; }';

testRule('require-super-init', {
  valid: {
    'a test before the call': leaf('isValid() { return !super.isValid || super.isValid(); }'),
    'a test of the type': leaf("isValid() { return typeof super.isValid === 'function'; }"),
    'a method with a fall-back': js(
      leaf('isValid() { const test = super.isValid || always; return test.call(this); }'),
    ),
    'a method without a result': js(leaf('draw() { if (super.draw) paint(); }')),
    'an optional method': `class A { isValid?(): boolean } class B extends A { ${TESTS} }`,
    'a mixin': js(`${FORM} const Mix = (Base) => class extends Base { ${TESTS} }; Mix(Form);`),
    'a mixin with a constraint': `${FORM}
      function Mix<T extends new (...args: any[]) => Form>(Base: T) {
        return class extends Base { ${TESTS} };
      }`,
  },
  invalid: {
    'in a condition': called(TESTS),
    'before &&': called('isValid() { return super.isValid && this.ok; }'),
    'after &&': called('isValid() { return this.ok && super.isValid; }'),
    'in a spread': called('toJSON() { return { ...super.toJSON, x: 1 }; }', 'toJSON'),
    'in a spread that would not compile': {
      code: `class A { toJSON(): unknown { return { id: 1 }; } }
        class B extends A { toJSON() { return { ...«super.toJSON» }; } }`,
      id: 'noParentheses',
    },
    'an async method': called('async isFree() { return !super.isFree; }', 'isFree', 'await '),
    'an async method that cannot be awaited': js({
      code: leaf('isFree() { return !«super.isFree»; }'),
      id: 'noParentheses',
    }),
    'a method of the prototype that is called on it': {
      code: `class A { a = 0; init() { this.a = 1; } }
        class B extends A { b = 0; «init»() { A.prototype.init(); this.b = 1; } }`,
      id: 'workMissing',
      suggest: {
        callOnThis: ['A.prototype.init', 'super.init'],
        markReplaces: ['init() { A', '/** @replaces */ init() { A'],
      },
    },
  },
});
