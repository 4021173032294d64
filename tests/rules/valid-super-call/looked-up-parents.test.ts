import { js, testRule } from '../../support/rule-tester';

const leaf = (call) =>
  js(`
    class Top { fit(size, unit) { this.size = size + unit; } }
    class Middle extends Top { fit(size) { super.fit(size, 'px'); } }
    class Leaf extends Middle { fit(size) { ${call}; } }`);

testRule('valid-super-call', {
  valid: {
    'an argument for an ancestor that is looked up': leaf(
      "Object.getPrototypeOf(Middle.prototype).fit.call(this, size, 'em')",
    ),
  },
  invalid: {
    'the same argument for the parent': { ...leaf("super.fit(size, «'em'»)"), id: 'extraArgument' },
  },
});
