import { testRule } from '../../support/rule-tester';

const files = { 'keys.ts': "export const IMPORTED = 'level' as const;" };
const gauge = (declared, use) => ({
  files,
  code: `
    import { IMPORTED } from './keys';
    const KEY = 'level';
    class Gauge {
      stored = 0;
      get ${declared.replace(/[«»]/g, '')}(): number { return this.stored; }
      set ${declared.replace(/[«»]/g, '')}(next: number) { this.stored = next; }
      'reset'(): void { this.level = 0; }
    }
    class FullGauge extends Gauge {
      get ${declared}(): number { return 100; }
      ['reset'](): void {}
    }
    ${use}`,
});
const SPELLINGS = [
  ['level', '.level'],
  ["'level'", "['level']"],
  ["['level']", '[`level`]'],
  ['[KEY]', '[KEY]'],
  ['[IMPORTED]', '[IMPORTED]'],
];

testRule('no-shadowed-member', {
  valid: Object.fromEntries(
    SPELLINGS.map(([declared, used]) => [
      `a getter ${declared} that only a replaced method assigns`,
      gauge(declared, `console.log(new FullGauge()${used});`),
    ]),
  ),
  invalid: {
    'a getter that is assigned through a constant': {
      ...gauge('«level»', '(new FullGauge() as Gauge)[IMPORTED] = 1;'),
      id: 'lostSetter',
      suggest: {
        addHalf: [
          'return 100; }',
          'return 100; }\n\n  set level(value: number) {\n    super.level = value;\n  }',
        ],
      },
    },
  },
});
