import { js, testRule } from '../../support/rule-tester';

const shapes = (use, head = 'constructor') =>
  js(`
    class Shape { copy() { return new this.constructor(); } }
    class Disc extends Shape { ${head}(spec) { super(); this.size = spec.size; } }
    class Dot extends Disc { constructor() { super({ size: 1 }); } }
    class Coin extends Disc {}
    ${use}`);
const reported = (use) => ({ ...shapes(use, '«constructor»'), id: 'omittedArgument' });

testRule('no-incompatible-constructor', {
  valid: {
    'a method that nothing calls': shapes(''),
    'a call on the base': shapes('new Shape().copy();'),
    'a call on a subclass with a constructor that fits': shapes('new Dot().copy();'),
  },
  invalid: {
    'a call on the class': reported('new Disc({}).copy();'),
    'a call on a subclass with the same constructor': reported('new Coin({}).copy();'),
    'no call, under reportHazards': { ...reported(''), options: [{ reportHazards: true }] },
  },
});
