import { js, testRule } from '../../support/rule-tester';

const wrapped = (body) => `/** @final */\nvar Doc = (function () { ${body} })();`;
const extended = (body) =>
  js({ code: `${wrapped(body)} class Page extends «Doc» {}`, id: 'extendsFinal' });

testRule('no-override-final', {
  valid: {
    'a helper class inside a tagged wrapper': js(
      wrapped('class Part {} class Doc extends Part {} return Doc;'),
    ),
    'a tagged constant that holds a class': js(
      `${wrapped('function Part() {} return { Part };')} class Page extends Doc.Part {}`,
    ),
  },
  invalid: {
    'a wrapped constructor function': extended('function Doc() {} return Doc;'),
    'a wrapped class expression': extended('return class {};'),
    "Babel's wrapper": extended('function Doc() {} return _createClass(Doc);'),
  },
});
