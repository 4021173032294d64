import { testRule } from '../../support/rule-tester';

const element = (code) => ({
  files: {
    'node_modules/kit/index.d.ts': `export declare class Base {
      static get observedAttributes(): string[];
      static prepare(): void;
    }`,
  },
  code: `import { Base } from 'kit'; class Meter extends Base { ${code} }`,
});

testRule('no-shadowed-member', {
  valid: {
    'a list that has the inherited one': element(
      "static get observedAttributes() { return [...super.observedAttributes, 'low']; }",
    ),
    'a getter that sets the class up itself': element(
      "static get observedAttributes() { this.prepare(); return ['low']; }",
    ),
  },
  invalid: {
    "a list in place of a framework's getter": {
      ...element("static get «observedAttributes»() { return ['low']; }"),
      id: 'dropsEntries',
    },
  },
});
