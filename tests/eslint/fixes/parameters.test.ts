import { js, testRule } from '../../support/rule-tester';

const LIST = 'class List { add(item, at) { this.items.splice(at, 0, item); } }';
const DOOR =
  'export class Door { reason = ""; /** @callSuper */ close(reason: string): void { this.reason = reason; } }';
const GATE = `import './use'; ${DOOR} export class Gate extends Door { «close»(): void { console.log(); } }`;
const closing = (type) => ({
  'use.ts': `import { Gate } from './case'; export const closer: ${type} = new Gate();`,
});

testRule('require-super-init', {
  valid: {},
  invalid: {
    'no parentheses around a variable that shadows the parameter': js({
      code: `${LIST} class B extends List { add(item, at) { for (const item of this.all) { «super.add»; } } }`,
      id: 'noParentheses',
    }),
    'nor around a var that overwrites it': js({
      code: `${LIST} class B extends List { add(item, at) { for (var at of this.all) { «super.add»; } } }`,
      id: 'noParentheses',
    }),
    'no call inside a guard that shadows the parameter': js({
      code: `class A { /** @callSuper */ dispose(why) { this.disposed = true; log(why); } }
        class B extends A { «dispose»(why) { if (!this.disposed) { const why = this.own; end(why); } } }`,
      id: 'contractMissing',
    }),
    'no required parameter where another file has a type without it': {
      code: GATE,
      files: closing('{ close(): void }'),
      id: 'contractMissing',
      suggest: {
        addCall: ['log();', 'log(); Reflect.apply(super.close, this, arguments);'],
      },
    },
    'a type that the class does not fit keeps the parameter': {
      code: GATE,
      files: closing('Gate | { close(): void; flush(): void }'),
      id: 'contractMissing',
      fix: [
        'close(): void',
        'close(reason: string): void',
        'log();',
        'log(); super.close(reason);',
      ],
    },
  },
});

testRule('valid-super-call', {
  valid: {},
  invalid: {
    'a shadowed parameter is not passed to the constructor': js({
      code: `class A { constructor(size) { this.size = size; } }
        class B extends A { constructor(size) { try { check(); } catch (size) { «super»(); } } }`,
      id: 'ignoredParameter',
    }),
    'nor to a method': js({
      code: `${LIST} class B extends List { add(item, at) { this.all.forEach((at) => { «super.add»(item); }); } }`,
      id: 'droppedArgument',
      suggest: {
        markReplaces: ['add(item, at) { this.all', '/** @replaces */ add(item, at) { this.all'],
      },
    }),
    'an argument that is passed already may be shadowed': js({
      code: `${LIST} class B extends List { add(item, at) { for (const item of this.all) «super.add»(item); } }`,
      id: 'droppedArgument',
      fix: ['super.add(item)', 'super.add(item, at)'],
      suggest: { markReplaces: ['add(item, at) { for', '/** @replaces */ add(item, at) { for'] },
    }),
  },
});
